"""Every class of (n, 2^k) codes with distance d or more, grown a coordinate at a time.

The search is a chain of generators, one for each length. Each turns batches of parents into
batches of children, so only a few batches of each length are ever in memory.
"""

import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints
from dgcodes._base.budget import available_cores, current_budget
from dgcodes._base.errors import MismatchError
from dgcodes._classification.growth_kernels import Goal, Stop, Task, grow, new_workspace
from dgcodes._classification.nodes import MAX_LINES, MAX_RANK, mass, root
from dgcodes._classification.step_kernels import STEPS_A_SECOND

# The children of one call, about 1 MB.
_BATCH = 1 << 13
# Filling the tables costs no steps, and each parent may fill a row. So that a time limit is still
# looked at, a call gets only as many parents as have this many syndromes together.
_SYNDROMES_A_CALL = 1 << 28
# At each length, an estimate follows this many runs of neighbours, for this many calls.
# Neighbours share rows of the tables, as they do in the search, so they are sampled together.
_SAMPLED_RUNS = 256
_RUN_LENGTH = 4
_SAMPLED_CALLS = 3


@dataclass
class Level:
    """The classes of one length, and the codes in them counted in two ways."""

    classes: int = 0
    mass: int = 0  # from the groups of these classes
    required: int = 0  # from the groups of their parents, and the lines that each allows


class Estimate(NamedTuple):
    classes: float  # of the final length
    visited: float  # the classes of all lengths
    seconds: float  # of CPU time


class _Grown(NamedTuple):
    """What one call of the kernel did."""

    parents: Array  # all that it was given
    stop: Stop
    line_counts: Ints  # for each parent
    children: Array
    steps: int


def certify(levels: Iterable[Level]) -> None:
    """Raise an error unless the two counts agree at every length."""
    for m, level in enumerate(levels, 1):
        if level.mass != level.required:
            raise MismatchError(
                f"the classes of length {m} hold {level.mass} codes, but {level.required} exist"
            )


def _check_size(n: int, k: int, d: int) -> None:
    """Refuse what the kernels have no room for.

    The last condition keeps a group order's odd part within 63 bits. "Limits" in
    docs/algorithms/by-distance.md shows why.
    """
    if n > MAX_LINES or 2 * n - k > MAX_RANK or (n == MAX_LINES and d < 3):
        raise ValueError(f"the search has no room for ({n}, 2^{k}, {d}) codes")


class _Shares:
    """Cuts batches of parents into shares that about fill one call of the kernel."""

    def __init__(self, batches: Iterator[Array], largest: int) -> None:
        self._batches = batches
        self._largest = largest
        self._rest = root()[:0]
        self._size = 1

    def take(self) -> Array:
        """Return the next share. It is empty only once the parents have run out."""
        if len(self._rest) == 0:
            self._rest = next(self._batches, self._rest)
        share = self._rest[: self._size]
        self._rest = self._rest[self._size :]
        return share

    def learn_from(self, grown: _Grown) -> None:
        """Shrink the shares at once when one proves too large, and let them grow slowly."""
        if grown.stop.done < len(grown.parents):
            self._size = max(1, grown.stop.done // 2)
        elif len(grown.parents) == self._size:
            self._size = min(self._largest, self._size + 1 + self._size // 8)


class Search:
    """One search. `levels[m - 1]` counts what has been found at length m."""

    def __init__(self, n: int, k: int, d: int) -> None:
        _check_size(n, k, d)
        self.n = n
        self.d = min(d, n + 1)  # only the zero code passes n, so any higher d asks the same
        self.levels = [Level() for _ in range(n)]
        self._goal = Goal(n=n, checks=2 * n - k, d=self.d)
        self._budget = current_budget()
        self._threads = self._budget.threads or available_cores()
        self._per_thread = threading.local()

    def classes(self, shard: int = 0, shards: int = 1, split: int = 0) -> Iterator[Array]:
        """Yield batches of `NODE` records. Shards take turns with the classes of length `split`.

        The levels of all shards must be added up before they are certified.
        """
        if not 0 <= split < self.n:
            raise ValueError(f"the shards must part at a length below {self.n}, not at {split}")
        pool = ThreadPoolExecutor(self._threads)
        batches = iter([root()])
        try:
            for m in range(self.n):
                if m == split:
                    batches = _dealt(batches, shard, shards)
                batches = self._children(batches, m, pool)
            yield from batches
        finally:
            pool.shutdown(cancel_futures=True)
        if shard > 0:  # the first shard speaks for the lengths that all of them repeat
            self.levels[:split] = [Level() for _ in range(split)]
        if shards == 1:
            certify(self.levels)

    def _children(
        self, batches: Iterator[Array], m: int, pool: ThreadPoolExecutor
    ) -> Iterator[Array]:
        """Yield the children in the order of their parents, however the work is cut.

        `pending` is always in that order: the rest of an unfinished share goes to its front.
        """

        def submit(parents: Array, start: int) -> Future[_Grown]:
            return pool.submit(copy_context().run, self._grow, parents, m, start)

        shares = _Shares(batches, largest=_SYNDROMES_A_CALL >> self._goal.checks)
        pending: deque[Future[_Grown]] = deque()
        while True:
            while len(pending) < 2 * self._threads:
                share = shares.take()
                if len(share) == 0:
                    break
                pending.append(submit(share, 0))
            if not pending:
                return
            grown = pending.popleft().result()
            unfinished = grown.parents[grown.stop.done :]
            if len(unfinished):
                pending.appendleft(submit(unfinished, grown.stop.start))
            shares.learn_from(grown)
            self._count(grown, m)
            if len(grown.children):
                yield grown.children

    def _grow(self, parents: Array, m: int, start: int) -> _Grown:
        if not hasattr(self._per_thread, "workspace"):
            self._per_thread.workspace = new_workspace(self._goal, _BATCH)
        work = self._per_thread.workspace
        line_counts = np.zeros(len(parents), np.int64)
        stop = grow(work, self._goal, Task(parents, m, start, line_counts))
        tally = work.trial.tally
        children = work.trial.kept[: tally["children"]].copy()
        return _Grown(parents, stop, line_counts, children, int(tally["steps"]))

    def _count(self, grown: _Grown, m: int) -> None:
        level = self.levels[m]
        level.classes += len(grown.children)
        level.mass += mass(grown.children, m + 1, np.ones(len(grown.children), np.int64))
        level.required += mass(grown.parents, m, grown.line_counts)
        visited = sum(each.classes for each in self.levels)
        self._budget.report(f"{visited:,} classes visited")  # a time limit stops the search here

    def estimate(self) -> Estimate:
        """Grow a sample of each length's classes, and scale up its children and its steps."""
        nodes = root()
        classes = 1.0  # the estimate for the length in hand, of which `nodes` are some
        visited = 0.0
        steps = 0.0
        for m in range(self.n):
            parents = _sample(nodes, seed=m)
            calls = []
            done = 0
            start = 0
            for _ in range(_SAMPLED_CALLS):
                self._budget.report(f"estimating the search: length {m + 1} of {self.n}")
                grown = self._grow(parents[done:], m, start)
                calls.append(grown)
                done += grown.stop.done
                start = grown.stop.start
            scale = classes / (done + calls[-1].stop.fraction)
            nodes = np.concatenate([grown.children for grown in calls])
            classes = scale * len(nodes)
            visited += classes
            steps += scale * sum(grown.steps for grown in calls)
            if len(nodes) == 0:
                break
        return Estimate(classes, visited, steps / STEPS_A_SECOND)


def _sample(nodes: Array, seed: int) -> Array:
    """Return some runs of neighbouring nodes, in a random order."""
    run_count = ceil(len(nodes) / _RUN_LENGTH)
    runs = np.random.default_rng(seed).permutation(run_count)[:_SAMPLED_RUNS]
    places = (runs[:, None] * _RUN_LENGTH + np.arange(_RUN_LENGTH)).ravel()
    return nodes[places[places < len(nodes)]]


def _dealt(batches: Iterator[Array], shard: int, shards: int) -> Iterator[Array]:
    """Keep the nodes whose place in the whole stream is `shard`, modulo `shards`."""
    first = shard  # the place in the next batch of the next node to keep
    for batch in batches:
        if first < len(batch):
            yield batch[first::shards]
        first = (first - len(batch)) % shards
