"""Enumerate the words that touch few coordinates of an information set (Brouwer-Zimmermann).

A word of any length is a row of *limbs*: x and z of coordinates 0 to 63, x and z of the
next 64, and so on. Each coordinate of an information set owns a *block* of one or three
*symbols*: the words that are non-zero there and have no other pivot. Symbols are listed block
by block, and `after[e]` is the first symbol of the block after e's. A word *counts* if it is
not zero and, where there are `checks`, fails to commute with one of them.
"""

import numpy as np

from dgcodes._base.bits import Ints, popcount, trailing_zeros, wide
from dgcodes._base.jit import allocating_kernel, kernel

# Entries in a table of sums: enough to amortize the outer loop, few enough to stay in cache.
TABLE_SIZE = 1 << 14

Part = tuple[Ints, Ints, int, int]  # base, free, first, depth
Goal = tuple[int, bool, Ints]  # limit, tighten, checks


@kernel
def _pivot(rows: Ints, rank: int, limb: int, bit: int) -> int:
    """Make rows[rank] the only row with this bit, if a row from there on has it."""
    for found in range(rank, len(rows)):
        if rows[found, limb] & bit:
            for j in range(rows.shape[1]):
                rows[found, j], rows[rank, j] = rows[rank, j], rows[found, j]
            for row in range(len(rows)):
                if row != rank and rows[row, limb] & bit:
                    for j in range(rows.shape[1]):
                        rows[row, j] ^= rows[rank, j]
            return rank + 1
    return rank


@kernel
def _remaining_rank(rows: Ints, rank: int, i: int) -> int:
    """Return the binary rank of coordinate i on the rows that have no pivot yet."""
    symbols, limb = 0, 2 * (i >> 6)
    for row in range(rank, len(rows)):
        symbols |= 1 << (
            (rows[row, limb] >> (i & 63) & 1) + 2 * (rows[row, limb + 1] >> (i & 63) & 1)
        )
    return min(2, popcount(symbols >> 1))


@kernel
def information_set(rows: Ints, coordinates: Ints, sizes: Ints) -> int:
    """Pivot on as few of the coordinates as possible, in place; return the rank reached.

    Coordinates that give two pivots are taken first. sizes[j] becomes the number of pivots
    at coordinates[j]. The rows past the rank vanish on all the coordinates.
    """
    rank = wide(0)
    for j in range(len(coordinates)):
        sizes[j] = 0
    for wanted in range(2, 0, -1):
        for j in range(len(coordinates)):
            i = coordinates[j]
            if sizes[j] == 0 and _remaining_rank(rows, rank, i) == wanted:
                for limb in range(2 * (i >> 6), 2 * (i >> 6) + 2):
                    rank = wide(_pivot(rows, rank, limb, 1 << (i & 63)))
                sizes[j] = wanted
    return rank


@allocating_kernel
def block_symbols(rows: Ints, rank: int, pairs: int) -> tuple[Ints, Ints]:
    """Return `symbols` and `after`, given that the first `pairs` blocks have two rows each."""
    symbols = np.empty((rank + pairs, rows.shape[1]), np.int64)
    after = np.empty(rank + pairs, np.int64)
    for e in range(rank + pairs):
        block, s = e // 3, e % 3
        after[e] = 3 * block + 3 if block < pairs else e + 1
        for j in range(rows.shape[1]):
            if block >= pairs:
                symbols[e, j] = rows[e - pairs, j]
            elif s < 2:
                symbols[e, j] = rows[2 * block + s, j]
            else:
                symbols[e, j] = rows[2 * block, j] ^ rows[2 * block + 1, j]
    return symbols, after


@allocating_kernel
def sums_table(symbols: Ints, after: Ints, most: int, size: int) -> tuple[Ints, Ints, int]:
    """Tabulate the sums of q symbols of distinct blocks, for the largest q <= most that fits.

    Returns the table, with one row for each limb; for each e, where the sums that use only
    symbols from e on begin; and q.
    """
    count, limbs = symbols.shape
    table, begins = np.empty((limbs, 1), np.int64), np.empty(count + 1, np.int64)
    for j in range(limbs):
        table[j, 0] = 0
    for e in range(count + 1):
        begins[e] = 0
    for q in range(most):
        starts = np.empty(count + 1, np.int64)
        starts[0] = 0
        for e in range(count):
            starts[e + 1] = starts[e] + table.shape[1] - begins[after[e]]
        if starts[count] > size:
            return table, begins, q
        longer = np.empty((limbs, starts[count]), np.int64)
        for e in range(count):
            for j in range(limbs):
                source, target = table[j, begins[after[e]] :], longer[j, starts[e] :]
                symbol = symbols[e, j]
                for t in range(len(source)):
                    target[t] = source[t] ^ symbol
        table, begins = longer, starts
    return table, begins, most


@kernel
def weigh(word: Ints, table: Ints, begin: int, weights: Ints) -> int:
    """Write the weights of word + each table entry from `begin` on, and return the least."""
    least = 1 << 20
    for j in range(0, len(word), 2):
        x, z, xs, zs = word[j], word[j + 1], table[j, begin:], table[j + 1, begin:]
        least = 1 << 20
        for t in range(len(xs)):
            weights[t] = (weights[t] if j else 0) + popcount((x ^ xs[t]) | (z ^ zs[t]))
            least = min(least, weights[t])
    return least


@kernel
def counts(word: Ints, checks: Ints) -> bool:
    """Decide whether a non-zero word counts."""
    for row in range(len(checks)):
        product = 0
        for j in range(checks.shape[1]):
            product ^= word[j] & checks[row, j ^ 1]
        if popcount(product) & 1:
            return True
    return len(checks) == 0


@kernel
def next_sum(
    sums: Ints, chosen: Ints, level: int, symbols: Ints, after: Ints, begins: Ints
) -> bool:
    """From a level on, fill `sums` with symbols that leave table entries over."""
    while 0 <= level < len(sums) - 1:
        e = chosen[level]
        if e < len(symbols) and (begins[e] < begins[-1] or begins[-1] == 0):
            for j in range(sums.shape[1]):
                sums[level + 1, j] = sums[level, j] ^ symbols[e, j]
            chosen[level], chosen[level + 1] = e + 1, after[e]
            level += 1
        else:
            level -= 1
    return level >= 0


@kernel
def gray_step(word: Ints, rows: Ints, step: int) -> None:
    """Add the one row by which this sum of a Gray code differs from the last."""
    for j in range(len(word) if step else 0):
        word[j] ^= rows[trailing_zeros(step), j]


@kernel
def keep(word: Ints, out: Ints, found: int) -> int:
    """Write a word if there is room, and count it in any case."""
    for j in range(out.shape[1] if found < len(out) else 0):
        out[found, j] = word[j]
    return found + 1


@allocating_kernel
def light_sums(part: Part, summands: tuple[Ints, Ints, Ints, Ints], goal: Goal, out: Ints) -> int:
    """Find the words that count and have weight <= limit in one part of a level; count them.

    The part is base + any sum of `free` rows + `depth` symbols from `first` on + a table entry
    of later symbols. With `tighten`, only the first of the lightest is kept.
    """
    (base, free, first, depth), (symbols, after, table, begins) = part, summands
    (limit, tighten, checks), limbs, found = goal, len(base), wide(0)
    sums, chosen = np.empty((depth + 1, limbs), np.int64), np.empty(depth + 1, np.int64)
    weights, word = np.empty(table.shape[1], np.int64), np.empty(limbs, np.int64)
    for j in range(limbs):
        sums[0, j] = base[j]
    for step in range(1 << len(free)):
        gray_step(sums[0], free, step)
        level, chosen[0] = wide(0), first
        while next_sum(sums, chosen, level, symbols, after, begins):
            level, begin = depth - 1, begins[chosen[depth]]
            if weigh(sums[depth], table, begin, weights) > limit:
                continue
            for t in range(table.shape[1] - begin):
                if 0 < weights[t] <= limit:
                    for j in range(limbs):
                        word[j] = sums[depth, j] ^ table[j, begin + t]
                    if counts(word, checks):
                        if tighten:
                            found, limit = wide(0), weights[t] - 1
                        found = keep(word, out, found)
    return found
