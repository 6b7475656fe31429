"""The search through circulant and bordered circulant codes.

A first row is a mask of the m block coordinates, with bit 0 clear. A border is coordinate m,
so the length is n = m + border.
"""

import numpy as np

from dgcodes._base.bits import Ints, mix, popcount, rotate, wide
from dgcodes._base.jit import allocating_kernel, kernel
from dgcodes._distance.enumeration_kernels import (
    TABLE_SIZE,
    block_symbols,
    information_set,
    light_sums,
    sums_table,
)

# A *run* is this many first rows that differ only in bits 1 to 8.
RUN = 256
# The sieve works on this many first rows side by side.
LANES = 128


@kernel
def _least_in_run(run: int, images: Ints, least: Ints) -> bool:
    """Write the least multiplier image of each row of a run; False if no row is least.

    images[unit, b, byte] is the image of a byte at bits 8b + 1 to 8b + 8.
    """
    start = run * 2 * RUN
    for low in range(RUN):
        least[low] = start + 2 * low
    for unit in range(len(images)):
        high = 0
        for b in range(1, images.shape[1]):
            high |= images[unit, b, run >> (8 * b - 8) & 0xFF]
        if high | images[unit, 0, RUN - 1] < start:
            return False
        if high < start + 2 * RUN:
            lows = images[unit, 0]
            for low in range(RUN):
                least[low] = min(least[low], high | lows[low])
    return True


@kernel
def orbit_leaders(
    m: int, images: Ints, shard: int, shards: int, group: int, least: Ints, out: Ints
) -> tuple[int, int]:
    """List a shard's rows that are least in their multiplier orbit, while `out` has room.

    Each group of `shards` runs gives every shard one, in a scrambled order that evens out
    the work. Starts at `group`; returns the next group, or -1 at the end, and the count.
    """
    count, runs = 0, max(1, (1 << m) // (2 * RUN))
    while group * shards < runs:
        if len(out) - count < RUN:
            return group, count
        run = group * shards + (shard + (mix(group) >> 20 & 0xFFFFFFFFFF)) % shards
        if run < runs and _least_in_run(run, images, least):
            for low in range(min(RUN, 1 << (m - 1))):
                out[count] = least[low]
                count += least[low] == 2 * (run * RUN + low)
        group += 1
    return -1, count


@kernel
def _lightest_pairs(rows: Ints, m: int, n: int, window: Ints, scratch: Ints) -> None:
    """Bound each code's distance from above by one round of information-set decoding.

    Take the generator rows that `window` names, reduce them so that they nearly vanish
    outside it, and weigh every sum of one or two. A word is x | z << n. The bounds end in
    scratch[0]. The pivot row is copied out of the matrix, or LLVM would see it overlap the
    other rows and take the scalar loop.
    """
    least, pivots, source, matrix = scratch[0], scratch[1], scratch[2], scratch[3:]
    lanes, every = len(rows), (1 << n) - 1
    outside = every
    for r in range(len(window)):
        shift, target = window[r], matrix[r]
        outside ^= 1 << shift
        for lane in range(lanes):
            target[lane] = rotate(rows[lane], shift, m) | (n - m) << m | 1 << (n + shift)
    for r in range(len(window)):
        target = matrix[r]
        for lane in range(lanes):
            source[lane] = target[lane]
            pivots[lane] = source[lane] & outside & -(source[lane] & outside)
        for q in range(len(window)):
            if q != r:
                target = matrix[q]
                for lane in range(lanes):
                    target[lane] ^= source[lane] & -wide(target[lane] & pivots[lane] != 0)
    for lane in range(lanes):
        least[lane] = n
    for r in range(len(window)):
        first = matrix[r]
        for q in range(r + 1):
            second, keep = matrix[q], -wide(q != r)
            for lane in range(lanes):
                word = first[lane] ^ (second[lane] & keep)
                least[lane] = min(least[lane], popcount((word | word >> n) & every))


@kernel
def sieve(rows: Ints, m: int, n: int, d: int, windows: Ints, scratch: Ints) -> int:
    """Drop rows whose code shows a word lighter than d, in place; return how many are left."""
    count, least = len(rows), scratch[0]
    for w in range(len(windows)):
        kept = 0
        for start in range(0, count, LANES):
            batch = rows[start : min(start + LANES, count)]
            _lightest_pairs(batch, m, n, windows[w], scratch)
            for lane in range(len(batch)):
                rows[kept] = batch[lane]
                kept += least[lane] >= d
        count = kept
    return count


@kernel
def generator_rows(row: int, m: int, n: int, rows: Ints) -> None:
    """Write Gamma + wI, one (x, z) pair a row."""
    for i in range(m):
        rows[i, 0], rows[i, 1] = rotate(row, i, m) | (n - m) << m, 1 << i
    if n > m:
        rows[m, 0], rows[m, 1] = (1 << m) - 1, 1 << m


@allocating_kernel
def light_up_to_shifts(row: int, m: int, n: int, limit: int, tighten: bool, out: Ints) -> int:
    """List at least one shift of every word of weight <= limit, and return the count.

    On average over the m shifts, such a word meets h block coordinates in at most
    limit * h / m places, so some shift is a sum of that few symbols. With `tighten`, stop at
    the first level that has such a word.
    """
    rows, h = np.empty((n, 2), np.int64), m // 2
    generator_rows(row, m, n, rows)
    if h > 1 and limit * (h - 1) // m < limit * h // m and n - 2 * (h - 1) < 3:
        h -= 1  # one level fewer is worth a few free rows
    coordinates, sizes = np.empty(h, np.int64), np.empty(h, np.int64)
    for i in range(h):
        coordinates[i] = i
    rank, pairs, found = information_set(rows, coordinates, sizes), 0, 0
    for i in range(h):
        pairs += sizes[i] == 2
    symbols, after = block_symbols(rows, rank, wide(pairs))
    zero = np.empty(2, np.int64)
    zero[0] = zero[1] = 0
    for level in range(limit * h // m + 1):
        table, begins, q = sums_table(symbols, after, level, wide(TABLE_SIZE))
        part, summands = (zero, rows[rank:], zero[0], level - q), (symbols, after, table, begins)
        found += light_sums(part, summands, (limit, tighten, rows[:0]), out[min(found, len(out)) :])
        if tighten and found:
            break
    return found


@allocating_kernel
def keep_distance(rows: Ints, m: int, n: int, d: int, out: Ints) -> int:
    """Keep the rows whose code has distance at least d, in place; return how many."""
    kept = 0
    for j in range(len(rows)):
        rows[kept] = rows[j]
        kept += light_up_to_shifts(rows[j], m, n, d - 1, d > 0, out) == 0
    return kept
