"""Weigh only the sums that vanish on a window of coordinates.

Rows have two more entries after their limbs: a *key*, which holds the window's bits, and a
*sample*, which holds x and z of 32 other coordinates. Both are linear, so two sums cancel on
the window exactly when their keys agree.
"""

from typing import Any

import numpy as np

from dgcodes._base.bits import Array, Ints, popcount, wide
from dgcodes._base.jit import allocating_kernel, kernel
from dgcodes._distance.enumeration_kernels import Goal, Part, counts, gray_step, keep, next_sum

# Scans run on to a multiple of this many entries, so that they need no scalar loop.
LANES = 32
_narrow: Any = np.int32


@kernel
def sort_by_key(sums: Ints, begins: Ints, starts: Array, entries: Array) -> None:
    """Bucket a table of keys and samples, keeping the order within each bucket.

    `entries` receives x, z and the place in the table. starts[e, key] becomes where the
    entries from begins[e] on start in a bucket, and the last row, zero at first, where it ends.
    """
    keys, samples, cursor, total = sums[0], sums[1], starts[-1], 0
    for t in range(len(keys)):
        cursor[np.uint64(keys[t])] += 1
    for key in range(len(cursor)):
        total, cursor[key] = total + cursor[key], total
    for e in range(len(begins)):
        for key in range(len(cursor)):
            starts[e, key] = cursor[key]
        for t in range(begins[e], begins[e + 1] if e + 1 < len(begins) else len(keys)):
            at = np.uint64(cursor[np.uint64(keys[t])])
            cursor[np.uint64(keys[t])] += 1
            entries[0, at], entries[1, at], entries[2, at] = samples[t], samples[t] >> 32, t


@kernel
def lightest_sample(x: int, z: int, xs: Array, zs: Array) -> int:
    """Return the least weight of a sample plus an entry, in 32-bit lanes."""
    least = _narrow(64)
    for t in range(len(xs)):
        least = min(least, popcount(_narrow(_narrow(x ^ xs[t]) | _narrow(z ^ zs[t]))))
    return least


@allocating_kernel
def joined_sums(
    part: Part,
    summands: tuple[Ints, Ints, Ints, Ints],
    buckets: tuple[Array, Array, int],
    goal: Goal,
    out: Ints,
) -> int:
    """Do as `light_sums` does, for the words with key 0 and at most `spare` in their sample."""
    (base, free, first, depth), (symbols, after, table, begins) = part, summands
    (starts, entries, spare), (limit, tighten, checks), limbs = buckets, goal, len(table)
    sums, chosen = np.empty((depth + 1, limbs + 2), np.int64), np.empty(depth + 1, np.int64)
    word, found, xs, zs = np.empty(limbs, np.int64), wide(0), entries[0], entries[1]
    for j in range(limbs + 2):
        sums[0, j] = base[j]
    for step in range(1 << len(free)):
        gray_step(sums[0], free, step)
        level, chosen[0] = wide(0), first
        while next_sum(sums, chosen, level, symbols, after, begins):
            level, key, sample = depth - 1, sums[depth, limbs], sums[depth, limbs + 1]
            x, z = _narrow(sample), _narrow(sample >> 32)
            start, end = starts[chosen[depth], key], starts[-1, key]
            padded = end + (start - end) % LANES
            if lightest_sample(x, z, xs[start:padded], zs[start:padded]) > spare:
                continue
            for t in range(start, end):
                if popcount(_narrow((x ^ xs[t]) | (z ^ zs[t]))) > spare:
                    continue
                weight = 0
                for j in range(limbs):
                    word[j] = sums[depth, j] ^ table[j, entries[2, t]]
                    weight += popcount(word[j - 1] | word[j]) if j & 1 else 0
                if 0 < weight <= limit and counts(word, checks):
                    if tighten:
                        found, limit = wide(0), weight - 1
                    found = keep(word, out, found)
    return found
