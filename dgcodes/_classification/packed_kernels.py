"""Packed words, x | z << 8, and moving a short code into and out of a `Labelling`.

The symbols 0, 1, w and w^2 are the numbers 0 to 3, which is x + 2z. A `Labelling` holds the x and
the z of a basis in `rows[0]` and `rows[1]`. The code that they span is called *loaded*.
"""

from dgcodes._base.bits import Array, popcount, span, trailing_zeros
from dgcodes._base.jit import kernel
from dgcodes._symmetry.labelling_kernels import BEST, Labelling


@kernel
def packed_weight(word: int) -> int:
    return popcount((word | word >> 8) & 0xFF)


@kernel
def symbol_at(word: int, i: int) -> int:
    x = word >> i & 1
    z = word >> (8 + i) & 1
    return x | z << 1


@kernel
def lone_symbol(symbol: int, i: int) -> int:
    """Return the word that has a symbol at i, and 0 elsewhere."""
    x = symbol & 1
    z = symbol >> 1
    return (x | z << 8) << i


@kernel
def every_bit(n: int) -> int:
    """Return the 2n bits that a word of length n may have."""
    coordinates = (1 << n) - 1
    return coordinates | coordinates << 8


@kernel
def pivot_of(row: int) -> int:
    """Return the bit that `echelon` took as a row's pivot: the lowest of z, or else of x."""
    z_bits = row & 0xFF00
    candidates = z_bits if z_bits else row
    return candidates & -candidates


@kernel
def one_word_of(weight: int) -> int:
    """Return what a word adds to a packed weight distribution, which leaves out weight 0."""
    if weight == 0:
        return 0
    return 1 << 8 * (weight - 1)


@kernel
def distance_of(weights: int) -> int:
    """Return the least weight in a packed weight distribution."""
    return trailing_zeros(weights) // 8 + 1


@kernel
def load_rows(work: Labelling, n: int, rows: Array) -> None:
    for row in range(n):
        work.rows[0, row] = rows[row] & 0xFF
        work.rows[1, row] = rows[row] >> 8


@kernel
def loaded_row(work: Labelling, row: int) -> int:
    return work.rows[0, row] | work.rows[1, row] << 8


@kernel
def canonical_row(work: Labelling, n: int, row: int) -> int:
    """Return a row of the canonical form that the last search found."""
    x = work.forms[BEST, 3 * n + row]
    z = work.forms[BEST, 4 * n + row]
    return x | z << 8


@kernel
def list_words(work: Labelling, n: int) -> None:
    """Fill `work.words` with all 2^n words of the loaded code."""
    span(work.rows[0], n, work.words[0])
    span(work.rows[1], n, work.words[1])
