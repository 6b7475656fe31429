"""The tokenizer: numbered lines without quotes and comments, for several readers at once."""

import re
from collections import Counter, deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice, takewhile
from typing import Any, NamedTuple

from dgcodes._base.errors import InputError
from dgcodes._formats.decoding import MAX_LINE, arriving_lines, checked_text
from dgcodes._formats.fields import other_alphabet

MAX_ROWS = 4096
SEPARATOR = "---"
_MOST_HELD, _NOTES_OF_A_KIND = 1 << 18, 5

_TYPOGRAPHY = str.maketrans(
    "\xa0\u2009\u202f\u3000\f\v\u2212\u2013\u2018\u2019\uff0c\uff1b₀₁₂₃₄₅₆₇₈₉",
    "      --'',;0123456789",
    '"\u201c\u201d\ufeff\u200b\x1a',
)
_ORDINARY = re.compile(r"[!$&(-.0-~]*")
_SINGLE_QUOTED = re.compile(r"(?<!\w)'([^']*)'(?!\w)")
# A spreadsheet's error cell starts with # too, but it stands for lost data.
SPREADSHEET_ERROR = r"#(?:N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|ERROR!)"
_COMMENT = re.compile(rf"%|(?:^|(?<=[\s,;\])\\]))(?!{SPREADSHEET_ERROR})(?:#|//|/\*)")
_DECORATION = re.compile(r"```\w{0,12}|sep=.?|[{}]|[\s,;]*")


class Line(NamedTuple):
    """`text` is without quotes, comment and runs of spaces, and may be empty."""

    number: int
    text: str
    comment: str
    raw: str

    @property
    def blank(self) -> bool:
        return not self.text and not self.comment


class LineError(InputError):
    """A reading stops here. It is `foreign` if the line does not even resemble its layout."""

    line, foreign = 0, False


class Source:
    """One input. It holds on to its lines for as long as it has more than one reader."""

    def __init__(self, stream: Any, name: str, encoding: str | None) -> None:
        self.name, self.shared, self.first = name, True, 0
        self._arriving, self._number = arriving_lines(stream, encoding), 0
        self.waiting: deque[str] = deque()
        self.held: deque[Line] = deque()
        self._open_comment = self._size = 0

    def _split_comment(self, text: str) -> tuple[str, str]:
        kept, comment, at = [], "", 0
        while self._open_comment or (match := _COMMENT.search(text, at)):
            if not self._open_comment:
                assert match
                kept.append(text[at : match.start()])
                if match[0] != "/*":
                    return " ".join(kept), text[match.start() :]
                self._open_comment, at = self._number, match.end()
            comment, at = "/*", text.find("*/", at) + 2
            if at == 1:
                return " ".join(kept), comment
            self._open_comment = 0
        return " ".join([*kept, text[at:]]), comment

    def _tokenized(self, raw: str) -> Line:
        text, comment = raw, ""
        if self._open_comment or not _ORDINARY.fullmatch(raw):
            raw = checked_text(raw).removeprefix("\ufeff")
            text = _SINGLE_QUOTED.sub(r"\1", raw.translate(_TYPOGRAPHY))
            text, comment = self._split_comment(text)
            text = re.sub("  +", " ", text).rstrip().lstrip(" ")
        return Line(self._number, "" if _DECORATION.fullmatch(text) else text, comment.strip(), raw)

    def line(self, index: int) -> Line | None:
        """Return a line by its place from 0, or None at the end. A fault here ends all reading."""
        while index - self.first >= len(self.held):
            self._number += 1
            try:
                while not self.waiting and (lines := next(self._arriving, None)) is not None:
                    self.waiting.extend(lines)
                if not self.waiting:
                    self._number = self._open_comment or self._number - 1
                    if self._open_comment:
                        raise InputError("this /* comment is never closed")
                    return None
                self.held.append(self._tokenized(self.waiting.popleft()))
                self._size += len(self.held[-1].raw) * self.shared
                if self.shared and (len(self.held) > _MOST_HELD or self._size > 16 * MAX_LINE):
                    raise InputError("the format is still in doubt here; name it with --format")
            except InputError as error:
                raise FatalError(f"{self.name}, line {self._number}: {error}") from None
        return self.held[index - self.first]

    def drop_before(self, index: int) -> None:
        while self.first < index:
            self.held.popleft()
            self.first += 1

    def skip(self, count: int) -> None:
        """Pass over waiting lines that have been read in bulk."""
        self.waiting = deque(islice(self.waiting, count, None))
        self._number += count

    def run(self) -> list[str]:
        """Return the lines of one length that have arrived, if no earlier one is unread."""
        if self.shared or self.held or self._open_comment or not self.waiting:
            return []
        width = len(self.waiting[0])
        return list(takewhile(lambda line: len(line) == width, self.waiting))


class FatalError(InputError):
    """The input cannot be read past this point."""


class Lines:
    """One reader's place in a source. Its notes wait until it is the one that is chosen."""

    def __init__(self, source: Source, format: str | None) -> None:
        self.source, self.format, self._at = source, format, source.first
        self.number = 0
        self.doubt: LineError | None = None  # a remark that casts doubt on a matrix of digits
        self._notes: list[str] = []
        self._kinds: Counter[str] = Counter()
        self._notify: Callable[[str], None] = self._notes.append

    def choose(self, notify: Callable[[str], None]) -> None:
        self.source.shared, self._notify = False, notify
        for message in self._notes:
            notify(message)

    def __iter__(self) -> "Lines":
        return self

    def __next__(self) -> Line:
        if (line := self.source.line(self._at)) is None:
            raise StopIteration
        self._at, self.number = self._at + 1, line.number
        if not self.source.shared:
            self.source.drop_before(self._at)
        return line

    def upcoming(self) -> str:
        """Return the text of the next line that has any, without using it up."""
        ahead = takewhile(bool, map(self.source.line, range(self._at, self._at + 64)))
        return next((line.text for line in ahead if line and line.text), "")

    def error(self, number: int, message: object, *, foreign: bool = False) -> LineError:
        error = LineError(f"{self.source.name}, line {number}: {message}")
        error.line, error.foreign = number, foreign
        return error

    @contextmanager
    def at(self, number: int) -> Iterator[None]:
        """Add the file and line to errors raised in the block."""
        try:
            yield
        except (LineError, FatalError):
            raise
        except InputError as error:
            raise self.error(number, error) from None

    def heed(self, number: int, prose: str) -> None:
        if prose and not self.format and (cause := other_alphabet(prose)):
            self.doubt = self.error(number, f"{cause}; name a --format if it does not apply")

    def note(self, kind: str, number: int, message: str) -> None:
        """Tell the user of something left out, or of a stated preference that was applied."""
        self._kinds[kind] += 1
        if self._kinds[kind] <= _NOTES_OF_A_KIND:
            last = " (later cases are not listed)" if self._kinds[kind] == _NOTES_OF_A_KIND else ""
            self._notify(f"{self.source.name}, line {number}: {message}{last}")
