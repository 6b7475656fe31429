"""Every word of one weight in a large code: by clusters if it is sparse, or else by enumeration."""

from collections.abc import Iterator

from dgcodes._algebra.limbs import to_limbs
from dgcodes._algebra.space import Space
from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._distance import proof
from dgcodes._distance.clusters import Clusters
from dgcodes._distance.costs import Forecast
from dgcodes._distance.enumeration import best_enumeration
from dgcodes._distance.information_sets import weights_of
from dgcodes._distance.light_checks import recover_light_words, spread_checks
from dgcodes._distance.listing_kernels import Goal
from dgcodes._distance.problem import Problem


def _step(clusters: Clusters, goal: Goal) -> Iterator[Ints]:
    """Yield the words of the clusters' next weight."""
    for found in clusters.step(goal):
        current_budget().report(f"words: looking for those of weight {clusters.bound}")
        yield found.words


def _faster_clusters(space: Space, goal: Goal, d: int, by_enumeration: Forecast) -> Clusters | None:
    """Return clusters whose next step gives the goal's weight, if that beats enumeration."""
    if not proof.is_worth_finding_structure(by_enumeration, space.n):
        return None
    problem = Problem(space)
    light = recover_light_words(problem.checks, proof.recovery_allowance(by_enumeration))
    if light is None:
        return None
    spacing = 2 if space.is_even() else 1
    clusters = Clusters(problem, spread_checks(light, problem), spacing, least_rest=d)
    weight = goal.max_weight
    # The lighter weights are searched only for the forecast, which each step improves.
    while clusters.bound < weight:
        is_cheap = clusters.next_cost(weight) < proof.TRIAL_SHARE * by_enumeration.cost
        if not is_cheap and clusters.forecast(weight) >= by_enumeration:
            return None
        for _ in _step(clusters, goal):
            pass
    is_faster = clusters.bound == weight and clusters.forecast(weight) < by_enumeration
    return clusters if is_faster else None


def words_of_weight(space: Space, weight: int, d: int) -> Iterator[Ints]:
    """Yield batches of limbs that hold each word of a weight once. d is the minimum distance."""
    goal = Goal(weight, only_lighter=False, logicals=to_limbs([], space.n))
    enumeration = best_enumeration(space, weight)
    clusters = _faster_clusters(space, goal, d, enumeration.forecast(weight))
    if clusters:
        yield from _step(clusters, goal)
    else:
        for words in enumeration.all_words(goal):
            yield words[weights_of(words) == weight]
