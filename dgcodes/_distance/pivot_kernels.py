"""Row reduction on chosen coordinates, which gives an information set.

A word of any length is a row of *limbs*: x and z of coordinates 0 to 63, x and z of the next
64, and so on. This elimination stays apart from those of `_algebra`, which pivot on single bits
in a fixed order: here a coordinate's two bits are taken together, in the caller's order.
"""

from dgcodes._base.bits import Ints, wide
from dgcodes._base.jit import kernel


@kernel
def _pivot(rows: Ints, rank: int, limb: int, bit: int) -> int:
    """Make rows[rank] the only row with this bit, if a row from there on has it.

    Returns the new rank.
    """
    found = rank
    while found < len(rows) and rows[found, limb] & bit == 0:
        found += 1
    if found == len(rows):
        return rank
    for j in range(rows.shape[1]):
        rows[found, j], rows[rank, j] = rows[rank, j], rows[found, j]
    first = 0  # skipping the leading zeros halves the work, when the pivots come in order
    while rows[rank, first] == 0:
        first += 1
    pivot_row = rows[rank, first:]
    for i in range(len(rows)):
        if i != rank and rows[i, limb] & bit:
            row = rows[i, first:]
            for j in range(len(row)):
                row[j] ^= pivot_row[j]
    return rank + 1


@kernel
def _remaining_rank(rows: Ints, rank: int, coordinate: int) -> int:
    """Return the binary rank of a coordinate on the rows that have no pivot yet."""
    limb = 2 * (coordinate >> 6)
    place = coordinate & 63
    seen = 0
    for i in range(rank, len(rows)):
        x = rows[i, limb] >> place & 1
        z = rows[i, limb + 1] >> place & 1
        seen |= 1 << (x + 2 * z)
        non_zero = seen >> 1
        if non_zero & (non_zero - 1):  # two different non-zero symbols
            return 2
    return 1 if seen >> 1 else 0


@kernel
def pivot_on(rows: Ints, coordinates: Ints, sizes: Ints) -> int:
    """Pivot on few of the coordinates, in place, and return the rank that is reached.

    Coordinates that give two pivots are taken first, and then those that give one. sizes[j]
    becomes the number of pivots at coordinates[j]. The rows come out in the order of their
    pivots, x before z, and those past the rank vanish on all the coordinates.
    """
    rank = wide(0)
    for j in range(len(coordinates)):
        sizes[j] = 0
    for wanted in range(2, 0, -1):
        for j in range(len(coordinates)):
            coordinate = coordinates[j]
            if sizes[j] == 0 and _remaining_rank(rows, rank, coordinate) == wanted:
                x_limb = 2 * (coordinate >> 6)
                for limb in range(x_limb, x_limb + 2):
                    rank = wide(_pivot(rows, rank, limb, 1 << (coordinate & 63)))
                sizes[j] = wanted
    return rank
