"""A file of text. Each line is a row, a statement, a title, a rule, or a mistake."""

import re
from collections.abc import Iterator
from itertools import islice

from dgcodes._reading import SEPARATOR
from dgcodes._reading.claims import Voice, claims_in, is_only_a_name
from dgcodes._reading.container.lines import Line, Lines, cells_of
from dgcodes._reading.events import Block, Boundary, Event, Gap, Row, Words
from dgcodes._reading.facts import Bits, Claim, Field, Role, Size, nearest, stating
from dgcodes._reading.literal import languages, line_kinds, sideways
from dgcodes._reading.literal.grammar import Piece, parse_statement
from dgcodes._reading.literal.matrices import Setting
from dgcodes._reading.literal.rows import are_crowded, is_row, resembles_row, rows_in
from dgcodes._reading.literal.script import Script
from dgcodes._reading.literal.titles import counts_columns, is_title
from dgcodes._reading.records import FatalError, LineError, Notes, shown

_RULE = re.compile(r"(?=.*[-=]{3})[-=+|: ]*")
_RULE_IN_BRACKETS = re.compile(r"\[-[-|+ ]+\]")
# Takes "[1 0" and "(1, 0"; leaves "[[1, 0" and a "[" alone.
_OPENS_ROW = re.compile(r"[\[({](?!\s*(?:[\[({]|$))")
_ROW_NAME_COLUMNS = ("", "id", "index", "row", "no", "name", "generator")
# A named matrix waits for this many later events, in case a statement changes it.
_MOST_HELD = 256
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
        self._alphabet = self._script.scope.alphabet
        self._held: list[Event] = []
        self._comments: list[Claim] = []  # of the lines of the statement in hand
        self._is_after_row = False
        self._has_prompt = False
        self._is_in_script = False
        self._is_in_records = False  # which are headed n,k,d
        self._has_row_names = False  # in a first column
        self._is_matlab_or_julia = notes.file.endswith(sideways.SUFFIXES)

    def events(self) -> Iterator[Event]:
        for line in self._lines:
            try:
                events = list(self._line_events(line))
            except FatalError:
                raise
            except LineError as error:
                events = self._failure(line, error)
            if line.text or line.is_blank:
                self._is_after_row = bool(events) and isinstance(events[-1], Row | LineError)
            self._held += events
            yield from self._released(_MOST_HELD if self._script.scope.matrices else 0)
        yield from self._released(0)

    def _released(self, keep: int) -> list[Event]:
        """Pass on the oldest events. No statement can change their matrices any more."""
        count = max(0, len(self._held) - keep)
        released = self._held[:count]
        del self._held[:count]
        matrices = self._script.scope.matrices
        for block in (event for event in released if isinstance(event, Block)):
            for name in [name for name, each in matrices.items() if each is block]:
                matrices[name] = None
        while len(matrices) > 16 * _MOST_HELD:
            del matrices[next(iter(matrices))]
        return released

    def _failure(self, line: Line, error: LineError) -> list[Event]:
        """Return the events for a bad line. An error spoils all since the last boundary."""
        said = Words(line.number, self._comments)
        is_one_row = not self._is_in_script or _OPENS_ROW.match(line.text)
        if is_one_row:
            return [said, error]
        is_unnamed_matrix = line.text.startswith("[")
        if is_unnamed_matrix:  # which leaves the codes on both sides of it whole
            return [Boundary.END_OF_MATRIX, said, error, Boundary.END_OF_MATRIX]

        # Any other statement may have changed each matrix that has a name.
        for block in (event for event in self._held if isinstance(event, Block)):
            message = "left this matrix out, since a later statement fails"
            self._notes.add("spoiled", block.line, message)
        self._held = [event for event in self._held if isinstance(event, Words | LineError)]
        self._script.scope.matrices.update(dict.fromkeys(self._script.scope.matrices))
        return [said, error, Boundary.END_OF_MATRIX]

    def _line_events(self, line: Line) -> Iterator[Event]:
        self._comments = []
        if not line.text:
            if line.comment:
                self._note_language(line)
                yield Words(line.number, claims_in(line.comment, line.number, Voice.COMMENT))
            else:
                yield Gap(line.number)
            return
        if line.comment:
            self._comments = claims_in(line.comment, line.number, Voice.PROSE)
        events = list(self._text_events(line))
        if self._comments:
            yield Words(line.number, self._comments)
        yield from events

    def _text_events(self, line: Line) -> Iterator[Event]:
        text = self._joined(line)
        was_in_script = self._is_in_script
        self._is_in_script = False
        prompt = languages.PROMPT.match(text)
        self._has_prompt = bool(prompt)
        if prompt:
            text = text[prompt.end() :]
        if header := languages.HEADER.match(text):
            self._note_language(line)
            self._notes.skipped(line.number, header[0])
            self._script.enter(header["name"] or "", header["parameters"] or "")
            yield Words(line.number, [], parts_rows=True)
            text = text[header.end() :]
        text = line_kinds.without_cell_quotes(languages.WHERE_CLAUSE.sub("", text))
        text = text.removesuffix("\\\\").strip()

        if "\\begin{" in text:
            raise LineError(line.number, "LaTeX cannot follow rows or statements; part the file")
        if not text or _RULE_IN_BRACKETS.fullmatch(text):
            return
        if _RULE.fullmatch(rule := text.rstrip(",; \t")):
            self._has_row_names &= rule != SEPARATOR
            yield Boundary.END_OF_MATRIX if rule == SEPARATOR else Gap(line.number)
        elif line_kinds.names_sides(text):
            yield self._title(line.number, text + ":")
        elif claims := self._record_heading(line.number, text):
            yield Words(line.number, claims, parts_rows=True)
        elif not self._is_after_row and self._heads_row_names(text):
            self._notes.add(
                "skipped", line.number, "skipped this header and the row names under it"
            )
            self._has_row_names = True
        else:
            yield from self._content(line, text, was_in_script)

    def _content(self, line: Line, text: str, was_in_script: bool) -> Iterator[Event]:
        """Read a line as rows if it is rows, and else as a title or a statement."""
        row_text = re.sub(r"^[^,;\t]*[,;\t]", "", text) if self._has_row_names else text
        label, value = line_kinds.label_and_value(row_text)
        mistake = None
        is_variable = label in self._script.scope.matrices or self._script.starts_with_matrix(label)
        if line_kinds.may_be_rows(label, value, self._lines.next_text) and not is_variable:
            try:
                rows = rows_in(line.number, value, self._alphabet)
            except LineError as error:
                mistake = error
            else:
                is_one_element = sum(len(row.symbols) for row in rows) <= 1
                if not label or not is_one_element or (rows and rows[0].is_sparse):
                    yield from self._rows(line, label, rows)
                    return
        is_other_kind = bool(mistake) and not label and ("=" in text or is_title(text))
        if mistake and not is_other_kind and (resembles_row(value) or value.endswith("; ...")):
            raise self._with_hint(mistake, label)

        is_typed = self._has_prompt and not text.endswith((":", " ="))
        is_code = is_typed or self._script.starts_with_matrix(text)
        if is_code or line_kinds.is_statement(text, self._lines.next_text, was_in_script):
            yield from self._statement(line, text)
        elif line_kinds.is_heading(text):
            yield self._title(line.number, text)
        else:
            mistake = mistake or LineError(line.number, f"{shown(text)} is not a row")
            raise self._with_hint(mistake, label)

    def _with_hint(self, error: LineError, label: str) -> LineError:
        if label or self._is_after_row:
            return error
        return LineError(error.line, f"{error.cause}; if this line is a title, start it with #")

    def _rows(self, line: Line, label: str, rows: list[Row]) -> Iterator[Event]:
        if are_crowded(rows) and (self._is_after_row or is_row(self._lines.next_text())):
            cause = "this line has two kinds of separator; write each row with one, on its own line"
            raise LineError(line.number, cause)
        if claims := self._script.take_output_claims():
            yield Words(line.number, claims, parts_rows=True)
        if is_only_a_name(line.comment) and not label:
            named = claims_in(line.comment, line.number, Voice.COMMENT)
            if stating(named, Role.LOGICALS) or stating(named, Role.GAUGE):
                label = line.comment.strip("#%/ ")
                self._comments = []
        holes = line_kinds.holes_in(line.raw) if len(rows) == 1 and not label else ()
        for row in rows:
            yield row._replace(label=label, holes=holes) if label or holes else row

    def _statement(self, line: Line, text: str) -> Iterator[Event]:
        self._is_in_script = True
        is_clifford = text.startswith(languages.CLIFFORD)
        pieces = parse_statement(line.number, text.removeprefix(languages.CLIFFORD), self._more)
        self._note_language(line)
        self._refuse_sideways(pieces)
        setting = Setting(
            is_among_rows=self._is_row_next() or (self._is_after_row and text[:1] in "[({"),
            has_prompt=self._has_prompt,
            counts_columns=text.endswith(";") and "=" not in text,
            right_to_left=is_clifford,
            holds_pairs=self._holds_pairs,
        )
        yield from self._script.events(pieces, setting)

    def _note_language(self, line: Line) -> None:
        if not self._is_matlab_or_julia:
            self._is_matlab_or_julia = sideways.shows_matlab_or_julia(line.raw)

    def _refuse_sideways(self, pieces: list[Piece]) -> None:
        if bracket := sideways.joined_by_commas(pieces):
            for line in islice(self._lines.ahead(), _LINES_ASKED):
                self._note_language(line)
            if self._is_matlab_or_julia:
                raise sideways.sideways_error(bracket)

    def _is_row_next(self) -> bool:
        not_comments = (line for line in self._lines.ahead() if line.text or line.is_blank)
        following = next(not_comments, None)
        return following is not None and bool(_OPENS_ROW.match(following.text))

    def _more(self) -> tuple[int, str] | None:
        """Give the grammar the next line of a statement."""
        line = next(self._lines, None)
        if line is None:
            return None
        if line.comment:
            self._comments += claims_in(line.comment, line.number, Voice.PROSE)
        text = self._joined(line)
        prompt = languages.SECOND_PROMPT.match(text)
        if prompt and text[prompt.end() :].strip(",") != "":
            text = text[prompt.end() :]
        return line.number, languages.WHERE_CLAUSE.sub("", text).rstrip()

    def _joined(self, line: Line) -> str:
        """Join a line to those that follow its backslash. GAP breaks even a word in this way."""
        parts = [line.text]
        while parts[-1].endswith("\\") and not parts[-1].endswith("\\\\"):
            following = next(self._lines, None)
            if following is None:
                break
            parts[-1] = parts[-1][:-1]
            parts.append(" " + following.text if following.raw[:1].isspace() else following.text)
        return "".join(parts)

    def _title(self, line: int, text: str) -> Words:
        self._is_matlab_or_julia |= sideways.shows_matlab_or_julia(text)
        claims = claims_in(text, line, Voice.TITLE)
        is_name = is_only_a_name(text)
        size = nearest(claims, Size)
        introduces = is_name or size or text.rstrip(" ,;\t").endswith((":", "="))
        if self._is_after_row and not introduces and not text.startswith("where "):
            raise LineError(line, f"{shown(text)} is not a row; if it is a remark, start it with #")
        if line_kinds.hides_row(text, claims):
            raise LineError(line, f"{shown(text)} is a title and a row; give each a line")
        if not is_name and not size:
            self._notes.skipped(line, text)
        if field := nearest(claims, Field):
            self._alphabet.is_gf4 = field.size == 4
        return Words(line, claims, parts_rows=True)

    def _record_heading(self, line: int, text: str) -> list[Claim]:
        """Recognize a code table's n,k,d by the row of bits that follows it."""
        cells = cells_of(text[:64])
        if len(cells) != 3 or not all(re.fullmatch("[0-9]{1,4}", cell) for cell in cells):
            return []
        n = int(cells[0])
        k = int(cells[1])
        if not k <= n or not n or (self._is_after_row and not self._is_in_records):
            return []
        following = self._lines.next_text()
        bits = re.sub(r'[\s,;|\[\]"]', "", following)
        width = 0 if bits.strip("01") else len(bits)
        # Over three bits with separators, 3,1,1 is a row like them.
        if width == n and (n != 3 or bits == following) and not self._is_in_records:
            return [Claim(Size(n, bits=k, height=k), line, text)]
        if width != 2 * n and not self._is_in_records:
            return []
        self._is_in_records = True
        return [Claim(Size(n, height=n - k), line, text), Claim(Bits("binary"), line, text)]

    def _heads_row_names(self, text: str) -> bool:
        """Recognize a header such as pandas writes, over a first column that names the rows."""
        first, *others = (cell.strip() for cell in re.split("[,;\t]", text.rstrip(" \t,;")))
        if not others or "" in others or first.lower() not in _ROW_NAME_COLUMNS:
            return False
        if not counts_columns(others) and not is_title(text):
            return False
        if "[" in text or line_kinds.hides_row(text, []):
            return False
        below = re.split("[,;\t]", self._lines.next_text().rstrip(" \t,;"))
        return len(below) == 1 + len(others) and below[0] != ""
