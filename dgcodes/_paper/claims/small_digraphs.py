"""Digraphs on up to 5 vertices, and their code graphs in nauty, exactly as the paper words it.

This shares no search code with the compiled classifications, and the claims are checked on it.
"""

from collections.abc import Iterable
from itertools import permutations

import numpy as np
import pynauty

from dgcodes._algebra.digraphs import Digraph, digraph_code
from dgcodes._algebra.space import Space, set_bits, support, transpose
from dgcodes._symmetry.canonical import generating_words

MAX_VERTICES = 5


def all_digraphs(n: int) -> list[Digraph]:
    """Return the least labelling of each simple digraph on n <= 5 vertices.

    >>> len(all_digraphs(3))
    16
    """
    if not 1 <= n <= MAX_VERTICES:
        raise ValueError(f"digraphs are listed on 1 to {MAX_VERTICES} vertices, not {n}")
    arcs = list(permutations(range(n), 2))
    sets = np.arange(1 << len(arcs), dtype=np.int32)
    for relabel in permutations(range(n)):
        image = np.zeros_like(sets)
        for bit, (tail, head) in enumerate(arcs):
            image |= (sets >> bit & 1) << arcs.index((relabel[tail], relabel[head]))
        sets = sets[sets <= image]
    rows = np.zeros((len(sets), n), np.int32)
    for bit, (tail, head) in enumerate(arcs):
        rows[:, tail] |= (sets >> bit & 1) << head
    return list(map(tuple, rows.tolist()))


def is_connected(digraph: Digraph) -> bool:
    """Decide whether every vertex is reached from vertex 0 along arcs in either direction."""
    n, reached = len(digraph), 1
    backwards = transpose(digraph, n)
    for _ in range(n):
        for vertex in set_bits(reached):
            reached |= digraph[vertex] | backwards[vertex]
    return reached == (1 << n) - 1


def connected_digraphs(n: int) -> list[Digraph]:
    return list(filter(is_connected, all_digraphs(n)))


def certificate(space: Space) -> tuple[int, int, bytes]:
    """Return the sizes of the code graph's two colours, and nauty's canonical form of it."""
    n, words = space.n, generating_words(space)
    size = 3 * n + len(words)
    neighbours = {p: [p - p % 3 + (p + 1) % 3] for p in range(3 * n)}
    for vertex, word in enumerate(words, 3 * n):
        coordinates = set_bits(support(word, n))
        neighbours[vertex] = [
            3 * i + (word >> n + i & 1) + 2 * (word >> i & 1) - 1 for i in coordinates
        ]
    graph = pynauty.Graph(size, False, neighbours, [set(range(3 * n)), set(range(3 * n, size))])
    return 3 * n, len(words), pynauty.certificate(graph)


def one_of_each_class(digraphs: Iterable[Digraph]) -> list[Digraph]:
    """Keep the first digraph of each class of codes.

    >>> len(one_of_each_class(connected_digraphs(4)))
    49
    """
    classes: dict[tuple[int, int, bytes], Digraph] = {}
    for digraph in digraphs:
        classes.setdefault(certificate(digraph_code(digraph)), digraph)
    return list(classes.values())


def same_classes(digraphs: Iterable[Digraph], spaces: Iterable[Space]) -> bool:
    """Decide whether the digraphs' codes and the other codes pair off by equivalence."""
    ours = sorted(certificate(digraph_code(digraph)) for digraph in digraphs)
    return ours == sorted(map(certificate, spaces))
