"""Bit-level helpers for the kernels. Importing this module imports numba."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from dgcodes._base.jit import intrinsic, kernel, types

Ints = NDArray[np.int64]
Array = NDArray[Any]

if TYPE_CHECKING:

    def popcount(value: int) -> int: ...

    def wide(value: int) -> int: ...

else:
    # numba compiles a callee again for each literal or narrow integer that it is given.
    # `wide(value)` makes it a plain int64, so that one compiled version serves every caller.
    wide = np.int64

    @intrinsic
    def popcount(_typing_context: Any, value: Any) -> Any:
        """Count the set bits with LLVM's ctpop, which vectorizes and runs on any CPU."""

        def generate(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            return builder.ctpop(arguments[0])

        kind = types.int32 if value == types.int32 else types.int64
        return kind(kind), generate


def aligned(rows: int, columns: int) -> Ints:
    """Return a zero matrix that starts on a cache line, as each row does if 8 divides `columns`.

    A vector load that spans two cache lines is slower than one that does not.
    """
    line_bytes = 64
    entry_bytes = 8
    room = np.zeros(rows * columns + line_bytes // entry_bytes, np.int64)
    bytes_to_next_line = -room.ctypes.data % line_bytes
    start = bytes_to_next_line // entry_bytes
    return room[start : start + rows * columns].reshape(rows, columns)


@kernel
def trailing_zeros(value: int) -> int:
    """Return the index of the lowest set bit, or 64 for 0."""
    # Subtracting 1 sets exactly the zeros below that bit.
    return popcount(~value & (value - 1))


@kernel
def mix(value: int) -> int:
    """Scramble an integer, so that sums of scrambled values rarely collide.

    It is not one-to-one, and nothing relies on that. The constants are arbitrary and odd, but
    the classification's stored representatives depend on them.
    """
    value = (value + 0x2545F4914F6CDD1D) * 0x5851F42D4C957F2D
    return (value ^ (value >> 29)) * 0x369DEA0F31A53F85


@kernel
def rotate(mask: int, shift: int, length: int) -> int:
    """Move bit i to bit (i + shift) mod length, and keep the bits from `length` up in place.

    It needs 0 <= shift <= length <= 63, since a shift by 64 is undefined.
    """
    low = (1 << length) - 1
    moved = (mask << shift) | ((mask & low) >> (length - shift))
    return (moved & low) | (mask & ~low)


@kernel
def echelon(xs: Ints, zs: Ints, count: int) -> int:
    """Put `count` words in reduced row echelon form, in place, and return their rank.

    Word j is xs[j] + w zs[j], of length up to 64. A row's pivot is the lowest bit of its z, or
    of its x if z is 0. So a digraph code comes out as Gamma + wI, as it does in `_algebra`.
    """
    for rank in range(count):
        # The next pivot is the first bit that any of the remaining rows has.
        any_x = 0
        any_z = 0
        for row in range(rank, count):
            any_x |= xs[row]
            any_z |= zs[row]
        if any_x | any_z == 0:
            return rank
        pivot_z = any_z & -any_z
        pivot_x = 0 if any_z else any_x & -any_x

        # Take out the first row that has it, and move row `rank` into the gap.
        found = rank
        while (xs[found] & pivot_x) | (zs[found] & pivot_z) == 0:
            found += 1
        x = xs[found]
        z = zs[found]
        xs[found] = xs[rank]
        zs[found] = zs[rank]

        # Clear the pivot everywhere. A mask of all ones or all zeros takes the place of a branch.
        for row in range(count):
            has_pivot = (xs[row] & pivot_x) | (zs[row] & pivot_z) != 0
            mask = -wide(has_pivot)
            xs[row] ^= x & mask
            zs[row] ^= z & mask
        xs[rank] = x
        zs[rank] = z
    return count


@kernel
def span(rows: Ints, count: int, words: Ints) -> None:
    """Set words[a] to the sum of the rows that the bits of a select, for each a < 2^count."""
    words[0] = 0
    for row in range(count):
        size = 1 << row
        vector = rows[row]
        upper = words[size:]  # a view, since an index `size + a` would not vectorize
        for a in range(size):
            upper[a] = words[a] ^ vector
