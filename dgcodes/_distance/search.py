"""Run the proofs of one distance, or of several side by side, within the limits in force."""

from collections import deque
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from dgcodes._algebra.listing import MAX_LISTED_DIMENSION, Listing, should_list
from dgcodes._algebra.space import Space
from dgcodes._base.budget import current_budget
from dgcodes._base.errors import OutOfReachError
from dgcodes._distance import cycles
from dgcodes._distance.bounds import ANY_WEIGHT, Bounds, together
from dgcodes._distance.problem import Problem

if TYPE_CHECKING:
    from dgcodes._distance.light_checks import LightSpan

# Up to this dimension, listing a code takes less time than splitting it into summands.
# Unsplit, it gives the first of its lightest words, as `lightest_of_digraphs` does for n <= 8.
_MAX_UNSPLIT_DIMENSION = 8


def _lightest_without_kernels(problem: Problem) -> int | None:
    """Return a lightest word that counts, if the code or its dual is small enough.

    The graph of syndromes is only there to spare a first answer the loading of numba.
    """
    space = problem.space
    if should_list(space):
        return Listing(space).lightest(problem.logicals)
    if space.k > MAX_LISTED_DIMENSION and 2 * space.n - space.k <= cycles.MAX_DUAL_DIMENSION:
        return cycles.by_syndromes(problem)
    return None


class Search:
    """The search for one distance, in a problem that has a word that counts.

    It ends once d is known, or known to be at most `low`, or to be at least `high`.
    `best` holds true bounds and a word from the start: making a search looks at no limit.
    """

    def __init__(
        self, problem: Problem, name: str = "d", low: int = 0, high: int = ANY_WEIGHT
    ) -> None:
        self.name = name
        self._low = low
        self.best = Bounds(1, problem.space.n + 1, 0, enough=high)
        # In a CSS stabilizer code, one part's checks are the other's trivial words.
        self.recovered: dict[Space, LightSpan | None] = {}
        self._lower_bounds = together(self.start([problem]), self.best)

    def offer(self, problem: Problem, word: int) -> None:
        """Keep a word of a problem that counts, if it is the lightest so far."""
        weight = problem.space.weight(word)
        if weight < self.best.upper:
            self.best.upper = weight
            self.best.word = problem.lift(word)

    def start(self, problems: Sequence[Problem]) -> list[Iterator[int]]:
        """Settle the small summands of some problems, and return a proof for each large one."""
        proofs = []
        for problem in problems:
            is_worth_splitting = problem.space.k > _MAX_UNSPLIT_DIMENSION
            for summand in problem.summands() if is_worth_splitting else [problem]:
                if (word := _lightest_without_kernels(summand)) is not None:
                    self.offer(summand, word)
                    continue
                self.offer(summand, summand.first_lightest(summand.space.rows))
                if self.best.target > 1:
                    from dgcodes._distance.proof import Proof

                    proofs.append(Proof(summand, self).lower_bounds())
        return proofs

    def advance(self) -> bool:
        """Do a little more work, and say whether any is left."""
        lower = next(self._lower_bounds)
        best = self.best
        best.lower = min(lower, best.upper)
        if best.lower >= best.target:
            best.lower = best.target
            return False
        return best.upper > self._low

    def report(self) -> None:
        """Show the bounds during a long task, and stop if the time is up."""
        _report([self])

    def stop(self, error: OutOfReachError) -> None:
        """Record the limit that has ended the search, unless the bounds have met after all."""
        best = self.best
        best.lower = min(best.lower, best.upper)
        if best.lower < best.target:
            best.stopped = error


def _report(searches: Sequence[Search]) -> None:
    bounds = ", ".join(search.best.between(search.name) for search in searches)
    current_budget().report(f"distance: {bounds}")


def run(searches: Sequence[Search]) -> None:
    """Advance the searches in turn, so that a limit leaves each with the bounds of its share."""
    unfinished = deque(searches)
    try:
        while unfinished:
            if unfinished[0].advance():
                unfinished.rotate(-1)
                _report(searches)
            else:
                unfinished.popleft()
    except OutOfReachError as error:
        for search in unfinished:
            search.stop(error)
