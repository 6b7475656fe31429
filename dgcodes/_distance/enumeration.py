"""Brouwer-Zimmermann: disjoint information sets, walked one level at a time.

A word that is in none of the first t levels of a set has weight at least t there, and these
bounds add up over the sets.
"""

from collections.abc import Iterator
from copy import copy
from fractions import Fraction
from math import ceil

import numpy as np

from dgcodes._algebra.limbs import to_limbs
from dgcodes._algebra.space import Space
from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._distance.costs import HORIZON
from dgcodes._distance.enumeration_kernels import Goal
from dgcodes._distance.levels import LARGE, InformationSet

_ORDERS_TRIED = 24


class Enumeration:
    """The levels done so far. Where shifts stand in for further sets, `scale` counts them."""

    def __init__(self, sets: list[InformationSet], scale: Fraction | int = 1) -> None:
        self.sets, self.levels, self._scale, self._spent = sets, [0] * len(sets), scale, 0.0

    @classmethod
    def of(cls, rows: Ints, order: Ints) -> "Enumeration":
        """Take disjoint sets greedily, from the coordinates in some order."""
        sets, n = [], len(order)
        while len(order) and (each := InformationSet(rows, order, n)).shape.blocks:
            sets.append(each)
            rows, order = each.rows, each.unused
        return cls(sets)

    @property
    def bound(self) -> int:
        """A lower bound on the weight of each word that has not appeared."""
        if any(t > each.shape.blocks for t, each in zip(self.levels, self.sets, strict=True)):
            return self.sets[0].shape.n + 1
        return ceil(sum(self.levels) * self._scale)

    def _next(self, limit: int) -> tuple[float, int]:
        costs = [each.cost(t, limit) for t, each in zip(self.levels, self.sets, strict=True)]
        # Once the sets together cost as much as the whole code, finish the first.
        j = 0 if self._spent >= 2 ** len(self.sets[0].rows) else costs.index(min(costs))
        return costs[j], j

    def _pass(self, cost: float, j: int) -> None:
        self.levels = [t + (i == j) for i, t in enumerate(self.levels)]
        self._spent += cost

    def next_cost(self, limit: int) -> float:
        return self._next(limit)[0]

    def forecast(self, limit: int) -> tuple[int, float]:
        """Return how far short of passing the limit this stops within reach, and the cost."""
        ahead = copy(self)
        while ahead.bound <= limit and ahead.next_cost(limit) < HORIZON:
            ahead._pass(*ahead._next(limit))
        return max(0, limit + 1 - ahead.bound), ahead._spent - self._spent

    def step(self, goal: Goal) -> Iterator[tuple[Ints, float]]:
        """Walk the cheapest next level. Unless tightening, leave out words that have appeared."""
        cost, j = self._next(goal[0])
        for words, share in self.sets[j].walk(self.levels[j], goal):
            for t, each in zip(self.levels, [] if goal[1] else self.sets, strict=False):
                words = words[each.levels_of(words) >= t] if len(words) else words
            yield words, share
        self._pass(cost, j)


def _shifted(space: Space) -> Ints | None:
    """Return the coordinates of a cyclic shift that fixes the code: all, or all but an end."""
    n = space.n
    for start, m in ((0, n), (1, n - 1), (0, n - 1)):
        block, last = (((1 << m) - 1 << start) * (1 + (1 << n)), (1 + (1 << n)) << start + m - 1)
        images = (r & ~block | (r & block & ~last) << 1 | (r & last) >> m - 1 for r in space.rows)
        if m > 2 and all(map(space.holds, images)):
            return np.arange(start, start + m)
    return None


def best_enumeration(space: Space, limit: int, *, up_to_shifts: bool = False) -> Enumeration:
    """Choose information sets that pass the limit cheaply.

    Over the m shifts that fix a code, a word of weight w meets h coordinates in wh / m places
    on average, so one set does the work of m / h.
    """
    rows, n = to_limbs(space.rows, space.n), space.n
    choices = [Enumeration.of(rows, np.arange(n))]
    if choices[0].forecast(limit) > (0, LARGE):
        generator = np.random.default_rng(0)
        cycle = _shifted(space) if up_to_shifts else None
        if cycle is None:
            orders = (generator.permutation(n) for _ in range(_ORDERS_TRIED))
            choices += [Enumeration.of(rows, order) for order in orders]
        else:
            for order in (cycle, *(generator.permutation(cycle) for _ in range(2))):
                chosen = InformationSet(rows, order, n).coordinates
                for h in range(max(1, len(chosen) - 3), len(chosen) + 1):
                    each = InformationSet(rows, chosen[:h], n)
                    choices.append(Enumeration([each], Fraction(len(cycle), each.shape.blocks)))
    return min(choices, key=lambda choice: choice.forecast(limit))


def light_words(space: Space, limit: int) -> Iterator[Ints]:
    """Yield batches of limbs that hold each non-zero word of weight <= limit once."""
    budget, method = current_budget(), best_enumeration(space, limit)
    while method.bound <= limit:
        for words, _ in method.step((limit, False, method.sets[0].rows[:0])):
            budget.report(f"words up to weight {limit}: all below {method.bound} found")
            yield words
