"""The weight distribution from the light words of a code and of its dual.

A_0 to A_t and B_0 to B_(n-t-1) determine the rest, by the MacWilliams identities. A word of
weight at most t has at most half of that on one of two disjoint *sides*, and near rate one half
such words are a small part of the code.
"""

from collections.abc import Sequence
from functools import cache
from math import comb
from typing import NamedTuple

import numpy as np

from dgcodes._algebra.limbs import to_limbs
from dgcodes._algebra.space import Space
from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._distance.counting import span_table, total_over_bases
from dgcodes._distance.pivot_kernels import pivot_on
from dgcodes._distance.weight_kernels import Coset, count_light_on_side

# The kernel takes a word as one x and one z, and a weight in six bits.
_MAX_LENGTH = 63
_TABLE_COORDINATES = 5
_TASK_ROWS = 28
_ORDERS_TRIED = 12
# Measured, in steps of the inner loop: a step of the Gray code; and a step, in listed words.
_COST_OF_A_GRAY_STEP = 8
_COST_OF_A_STEP = 2


class Side(NamedTuple):
    """Coordinates on which the code takes every value."""

    coordinates: Ints
    rows: Ints  # rows 2j and 2j + 1 are the only ones that are non-zero at coordinates[j]

    @property
    def size(self) -> int:
        return len(self.coordinates)

    @property
    def mask(self) -> int:
        return sum(1 << i for i in self.coordinates.tolist())

    @property
    def table_rows(self) -> int:
        return 2 * min(self.size, _TABLE_COORDINATES)


class Sides(NamedTuple):
    """Two sides that share no coordinate."""

    left: Side
    right: Side

    @property
    def size(self) -> int:
        return self.left.size + self.right.size


def _side(rows: Ints, offered: Ints) -> Side:
    reduced = rows.copy()
    sizes = np.empty_like(offered)
    pivot_on(reduced, offered, sizes)
    return Side(offered[sizes == 2], reduced)


def choose_sides(space: Space) -> Sides:
    """Return sides that are as large as a few orders of the coordinates give."""
    rows = to_limbs(space.rows, space.n)
    generator = np.random.default_rng(0)
    middle = space.n // 2
    largest_possible = min(space.n, space.k // 2 * 2)
    choices = []
    for _ in range(_ORDERS_TRIED):
        order = generator.permutation(space.n)
        sides = Sides(_side(rows, order[:middle]), _side(rows, order[middle:]))
        choices.append(sides)
        if sides.size == largest_possible:
            break
    return max(choices, key=lambda sides: sides.size)


@cache
def _steps_of_a_pass(k: int, size: int, radius: int) -> int:
    """Return the steps of counting the words within a radius, on a side of some size."""
    ball = sum(comb(size, j) * 3**j for j in range(radius + 1))
    words = ball << (k - 2 * size)
    gray_steps = 1 << (k - 2 * min(size, _TABLE_COORDINATES))
    return words + _COST_OF_A_GRAY_STEP * gray_steps


def _radii(max_weight: int) -> tuple[int, int]:
    """Return a radius for each side. They sum to max_weight - 1, so no light word exceeds both."""
    return (max_weight - 1) // 2, max_weight // 2


def _steps(sides: Sides, max_weight: int) -> int:
    """Return the number of steps that `light_counts` takes."""
    k = len(sides.left.rows)
    left_radius, right_radius = _radii(max_weight)
    on_left = _steps_of_a_pass(k, sides.left.size, left_radius)
    return on_left + _steps_of_a_pass(k, sides.right.size, right_radius)


def _count_within(radius: int, side: Side, other: Side) -> Ints:
    """Count the words within a radius on one side, by [weight on the other side, weight]."""
    side_mask = side.mask
    other_mask = other.mask
    table = span_table(side.rows[: side.table_rows])
    weights = np.bitwise_count((table[0] | table[1]) & side_mask)
    table = np.take(table, np.argsort(weights), axis=1)
    ends = np.searchsorted(np.sort(weights), radius - np.arange(64), side="right")

    def count(base: Ints) -> Ints:
        counts = np.zeros(64 * 64, np.int64)
        coset = Coset(base, side.rows[side.table_rows : _TASK_ROWS], table)
        count_light_on_side(coset, ends, side_mask, other_mask, counts)
        return counts

    total = total_over_bases(count, side.rows[_TASK_ROWS:], "one of up to four passes")
    return total.reshape(64, 64)


def light_counts(sides: Sides, max_weight: int) -> list[int]:
    """Return A_0 to A_max_weight.

    Invariant: each such word is counted once. Either it is within the left radius, or it is
    beyond that radius on the left and so within the right one on the right.
    """
    left_radius, right_radius = _radii(max_weight)
    light_on_left = _count_within(left_radius, sides.left, sides.right)
    light_on_right = _count_within(right_radius, sides.right, sides.left)
    only_on_right = light_on_right[left_radius + 1 :]
    counts = light_on_left.sum(axis=0) + only_on_right.sum(axis=0)
    return counts[: max_weight + 1].tolist()


def complete(n: int, k: int, light: Sequence[int], dual_light: Sequence[int]) -> list[int]:
    """Extend A_0 to A_t to all weights, given the dual's B_0 to B_(n-t-1).

    The j-th binomial moment is sum_i C(n - i, j) A_i = 2^k / 4^j sum_i C(n - i, n - j) B_i.
    Its right side ends with B_j, and its left side with 1 * A_(n-j), the one unknown.

    >>> complete(6, 6, [1, 0, 0, 0], [1, 0, 0])
    [1, 0, 0, 0, 45, 0, 18]
    """
    counts = list(light)
    for weight in range(len(light), n + 1):
        j = n - weight
        dual_sum = sum(comb(n - i, n - j) * dual_light[i] for i in range(j + 1))
        moment = dual_sum * 2**k // 4**j
        known = sum(comb(n - i, j) * count for i, count in enumerate(counts))
        counts.append(moment - known)
    return counts


def by_sides(space: Space) -> list[int] | None:
    """Return A_0 to A_n, or None if listing the whole code is faster."""
    n = space.n
    if n > _MAX_LENGTH:
        return None
    dual = space.dual()
    sides = choose_sides(space)
    is_self_dual = dual == space
    dual_sides = sides if is_self_dual else choose_sides(dual)

    def steps(t: int) -> int:
        if is_self_dual:
            return _steps(sides, t)
        return _steps(sides, t) + _steps(dual_sides, n - t - 1)

    t = min(range(n // 2, n), key=steps)  # by symmetry, a smaller t would hardly gain
    fewest_steps = steps(t)
    if _COST_OF_A_STEP * fewest_steps > 1 << space.k:
        return None
    current_budget().afford(fewest_steps)
    light = light_counts(sides, t)
    # Since t >= n - t - 1, a self-dual code's own counts reach far enough.
    dual_light = light if is_self_dual else light_counts(dual_sides, n - t - 1)
    return complete(n, space.k, light, dual_light)
