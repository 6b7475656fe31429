"""Every word of one weight in a large code: by clusters if it is sparse, or else by enumeration."""

from collections.abc import Iterator

from dgcodes._algebra.limbs import from_limbs, to_limbs
from dgcodes._algebra.space import Space
from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._base.caching import cached_property
from dgcodes._distance.clusters import Clusters
from dgcodes._distance.costs import Forecast
from dgcodes._distance.enumeration import best_enumeration
from dgcodes._distance.information_sets import weights_of
from dgcodes._distance.light_checks import recover_light_words, spread_checks
from dgcodes._distance.listing_kernels import Goal
from dgcodes._distance.problem import Problem
from dgcodes._distance.proof import TRIAL_SHARE, is_worth_finding_structure

# No symmetry is used here, so the last few light checks are not worth waiting for.
_RECOVERY_ROUNDS = 40


def _step(clusters: Clusters, goal: Goal) -> Iterator[Ints]:
    """Yield the words of the clusters' next weight."""
    for found in clusters.step(goal):
        current_budget().report(f"words: looking for those of weight {clusters.bound}")
        yield found.words


class WordSearch:
    """The searches for one code's words, which share its light checks. d is its distance."""

    def __init__(self, space: Space, d: int) -> None:
        self._space = space
        self._problem = Problem(space)
        self._d = d

    @cached_property
    def _light_checks(self) -> list[int] | None:
        """None if the code is dense."""
        light = recover_light_words(self._problem.checks, most_rounds=_RECOVERY_ROUNDS)
        return None if light is None else spread_checks(light, self._problem)

    def _faster_clusters(self, goal: Goal, by_enumeration: Forecast) -> Clusters | None:
        """Return clusters whose next step gives the goal's weight, if that beats enumeration."""
        if not is_worth_finding_structure(by_enumeration, self._space.n):
            return None
        if self._light_checks is None:
            return None
        spacing = 2 if self._space.is_even() else 1
        clusters = Clusters(self._problem, self._light_checks, spacing, least_rest=self._d)
        weight = goal.max_weight
        # The lighter weights are searched only for the forecast, which each step improves.
        while clusters.bound < weight:
            is_cheap = clusters.next_cost(weight) < TRIAL_SHARE * by_enumeration.cost
            if not is_cheap and clusters.forecast(weight) >= by_enumeration:
                return None
            for _ in _step(clusters, goal):
                pass
        is_faster = clusters.bound == weight and clusters.forecast(weight) < by_enumeration
        return clusters if is_faster else None

    def of_weight(self, weight: int) -> Iterator[list[int]]:
        """Yield batches that hold each word of a weight once."""
        n = self._space.n
        goal = Goal(weight, only_lighter=False, logicals=to_limbs([], n))
        enumeration = best_enumeration(self._space, weight)
        clusters = self._faster_clusters(goal, enumeration.forecast(weight))
        for words in _step(clusters, goal) if clusters else enumeration.all_words(goal):
            yield from_limbs(words[weights_of(words) == weight], n)
