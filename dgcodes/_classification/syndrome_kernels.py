"""A code as lines in its space of syndromes: tables over that space, and the code's group.

Coordinate i is the line {a, b, a + b}, where `columns[2i]` and `columns[2i + 1]` are the
syndromes a and b of the symbols 1 and w. A column that leaves the span of the earlier ones is
the next power of two, so the span is all numbers below 2^rank.
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints, span, wide
from dgcodes._base.jit import kernel
from dgcodes._symmetry.labelling_kernels import Labelling

# The weight of a syndrome that no word has, and the distance of the zero code.
FAR = 100
# Scores are weight enumerators of cosets, at this number and modulo 2^32.
_Y = 0x2C9277B5


class Tables(NamedTuple):
    """Row m describes the first m lines of `columns`. Siblings share all rows but the last."""

    columns: Ints
    state: Ints  # [0]: the last valid row; [1]: steps of work so far
    sizes: Ints  # [m]: the number of syndromes
    least: Array  # [m, s]: the least weight of a word with the syndrome s
    scores: Array  # [m, s]
    far: Array  # [m]: the syndromes of weight d - 1 or more, which a further line may hold
    far_counts: Ints


def new_tables(n: int, checks: int) -> Tables:
    least, scores, far = (np.empty((n + 1, 1 << checks), t) for t in ("u1", "u4", "i4"))
    columns, state, sizes, counts = (np.zeros(2 * n, np.int64) for _ in range(4))
    sizes[0], least[0, 0], scores[0, 0] = 1, 0, 1
    return Tables(columns, state, sizes, least, scores, far, counts)


@kernel
def weight_with(least: Array, size: int, s: int, a: int, b: int) -> int:
    """Return the least weight of a syndrome once a line is added to a table's code."""
    weight = wide(least[s]) if s < size else wide(FAR)
    for point in (s ^ a, s ^ b, s ^ a ^ b):
        weight = min(weight, wide(least[np.uint64(point)]) + 1) if point < size else weight
    return weight


@kernel
def score_with(scores: Array, size: int, s: int, a: int, b: int) -> int:
    """Return the score of a syndrome once a line is added to a table's code."""
    total = wide(0)
    for point in (s ^ a, s ^ b, s ^ a ^ b):
        total += wide(scores[np.uint64(point)]) if point < size else 0
    return extended(wide(scores[np.uint64(s)]) if s < size else wide(0), total)


@kernel
def extended(own: int, shifted: int) -> int:
    """Combine the words that are zero on a new line with the words that are not."""
    return (own + _Y * shifted) & 0xFFFFFFFF


@kernel
def tabulate(tables: Tables, columns: Array, m: int, d: int) -> None:
    """Make the rows up to m describe these columns."""
    row = 0
    while row < min(m, tables.state[0]) and (
        tables.columns[2 * row] == columns[2 * row]
        and tables.columns[2 * row + 1] == columns[2 * row + 1]
    ):
        row += 1
    for i in range(row, m):
        a = tables.columns[2 * i] = wide(columns[2 * i])
        b = tables.columns[2 * i + 1] = wide(columns[2 * i + 1])
        size = grown = tables.sizes[i]
        while max(a, b) >= grown:
            grown *= 2
        least, scores, far, count = tables.least[i], tables.scores[i], tables.far[i + 1], 0
        for s in range(grown):
            weight = tables.least[i + 1, s] = weight_with(least, size, s, a, b)
            tables.scores[i + 1, s], far[count] = score_with(scores, size, s, a, b), s
            count += weight >= d - 1
        tables.sizes[i + 1], tables.far_counts[i + 1], tables.state[0] = grown, count, i + 1


@kernel
def syndrome(columns: Array, point: int) -> int:
    i, symbol = point // 3, point % 3 + 1
    return (wide(columns[2 * i]) & -(symbol & 1)) ^ (wide(columns[2 * i + 1]) & -(symbol >> 1))


@kernel
def load_code(work: Labelling, columns: Array, m: int, rank: int, units: Ints) -> int:
    """Load the code or its dual, whichever is smaller, with all its words; return their number."""
    xs, zs, pivots, k = work.rows[0], work.rows[1], 0, wide(0)
    for row in range(m):
        xs[row] = zs[row] = 0
    for j in range(2 * m):
        column, word = wide(columns[j]), 1 << (j // 2 + 32 * (j & 1))
        if rank < m:
            for row in range(rank):
                work.rows[1 - (j & 1), row] |= (column >> row & 1) << j // 2
        elif column == 1 << pivots:
            units[pivots] = word
            pivots += 1
        else:
            for bit in range(pivots):
                word ^= units[bit] & -(column >> bit & 1)
            xs[k], zs[k] = word & 0xFFFFFFFF, word >> 32
            k += 1
    k = wide(rank) if rank < m else k
    span(xs, k, work.words[0])
    span(zs, k, work.words[1])
    return 1 << k


@kernel
def tabulate_action(generator: Ints, columns: Array, m: int, units: Ints, action: Ints) -> None:
    """Tabulate an automorphism on the low 11 bits of a syndrome, and on the others."""
    rank = 0
    for j in range(2 * m):
        if columns[j] == 1 << rank:
            units[rank] = syndrome(columns, generator[3 * (j // 2) + (j & 1)])
            rank += 1
    span(units, wide(min(rank, 11)), action[0])
    span(units[11:], wide(max(rank - 11, 0)), action[1])


@kernel
def visit_orbit(start: int, actions: Ints, shift: int, seen: Ints, stamp: int, queue: Ints) -> int:
    """Stamp a syndrome's orbit under some actions and adding `shift`; return its length."""
    seen[start], queue[0], done, length = stamp, start, 0, 1
    while done < length:
        s = queue[done]
        done += 1
        for g in range(-1, len(actions)):
            image = s ^ shift if g < 0 else actions[g, 0, s & 2047] ^ actions[g, 1, s >> 11]
            if seen[image] != stamp:
                seen[image], queue[length] = stamp, image
                length += 1
    return length
