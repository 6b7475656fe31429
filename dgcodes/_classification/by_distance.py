"""Every class of (n, 2^k) codes with distance d or more, grown a coordinate at a time."""

import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from dataclasses import dataclass
from math import factorial
from typing import Any, NamedTuple

import numpy as np

from dgcodes._algebra.space import Space, transpose
from dgcodes._base.bits import Array, Ints
from dgcodes._base.budget import available_cores, current_budget
from dgcodes._base.errors import MismatchError
from dgcodes._classification.growth_kernels import NODE, TRIVIAL, grow, new_workspace
from dgcodes._classification.syndrome_kernels import FAR

_BATCH = 1 << 13
# An estimate follows this many runs of siblings at each length.
_RUNS, _SIBLINGS, _CALLS = 256, 4, 3
_STEPS_A_SECOND = 4e8


def unpacked(order: int) -> int:
    return order >> 6 << (order & 63)


def space_of(columns: list[int], n: int, checks: int) -> Space:
    """Return the code with these syndromes."""
    return Space.span(n, transpose(columns[0 : 2 * n : 2] + columns[1 : 2 * n : 2], checks)).dual()


def _mass(nodes: Array, m: int, weights: Ints) -> int:
    """Count labelled codes of length m: each class has 6^m m! / |Aut|, times its weight."""
    orders, inverse = np.unique(nodes["order"], return_inverse=True)
    sums = np.zeros(len(orders), np.int64)
    np.add.at(sums, inverse, weights)
    pairs = zip(orders.tolist(), sums.tolist(), strict=True)
    return sum(6**m * factorial(m) // unpacked(order) * total for order, total in pairs)


@dataclass
class Level:
    """The classes of one length, and the codes in them counted in two ways."""

    classes: int = 0
    mass: int = 0  # from the groups of these classes
    required: int = 0  # from the groups of their parents, and the lines that each allows


def certify(levels: Iterable[Level]) -> None:
    for m, level in enumerate(levels, 1):
        if level.mass != level.required:
            raise MismatchError(
                f"the classes of length {m} hold {level.mass} codes, but {level.required} exist"
            )


class _Grown(NamedTuple):
    done: int
    start: int
    fraction: float
    children: Array
    extensions: Ints
    steps: int


class Search:
    """One search. `levels[m - 1]` counts what has been found at length m."""

    def __init__(self, n: int, k: int, d: int) -> None:
        self.n, self.checks, self.d = n, 2 * n - k, min(d, n + 1)
        self.levels = [Level() for _ in range(n)]
        self._local, self._budget = threading.local(), current_budget()
        self._root = np.array([(0, TRIVIAL, 0, FAR)], NODE)

    def _grow(self, parents: Array, m: int, start: int) -> _Grown:
        if not hasattr(self._local, "out"):
            self._local.workspace = new_workspace(self.n, self.checks)
            self._local.out = np.empty(_BATCH + (1 << self.checks) + 4, NODE)
        workspace, out = self._local.workspace, self._local.out
        extensions, before = np.zeros(len(parents), np.int64), workspace[0].state[1]
        goal = m, self.n, self.checks, self.d
        arguments: tuple[Any, ...] = *workspace, parents, goal, start, extensions, out
        done, start, fraction, count = grow(*arguments)
        steps = int(workspace[0].state[1] - before)
        return _Grown(done, start, fraction, out[:count].copy(), extensions, steps)

    def _children(
        self, batches: Iterator[Array], m: int, pool: ThreadPoolExecutor, ahead: int
    ) -> Iterator[Array]:
        """Yield the children in the order of their parents, however the work is cut."""
        level, share, rest = self.levels[m], 1, self._root[:0]
        pending: deque[tuple[Array, Future[_Grown]]] = deque()

        def submit(parents: Array, start: int) -> tuple[Array, Future[_Grown]]:
            return parents, pool.submit(copy_context().run, self._grow, parents, m, start)

        while True:
            while len(pending) < ahead and len(rest := rest if len(rest) else next(batches, rest)):
                pending.append(submit(rest[:share], 0))
                rest = rest[share:]
            if not pending:
                return
            parents, future = pending.popleft()
            grown = future.result()
            if grown.done < len(parents):
                pending.appendleft(submit(parents[grown.done :], grown.start))
                share = max(1, grown.done // 2)
            elif len(parents) == share:
                share += 1 + share // 8
            level.classes += len(grown.children)
            level.mass += _mass(grown.children, m + 1, np.ones(len(grown.children), np.int64))
            level.required += _mass(parents, m, grown.extensions)
            self._budget.report(f"{sum(each.classes for each in self.levels):,} classes visited")
            yield from [grown.children] if len(grown.children) else []

    def classes(self, shard: int = 0, shards: int = 1, split: int = 0) -> Iterator[Array]:
        """Yield `NODE` records. Shards take turns with the classes of the length `split`.

        The levels of all shards must be added up before they are certified.
        """
        threads = self._budget.threads or available_cores()
        pool, batches = ThreadPoolExecutor(threads), iter([self._root])
        try:
            for m in range(self.n):
                batches = _dealt(batches, shard, shards) if m == split else batches
                batches = self._children(batches, m, pool, 2 * threads)
            yield from batches
        finally:
            pool.shutdown(cancel_futures=True)
        if shard:  # the first shard speaks for the lengths that all of them repeat
            self.levels[:split] = [Level() for _ in range(split)]
        if shards == 1:
            certify(self.levels)

    def estimate(self) -> tuple[float, float, float]:
        """Estimate the final classes, all classes visited and the CPU seconds, by sampling."""
        nodes, size, visited, steps = self._root, 1.0, 0.0, 0.0
        for m in range(self.n):
            runs = np.random.default_rng(m).permutation(-(-len(nodes) // _SIBLINGS))[:_RUNS]
            chosen = (runs[:, None] * _SIBLINGS + np.arange(_SIBLINGS)).ravel()
            sample, found, done, start = nodes[chosen[chosen < len(nodes)]], [], 0, 0
            for _ in range(_CALLS):
                self._budget.report(f"estimating the search: length {m + 1} of {self.n}")
                found.append(grown := self._grow(sample[done:], m, start))
                done, start = done + grown.done, grown.start
            scale = size / (done + grown.fraction)
            nodes = np.concatenate([each.children for each in found])
            size, steps = scale * len(nodes), steps + scale * sum(each.steps for each in found)
            visited += size
            if not size:
                break
        return size, visited, steps / _STEPS_A_SECOND


def _dealt(batches: Iterator[Array], shard: int, shards: int) -> Iterator[Array]:
    for batch in batches:
        yield from [batch[shard::shards]] if shard < len(batch) else []
        shard = (shard - len(batch)) % shards
