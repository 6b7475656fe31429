"""The results that `Code`'s methods return. Released pickles find them through `_code.py`."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra import digraph6, digraphs
from dgcodes._algebra.binary import set_bits
from dgcodes._algebra.maps import Equivalence
from dgcodes._algebra.words import pauli_text
from dgcodes._base.interrupts import ctrl_c_afterwards

if TYPE_CHECKING:
    from dgcodes._code import Code


@dataclass(frozen=True)
class DistanceBounds:
    """Proof that lower <= d <= upper. `word` is a codeword of weight `upper`."""

    lower: int
    upper: int
    word: str

    @property
    def d(self) -> int | None:
        """The minimum distance if the bounds meet, and otherwise None."""
        return self.upper if self.lower == self.upper else None

    @property
    def pauli(self) -> str:
        """The word as a Pauli string."""
        return pauli_text(self.word)


@dataclass(frozen=True)
class DigraphForm:
    """A digraph code, and the equivalence that took some code to it."""

    code: Code
    equivalence: Equivalence

    @property
    def _digraph(self) -> digraphs.Digraph:
        """Each row of Gamma + wI has its row of Gamma as its x part, in the high bits."""
        return tuple(row >> self.code.n for row in self.code._space.rows)

    @property
    def adjacency(self) -> NDArray[np.uint8]:
        """The matrix Gamma."""
        return self.code.binary_generator_matrix()[:, : self.code.n]

    @property
    def arcs(self) -> list[tuple[int, int]]:
        """Each arc as (tail, head)."""
        return [(tail, head) for tail, row in enumerate(self._digraph) for head in set_bits(row)]

    @property
    def digraph6(self) -> str:
        """The digraph in nauty's format."""
        return digraph6.to_digraph6(self._digraph)

    def to_igraph(self) -> Any:
        """Return the digraph as an `igraph.Graph`."""
        with ctrl_c_afterwards():
            import igraph

        return igraph.Graph(self.code.n, self.arcs, directed=True)

    def to_networkx(self) -> Any:
        """Return the digraph as a `networkx.DiGraph`. This needs networkx installed."""
        import networkx

        graph = networkx.empty_graph(self.code.n, networkx.DiGraph)
        graph.add_edges_from(self.arcs)
        return graph
