"""The exhaustive search as a library call."""

from dataclasses import dataclass, field

import pandas as pd

from dgcodes._base.budget import current_budget
from dgcodes._base.errors import InputError, OutOfReachError
from dgcodes._circulants.families import MAX_CIRCULANT_LENGTH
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


def search_circulants(n: int) -> CirculantSearch:
    """Search all circulant and bordered circulant codes of length n for the highest distance.

    >>> found = search_circulants(13)
    >>> found.d, found.classes.aut_order.tolist()
    (6, [13, 78])
    """
    if n < 2:
        raise InputError(f"the length must be 2 or more, not {n}")
    if n > MAX_CIRCULANT_LENGTH:
        raise OutOfReachError(
            f"the search ends at length {MAX_CIRCULANT_LENGTH}, since each length doubles the work"
        )
    from dgcodes._circulants.classes import best_circulants

    budget = current_budget()
    with budget.alarm():
        best = best_circulants(
            n, lambda done: budget.report(f"searching length {n}: {done:.0%} done")
        )
    classes = None
    if best.classes is not None:
        classes = pd.DataFrame(best.classes, columns=list(CirculantClass._fields))
    return CirculantSearch(
        n, best.d, best.codes, best.self_dual, best.kind, best.first_row, classes
    )
