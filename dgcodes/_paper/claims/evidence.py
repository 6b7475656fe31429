"""What the checks may look at, and what they return."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from numpy.typing import NDArray

from dgcodes._algebra.digraphs import Digraph, digraph_code
from dgcodes._classification.census import Census
from dgcodes._classification.records import spaces_of
from dgcodes._code import Code
from dgcodes._paper.claims.small_digraphs import MAX_VERTICES, all_digraphs, is_connected

if TYPE_CHECKING:
    import pandas as pd


class Finding(NamedTuple):
    value: Any
    scope: str = ""  # how far it was checked


class TooSmallError(Exception):
    """The configured sizes do not reach a statement."""


def code_of(digraph: Digraph) -> Code:
    return Code._of(digraph_code(digraph))


@dataclass
class Evidence:
    given: dict[str, Any]
    censuses: dict[int, Census]
    classes: NDArray[Any]  # `CLASS` records with their duality flags, for n <= 6
    circulants: "pd.DataFrame"

    @cached_property
    def _digraphs(self) -> list[tuple[Digraph, Code]]:
        return [(g, code_of(g)) for n in range(1, MAX_VERTICES + 1) for g in all_digraphs(n)]

    @cached_property
    def connected_digraphs(self) -> list[Digraph]:
        return [digraph for digraph, _ in self._digraphs if is_connected(digraph)]

    def on_digraphs(self, holds: Any) -> Finding:
        """Test a statement about a digraph and its code."""
        scope = f"all {len(self._digraphs)} digraphs on up to {MAX_VERTICES} vertices"
        return Finding(all(holds(*pair) for pair in self._digraphs), scope)

    def codes(self, longest: int) -> list[tuple[Code, Any]]:
        """Return a code of each class, decomposable and exceptional ones too, with its record."""
        chosen = self.classes[self.classes["n"] <= longest]
        return list(zip(map(Code._of, spaces_of(chosen)), chosen, strict=True))

    def census(self, n: int) -> Census:
        if n not in self.censuses:
            raise TooSmallError(f"needs max_length {n}")
        return self.censuses[n]

    def best_circulants(self, n: int) -> "pd.DataFrame":
        if n > self.circulants["n"].max():
            raise TooSmallError(f"needs max_circulant_length {n}")
        return self.circulants[self.circulants["n"] == n]
