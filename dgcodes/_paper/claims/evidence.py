"""What the checks may look at, and what they return."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from numpy.typing import NDArray

from dgcodes._algebra.digraphs import Digraph, digraph_code
from dgcodes._base.caching import cached_property
from dgcodes._classification.census import Census
from dgcodes._classification.records import spaces_of
from dgcodes._code import Code
from dgcodes._paper.claims.small_digraphs import MAX_VERTICES, all_digraphs, is_connected
from dgcodes._paper.claims.statements import Given

if TYPE_CHECKING:
    import pandas as pd


class Finding(NamedTuple):
    """The outcome of a check."""

    value: Any  # to be compared with the paper's; True where the statement has no number
    scope: str = ""  # how far it was checked


class TooSmallError(Exception):
    """The configured sizes do not reach a statement."""


class KnownClass(NamedTuple):
    """One code of a class, and what the classification says of it."""

    code: Code
    d: int
    aut_order: int
    flags: int

    def has(self, flags: int) -> bool:
        """Decide whether all of some flags of `_classification.records` are set."""
        return self.flags & flags == flags


def code_of(digraph: Digraph) -> Code:
    """Return the code of Gamma + wI."""
    return Code._of(digraph_code(digraph))


def parameters(code: Code) -> str:
    """Write (n, 2^k, d) as the paper does."""
    return f"({code.n}, 2^{code.k}, {code.minimum_distance()})"


@dataclass
class Evidence:
    """The paper's given objects, and the results of the run."""

    given: Given
    censuses: dict[int, Census]
    records: NDArray[Any]  # `CLASS` records with their duality flags, for n <= 6
    circulants: "pd.DataFrame"  # circulant.csv: the classes of highest distance at each length

    @cached_property
    def _codes_of_digraphs(self) -> dict[Digraph, Code]:
        sizes = range(1, MAX_VERTICES + 1)
        return {digraph: code_of(digraph) for n in sizes for digraph in all_digraphs(n)}

    @cached_property
    def connected_digraphs(self) -> list[Digraph]:
        """The connected digraphs on up to `MAX_VERTICES` vertices, up to isomorphism."""
        return [digraph for digraph in self._codes_of_digraphs if is_connected(digraph)]

    def on_digraphs(self, holds: Callable[[Digraph, Code], bool]) -> Finding:
        """Test a statement on every small digraph, connected or not, and its code."""
        pairs = self._codes_of_digraphs.items()
        always = all(holds(digraph, code) for digraph, code in pairs)
        return Finding(always, f"all {len(pairs)} digraphs on up to {MAX_VERTICES} vertices")

    def classes(self, longest: int) -> list[KnownClass]:
        """Return every class up to a length, decomposable and exceptional ones too."""
        records = self.records[self.records["n"] <= longest]
        return [
            KnownClass(
                code=Code._of(space),
                d=int(record["d"]),
                aut_order=int(record["aut_order"]),
                flags=int(record["flags"]),
            )
            for space, record in zip(spaces_of(records), records, strict=True)
        ]

    def census(self, n: int) -> Census:
        """Return the counts of one length, if the run reached it."""
        if n not in self.censuses:
            raise TooSmallError(f"needs max_length {n}")
        return self.censuses[n]

    def require_circulants(self, n: int) -> None:
        """Leave a statement unchecked if circulant.csv lacks a length."""
        if n not in self.circulants["n"].to_numpy():
            raise TooSmallError(f"needs max_circulant_length {n}")

    def best_circulants(self, n: int) -> "pd.DataFrame":
        """Return the lines of circulant.csv for one length, if the run reached it."""
        self.require_circulants(n)
        return self.circulants[self.circulants["n"] == n]
