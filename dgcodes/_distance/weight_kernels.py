"""Count the words of each weight."""

import numpy as np

from dgcodes._base.bits import Array, Ints, popcount, trailing_zeros
from dgcodes._base.jit import kernel
from dgcodes._distance.enumeration_kernels import gray_step


@kernel
def count_weight_pairs(
    word: Ints, walk: Ints, table: Ints, width: int, pairs: Ints, counts: Array
) -> None:
    """Count word + any sum of the `walk` rows + any table entry, two entries at a time.

    Incrementing a counter is the one step that does not vectorize, so the entries t and
    t + half share the counter counts[first weight * width + second weight].
    """
    half = len(pairs)
    for step in range(1 << len(walk)):
        gray_step(word, walk, step)
        for j in range(0, len(word), 2):
            x, z, xs, zs = word[j], word[j + 1], table[j], table[j + 1]
            upper_xs, upper_zs = xs[half:], zs[half:]
            for t in range(half):
                first = popcount((x ^ xs[t]) | (z ^ zs[t]))
                second = popcount((x ^ upper_xs[t]) | (z ^ upper_zs[t]))
                pairs[t] = (pairs[t] if j else 0) + first * width + second
        for t in range(half):
            counts[np.uint64(pairs[t])] += 1


@kernel
def count_light_half(
    word: Ints, walk: Ints, table: Ints, ends: Ints, own: int, other: int, counts: Array
) -> None:
    """Count the words that are light on the coordinates `own`, by weight on `other` and in all.

    They are word + any sum of the `walk` rows + a table entry. On `own` the entries meet none
    of those, and are sorted by weight: the first ends[w] are light enough to add to weight w.
    """
    x, z, xs, zs = word[0], word[1], table[0], table[1]
    for step in range(1 << len(walk)):
        if step:  # a Gray code: each step adds one row
            x ^= walk[trailing_zeros(step), 0]
            z ^= walk[trailing_zeros(step), 1]
        for t in range(ends[popcount((x | z) & own)]):
            support = (x ^ xs[t]) | (z ^ zs[t])
            counts[np.uint64(popcount(support & other) << 6 | popcount(support))] += 1
