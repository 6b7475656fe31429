"""A file of text, line by line.

A line is tried as each of these in turn, and is an error if it is none:

1. a rule, or a heading that would pass for a row (`headings`);
2. bare rows, perhaps with a label (`row_lines` and `rows`);
3. the start of a statement or a literal (`outline`, and then `script`);
4. a title (`titles` and `headings`).

A line that resembles a row but fails as one is an error at once, so no row is skipped as words.
"""

import re
from collections.abc import Iterator
from itertools import islice

from dgcodes._reading import SEPARATOR
from dgcodes._reading.claims import Voice, claims_in, is_only_a_name
from dgcodes._reading.container.lines import Line, Lines
from dgcodes._reading.events import Boundary, Event, Gap, Kind, Row, Words
from dgcodes._reading.facts import Claim, Field, Role, Size, nearest, stating
from dgcodes._reading.limits import TooLongError
from dgcodes._reading.literal import headings, languages, outline, row_lines, sideways
from dgcodes._reading.literal.grammar import Piece, Text, parse_statement
from dgcodes._reading.literal.holding import Holding
from dgcodes._reading.literal.matrices import Surroundings
from dgcodes._reading.literal.row_lines import Labelled
from dgcodes._reading.literal.rows import are_crowded, is_row, resembles_row, rows_in
from dgcodes._reading.literal.script import Script
from dgcodes._reading.literal.titles import is_title
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import FatalError, LineError, Notes, shown

# Takes "====" and "|---|:--|"; leaves "- -".
_RULE = regex(r"(?=.*(?:[-=]{3}|:-|-:))[-=+|: ]*")
_UNDERSCORES = regex("___+")
_RULE_IN_BRACKETS = regex(r"\[-[-|+ ]+\]")  # Sage's, between the blocks of a matrix
_BULLET = regex(r"^- (?=\[)")  # YAML's, before a row
# Takes "[1 0", "- [1, 0" and "(1, 0"; leaves "[[1, 0" and a "[" alone.
_OPENS_ROW = regex(r"(?:- )?[\[({](?!\s*(?:[\[({]|$))")
# Takes MATLAB's "[G, p] = " and Python's "(G, p) = "; leaves "[1, w]".
_SEVERAL_TARGETS = regex(r"[\[(][\w ,~]{1,80}[\])] ?=")
# Takes "[1 0 w^2]", the usual row in brackets, which is spared the search for words.
_PLAIN_ROW = regex(r"[\[(][01wW^2 ,|\t]*[\])]")
_FIRST_CELL = regex(r"^[^,;\t]*[,;\t]")
_FIRST_WORD = regex(r"^\S+")
# Takes TOML's "[code]"; leaves "[XZZX]".
_SECTION = regex(r"\[{1,2}([A-Za-z]?[a-v]{3}[\w.-]*)\]{1,2}")
# Takes MATLAB's "Columns 1 through 4" and Octave's "Columns 9 and 10:".
_SOME_COLUMNS = regex(r"Columns \d+ (?:through|and) \d+:?")
# So many later lines are asked for the language, where it decides what a literal means.
_LINES_ASKED = 64


def text_events(lines: Lines, notes: Notes, holds_pairs: bool = False) -> Iterator[Event]:
    return _Reader(lines, notes, holds_pairs).events()


class _Reader:
    def __init__(self, lines: Lines, notes: Notes, holds_pairs: bool) -> None:
        self._lines = lines
        self._notes = notes
        self._holds_pairs = holds_pairs
        self._script = Script(notes)
        self._scope = self._script.scope
        self._holding = Holding(self._scope, notes)
        self._number_headings = headings.NumberHeadings()

        # What the file has shown so far.
        self._is_matlab_or_julia = notes.file.endswith(sideways.SUFFIXES)
        self._row_name: re.Pattern[str] | None = None  # a first column, until the next separator

        # Of the line above, comments aside.
        self._above: Event | None = None  # its last event, or None if it is blank
        self._is_after_statement = False  # blank lines aside too

        # Of the line in hand.
        self._is_statement = False  # it has been passed to the grammar, even if it failed there
        self._has_prompt = False
        self._has_dots = False  # at the end of a line of its statement
        self._comments: list[Claim] = []  # beside it, and beside the lines that continue it

    @property
    def _is_after_row(self) -> bool:
        return isinstance(self._above, Row | LineError)

    def events(self) -> Iterator[Event]:
        for line in self._lines:
            if line.text:
                events = self._events_of_text(line)
                self._above = events[-1] if events else None
            elif line.comment:
                self._note_language(line)
                events = [Words(line.number, claims_in(line.comment, line.number, Voice.COMMENT))]
            else:
                events = [Gap(line.number)]
                self._above = None
            yield from self._holding.exchange(events)
        yield from self._holding.release_all()

    def _events_of_text(self, line: Line) -> list[Event]:
        """Return all that a line gives, or its error alone."""
        self._is_after_statement = self._is_statement
        self._is_statement = False
        self._comments = []
        self._keep_comment(line)
        try:
            events = list(self._line(line))
        except FatalError:
            raise
        except LineError as error:
            return self._spoiled_by(line, error)
        if self._comments:
            events.insert(0, Words(line.number, self._comments))
        return events

    def _spoiled_by(self, line: Line, error: LineError) -> list[Event]:
        """Return the events for a bad line.

        An error spoils the rows on both sides of it, as far as the next boundaries. So a bad row
        spoils its matrix, and a bad matrix with no name spoils only itself. Any other statement
        may have changed a named matrix, so it spoils all that are still held. The line's comments
        come before its error, since a field that they name may explain it better.
        """
        said = Words(line.number, self._comments)
        is_assignment = _SEVERAL_TARGETS.match(line.text)
        starts_as_literal = line.text.startswith("[") and not is_assignment
        opens_row = _OPENS_ROW.match(line.text) and not is_assignment
        may_be_one_row = not self._is_statement or opens_row
        if may_be_one_row:
            return [said, error]
        if starts_as_literal:
            return [Boundary.END_OF_MATRIX, said, error, Boundary.END_OF_MATRIX]
        self._holding.spoil()
        return [said, error, Boundary.END_OF_MATRIX]

    def _line(self, line: Line) -> Iterator[Event]:
        """Remove a prompt, a function's head, a bullet and cells' quotes, and read the rest."""
        text = self._joined(line)
        prompt = languages.PROMPT.match(text)
        self._has_prompt = bool(prompt)
        if prompt:
            text = text[prompt.end() :]
        if head := languages.FUNCTION_HEAD.match(text):
            self._note_language(line)
            self._notes.skipped(line.number, head[0])
            self._script.enter(head["name"] or "", head["parameters"] or "")
            yield Words(line.number, [], parts_rows=True)
            text = text[head.end() :]
        text = _BULLET.sub("", text)
        text = languages.with_single_settings(text)
        text = languages.WHERE_CLAUSE.sub("", text)
        text = row_lines.without_cell_quotes(text)
        text = text.removesuffix("\\\\").strip()  # the end of a row in LaTeX

        if "\\begin{" in text:
            raise LineError(line.number, "LaTeX cannot follow rows or statements; part the file")
        if not text or _RULE_IN_BRACKETS.fullmatch(text):
            return
        events = self._rule_or_heading(line.number, text)
        if events is None:
            yield from self._content(line, text)
        else:
            yield from events

    def _rule_or_heading(self, line: int, text: str) -> list[Event] | None:
        """Step 1. Return None for any other line."""
        rule = text.rstrip(",; \t")
        if rule == SEPARATOR:
            self._row_name = None
            return [Boundary.END_OF_MATRIX]
        # Among Pauli strings, a line of underscores is the identity.
        is_under_symbols = isinstance(self._above, Row) and self._above.kind is Kind.SYMBOLS
        if _RULE.fullmatch(rule) or (is_under_symbols and _UNDERSCORES.fullmatch(rule)):
            return [Gap(line)]
        if _SOME_COLUMNS.fullmatch(text):
            raise FatalError(
                line, "MATLAB has printed this matrix in parts; print it whole, with mat2str(G)"
            )
        if headings.names_sides(text):
            return [self._title(line, text + ":")]
        if (section := _SECTION.fullmatch(text)) and is_title(section[1]):
            return [self._title(line, section[1] + ":")]
        if claims := self._number_headings.claims(line, text, self._lines, self._is_after_row):
            return [Words(line, claims, parts_rows=True)]
        if self._is_after_row:
            return None
        if shape := headings.shape_in(text, self._lines):
            self._notes.add("shape", line, f"read {shown(text)} as the sizes of the matrix")
            return [Words(line, [Claim(shape, line, text)], parts_rows=True)]
        if headings.heads_row_names(text, self._lines):
            self._row_name = _FIRST_CELL
        elif headings.heads_printed_frame(text, self._lines):
            self._row_name = _FIRST_WORD
        else:
            return None
        self._notes.add("skipped", line, "skipped this header and the row names under it")
        return []

    def _content(self, line: Line, text: str) -> Iterator[Event]:
        """Steps 2 to 4."""
        row_text = self._row_name.sub("", text) if self._row_name else text
        parted = row_lines.labelled(row_text)
        mistake = None  # why the line is not rows
        try:
            rows = self._bare_rows(line.number, parted)
        except LineError as error:
            rows = None
            mistake = error

        if rows is not None:
            yield from self._rows(line, parted.label, rows)
        elif mistake and _is_meant_as_row(text, parted):
            raise self._with_hint(mistake, parted.label)
        elif self._starts_statement(text):
            yield from self._statement(line, text)
        elif headings.is_heading(text):
            yield self._title(line.number, text)
        else:
            mistake = mistake or LineError(line.number, f"{shown(text)} is not a row")
            raise self._with_hint(mistake, parted.label)

    def _bare_rows(self, line: int, parted: Labelled) -> list[Row] | None:
        """Return the rows of a line with no brackets, or None if it is plainly something else."""
        label = parted.label
        is_variable = label in self._scope.matrices or self._scope.starts_with_matrix(label)
        if is_variable or not row_lines.may_be_bare_rows(parted, self._lines):
            return None
        rows = rows_in(line, parted.value, self._scope.alphabet)
        is_sparse = any(row.is_sparse for row in rows)
        is_one_element = not is_sparse and sum(len(row.symbols) for row in rows) <= 1
        if label and is_one_element:  # as in v = w^2, which is a declaration
            return None
        return rows

    def _with_hint(self, error: LineError, label: str) -> LineError:
        if label or self._is_after_row or isinstance(error, TooLongError):
            return error
        return LineError(error.line, f"{error.cause}; if this line is a title, start it with #")

    def _rows(self, line: Line, label: str, rows: list[Row]) -> Iterator[Event]:
        if are_crowded(rows) and (self._is_after_row or is_row(self._lines.next_text())):
            cause = "this line has two kinds of separator; write each row with one, on its own line"
            raise LineError(line.number, cause)
        if claims := self._script.commands.take_output_claims():
            yield Words(line.number, claims, parts_rows=True)
        if not label and _sets_row_aside(line):
            label = line.comment.strip("#%/ ")
            self._comments = []
        if label:
            yield from (row._replace(label=label) for row in rows)
        elif len(rows) == 1:
            yield rows[0]._replace(holes=row_lines.holes_in(line.raw))
        else:
            yield from rows

    def _starts_statement(self, text: str) -> bool:
        is_typed = self._has_prompt and not text.endswith((":", " ="))
        if is_typed or self._scope.starts_with_matrix(text) or _PLAIN_ROW.fullmatch(text):
            return True
        if headings.is_title_with_parameters(text, self._lines):
            return False
        return outline.is_statement(text, self._lines, self._is_after_statement)

    def _statement(self, line: Line, text: str) -> Iterator[Event]:
        self._is_statement = True
        self._has_dots = text.endswith("...")
        is_clifford = text.startswith(languages.CLIFFORD)
        pieces = parse_statement(line.number, text.removeprefix(languages.CLIFFORD), self._more)
        self._note_language(line)
        self._refuse_sideways(pieces, text)
        continues_rows = self._is_after_row and text[0] in "[({"
        is_row_next = bool(_OPENS_ROW.match(self._lines.next_in_paragraph()))
        last = pieces[-1] if pieces else None
        ends_in_semicolon = isinstance(last, Text) and last.text.endswith(";")
        around = Surroundings(
            is_among_rows=continues_rows or is_row_next,
            has_prompt=self._has_prompt,
            is_magma=ends_in_semicolon and "=" not in text,
            right_to_left=is_clifford,
            holds_pairs=self._holds_pairs,
        )
        yield from self._script.events(pieces, around)

    def _note_language(self, line: Line) -> None:
        if not self._is_matlab_or_julia:
            self._is_matlab_or_julia = sideways.shows_matlab_or_julia(line.raw)

    def _refuse_sideways(self, pieces: list[Piece], text: str) -> None:
        # Magma's files end in .m too, but it assigns with := alone.
        is_matlab_file = self._notes.file.endswith(".m") and "=" in text and ":=" not in text
        is_matlab = is_matlab_file or self._has_dots
        if bracket := sideways.joined_sideways(pieces, is_matlab, self._has_dots):
            for line in islice(self._lines.ahead(), _LINES_ASKED):
                self._note_language(line)
            if self._is_matlab_or_julia or is_matlab:
                raise sideways.sideways_error(bracket)

    def _keep_comment(self, line: Line) -> None:
        if line.comment:
            self._comments += claims_in(line.comment, line.number, Voice.PROSE)

    def _more(self) -> tuple[int, str] | None:
        """Give the grammar the next line of a statement."""
        line = next(self._lines, None)
        if line is None:
            return None
        self._keep_comment(line)
        text = self._joined(line)
        prompt = languages.SECOND_PROMPT.match(text)
        # With nothing after them, the dots are NumPy's, for rows that it left out.
        if prompt and text[prompt.end() :].strip(",") and not self._may_be_comment(text):
            text = text[prompt.end() :]
        self._has_dots |= text.endswith("...")
        return line.number, languages.WHERE_CLAUSE.sub("", text).rstrip()

    def _may_be_comment(self, text: str) -> bool:
        """Recognize MATLAB's dots, which look like Python's prompt but comment the line out."""
        is_matlab = self._is_matlab_or_julia or self._has_dots
        return text.startswith("... ") and is_matlab and not self._has_prompt

    def _joined(self, line: Line) -> str:
        """Join a line to those that follow its backslash. GAP breaks even a word in this way."""
        parts = [line.text]
        while parts[-1].endswith("\\") and not parts[-1].endswith("\\\\"):
            following = next(self._lines, None)
            if following is None:
                break
            parts[-1] = parts[-1][:-1]
            is_indented = following.raw[:1].isspace()
            parts.append(" " + following.text if is_indented else following.text)
        return "".join(parts)

    def _title(self, line: int, text: str) -> Words:
        self._is_matlab_or_julia |= sideways.shows_matlab_or_julia(text)
        claims = claims_in(text, line, Voice.TITLE)
        is_understood = is_only_a_name(text) or nearest(claims, Size) is not None
        points_down = text.rstrip(" ,;\t").endswith((":", "="))
        explains_symbol = text.startswith("where ")
        if self._is_after_row and not (is_understood or points_down or explains_symbol):
            raise LineError(line, f"{shown(text)} is not a row; if it is a remark, start it with #")
        if headings.hides_row(text):
            raise LineError(line, f"{shown(text)} is a title and a row; give each a line")
        column = headings.other_column(text, self._lines)
        if column and is_row(self._lines.next_text()):
            raise LineError(line, f"the column {shown(column)} may be no coordinate; delete it")
        if not is_understood:
            self._notes.skipped(line, text)
        if field := nearest(claims, Field):
            self._scope.alphabet.is_gf4 = field.size == 4
        # A title is nearer to the rows than the command that printed it, so its claims come last.
        of_command = self._script.commands.take_output_claims()
        return Words(line, of_command + claims, parts_rows=True)


def _is_meant_as_row(text: str, parted: Labelled) -> bool:
    """Decide whether a line that fails as rows is a row with a mistake in it."""
    if not parted.label and ("=" in text or is_title(text)):
        return False
    return resembles_row(parted.value) or parted.value.endswith("; ...")  # which MATLAB continues


def _sets_row_aside(line: Line) -> bool:
    """Recognize `XXXX  # logical X`, where the comment serves as the row's label."""
    if not is_only_a_name(line.comment):
        return False
    said = claims_in(line.comment, line.number, Voice.COMMENT)
    return bool(stating(said, Role.LOGICALS) or stating(said, Role.GAUGE))
