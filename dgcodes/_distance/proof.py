"""Prove the least weight of a large code, by whichever method is forecast to cost least."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from dgcodes._algebra.limbs import from_limbs, to_limbs
from dgcodes._algebra.local import css_map
from dgcodes._algebra.maps import invert, move, move_words
from dgcodes._algebra.space import Space, anticommutes
from dgcodes._base.bits import Ints
from dgcodes._distance.bounds import Bounds, together
from dgcodes._distance.clusters import Clusters
from dgcodes._distance.enumeration import Enumeration, best_enumeration
from dgcodes._distance.levels import LARGE, random_sets

# Steps up to this cost are taken without planning.
_CHEAP = 1 << 19
# The part of the work that goes to looking for lighter words, when the proof is within reach.
_DECODING_SHARE, _LONG_PROOF = 1 / 16, 1e12


@dataclass(frozen=True)
class Proof:
    """A code, the `checks` that decide which words count, and how to `lift` one for `best`."""

    space: Space
    checks: Sequence[int]
    best: Bounds
    lift: Callable[[int], int]

    def _offer(self, found: Ints) -> None:
        for word in from_limbs(found, self.space.n):
            self.best.offer(self.space.weight(word), self.lift(word))

    def _halves(self) -> list["Proof"]:
        """Split a code that is CSS, in this or any other choice of symbols."""
        whole = self
        if not self.space.halves() and (points := css_map(self.space)):
            checks, back = move_words(points, self.checks), invert(points)
            whole = Proof(
                move(points, self.space),
                checks,
                self.best,
                lambda w: self.lift(*move_words(back, [w])),
            )
        halves = whole.space.halves() or ()
        parts = [replace(whole, space=half) for half in halves if 0 < half.k < self.space.k]
        return [part for part in parts if any(map(part.counts, part.space.rows))]

    def counts(self, word: int) -> bool:
        return not self.checks or anticommutes(word, self.checks, self.space.n)

    def _decoding(self, rows: Ints, checks: Ints) -> Iterator[float]:
        """Look for lighter words in the low levels of random sets; yield each round's cost."""
        for each in random_sets(rows, self.space.n):
            spent = 4e5 + rows.size * len(rows)
            for level in range(1, min(3, each.shape.blocks) + 1):
                if each.shape.sums(level) < _CHEAP // 4:
                    for found, cost in each.walk(level, (self.best.upper - 1, True, checks)):
                        self._offer(found)
                        spent += cost
            yield spent

    def steps(self) -> Iterator[int]:
        """Yield lower bounds on the words that are lighter than the best, until there are none."""
        space, spacing = self.space, 2 if self.space.is_even() else 1
        rows, checks = to_limbs(space.rows, space.n), to_limbs(self.checks, space.n)
        methods: list[Enumeration | Clusters] = [Enumeration.of(rows, np.arange(space.n))]
        decoding, owed, lower, planned = self._decoding(rows, checks), 0.0, 1, False
        while lower <= (limit := (self.best.wanted - 1) // spacing * spacing):
            forecast, method = (0, 0.0), min(methods, key=lambda each: each.next_cost(limit))
            if method.next_cost(limit) > _CHEAP:
                method = min(methods, key=lambda each: each.forecast(limit))
                forecast = method.forecast(limit)
            if forecast > (0, LARGE) and not planned:
                if forecast > (0, 8 * LARGE) and (halves := self._halves()):
                    bounds = together([half.steps() for half in halves], self.best)
                    yield from (max(lower, bound) for bound in bounds)
                    return
                methods.append(best_enumeration(space, limit, up_to_shifts=not self.checks))
                if methods[-1].forecast(limit) > (0, 8 * LARGE):
                    methods += filter(None, [Clusters.of(space, spacing)])
                planned = True
                continue
            for found, cost in method.step((limit, True, checks)):
                self._offer(found)
                owed += cost * planned * (1 if forecast > (0, _LONG_PROOF) else _DECODING_SHARE)
                yield lower
                while owed > 0:
                    owed -= next(decoding)
                    yield lower
            lower = max(lower, method.bound + -method.bound % spacing)
            yield lower
