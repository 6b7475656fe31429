"""Prove the least weight in a large code, by whichever method is forecast to cost least."""

from collections.abc import Generator, Iterator
from math import inf
from typing import TYPE_CHECKING, Protocol

import numpy as np

from dgcodes._algebra.limbs import from_limbs, to_limbs
from dgcodes._distance.bounds import together
from dgcodes._distance.costs import LARGE, Forecast
from dgcodes._distance.cycles import by_graph_of_checks, is_graph
from dgcodes._distance.decoding import decode, random_sets
from dgcodes._distance.enumeration import Enumeration, best_enumeration
from dgcodes._distance.levels import Found
from dgcodes._distance.light_checks import LightWords, find_light_words, spread_checks
from dgcodes._distance.listing_kernels import Goal
from dgcodes._distance.orbits import TannerGraph, are_equivalent, orbits_of_points, tanner_graph
from dgcodes._distance.problem import Problem

if TYPE_CHECKING:
    from dgcodes._algebra.space import Space
    from dgcodes._distance.clusters import Clusters
    from dgcodes._distance.search import Search

# Each of these costs is about what the work that it sets off takes.
_WORTH_A_FORECAST = 1 << 19  # for the next step
_WORTH_PLANNING = LARGE  # for the whole proof
_WORTH_FINDING_STRUCTURE = 8 * LARGE  # for the whole proof
_WORTH_SYMMETRY_A_COORDINATE = 1 << 16  # for the next step

# The search for light checks may take this share of the time that enumeration would.
_RECOVERY_SHARE = 1 / 4
# A step of clusters is tried if it takes this share of the best forecast.
_TRIAL_SHARE = 1 / 16
# Decoding gets this much time for each unit of the proof's, and as much as it in a long proof.
_DECODING_SHARE = 1 / 16
_LONG_PROOF = 1e12


class Method(Protocol):
    """A complete search, which raises its bound step by step."""

    @property
    def bound(self) -> int:
        """No lighter word that counts is left to find, apart from those too heavy for the goal."""

    def next_cost(self, max_weight: int) -> float: ...

    def forecast(self, max_weight: int) -> Forecast: ...

    def step(self, goal: Goal) -> Iterator[Found]: ...


class Proof:
    """The lower bound of one problem. Each word that turns up goes to the search's `best`."""

    def __init__(self, problem: Problem, search: "Search") -> None:
        self._problem = problem
        self._search = search
        self._best = search.best
        space = problem.space
        self._spacing = 2 if space.is_even() else 1  # all weights are multiples of this
        self._logicals = to_limbs(problem.logicals, space.n)
        self._lower = 1
        self._methods: list[Method] = []
        self._clusters: Clusters | None = None
        self._is_symmetry_tried = False
        self._random_sets = random_sets(space)
        self._owed_to_decoding = 0.0

    @property
    def _max_weight(self) -> int:
        """The heaviest word that would still matter."""
        return (self._best.target - 1) // self._spacing * self._spacing

    def _goal(self, max_weight: int) -> Goal:
        return Goal(max_weight, only_lighter=True, logicals=self._logicals)

    def _offer(self, found: Found) -> None:
        for word in from_limbs(found.words, self._problem.space.n):
            self._search.offer(self._problem, word)

    def steps(self) -> Iterator[int]:
        """Yield lower bounds, often, until no word is left that is lighter than the target.

        Invariant: a word that counts has at least the weight last yielded, or the target's.
        """
        space = self._problem.space
        self._methods = [Enumeration.of(to_limbs(space.rows, space.n), np.arange(space.n))]
        is_planned = False
        while self._lower <= self._max_weight:
            method, forecast = self._choose()
            if not is_planned and forecast.exceeds(_WORTH_PLANNING):
                is_planned = True
                if (yield from self._plan(forecast)):
                    return
            elif self._clusters and self._is_time_for_symmetry(method):
                self._is_symmetry_tried = True
                if self._is_like_its_sibling():
                    return
                self._clusters.use_orbits(orbits_of_points(self._graph(self._problem)))
            elif not is_planned:
                yield from self._advance(method, decoding_share=0)
            else:
                share = 1 if forecast.exceeds(_LONG_PROOF) else _DECODING_SHARE
                yield from self._advance(method, share)

    def _choose(self) -> tuple[Method, Forecast]:
        """Take any cheap step at once, and otherwise the method that would finish soonest."""
        max_weight = self._max_weight
        cheapest = min(self._methods, key=lambda method: method.next_cost(max_weight))
        if cheapest.next_cost(max_weight) <= _WORTH_A_FORECAST:
            return cheapest, Forecast(0, 0)
        forecasts = [method.forecast(max_weight) for method in self._methods]
        best = min(forecasts)
        method = self._methods[forecasts.index(best)]
        # The forecast of clusters is a guess, which each of their steps improves.
        worth_a_trial = min(method.next_cost(max_weight), _TRIAL_SHARE * best.cost)
        if self._clusters and self._clusters.next_cost(max_weight) < worth_a_trial:
            return self._clusters, best
        return method, best

    def _advance(self, method: Method, decoding_share: float) -> Iterator[int]:
        """Take one step of a method, with rounds of decoding between its tasks."""
        for found in method.step(self._goal(self._max_weight)):
            self._offer(found)
            self._owed_to_decoding += decoding_share * found.cost
            yield self._lower
            while self._owed_to_decoding > 0:
                self._owed_to_decoding -= self._decode()
                yield self._lower
        rounded_up = method.bound + -method.bound % self._spacing
        self._lower = max(self._lower, rounded_up)
        yield self._lower

    def _decode(self) -> float:
        """Look for a lighter word in one random information set, and return the cost."""
        found = decode(next(self._random_sets), self._goal(self._best.upper - 1))
        self._offer(found)
        return found.cost

    def _plan(self, forecast: Forecast) -> Generator[int, None, bool]:
        """Find better methods. Return True if the problem has been settled on the way."""
        problem = self._problem
        if forecast.exceeds(_WORTH_FINDING_STRUCTURE):
            simpler = problem.simpler()
            if simpler is not None:
                self._methods = []
                for lower in together(self._search.start(simpler), self._best):
                    yield max(self._lower, lower)
                return True
            if self._use_sparse_checks(forecast):
                return True
        # A shift that fixes the code may still move a word that counts to one that does not.
        up_to_shifts = not problem.logicals
        enumeration = best_enumeration(problem.space, self._max_weight, up_to_shifts=up_to_shifts)
        self._methods.append(enumeration)
        return False

    def _light_words(self, space: "Space", max_cost: float = inf) -> LightWords | None:
        known = self._search.light_words
        if space not in known:
            known[space] = find_light_words(space, max_cost)
        return known[space]

    def _use_sparse_checks(self, without: Forecast) -> bool:
        """Add the method of clusters, or settle the problem by cycles and return True."""
        problem = self._problem
        max_cost = inf if without.shortfall else _RECOVERY_SHARE * without.cost
        light = self._light_words(problem.checks, max_cost)
        if light is None:
            return False
        checks = spread_checks(light, problem)
        if is_graph(problem, checks):
            word = by_graph_of_checks(problem, checks, self._best.target)
            if word is not None:
                self._search.offer(problem, word)
            return True
        from dgcodes._distance.clusters import Clusters

        self._clusters = Clusters(problem, checks, self._spacing)
        self._methods.append(self._clusters)
        return False

    def _is_time_for_symmetry(self, method: Method) -> bool:
        worth = _WORTH_SYMMETRY_A_COORDINATE * self._problem.space.n
        return not self._is_symmetry_tried and method.next_cost(self._max_weight) > worth

    def _graph(self, problem: Problem) -> TannerGraph:
        checks = self._light_words(problem.checks)
        trivial = self._light_words(problem.trivial)
        return tanner_graph(
            problem, checks.essential if checks else [], trivial.essential if trivial else []
        )

    def _is_like_its_sibling(self) -> bool:
        """Decide whether the X part's proof covers this Z part too."""
        sibling = self._problem.sibling
        if sibling is None:
            return False
        return are_equivalent(self._graph(self._problem), self._graph(sibling))
