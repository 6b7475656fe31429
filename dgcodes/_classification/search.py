"""The classification by distance as library calls."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from dgcodes._base.errors import InputError, OutOfReachError
from dgcodes._code import Code

if TYPE_CHECKING:
    from dgcodes._classification.by_distance import Search

MAX_LENGTH, MAX_CHECKS = 16, 22
_DAY = 86_400


@dataclass(frozen=True)
class CodeClass:
    """One code of a class, with its distance and group order. The zero code's `d` is None."""

    code: Code
    d: int | None
    aut_order: int


@dataclass(frozen=True)
class SearchEstimate:
    """A search's size, from a sample: its `classes`, those `visited` on the way, and CPU time.

    Rare classes may be missed, and `seconds` assumes a typical core.
    """

    classes: float
    visited: float
    seconds: float

    def __str__(self) -> str:
        units = ("years", 365 * _DAY), ("days", _DAY), ("hours", 3600), ("minutes", 60)
        unit, size = next((u for u in units if self.seconds > 2 * u[1]), ("seconds", 1))
        amount = f"{float(f'{self.seconds / size:.2g}'):,g}"
        return f"about {self.visited:.2g} classes to visit, in about {amount} CPU-{unit}"


def _search(n: int, k: int | None, d: int) -> "Search":
    k = n if k is None else k
    if n < 1 or not 0 <= k <= 2 * n or d < 1:
        raise InputError(f"there is no ({n}, 2^{k}, {d}) code: n >= 1, 0 <= k <= 2n and d >= 1")
    if n > MAX_LENGTH or 2 * n - k > MAX_CHECKS:
        raise OutOfReachError(f"the search needs n <= {MAX_LENGTH} and 2n - k <= {MAX_CHECKS}")
    from dgcodes._classification.by_distance import Search

    return Search(n, k, d)


def estimate_codes(n: int, k: int | None = None, d: int = 1) -> SearchEstimate:
    """Estimate what `classify_codes` would find and cost. The same call gives the same figures."""
    return SearchEstimate(*_search(n, k, d).estimate())


def check_reach(estimate: SearchEstimate) -> None:
    if estimate.seconds > _DAY:
        raise OutOfReachError(f"this is out of reach, with {estimate}; --force starts it anyway")


def _affordable(n: int, k: int | None, d: int, force: bool) -> "Search":
    if not force:
        check_reach(estimate_codes(n, k, d))
    return _search(n, k, d)


def classify_codes(
    n: int, k: int | None = None, d: int = 1, *, force: bool = False
) -> Iterator[CodeClass]:
    """Yield one code of every class of (n, 2^k) codes with distance d or more. k defaults to n.

    Decomposable codes count. A search that is estimated at over a CPU-day needs `force`.

    >>> [found.aut_order for found in classify_codes(6, d=4)]
    [2160]
    """
    from dgcodes._classification.by_distance import space_of, unpacked

    search = _affordable(n, k, d, force)
    return (
        CodeClass(
            Code._of(space_of(columns.tolist(), n, rank)),
            own if own <= n else None,
            unpacked(order),
        )
        for batch in search.classes()
        for columns, order, rank, own in batch.tolist()
    )


def count_codes(n: int, k: int | None = None, d: int = 1, *, force: bool = False) -> int:
    """Count the classes that `classify_codes` yields, without building their codes.

    >>> count_codes(10, d=5), count_codes(5, 4, 4), count_codes(8, d=5)
    (37, 1, 0)
    """
    return sum(map(len, _affordable(n, k, d, force).classes()))
