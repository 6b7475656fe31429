"""Prove the least weight in a large code, by whichever method is forecast to cost least."""

from collections.abc import Iterator
from math import inf
from typing import TYPE_CHECKING, NamedTuple, Protocol

import numpy as np

from dgcodes._algebra.limbs import from_limbs, to_limbs
from dgcodes._algebra.space import Space
from dgcodes._distance.bounds import SETTLED, together
from dgcodes._distance.costs import LARGE, Forecast
from dgcodes._distance.cycles import by_graph_of_checks, is_graph
from dgcodes._distance.decoding import decode, random_sets
from dgcodes._distance.enumeration import Enumeration, best_enumeration
from dgcodes._distance.levels import Found
from dgcodes._distance.light_checks import LightSpan, recover_light_words, spread_checks
from dgcodes._distance.listing_kernels import Goal
from dgcodes._distance.orbits import TannerGraph, are_equivalent, orbits_of_points, tanner_graph
from dgcodes._distance.problem import Problem

if TYPE_CHECKING:
    from dgcodes._distance.clusters import Clusters
    from dgcodes._distance.search import Search

# Each of these costs is about what the work that it sets off takes.
_WORTH_A_FORECAST = 1 << 19  # for the next step
_WORTH_PLANNING = LARGE  # for the whole proof
_WORTH_FINDING_STRUCTURE = 8 * LARGE  # for the whole proof
_WORTH_SYMMETRY_A_COORDINATE = 1 << 16  # for the next step

# Past this length, the cost of finding structure grows as the cube.
_SHORT = 500

# The search for light checks may take this share of the time that enumeration would.
_RECOVERY_SHARE = 1 / 4
# A step of clusters is tried if it takes this share of the best forecast.
TRIAL_SHARE = 1 / 16
# Decoding gets this much time for each unit of the proof's, and as much as it in a long proof.
_DECODING_SHARE = 1 / 16
_LONG_PROOF = 1e12
_EARLY_ROUNDS = 4


def is_worth_finding_structure(by_enumeration: Forecast, n: int) -> bool:
    return by_enumeration.exceeds(_WORTH_FINDING_STRUCTURE * max(1, n / _SHORT) ** 3)


class Method(Protocol):
    """A complete search, which raises its bound step by step."""

    @property
    def bound(self) -> int:
        """If a word below this weight meets the goal, one that is as light has been given."""

    def next_cost(self, max_weight: int) -> float: ...

    def forecast(self, max_weight: int) -> Forecast: ...

    def step(self, goal: Goal) -> Iterator[Found]: ...


class _Choice(NamedTuple):
    method: Method  # to take the next step
    forecast: Forecast  # of the rest of the proof; nothing, while the steps are cheap


class Proof:
    """The lower bound of one problem. Each word that turns up is offered to the search."""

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
        self._random_sets = random_sets(space)
        self._owed_to_decoding = 0.0

    @property
    def _max_weight(self) -> int:
        """The heaviest word that would still matter."""
        return (self._best.target - 1) // self._spacing * self._spacing

    @property
    def _is_open(self) -> bool:
        return self._lower <= self._max_weight

    def lower_bounds(self) -> Iterator[int]:
        """Yield a lower bound after each short task, and SETTLED at the end.

        Invariant: a word that counts has weight >= min(last yielded, target).

        The one exception is a Z part that proves to be like its X part, and is SETTLED at once.
        `Problem.simpler` gives the two in one list, so `together` waits for the X part as well.
        That has the same weights, and has no sibling to lean on.
        """
        yield from self._prove()
        yield SETTLED

    def _prove(self) -> Iterator[int]:
        """Go through the stages of "Choosing a method" in the manual."""
        problem = self._problem
        forecast = Forecast(0, 0)
        rows = to_limbs(problem.space.rows, problem.space.n)
        self._methods = [Enumeration.of(rows, np.arange(problem.space.n))]
        while self._is_open:
            method, forecast = self._choose()
            if forecast.exceeds(_WORTH_PLANNING):
                break
            yield from self._advance(method, decoding_share=0)
        if not self._is_open:
            return

        if is_worth_finding_structure(forecast, problem.space.n):
            simpler = problem.simpler()
            if simpler is not None:
                self._methods = []  # to free their memory
                for lower in together(self._search.start(simpler), self._best):
                    yield max(self._lower, lower)
                return
            if forecast.shortfall:  # a time limit is likely, so a good word should come first
                for _ in range(_EARLY_ROUNDS):
                    self._decode()
                    yield self._lower
            checks = self._light_checks(forecast)
            if checks is not None and is_graph(problem, checks):
                for word in by_graph_of_checks(problem, checks, self._best.target):
                    self._search.offer(problem, word)
                return
            if checks is not None:
                self._add_clusters(checks)

        # A shift that fixes the code may still move a word that counts to one that does not.
        up_to_shifts = not problem.logicals
        enumeration = best_enumeration(problem.space, self._max_weight, up_to_shifts=up_to_shifts)
        self._methods.append(enumeration)
        yield from self._race()

    def _race(self) -> Iterator[int]:
        """Let the best method take each step, and find the symmetry once the steps are long."""
        worth_symmetry = _WORTH_SYMMETRY_A_COORDINATE * self._problem.space.n
        has_sought_symmetry = False
        while self._is_open:
            method, forecast = self._choose()
            is_step_long = method.next_cost(self._max_weight) > worth_symmetry
            if self._clusters and is_step_long and not has_sought_symmetry:
                has_sought_symmetry = True
                if self._is_like_its_sibling():
                    return
                self._clusters.use_orbits(orbits_of_points(self._graph(self._problem)))
            else:
                share = 1 if forecast.exceeds(_LONG_PROOF) else _DECODING_SHARE
                yield from self._advance(method, share)

    def _choose(self) -> _Choice:
        """Take any cheap step at once, and otherwise the method that would finish soonest."""
        max_weight = self._max_weight
        cheapest = min(self._methods, key=lambda method: method.next_cost(max_weight))
        if cheapest.next_cost(max_weight) <= _WORTH_A_FORECAST:
            return _Choice(cheapest, Forecast(0, 0))
        choices = [_Choice(method, method.forecast(max_weight)) for method in self._methods]
        best = min(choices, key=lambda choice: choice.forecast)
        # The forecast of clusters is a guess, which each of their steps improves.
        worth_a_trial = min(best.method.next_cost(max_weight), TRIAL_SHARE * best.forecast.cost)
        if self._clusters and self._clusters.next_cost(max_weight) < worth_a_trial:
            return _Choice(self._clusters, best.forecast)
        return best

    def _goal(self, max_weight: int) -> Goal:
        return Goal(max_weight, only_lighter=True, logicals=self._logicals)

    def _offer(self, found: Found) -> None:
        for word in from_limbs(found.words, self._problem.space.n):
            self._search.offer(self._problem, word)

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

    def _recover(self, space: Space, max_cost: float = inf) -> LightSpan | None:
        """Recover a code's light words, unless some proof of this search has tried before.

        A try that was cut short is not repeated: it was cut because its proof is short.
        """
        recovered = self._search.recovered
        if space not in recovered:
            recovered[space] = recover_light_words(space, max_cost, self._search.report)
        return recovered[space]

    def _light_checks(self, by_enumeration: Forecast) -> list[int] | None:
        """Return light checks of which each point fails few, or None if the code is dense."""
        max_cost = inf if by_enumeration.shortfall else _RECOVERY_SHARE * by_enumeration.cost
        light = self._recover(self._problem.checks, max_cost)
        return None if light is None else spread_checks(light, self._problem)

    def _add_clusters(self, checks: list[int]) -> None:
        from dgcodes._distance.clusters import Clusters

        self._clusters = Clusters(self._problem, checks, self._spacing)
        self._methods.append(self._clusters)

    def _graph(self, problem: Problem) -> TannerGraph:
        checks = self._recover(problem.checks)
        trivial = self._recover(problem.trivial)
        return tanner_graph(
            problem, checks.essential if checks else [], trivial.essential if trivial else []
        )

    def _is_like_its_sibling(self) -> bool:
        """Decide whether the X part's proof covers this Z part too."""
        sibling = self._problem.sibling
        if sibling is None:
            return False
        return are_equivalent(self._graph(self._problem), self._graph(sibling))
