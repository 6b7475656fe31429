"""What a long computation may spend, and where it reports its progress."""

import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from dataclasses import dataclass
from math import inf, log2
from typing import TypeVar

from dgcodes._base.errors import OutOfReachError, TimeLimitError

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")


def available_cores() -> int:
    """Return the number of cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@dataclass(frozen=True)
class Budget:
    """The limits in force."""

    deadline: float = inf
    words: float = inf
    threads: int | None = None
    progress: Callable[[str], None] | None = None

    def check(self) -> None:
        """Stop if the time is up."""
        if time.monotonic() > self.deadline:
            raise TimeLimitError("the time limit passed")

    def afford(self, words: int) -> None:
        """Refuse a step that would enumerate too many words."""
        if words > self.words:
            raise OutOfReachError(f"it needs the work of listing 2^{log2(words):.0f} words")

    def report(self, message: str) -> None:
        """Say how far the work has come, and stop if the time is up."""
        if self.progress:
            self.progress(message)
        self.check()

    def map(
        self, function: Callable[[_Task], _Result], tasks: Iterable[_Task], parallel: bool = True
    ) -> Iterator[_Result]:
        """Yield the results in order. Only a few tasks are ever waiting, so stopping is quick."""
        threads = (self.threads or available_cores()) if parallel else 1
        if threads == 1:
            yield from map(function, tasks)
            return
        pending: deque[Future[_Result]] = deque()
        pool = ThreadPoolExecutor(threads)
        try:
            for task in tasks:
                pending.append(pool.submit(copy_context().run, function, task))
                if len(pending) > 8 * threads:
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
        finally:
            pool.shutdown(wait=False, cancel_futures=True)

    @contextmanager
    def alarm(self) -> Iterator[None]:
        """Enforce the deadline inside a library call that looks at nothing but signals."""
        self.check()
        if (
            self.deadline == inf
            or threading.current_thread() is not threading.main_thread()
            or not hasattr(signal, "setitimer")
            or signal.getitimer(signal.ITIMER_REAL)[0]
        ):
            yield
            return
        previous = signal.signal(signal.SIGALRM, lambda *_: self.check())
        signal.setitimer(signal.ITIMER_REAL, 0.2, 0.2)
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
            signal.signal(signal.SIGALRM, previous)


_CURRENT: ContextVar[Budget | None] = ContextVar("budget", default=None)


def current_budget() -> Budget:
    """Return the limits of the innermost `limits` block."""
    return _CURRENT.get() or Budget()


@contextmanager
def limits(
    *,
    seconds: float | None = None,
    words: int | None = None,
    threads: int | None = None,
    progress: Callable[[str], None] | None = None,
) -> Iterator[None]:
    """Bound the computations in a `with` block. Limits that are not given stay as they were.

    After `seconds` they raise `TimeLimitError`, and a step that would enumerate more than
    `words` codewords raises `OutOfReachError` before it starts. `threads` defaults to every
    core. `progress` is called with a line of text now and then.

    >>> from dgcodes import Code
    >>> with limits(words=2**20):
    ...     Code.quadratic_residue(29).weight_distribution()
    Traceback (most recent call last):
    dgcodes._base.errors.OutOfReachError: it needs the work of listing 2^26 words
    """
    if seconds is not None and not seconds >= 0:
        raise ValueError(f"seconds must be 0 or more, not {seconds}")
    if threads is not None and threads < 1:
        raise ValueError(f"threads must be 1 or more, not {threads}")
    outer = current_budget()
    token = _CURRENT.set(
        Budget(
            min(outer.deadline, inf if seconds is None else time.monotonic() + seconds),
            outer.words if words is None else words,
            threads or outer.threads,
            progress or outer.progress,
        )
    )
    try:
        yield
    finally:
        _CURRENT.reset(token)
