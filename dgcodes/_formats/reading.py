"""Read codes from files, streams and text, one at a time."""

import io
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import IO, Any

from dgcodes._algebra.space import Space
from dgcodes._algebra.words import css_rows
from dgcodes._base.errors import InputError
from dgcodes._base.files import PathLike
from dgcodes._code import Code
from dgcodes._reading.facts import CssPart
from dgcodes._reading.objects import warn
from dgcodes._reading.records import Batch, Item, LineError, Options, Reading, Record, place

File = PathLike | IO[Any]


@contextmanager
def _opened(file: File) -> Iterator[IO[Any]]:
    if isinstance(file, str | os.PathLike):
        with open(file, "rb") as stream:
            yield stream
    elif hasattr(file, "read"):
        yield file
    else:
        raise InputError("give a path or an open file; parse_codes reads a string")


def name_of(file: File) -> str:
    if isinstance(file, str | os.PathLike):
        return str(os.fspath(file))
    name = getattr(file, "name", "text")
    return "standard input" if name == "<stdin>" else str(name)


def file_items(
    file: File, options: Options, notify: Callable[[str], None], keep_going: bool = False
) -> Iterator[Item]:
    """Yield the records of a file, where a `Batch` is many short digraphs at once.

    An error is raised, or with `keep_going` yielded. A file with no record is an error.
    """
    from dgcodes._reading import steps  # a command that is given a first row needs no parser

    steps.check_options(options)
    with _opened(file) as stream:
        for item in steps.read_items(stream, name_of(file), options, notify):
            if isinstance(item, LineError) and not keep_going:
                raise item
            yield item


def css_reading(hx: File, hz: File, encoding: str | None, notify: Callable[[str], None]) -> Reading:
    """Read Hx and Hz, each the one matrix of its file."""
    from dgcodes._reading.meaning.css_order import note_other_half, refuse_transposed

    x_record = _css_part(hx, encoding, notify)
    z_record = _css_part(hz, encoding, notify)
    x_half = x_record.reading
    z_half = z_record.reading
    if x_half.space != z_half.space:  # one matrix may serve as both
        note_other_half(CssPart.X, name_of(hx), x_record.claims, notify)
        note_other_half(CssPart.Z, name_of(hz), z_record.claims, notify)
    n = x_half.space.n
    try:
        refuse_transposed(x_record, z_record)
        rows = css_rows(x_half.rows, z_half.rows, n, z_half.space.n)
    except InputError as error:
        raise InputError(f"{name_of(hz)}: {error}") from None
    return Reading(Space.span(n, rows), rows)


def _css_part(file: File, encoding: str | None, notify: Callable[[str], None]) -> Record:
    """Read the one matrix of a file. Its zeros and ones become words over GF(4), one to a row."""
    options = Options(format="gf4", encoding=encoding, blank_lines="join", css_part=True)
    items = list(islice(file_items(file, options, notify), 2))  # a file with none is an error
    last = items[-1]
    if len(items) == 1 and isinstance(last, Record) and _has_only_bits(last.reading.space):
        return last
    where = place(name_of(file), last.line)
    cause = "each file of a CSS code holds one matrix of 0s and 1s"
    raise InputError(f"{where}: {cause}; one file may hold both, under the titles Hx and Hz")


def _has_only_bits(space: Space) -> bool:
    omega_parts = (1 << space.n) - 1  # of a word z | x << n
    return not any(word & omega_parts for word in space.rows)


def read_codes(
    file: PathLike | IO[Any],
    *,
    format: str | None = None,
    linear: bool = False,
    encoding: str | None = None,
    blank_lines: str | None = None,
    on_error: Callable[[InputError], None] | None = None,
    rows: str | None = None,
    quantum: bool = False,
    gauge: bool = False,
) -> Iterator[Code]:
    """Yield the codes of a file, given by its path or open, in order and in constant memory.

    The format is detected unless it is named. `linear` takes the GF(4)-linear span of the rows.
    `blank_lines` is "split" or "join" where a gap between rows could mean either. `rows` is
    "generators" or "checks", whatever the file says; the code of checks is their kernel.

    With `quantum` the rows are a stabilizer, even if they are called checks. With `gauge`,
    stabilizers and gauge operators are read together, as one gauge group.

    Bad input raises `InputError`, and a skipped title gives an `InputWarning`. With `on_error`,
    each bad record goes to that function, and the rest are read.
    """
    are_operators = quantum or gauge
    options = Options(format, linear, encoding, blank_lines, rows, are_operators, gauge)
    for item in file_items(file, options, warn, keep_going=on_error is not None):
        if isinstance(item, Record):
            yield Code._of(item.reading.space)
        elif isinstance(item, Batch):
            yield from (Code._of(record.reading.space) for record in item.records())
        elif on_error:
            on_error(item)


def read_code(file: PathLike | IO[Any], **options: Any) -> Code:
    """Return the one code of a file. The options are those of `read_codes`."""
    codes = list(islice(read_codes(file, **options), 2))
    if not codes:
        raise InputError(f"{name_of(file)} holds no code that can be read")
    if len(codes) > 1:
        raise InputError(f"{name_of(file)} holds more than one code; use read_codes")
    return codes[0]


def read_css(
    hx: PathLike | IO[Any], hz: PathLike | IO[Any], *, encoding: str | None = None
) -> Code:
    """Return the CSS code of two files, each with a binary check matrix in any matrix format."""
    return Code._of(css_reading(hx, hz, encoding, warn).space)


def parse_codes(text: str | bytes, **options: Any) -> list[Code]:
    """Return the codes in a string. The options are those of `read_codes`.

    >>> parse_codes("XZZX_, _XZZX, X_XZZ, ZX_XZ")
    [(5, 2^4) additive code over GF(4)]
    """
    stream = io.BytesIO(text) if isinstance(text, bytes) else io.StringIO(text)
    return list(read_codes(stream, **options))
