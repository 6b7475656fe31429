r"""One grammar for the statements of every language: a tree of text, strings and brackets.

    pieces  = { text | string | bracket }
    bracket = [ name ] opener pieces closer

Text keeps all its separators. A line end within it is "\n", or `CONTINUED` where the line only
goes on: after a comma, an operator or `...`.
"""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from dgcodes._reading.limits import MAX_CHARACTERS, MAX_DEPTH, MAX_LINES
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError

CONTINUED = "\v"
COMMA = regex(",")


class Text(NamedTuple):
    line: int
    text: str


class Quoted(NamedTuple):
    """A string. Julia's may have a `name` before the quote."""

    line: int
    name: str
    text: str


class Bracket(NamedTuple):
    """A list, or with a `name` before it a call."""

    line: int
    name: str
    opener: str
    pieces: list["Piece"]


Piece = Text | Quoted | Bracket
# Gives the number and the text of one more line, or None at the end of the file.
MoreLines = Callable[[], tuple[int, str] | None]

_CLOSERS = {"(": ")", "[": "]", "{": "}", "<": ">", "⟨": "⟩"}
# Text runs up to the next bracket or quote, but a cell may have brackets of its own.
_TEXT = regex(
    r"""(?:
      [^()\[\]{}<>⟨⟩"']++
    | (?<=[IXYZ])\([\d\ ^,]{1,16}\)               # Z(4) and X(3)
    | (?:(?<=[_^])|(?<=\\bar)|(?<=\\overline))\{[^{}]{1,16}\}   # w^{2}, X_{3} and \bar{w}
    | (?<=\\)\[\w{1,16}\]                         # Mathematica's \[Omega]
    | (?<=[\w.])<\w{1,20}>                        # F<w> and F.<w>
    | (?<=[\w)\]}.])'                             # an apostrophe, or MATLAB's transpose
    | <-
    )++""",
    re.VERBOSE,
)
# Takes "np.array" and ".reshape"; leaves the 2 of "2(".
_NAME_AT_END = regex(r"(?<![\w.])(?:\.?[^\W\d][\w.]*)$")
_LONGEST_NAME = 80
_QUOTE = regex(r"\"\"\"|'''|\"|'")
_GOES_ON = (",", "=", "*", "!", "⊗", "\\otimes")


def parse_statement(line: int, text: str, more_lines: MoreLines) -> list[Piece]:
    """Parse a line, and as many more as it takes to close its brackets and strings.

    >>> parse_statement(1, "f([1 w])", lambda: None)[0].pieces
    [Bracket(line=1, name='', opener='[', pieces=[Text(line=1, text='1 w')])]
    """
    return _Parser(line, text, more_lines).statement()


def parse_content(string: Quoted) -> Bracket:
    """Parse the text of a string as if it stood in a bracket."""
    lines = enumerate(f"[{string.text}]".split("\n"), string.line)

    def more_lines() -> tuple[int, str] | None:
        return next(lines, None)

    line, text = next(lines)
    bracket, *others = parse_statement(line, text, more_lines)
    if others or more_lines() or not isinstance(bracket, Bracket):
        raise LineError(string.line, "this string closes a bracket that it never opened")
    return bracket


class _Parser:
    def __init__(self, line: int, text: str, more_lines: MoreLines) -> None:
        self._more_lines = more_lines
        self._first_line = line
        self._line = line
        self._text = text
        self._at = 0
        self._size = len(text)
        self._open = [Bracket(line, "", "", [])]  # the statement, and each bracket not yet closed
        self._unfinished: list[str] = []  # the parts of the text in hand
        self._unfinished_line = line

    def statement(self) -> list[Piece]:
        goes_on = False
        while True:
            while self._at < len(self._text):
                self._token()
            if self._text:
                goes_on = self._line_goes_on()
            # Outside all brackets, a comma at the end only follows one row of several.
            is_complete = not goes_on or self._text.endswith(",")
            if len(self._open) == 1 and is_complete:
                self._end_text()
                return self._open[0].pieces
            self._next_line(self._open[-1].line, "the bracket or statement here is never closed")
            is_continued = goes_on or self._text.startswith(",")
            self._unfinished.append(CONTINUED if is_continued else "\n")

    def _line_goes_on(self) -> bool:
        """Decide whether the line ends in an operator, or in MATLAB's dots, which are dropped.

        Dots alone on a line are kept, since NumPy prints them for rows that it left out.
        """
        if self._text.endswith("...") and self._text != "..." and self._unfinished:
            self._unfinished[-1] = self._unfinished[-1].removesuffix("...")
            return True
        return self._text.endswith(_GOES_ON)

    def _next_line(self, opened_at: int, if_none: str) -> None:
        following = self._more_lines()
        if following is None:
            raise LineError(opened_at, if_none)
        self._line, self._text = following
        self._at = 0
        self._size += len(self._text)
        if self._size > MAX_CHARACTERS or self._line - self._first_line > MAX_LINES:
            raise LineError(self._first_line, "this statement is longer than the limit")

    def _token(self) -> None:
        if run := _TEXT.match(self._text, self._at):
            self._unfinished.append(run[0])
            self._at = run.end()
            return
        if quote := _QUOTE.match(self._text, self._at):
            self._string(quote[0])
            return
        mark = self._text[self._at]
        self._at += 1
        if mark == _CLOSERS.get(self._open[-1].opener):
            self._end_text()
            self._open.pop()
        elif mark == ">" or (mark == "<" and self._text[self._at : self._at + 1] == "="):
            self._unfinished.append(mark)  # a comparison or an arrow
        elif mark in _CLOSERS:
            self._open_bracket(mark)
        else:
            raise LineError(self._line, f"this {mark} closes no bracket of its kind")

    def _open_bracket(self, opener: str) -> None:
        if len(self._open) > MAX_DEPTH:
            raise LineError(self._line, f"brackets nest deeper than the limit of {MAX_DEPTH}")
        bracket = Bracket(self._line, self._take_name(), opener, [])
        self._end_text()
        self._open[-1].pieces.append(bracket)
        self._open.append(bracket)

    def _string(self, quote: str) -> None:
        name = self._take_name()
        self._end_text()
        line = self._line
        self._at += len(quote)
        parts = []
        while (end := self._text.find(quote, self._at)) < 0:
            parts.append(self._text[self._at :])
            self._next_line(line, "the string here is never closed")
        parts.append(self._text[self._at : end])
        self._at = end + len(quote)
        self._unfinished_line = self._line
        self._open[-1].pieces.append(Quoted(line, name, "\n".join(parts)))

    def _take_name(self) -> str:
        """Remove from the text in hand the name that touches the bracket or the quote."""
        last = self._unfinished[-1] if self._unfinished else ""
        name = _NAME_AT_END.search(last[-_LONGEST_NAME:])
        if not name:
            return ""
        self._unfinished[-1] = last[: -len(name[0])]
        return name[0]

    def _end_text(self) -> None:
        if text := "".join(self._unfinished):
            self._open[-1].pieces.append(Text(self._unfinished_line, text))
        self._unfinished.clear()
        self._unfinished_line = self._line


def line_ends_in(text: str) -> int:
    return text.count("\n") + text.count(CONTINUED)


def line_ends_before(text: str) -> int:
    """Count the line ends before the first character that is no space."""
    leading_space = text[: len(text) - len(text.lstrip())]
    return line_ends_in(leading_space)


def without_space(pieces: list[Piece]) -> list[Piece]:
    return [each for each in pieces if not isinstance(each, Text) or each.text.strip()]


def split(pieces: list[Piece], separator: re.Pattern[str]) -> list[list[Piece]]:
    """Part pieces at a separator in their own text. Parts that are only space are dropped."""
    parts: list[list[Piece]] = [[]]
    for piece in pieces:
        if not isinstance(piece, Text):
            parts[-1].append(piece)
            continue
        line = piece.line
        for index, text in enumerate(separator.split(piece.text)):
            if index:
                parts.append([])
            parts[-1].append(Text(line + line_ends_before(text), text.lstrip()))
            line += line_ends_in(text)
    return [part for part in map(without_space, parts) if part]


def walk(pieces: list[Piece]) -> Iterator[Piece]:
    """Yield every piece of a tree, each bracket before its content."""
    for piece in pieces:
        yield piece
        if isinstance(piece, Bracket):
            yield from walk(piece.pieces)


def source(pieces: list[Piece], limit: int = 300) -> str:
    """Write the start of a tree back as text on one line."""
    text = ""
    for piece in pieces:
        if len(text) > limit:
            break
        if isinstance(piece, Text):
            text += piece.text[:limit]
        elif isinstance(piece, Quoted):
            text += f'{piece.name}"{piece.text[:limit]}"'
        else:
            inside = source(piece.pieces, limit)
            text += f"{piece.name}{piece.opener}{inside}{_CLOSERS[piece.opener]}"
    return " ".join(text.split())
