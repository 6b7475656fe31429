"""The paper's method: list the connected digraphs, and keep one code of each class.

A digraph on n <= 7 vertices is one integer: a byte of out-neighbours for each vertex, and n in
the top byte.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import permutations

import numpy as np

from dgcodes._base.bits import Array, Ints
from dgcodes._classification.digraph_kernels import greatest_assignments
from dgcodes._classification.records import CONNECTED, shard_of
from dgcodes._classification.short_codes import FormSet, described, digraph_rows, forms_of

_CHUNK = 1 << 18
# What an edge may hold: 1 is the arc up from its lower end, 2 the arc down, and 3 both.
_ABSENT_OR_PRESENT, _ORIENTED = (0, 3), (1, 2, 3)
_Edges = list[tuple[int, int]]


def _assignments(
    edges: _Edges, values: tuple[int, ...], relabellings: Ints, turn: int = 0, shards: int = 1
) -> Ints:
    """Return one digraph of each orbit under those relabellings that keep the edges."""
    if not edges:
        return np.zeros(int(turn % shards == 0), np.int64)
    (low, high), value = np.array(edges).T, np.array(values)
    place = np.full((8, 8), -1)
    place[low, high] = place[high, low] = 2 * np.arange(len(edges))[::-1]
    group = relabellings[(place[relabellings[:, low], relabellings[:, high]] >= 0).all(axis=1)]
    tails, heads = group[:, low].T[:, None], group[:, high].T[:, None]
    moved = np.where(tails < heads, value[:, None], (value >> 1 | value << 1 & 2)[:, None])
    images = np.ascontiguousarray(moved << place[tails, heads])
    arcs = (value & 1) << (8 * low + high)[:, None] | (value >> 1) << (8 * high + low)[:, None]
    sums, path = (np.zeros(s, np.int64) for s in ((len(edges) + 1, len(group)), (2, 32)))
    out = np.empty(_CHUNK, np.int64)
    while (count := greatest_assignments(images, arcs, turn, shards, sums, path, out)) > len(out):
        out = np.empty(count, np.int64)
    return out[:count].copy()


def _is_connected(edges: _Edges, n: int) -> bool:
    reached = {0}
    for _ in range(n):
        reached |= {end for edge in edges if reached.intersection(edge) for end in edge}
    return len(reached) == n


def connected_digraphs(n: int, shard: int = 0, shards: int = 1) -> Iterator[Ints]:
    """Yield a shard of the connected digraphs, graph by graph, as nauty's directg does.

    >>> sum(map(len, connected_digraphs(4)))
    199
    """
    pairs = [(i, j) for j in range(n) for i in range(j)]
    relabellings = np.array(list(permutations(range(n))))
    for index, graph in enumerate(_assignments(pairs, _ABSENT_OR_PRESENT, relabellings).tolist()):
        if _is_connected(edges := [(i, j) for i, j in pairs if graph >> 8 * i + j & 1], n):
            yield _assignments(edges, _ORIENTED, relabellings, index + shard, shards) | n << 56


def distinct_forms(digraphs: Ints, progress: Callable[[float], None] | None = None) -> Array:
    """Return the canonical form of each class that the digraphs' codes fall in."""
    seen = FormSet()
    for start in range(0, len(digraphs), _CHUNK):
        cells = digraphs[start : start + _CHUNK].astype("<i8").view(np.uint8).reshape(-1, 8)
        seen.add(forms_of(digraph_rows(cells, cells[:, 7])))
        if progress:
            progress(start / len(digraphs))
    return seen.forms()


def merged_classes(parts: Iterable[Array], shard: int = 0, shards: int = 1) -> Array:
    """Return one shard of the classes among some arrays of forms, as `CLASS` records."""
    seen = FormSet()
    for forms in parts:
        seen.add(forms[shard_of(forms, shards) == shard])
    return described(seen.forms())


def sorted_classes(classes: Array) -> Array:
    """Keep the connected classes, in canonical form and in a fixed order."""
    classes = classes[classes["flags"] & CONNECTED == CONNECTED]
    classes["rows"] = forms_of(classes["rows"])
    return classes[np.lexsort(np.ascontiguousarray(classes["rows"]).view("<i8").T)]
