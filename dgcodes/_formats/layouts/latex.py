"""LaTeX: each array, tabular or matrix environment is one code, and the rest is prose."""

import re
from collections.abc import Iterator
from itertools import accumulate

from dgcodes._base.errors import InputError
from dgcodes._formats.blocks import Event
from dgcodes._formats.fields import Alphabet
from dgcodes._formats.layouts.one_line import is_graph
from dgcodes._formats.lines import Line, LineError, Lines
from dgcodes._formats.matrices import records
from dgcodes._formats.meanings import Matrix
from dgcodes._formats.records import Item, Options
from dgcodes._formats.rows import MAX_ROW_TEXT, Row, is_row, parse_rows
from dgcodes._formats.titles import KEY, role_of

_NAME = r"\{(?:array|tabular|[pbBvV]?(?:small)?matrix\*?)\}"
_COMMAND = re.compile(
    rf"\\begin{_NAME}(?:\[\w\])?(?: ?\{{(?P<columns>(?:[lcr|\s\d*@]|\{{[^{{}}]{{0,40}}\}})*+)\}})?"
    rf"|\\end{_NAME}|\\\\(?:\[[^\]]{{0,12}}\])?|\\cr\b"
)
_SPACING = re.compile(r"\\(?:hline|toprule|midrule|bottomrule|quad|[,;! ])|[$~\t]")
_FONT = re.compile(r"\\(?:math(?:rm|bf|sf|tt|it)|text(?:tt|bf|sf)?)\{([^{}]*)\}")
_ROW_LABEL = re.compile(
    r"(?:(?:[A-Z]|[ghrs])(?:[_^]\{?\w{1,4}\}?|\d{1,4}){1,2}"
    r"|\\(?:bar|overline) ?\{?[XZ](?:\}?_\{?\w{1,4})?\}{0,2}) ?[=:]?"
)
_DATA = re.compile(r"[^\\]*:=|[\[&]|[\d\s]+$")
_BESIDE = re.compile(r"\|(?: |\\,)*$")


def _bars(columns: str) -> set[int]:
    """Return how many columns stand before each | of a column specification."""
    columns = re.sub(
        r"\*\{(\d{1,3})\}\{([lcr|]{1,8})\}", lambda m: m[2] * int(m[1]), columns[:2048]
    )
    parts = re.sub(r"@\{[^{}]*\}|\s", "", columns).strip("|").split("|")
    return set(accumulate(map(len, parts[:-1])))


def _rows(number: int, text: str, bars: set[int], alphabet: Alphabet) -> list[Row]:
    if not (text := " ".join(_FONT.sub(r"\1", _SPACING.sub(" ", text)).split())):
        return []
    cells, label = [cell.strip() for cell in text.split("&")], ""
    if cells[1:] and _ROW_LABEL.fullmatch(cells[0]) and (1 in bars or not is_row(cells[0])):
        label, cells[0] = cells[0].rstrip("=: ") + " = ", ""
    if "" in cells[bool(label) :]:
        raise InputError("this row has an empty cell; write 0 for zero")
    text = "".join(("|" if i in bars else ", ") + cell for i, cell in enumerate(cells))
    return parse_rows(number, label + text.lstrip("|,= "), alphabet)


def _is_other_data(text: str) -> bool:
    return bool(_DATA.match(text) or KEY.match(text) or is_graph(text) or is_row(text))


class _Document:
    def __init__(self, lines: Lines) -> None:
        self._lines, self._alphabet, self._started = lines, Alphabet(), False
        self._opened = self._first = 0
        self._near_matrix = False
        self._text, self._prose, self._bars = "", "", set[int]()

    def events(self) -> Iterator[Event]:
        for line in (line for line in self._lines if line.text):
            text = line.text
            self._started |= "\\begin{" in text or "\\documentclass" in text
            if not self._started and _is_other_data(text):
                yield self._lines.error(line.number, "this is not LaTeX", foreign=True)
                return
            at, self._near_matrix = 0, "\\end{" in text or "\\begin{" in text
            for command in (*_COMMAND.finditer(text), None):
                try:
                    with self._lines.at(line.number):
                        yield from self._step(
                            line, text[at : command.start() if command else None], command
                        )
                except LineError as error:
                    self._text = ""
                    yield error
                at = command.end() if command else at
        if self._opened:
            yield self._lines.error(self._opened, "this environment is never closed")

    def _step(self, line: Line, before: str, command: re.Match[str] | None) -> Iterator[Event]:
        if self._opened:
            self._first = self._first if self._text.strip() else line.number
            self._text += " " + before if before else ""
            if len(self._text) > MAX_ROW_TEXT:
                raise InputError("this row is far too long; is a \\\\ missing?")
        elif before.count("&") > 1:
            raise InputError("this row is outside any array or matrix environment")
        else:
            self._prose = f"{self._prose} {before}"[-80:]
            self._lines.heed(line.number, before)
            if (
                re.match(r"(?:\\right.)? ?\^ ?\{?(?:T|\\(?:top|dagger|intercal|math))", before)
                and self._near_matrix
            ):
                raise InputError("this matrix is transposed; write the generators as rows")
            if "\\iffalse" in before or "\\begin{comment}" in before:
                raise InputError("this hides part of the file; use % instead")
        if command and command[0].startswith("\\begin"):
            if self._opened:
                raise InputError("a matrix inside a matrix cannot be read")
            self._opened, self._bars = line.number, _bars(command["columns"] or "")
            name = re.search(r"([\w\\{}^]+)\s*=[^=]{0,30}$", self._prose)
            yield Matrix(line.number, role=role_of(name[1]) if name else None)
            prose, self._prose = self._prose, ""
            if _BESIDE.search(prose) and "\\left|" not in prose:
                raise InputError("this matrix stands beside another; write both in one array")
        elif command and self._opened:
            text, self._text = self._text, ""
            self._opened *= not command[0].startswith("\\end")
            with self._lines.at(self._first):
                yield from _rows(self._first, text, self._bars, self._alphabet)


def read(lines: Lines, options: Options) -> Iterator[Item]:
    return records(lines, _Document(lines).events(), options)
