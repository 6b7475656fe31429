"""The codes that a command was given, each with the place it came from."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import IO, Any, TypeVar

from dgcodes._algebra.space import check_commuting
from dgcodes._base.budget import limits
from dgcodes._base.errors import InputError, OutOfReachError
from dgcodes._cli import console, ending
from dgcodes._code import Code
from dgcodes._formats.lines import LineError
from dgcodes._formats.reading import css_reading, file_items, name_of
from dgcodes._formats.records import Batch, Reading, Record

_WAYS = "a file, - for standard input, --css HX HZ, --circulant ROW or --bordered ROW"
_Task = TypeVar("_Task")


class Located:
    """A record and its place. A bad one raises its error when its code is asked for."""

    def __init__(self, name: str, record: Record | LineError) -> None:
        self.line, self.record = record.line or None, record
        self.place = f"{name}, line {record.line}" if record.line else name
        self._code = Code._of(record.reading.space) if isinstance(record, Record) else None
        self.form: bytes | None = None  # equal only for equivalent codes, where it is known

    @property
    def code(self) -> Code:
        if self._code is None:
            assert isinstance(self.record, LineError)
            raise self.record
        return self._code

    def note(self, message: str) -> None:
        console.note(f"{self.place}: {message}")

    def check_stabilizer(self) -> None:
        """Refuse rows that do not commute, by their numbers in the file."""
        assert isinstance(self.record, Record)
        space, rows = self.record.reading
        check_commuting(rows, space.n)
        check_commuting(space.rows, space.n)

    @contextmanager
    def work(self, seconds: float | None = None) -> Iterator[Code]:
        """Keep to a time limit, and name the place in any error."""
        try:
            with limits(seconds=seconds):
                yield self.code
        except LineError:
            raise
        except (InputError, OutOfReachError) as error:
            placed = type(error)(f"{self.place}: {error}")
            vars(placed)["line"] = self.line
            raise placed from None


# What a command does with a batch of short digraphs: yield those that it leaves to be answered.
Bulk = Callable[[str, Batch], Iterable[Located]]


def singly(name: str, batch: Batch) -> Iterator[Located]:
    return (Located(name, record) for record in batch.records())


def _stream(path: str) -> str | IO[Any]:
    if path == "-" and not sys.stdin:
        raise InputError("standard input is closed")
    return sys.stdin.buffer if path == "-" else path


@dataclass(frozen=True)
class Reader:
    """The arguments that say what to read, and how."""

    files: Sequence[str]
    css: Sequence[tuple[str, str]]
    circulant: Sequence[str]
    bordered: Sequence[str]
    format: str | None
    linear: bool
    encoding: str | None
    blank_lines: str | None
    keep_going: bool
    quantum: bool = False
    gauge: bool = False

    def for_operators(self, quantum: bool, gauge: bool = False) -> "Reader":
        """Return a reader that knows whether the command has --quantum or --gauge."""
        return replace(self, quantum=quantum or gauge, gauge=gauge)

    def _file(self, path: str, bulk: Bulk) -> Iterator[Located]:
        name = name_of(file := _stream(path))
        options = self.format, self.linear, self.encoding, self.blank_lines, self.keep_going
        for item in file_items(file, console.note, *options):
            yield from bulk(name, item) if isinstance(item, Batch) else [Located(name, item)]

    def _whole(self, name: str, reading: Reading) -> Located:
        space = reading.space.linear_span() if self.linear else reading.space
        return Located(name, Record(0, {"": Reading(space, reading.rows)}))

    def _css(self, paths: tuple[str, str]) -> Iterator[Located]:
        reading = css_reading(map(_stream, paths), console.note, self.encoding)
        yield self._whole(" and ".join(paths), reading)

    def _row(self, kind: str, row: str) -> Iterator[Located]:
        try:
            code = Code.circulant(row, bordered=kind == "bordered")
        except InputError as error:
            raise InputError(f"--{kind}: {error}") from None
        yield self._whole(f"--{kind}", Reading(code._space))

    @property
    def has_codes(self) -> bool:
        return bool(self.files or self.css or self.circulant or self.bordered)

    def sources(self, count: int, bulk: Bulk = singly) -> list[Iterator[Located]]:
        """Return the codes of each source: files in the order typed, and then first rows."""
        found = [self._file(path, bulk) for path in self.files] + list(map(self._css, self.css))
        if self.files and self.css:
            first = next(a for a in sys.argv[2:] if a in self.files or a.startswith("--css"))
            found = found if first in self.files else found[::-1]
        found += [self._row("circulant", row) for row in self.circulant]
        found += [self._row("bordered", row) for row in self.bordered]
        if len(found) != count:
            wanted = "one source of codes:" if count == 1 else "two sources of codes, each"
            raise InputError(f"give {wanted} {_WAYS}; there are {len(found)} here")
        if [*self.files, *(path for pair in self.css for path in pair)].count("-") > 1:
            raise InputError("only one of the two can come from standard input")
        return found

    def codes(self, bulk: Bulk = singly) -> Iterator[Located]:
        return self.sources(1, bulk)[0]

    def answer(
        self, tasks: Iterable[_Task], function: Callable[[_Task], int | None], as_json: bool = False
    ) -> int:
        """Call a function on each task, and return the worst status. This is `--keep-going`."""
        status = 0
        for task in tasks:
            try:
                outcome = function(task)
            except (InputError, OutOfReachError) as error:
                if not self.keep_going:
                    raise
                console.note(f"error: {error}")
                if as_json:
                    console.say_json({"error": str(error), "line": getattr(error, "line", None)})
                outcome = ending.status_of(error)
            status = ending.worst(status, outcome) if outcome else status
        return status
