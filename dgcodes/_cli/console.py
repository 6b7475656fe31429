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

_next_progress = time.monotonic() + 0.5
_showing_progress = False


def progress(message: str) -> None:
    """Keep one line of a terminal up to date. A pipe or a file gets nothing."""
    global _next_progress, _showing_progress
    if time.monotonic() > _next_progress or isinstance(message, PauseNotice):
        _next_progress = time.monotonic() + 0.1
        if sys.stderr and sys.stderr.isatty():
            width = shutil.get_terminal_size().columns - 1
            print(f"\r{message[:width]}\x1b[K", end="", file=sys.stderr, flush=True)
            _showing_progress = True


def clear_progress() -> None:
    global _showing_progress
    if _showing_progress:
        print("\r\x1b[K", end="", file=sys.stderr, flush=True)
        _showing_progress = False


def note(message: str) -> None:
    """Tell the user something. Control characters, as from a file's name, are made harmless."""
    clear_progress()
    shown = "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in message)
    if sys.stderr:
        with suppress(OSError):
            print(shown, file=sys.stderr, flush=True)


def say(text: str, end: str = "\n") -> None:
    """Print a result at once, so that an interruption loses none."""
    clear_progress()
    if not sys.stdout:
        raise OSError(errno.EBADF, "it is closed", "standard output")
    try:
        print(text + end, end="", flush=True)
    except OSError as error:
        raise OSError(error.errno, error.strerror, "standard output") from None


def say_json(fields: Mapping[str, Any]) -> None:
    say(json.dumps(fields))


@contextmanager
def output(path: str | None) -> Iterator[Callable[[str], object]]:
    """Write to standard output, or to a file that changes only if the block succeeds."""
    if path in (None, "-"):
        yield lambda text: say(text, end="")
        return
    with atomic_by_suffix(str(path)) as stream:
        yield lambda text: stream.write(text.encode())
