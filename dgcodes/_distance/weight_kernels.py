"""Count the words of each weight."""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints, popcount, trailing_zeros
from dgcodes._base.jit import kernel
from dgcodes._distance.listing_kernels import gray_step


class Coset(NamedTuple):
    """The words base + any sum of the rows + any entry of the table, all as limbs."""

    base: Ints
    rows: Ints
    table: Ints  # table[j, t] is limb j of entry t


@kernel
def count_weight_pairs(coset: Coset, width: int, counters: Ints, counts: Array) -> None:
    """Count a coset's words two at a time, in counts[width * one's weight + the other's].

    Incrementing a counter is the one step that does not vectorize, so the entries t and
    t + middle share one. `counters` is room for their numbers. The base is used up.
    """
    word = coset.base
    middle = len(counters)
    for step in range(1 << len(coset.rows)):
        gray_step(word, coset.rows, step)
        for j in range(0, len(word), 2):
            x = word[j]
            z = word[j + 1]
            xs = coset.table[j]
            zs = coset.table[j + 1]
            upper_xs = xs[middle:]
            upper_zs = zs[middle:]
            for t in range(middle):
                first = popcount((x ^ xs[t]) | (z ^ zs[t]))
                second = popcount((x ^ upper_xs[t]) | (z ^ upper_zs[t]))
                earlier_limbs = counters[t] if j else 0
                counters[t] = earlier_limbs + first * width + second
        for t in range(middle):
            counts[np.uint64(counters[t])] += 1


@kernel
def count_light_on_side(coset: Coset, ends: Ints, side: int, other: int, counts: Array) -> None:
    """Count the words that are light on a side, in counts[64 * weight on `other` + weight].

    The length is below 64, and `side` and `other` are masks of coordinates.

    Invariant: on the side, the table's entries and the other summands have disjoint supports,
    so their weights there add. The entries are sorted by that weight, and the first ends[w]
    are those that are light enough to add to a word of weight w.
    """
    x = coset.base[0]
    z = coset.base[1]
    xs = coset.table[0]
    zs = coset.table[1]
    for step in range(1 << len(coset.rows)):
        if step:  # `gray_step`, on a word that stays in registers
            x ^= coset.rows[trailing_zeros(step), 0]
            z ^= coset.rows[trailing_zeros(step), 1]
        for t in range(ends[popcount((x | z) & side)]):
            support = (x ^ xs[t]) | (z ^ zs[t])
            counts[np.uint64(popcount(support & other) << 6 | popcount(support))] += 1
