"""(n, 2^n) codes with n <= 8, small enough to hold all their words.

A *packed* word is x | z << 8. The point (i, s) is *valid* if it can be removed to give a
parent: s at i alone is not a word, and some word has another non-zero symbol at i. It is
invalid exactly when swapping the other two symbols at i, its *twins*, is an automorphism.
"""

import numpy as np

from dgcodes._base.bits import Array, Ints, echelon, mix, popcount, span, trailing_zeros, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.records import DIGRAPH, INDECOMPOSABLE
from dgcodes._symmetry.labelling_kernels import (
    BEST,
    UNLIMITED,
    Labelling,
    canonical_search,
    rank_keys,
)

# Scores stay below this, so subtracting it marks a point as invalid.
PENALTY = 1 << 29


@kernel
def packed_weight(word: int) -> int:
    return popcount((word | word >> 8) & 0xFF)


@kernel
def packed_symbol(word: int, i: int) -> int:
    return (word >> i & 1) | (word >> (i + 7) & 2)


@kernel
def weight_hash(weight: int) -> int:
    """Return a fixed pseudo-random 17-bit number, by arithmetic so that it vectorizes."""
    value = (weight + 3) * 40503 & 0xFFFF
    return (value * (value + 12345) >> 7) & 0x1FFFF


@kernel
def load_rows(work: Labelling, n: int, rows: Array) -> None:
    """Make n packed rows the basis that `work` holds."""
    for row in range(n):
        work.rows[0, row], work.rows[1, row] = rows[row] & 0xFF, rows[row] >> 8


@kernel
def list_words(work: Labelling, n: int) -> None:
    """Fill `work.words` with the whole code."""
    span(work.rows[0], n, work.words[0])
    span(work.rows[1], n, work.words[1])


@kernel
def score_points(work: Labelling, n: int, scores: Ints) -> None:
    """Score each point by the weights of the words through it; invalid ones are negative."""
    xs, zs, hashes = work.words[0], work.words[1], work.colours
    for j in range(1 << n):
        weight = popcount(xs[j] | zs[j])
        hashes[j] = 8 * weight_hash(weight) - (PENALTY if weight == 1 else 0)
    any_x = any_z = any_sum = 0
    for row in range(n):
        any_x |= work.rows[0, row]
        any_z |= work.rows[1, row]
        any_sum |= work.rows[0, row] ^ work.rows[1, row]
    for i in range(n):
        bit = 1 << i
        with_x = with_z = bar = 0
        for j in range(1 << n):
            value = hashes[j]
            with_x += value if xs[j] & bit else 0
            with_z += value if zs[j] & bit else 0
            bar += value if xs[j] & zs[j] & bit else 0
        scores[3 * i] = with_x - bar - (0 if any_z & bit else PENALTY)
        scores[3 * i + 1] = with_z - bar - (0 if any_x & bit else PENALTY)
        scores[3 * i + 2] = bar - (0 if any_sum & bit else PENALTY)


@kernel
def score_invariant(n: int, scores: Ints) -> int:
    """Hash the scores in a way that no equivalence changes."""
    total = 0
    for i in range(n):
        total += mix(mix(scores[3 * i]) + mix(scores[3 * i + 1]) + mix(scores[3 * i + 2]))
    return total


@kernel
def start_partition(work: Labelling, n: int, scores: Ints) -> int:
    """Order the points by falling score, and return the order of the group of twin swaps.

    Twins are told apart arbitrarily. That loses nothing, since every way of doing it is
    equivalent, and it divides the search by the returned order.
    """
    swaps = 1
    for i in range(n):
        first = 3 * i
        invalid = (scores[first] < 0) + (scores[first + 1] < 0) + (scores[first + 2] < 0)
        swaps *= 1 if invalid == 0 else 2 if invalid == 1 else 6
        seen = 0
        for p in range(first, first + 3):
            twin = invalid == 3 or (invalid == 1 and scores[p] >= 0)
            work.keys[p] = -4 * scores[p] + (seen if twin else 0)
            seen += twin
    rank_keys(work.keys, work.cells[0], 3 * n)
    return swaps


@kernel
def canonize(work: Labelling, n: int, scores: Ints) -> tuple[int, int]:
    """Canonize the loaded code; return the order of its group and the number of generators."""
    list_words(work, n)
    score_points(work, n, scores)
    swaps = start_partition(work, n, scores)
    order, found = canonical_search(work, n, 1 << n, wide(UNLIMITED))
    for p in range(3 * n):
        if scores[p] < 0:
            for q in range(3 * n):
                work.generators[found, q] = q
            one, other = p - p % 3 + (p + 1) % 3, p - p % 3 + (p + 2) % 3
            work.generators[found, one], work.generators[found, other] = other, one
            found += 1
    return swaps * order, found


@kernel
def structure_flags(work: Labelling, n: int) -> int:
    """Decide whether the loaded code has a digraph form, and whether it is indecomposable.

    Count the words supported within each set S of coordinates. By Rado's theorem there is a
    digraph form unless some count exceeds 2^|S|, and the code splits along S when the
    counts for S and its complement multiply to 2^n.
    """
    list_words(work, n)
    size, within = 1 << n, work.colours
    for subset in range(size):
        within[subset] = 0
    for j in range(size):
        within[work.words[0, j] | work.words[1, j]] += 1
    # Each pass sums over the lowest bit and moves it to the top, so every loop is long.
    source, target = within, work.words[0]
    for _ in range(n):
        upper = target[size // 2 :]
        for j in range(size // 2):
            target[j] = source[2 * j]
            upper[j] = source[2 * j] + source[2 * j + 1]
        source, target = target, source
    crowded = splits = 0
    for subset in range(size):
        crowded += source[subset] > 1 << popcount(subset)
        splits += source[subset] * source[np.uint64(size - 1 - subset)] == size
    return (0 if crowded else DIGRAPH) | (INDECOMPOSABLE if splits == 2 else 0)


@kernel
def digraph_forms(classes: Array, work: Labelling, adjacency: Array) -> None:
    """Write each class's digraph, a mask of out-neighbours for each vertex (Theorem 1).

    With n <= 8 and a form known to exist, trying swaps in turn finds one within a few.
    """
    xs, zs = work.rows[0], work.rows[1]
    for index in range(len(classes)):
        n = wide(classes[index].n)
        for swapped in range(1 << n):
            load_rows(work, n, classes[index].rows)
            for row in range(n):
                change = (xs[row] ^ zs[row]) & swapped
                xs[row] ^= change
                zs[row] ^= change
            echelon(xs, zs, n)
            if zs[n - 1]:
                break
        for row in range(n):
            adjacency[index, row] = xs[row] & ~(1 << row)


@kernel
def canonical_forms(codes: Array, work: Labelling, scores: Ints) -> None:
    """Replace each code's packed rows by those of its canonical form."""
    best = work.forms[BEST]
    for index in range(len(codes)):
        rows, n = codes[index], wide(0)
        for row in range(len(rows)):
            n += rows[row] != 0
        load_rows(work, n, rows)
        canonize(work, n, scores)
        for row in range(n):
            rows[row] = best[3 * n + row] | best[4 * n + row] << 8


@kernel
def describe(classes: Array, work: Labelling, scores: Ints) -> None:
    """Fill in each record from its length and rows."""
    for index in range(len(classes)):
        record, n, weights = classes[index], wide(classes[index].n), 0
        load_rows(work, n, record.rows)
        record.aut_order, _ = canonize(work, n, scores)
        for j in range(1, 1 << n):
            weights += 1 << 8 * (popcount(work.words[0, j] | work.words[1, j]) - 1)
        record.weights, record.d = weights, trailing_zeros(weights) // 8 + 1
        record.flags = structure_flags(work, n)


@kernel
def insert_forms(forms: Ints, table: Ints, fresh: Array) -> None:
    """Put two-word forms in a hash table with room for them, and mark those that were not there."""
    mask = len(table) - 1
    for index in range(len(forms)):
        low, high = forms[index, 0], forms[index, 1]
        slot = mix(mix(low) + high) >> 24 & mask
        while table[slot, 0] and (table[slot, 0] != low or table[slot, 1] != high):
            slot = (slot + 1) & mask
        fresh[index] = table[slot, 0] == 0
        table[slot, 0], table[slot, 1] = low, high
