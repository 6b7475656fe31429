"""From a stream to bytes and to lines of text, as they arrive: compression and encodings."""

import codecs
import io
import re
import zlib
from collections.abc import Iterator
from itertools import chain
from typing import IO, Any, NamedTuple

from dgcodes._base.errors import InputError
from dgcodes._reading.limits import MAX_CHARACTERS
from dgcodes._reading.patterns import regex

_CHUNK = 1 << 16
_LONGEST_SIGNATURE = 10
_GZIP = b"\x1f\x8b"
_GZIP_WINDOW = 31  # zlib's code for the gzip header and the largest window
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNDECODED = regex("[\udc80-\udcff]")


class Content(NamedTuple):
    """The bytes of a file, unzipped. `head` is the first of the `chunks`."""

    head: bytes
    chunks: Iterator[bytes]
    encoding: str | None


def content_of(stream: IO[Any], encoding: str | None) -> Content:
    """Start to read a binary or a text stream."""
    if isinstance(stream.read(0), str):
        lines = iter(lambda: stream.readline(_CHUNK), "")
        chunks: Iterator[bytes] = (line.encode("utf-8", "replace") for line in lines)
        encoding = "utf-8"
    else:
        # read1 returns what has arrived, where read would wait for a full chunk.
        read = getattr(stream, "read1", stream.read)
        chunks = iter(lambda: read(_CHUNK), b"")
    head = _head(chunks)
    if head.startswith(_GZIP):
        chunks = _unzipped(chain([head], chunks))
        head = _head(chunks)
    return Content(head, chain([head], chunks), encoding)


def _head(chunks: Iterator[bytes]) -> bytes:
    """Read enough to tell the kind of file, but never wait for more than a line of text."""
    head = b""
    while len(head) < _LONGEST_SIGNATURE and not re.match(rb"[ -~]+\r?\n", head):
        more = next(chunks, b"")
        if not more:
            break
        head += more
    return head


def _unzipped(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Inflate gzip members, one after another, in pieces of a bounded size."""
    damaged = InputError("the gzip data is cut short or damaged")
    member = zlib.decompressobj(_GZIP_WINDOW)
    for data in chunks:
        while data:
            if member.eof:
                data = data.lstrip(b"\0")  # tapes pad a file with zeros
                if not data:
                    break
                member = zlib.decompressobj(_GZIP_WINDOW)
            try:
                piece = member.decompress(data, _CHUNK)
            except zlib.error:
                raise damaged from None
            if piece:
                yield piece
            data = member.unused_data if member.eof else member.unconsumed_tail
    if not member.eof:
        raise damaged


def all_bytes(content: Content) -> bytes:
    """Read to the end, for the containers that cannot be streamed."""
    data = bytearray()
    for chunk in content.chunks:
        data += chunk
        if len(data) > MAX_CHARACTERS:
            raise InputError(f"this file is larger than the limit of {MAX_CHARACTERS:,} bytes")
    return bytes(data)


def _encoding_of(content: Content) -> str:
    head = content.head
    if head.startswith(codecs.BOM_UTF8):
        return "utf-8"
    if content.encoding:
        return content.encoding
    for mark, name in _MARKS:
        if head.startswith(mark):
            return name
    if len(head) >= 4 and b"\0" in head[:4]:
        return "utf-16-le" if b"\0" in head[1:4:2] else "utf-16-be"
    return "utf-8"


def _texts(content: Content) -> Iterator[str]:
    """Decode each chunk, with every line end as \\n. Bytes that are not UTF-8 are kept."""
    name = _encoding_of(content)
    errors = "surrogateescape" if name == "utf-8" else "replace"
    characters = codecs.getincrementaldecoder(name)(errors)
    decoder = io.IncrementalNewlineDecoder(characters, translate=True)
    try:
        for chunk in content.chunks:
            yield decoder.decode(chunk)
        yield decoder.decode(b"", final=True)
    except UnicodeError as error:
        raise InputError(str(error)) from None


def arriving_lines(content: Content) -> Iterator[list[str]]:
    """Yield the whole lines that each chunk completes."""
    unfinished: list[str] = []
    size = 0
    for text in _texts(content):
        *lines, rest = text.split("\n")
        if lines:
            lines[0] = "".join([*unfinished, lines[0]])
            unfinished.clear()
            size = 0
            yield lines
        unfinished.append(rest)
        size += len(rest)
        if size > MAX_CHARACTERS:
            raise InputError(f"this line is longer than the limit of {MAX_CHARACTERS:,} characters")
    if size:
        yield ["".join(unfinished)]


def checked_text(line: str) -> str:
    """Refuse a line that is not text, and decode one that was not UTF-8."""
    if "\0" in line:
        raise InputError(
            "this is binary data of a kind that is not read; save the matrix as text or .npy"
        )
    if not line.isascii() and _UNDECODED.search(line):
        # The Greek code page is the one that has omega, and the others agree with it on the
        # only other character that a row can hold, the superscript two.
        return line.encode("utf-8", "surrogateescape").decode("cp1253", "replace")
    return line
