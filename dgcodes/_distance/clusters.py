"""Connected clusters, for codes with sparse checks (after Dumer, Kovalev and Pryadko).

No proper subset of a lightest word's points satisfies all checks. So the word can be built from
any one of them, by always adding a point that mends a failing check. Any other word is built in
the same way, but starts afresh from some point whenever no check fails.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from dgcodes._algebra.binary import set_bits
from dgcodes._algebra.limbs import to_limbs
from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._distance.bounds import ANY_WEIGHT
from dgcodes._distance.cluster_kernels import Branch, Lists, Tree, grow_clusters, new_state
from dgcodes._distance.costs import HORIZON, Forecast
from dgcodes._distance.levels import Found
from dgcodes._distance.light_checks import members_of
from dgcodes._distance.listing_kernels import Goal
from dgcodes._distance.problem import Problem, syndromes_of_points

# Measured on bicycle codes: the cost of trying one point.
_COST_OF_A_STEP = 200
# A task takes about a hundredth of a second, after it has walked down its path.
_STEPS_OF_A_TASK = 1 << 16
_TASKS_AT_A_TIME = 64
# A task that keeps every word pauses after this many.
_WORDS_OF_A_TASK = 1 << 10
# No cluster lacks this many points, so with it as `least_rest` none grows on past a word.
_STOP_AT_WORDS = ANY_WEIGHT


class _Searched(NamedTuple):
    """What one task has done."""

    words: Ints
    steps: int
    rest: list[Branch]


def _lists(lists: Sequence[Sequence[int]]) -> Lists:
    sizes = np.array([len(each) for each in lists], np.int64)
    items = np.zeros((len(lists), sizes.max(initial=1)), np.uint32)
    for row, each in zip(items, lists, strict=True):
        row[: len(each)] = each
    return Lists(items, sizes)


def _split(path: Ints, fixed: int) -> list[Branch]:
    """Share the end of a branch: all below its first place that is not fixed, and the rest.

    The path has such a place, since `grow_clusters` never pauses at a fixed one.
    """
    following = path[: fixed + 1].copy()
    following[fixed] += 1
    return [Branch(path, fixed + 1), Branch(following, fixed)]


def _search(tree: Tree, max_words: int, branch: Branch) -> _Searched:
    words = np.empty((max_words, tree.logicals.shape[1]), np.int64)
    path = np.empty(tree.weight, np.int64)
    max_steps = len(branch.path) + _STEPS_OF_A_TASK
    outcome = grow_clusters(tree, branch, new_state(tree), max_steps, words, path)
    rest = _split(path[: outcome.unfinished], branch.fixed) if outcome.unfinished else []
    return _Searched(words[: outcome.found], outcome.steps, rest)


class Clusters:
    """The search for ever heavier clusters.

    Invariant: no word that counts is lighter than `bound`, unless a lightest one has been given.
    All weights are multiples of `spacing`.

    To find every word, and not only a lightest, give the code's minimum distance as `least_rest`.
    """

    def __init__(
        self,
        problem: Problem,
        checks: Sequence[int],
        spacing: int,
        least_rest: int = _STOP_AT_WORDS,
    ) -> None:
        n = problem.space.n
        syndromes = syndromes_of_points(checks, n)
        used = set(problem.points)
        failed = [set_bits(syndromes[point]) if point in used else [] for point in range(3 * n)]
        self._tree = Tree(
            checks_of=_lists(failed),
            members_of=_lists(members_of(checks, problem)),
            roots=np.array(problem.points, np.uint32),
            is_leader=np.ones(3 * n, np.bool_),
            logicals=to_limbs(problem.logicals, n),
            weight=0,
            least_rest=least_rest,
        )
        self.bound = spacing
        self._spacing = spacing
        # The next search is forecast to take `_growth` times the steps of the last.
        self._steps = float(len(problem.points))
        self._growth = 2.0**spacing

    def use_orbits(self, orbits: Sequence[Sequence[int]]) -> None:
        """Start once from each orbit, and close the whole orbit after that.

        Take the first orbit that a lightest word meets. Some image of the word has that orbit's
        leader, and meets no earlier orbit either.
        """
        roots = np.array([point for orbit in orbits for point in orbit], np.uint32)
        is_leader = np.zeros_like(self._tree.is_leader)
        is_leader[[orbit[0] for orbit in orbits]] = True
        self._tree = self._tree._replace(roots=roots, is_leader=is_leader)
        # A cluster was met once, and is now met once for each of its points in a leader's place.
        self._steps *= min(1, self.bound * len(orbits) / len(roots))

    def next_cost(self, max_weight: int) -> float:
        return _COST_OF_A_STEP * self._steps * self._growth

    def forecast(self, max_weight: int) -> Forecast:
        """Extrapolate the steps that would take the bound past a weight."""
        bound = self.bound
        cost = self.next_cost(max_weight)
        total = 0.0
        while bound <= max_weight and cost < HORIZON:
            bound += self._spacing
            total += cost
            cost *= self._growth
        return Forecast(max(0, max_weight + 1 - bound), total)

    def step(self, goal: Goal) -> Iterator[Found]:
        """Give the words of the weight `bound`, which the caller keeps within the goal.

        With `only_lighter` the first word ends the step, and the bound stays.

        Invariant: the branches that wait or run hold each node that is still to be visited.
        """
        budget = current_budget()
        budget.afford(int(self.next_cost(goal.max_weight)))
        max_words = 1 if goal.only_lighter else _WORDS_OF_A_TASK
        search = partial(_search, self._tree._replace(weight=self.bound), max_words)
        waiting = [Branch(np.zeros(1, np.int64), fixed=0)]
        steps = 0
        while waiting:
            running = waiting[-_TASKS_AT_A_TIME:]
            del waiting[-_TASKS_AT_A_TIME:]
            for searched in budget.map(search, running, parallel=len(running) > 1):
                steps += searched.steps
                waiting += searched.rest
                yield Found(searched.words, _COST_OF_A_STEP * searched.steps)
                if goal.only_lighter and len(searched.words):
                    return
        self._growth = max(1.0, steps / self._steps)
        self._steps = steps
        self.bound += self._spacing
