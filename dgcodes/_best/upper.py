"""The lowest upper bound that our proofs give at each length, set beside the best code."""

from collections.abc import Iterable, Mapping
from enum import Enum
from typing import Any, NamedTuple

from dgcodes._base.errors import MismatchError
from dgcodes._best.choosing import Candidate
from dgcodes._best.delsarte import DualSolution, check
from dgcodes._best.derivation import Steps


class Method(Enum):
    """How it was proved that some parameters have no code."""

    SEARCH = "search"
    DELSARTE = "Delsarte"


class Excluded(NamedTuple):
    """No (n, 2^n) code has distance d or more."""

    n: int
    d: int
    method: Method

    def bound_at(self, length: int) -> int:
        """Return the highest distance that this allows at a length of n or more.

        A code with one more would give an excluded code, by puncturing and shortening.

        >>> Excluded(14, 7, Method.SEARCH).bound_at(18)
        8
        """
        return self.d - 1 + Steps.between(length, self.n).distance_lost


class BestRow(NamedTuple):
    """One length of the table: d <= the highest distance of an (n, 2^n) code <= upper."""

    n: int
    d: int
    upper: int
    construction: str
    digraph6: str
    reason: Excluded  # what `upper` follows from


def _strongest(n: int, exclusions: Iterable[Excluded]) -> Excluded:
    """Return what gives the lowest bound at a length.

    Among equals the nearest length wins, and then the first in the list.
    """
    usable = [excluded for excluded in exclusions if excluded.n <= n]
    return min(usable, key=lambda excluded: (excluded.bound_at(n), n - excluded.n))


def best_rows(
    codes: Iterable[Candidate], proofs: Iterable[Mapping[str, Any]], duals: Iterable[DualSolution]
) -> list[BestRow]:
    """Give each confirmed code its upper bound. Every dual solution is checked first.

    `codes` come from `confirm_codes`. `proofs` are the `optimal` target's `Proof` records. Each
    one's "empty" is the length and distance of an empty search, which that job ran and certified.
    """
    exclusions = []
    for proof in proofs:
        length, distance = proof["empty"]
        exclusions.append(Excluded(length, distance, Method.SEARCH))
    for solution in duals:
        check(solution)
        exclusions.append(Excluded(solution["n"], solution["d"], Method.DELSARTE))

    rows = []
    for code in codes:
        n = code["n"]
        d = code["d"]
        reason = _strongest(n, exclusions)
        upper = reason.bound_at(n)
        if d > upper:
            raise MismatchError(f"n = {n}: a code has d = {d}, above the upper bound {upper}")
        rows.append(BestRow(n, d, upper, code["construction"], code["digraph6"], reason))
    return rows
