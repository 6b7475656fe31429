"""The weight distribution from the light words of a code and of its dual.

A_0 to A_t and B_0 to B_(n-t-1) determine the rest, by the MacWilliams identities. A word of
weight <= t has at most half of that on one of two disjoint sets of coordinates, and near rate
one half such words are a small part of the code.
"""

from collections.abc import Sequence
from functools import cache
from math import comb
from typing import NamedTuple

import numpy as np

from dgcodes._algebra.limbs import to_limbs
from dgcodes._algebra.space import Space
from dgcodes._base.bits import Ints, span
from dgcodes._base.budget import current_budget
from dgcodes._distance.enumeration_kernels import information_set
from dgcodes._distance.weight_kernels import count_light_half

MAX_LENGTH = 63
_TABLE_COORDINATES, _TASK_ROWS, _ORDERS_TRIED = 5, 28, 12


class Half(NamedTuple):
    """Coordinates on which the code takes every value, and rows with their first pivots there."""

    coordinates: Ints
    rows: Ints

    @property
    def mask(self) -> int:
        return sum(1 << i for i in self.coordinates.tolist())


def _half(rows: Ints, offered: Ints) -> Half:
    rows, sizes = rows.copy(), np.empty_like(offered)
    information_set(rows, offered, sizes)
    return Half(offered[sizes == 2], rows)


def halves(space: Space) -> tuple[Half, Half]:
    """Return two disjoint halves, as large as a few orders of the coordinates give."""
    rows, generator, choices = to_limbs(space.rows, space.n), np.random.default_rng(0), []
    for _ in range(_ORDERS_TRIED):
        order = generator.permutation(space.n)
        left = _half(rows, order[: space.n // 2])
        right = _half(rows, order[space.n // 2 :])
        choices.append((len(left.coordinates) + len(right.coordinates), left, right))
        if choices[-1][0] == min(space.n, space.k // 2 * 2):
            break
    return max(choices, key=lambda choice: choice[0])[1:]


@cache
def _ball(length: int, radius: int) -> int:
    return sum(comb(length, j) * 3**j for j in range(radius + 1))


def _radii(limit: int) -> tuple[int, int]:
    """Split a limit so that a word within it is within one of the two radii on its half."""
    return (limit - 1) // 2, limit // 2


def cost(pair: tuple[Half, Half], limit: int) -> int:
    """Return the number of steps that `light_counts` takes."""
    steps = 0
    for (coordinates, rows), radius in zip(pair, _radii(limit), strict=True):
        steps += _ball(len(coordinates), radius) << len(rows) - 2 * len(coordinates)
        steps += 8 << len(rows) - 2 * min(len(coordinates), _TABLE_COORDINATES)
    return steps


def _count(half: Half, radius: int, other: int) -> Ints:
    """Count the words of weight <= radius on the half, by weight on `other` and in all."""
    budget, own = current_budget(), half.mask
    low = 2 * min(len(half.coordinates), _TABLE_COORDINATES)
    table, high = np.empty((2, 1 << low), np.int64), half.rows[_TASK_ROWS:]
    for j, sums in enumerate(table):
        span(half.rows[:, j].copy(), low, sums)
    weights = np.bitwise_count((table[0] | table[1]) & own)
    table = np.take(table, np.argsort(weights), axis=1)
    ends = np.searchsorted(np.sort(weights), radius - np.arange(64), side="right")

    def count(task: int) -> Ints:
        word = np.bitwise_xor.reduce(high[task >> np.arange(len(high)) & 1 == 1], axis=0)
        counts = np.zeros(64 * 64, np.int64)
        count_light_half(word, half.rows[low:_TASK_ROWS], table, ends, own, other, counts)
        return counts

    total, tasks = np.zeros(64 * 64, np.int64), 1 << len(high)
    for done, counts in enumerate(budget.map(count, range(tasks), tasks > 1)):
        total += counts
        budget.report(f"weights: {done / tasks:.0%} of one of up to four passes")
    return total.reshape(64, 64)


def light_counts(pair: tuple[Half, Half], limit: int) -> list[int]:
    """Return A_0 to A_limit."""
    (left, right), (near, far) = pair, _radii(limit)
    first = _count(left, near, right.mask)
    second = _count(right, far, left.mask)[near + 1 :]
    return (first.sum(axis=0) + second.sum(axis=0))[: limit + 1].tolist()


def complete(n: int, k: int, light: Sequence[int], dual_light: Sequence[int]) -> list[int]:
    """Extend A_0 to A_t by the binomial moments, which B_0 to B_(n-t-1) give.

    >>> complete(6, 6, [1, 0, 0, 0], [1, 0, 0])
    [1, 0, 0, 0, 45, 0, 18]
    """
    counts = list(light)
    for j in reversed(range(n + 1 - len(light))):
        moment = sum(comb(n - i, n - j) * dual_light[i] for i in range(j + 1)) << k >> 2 * j
        counts.append(moment - sum(comb(n - i, j) * a for i, a in enumerate(counts)))
    return counts


def by_light_words(space: Space) -> list[int] | None:
    """Return A_0 to A_n, or None if listing the whole code is faster."""
    n, dual = space.n, space.dual()
    if n > MAX_LENGTH:
        return None
    ours = halves(space)
    theirs = ours if dual == space else halves(dual)
    steps, t = min((cost(ours, t) + cost(theirs, n - t - 1), t) for t in range(n // 2, n))
    if 2 * steps > 1 << space.k:
        return None
    current_budget().afford(steps)
    light = light_counts(ours, t)
    return complete(n, space.k, light, light if dual == space else light_counts(theirs, n - t - 1))
