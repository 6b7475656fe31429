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
from dataclasses import dataclass, replace
from functools import wraps
from math import inf, log2
from typing import ParamSpec, TypeVar

from dgcodes._base.errors import TimeLimitError, WordLimitError

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")
_Arguments = ParamSpec("_Arguments")

# Enough waiting tasks to keep each thread busy, and few enough that stopping is quick.
_TASKS_PER_THREAD = 8
_SECONDS_BETWEEN_ALARMS = 0.2


def available_cores() -> int:
    """Return the number of cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class PauseNotice(str):
    """A line of progress that no other will follow for a while, so a display must not skip it."""


@dataclass(frozen=True)
class Budget:
    """The limits in force."""

    deadline: float = inf  # on the clock of `time.monotonic`
    words: float = inf  # the most words that one step may list
    threads: int | None = None  # None means every core
    progress: Callable[[str], None] | None = None

    def check(self) -> None:
        """Stop if the time is up."""
        if time.monotonic() > self.deadline:
            raise TimeLimitError("the time limit passed")

    def afford(self, words: int) -> None:
        """Refuse a step that would list too many words."""
        if words > self.words:
            raise WordLimitError(f"it needs the work of listing 2^{log2(words):.0f} words")

    def report(self, message: str) -> None:
        """Say how far the work has come, and stop if the time is up."""
        if self.progress:
            self.progress(message)
        self.check()

    def together_with(self, other: "Budget") -> "Budget":
        """Return the budget that keeps to the limits of both. Progress goes to this one first."""
        if other is self or other is _UNLIMITED:
            return self
        thread_limits = [each.threads for each in (self, other) if each.threads]
        return Budget(
            deadline=min(self.deadline, other.deadline),
            words=min(self.words, other.words),
            threads=min(thread_limits, default=None),
            progress=self.progress or other.progress,
        )

    def map(
        self, function: Callable[[_Task], _Result], tasks: Iterable[_Task], parallel: bool = True
    ) -> Iterator[_Result]:
        """Yield the results in the order of the tasks, which threads share if `parallel`.

        Each task checks the deadline for itself. If the consumer stops early, the tasks that
        have begun still finish, so they must write to nothing that is used again.
        """
        threads = self.threads or available_cores()
        if threads == 1 or not parallel:
            for task in tasks:
                yield function(task)
            return
        pending: deque[Future[_Result]] = deque()
        pool = ThreadPoolExecutor(threads)
        try:
            for task in tasks:
                context = copy_context()  # carries `current_budget()` into the thread
                pending.append(pool.submit(context.run, function, task))
                if len(pending) > _TASKS_PER_THREAD * threads:
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
        finally:
            pool.shutdown(wait=False, cancel_futures=True)

    @contextmanager
    def alarm(self) -> Iterator[None]:
        """Enforce the deadline inside a call, such as BLISS, that looks at nothing but signals.

        Where no alarm can be set, the deadline is checked only before the call.
        """
        self.check()
        if self.deadline == inf or not _alarm_is_free():
            yield
            return
        previous_handler = signal.signal(signal.SIGALRM, lambda *_: self.check())
        signal.setitimer(signal.ITIMER_REAL, _SECONDS_BETWEEN_ALARMS, _SECONDS_BETWEEN_ALARMS)
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
            signal.signal(signal.SIGALRM, previous_handler)


def _alarm_is_free() -> bool:
    """Only the main thread gets signals, and a timer of the user's own is left alone."""
    if threading.current_thread() is not threading.main_thread():
        return False
    if not hasattr(signal, "setitimer"):
        return False
    seconds_left, _ = signal.getitimer(signal.ITIMER_REAL)
    return seconds_left == 0


_UNLIMITED = Budget()
_CURRENT: ContextVar[Budget] = ContextVar("budget", default=_UNLIMITED)


def current_budget() -> Budget:
    """Return the limits of the innermost `limits` block."""
    return _CURRENT.get()


@contextmanager
def limits(
    *,
    seconds: float | None = None,
    words: int | None = None,
    threads: int | None = None,
    progress: Callable[[str], None] | None = None,
) -> Iterator[None]:
    """Bound the computations in a `with` block. Limits that are not given stay as they were.

    After `seconds` they raise `TimeLimitError`, and a step that would list more than `words`
    codewords raises `OutOfReachError` before it starts. Steps of up to 2^12 words, and
    `codewords()`, may pass whatever `words` is. `threads` defaults to every core.
    `progress` is called with a line of text now and then. An inner block can bring the deadline
    only nearer, and replaces any other limit that it gives.

    The limits cover the distances, weights, words, groups, keys, maps and searches that this
    thread asks for. A generator that is made in the block keeps them after it. They do not
    cover reading, writing, linear algebra or the compiling of a kernel, and a thread that you
    start has them only if you hand it `contextvars.copy_context()`.

    >>> from dgcodes import Code, OutOfReachError
    >>> try:
    ...     with limits(words=2**20):
    ...         Code.quadratic_residue(29).weight_distribution()
    ... except OutOfReachError as error:
    ...     print(error)
    it needs the work of listing 2^25 words
    """
    budget = current_budget()
    if seconds is not None:
        if not seconds >= 0:  # also refuses NaN
            raise ValueError(f"seconds must be 0 or more, not {seconds}")
        deadline = min(budget.deadline, time.monotonic() + seconds)
        budget = replace(budget, deadline=deadline)
    if words is not None:
        if not words >= 0:
            raise ValueError(f"words must be 0 or more, not {words}")
        budget = replace(budget, words=words)
    if threads is not None:
        if threads < 1:
            raise ValueError(f"threads must be 1 or more, not {threads}")
        budget = replace(budget, threads=threads)
    if progress is not None:
        budget = replace(budget, progress=progress)
    token = _CURRENT.set(budget)
    try:
        yield
    finally:
        _CURRENT.reset(token)


def keeps_limits(
    generate: Callable[_Arguments, Iterator[_Result]],
) -> Callable[_Arguments, Iterator[_Result]]:
    """Make a generator keep the limits under which it was made.

    A generator's body runs only when it is asked for an item, which may be after its `limits`
    block has ended. Limits that are in force at that moment hold as well.

    No generator may yield inside a `limits` block of its own, which would reach its consumer.
    """

    @wraps(generate)
    def start(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> Iterator[_Result]:
        items = generate(*args, **kwargs)
        budget = current_budget()
        if budget is _UNLIMITED:
            return items
        return _under(budget, items)

    return start


def _under(budget: Budget, items: Iterator[_Result]) -> Iterator[_Result]:
    """Compute each item under the budget, and leave the consumer's own limits as they are."""
    while True:
        token = _CURRENT.set(budget.together_with(current_budget()))
        try:
            item = next(items)
        except StopIteration:
            return
        finally:
            _CURRENT.reset(token)
        yield item
