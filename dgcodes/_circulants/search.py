"""The searches through circulants and Cayley digraphs, as library calls."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import TypeVar

import pandas as pd

from dgcodes._algebra.arrays import as_integer
from dgcodes._base.budget import current_budget
from dgcodes._base.errors import InputError, OutOfReachError, TimeLimitError
from dgcodes._circulants.families import (
    CAYLEY_TRIES,
    MAX_CIRCULANT_LENGTH,
    MAX_SAMPLED_LENGTH,
    TRIES,
)
from dgcodes._circulants.outcomes import CirculantClass
from dgcodes._circulants.permutations import checked_permutations
from dgcodes._code import Code

_Sample = TypeVar("_Sample")


@dataclass(frozen=True)
class CirculantSearch:
    """A row of Table 5, and one code of that distance by its `kind` and `first_row`.

    `codes` counts the classes of that distance, and `self_dual` the self-dual ones among them.
    `classes` has the columns kind, first_row, aut_order and self_dual. It and `codes` are None
    past length 31 where more than 200,000 multiplier orbits have the distance d.
    """

    n: int
    d: int
    codes: int | None
    self_dual: int
    kind: str
    first_row: str
    classes: pd.DataFrame | None = field(repr=False, compare=False)

    @property
    def code(self) -> Code:
        """The code of `first_row`."""
        return Code.circulant(self.first_row, bordered=self.kind == "bordered")


def _check_length(n: int, longest: int, reason: str) -> None:
    if n < 2:
        raise InputError(f"the length must be 2 or more, not {n}")
    if n > longest:
        raise OutOfReachError(f"the search ends at length {longest}, since {reason}")


def search_circulants(n: int) -> CirculantSearch:
    """Search all circulant and bordered circulant codes of length n for the highest distance.

    >>> found = search_circulants(13)
    >>> found.d, found.classes.aut_order.tolist()
    (6, [13, 78])
    """
    n = as_integer(n, "the length")
    _check_length(n, MAX_CIRCULANT_LENGTH, "each length doubles the work; --sample goes further")
    from dgcodes._circulants.classes import best_circulants

    budget = current_budget()

    def report(done: float) -> None:
        budget.report(f"searching length {n}: {done:.0%} done")

    # The alarm ends this thread's wait for a chunk of classes, which may take seconds.
    with budget.alarm():
        best = best_circulants(n, report)
    classes = None
    if best.classes is not None:
        classes = pd.DataFrame(best.classes, columns=list(CirculantClass._fields))
    return CirculantSearch(
        n, best.d, best.codes, best.self_dual, best.kind, best.first_row, classes
    )


@dataclass(frozen=True)
class CirculantSample:
    """The best code of a sample, with its exact distance. A better circulant may exist.

    `finished` is false if the search stopped before all its tries.
    """

    n: int
    d: int
    kind: str
    first_row: str
    finished: bool

    @property
    def code(self) -> Code:
        """The code of `first_row`."""
        return Code.circulant(self.first_row, bordered=self.kind == "bordered")


def _check_sample(n: int, tries: int) -> None:
    _check_length(n, MAX_SAMPLED_LENGTH, "a vertex's neighbours are held in 64 bits")
    if tries < 1:
        raise InputError(f"the number of tries must be 1 or more, not {tries}")


def _last(samples: Iterator[_Sample]) -> _Sample:
    """Return the last sample, or the latest one if the time limit passes after there is one."""
    found = []
    try:
        for sample in samples:
            found.append(sample)
    except TimeLimitError:
        if not found:
            raise
    return found[-1]


def better_circulants(n: int, tries: int, seed: int) -> Iterator[CirculantSample]:
    """Yield each better code as it is confirmed, and the last one again at the end."""
    _check_sample(n, tries)
    from dgcodes._circulants.sampling import improvements

    # Every code has a distance of 1 or more, so the very first try is an improvement.
    for sample in improvements(n, seed, 0, tries):
        best = CirculantSample(n, sample.d, sample.kind, sample.first_row, finished=False)
        yield best
    yield replace(best, finished=True)


def sample_circulants(n: int, *, tries: int = TRIES, seed: int = 0) -> CirculantSample:
    """Try some first rows of each family that a group of multipliers fixes, for n <= 64.

    The same arguments give the same code. A time limit leaves the best one so far, if any.

    >>> sample_circulants(30, tries=100).d
    12
    """
    n = as_integer(n, "the length")
    tries = as_integer(tries, "the number of tries")
    return _last(better_circulants(n, tries, seed))


@dataclass(frozen=True)
class CayleySample:
    """The best code of a sample of symmetric digraphs, with its exact distance.

    `group` names the group that keeps the digraph: "Z18 x Z2", or "Z11 : Z5 (3)" for the group of
    x and y with x^11 = y^5 = 1 and y x = x^3 y, or "given" for the caller's own permutations.
    With `bordered`, the search added the last vertex, joined both ways to all the others.
    `finished` is false if the search stopped before all its tries.
    """

    n: int
    d: int
    group: str
    bordered: bool
    digraph6: str
    finished: bool

    @property
    def code(self) -> Code:
        """The code of the digraph."""
        return Code.from_digraph6(self.digraph6)


def better_cayley_digraphs(
    n: int, tries: int, seed: int, permutations: Iterable[Iterable[int]] | None = None
) -> Iterator[CayleySample]:
    """Yield each better code as it is confirmed, and the last one again at the end."""
    _check_sample(n, tries)
    generators = None if permutations is None else checked_permutations(permutations, n)
    from dgcodes._circulants.cayley import Action, cayley_actions, improvements

    if generators is None:
        actions = cayley_actions(n)
    else:
        actions = [Action("given", generators, bordered=False)]
    for sample in improvements(n, actions, seed, range(tries)):
        best = CayleySample(
            n, sample.d, sample.group, sample.bordered, sample.digraph6, finished=False
        )
        yield best
    yield replace(best, finished=True)


def sample_cayley(
    n: int,
    *,
    permutations: Iterable[Iterable[int]] | None = None,
    tries: int = CAYLEY_TRIES,
    seed: int = 0,
) -> CayleySample:
    """Try some Cayley digraphs of each group Z_a : Z_b of order n, or n - 1 with a border.

    Each group gives a directed and an undirected family, and `tries` digraphs are tried in each.
    With `permutations`, each a list of the images of the vertices 0 to n - 1, the two families
    are instead the digraphs and the graphs that all of them keep. n is at most 64.

    The same arguments give the same code. A time limit leaves the best one so far, if any.

    >>> sample_cayley(12).d
    6
    >>> two_pentagons = [1, 2, 3, 4, 0, 6, 7, 8, 9, 5]
    >>> sample_cayley(10, permutations=[two_pentagons]).d
    5
    """
    n = as_integer(n, "the length")
    tries = as_integer(tries, "the number of tries")
    seed = as_integer(seed, "the seed")
    return _last(better_cayley_digraphs(n, tries, seed, permutations))
