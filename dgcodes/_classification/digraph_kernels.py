"""Orderly generation: one assignment of values to edges from each orbit of a group.

An assignment is *spelled* as a number with two bits for each edge, the first edge highest. An edge
that has no value yet spells 0. An assignment is *greatest* if no image of it spells more.
"""

from typing import NamedTuple

from dgcodes._base.bits import Ints
from dgcodes._base.jit import kernel

# The choices at this edge from the end are dealt out to the shards in turn. Each has at most 3^8
# digraphs below it, so the shards come out even. Stored shards depend on it.
_DEALT_FROM_THE_END = 9


class Edges(NamedTuple):
    """What each choice of a value for an edge adds to two sums."""

    spellings: Ints  # [edge, choice, g]: to the spelling of the image under g; 0 is the identity
    arcs: Ints  # [edge, choice]: to the digraph


class Path(NamedTuple):
    """The search's way down the tree. Row e of the sums is over the edges before e."""

    choices: Ints  # [e]
    spellings: Ints  # [e, g]
    digraphs: Ints  # [e]


@kernel
def _add_edge(before: Ints, added: Ints, after: Ints) -> int:
    """Add an edge to the spelling of each image, and return the greatest."""
    greatest = 0
    for g in range(len(after)):
        after[g] = before[g] + added[g]
        greatest = max(greatest, after[g])
    return greatest


@kernel
def greatest_assignments(edges: Edges, path: Path, turn: int, shards: int, out: Ints) -> int:
    """Write the greatest assignments as digraphs, while `out` has room; return how many exist.

    The search abandons a beginning that is not greatest, which loses nothing (Read). An image
    that spells more must first differ at an edge that has its value: if it agreed on all of those,
    it would have no non-zero edge left. Later values only add to the image, so it stays ahead.

    The subtrees are numbered from `turn` + 1, and those are searched that `shards` divides.
    """
    edge_count, choice_count, _ = edges.spellings.shape
    dealt_edge = max(0, edge_count - _DEALT_FROM_THE_END)
    count = 0
    e = 0
    path.choices[0] = -1
    while e >= 0:
        path.choices[e] += 1
        choice = path.choices[e]
        if choice == choice_count:
            e -= 1
            continue
        added = edges.spellings[e, choice]
        greatest = _add_edge(path.spellings[e], added, path.spellings[e + 1])
        if path.spellings[e + 1, 0] < greatest:
            continue
        if e == dealt_edge:
            turn += 1
            if turn % shards != 0:
                continue
        path.digraphs[e + 1] = path.digraphs[e] + edges.arcs[e, choice]
        if e + 1 < edge_count:
            e += 1
            path.choices[e] = -1
        else:
            if count < len(out):
                out[count] = path.digraphs[edge_count]
            count += 1
    return count
