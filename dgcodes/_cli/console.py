"""Results on standard output; messages and progress on standard error."""

import errno
import json
import shutil
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any

from dgcodes._base.budget import PauseNotice
from dgcodes._base.files import atomic_by_suffix

_QUIET_SECONDS = 0.5  # a quick command shows no progress at all
_SECONDS_BETWEEN_UPDATES = 0.1
_ERASE_TO_END_OF_LINE = "\x1b[K"


class _ProgressLine:
    """One line of a terminal, which is kept up to date. A pipe or a file gets nothing."""

    def __init__(self) -> None:
        self._next_update = time.monotonic() + _QUIET_SECONDS
        self._is_showing = False

    def show(self, message: str) -> None:
        now = time.monotonic()
        if now < self._next_update and not isinstance(message, PauseNotice):
            return
        self._next_update = now + _SECONDS_BETWEEN_UPDATES
        if sys.stderr and sys.stderr.isatty():
            width = shutil.get_terminal_size().columns - 1
            self._overwrite(message[:width])
            self._is_showing = True

    def clear(self) -> None:
        if self._is_showing:
            self._overwrite("")
            self._is_showing = False

    @staticmethod
    def _overwrite(text: str) -> None:
        print(f"\r{text}{_ERASE_TO_END_OF_LINE}", end="", file=sys.stderr, flush=True)


_PROGRESS_LINE = _ProgressLine()
progress = _PROGRESS_LINE.show
clear_progress = _PROGRESS_LINE.clear


def _harmless(character: str) -> str:
    """Spell out a control character, which a terminal would obey."""
    if character.isprintable() or character == "\n":
        return character
    return character.encode("unicode_escape").decode("ascii")


def note(message: str) -> None:
    """Tell the user something. The message may quote a file or its name, whatever they hold."""
    clear_progress()
    shown = "".join(map(_harmless, message))
    if sys.stderr:
        with suppress(OSError):
            print(shown, file=sys.stderr, flush=True)


def say(text: str, end: str = "\n") -> None:
    """Print a result at once, so that an interruption loses none."""
    clear_progress()
    if not sys.stdout:
        raise OSError(errno.EBADF, "it is closed", "standard output")
    try:
        print(text + end, end="", flush=True)  # one write, so that no line is left half done
    except OSError as error:
        raise OSError(error.errno, error.strerror, "standard output") from None


def say_json(fields: Mapping[str, Any]) -> None:
    say(json.dumps(fields))


@contextmanager
def output(path: str | None) -> Iterator[Callable[[str], object]]:
    """Write to standard output, or to a file that changes only if the block succeeds."""
    if path is None or path == "-":
        yield lambda text: say(text, end="")
        return
    with atomic_by_suffix(path) as stream:
        yield lambda text: stream.write(text.encode())
