"""How a command ends, and its exit status. Only a proved no gives status 1.

Every end that we intend goes through `_leave` and `os._exit`, so reaching C's `exit` is a fault.
`kill`, a hang-up and a closed pipe end the process by their own signal, once it has tidied up.
"""

import atexit
import ctypes
import faulthandler
import gc
import os
import signal
import sys
import threading
from collections.abc import Callable, Container
from contextlib import suppress
from typing import NoReturn

from dgcodes._base import warmup
from dgcodes._base.errors import BusyError, InputError, OutOfReachError, TimeLimitError
from dgcodes._base.files import UNFINISHED
from dgcodes._cli import console

DONE = 0
NOT_EQUIVALENT = 1
BAD_INPUT = 2
TIME_LIMIT = 3
OWN_FAULT = 4
INTERRUPTED = 130

_FROM_BEST_TO_WORST = (DONE, NOT_EQUIVALENT, TIME_LIMIT, BAD_INPUT)
_LONGEST_CAUSE = 200  # characters; numba's errors run to pages
# Loading numba and a few kernels makes fewer than this, and so little garbage that a collection
# would waste 20 ms.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000

# What Ctrl-C prints on standard output: the best result so far, where a command has one.
last_words = ""
_leaving = threading.RLock()  # re-entrant, since Ctrl-C may strike the thread that holds it


def worst(one: int, other: int) -> int:
    """Return the status of a run with both outcomes."""
    return max(one, other, key=_FROM_BEST_TO_WORST.index)


def status_of(error: Exception) -> int:
    """Return the status of an error that is no fault of ours."""
    return TIME_LIMIT if isinstance(error, TimeLimitError) else BAD_INPUT


def run(command: Callable[[], int]) -> NoReturn:
    """Run a command, explain any error in a line, and end the process with the right status."""
    status = OWN_FAULT
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads cost CPU time and memory
    warmup.process_is_ours = True
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        if _wants_traceback():
            faulthandler.enable()  # for a crash inside a kernel or a library
        _disown_library_exits()
        _watch_for_signals()
        outcome = command()
        if sys.stdout:
            sys.stdout.flush()
        status = outcome or DONE
    except BaseException as error:
        status = _explain(error)
    finally:
        # SystemExit lets a profiler around us write its report. `_leave` then ends the process
        # before Python takes numba apart, which is slow, and before C's `exit` counts as a fault.
        # Python calls first the hook that was registered last.
        atexit.register(_flush_and_leave, status)
        sys.exit(status)


def _flush_and_leave(status: int) -> NoReturn:
    try:
        sys.stdout.flush()
    finally:
        _leave(status)


def _tidy_up() -> None:
    """Remove what is half done. Only the first thread to call this returns."""
    _leaving.acquire()  # never released, so a second thread waits here for the end
    for path in list(UNFINISHED):
        with suppress(OSError):
            path.unlink()
    with suppress(OSError, RuntimeError):
        console.clear_progress()


def _leave(status: int, text: str = "") -> NoReturn:
    """End now, from any thread, whatever the other threads are doing."""
    _tidy_up()
    with suppress(OSError):
        os.write(1, text.encode())
    os._exit(status)


def _stop(number: int, _frame: object = None) -> NoReturn:
    """Answer a signal, from any thread."""
    if number == signal.SIGINT:
        _leave(INTERRUPTED, last_words)
    _tidy_up()
    try:
        # Python lets only the main thread restore a signal's default action. To C, that is NULL.
        ctypes.CDLL(None).signal(number, None)
        signal.raise_signal(number)
    finally:
        os._exit(128 + number)  # as a shell would report it, if the signal did not end us


def _watch_for_signals() -> None:
    """Python runs no handler while a kernel does, so a thread waits for the signals too.

    That thread can run because kernels release Python's lock.
    """
    signal.signal(signal.SIGINT, _stop)
    if os.name != "posix":
        return
    stopping = {signal.SIGINT, signal.SIGPIPE, signal.SIGTERM}
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # nohup ignores it
        stopping.add(signal.SIGHUP)
    for number in stopping:
        signal.signal(number, _stop)
    read_end, write_end = os.pipe()
    os.set_blocking(write_end, False)
    signal.set_wakeup_fd(write_end)  # the number of each signal is written there at once
    threading.Thread(target=_wait_for_a_signal, args=[read_end, stopping], daemon=True).start()


def _wait_for_a_signal(read_end: int, stopping: Container[int]) -> None:
    while True:
        (number,) = os.read(read_end, 1)
        if number in stopping:
            _stop(number)


def _disown_library_exits() -> None:
    """OpenBLAS and nauty call exit(1) when memory runs out. Turn any such exit into a fault."""
    with suppress(OSError, AttributeError, TypeError):  # not every system's C library has these
        libc = ctypes.CDLL(None)
        call_at_exit = libc["__cxa_atexit"]
        # `exit` will call this function with this argument, which is _exit(OWN_FAULT).
        call_at_exit(libc["_exit"], ctypes.c_void_p(OWN_FAULT), None)


def _explain(error: BaseException) -> int:
    """Tell the user what went wrong, and return the exit status."""
    # The parser's errors come from click or from typer's own copy of it, by version.
    is_usage_error = hasattr(error, "format_message")
    if is_usage_error:
        with suppress(OSError):
            error.show()  # type: ignore[attr-defined]
        return BAD_INPUT
    if isinstance(error, InputError | OutOfReachError | BusyError):
        console.note(f"error: {error}")
        return status_of(error)
    if isinstance(error, OSError) and error.errno:
        place = f"{error.filename}: " if error.filename else ""
        console.note(f"error: {place}{error.strerror}")
        return BAD_INPUT
    if isinstance(error, MemoryError):
        console.note("error: this needs more memory than there is")
        return BAD_INPUT
    _explain_fault(error)
    return OWN_FAULT


def _wants_traceback() -> bool:
    return os.environ.get("DGCODES_TRACEBACK", "") not in ("", "0")


def _explain_fault(error: BaseException) -> None:
    one_line = " ".join(str(error).split())
    message = f"error: a fault in dgcodes ({type(error).__name__}: {one_line[:_LONGEST_CAUSE]})"
    if _wants_traceback():
        import traceback

        console.note("".join(traceback.format_exception(error)) + message)
    else:
        console.note(f"{message}; run it again with DGCODES_TRACEBACK=1 to see where")
