"""The classification by distance as library calls."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from dgcodes._base.budget import keeps_limits
from dgcodes._base.errors import InputError, OutOfReachError
from dgcodes._classification.nodes import MAX_RANK, found_classes
from dgcodes._code import Code

if TYPE_CHECKING:
    from dgcodes._classification.by_distance import Search

MAX_LENGTH = 16

_DAY = 86_400
_SECONDS_IN = {"years": 365 * _DAY, "days": _DAY, "hours": 3600, "minutes": 60}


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
        return f"about {self.visited:.2g} classes to visit, in about {_cpu_time(self.seconds)}"


def _cpu_time(seconds: float) -> str:
    """Write two digits of a time, in the largest unit that it holds more than twice.

    >>> _cpu_time(10_000)
    '2.8 CPU-hours'
    """
    unit = next((name for name, size in _SECONDS_IN.items() if seconds > 2 * size), "seconds")
    amount = seconds / _SECONDS_IN.get(unit, 1)
    rounded = float(f"{amount:.2g}")
    return f"{rounded:,g} CPU-{unit}"


def _search(n: int, k: int | None, d: int) -> "Search":
    if k is None:
        k = n
    if n < 1 or not 0 <= k <= 2 * n or d < 1:
        raise InputError(f"there is no ({n}, 2^{k}, {d}) code: n >= 1, 0 <= k <= 2n and d >= 1")
    if n > MAX_LENGTH or 2 * n - k > MAX_RANK:
        raise OutOfReachError(f"the search needs n <= {MAX_LENGTH} and 2n - k <= {MAX_RANK}")
    from dgcodes._classification.by_distance import Search

    return Search(n, k, d)


def estimate_codes(n: int, k: int | None = None, d: int = 1) -> SearchEstimate:
    """Estimate what `classify_codes` would find and cost. The same call gives the same figures."""
    return SearchEstimate(*_search(n, k, d).estimate())


def check_reach(estimate: SearchEstimate) -> None:
    if estimate.seconds > _DAY:
        raise OutOfReachError(
            f"this is out of reach, with {estimate}; --force, or force=True, starts it anyway"
        )


def _affordable_search(n: int, k: int | None, d: int, force: bool) -> "Search":
    if not force:
        check_reach(estimate_codes(n, k, d))
    return _search(n, k, d)


@keeps_limits
def classify_codes(
    n: int, k: int | None = None, d: int = 1, *, force: bool = False
) -> Iterator[CodeClass]:
    """Yield one code of every class of (n, 2^k) codes with distance d or more. k defaults to n.

    This is what `dgcodes classify` lists. Direct sums and codes with no digraph form count, so
    there are 80 classes of length 4, where `classify(4)` has the paper's 49. A search that is
    estimated at over a CPU-day needs `force`. The list is certified after its last class.

    >>> [found.aut_order for found in classify_codes(6, d=4)]
    [2160]
    """
    search = _affordable_search(n, k, d, force)  # refuse now, and not at the first item
    return _code_classes(search)


def _code_classes(search: "Search") -> Iterator[CodeClass]:
    for batch in search.classes():
        for found in found_classes(batch, search.n):
            yield CodeClass(Code._of(found.space), found.d, found.aut_order)


def count_codes(n: int, k: int | None = None, d: int = 1, *, force: bool = False) -> int:
    """Count the classes that `classify_codes` yields, without building their codes.

    >>> count_codes(4), count_codes(10, d=5), count_codes(5, 4, 4), count_codes(8, d=5)
    (80, 37, 1, 0)
    """
    search = _affordable_search(n, k, d, force)
    return sum(len(batch) for batch in search.classes())
