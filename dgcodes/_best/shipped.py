"""The published table of best codes, which comes with the package."""

import csv
from dataclasses import dataclass, field
from pathlib import Path

from dgcodes._algebra.arrays import as_integer
from dgcodes._base.errors import InputError
from dgcodes._code import Code

# A copy of results/published/tables/best.csv. `make publish` writes it.
SHIPPED = Path(__file__).with_name("best.csv")


@dataclass(frozen=True)
class BestCode:
    """The best (n, 2^n) code that dgcodes knows. Its distance is d, and none has over `upper`."""

    n: int
    d: int
    upper: int
    construction: str
    digraph6: str = field(repr=False)

    @property
    def code(self) -> Code:
        """The code of the digraph."""
        return Code.from_digraph6(self.digraph6)


def best_code(n: int) -> BestCode:
    """Return the best (n, 2^n) code that dgcodes knows, for n from 2 to 64. It computes nothing.

    >>> best = best_code(30)
    >>> best
    BestCode(n=30, d=12, upper=12, construction='circulant')
    >>> best.code
    (30, 2^30) additive code over GF(4)
    """
    n = as_integer(n, "the length")
    with SHIPPED.open(encoding="utf-8", newline="") as stream:
        records = {int(record["n"]): record for record in csv.DictReader(stream)}
    if n not in records:
        lengths = f"from {min(records)} to {max(records)}"
        raise InputError(f"the table of best codes has the lengths {lengths}, and not {n}")
    record = records[n]
    return BestCode(
        n=n,
        d=int(record["d"]),
        upper=int(record["upper"]),
        construction=record["construction"],
        digraph6=record["digraph6"],
    )
