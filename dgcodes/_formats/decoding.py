"""From bytes to lines of text, as they arrive: compression, encodings and NumPy's files."""

import codecs
import io
import re
import warnings
import zlib
from collections.abc import Callable, Iterator
from itertools import chain
from typing import Any

import numpy as np

from dgcodes._base.errors import InputError

MAX_LINE = 4 << 20
_CHUNK = 1 << 16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_UNDECODED = re.compile("[\udc80-\udcff]")


def _head(chunks: Iterator[bytes]) -> bytes:
    """Read enough to tell the kind of file, but never wait for more than a line."""
    head = b""
    while len(head) < 4 and not re.fullmatch(rb"[ -~]+\n", head) and (more := next(chunks, b"")):
        head += more
    return head


def _unzipped(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Inflate gzip members, one after another, in pieces of a bounded size."""
    member = zlib.decompressobj(31)
    for data in chunks:
        while data := data.lstrip(b"\0") if member.eof else data:
            member = zlib.decompressobj(31) if member.eof else member
            try:
                yield from filter(None, [member.decompress(data, _CHUNK)])
            except zlib.error:
                raise InputError("the gzip data is cut short or damaged") from None
            data = member.unused_data if member.eof else member.unconsumed_tail
    if not member.eof:
        raise InputError("the gzip data is cut short or damaged")


def _array_lines(chunks: Iterator[bytes]) -> list[str]:
    """Write a .npy file's matrix, or stack of matrices, as rows of text. Nothing is unpickled."""
    data = bytearray()
    for chunk in chunks:
        data += chunk
        if len(data) > 16 * MAX_LINE:
            raise InputError(f"this array is larger than the limit of {16 * MAX_LINE:,} bytes")
    try:
        with warnings.catch_warnings(action="ignore"):
            array = np.load(stream := io.BytesIO(data), allow_pickle=False)
    except Exception:  # the header is parsed as Python, which fails in many ways
        raise InputError("this .npy file is damaged, or holds pickled objects") from None
    if (
        stream.read(1)
        or array.dtype.kind not in "biuf"
        or array.ndim not in (2, 3)
        or not array.size
    ):
        raise InputError("a .npy file must hold one array of numbers, with two or three axes")
    matrices = (array if array.ndim == 3 else array[None]).tolist()
    rows = ([" ".join(map(str, row)) for row in matrix] for matrix in matrices)
    return [line for matrix in rows for line in (*matrix, "---")]


def _texts(head: bytes, chunks: Iterator[bytes], encoding: str | None) -> Iterator[str]:
    if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError("this is a workbook or an archive; save the matrix as CSV or .npy")
    marked = next((name for mark, name in _MARKS if head.startswith(mark)), None)
    if not marked and len(head) >= 4 and b"\0" in head[:4]:
        marked = "utf-16-le" if b"\0" in head[1:4:2] else "utf-16-be"
    name = encoding if encoding and not head.startswith(codecs.BOM_UTF8) else marked or "utf-8"
    errors = "surrogateescape" if name == "utf-8" else "replace"
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(name)(errors), True)
    try:
        for chunk in chain([head], chunks, [b""]):
            yield decoder.decode(chunk, final=not chunk)
    except UnicodeError as error:
        raise InputError(str(error)) from None


def arriving_lines(stream: Any, encoding: str | None) -> Iterator[list[str]]:
    """Yield the whole lines that each read of a binary or text stream completes."""
    read: Callable[[int], Any] = getattr(stream, "read1", stream.read)
    if isinstance(stream.read(0), str):
        read, encoding = lambda size: stream.readline(size).encode("utf-8", "replace"), "utf-8"
    head = _head(chunks := iter(lambda: read(_CHUNK), b""))
    if head.startswith(b"\x1f\x8b"):
        head = _head(chunks := _unzipped(chain([head], chunks)))
    if head.startswith(b"\x93NUM"):
        yield _array_lines(chain([head], chunks))
        return
    rest = ""
    for text in _texts(head, chunks, encoding):
        *lines, rest = (rest + text).split("\n")
        if max(len(rest), len(lines[0]) if lines else 0) > MAX_LINE:
            raise InputError(f"this line is longer than the limit of {MAX_LINE:,} characters")
        yield lines
    yield [rest] if rest else []


def checked_text(line: str) -> str:
    if "\0" in line:
        raise InputError("this is not text; if it is, name its encoding with --encoding")
    if not line.isascii() and _UNDECODED.search(line):
        # The Greek code page is the one that has w as omega, and the others agree with it
        # on the only other character that a row can hold, the superscript two.
        return line.encode("utf-8", "surrogateescape").decode("cp1253", "replace")
    return line
