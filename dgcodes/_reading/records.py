"""What reading takes and gives: options, and then records, errors and notes."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.digraphs import digraph_code
from dgcodes._algebra.space import Space
from dgcodes._base.errors import InputError
from dgcodes._reading.facts import Claim

_NOTES_ON_A_TOPIC = 5
_LONGEST_QUOTE = 48


class Options(NamedTuple):
    """What the user says about a file. It outranks what the file says."""

    format: str | None = None
    linear: bool = False
    encoding: str | None = None
    blank_lines: str | None = None  # "split" or "join"
    rows: str | None = None  # "generators" or "checks"
    quantum: bool = False  # the rows are operators on qubits
    gauge: bool = False  # and they generate a gauge group
    css_part: bool = False  # the file is Hx alone, or Hz alone


class Reading(NamedTuple):
    """A code, with its generators in the file's order where the file lists them."""

    space: Space
    rows: Sequence[int] = ()


class Record(NamedTuple):
    """One code of a file. `raw` is its line, if the line alone holds the code."""

    line: int
    reading: Reading
    raw: str | None = None
    claims: Sequence[Claim] = ()  # what is said of its matrix


class Batch(NamedTuple):
    """Many consecutive lines, each a digraph on the same few vertices."""

    line: int
    raws: list[str]
    masks: NDArray[np.uint8]

    def records(self) -> Iterator[Record]:
        for index, masks in enumerate(self.masks.tolist()):
            yield Record(self.line + index, Reading(digraph_code(masks)), self.raws[index])


class LineError(InputError):
    """A record cannot be read. Line 0 stands for a file that has no lines."""

    def __init__(self, line: int, cause: str) -> None:
        super().__init__(line, cause)
        self.line = line
        self.cause = cause
        self.file = ""  # set when the error leaves the reader

    def __str__(self) -> str:
        return f"{place(self.file, self.line)}: {self.cause}".removeprefix(": ")


class FatalError(LineError):
    """Nothing can be read past this point, not even the later records."""


# After an error, reading goes on with the next record.
Item = Record | Batch | LineError


def place(file: str, line: int) -> str:
    """Name a file, a line or both."""
    return ", ".join(filter(None, [file, f"line {line}" if line else ""]))


def shown(text: str) -> str:
    """Quote a piece of input for a message: short, and with no control characters."""
    if len(text) > _LONGEST_QUOTE:
        text = text[: _LONGEST_QUOTE - 3] + "..."
    return repr(text).replace("\\\\", "\\")


@contextmanager
def at_line(line: int) -> Iterator[None]:
    """Give a line to the errors of code that knows nothing of files."""
    try:
        yield
    except LineError:
        raise
    except InputError as error:
        raise LineError(line, str(error)) from None


class Notes:
    """Tells the user what was left out or assumed, a few times on each topic."""

    def __init__(self, file: str, notify: Callable[[str], None]) -> None:
        self.file = file
        self._notify = notify
        self._counts: Counter[str] = Counter()

    def add(self, topic: str, line: int, message: str) -> None:
        self._counts[topic] += 1
        if self._counts[topic] > _NOTES_ON_A_TOPIC:
            return
        if self._counts[topic] == _NOTES_ON_A_TOPIC:
            message += " (later cases are not listed)"
        self._notify(f"{place(self.file, line)}: {message}".removeprefix(": "))

    def skipped(self, line: int, text: str) -> None:
        self.add("skipped", line, f"skipped {shown(text.strip(' ,;'))}")
