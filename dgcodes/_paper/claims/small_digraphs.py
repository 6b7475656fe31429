"""Digraphs on up to 5 vertices, and their code graphs in nauty, exactly as the paper words it.

This shares no search code with the compiled classifications, and the claims are checked on it.
It takes the words of a code graph from `generating_words`, which is the paper's rule for them.
"""

from collections.abc import Iterable
from itertools import permutations
from typing import NamedTuple

import numpy as np
import pynauty

from dgcodes._algebra.binary import set_bits, transpose
from dgcodes._algebra.digraphs import Digraph, digraph_code
from dgcodes._algebra.space import Space
from dgcodes._algebra.words import to_digits
from dgcodes._symmetry.graph_words import generating_words

MAX_VERTICES = 5


class _CanonicalGraph(NamedTuple):
    """Equal for two codes exactly when they are equivalent."""

    # nauty's form leaves out the sizes of the two colours, so they are kept beside it.
    symbols: int
    words: int
    form: bytes


def all_digraphs(n: int) -> list[Digraph]:
    """Return the least labelling of each simple digraph on n <= 5 vertices.

    >>> len(all_digraphs(3))
    16
    """
    if not 1 <= n <= MAX_VERTICES:
        raise ValueError(f"digraphs are listed on 1 to {MAX_VERTICES} vertices, not {n}")
    arcs = list(permutations(range(n), 2))
    # A set of arcs is a number, whose bit i stands for arcs[i].
    arc_sets = np.arange(1 << len(arcs), dtype=np.int32)
    for relabel in permutations(range(n)):
        relabelled = np.zeros_like(arc_sets)
        for bit, (tail, head) in enumerate(arcs):
            new_bit = arcs.index((relabel[tail], relabel[head]))
            relabelled |= (arc_sets >> bit & 1) << new_bit
        arc_sets = arc_sets[arc_sets <= relabelled]

    out_neighbours = np.zeros((len(arc_sets), n), np.int32)
    for bit, (tail, head) in enumerate(arcs):
        out_neighbours[:, tail] |= (arc_sets >> bit & 1) << head
    return [tuple(rows) for rows in out_neighbours.tolist()]


def is_connected(digraph: Digraph) -> bool:
    """Decide whether every vertex is reached from vertex 0 along arcs in either direction."""
    n = len(digraph)
    in_neighbours = transpose(digraph, n)
    reached = 1
    for _ in range(n):
        for vertex in set_bits(reached):
            reached |= digraph[vertex] | in_neighbours[vertex]
    return reached.bit_count() == n


def connected_digraphs(n: int) -> list[Digraph]:
    """Return one labelling of each connected digraph on n <= 5 vertices."""
    return [digraph for digraph in all_digraphs(n) if is_connected(digraph)]


def _canonical_graph(space: Space) -> _CanonicalGraph:
    """Build the paper's code graph, and canonize it with nauty.

    Vertex 3i + s - 1 is the symbol s at coordinate i, where 1, w, w^2 are 1, 2, 3.
    The vertices of the words follow those of the symbols. The words are all those up to the
    least weight at which they generate the code, so equivalent codes have isomorphic graphs.
    """
    symbols = 3 * space.n
    words = generating_words(space)
    size = symbols + len(words)

    neighbours = {}
    for first in range(0, symbols, 3):  # the symbols of a coordinate form a cycle
        neighbours[first] = [first + 1]
        neighbours[first + 1] = [first + 2]
        neighbours[first + 2] = [first]
    for vertex, word in enumerate(words, symbols):
        digits = map(int, to_digits(word, space.n))
        neighbours[vertex] = [3 * i + s - 1 for i, s in enumerate(digits) if s]

    colours = [set(range(symbols)), set(range(symbols, size))]
    graph = pynauty.Graph(size, directed=False, adjacency_dict=neighbours, vertex_coloring=colours)
    return _CanonicalGraph(symbols, len(words), pynauty.certificate(graph))


def one_of_each_class(digraphs: Iterable[Digraph]) -> list[Digraph]:
    """Keep the first digraph of each class of codes.

    >>> len(one_of_each_class(connected_digraphs(4)))
    49
    """
    classes: dict[_CanonicalGraph, Digraph] = {}
    for digraph in digraphs:
        classes.setdefault(_canonical_graph(digraph_code(digraph)), digraph)
    return list(classes.values())


def same_classes(digraphs: Iterable[Digraph], spaces: Iterable[Space]) -> bool:
    """Decide whether the digraphs' codes and the other codes pair off by equivalence."""
    of_digraphs = sorted(_canonical_graph(digraph_code(digraph)) for digraph in digraphs)
    of_spaces = sorted(_canonical_graph(space) for space in spaces)
    return of_digraphs == of_spaces
