"""The two circulant searches as library calls."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import pandas as pd

from dgcodes._base.budget import current_budget
from dgcodes._base.errors import InputError, OutOfReachError, TimeLimitError
from dgcodes._circulants.families import MAX_CIRCULANT_LENGTH, MAX_SAMPLED_LENGTH, TRIES
from dgcodes._circulants.outcomes import CirculantClass
from dgcodes._code import Code


@dataclass(frozen=True)
class CirculantSearch:
    """A row of Table 5, and one code of that distance by its `kind` and `first_row`.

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
    _check_length(n, MAX_CIRCULANT_LENGTH, "each length doubles the work; --sample goes further")
    from dgcodes._circulants.classes import best_circulants

    budget = current_budget()

    def report(done: float) -> None:
        budget.report(f"searching length {n}: {done:.0%} done")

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


def better_circulants(n: int, tries: int, seed: int) -> Iterator[CirculantSample]:
    """Yield each better code as it is confirmed, and the last one again at the end."""
    _check_length(n, MAX_SAMPLED_LENGTH, "a first row is held in 64 bits")
    if tries < 1:
        raise InputError(f"the number of tries must be 1 or more, not {tries}")
    from dgcodes._circulants.sampling import improvements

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
    found: list[CirculantSample] = []
    try:
        found.extend(better_circulants(n, tries, seed))
    except TimeLimitError:
        if not found:
            raise
    return found[-1]
