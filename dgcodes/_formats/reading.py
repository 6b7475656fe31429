"""Read codes from files, streams and text, one at a time."""

import io
import os
import warnings
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from typing import IO, Any, BinaryIO

from dgcodes._base.errors import InputError, InputWarning
from dgcodes._base.files import PathLike
from dgcodes._code import Code
from dgcodes._formats import FORMATS, one_line
from dgcodes._formats.detection import declared_format, detect, is_document
from dgcodes._formats.lines import Source
from dgcodes._formats.matrices import MatrixReader
from dgcodes._formats.mtx import read_mtx

_ONE_LINE = {
    "digraph6": one_line.graph_line,
    "graph6": one_line.graph_line,
    "edges": one_line.edges_line,
    "key": one_line.key_line,
}


def _check_options(format: str | None, encoding: str | None, blank_lines: str | None) -> None:
    if format not in (None, *FORMATS):
        raise InputError(f"there is no format {format!r}; choose from {', '.join(FORMATS)}")
    if blank_lines not in (None, "split", "join"):
        raise InputError(f"blank lines can 'split' or 'join', not {blank_lines!r}")
    try:
        io.TextIOWrapper(io.BytesIO(), encoding or "utf-8")
    except (LookupError, ValueError):
        raise InputError(f"there is no text encoding {encoding!r}") from None


def located_codes(
    stream: BinaryIO,
    name: str,
    notify: Callable[[str], None],
    *,
    format: str | None = None,
    linear: bool = False,
    encoding: str | None = None,
    blank_lines: str | None = None,
) -> Iterator[tuple[int, Code]]:
    """Yield each code of a stream with the line where it starts."""
    _check_options(format, encoding, blank_lines)
    source = Source(stream, name, encoding, notify)
    format = format or declared_format(source) or detect(source)
    if format == "mtx":
        codes = read_mtx(source)
    elif format in _ONE_LINE:
        codes = one_line.read_lines(source, _ONE_LINE[format])
    else:
        meaning = "gf4" if format in ("magma", "gap", "latex") else format
        codes = MatrixReader(source, meaning, blank_lines).codes(is_document(source))
    line = 0
    for line, code in codes:
        yield line, code.linear_span() if linear else code
    if not line:
        raise InputError(f"{name}: there is no code here; it is empty or has only text")


def _warn(message: str) -> None:
    warnings.warn(message, InputWarning, stacklevel=2)


def read_codes(
    file: PathLike | IO[Any],
    *,
    format: str | None = None,
    linear: bool = False,
    encoding: str | None = None,
    blank_lines: str | None = None,
) -> Iterator[Code]:
    """Yield the codes of a file, given by its path or open, in order and in constant memory.

    The format is detected unless it is named. `linear` takes the GF(4)-linear span of the
    rows. `blank_lines` is "split" or "join" where a gap between rows could mean either.
    Bad input raises `InputError`, and a skipped title gives an `InputWarning`.
    """
    with ExitStack() as stack:
        if isinstance(file, str | os.PathLike):
            name, stream = os.fspath(file), stack.enter_context(open(file, "rb"))
        else:
            name, stream = str(getattr(file, "name", "text")), file  # type: ignore[assignment]
        if isinstance(stream.read(0), str):
            stream, encoding = _Encoded(stream), "utf-8"  # type: ignore[assignment]
        found = located_codes(
            stream,
            name,
            _warn,
            format=format,
            linear=linear,
            encoding=encoding,
            blank_lines=blank_lines,
        )
        yield from (code for _, code in found)


class _Encoded:
    """A text stream, read as UTF-8."""

    def __init__(self, text: Any) -> None:
        self._text, self._rest = text, b""

    def read(self, size: int) -> bytes:
        if len(self._rest) < size:
            self._rest += self._text.read(size).encode("utf-8", "replace")
        data, self._rest = self._rest[:size], self._rest[size:]
        return data


def read_code(file: PathLike | IO[Any], **options: Any) -> Code:
    """Return the one code of a file. The options are those of `read_codes`."""
    codes = read_codes(file, **options)
    code = next(codes)
    if next(codes, None) is not None:
        raise InputError(f"{getattr(file, 'name', file)} holds more than one code; use read_codes")
    return code


def parse_codes(text: str, **options: Any) -> list[Code]:
    """Return the codes in a string. The options are those of `read_codes`.

    >>> parse_codes("XZZX_, _XZZX, X_XZZ, ZX_XZ")
    [(5, 2^4) additive code over GF(4)]
    """
    return list(read_codes(io.StringIO(text), **options))
