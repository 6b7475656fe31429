"""Steps that Ctrl-C must not cut in half, since the process may live on, as a notebook's does."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def ctrl_c_afterwards() -> Iterator[None]:
    """Hold Ctrl-C back until the block ends.

    A large library whose import is interrupted stays broken until the process ends. And while
    LLVM compiles, it calls back into Python, where a KeyboardInterrupt would be forgotten.
    The command line still stops at once, because a thread of its own sees the signal.
    """
    handler = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(handler):
        yield
        return
    arrivals = []
    signal.signal(signal.SIGINT, lambda *arrival: arrivals.append(arrival))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
        if arrivals:
            handler(*arrivals[0])
