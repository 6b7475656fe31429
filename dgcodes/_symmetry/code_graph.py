"""The paper's code graph, and what nauty and BLISS say about it.

Vertex 3i + s - 1 is the symbol s at coordinate i, and the three of a coordinate form a
triangle. Each word is one more vertex, of a second colour, joined to its symbols.
"""

from collections.abc import Sequence
from functools import cached_property, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.limbs import to_symbols
from dgcodes._algebra.maps import Points, invert
from dgcodes._base.budget import current_budget

# pynauty stores a graph as a matrix. Above this many vertices the sparse BLISS is faster.
# Canonical keys depend on this number.
_DENSE_VERTICES = 256


def colour_classes(words: Sequence[int], n: int) -> list[list[int]]:
    """Split words into classes that every equivalence respects, the rarest first.

    A word's colour sums, over its pairs of points, a hash of how many words share the pair.
    The floats hold integers far below 2^53, so the products are exact on every machine.
    """
    points = (to_symbols(words, n)[:, :, None] == np.arange(1, 4)).reshape(len(words), 3 * n)
    blocks = np.array_split(points, 1 + len(words) // 4096)
    shared = reduce(np.add, (block.T.astype(float) @ block for block in blocks)).astype(np.int64)
    hashed = (shared * (shared + 12345) % 65521).astype(float)
    colours = np.concatenate([(block @ hashed * block).sum(axis=1) for block in blocks])
    classes: dict[float, list[int]] = {}
    for colour, word in zip(colours.tolist(), words, strict=True):
        classes.setdefault(colour, []).append(word)
    return [classes[colour] for colour in sorted(classes, key=lambda c: (len(classes[c]), c))]


class CodeGraph:
    """The graph of a set of words of length n. To keep the symbols, each gets its own colour."""

    def __init__(self, n: int, words: Sequence[int], keep_symbols: bool = False) -> None:
        self.n, self.words = n, words
        self.points, self.size = 3 * n, 3 * n + len(words)
        self._colours = ([2, 3, 4] if keep_symbols else [0, 0, 0]) * n + [1] * len(words)

    @cached_property
    def edges(self) -> NDArray[np.intp]:
        symbols, points = to_symbols(self.words, self.n), np.arange(self.points)
        word, i = np.nonzero(symbols)
        starts = np.concatenate([points, self.points + word])
        ends = np.concatenate(
            [points - points % 3 + (points + 1) % 3, 3 * i + symbols[word, i] - 1]
        )
        return np.column_stack([starts, ends])

    @cached_property
    def sparse(self) -> Any:
        """The graph as igraph has it, with the vertex attribute `color`."""
        import igraph

        graph = igraph.Graph(self.size, zip(*self.edges.T.tolist(), strict=True))
        graph.vs["color"] = self._colours
        return graph

    @cached_property
    def _dense(self) -> Any:
        import pynauty

        neighbours: dict[int, list[int]] = {vertex: [] for vertex in range(self.size)}
        for start, end in self.edges.tolist():
            neighbours[start].append(end)
        colours: list[set[int]] = [set() for _ in range(5)]
        for vertex, colour in enumerate(self._colours):
            colours[colour].add(vertex)
        return pynauty.Graph(self.size, False, neighbours, [part for part in colours if part])

    def _bliss(self, method: str) -> Any:
        budget, graph = current_budget(), self.sparse
        budget.report(f"searching a code graph of {self.size:,} vertices")
        with budget.alarm():
            try:
                return getattr(graph, method)(sh="fsm", color=graph.vs["color"])
            except SystemError as error:  # how igraph passes on what a signal handler raised
                budget.check()
                raise error.__cause__ or KeyboardInterrupt from None

    @cached_property
    def _nauty_group(self) -> tuple[list[list[int]], int | None]:
        import pynauty

        generators, mantissa, exponent, _, _ = pynauty.autgrp(self._dense)
        # nauty multiplies whole numbers in a double, and starts to round when it rescales.
        return generators, None if exponent else int(mantissa)

    @cached_property
    def order(self) -> int:
        """The exact number of automorphisms."""
        small = self._nauty_group[1] if self.size <= _DENSE_VERTICES else None
        return small or int(self._bliss("count_automorphisms"))

    @cached_property
    def generators(self) -> list[Points]:
        """Generators of the automorphisms, which their action on the points determines."""
        dense = self.size <= _DENSE_VERTICES
        found = self._nauty_group[0] if dense else self._bliss("automorphism_group")
        return [tuple(generator[: self.points]) for generator in found]

    @cached_property
    def labelling(self) -> Points:
        """The map that orders coordinates and symbols as the canonical graph does."""
        if self.size <= _DENSE_VERTICES:
            import pynauty

            vertices = pynauty.canon_label(self._dense)
        else:
            vertices = self._bliss("canonical_permutation")
        coordinates: dict[int, list[int]] = {}
        for vertex in vertices:
            if vertex < self.points:
                coordinates.setdefault(vertex // 3, []).append(vertex)
        return invert([point for triangle in coordinates.values() for point in triangle])
