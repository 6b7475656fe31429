"""The paper's method: list the connected digraphs, and keep one code of each class.

A digraph on n <= 7 vertices is one integer: a byte of out-neighbours for each vertex, and n in
the top byte. So the arc from i to j is bit 8i + j.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import permutations

import numpy as np

from dgcodes._base.bits import Array, Ints
from dgcodes._classification.digraph_kernels import Edges, Path, greatest_assignments
from dgcodes._classification.records import are_connected, shard_of
from dgcodes._classification.short_codes import FormSet, described, digraph_rows, forms_of

# Digraphs are handled this many at a time, which bounds the memory.
_CHUNK = 1 << 18
_TOP_BYTE = 7
_MAX_VERTICES = 7

# The value of an edge says which arcs it holds: up from its lower end, down to it, or both.
_UP = 1
_DOWN = 2
_BOTH = _UP | _DOWN
_ABSENT_OR_PRESENT = (0, _BOTH)
_ANY_ARCS = (_UP, _DOWN, _BOTH)

# The two ends of each edge, the lower first.
_Graph = list[tuple[int, int]]


def _tabulate_edges(graph: _Graph, values: tuple[int, ...], relabellings: Ints) -> Edges:
    """Tabulate a graph's edges for the kernel, under the relabellings that keep the graph."""
    lows, highs = np.array(graph).T
    place = np.full((8, 8), -1)  # [i, j]: where that edge's two bits stand in a spelling
    place[lows, highs] = 2 * np.arange(len(graph))[::-1]
    place[highs, lows] = place[lows, highs]
    keeps_graph = (place[relabellings[:, lows], relabellings[:, highs]] >= 0).all(axis=1)
    group = relabellings[keeps_graph]

    moved_lows = group[:, lows].T  # [edge, g]
    moved_highs = group[:, highs].T
    moved_places = place[moved_lows, moved_highs]
    spellings = np.empty((len(graph), len(values), len(group)), np.int64)
    arcs = np.empty((len(graph), len(values)), np.int64)
    for choice, value in enumerate(values):
        up = int(value & _UP != 0)
        down = int(value & _DOWN != 0)
        turned_value = up * _DOWN | down * _UP  # if g puts the lower end on top
        moved_values = np.where(moved_lows < moved_highs, value, turned_value)
        spellings[:, choice] = moved_values << moved_places
        arcs[:, choice] = up << (8 * lows + highs) | down << (8 * highs + lows)
    return Edges(spellings, arcs)


def _assignments(
    graph: _Graph, values: tuple[int, ...], relabellings: Ints, turn: int = 0, shards: int = 1
) -> Ints:
    """Give each edge one of the values, in one way from each orbit of the graph's group."""
    if not graph:
        is_in_shard = turn % shards == 0
        return np.zeros(1 if is_in_shard else 0, np.int64)
    edges = _tabulate_edges(graph, values, relabellings)
    group_order = edges.spellings.shape[2]
    path = Path(
        choices=np.zeros(len(graph), np.int64),
        spellings=np.zeros((len(graph) + 1, group_order), np.int64),
        digraphs=np.zeros(len(graph) + 1, np.int64),
    )
    digraphs = np.empty(_CHUNK, np.int64)
    count = greatest_assignments(edges, path, turn, shards, digraphs)
    if count > len(digraphs):  # search again, now that the size is known
        digraphs = np.empty(count, np.int64)
        greatest_assignments(edges, path, turn, shards, digraphs)
    return digraphs[:count].copy()


def _is_connected(graph: _Graph, n: int) -> bool:
    reached = {0}
    for _ in range(n):
        for edge in graph:
            if reached.intersection(edge):
                reached.update(edge)
    return len(reached) == n


def connected_digraphs(n: int, shard: int = 0, shards: int = 1) -> Iterator[Ints]:
    """Yield a shard of the connected digraphs, graph by graph, as nauty's directg does.

    >>> sum(map(len, connected_digraphs(4)))
    199
    """
    if not 1 <= n <= _MAX_VERTICES:
        raise ValueError(f"digraphs are listed on 1 to {_MAX_VERTICES} vertices, not {n}")
    complete = [(low, high) for high in range(n) for low in range(high)]
    relabellings = np.array(list(permutations(range(n))))  # the identity comes first
    all_graphs = _assignments(complete, _ABSENT_OR_PRESENT, relabellings)
    for index, arcs in enumerate(all_graphs.tolist()):
        graph = [(low, high) for low, high in complete if arcs >> (8 * low + high) & 1]
        if _is_connected(graph, n):
            turn = index + shard  # so that no shard gets the first subtree of every graph
            digraphs = _assignments(graph, _ANY_ARCS, relabellings, turn, shards)
            yield digraphs | n << 8 * _TOP_BYTE


def distinct_forms(digraphs: Ints, progress: Callable[[float], None] | None = None) -> Array:
    """Return the canonical form of each class that the digraphs' codes fall in."""
    seen = FormSet()
    for start in range(0, len(digraphs), _CHUNK):
        chunk = digraphs[start : start + _CHUNK]
        masks = chunk.astype("<i8").view(np.uint8).reshape(-1, 8)
        rows = digraph_rows(masks, n=masks[:, _TOP_BYTE])
        seen.add(forms_of(rows))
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
    """Put classes in a shape that two methods share: connected ones only, canonical and sorted."""
    connected = classes[are_connected(classes)]
    forms = forms_of(connected["rows"])
    connected["rows"] = forms
    sort_keys = forms.view("<i8").T  # each form as two integers
    return connected[np.lexsort(sort_keys)]
