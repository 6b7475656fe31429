"""Orderly generation: one assignment of values to edges from each orbit of a group."""

from dgcodes._base.bits import Ints
from dgcodes._base.jit import kernel

# Subtrees with this many edges left are dealt out to the shards in turn.
_DEALT = 9


@kernel
def greatest_assignments(
    images: Ints, arcs: Ints, turn: int, shards: int, sums: Ints, path: Ints, out: Ints
) -> int:
    """List the assignments that are greatest in their orbits, while `out` has room; count all.

    The value v on the edge e adds images[e, v, g] to the number that spells the image under
    g, and g = 0 is the identity. An edge with no value yet spells 0, so each beginning of a
    greatest assignment is greatest too (Read). An assignment is written as its sum of `arcs`.
    """
    edges, values, order = images.shape
    chosen, written, count, e = path[0], path[1], 0, 0
    chosen[0] = -1
    while e >= 0:
        chosen[e] += 1
        if chosen[e] == values:
            e -= 1
            continue
        before, after, added, greatest = sums[e], sums[e + 1], images[e, chosen[e]], 0
        for g in range(order):
            after[g] = before[g] + added[g]
            greatest = max(greatest, after[g])
        if greatest > after[0]:
            continue
        if e == max(0, edges - _DEALT):
            turn += 1
            if turn % shards:
                continue
        written[e + 1] = written[e] + arcs[e, chosen[e]]
        if e + 1 < edges:
            e += 1
            chosen[e] = -1
        else:
            if count < len(out):
                out[count] = written[edges]
            count += 1
    return count
