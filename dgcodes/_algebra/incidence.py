"""Which words have which points, as a matrix and as the edges of a graph.

Point 3i + s - 1 is the symbol s at coordinate i. In the graph, the 3n points come first, and the
three of a coordinate form a triangle. Each word is one more vertex, joined to its points.
"""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.limbs import to_symbols

_NON_ZERO_SYMBOLS = np.array([1, 2, 3], np.uint8)


def incidence(words: Sequence[int], n: int) -> NDArray[np.bool_]:
    """Return the matrix that says of each word and each point whether the word has the point."""
    symbols = to_symbols(words, n)
    return (symbols[:, :, None] == _NON_ZERO_SYMBOLS).reshape(len(words), 3 * n)


@lru_cache(maxsize=64)
def _triangle_edges(n: int) -> NDArray[np.intp]:
    """Join each point to the next one of its coordinate."""
    return np.array([(3 * i + s, 3 * i + (s + 1) % 3) for i in range(n) for s in range(3)])


def graph_edges(words: Sequence[int], n: int) -> NDArray[np.intp]:
    """Return one row for each edge: first the triangles', then those from a word to a point."""
    word_edges = np.array(incidence(words, n).nonzero())
    word_edges[0] += 3 * n
    return np.concatenate([_triangle_edges(n), word_edges.T])
