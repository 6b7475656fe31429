"""LaTeX. Each array, tabular or matrix environment is one matrix, and the rest is prose."""

import re
from collections.abc import Iterator
from itertools import accumulate

from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.container.lines import Lines
from dgcodes._reading.events import Block, Boundary, Event, Row, Words, check_fits
from dgcodes._reading.facts import Claim, Trait
from dgcodes._reading.limits import MAX_COLUMNS, check_height
from dgcodes._reading.literal import formulas
from dgcodes._reading.literal.elements import Alphabet
from dgcodes._reading.literal.rows import is_row, resembles_row, rows_in
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError

_ENVIRONMENT = r"\{(?:array|tabular|[pbBvV]?(?:small)?matrix\*?)\}"
_COMMAND = regex(
    rf"""
      (?P<begin>\\begin{_ENVIRONMENT})(?:\[\w\])?
      (?:\ ?\{{(?P<columns>(?:[lcr|\s\d*@]|\{{[^{{}}]{{0,40}}\}})*+)\}})?
    | (?P<end>\\end{_ENVIRONMENT})
    | \\\\(?:\[[^\]]{{0,12}}\])? | \\cr\b                # the end of a row
    """,
    re.VERBOSE,
)
_SPACING = regex(r"\\(?:hline|toprule|midrule|bottomrule|quad|[,;! ])|[$~]")
_FONT = regex(r"\\(?:math(?:rm|bf|sf|tt|it)|text(?:tt|bf|sf)?)\{([^{}]*)\}")
_BAR = regex(r"\\(?:vline|vrule|mid|vert)\b")
# Takes M_1, g_{12} and \bar{X}_1; leaves X.
_ROW_LABEL = regex(
    r"(?:(?:[A-Z]|[ghrs])(?:[_^]\{?\w{1,4}\}?|\d{1,4}){1,2}"
    r"|\\(?:bar|overline) ?\{?[XZ](?:\}?_\{?\w{1,4})?\}{0,2}) ?[=:]?"
)
_RULE_ABOVE_ROW = regex(r"(?:\s*\\(?:hline|midrule))++\s*\S")
_HIDDEN = regex(r"\\iffalse|\\begin\{comment\}")
# These two are parts of a column specification.
_REPEAT = regex(r"\*\{(?P<times>\d{1,4})\}\{(?P<what>[lcr|]{1,8})\}")
_NO_COLUMN = regex(r"@\{[^{}]*\}|\s")
# Takes "G :=", "G = np.array([", "[1 0]" and "&BP_"; leaves "G = \left(".
_OTHER_DATA = regex(r"[^\\]*(?::=|= ?(?:[\w.]+\()?\[)|[\[&]")
_MOST_REPEATS = 16
_LONGEST_ROW = 40 * MAX_COLUMNS


def starts_document(lines: Lines) -> bool:
    """Decide whether an environment comes before any data of another kind."""
    for text in lines.texts_ahead():
        if "\\begin{" in text or "\\documentclass" in text:
            return True
        if _OTHER_DATA.match(text) and "$" not in text:
            return False
        if is_row(text) or (len(text) > MAX_CODE_LENGTH and resembles_row(text)):
            return False
    return False


def latex_events(lines: Lines) -> Iterator[Event]:
    document = _Document()
    for line in lines:
        if line.comment:
            document.say(line.number, line.comment, Voice.COMMENT)
        at = 0
        for command in _COMMAND.finditer(line.text):
            yield from document.step(line.number, line.text[at : command.start()], command)
            at = command.end()
        yield from document.step(line.number, line.text[at:] + "\n", None)
    yield from document.finish()


def _bars_in(columns: str) -> set[int]:
    """Return how many columns stand before each | of a column specification.

    >>> _bars_in("|*{3}{c}|cc|")
    {3}
    """
    columns = columns[:_LONGEST_ROW]
    columns = _REPEAT.sub(lambda each: each["what"] * int(each["times"]), columns, _MOST_REPEATS)
    groups = _NO_COLUMN.sub("", columns).strip("|").split("|")
    return set(accumulate(map(len, groups[:-1])))


class _Document:
    """Reads text and commands in turn. A matrix is passed on only once its formula has ended.

    Invariant: between steps at most one matrix is in hand, either open or closed. The start of a
    matrix passes on the closed one, or refuses it.
    """

    def __init__(self) -> None:
        self._alphabet = Alphabet()
        self._open: Block | None = None
        self._closed: Block | None = None  # waits until its formula is known to end
        self._opening = formulas.Opening()  # of the matrix in hand
        self._said: list[Event] = []  # since the closed matrix, so it waits behind that
        self._has_matrix = False
        self._is_spoiled = False  # the open matrix has had its error, and gives nothing more
        self._bars: set[int] = set()
        self._row_line = 0
        self._row = ""
        self._prose = ""  # the end of what stands since the last matrix

    def say(self, line: int, text: str, voice: Voice) -> None:
        if claims := claims_in(text, line, voice):
            self._said.append(Words(line, claims))

    def step(self, line: int, before: str, command: re.Match[str] | None) -> Iterator[Event]:
        """Read the text before a command, and then the command."""
        try:
            if self._open:
                self._in_matrix(self._open, line, before, command)
            else:
                yield from self._in_prose(line, before, command)
        except LineError as error:
            self._closed = None  # its formula has not ended, so the error is in that formula
            self._row = ""
            if not self._is_spoiled:
                yield from (Boundary.END_OF_MATRIX, error, Boundary.END_OF_MATRIX)
            self._is_spoiled = self._open is not None
        if not self._closed:
            yield from self._said
            self._said = []
        if self._open and command and command["end"]:  # even if its last row has just failed
            self._closed = None if self._is_spoiled else self._open
            self._open = None
            self._is_spoiled = False

    def finish(self) -> Iterator[Event]:
        if self._open:
            yield LineError(self._open.line, "this environment is never closed")
        elif self._closed:  # the end of the file ends its formula, as a $ does
            yield from self.step(self._closed.line, "$", None)
        elif not self._has_matrix:
            yield LineError(0, "there is no code here; LaTeX needs an array, matrix or tabular")
        yield from self._said

    def _in_prose(self, line: int, text: str, command: re.Match[str] | None) -> Iterator[Event]:
        """Read text outside any matrix. It ends the last one's formula, or leads to the next."""
        begin = command if command and command["begin"] else None
        # Blank lines are cut to one, so that they cannot push a closing bracket out of the prose.
        is_further_blank_line = text == "\n" and self._prose.endswith("\n\n")
        prose = self._prose if is_further_blank_line else self._prose + text
        if command and not begin:
            prose += command[0]
        self._prose = prose[-formulas.LONGEST_PROSE :]
        if begin:  # before any error, so that the rows of this matrix are not taken for prose
            self._begin(line, begin["columns"] or "")
        elif text.count("&") > 1:
            raise LineError(line, "this row is outside any array or matrix environment")
        if _HIDDEN.search(text):
            raise LineError(line, "this hides part of the file; use % instead")

        if self._closed:
            if formulas.has_ended(line, self._opening, prose, is_matrix_next=bool(begin)):
                yield self._closed
                self._closed = None
            prose = formulas.after_closers(prose)
        if text.strip():
            self.say(line, text.strip(), Voice.PROSE)
        if begin:
            self._check_start(line, prose[-formulas.LONGEST_PROSE :], begin["columns"] or "")

    def _begin(self, line: int, columns: str) -> None:
        self._open = Block(line, [])
        self._has_matrix = True
        self._bars = _bars_in(columns)
        self._prose = ""

    def _check_start(self, line: int, prose: str, columns: str) -> None:
        """Read what stands before a matrix: its name, or nothing that belongs to it."""
        self._opening = formulas.opening_of(line, prose)
        if columns.strip().startswith("|") != columns.strip().endswith("|"):
            raise formulas.beside_another(line)
        if self._open:
            self._open.claims += claims_in(self._opening.name, line, Voice.NAME)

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
        if block.rows and _RULE_ABOVE_ROW.match(self._row):
            rule = Claim(Trait.PERHAPS_LOGICALS, self._row_line, "\\hline", binding=False)
            block.claims.append(rule)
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
        # X_1 is a label only if a bar sets it off, since it is an operator too.
        may_be_label = len(cells) > 1 and _ROW_LABEL.fullmatch(cells[0])
        if may_be_label and (1 in self._bars or not is_row(cells[0])):
            label = cells[0].rstrip("=: ")
            first = 2 if cells[1] == "=" else 1
        if "" in cells[first:]:
            raise LineError(line, "this row has an empty cell; write 0 for zero")
        parts = []
        for index, cell in enumerate(cells[first:], first):
            parts += ["|" if index in self._bars else ",", cell]
        rows = rows_in(line, "".join(parts).lstrip("|,= "), self._alphabet)
        if len(rows) > 1:
            raise LineError(line, "a cell of this row holds several symbols")
        return [row._replace(label=label) for row in rows]
