"""The codes that a command was given, each with the place it came from."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from typing import NamedTuple

from dgcodes._base.budget import limits
from dgcodes._base.errors import InputError, OutOfReachError
from dgcodes._cli import console
from dgcodes._code import Code
from dgcodes._formats.reading import located_codes

_WAYS = "a file, - for standard input, --circulant ROW or --bordered ROW"


class Located(NamedTuple):
    place: str
    code: Code

    def note(self, message: str) -> None:
        console.note(f"{self.place}: {message}")

    @contextmanager
    def work(self, seconds: float | None = None) -> Iterator[Code]:
        """Show progress, keep to a time limit, and name the place in any error."""
        try:
            with limits(seconds=seconds, progress=console.progress):
                yield self.code
        except (InputError, OutOfReachError) as error:
            raise type(error)(f"{self.place}: {error}") from None


@dataclass(frozen=True)
class Reader:
    """The options that say how to read."""

    format: str | None
    linear: bool
    encoding: str | None
    blank_lines: str | None

    def _file(self, path: str) -> Iterator[Located]:
        name = "standard input" if path == "-" else path
        if path == "-" and not sys.stdin:
            raise InputError("standard input is closed")
        with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as stream:
            for line, code in located_codes(stream, name, console.note, **vars(self)):
                yield Located(f"{name}, line {line}", code)

    def _row(self, kind: str, row: str) -> Iterator[Located]:
        try:
            code = Code.circulant(row, bordered=kind == "bordered")
        except InputError as error:
            raise InputError(f"--{kind}: {error}") from None
        yield Located(f"--{kind}", code.linear_span() if self.linear else code)

    def sources(
        self, count: int, files: list[str], circulant: list[str] | None, bordered: list[str] | None
    ) -> list[Iterator[Located]]:
        """Return the codes of each source, which must number `count`."""
        found = [self._file(path) for path in files]
        found += [self._row("circulant", row) for row in circulant or []]
        found += [self._row("bordered", row) for row in bordered or []]
        if len(found) != count:
            wanted = "one source of codes:" if count == 1 else "two sources of codes, each"
            raise InputError(f"give {wanted} {_WAYS}; there are {len(found)} here")
        if files.count("-") > 1:
            raise InputError("only one of the two can come from standard input")
        return found

    def codes(
        self, file: str | None, circulant: list[str] | None, bordered: list[str] | None
    ) -> Iterator[Located]:
        return self.sources(1, [] if file is None else [file], circulant, bordered)[0]
