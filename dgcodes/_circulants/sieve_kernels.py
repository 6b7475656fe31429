"""Information-set decoding of many digraph codes side by side: the sieve of every search.

Row v of the generator matrix Gamma + wI is the word x + wz in which x is the mask of v's
out-neighbours and z is bit v. The decoder only adds such rows together, so all that it weighs
are codewords. A digraph that it drops therefore has a light word; one that it keeps may too.

A digraph is *stored* as a row of such masks. Its first `block` vertices may form a circulant
block, and then only the mask of vertex 0 stands for them: entry 0 is vertex 0's, and entry i > 0
is that of vertex block - 1 + i. With block = 1 this is any digraph, vertex by vertex.
Vertex 63 is the sign bit of a mask, which `popcount` and `trailing_zeros` take like any other.

Each innermost loop runs over *lanes*, one digraph to a lane, and becomes vector instructions. That
is why this elimination is apart from `echelon`, and this decoder from the one in `_distance`,
which take one code at a time. x and z lie in separate arrays, since `Space`'s z | x << n fits a
machine word only up to length 32.
"""

from typing import NamedTuple

from dgcodes._base.bits import Ints, popcount, trailing_zeros, wide
from dgcodes._base.jit import kernel


class Decoder(NamedTuple):
    """Scratch space. The last index of each array is the lane."""

    xs: Ints  # (window size, lanes): x of each row of the window
    zs: Ints  # z of the same rows
    first_rows: Ints  # the mask of vertex 0, side by side so that shifting it vectorizes
    pivot_x: Ints  # a copy of the pivot row; LLVM would not vectorize on the row itself,
    pivot_z: Ints  # which for all it knows overlaps the row that it is added to
    pivot_bit: Ints  # the bit of x that the pivot row clears in the others, or 0
    light: Ints  # negative once the lane has shown a light word


@kernel
def _shifted(mask: int, shift: int, block: int) -> int:
    """Shift the low `block` bits cyclically, and keep the others. Unlike `rotate`, it takes 64."""
    in_block = ~(-2 << (block - 1))
    wrapped = ((mask >> 1) >> (block - 1 - shift)) & ~(-1 << shift)
    return (((mask << shift) | wrapped) & in_block) | (mask & ~in_block)


@kernel
def _load_window(decoder: Decoder, digraphs: Ints, block: int, window: int) -> None:
    """Write the generator rows of the vertices in the mask `window`."""
    lanes = len(digraphs)
    first_rows = decoder.first_rows
    for lane in range(lanes):
        first_rows[lane] = digraphs[lane, 0]
    for row in range(popcount(window)):
        vertex = trailing_zeros(window)
        window &= window - 1
        x = decoder.xs[row]
        z = decoder.zs[row]
        if vertex < block:
            for lane in range(lanes):
                x[lane] = _shifted(first_rows[lane], vertex, block)
        else:
            for lane in range(lanes):
                x[lane] = digraphs[lane, vertex - block + 1]
        for lane in range(lanes):
            z[lane] = 1 << vertex


@kernel
def _reduce_outside(decoder: Decoder, lanes: int, window: int) -> None:
    """Run Gauss-Jordan elimination with pivots outside the window, where z is zero already."""
    size = popcount(window)
    pivot_x = decoder.pivot_x
    pivot_z = decoder.pivot_z
    pivot_bit = decoder.pivot_bit
    for pivot_row in range(size):
        x = decoder.xs[pivot_row]
        z = decoder.zs[pivot_row]
        for lane in range(lanes):
            outside = x[lane] & ~window
            pivot_bit[lane] = outside & -outside  # its lowest bit
            pivot_x[lane] = x[lane]
            pivot_z[lane] = z[lane]
        for row in range(size):
            if row == pivot_row:
                continue
            x = decoder.xs[row]
            z = decoder.zs[row]
            for lane in range(lanes):
                has_pivot = (x[lane] & pivot_bit[lane]) != 0
                all_or_none = -wide(has_pivot)  # a mask in place of a branch
                x[lane] ^= pivot_x[lane] & all_or_none
                z[lane] ^= pivot_z[lane] & all_or_none


@kernel
def _weigh_pairs(decoder: Decoder, lanes: int, size: int, d: int) -> None:
    """Mark the lanes in which a row, or a sum of two, is lighter than d.

    The rows are independent, so none of these words is zero. An OR of the differences weight - d
    is negative if one of them is. With AVX2 it takes half the time of keeping the least weight.
    """
    light = decoder.light
    for lane in range(lanes):
        light[lane] = 0
    for row in range(size):
        x = decoder.xs[row]
        z = decoder.zs[row]
        for lane in range(lanes):
            light[lane] |= popcount(x[lane] | z[lane]) - d
        for other in range(row):
            other_x = decoder.xs[other]
            other_z = decoder.zs[other]
            for lane in range(lanes):
                support = (x[lane] ^ other_x[lane]) | (z[lane] ^ other_z[lane])
                light[lane] |= popcount(support) - d


@kernel
def drop_light(decoder: Decoder, digraphs: Ints, block: int, d: int, windows: Ints) -> int:
    """Drop the digraphs whose code shows a word lighter than d, and return how many are left.

    Those move to the front, in their order. Each window is a mask of vertices, and gives one round.
    """
    count = len(digraphs)
    width = len(decoder.light)
    for window in windows:
        kept = 0
        for start in range(0, count, width):
            lanes = min(width, count - start)
            _load_window(decoder, digraphs[start : start + lanes], block, window)
            _reduce_outside(decoder, lanes, window)
            _weigh_pairs(decoder, lanes, popcount(window), d)
            for lane in range(lanes):
                if decoder.light[lane] >= 0:
                    for entry in range(digraphs.shape[1]):
                        digraphs[kept, entry] = digraphs[start + lane, entry]
                    kept += 1
        count = kept
        if count == 0:
            break
    return count
