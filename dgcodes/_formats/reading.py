"""Read codes from files, streams and text, one at a time."""

import io
import os
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import IO, Any

from dgcodes._algebra.space import Space, css_rows
from dgcodes._base.errors import InputError, InputWarning
from dgcodes._base.files import PathLike
from dgcodes._code import Code
from dgcodes._formats import FORMATS
from dgcodes._formats.choosing import read_items
from dgcodes._formats.lines import LineError, Source
from dgcodes._formats.records import Batch, Item, Options, Reading, Record


def _check_options(format: str | None, encoding: str | None, blank_lines: str | None) -> None:
    if format not in (None, *FORMATS):
        raise InputError(f"there is no format {format!r}; choose from {', '.join(FORMATS)}")
    if blank_lines not in (None, "split", "join"):
        raise InputError(f"blank lines can 'split' or 'join', not {blank_lines!r}")
    try:
        io.TextIOWrapper(io.BytesIO(), encoding or "utf-8")
    except (LookupError, ValueError):
        raise InputError(f"there is no text encoding {encoding!r}") from None


@contextmanager
def _opened(file: PathLike | IO[Any]) -> Iterator[IO[Any]]:
    if isinstance(file, str | os.PathLike):
        with open(file, "rb") as stream:
            yield stream
    elif hasattr(file, "read"):
        yield file
    else:
        raise InputError("give a path or an open file; parse_codes reads a string")


def name_of(file: PathLike | IO[Any]) -> str:
    name = os.fspath(file) if isinstance(file, str | os.PathLike) else getattr(file, "name", "text")
    return "standard input" if name == "<stdin>" else str(name)


def file_items(
    file: PathLike | IO[Any],
    notify: Callable[[str], None],
    format: str | None = None,
    linear: bool = False,
    encoding: str | None = None,
    blank_lines: str | None = None,
    keep_going: bool = False,
) -> Iterator[Item]:
    """Yield the records of a file. An error is raised, or with `keep_going` yielded."""
    _check_options(format, encoding, blank_lines)
    with _opened(file) as stream:
        source, item = Source(stream, name_of(file), encoding), None
        for item in read_items(source, format, Options(linear, blank_lines), notify, keep_going):
            if isinstance(item, LineError) and not keep_going:
                raise item
            yield item
    if item is None:
        raise InputError(f"{source.name}: there is no code here; it is empty or has only text")


def css_reading(
    files: Iterable[PathLike | IO[Any]], notify: Callable[[str], None], encoding: str | None
) -> Reading:
    """Read Hx and Hz, each the one matrix of its file."""
    halves = []
    for file in files:
        record, *more = islice(file_items(file, notify, "gf4", False, encoding, "join"), 2)
        assert isinstance(record, Record)
        space, rows = record.reading
        if more or any(row % (1 << space.n) for row in rows):
            place = f"{name_of(file)}, line {(more[0] if more else record).line}"
            raise InputError(f"{place}: each file of a CSS code holds one matrix of 0s and 1s")
        halves.append((rows, space.n))
    (x_rows, n), (z_rows, length) = halves
    try:
        rows = css_rows(x_rows, z_rows, n, length)
    except InputError as error:
        raise InputError(f"{name_of(file)}: {error}") from None
    return Reading(Space.span(n, rows), rows)


def _warn(message: str) -> None:
    warnings.warn(message, InputWarning, stacklevel=2)


def read_codes(
    file: PathLike | IO[Any],
    *,
    format: str | None = None,
    linear: bool = False,
    encoding: str | None = None,
    blank_lines: str | None = None,
    on_error: Callable[[InputError], None] | None = None,
) -> Iterator[Code]:
    """Yield the codes of a file, given by its path or open, in order and in constant memory.

    The format is detected unless it is named. `linear` takes the GF(4)-linear span of the
    rows. `blank_lines` is "split" or "join" where a gap between rows could mean either.
    Bad input raises `InputError`, and a skipped title gives an `InputWarning`. With
    `on_error`, each bad record goes to that function, and the rest are read.
    """
    for item in file_items(file, _warn, format, linear, encoding, blank_lines, bool(on_error)):
        if isinstance(item, LineError):
            assert on_error
            on_error(item)
        else:
            records = item.records() if isinstance(item, Batch) else [item]
            yield from (Code._of(record.reading.space) for record in records)


def read_code(file: PathLike | IO[Any], **options: Any) -> Code:
    """Return the one code of a file. The options are those of `read_codes`."""
    codes = read_codes(file, **options)
    code = next(codes)
    if next(codes, None) is not None:
        raise InputError(f"{name_of(file)} holds more than one code; use read_codes")
    return code


def read_css(
    hx: PathLike | IO[Any], hz: PathLike | IO[Any], *, encoding: str | None = None
) -> Code:
    """Return the CSS code of two files, each with a binary check matrix in any matrix format."""
    return Code._of(css_reading([hx, hz], _warn, encoding).space)


def parse_codes(text: str | bytes, **options: Any) -> list[Code]:
    """Return the codes in a string. The options are those of `read_codes`.

    >>> parse_codes("XZZX_, _XZZX, X_XZZ, ZX_XZ")
    [(5, 2^4) additive code over GF(4)]
    """
    return list(
        read_codes(io.BytesIO(text) if isinstance(text, bytes) else io.StringIO(text), **options)
    )
