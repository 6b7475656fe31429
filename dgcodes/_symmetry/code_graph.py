"""The paper's code graph, and what nauty and BLISS say about it.

Vertex 3i + s - 1 is the point (i, s), the symbol s at coordinate i. The three points of a
coordinate form a triangle. Each word is one more vertex, of a second colour, joined to its points.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from dgcodes._algebra.bliss import SparseGraph
from dgcodes._algebra.incidence import graph_edges
from dgcodes._algebra.maps import Points, invert
from dgcodes._base.caching import cached_property

# Canonical keys depend on this number, and on the colours of words and points.
# pynauty stores a graph as a matrix. Above this many vertices the sparse BLISS is faster.
_DENSE_VERTICES = 256
_WORD_COLOUR = 1
_POINT_COLOURS = [0, 0, 0]  # of 1, w and w^2
_KEPT_SYMBOL_COLOURS = [2, 3, 4]


class _NautyGroup(NamedTuple):
    generators: list[list[int]]
    order: int | None  # None if nauty may have rounded it


class CodeGraph:
    """The graph of a set of words of length n. To keep the symbols, each gets its own colour."""

    def __init__(self, n: int, words: Sequence[int], keep_symbols: bool = False) -> None:
        self.n = n
        self.words = words
        self._point_count = 3 * n
        self._vertex_count = 3 * n + len(words)
        self._is_for_nauty = self._vertex_count <= _DENSE_VERTICES
        triangle_colours = _KEPT_SYMBOL_COLOURS if keep_symbols else _POINT_COLOURS
        self._colours = triangle_colours * n + [_WORD_COLOUR] * len(words)

    @cached_property
    def _bliss_graph(self) -> SparseGraph:
        return SparseGraph(graph_edges(self.words, self.n), self._colours)

    @property
    def sparse(self) -> Any:
        """The graph as igraph has it, with the vertex attribute `color`."""
        return self._bliss_graph.igraph

    @cached_property
    def _nauty_graph(self) -> Any:
        import pynauty

        neighbours: dict[int, list[int]] = {vertex: [] for vertex in range(self._vertex_count)}
        for start, end in graph_edges(self.words, self.n).tolist():
            neighbours[start].append(end)
        of_colour: dict[int, set[int]] = {colour: set() for colour in sorted(set(self._colours))}
        for vertex, colour in enumerate(self._colours):
            of_colour[colour].add(vertex)
        return pynauty.Graph(
            self._vertex_count,
            directed=False,
            adjacency_dict=neighbours,
            vertex_coloring=list(of_colour.values()),
        )

    @cached_property
    def _nauty_group(self) -> _NautyGroup:
        import pynauty

        generators, mantissa, exponent, _, _ = pynauty.autgrp(self._nauty_graph)
        # nauty multiplies whole numbers in a double, and starts to round when it rescales.
        return _NautyGroup(generators, None if exponent else int(mantissa))

    @cached_property
    def order(self) -> int:
        """The exact number of automorphisms."""
        if self._is_for_nauty and self._nauty_group.order is not None:
            return self._nauty_group.order
        return self._bliss_graph.group_order()

    @cached_property
    def generators(self) -> list[Points]:
        """Generators of the automorphisms, which their action on the points determines."""
        if self._is_for_nauty:
            on_vertices = self._nauty_group.generators
        else:
            on_vertices = self._bliss_graph.generators()
        return [tuple(generator[: self._point_count]) for generator in on_vertices]

    def _canonical_order(self) -> list[int]:
        """Return the vertices, listed in their canonical order."""
        if self._is_for_nauty:
            import pynauty

            return pynauty.canon_label(self._nauty_graph)
        # igraph's docstring says that entry v is the new number of vertex v. Version 1.0 returns
        # the inverse of that, which is what its `permute_vertices` takes: entry j is the vertex
        # whose new number is j. So it is already a list in canonical order, as nauty's is.
        # tests/symmetry/test_equivalence.py fails if a version of igraph changes this.
        return self._bliss_graph.canonical_permutation()

    @cached_property
    def labelling(self) -> Points:
        """The map that orders coordinates and symbols as the canonical graph does.

        A coordinate takes the place of its first point, and its three points stay together.
        nauty and BLISS both list the vertices by rising colour, so where each symbol has a colour
        of its own, the map keeps the symbols.
        """
        triangles: dict[int, list[int]] = {}
        for vertex in self._canonical_order():
            if vertex < self._point_count:
                triangles.setdefault(vertex // 3, []).append(vertex)
        in_canonical_order = [point for triangle in triangles.values() for point in triangle]
        # That list gives the point for each place. A map gives the place of each point.
        return invert(in_canonical_order)
