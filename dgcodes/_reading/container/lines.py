"""Numbered lines, each parted into its text and its comment, with a view of those ahead."""

import re
from collections import deque
from collections.abc import Iterator
from itertools import count, groupby, islice
from typing import NamedTuple

from dgcodes._base.errors import InputError
from dgcodes._reading.container.decoding import checked_text
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import FatalError

# Looking ahead holds lines in memory, so it stops after this many.
_FURTHEST_AHEAD = 4096

# What word processors put in place of ASCII, and marks that take no room.
_TYPOGRAPHY = str.maketrans(
    "\xa0\u2009\u202f\u3000\f\v\u2212\u2013\u2018\u2019\u201c\u201d\uff0c\uff1b₀₁₂₃₄₅₆₇₈₉",
    "      --''\"\",;0123456789",
    "\ufeff\u200b\x1a",
)
# Most lines have no character that could start a comment or need translating.
_ORDINARY = regex(r"[\t !$&(-)+-.0-~]*")
# Lines that only frame the data: Markdown's fences, Excel's hint and a row of empty cells.
_FRAME = regex(r'(?:```|~~~) ?[\w+-]{0,12}|sep=.?|(?:[\s,;]|"")*')

# A spreadsheet's error cell starts with # too, but it stands for lost data.
SPREADSHEET_ERROR = r"\#(?:N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|ERROR!)"
LONG_QUOTES = ('"""', "'''")
_BLOCK_COMMENTS = {"/*": "*/", "(*": "*)", "#=": "=#", "%{": "%}"}
_BLOCK_COMMENTS |= {quote: quote for quote in LONG_QUOTES}
# Takes "G" and "H = G" at the start of a line; leaves the row of "g1 = XZ".
_VARIABLE_ALONE = r"^\s*+(?:\w++\ ?=\ ?)?(?![IXYZ_ixyzwW\d]+\b)[A-Za-z]\w*+"
# Takes the % of "1 w % a row"; leaves the operators of "G % 2" and 'print("%d")'.
_COMMENT = regex(
    rf"""
      (?P<block> /\* | \(\* | ^\s*(?:\#=(?![=\#]) | %\{{\s*$ | \"\"\" | ''') )
    | (?P<line> ^\s*"(?=\#|%|//)(?!{SPREADSHEET_ERROR}) )      # as a spreadsheet quotes it
    | "[^"]*" | (?<![\w\])}}])'[^']*'(?!\w)                    # strings hide comment marks
    | \\%                                                      # LaTeX's percent sign
    | (?<=[\w)\]}}])\ ?(?:%|//)(?:=\ ?\w|\ ?(?:\d+|[a-z])(?=\s*(?:$|[\#).,;])))  # Python's
    | (?:(?<=\}}) | {_VARIABLE_ALONE})                           # Mathematica's
      \ ?//\ ?(?!MatrixForm\W*$|TableForm\W*$)[A-Z]\w*(?=\s*(?:$|[;\[&/]))
    | (?P<rest> % | (?:^|(?<=[\s,;\])}}\\"']))(?!{SPREADSHEET_ERROR})(?:\#|//) )
    """,
    re.VERBOSE,
)
# Takes "G =", "rows:" and the start of the file; leaves "def f():".
_AWAITS_VALUE = regex(r"|(?!def |class ).*[:=]")
_SIZES = regex(r"[1-9]\d*[\s,;]+[1-9]\d*[,;]*")
# Takes "[w, 1, 0]" and "+XZ_"; leaves "Steane" and "---".
_ONLY_SYMBOLS = regex(r"(?=.*\w)[\W\dwWωa²IXYZixyz_]+")
_MAY_HAVE_COMMENT = regex(r"""[%#/]|\(\*|\"\"\"|'''""")


class Line(NamedTuple):
    """`text` has no comment and no space around it, and may be empty. `raw` is the whole line."""

    number: int
    text: str
    comment: str
    raw: str

    @property
    def is_blank(self) -> bool:
        return not self.text and not self.comment


class Lines:
    """An iterator over the lines of one input. It waits for a line only when one is asked for."""

    def __init__(self, arriving: Iterator[list[str]]) -> None:
        self._arriving = arriving
        self._arrived: deque[str] = deque()
        self._ahead: deque[Line] = deque()  # parted already, but not yet given out
        self._number = 0  # of the last line that left `_arrived`
        self._comment_end = ""  # the mark that closes the block comment in hand
        self._comment_line = 0
        self._is_in_string = False  # a long one that is a value, and so no docstring
        self._last_text = ""  # of the last line that had any

    def __iter__(self) -> "Lines":
        return self

    def __next__(self) -> Line:
        line = self._ahead.popleft() if self._ahead else self._read()
        if line is None:
            raise StopIteration
        return line

    def ahead(self) -> Iterator[Line]:
        """Yield the coming lines without using them up."""
        for index in range(_FURTHEST_AHEAD):
            if index == len(self._ahead):
                line = self._read()
                if line is None:
                    return
                self._ahead.append(line)
            yield self._ahead[index]

    def texts_ahead(self) -> Iterator[str]:
        return (line.text for line in self.ahead() if line.text)

    def next_text(self) -> str:
        """Return the text of the next line that has any, without using it up."""
        return next(self.texts_ahead(), "")

    def next_in_paragraph(self) -> str:
        """As `next_text`, but return nothing if a blank line comes first."""
        not_comments = (line for line in self.ahead() if line.text or line.is_blank)
        following = next(not_comments, None)
        return following.text if following else ""

    def raw(self) -> Iterator[tuple[int, str]]:
        """Use up the remaining lines as they stand, with their numbers."""
        while self._ahead:
            line = self._ahead.popleft()
            yield line.number, line.raw
        while self._wait():
            arrived = self._arrived
            self._arrived = deque()
            first = self._number + 1
            self._number += len(arrived)
            yield from zip(count(first), arrived)

    def equally_long(self) -> list[str]:
        """Return the next lines as far as they have arrived and are equally long."""
        if self._ahead or self._comment_end or not self._arrived:
            return []
        _, lines = next(groupby(self._arrived, len))
        return list(lines)

    def skip(self, lines: list[str]) -> None:
        """Use up lines that have been read in bulk."""
        self._arrived = deque(islice(self._arrived, len(lines), None))
        self._number += len(lines)

    def _wait(self) -> bool:
        """Wait until a line has arrived. Return False at the end of the input."""
        if not self._arrived:
            try:
                self._arrived.extend(next(self._arriving, ()))
            except InputError as error:
                raise FatalError(self._number + 1, str(error)) from None
        return bool(self._arrived)

    def _read(self) -> Line | None:
        if not self._arrived and not self._wait():
            if self._comment_end:
                raise FatalError(self._comment_line, "this comment is never closed")
            return None
        self._number += 1
        raw = self._arrived.popleft()
        text = raw
        comment = ""
        if self._comment_end or not _ORDINARY.fullmatch(raw):
            try:
                raw = checked_text(raw).removeprefix("\ufeff")
            except InputError as error:
                raise FatalError(self._number, str(error)) from None
            text, comment = self._part(raw.translate(_TYPOGRAPHY))
        text = text.strip()
        if _FRAME.fullmatch(text):
            text = ""
        self._last_text = text or self._last_text
        return Line(self._number, text, comment, raw)

    def _part(self, line: str) -> tuple[str, str]:
        """Part a line into its text and its comments. A block comment may go on past its end."""
        if not self._comment_end and not _MAY_HAVE_COMMENT.search(line):
            return line, ""
        texts = []
        comments = []
        at = 0
        while True:
            if self._comment_end:
                end = line.find(self._comment_end, at)
                if end < 0:
                    comments.append("# " + line[at:].strip())
                    break
                comments.append("# " + line[at:end].strip())
                at = end + len(self._comment_end)
                self._comment_end = ""
                continue
            mark = self._next_comment(line, at)
            if mark is None:
                texts.append(line[at:])
                break
            texts.append(line[at : mark.start()])
            if mark.lastgroup != "block":
                comments.append(line[mark.start() :].strip().replace('"', ""))
                break
            self._comment_end = _BLOCK_COMMENTS[mark[0].strip()]
            self._comment_line = self._number
            at = mark.end()
        text = " ".join(texts)
        if sum(map(text.count, LONG_QUOTES)) % 2:
            self._is_in_string = not self._is_in_string
        return text, " ".join(comments)

    def _next_comment(self, line: str, at: int) -> re.Match[str] | None:
        """Find the mark that starts a comment. The other matches of the pattern only hide marks."""
        marks = (match for match in _COMMENT.finditer(line, at) if match.lastgroup)
        mark = next(marks, None)
        if mark and mark[0].strip() in LONG_QUOTES and not self._opens_docstring(line):
            return None
        return mark

    def _opens_docstring(self, line: str) -> bool:
        """Decide whether three quotes at the start of a line open a docstring.

        They do not if they close a string. Nor do they if they stand alone between a line such as
        `G =` and a row, or under sizes such as `3 7`, for then the string is the matrix.
        """
        if self._is_in_string:
            return False
        if line.strip() not in LONG_QUOTES:
            return True
        if _SIZES.fullmatch(self._last_text):
            return False
        if not _AWAITS_VALUE.fullmatch(self._last_text):
            return True
        return not (self._wait() and _ONLY_SYMBOLS.fullmatch(self._arrived[0]))


def opens_bracket(text: str) -> bool:
    """Decide whether a line opens more brackets than it closes."""
    return sum(map(text.count, "([{")) > sum(map(text.count, ")]}"))


def cells_of(text: str) -> list[str]:
    """Split a line at every kind of separator, where it does not matter which stood where."""
    return re.findall(r"""[^\s,;|"]+""", text)
