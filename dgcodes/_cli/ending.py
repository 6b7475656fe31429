"""Every way in which a command ends, and its exit status. Only a proved no gives status 1."""

import ctypes
import gc
import os
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import NoReturn

from dgcodes._base.errors import BusyError, InputError, OutOfReachError, TimeLimitError
from dgcodes._base.files import UNFINISHED
from dgcodes._cli import console

NOT_EQUIVALENT, BAD_INPUT, TIME_LIMIT, OWN_FAULT, INTERRUPTED = 1, 2, 3, 4, 130

# What Ctrl-C prints on standard output: the best result so far, where a command has one.
last_words = ""
_leaving = threading.RLock()


def worst(one: int, other: int) -> int:
    """Return the status of a run with both outcomes."""
    return max(one, other, key=(0, NOT_EQUIVALENT, TIME_LIMIT, BAD_INPUT).index)


def status_of(error: Exception) -> int:
    return TIME_LIMIT if isinstance(error, TimeLimitError) else BAD_INPUT


def _leave(status: int, text: str = "") -> NoReturn:
    """End now, from any thread, whatever the other threads are doing."""
    with _leaving:
        for path in list(UNFINISHED):
            with suppress(OSError):
                path.unlink()
        with suppress(OSError, RuntimeError):
            console.clear_progress()
            os.write(1, text.encode())
        os._exit(status)


def _interrupted(*_: object) -> NoReturn:
    _leave(INTERRUPTED, last_words)


def _watch_for_ctrl_c() -> None:
    """Python runs no handler while a kernel does, so a thread waits for the signal too."""

    def watch() -> None:
        while os.read(woken, 1)[0] != signal.SIGINT:
            pass
        _interrupted()

    signal.signal(signal.SIGINT, _interrupted)
    if os.name == "posix":
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # `| head` ends quietly
        woken, waker = os.pipe()
        os.set_blocking(waker, False)
        signal.set_wakeup_fd(waker)
        threading.Thread(target=watch, daemon=True).start()


def _disown_library_exits() -> None:
    """OpenBLAS and nauty call exit(1) when memory runs out. Turn any such exit into a fault."""
    with suppress(OSError, AttributeError, TypeError):
        libc = ctypes.CDLL(None)
        libc["__cxa_atexit"](libc["_exit"], ctypes.c_void_p(OWN_FAULT), None)


def _explain(error: BaseException) -> int:
    if hasattr(error, "format_message"):  # the parser's own account of bad usage
        with suppress(OSError):
            error.show()  # type: ignore[attr-defined]
        return BAD_INPUT
    if isinstance(error, InputError | OutOfReachError | BusyError):
        console.note(f"error: {error}")
    elif isinstance(error, OSError) and error.errno:
        console.note(f"error: {f'{error.filename}: ' if error.filename else ''}{error.strerror}")
    elif isinstance(error, MemoryError):
        console.note("error: this needs more memory than there is")
    else:
        cause = f"{type(error).__name__}: {' '.join(str(error).split())[:200]}"
        console.note(
            f"error: a fault in dgcodes ({cause}); please report it to the project's issue "
            "tracker, with the command, its input and `dgcodes --version`"
        )
        return OWN_FAULT
    return status_of(error)


def run(command: Callable[[], int]) -> NoReturn:
    status = OWN_FAULT
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads cost CPU time and memory
    gc.set_threshold(100_000)  # importing numba makes many objects and little garbage
    try:
        _disown_library_exits()
        _watch_for_ctrl_c()
        answer = command()
        if sys.stdout:
            sys.stdout.flush()
        status = answer or 0
    except BaseException as error:
        status = _explain(error)
    finally:
        _leave(status)
