"""Rows as text, with titles, headings, and the statements of a script between them."""

import re
from collections.abc import Iterator

from dgcodes._algebra.notation import shown
from dgcodes._base.errors import InputError
from dgcodes._formats.blocks import Event, Gap
from dgcodes._formats.fields import Alphabet, declared_field
from dgcodes._formats.headings import heading
from dgcodes._formats.layouts.one_line import is_graph
from dgcodes._formats.lines import SEPARATOR, Line, LineError, Lines
from dgcodes._formats.literals import PROMPT, continued, gather
from dgcodes._formats.matrices import records
from dgcodes._formats.meanings import Matrix
from dgcodes._formats.records import Item, Options
from dgcodes._formats.rows import MAX_ROW_TEXT, Row, is_row, parse_rows
from dgcodes._formats.scripts import Script
from dgcodes._formats.titles import counts_columns, is_title, role_of, skip_title, tokens

_RULE = re.compile(r"(?=.*[-=]{3})[-=+|: ]*")
_ELEMENT = re.compile(r"[a-z] ?= ?Z\([^()]*\)")  # as above a matrix that GAP displays
_STATEMENT = re.compile(
    r":=|[\[\]]|(?i:matrix|array)\(|^(?:import|from|print|quit|load)\b"
    rf"|= ?(?:galois\.)?(?:GF|FiniteField|Zmod|Integer\w+)\(|^{_ELEMENT.pattern}$"
    r"|^[\w.]{3,40}\(.*\);*$|^\w{1,20} ?= ?[\w.]{3,40}\("
)
_LOGICALS = re.compile(r"(?:[xz] )?logicals?(?: [xz]_?\d*)?(?: operators?| ops)?|destabili[sz]ers?")
_ROW_LABELS = ("", "id", "index", "row", "no", "name", "generator")


def _names_a_block(text: str) -> bool:
    """Recognize a title that is too short to be words, such as Hx or X:."""
    is_label = role_of(text) and len(tokens(text)) < 3 and text[-1] in ":="
    return bool(is_label or re.fullmatch("(?i)[hl]_?[xz]", text))


def _comment_words(line: Line) -> str:
    return " ".join(line.comment[:80].lower().strip("#%/-=: ").split())


class _Text:
    def __init__(self, lines: Lines) -> None:
        self._lines, self._alphabet = lines, Alphabet()
        self._script = Script(lines, self._alphabet)
        self._after_row = self._in_records = self._labelled = self._in_script = False
        self._head = Matrix(0)

    def events(self) -> Iterator[Event]:
        yield self._head
        for line in self._lines:
            try:
                with self._lines.at(line.number):
                    for event in self._line(line):
                        self._after_row = isinstance(event, Row)
                        self._head = event if isinstance(event, Matrix) else self._head
                        if self._after_row:
                            self._head.size = self._head.size or self._alphabet.size
                        yield event
            except LineError as error:
                whole = (self._in_script and line.text[:1] != "[") or line.text[:2] == "[["
                self._script.spoil()
                yield from (Matrix(0), error, Matrix(0)) if whole else (error,)
        yield from self._script.flush()

    def _line(self, line: Line) -> Iterator[Event]:
        lines, may_continue = self._lines, " " in line.text or "(" in line.text
        text = PROMPT.sub("", continued(lines, line) if may_continue else line.text)
        lines.heed(line.number, line.comment)
        if not lines.format and (
            said := re.search(r"(?i:over|field:?) G?F\S+", line.comment[:500])
        ):
            declared_field(said[0])
        if not text:
            yield from [Gap(line.number)] if line.blank else self._comment(line)
            return
        if "\\begin{" in text or (is_graph(text) and not is_row(text) and not is_title(text)):
            raise lines.error(line.number, f"{shown(text)} is not a row", foreign=True)
        head = heading(line.number, text) or self._record_header(line)
        spoken = text != line.text and PROMPT.match(line.text)
        goes_on = self._in_script and text[-1] == ";" and text[0] != "-"
        is_statement = _STATEMENT.search(text) or spoken or goes_on
        may_be_row = text[0] != "[" and not _ELEMENT.fullmatch(text)
        self._in_script = bool(not head and is_statement and not (may_be_row and is_row(text)))
        if self._in_script:
            yield from self._script.read(gather(lines, line, text))
            return
        yield from self._script.flush()
        if head:
            self._alphabet.size = head.size or self._alphabet.size
            yield head
        elif _RULE.fullmatch(rule := text[:4096].rstrip(",; \t")) and len(text) <= 4096:
            yield Matrix(0) if rule == SEPARATOR else Gap(line.number)
        elif not self._after_row and self._has_label_column(text):
            lines.note("title", line.number, "skipped this header and the row labels under it")
            self._labelled = True
        elif not is_row(text) and (is_title(text) or _names_a_block(text)):
            yield self._title(line, text)
        else:
            if self._labelled:
                text = re.sub(r"^[^,;\t]*[,;\t]", "", text)
            rows = parse_rows(line.number, text.strip().removesuffix("\\\\"), self._alphabet)
            is_logical = line.comment and _LOGICALS.fullmatch(_comment_words(line))
            yield from (row._replace(label="logical") if is_logical else row for row in rows)

    def _comment(self, line: Line) -> Iterator[Event]:
        """A comment that only names a block counts as its title."""
        name = _comment_words(line)
        if _LOGICALS.fullmatch(name):
            yield Matrix(line.number, role="logical")
        elif self._head.role == "logical" and re.search("stabili|generator|check", name):
            yield Matrix(line.number)
        elif role_of(name) in ("x", "z") and not self._lines.format:
            is_binary = re.fullmatch(r"[01\s,\[\]]+", self._lines.upcoming())
            yield from [Matrix(line.number, role=role_of(name))] if is_binary else []

    def _title(self, line: Line, text: str) -> Event:
        role = role_of(text)
        introduces = role or text.endswith(":") or text.startswith("where ")
        if self._after_row and not introduces:
            raise InputError(f"{shown(text)} is not a row; if it is a remark, start it with #")
        if ":" in text and is_row(text.partition(":")[2]) and not re.search(r":\s?\d+$", text):
            raise InputError(f"{shown(text)} is a title and a row; give each a line")
        if text != "Generator matrix:" and not role:
            skip_title(self._lines, line)
        self._lines.heed(line.number, text)
        self._alphabet.size = declared_field(text) or self._alphabet.size
        if role or self._head.role:
            return Matrix(line.number, role=role)
        return Gap(line.number, titled=True)

    def _record_header(self, line: Line) -> Matrix | None:
        """Recognize a code table's n,k,d by the row of 2n bits that follows it."""
        cells = tokens(line.text[:64])
        if len(cells) != 3 or not all(re.fullmatch("[0-9]{1,4}", cell) for cell in cells):
            return None
        n, k = int(cells[0]), int(cells[1])
        if not self._in_records:
            following = re.sub(r"[\s,;|\[\]]", "", self._lines.upcoming()[: 16 * n])
            if following.strip("01") or len(following) != 2 * n or not n:
                return None
        self._in_records |= k <= n
        return Matrix(line.number, format="binary", n=n, height=n - k) if k <= n else None

    def _has_label_column(self, text: str) -> bool:
        """Recognize a header such as pandas writes, over a first column that numbers the rows."""
        cells = [cell.strip() for cell in re.split("[,;\t]", text[:MAX_ROW_TEXT].rstrip(" \t,;"))]
        if len(cells) < 2 or "" in cells[1:] or cells[0].lower() not in _ROW_LABELS:
            return False
        if not (counts_columns(cells[1:]) or is_title(text)):
            return False
        below = re.split("[,;\t]", self._lines.upcoming().rstrip(" \t,;"))
        return len(below) == len(cells) and below[0] != ""


def read(lines: Lines, options: Options) -> Iterator[Item]:
    return records(lines, _Text(lines).events(), options)
