"""Weigh only the sums whose key is zero, which those that vanish on a window have.

Terms and free rows have two more entries after their limbs. The *key* holds bits of the window.
The *sample* is x | z << 32 for 32 coordinates outside both the window and the information set.
Both are linear, so head + entry has the key zero exactly when their keys agree.
"""

from typing import Any, NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints, popcount, wide
from dgcodes._base.jit import allocating_kernel, kernel
from dgcodes._distance.listing_kernels import (
    Blocks,
    Goal,
    Piece,
    SumTable,
    before_first_head,
    counts,
    keep,
    next_head,
)

# Scans run on to a multiple of this many entries, so that they need no scalar loop.
LANES = 32
# Keeps the low 32 bits, as storing in an int32 array does. `popcount` then counts those 32 alone.
_narrow: Any = np.int32


class Buckets(NamedTuple):
    """A table's entries by key. Within a bucket they keep the table's order."""

    starts: Array  # [e, key]: the first that uses no term before e; [-1, key]: the bucket's end
    xs: Array  # x of each entry's sample, and LANES more so that a scan may overrun
    zs: Array
    places: Array  # where the entry stands in the table
    spare: int  # the most weight that a wanted word has outside the information set


@kernel
def fill_buckets(keys_and_samples: SumTable, buckets: Buckets) -> None:
    """Sort a table by counting its keys. `buckets.starts` is zero at first.

    Invariant: `cursor` holds each bucket's next free place. So a copy of it, taken when the
    entries before begins[e] are placed, is starts[e], and at the last it holds the ends.
    """
    keys = keys_and_samples.sums[0]
    samples = keys_and_samples.sums[1]
    begins = keys_and_samples.begins
    cursor = buckets.starts[-1]
    for t in range(len(keys)):
        cursor[np.uint64(keys[t])] += 1  # an unsigned index spares the test for a negative one
    total = 0
    for key in range(len(cursor)):
        size = cursor[key]
        cursor[key] = total
        total += size
    for e in range(len(begins)):
        for key in range(len(cursor)):
            buckets.starts[e, key] = cursor[key]
        end = begins[e + 1] if e + 1 < len(begins) else len(keys)
        for t in range(begins[e], end):
            at = np.uint64(cursor[np.uint64(keys[t])])
            cursor[np.uint64(keys[t])] += 1
            buckets.xs[at] = samples[t]
            buckets.zs[at] = samples[t] >> 32
            buckets.places[at] = t


@kernel
def _lightest_sample(x: int, z: int, xs: Array, zs: Array) -> int:
    """Return the least weight of a sample plus an entry's, in 32-bit lanes."""
    least = _narrow(64)
    for t in range(len(xs)):
        support = _narrow(_narrow(x ^ xs[t]) | _narrow(z ^ zs[t]))
        least = min(least, popcount(support))
    return least


@allocating_kernel
def joined_sums(
    piece: Piece, blocks: Blocks, table: SumTable, buckets: Buckets, goal: Goal, out: Ints
) -> int:
    """Do as `light_sums` does, for the words whose key is zero.

    The two share their walk through the heads. Each has its own vectorized scan of the table.

    Invariant: the sample lies outside the information set, where a wanted word has weight at
    most `spare`. So a heavier sample rules a word out. A scan that overruns its bucket can only
    let a head through to the exact loop, which stops at the bucket's end.
    """
    limbs = len(table.sums)
    depth = piece.depth
    heads = before_first_head(piece, blocks)
    word = np.empty(limbs, np.int64)
    xs = buckets.xs
    zs = buckets.zs
    max_weight = goal.max_weight
    found = wide(0)
    while next_head(heads, piece, blocks, table.begins):
        key = heads.sums[depth, limbs]
        sample = heads.sums[depth, limbs + 1]
        x = _narrow(sample)
        z = _narrow(sample >> 32)
        start = buckets.starts[heads.untried[depth], key]
        end = buckets.starts[-1, key]
        padded_end = end + (start - end) % LANES
        if _lightest_sample(x, z, xs[start:padded_end], zs[start:padded_end]) > buckets.spare:
            continue
        for t in range(start, end):
            if popcount(_narrow((x ^ xs[t]) | (z ^ zs[t]))) > buckets.spare:
                continue
            for j in range(limbs):
                word[j] = heads.sums[depth, j] ^ table.sums[j, buckets.places[t]]
            weight = 0
            for j in range(0, limbs, 2):
                weight += popcount(word[j] | word[j + 1])
            if 0 < weight <= max_weight and counts(word, goal.logicals):
                if goal.only_lighter:
                    found = wide(0)
                    max_weight = weight - 1
                found = keep(word, out, found)
    return found
