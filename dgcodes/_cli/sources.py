"""The codes that a command was given, each with the place it came from."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import IO, Any, NamedTuple, TypeVar

from dgcodes._algebra.words import check_commuting
from dgcodes._base.budget import limits
from dgcodes._base.errors import InputError, OutOfReachError
from dgcodes._cli import console, ending
from dgcodes._code import Code
from dgcodes._formats.reading import css_reading, file_items, name_of
from dgcodes._reading.records import Batch, LineError, Options, Reading, Record, place

STANDARD_INPUT = "-"
_WAYS = "a file, - for standard input, --css HX HZ, --circulant ROW or --bordered ROW"
_Task = TypeVar("_Task")


class CssFiles(NamedTuple):
    hx: str
    hz: str


class FirstRow(NamedTuple):
    flag: str  # --circulant or --bordered
    row: str


# A string is a path.
Source = str | CssFiles | FirstRow


class Located:
    """A record and its place. A bad one raises its error when its code is asked for."""

    def __init__(self, name: str, record: Record | LineError) -> None:
        self.record = record
        self.line = record.line or None
        self.form: bytes | None = None  # equal only for equivalent codes, where it is known
        self._name = name
        self._code = Code._of(record.reading.space) if isinstance(record, Record) else None

    @property
    def place(self) -> str:
        return place(self._name, self.record.line)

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
        if not space.is_self_orthogonal():
            check_commuting(rows, space.n)
            check_commuting(space.rows, space.n)  # the rows may commute, but not their linear span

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
    if path != STANDARD_INPUT:
        return path
    if not sys.stdin:
        raise InputError("standard input is closed")
    return sys.stdin.buffer


@dataclass(frozen=True)
class Reader:
    """What to read, in the order of the command line, and how."""

    given: Sequence[Source]
    options: Options
    keep_going: bool

    def for_operators(self, quantum: bool, gauge: bool = False) -> "Reader":
        """Return a reader that knows whether the command has --quantum or --gauge."""
        return replace(self, options=self.options._replace(quantum=quantum or gauge, gauge=gauge))

    @property
    def has_codes(self) -> bool:
        return bool(self.given)

    def sources(self, count: int, bulk: Bulk = singly) -> list[Iterator[Located]]:
        """Return the codes of each source, of which there must be `count`."""
        if len(self.given) != count:
            wanted = "one source of codes:" if count == 1 else "two sources of codes, each"
            raise InputError(f"give {wanted} {_WAYS}; there are {len(self.given)} here")
        paths = [each for each in self.given if isinstance(each, str)]
        paths += [path for each in self.given if isinstance(each, CssFiles) for path in each]
        if paths.count(STANDARD_INPUT) > 1:
            raise InputError("only one of the two can come from standard input")
        return [self._codes_of(source, bulk) for source in self.given]

    def codes(self, bulk: Bulk = singly) -> Iterator[Located]:
        """Return the codes of the one source."""
        return self.sources(1, bulk)[0]

    def _codes_of(self, source: Source, bulk: Bulk) -> Iterator[Located]:
        if isinstance(source, CssFiles):
            hx, hz = map(_stream, source)
            reading = css_reading(hx, hz, self.options.encoding, console.note)
            yield self._located(" and ".join(source), reading)
        elif isinstance(source, FirstRow):
            try:
                code = Code.circulant(source.row, bordered=source.flag == "--bordered")
            except InputError as error:
                raise InputError(f"{source.flag}: {error}") from None
            yield self._located(source.flag, Reading(code._space))
        else:
            file = _stream(source)
            name = name_of(file)
            for item in file_items(file, self.options, console.note, self.keep_going):
                if isinstance(item, Batch):
                    yield from bulk(name, item)
                else:
                    yield Located(name, item)

    def _located(self, name: str, reading: Reading) -> Located:
        """Apply --linear and --rows to a code that no single file holds."""
        if self.options.linear or self.options.rows:
            from dgcodes._reading import steps

            steps.check_options(self.options)
            reading = reading._replace(space=steps.as_asked(reading.space, self.options))
        return Located(name, Record(0, reading))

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
                    line = getattr(error, "line", None) or None
                    console.say_json({"error": str(error), "line": line})
                outcome = ending.status_of(error)
            if outcome:
                status = ending.worst(status, outcome)
        return status
