"""Bit-level helpers."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numba import types
from numba.extending import intrinsic
from numpy.typing import NDArray

from dgcodes._base.jit import kernel

Ints = NDArray[np.int64]
Array = NDArray[Any]

if TYPE_CHECKING:

    def popcount(value: int) -> int: ...

    def wide(value: int) -> int: ...

else:
    # numba compiles a callee again for each literal or narrow integer that it is given.
    wide = np.int64

    @intrinsic
    def popcount(_typing_context: Any, value: Any) -> Any:
        """Count the set bits with LLVM's ctpop, which vectorizes and runs on any CPU."""

        def generate(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            return builder.ctpop(arguments[0])

        kind = types.int32 if value == types.int32 else types.int64
        return kind(kind), generate


def aligned(rows: int, columns: int) -> Ints:
    """Return a zero matrix that starts on a cache line, so that no vector load spans two."""
    room = np.zeros(rows * columns + 8, np.int64)
    start = -room.ctypes.data % 64 // 8
    return room[start : start + rows * columns].reshape(rows, columns)


@kernel
def trailing_zeros(value: int) -> int:
    """Return the index of the lowest set bit."""
    return popcount(~value & (value - 1))


@kernel
def mix(value: int) -> int:
    """Scramble an integer, so that sums of scrambled values rarely collide."""
    value = (value + 0x2545F4914F6CDD1D) * 0x5851F42D4C957F2D
    return (value ^ (value >> 29)) * 0x369DEA0F31A53F85


@kernel
def rotate(mask: int, shift: int, length: int) -> int:
    """Shift the low `length` bits cyclically, and keep the bits above them in place."""
    low = (1 << length) - 1
    moved = (mask << shift) | ((mask & low) >> (length - shift))
    return (moved & low) | (mask & ~low)


@kernel
def echelon(xs: Ints, zs: Ints, count: int) -> int:
    """Put `count` words in reduced row echelon form, in place, and return their rank.

    The pivots run through z first, so a digraph code comes out as Gamma + wI.
    """
    for rank in range(count):
        x = z = 0
        for row in range(rank, count):
            x |= xs[row]
            z |= zs[row]
        if x | z == 0:
            return rank
        pivot_z = z & -z
        pivot_x = 0 if z else x & -x
        found = rank
        while (xs[found] & pivot_x) | (zs[found] & pivot_z) == 0:
            found += 1
        x, z = xs[found], zs[found]
        xs[found], zs[found] = xs[rank], zs[rank]
        for row in range(count):
            hit = -wide((xs[row] & pivot_x) | (zs[row] & pivot_z) != 0)
            xs[row] ^= x & hit
            zs[row] ^= z & hit
        xs[rank], zs[rank] = x, z
    return count


@kernel
def span(rows: Ints, count: int, words: Ints) -> None:
    """Set words[a] to the sum of the rows that the bits of a select."""
    words[0] = 0
    for row in range(count):
        size, vector = 1 << row, rows[row]
        upper = words[size:]
        for a in range(size):
            upper[a] = words[a] ^ vector
