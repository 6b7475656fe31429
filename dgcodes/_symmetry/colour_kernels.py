"""Colour words by the cells of their points, and add up the colours at each point.

This is the inner loop of the point search, whose terms `labelling_kernels.py` explains. Words
are given as one array of x and one of z, for n <= 64.

The classification stores forms that depend on these sums, so they cannot change.
"""

import numpy as np

from dgcodes._base.bits import Ints, mix, wide
from dgcodes._base.jit import kernel

# A table has an entry for each x and z of four coordinates, and 16 tables cover 64 coordinates.
_TABLE_SIZE = 256
_ALL_TABLES = 16 * _TABLE_SIZE
# From this many words on tables are faster, and two sets of them fit in the scratch space.
_MANY_WORDS = 2 * _ALL_TABLES


@kernel
def _sum_colours_plainly(
    words: Ints, count: int, n: int, cell: Ints, colours: Ints, keys: Ints
) -> None:
    """Write each word's colour, and then add them up.

    The loops over words are innermost and have no branch, so they vectorize.
    """
    xs = words[0]
    zs = words[1]
    for j in range(count):
        colours[j] = 0
    for i in range(n):
        bit = 1 << i
        one = mix(cell[3 * i])
        omega = mix(cell[3 * i + 1])
        omega_squared = mix(cell[3 * i + 2])
        for j in range(count):
            if_z = omega_squared if xs[j] & bit else omega
            if_no_z = one if xs[j] & bit else 0
            colours[j] += if_z if zs[j] & bit else if_no_z
    for j in range(count):
        colours[j] = mix(colours[j])
    sum_by_point(words, count, n, colours, keys)


@kernel
def sum_by_point(words: Ints, count: int, n: int, values: Ints, sums: Ints) -> None:
    """Set sums[p] to the sum of the values of the words that pass through the point p."""
    xs = words[0]
    zs = words[1]
    for i in range(n):
        bit = 1 << i
        with_x = 0
        with_z = 0
        with_both = 0
        for j in range(count):
            value = values[j]
            with_x += value if xs[j] & bit else 0
            with_z += value if zs[j] & bit else 0
            with_both += value if xs[j] & zs[j] & bit else 0
        sums[3 * i] = with_x - with_both
        sums[3 * i + 1] = with_z - with_both
        sums[3 * i + 2] = with_both


@kernel
def _table_place(x: int, z: int, i: int) -> int:
    """Return a word's place in the table of coordinates i to i + 3, where 4 divides i."""
    entry = (x >> i & 15) + 16 * (z >> i & 15)
    return np.uint64(i * (_TABLE_SIZE // 4) + entry)  # type: ignore[return-value]


@kernel
def _table_symbol(entry: int, i: int) -> int:
    """Return the symbol at coordinate i of the words that share an entry of its table."""
    shifted = entry >> (i & 3)
    return (shifted & 1) + 2 * (shifted >> 4 & 1)


@kernel
def _sum_colours_by_tables(
    words: Ints, count: int, n: int, cell: Ints, tables: Ints, keys: Ints
) -> None:
    """Give the same keys as `_sum_colours_plainly`, four coordinates at a time.

    The first set of tables holds what an entry adds to a word's colour. The second collects
    the colours of the words that have the entry. Unsigned places spare numba's test for
    a negative index.
    """
    collected = tables[_ALL_TABLES:]
    for place in range(2 * _ALL_TABLES):
        tables[place] = 0
    for i in range(n):
        start = (i >> 2) * _TABLE_SIZE
        for entry in range(_TABLE_SIZE):
            symbol = _table_symbol(entry, i)
            if symbol:
                tables[start + entry] += mix(cell[3 * i + symbol - 1])

    for j in range(count):
        x = words[0, j]
        z = words[1, j]
        colour = wide(0)
        for i in range(0, n, 4):
            colour += tables[_table_place(x, z, i)]
        colour = mix(colour)
        for i in range(0, n, 4):
            collected[_table_place(x, z, i)] += colour

    for p in range(3 * n):
        keys[p] = 0
    for i in range(n):
        start = (i >> 2) * _TABLE_SIZE
        for entry in range(_TABLE_SIZE):
            symbol = _table_symbol(entry, i)
            if symbol:
                keys[3 * i + symbol - 1] += collected[start + entry]


@kernel
def sum_colours(words: Ints, count: int, n: int, cell: Ints, scratch: Ints, keys: Ints) -> None:
    """Colour each word by its points' cells, and set each point's key to its words' colours' sum.

    `scratch` has room for a number for each word.
    """
    if count < _MANY_WORDS:
        _sum_colours_plainly(words, count, n, cell, scratch, keys)
    else:
        _sum_colours_by_tables(words, count, n, cell, scratch, keys)
