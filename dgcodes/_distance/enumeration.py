"""Brouwer-Zimmermann: disjoint information sets, walked one level at a time.

A word that is in none of the first t levels of a set has weight at least t there, and these
bounds add up over the sets.
"""

from collections.abc import Iterator
from copy import copy
from fractions import Fraction
from math import ceil
from typing import NamedTuple

import numpy as np

from dgcodes._algebra.limbs import to_limbs
from dgcodes._algebra.space import Space
from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._distance.bounds import SETTLED
from dgcodes._distance.costs import HORIZON, LARGE, Forecast, plan_level, reduction_cost
from dgcodes._distance.information_sets import InformationSet
from dgcodes._distance.levels import Found, walk_level
from dgcodes._distance.listing_kernels import Goal

_ORDERS_TRIED = 24
# Fewer orders are tried if their sets would cost more than this, a few hundredths of a second.
_COST_OF_CHOOSING = 1 << 27
_COST_OF_A_SET = 100_000
_CYCLE_ORDERS_TRIED = 2
# A set that stands for its shifts is also tried with up to this many coordinates fewer.
_MOST_LEFT_OUT = 3


class _Step(NamedTuple):
    """The next level of one set."""

    cost: float
    which_set: int


class _End(NamedTuple):
    """Where the steps towards some weight end: past it, or at the horizon."""

    max_weight: int
    bound: int
    spent: float


class Enumeration:
    """Disjoint information sets, and how many levels of each have been walked.

    Invariant: a word that meets the goal and has not been *weighed* has, for each j, a level of
    at least levels_done[j] in the set j. The goal's weight may fall between steps, but never
    rise. A word that has been weighed was given, or with `only_lighter` one as light was.

    Where shifts of one set stand in for further sets, `scale` says for how many. That finds only
    some shift of each word, so it serves `only_lighter` alone.
    """

    def __init__(self, sets: list[InformationSet], scale: Fraction | int = 1) -> None:
        self.sets = sets
        self._levels_done = [0] * len(sets)
        self._scale = scale
        self._spent = 0.0
        self._is_exhausted = False
        self._foreseen: _End | None = None

    @classmethod
    def of(cls, rows: Ints, order: Ints) -> "Enumeration":
        """Take disjoint sets greedily, from the coordinates in some order."""
        n = len(order)
        sets = []
        while len(order):
            chosen = InformationSet(rows, order, n)
            if not chosen.shape.blocks:
                break
            sets.append(chosen)
            rows = chosen.rows
            order = chosen.unused
        return cls(sets)

    @property
    def bound(self) -> int:
        """A lower bound for each word that meets the goal, if no shift of it has been weighed."""
        if self._is_exhausted:
            return SETTLED
        return ceil(sum(self._levels_done) * self._scale)

    def _next_step(self, max_weight: int) -> _Step:
        costs = [
            plan_level(chosen.shape, level, max_weight).cost
            for chosen, level in zip(self.sets, self._levels_done, strict=True)
        ]
        # Once the sets together have cost as much as the whole code, finish the first.
        if self._spent >= 2 ** len(self.sets[0].rows):
            return _Step(costs[0], 0)
        cheapest = min(costs)
        return _Step(cheapest, costs.index(cheapest))

    def _record(self, step: _Step) -> None:
        self._levels_done[step.which_set] += 1
        self._spent += step.cost
        # All the levels of one set are the whole code.
        if self._levels_done[step.which_set] > self.sets[step.which_set].shape.blocks:
            self._is_exhausted = True

    def next_cost(self, max_weight: int) -> float:
        return self._next_step(max_weight).cost

    def forecast(self, max_weight: int) -> Forecast:
        """Add up the steps that would take the bound past a weight."""
        # While the weight stays, the steps are those that were foreseen, and end in one place.
        if self._foreseen is None or self._foreseen.max_weight != max_weight:
            self._foreseen = self._foresee(max_weight)
        shortfall = max(0, max_weight + 1 - self._foreseen.bound)
        return Forecast(shortfall, max(0.0, self._foreseen.spent - self._spent))

    def _foresee(self, max_weight: int) -> _End:
        ahead = copy(self)
        ahead._levels_done = list(self._levels_done)
        while ahead.bound <= max_weight:
            step = ahead._next_step(max_weight)
            if step.cost >= HORIZON:
                break
            ahead._record(step)
        return _End(max_weight, ahead.bound, ahead._spent)

    def _not_seen_before(self, words: Ints) -> Ints:
        for chosen, done in zip(self.sets, self._levels_done, strict=True):
            if len(words):
                words = words[chosen.levels_of(words) >= done]
        return words

    def step(self, goal: Goal) -> Iterator[Found]:
        """Walk the cheapest next level. If all words are wanted, none is given twice."""
        step = self._next_step(goal.max_weight)
        level = self._levels_done[step.which_set]
        for found in walk_level(self.sets[step.which_set], level, goal):
            if goal.only_lighter:
                yield found
            else:
                yield Found(self._not_seen_before(found.words), found.cost)
        self._record(step)

    def all_words(self, goal: Goal) -> Iterator[Ints]:
        """Take steps until every word that meets the goal has been given."""
        budget = current_budget()
        while self.bound <= goal.max_weight:
            for found in self.step(goal):
                budget.report(f"words up to weight {goal.max_weight}: all below {self.bound} found")
                yield found.words


def _shift(word: int, cycle: range, n: int) -> int:
    """Move each coordinate of a range to the next, and the last to the first."""
    in_x_and_z = 1 + (1 << n)
    moving = (((1 << len(cycle)) - 1) << cycle.start) * in_x_and_z
    last = (1 << cycle[-1]) * in_x_and_z
    stepped = (word & moving & ~last) << 1
    wrapped = (word & last) >> (len(cycle) - 1)
    return word & ~moving | stepped | wrapped


def _fixing_cycle(space: Space) -> Ints | None:
    """Return the coordinates of a cyclic shift that fixes the code: all, or all but an end."""
    n = space.n
    for cycle in (range(n), range(1, n), range(n - 1)):
        if len(cycle) > 2 and space.holds_all(_shift(row, cycle, n) for row in space.rows):
            return np.array(cycle)
    return None


def _up_to_shifts(rows: Ints, cycle: Ints, n: int) -> Iterator[Enumeration]:
    """Yield enumerations of one set within a cycle, which find some shift of each word.

    Over the m shifts, a word of weight w meets the set's h coordinates in at most wh / m places
    on average. If no shift is in the first t levels, each meets it in t or more: w >= tm / h.
    """
    generator = np.random.default_rng(0)
    shuffled = [generator.permutation(cycle) for _ in range(_CYCLE_ORDERS_TRIED)]
    for order in (cycle, *shuffled):
        coordinates = InformationSet(rows, order, n).coordinates
        for size in range(max(1, len(coordinates) - _MOST_LEFT_OUT), len(coordinates) + 1):
            chosen = InformationSet(rows, coordinates[:size], n)
            yield Enumeration([chosen], Fraction(len(cycle), chosen.shape.blocks))


def _in_random_orders(rows: Ints, n: int, sets: int) -> Iterator[Enumeration]:
    cost_of_an_order = sets * (_COST_OF_A_SET + reduction_cost(rows))
    generator = np.random.default_rng(0)
    for _ in range(min(_ORDERS_TRIED, _COST_OF_CHOOSING // cost_of_an_order)):
        yield Enumeration.of(rows, generator.permutation(n))


def best_enumeration(space: Space, max_weight: int, *, up_to_shifts: bool = False) -> Enumeration:
    """Choose information sets that take the bound past a weight cheaply, in a non-zero code.

    With `up_to_shifts`, one shift of each word is enough, if a cyclic shift fixes the code.
    """
    rows = to_limbs(space.rows, space.n)
    plain = Enumeration.of(rows, np.arange(space.n))
    if not plain.forecast(max_weight).exceeds(LARGE):
        return plain
    cycle = _fixing_cycle(space) if up_to_shifts else None
    if cycle is None:
        others = _in_random_orders(rows, space.n, len(plain.sets))
    else:
        others = _up_to_shifts(rows, cycle, space.n)
    return min([plain, *others], key=lambda choice: choice.forecast(max_weight))


def light_words(space: Space, max_weight: int) -> Iterator[Ints]:
    """Yield batches of limbs that hold each non-zero word up to a weight once."""
    if space.k == 0:
        return
    max_weight = min(max_weight, space.n)
    goal = Goal(max_weight, only_lighter=False, logicals=to_limbs([], space.n))
    yield from best_enumeration(space, max_weight).all_words(goal)
