"""From bytes to numbered lines: compression, encodings, line ends, quotes and comments."""

import codecs
import gzip
import io
import re
import zlib
from collections import Counter, deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO, NamedTuple

from dgcodes._base.errors import InputError

MAX_LINE = 4 << 20
MAX_ROWS = 4096
_NOTES_OF_A_KIND = 5

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_TYPOGRAPHY = str.maketrans(
    "\xa0\u2009\u202f\u3000\u2212\u2013\u2018\u2019\uff0c\uff1b",
    "    --'',;",
    '"\u201c\u201d\ufeff\u200b\x1a',
)
_SINGLE_QUOTED = re.compile(r"(?<!\w)'([^']*)'(?!\w)")
# A spreadsheet's error cell starts with # too, but it stands for lost data.
SPREADSHEET_ERROR = r"#(?:N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|ERROR!)"
_COMMENT = re.compile(rf"(?:^|(?<=[\s,;\]\\]))(?!{SPREADSHEET_ERROR})(?:#|%|//|/\*)")
_DECORATION = re.compile(r"```\w{0,12}|sep=.?|[\s,;]*")
_UNDECODED = re.compile("[\udc80-\udcff]")


class Line(NamedTuple):
    """`text` is without quotes and comment, and empty if nothing else is there."""

    number: int
    text: str
    comment: str

    @property
    def blank(self) -> bool:
        return not self.text and not self.comment


class _Rejoined(io.RawIOBase):
    """A stream with its first bytes put back, since a pipe cannot seek."""

    def __init__(self, head: bytes, rest: Any) -> None:
        self._head, self._read = head, getattr(rest, "read1", rest.read)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._head[: len(buffer)] or self._read(len(buffer))
        self._head = self._head[len(data) :]
        buffer[: len(data)] = data
        return len(data)


def _encoding_of(head: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if len(head) == 4 and b"\0" in head:
        return "utf-16-le" if b"\0" in head[1::2] else "utf-16-be"
    return None


def _decoded(stream: BinaryIO, encoding: str | None) -> Iterator[str]:
    source: Any = stream
    head = source.read(4)
    if head.startswith(b"\x1f\x8b"):
        source = gzip.GzipFile(fileobj=io.BufferedReader(_Rejoined(head, source)))
        head = source.read(4)
    if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError("this is a workbook or an archive; save the matrix as CSV")
    marked = _encoding_of(head)
    name = encoding if encoding and not head.startswith(codecs.BOM_UTF8) else marked or "utf-8"
    errors = "surrogateescape" if name == "utf-8" else "replace"
    text = io.TextIOWrapper(io.BufferedReader(_Rejoined(head, source)), name, errors)
    while line := text.readline(MAX_LINE + 1):
        if len(line) > MAX_LINE:
            raise InputError(f"this line is longer than the limit of {MAX_LINE:,} characters")
        if "\0" in line:
            raise InputError("this is not text; if it is, name its encoding with --encoding")
        if not line.isascii() and _UNDECODED.search(line):
            # The Greek code page is the one that has w as omega, and the others agree with it
            # on the only other character that a row can hold, the superscript two.
            line = line.encode("utf-8", "surrogateescape").decode("cp1253", "replace")
        yield line


class Source:
    """The lines of one input, with lookahead, and messages that say where."""

    def __init__(
        self, stream: BinaryIO, name: str, encoding: str | None, notify: Callable[[str], None]
    ) -> None:
        self.name, self._notify = name, notify
        self._raw, self._number = _decoded(stream, encoding), 0
        self._ahead: deque[Line] = deque()
        self._notes: Counter[str] = Counter()
        self._open_comment = 0

    def error(self, number: int, message: object) -> InputError:
        return InputError(f"{self.name}, line {number}: {message}")

    @contextmanager
    def at(self, number: int) -> Iterator[None]:
        """Add the file and line to errors raised in the block."""
        try:
            yield
        except InputError as error:
            raise self.error(number, error) from None

    def note(self, kind: str, number: int, message: str) -> None:
        """Tell the user of a choice that the reader made."""
        self._notes[kind] += 1
        if self._notes[kind] <= _NOTES_OF_A_KIND:
            last = " (later cases are not listed)" if self._notes[kind] == _NOTES_OF_A_KIND else ""
            self._notify(f"{self.name}, line {number}: {message}{last}")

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

    def _read(self) -> Line | None:
        self._number += 1
        try:
            raw = next(self._raw, None)
        except (EOFError, zlib.error, gzip.BadGzipFile):
            raise self.error(self._number, "the gzip data is cut short or damaged") from None
        except (InputError, UnicodeError) as error:
            raise self.error(self._number, error) from None
        if raw is None:
            if self._open_comment:
                raise self.error(self._open_comment, "this /* comment is never closed")
            return None
        raw = (
            raw.replace('"', "")
            if raw.isascii() and "\x1a" not in raw
            else raw.translate(_TYPOGRAPHY)
        )
        text, comment = self._split_comment(_SINGLE_QUOTED.sub(r"\1", raw) if "'" in raw else raw)
        text = text.rstrip().lstrip(" ")
        return Line(self._number, "" if _DECORATION.fullmatch(text) else text, comment.strip())

    def __iter__(self) -> "Source":
        return self

    def __next__(self) -> Line:
        if line := self._ahead.popleft() if self._ahead else self._read():
            return line
        raise StopIteration

    def preview(self) -> Iterator[Line]:
        """Yield the coming lines without using them up, as far as a bounded memory allows."""
        size = 0
        for index in range(MAX_ROWS):
            if index == len(self._ahead):
                if size > MAX_LINE or (line := self._read()) is None:
                    return
                self._ahead.append(line)
            size += len(self._ahead[index].text) + len(self._ahead[index].comment)
            yield self._ahead[index]

    def upcoming(self) -> str:
        """Return the text of the next line that has any."""
        return next((line.text for line in self.preview() if line.text), "")
