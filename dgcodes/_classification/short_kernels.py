"""The canonical form, group and structure of one short code, from a list of all its words.

The point (i, s) is the symbol s at the coordinate i, and has the number 3i + s - 1. It is *valid*
if s at i alone is not a word, and some word has another non-zero symbol at i. It is invalid
exactly when swapping the other two symbols at i, which are then *twins*, is an automorphism. Two
such swaps generate the third, so a coordinate has 0, 1 or 3 invalid points.

A point's *score* is 8 times the sum of `weight_hash` over the words through it. An invalid point
loses `PENALTY` for each of the two conditions that it fails. No equivalence changes a score.

These forms are not those of `dgc1` keys, which nauty labels. A call into nauty costs more than
this whole search.
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Ints, popcount, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.packed_kernels import list_words
from dgcodes._classification.records import DIGRAPH, INDECOMPOSABLE
from dgcodes._symmetry.colour_kernels import sum_by_point
from dgcodes._symmetry.labelling_kernels import UNLIMITED, Labelling, canonical_search, rank_keys

# At most 2^7 words pass through a point, and each adds less than 2^20. So a score is negative
# exactly when its point is invalid, and still fits 32 bits after two penalties.
PENALTY = 1 << 29


class Group(NamedTuple):
    """The automorphisms of a code. Their generators are the first rows of `work.generators`."""

    order: int
    generator_count: int


@kernel
def weight_hash(weight: int) -> int:
    """Return a fixed number below 2^17 that looks random, by arithmetic so that it vectorizes.

    Any function would give the same classes. This one decides which code stands for each, and
    which shard finds it, so stored results depend on it.
    """
    value = (weight + 3) * 40503 & 0xFFFF
    return (value * (value + 12345) >> 7) & 0x1FFFF


@kernel
def score_points(work: Labelling, n: int, scores: Ints) -> None:
    """List the words of the loaded code, and score its 3n points."""
    list_words(work, n)
    xs = work.words[0]
    zs = work.words[1]
    shares = work.colours  # what each word adds to the points that it passes through
    for j in range(1 << n):
        weight = popcount(xs[j] | zs[j])
        penalty = PENALTY if weight == 1 else 0  # a word of weight 1 makes its one point invalid
        shares[j] = 8 * weight_hash(weight) - penalty
    sum_by_point(work.words, 1 << n, n, shares, scores)
    _penalize_only_symbols(work, n, scores)


@kernel
def _penalize_only_symbols(work: Labelling, n: int, scores: Ints) -> None:
    """Mark each point (i, s) such that every row, and so every word, has 0 or s at i."""
    other_than_one = other_than_omega = other_than_square = 0  # sets of coordinates
    for row in range(n):
        x = work.rows[0, row]
        z = work.rows[1, row]
        other_than_one |= z
        other_than_omega |= x
        other_than_square |= x ^ z
    for i in range(n):
        scores[3 * i] -= 0 if other_than_one >> i & 1 else PENALTY
        scores[3 * i + 1] -= 0 if other_than_omega >> i & 1 else PENALTY
        scores[3 * i + 2] -= 0 if other_than_square >> i & 1 else PENALTY


@kernel
def start_partition(work: Labelling, n: int, scores: Ints) -> int:
    """Sort the points into `cells[0]` by falling score; return the order of the twin swaps' group.

    Twins have equal scores, and are put in the order of their numbers. Any other order differs
    by an automorphism, so it would lead to the same canonical form. The search below this
    partition finds just the automorphisms that keep the order: one in each coset of the swaps.
    """
    swaps = 1
    for i in range(n):
        first = 3 * i
        invalid = (scores[first] < 0) + (scores[first + 1] < 0) + (scores[first + 2] < 0)
        if invalid == 1:
            swaps *= 2
        elif invalid == 3:
            swaps *= 6
        earlier_twins = 0
        for p in range(first, first + 3):
            work.keys[p] = -4 * scores[p]  # this leaves room for a twin's place, 0 to 2
            if invalid == 3 or (invalid == 1 and scores[p] >= 0):
                work.keys[p] += earlier_twins
                earlier_twins += 1
    rank_keys(work.keys, work.cells[0], 3 * n)
    return swaps


@kernel
def _write_twin_swap(generator: Ints, n: int, point: int) -> None:
    """Write the map that swaps the two other points of a point's coordinate."""
    for p in range(3 * n):
        generator[p] = p
    first = point - point % 3
    one = first + (point + 1) % 3
    other = first + (point + 2) % 3
    generator[one] = other
    generator[other] = one


@kernel
def canonize(work: Labelling, n: int, scores: Ints) -> Group:
    """Find the group of the loaded code, and the form that `canonical_row` then reads.

    The code stays loaded as it was, and the generators permute its own points. The search finds
    fewer than 3n, the twin swaps are at most 3n, and a `Labelling` has room for 6n.
    """
    score_points(work, n, scores)
    swaps = start_partition(work, n, scores)
    order, generator_count = canonical_search(work, n, 1 << n, wide(UNLIMITED))
    for p in range(3 * n):
        if scores[p] < 0:
            _write_twin_swap(work.generators[generator_count], n, p)
            generator_count += 1
    return Group(swaps * order, generator_count)


@kernel
def structure_flags(work: Labelling, n: int) -> int:
    """Return the DIGRAPH and INDECOMPOSABLE bits of the loaded code. This spoils `work.words`.

    Count the words whose support lies within each set S of coordinates. If there are 2^j, the
    binary columns of the n - |S| other coordinates have rank n - j. So by Rado's theorem there is
    a digraph form unless some count exceeds 2^|S|. The code splits along S when the counts for S
    and its complement multiply to 2^n, as they always do for the empty and the full set.
    """
    list_words(work, n)
    size = 1 << n
    within = work.colours  # scratch, except during a search
    for subset in range(size):
        within[subset] = 0
    for j in range(size):
        within[work.words[0, j] | work.words[1, j]] += 1

    # Sum over subsets. Each pass sums over the lowest bit of the index and moves that bit to the
    # top, so that every loop is long enough to vectorize. After n passes each bit is back.
    spare = work.words[0]
    for _ in range(n):
        with_top_bit = spare[size // 2 :]
        for j in range(size // 2):
            spare[j] = within[2 * j]
            with_top_bit[j] = within[2 * j] + within[2 * j + 1]
        within, spare = spare, within

    crowded_sets = splitting_sets = 0
    for subset in range(size):
        complement = np.uint64(size - 1 - subset)  # unsigned, so numba does not test for < 0
        crowded_sets += within[subset] > 1 << popcount(subset)
        splitting_sets += within[subset] * within[complement] == size
    flags = 0
    if crowded_sets == 0:
        flags |= DIGRAPH
    if splitting_sets == 2:
        flags |= INDECOMPOSABLE
    return flags
