"""Results on standard output; messages and progress on standard error."""

import json
import os
import shutil
import signal
import sys
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from dgcodes._base.files import atomic_by_suffix

NOT_EQUIVALENT, BAD_INPUT, TIME_LIMIT = 1, 2, 3

_next_progress = time.monotonic() + 0.5
_showing_progress = False


def progress(message: str) -> None:
    """Keep one line of a terminal up to date. A pipe or a file gets nothing."""
    global _next_progress, _showing_progress
    if time.monotonic() > _next_progress:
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
        print(shown, file=sys.stderr, flush=True)


def say(text: str, end: str = "\n") -> None:
    """Print a result at once, so that an interruption loses none."""
    clear_progress()
    try:
        print(text + end, end="", flush=True)
    except OSError as error:
        # Python would try the buffered text again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise OSError(error.errno, error.strerror, "standard output") from None


def say_json(fields: Mapping[str, Any]) -> None:
    say(json.dumps(fields))


@contextmanager
def unwinding() -> Iterator[None]:
    """Let Ctrl-C raise inside the block, so that an unfinished file is removed."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        yield
    except KeyboardInterrupt:
        os._exit(130)
    finally:
        signal.signal(signal.SIGINT, previous)


def write(texts: Iterable[str], path: str | None) -> None:
    """Send texts to standard output, or to a file that changes only if all of them arrive."""
    if path in (None, "-"):
        for text in texts:
            say(text, end="")
        return
    with unwinding(), atomic_by_suffix(str(path)) as stream:
        for text in texts:
            stream.write(text.encode())
