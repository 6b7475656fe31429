"""Connected clusters, for codes with sparse parity checks (Dumer, Kovalev and Pryadko).

No part of a lightest word satisfies all checks, so it can be built by always adding a symbol
that mends the first check that fails.
"""

from collections.abc import Iterator
from itertools import islice
from threading import Event

import numpy as np

from dgcodes._algebra.limbs import from_limbs, to_limbs, to_symbols
from dgcodes._algebra.space import Space, independent
from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._distance.costs import HORIZON
from dgcodes._distance.enumeration_kernels import Goal
from dgcodes._distance.levels import LARGE, random_sets, weights_of

_STEP_COST, _STEPS = 12, 1 << 23
_HEAVIEST, _ROUNDS, _PATIENCE = 24, 80, 5


def light_basis(space: Space) -> list[int] | None:
    """Recover light generators from a few random information sets, or None if there are none."""
    n, rows = space.n, to_limbs(space.rows, space.n)
    basis, idle = sorted(space.rows, key=space.weight), 0
    for each in islice(random_sets(rows, n), _ROUNDS):
        goal = min(_HEAVIEST, space.weight(basis[-1]) - 1), False, rows[:0]
        found = np.concatenate([each.rows, *(w for t in (1, 2) for w, _ in each.walk(t, goal))])
        lightest = from_limbs(found[np.argsort(weights_of(found), kind="stable")[: 3 * space.k]], n)
        lighter = independent(sorted([*basis, *lightest], key=space.weight))
        basis, idle = lighter, idle + 1 if lighter == basis else 0
        if space.weight(basis[len(basis) // 4]) > min(_HEAVIEST, n // 5):
            return None
        if idle == _PATIENCE:
            break
        current_budget().check()
    return basis


class Clusters:
    """The search for ever heavier clusters. All words lighter than `bound` have been met."""

    def __init__(self, n: int, points: Ints, checks: list[int], spacing: int) -> None:
        symbols = to_symbols(checks, n)[:, points // 3]
        fails = np.zeros((3 * n, -(-len(checks) // 64) * 64), np.bool_)
        fails[points, : len(checks)] = ((symbols != 0) & (symbols != points % 3 + 1)).T
        syndromes = np.packbits(fails, axis=1, bitorder="little").view("<i8")
        offsets = len(points) + np.append(0, fails.sum(axis=0).cumsum())
        members = np.append(points, np.nonzero(fails.T)[1])
        self._code = syndromes, members, offsets, int(fails.sum(axis=1).max())
        self._n, self._points, self._spacing = n, len(points), spacing
        self.bound, self._steps, self._growth = spacing, len(points), 2.0**spacing

    @classmethod
    def of(cls, space: Space, spacing: int) -> "Clusters | None":
        """Return the search if the checks are sparse. All weights are multiples of `spacing`."""
        n, dual = space.n, space.dual()
        checks = Space(n, tuple(row for row in dual.rows if dual.weight(row) > 1))
        if not checks.k or (basis := light_basis(checks)) is None:
            return None
        # A check of weight 1 only forbids symbols.
        single = to_symbols([0, *(row for row in dual.rows if dual.weight(row) == 1)], n)[
            :, :, None
        ]
        allowed = ((single == 0) | (single == np.arange(1, 4))).all(axis=0)
        return cls(n, np.flatnonzero(allowed), basis, spacing)

    def next_cost(self, limit: int) -> float:
        return _STEP_COST * self._steps * self._growth

    def forecast(self, limit: int) -> tuple[int, float]:
        """Extrapolate as `Enumeration.forecast` counts."""
        bound, cost, total = self.bound, self.next_cost(limit), 0.0
        while bound <= limit and cost < HORIZON:
            bound, total, cost = bound + self._spacing, total + cost, cost * self._growth
        return max(0, limit + 1 - bound), total

    def step(self, goal: Goal) -> Iterator[tuple[Ints, float]]:
        """Look for a word of the weight `bound`, from each first point in turn."""
        from dgcodes._distance.cluster_kernels import EXHAUSTED, FOUND, grow_clusters

        budget, checks, over, total = current_budget(), goal[2], Event(), 0
        budget.afford(int(cost := self.next_cost(goal[0])))
        run_length = 1 if cost > LARGE else self._points

        def run(first: int) -> tuple[Ints, int]:
            shapes = (
                (self.bound, 3),
                (self.bound + 1, self._code[0].shape[1]),
                self._n,
                checks.shape[1],
            )
            path, sums, used, word = (np.zeros(shape, np.int64) for shape in shapes)
            path[0, :2], depth, steps = (first, first + run_length), 0, 0
            while depth not in (FOUND, EXHAUSTED) and not over.is_set():
                depth, left = grow_clusters(
                    self._code, checks, (path, sums, used, word), depth, _STEPS
                )
                steps += _STEPS - left
                budget.check()
            return word[None][: int(depth == FOUND)], steps

        try:
            for words, steps in budget.map(run, range(0, self._points, run_length), cost > LARGE):
                total += steps
                yield words, _STEP_COST * steps
        finally:
            over.set()
        self._growth, self._steps = max(1.0, total / self._steps), total
        self.bound += self._spacing
