"""LaTeX. Each array, tabular or matrix environment is one matrix, and the rest is prose."""

import re
from collections.abc import Iterator
from itertools import accumulate

from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.container.lines import Lines
from dgcodes._reading.events import Block, Boundary, Event, Row, Words, check_fits
from dgcodes._reading.limits import MAX_COLUMNS, check_height
from dgcodes._reading.literal.elements import Alphabet
from dgcodes._reading.literal.rows import is_row, rows_in
from dgcodes._reading.records import LineError

_ENVIRONMENT = r"\{(?:array|tabular|[pbBvV]?(?:small)?matrix\*?)\}"
_COMMAND = re.compile(
    rf"""
      (?P<begin>\\begin{_ENVIRONMENT})(?:\[\w\])?
      (?:\ ?\{{(?P<columns>(?:[lcr|\s\d*@]|\{{[^{{}}]{{0,40}}\}})*+)\}})?
    | (?P<end>\\end{_ENVIRONMENT})
    | \\\\(?:\[[^\]]{{0,12}}\])? | \\cr\b                # the end of a row
    """,
    re.VERBOSE,
)
_SPACING = re.compile(r"\\(?:hline|toprule|midrule|bottomrule|quad|[,;! ])|[$~]")
_FONT = re.compile(r"\\(?:math(?:rm|bf|sf|tt|it)|text(?:tt|bf|sf)?)\{([^{}]*)\}")
_BAR = re.compile(r"\\(?:vline|vrule|mid|vert)\b")
# Takes M_1, g_{12} and \bar{X}_1; leaves X.
_ROW_LABEL = re.compile(
    r"(?:(?:[A-Z]|[ghrs])(?:[_^]\{?\w{1,4}\}?|\d{1,4}){1,2}"
    r"|\\(?:bar|overline) ?\{?[XZ](?:\}?_\{?\w{1,4})?\}{0,2}) ?[=:]?"
)
# Takes the H_X of "H_X &= \left(".
_NAME_BEFORE = re.compile(r"([\w\\{}^]+)[\s&:]*=(?:[\s&(\[]|\\left|\\[bB]igg?l?|\\[!,;])*$")
_CLOSING = r"(?:[\s)\]]|\\right.|\\[bB]igg?r?|\\[!,;])*"
_CHANGED_AFTER = re.compile(rf"{_CLOSING}(?:\^|\\otimes|\\oplus|\\times|\\cdot\b)")
# Takes the "\middle|" between the two sides of (X | Z).
_ONLY_A_BAR = re.compile(
    r"(?:[\s.&]|\\(?:left|right|middle|[bB]igg?[lmr]?|[!,;]))*(?:\||\\vert|\\mid\b)"
    r"(?:[\s.&|]|\\(?:left|right|vert|[!,;]))*"
)
_HIDDEN = re.compile(r"\\iffalse|\\begin\{comment\}")
_LONGEST_PROSE = 200
_LONGEST_ROW = 40 * MAX_COLUMNS


def starts_document(lines: Lines) -> bool:
    """Decide whether an environment comes before any data of another kind."""
    for text in lines.texts_ahead():
        if "\\begin{" in text or "\\documentclass" in text:
            return True
        if re.match(r"[^\\]*(?::=|= ?(?:[\w.]+\()?\[)|[\[&]", text) and "$" not in text:
            return False
        if is_row(text):
            return False
    return False


def latex_events(lines: Lines) -> Iterator[Event]:
    document = _Document()
    for line in lines:
        if line.comment:
            yield Words(line.number, claims_in(line.comment, line.number, Voice.COMMENT))
        at = 0
        for command in _COMMAND.finditer(line.text):
            yield from document.step(line.number, line.text[at : command.start()], command)
            at = command.end()
        yield from document.step(line.number, line.text[at:], None)
    yield from document.finish()


def _bars_in(columns: str) -> set[int]:
    """Return how many columns stand before each | of a column specification.

    >>> _bars_in("|*{3}{c}|cc|")
    {3}
    """
    repeat = r"\*\{(\d{1,4})\}\{([lcr|]{1,8})\}"
    columns = re.sub(repeat, lambda each: each[2] * int(each[1]), columns[: 4 * MAX_COLUMNS])
    groups = re.sub(r"@\{[^{}]*\}|\s", "", columns).strip("|").split("|")
    return set(accumulate(map(len, groups[:-1])))


class _Document:
    def __init__(self) -> None:
        self._alphabet = Alphabet()
        self._open: Block | None = None
        self._closed: Block | None = None  # waits for the prose that may yet transpose it
        self._is_spoiled = False
        self._bars: set[int] = set()
        self._row_line = 0
        self._row = ""
        self._prose = ""  # the end of what stands since the last matrix

    def step(self, line: int, before: str, command: re.Match[str] | None) -> Iterator[Event]:
        """Read the text before a command, and then the command."""
        try:
            if self._open:
                self._in_matrix(self._open, line, before, command)
            else:
                yield from self._in_prose(line, before, command)
        except LineError as error:
            self._closed = None
            self._row = ""
            if not self._is_spoiled:
                yield from (Boundary.END_OF_MATRIX, error, Boundary.END_OF_MATRIX)
            self._is_spoiled = self._open is not None
        if self._open and command and command["end"]:
            self._closed = None if self._is_spoiled else self._open
            self._open = None
            self._is_spoiled = False

    def finish(self) -> Iterator[Event]:
        if self._open:
            yield LineError(self._open.line, "this environment is never closed")
        elif self._closed:
            yield self._closed

    def _in_prose(self, line: int, text: str, command: re.Match[str] | None) -> Iterator[Event]:
        self._prose = f"{self._prose} {text}"
        if self._closed and _CHANGED_AFTER.match(self._prose):
            raise LineError(line, "this matrix is transposed or multiplied; write out its rows")
        if text.count("&") > 1 and not (command and command["begin"]):
            raise LineError(line, "this row is outside any array or matrix environment")
        if _HIDDEN.search(text):
            raise LineError(line, "this hides part of the file; use % instead")

        begins = bool(command and command["begin"])
        is_beside = begins and self._closed and _ONLY_A_BAR.fullmatch(self._prose)
        claims = claims_in(text, line, Voice.PROSE) if text else []
        if self._closed and not is_beside and (begins or re.search(r"(?<![\\\w])\w\w", text)):
            yield self._closed
            self._closed = None
        if claims:
            yield Words(line, claims)
        self._prose = self._prose[-_LONGEST_PROSE:]
        if command and begins:
            self._begin(line, command["columns"] or "")
        if is_beside:
            raise LineError(line, "this matrix stands beside another; write both in one array")

    def _begin(self, line: int, columns: str) -> None:
        name = _NAME_BEFORE.search(self._prose)
        self._open = Block(line, [], claims_in(name[1], line, Voice.NAME) if name else [])
        self._bars = _bars_in(columns)
        self._prose = ""

    def _in_matrix(self, block: Block, line: int, text: str, command: re.Match[str] | None) -> None:
        if not self._row.strip():
            self._row_line = line
        self._row += " " + text
        if len(self._row) > _LONGEST_ROW:
            raise LineError(line, "this row is far too long; is a \\\\ missing?")
        if command is None:
            return
        if command["begin"]:
            raise LineError(line, "a matrix inside a matrix cannot be read")
        for row in self._rows(self._row_line, self._row):
            check_fits(row, block.rows[0] if block.rows else row)
            block.rows.append(row)
        check_height(line, len(block.rows))
        self._row = ""

    def _rows(self, line: int, text: str) -> list[Row]:
        text = _BAR.sub("|", _FONT.sub(r"\1", _SPACING.sub(" ", text))).strip()
        if not text:
            return []
        cells = [cell.strip() for cell in text.split("&")]
        label = ""
        first = 0
        if (
            cells[1:]
            and _ROW_LABEL.fullmatch(cells[0])
            and (1 in self._bars or not is_row(cells[0]))
        ):
            label = cells[0].rstrip("=: ")
            first = 2 if cells[1] == "=" else 1
        if "" in cells[first:]:
            raise LineError(line, "this row has an empty cell; write 0 for zero")
        marked = (("|" if i in self._bars else ",") + cells[i] for i in range(first, len(cells)))
        rows = rows_in(line, "".join(marked).lstrip("|,= "), self._alphabet)
        if len(rows) > 1:
            raise LineError(line, "a cell of this row holds several symbols")
        return [row._replace(label=label) for row in rows]
