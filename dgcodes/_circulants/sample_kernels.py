"""Information-set decoding for first rows of up to 64 bits, many side by side."""

import numpy as np

from dgcodes._base.bits import Ints, popcount, wide
from dgcodes._base.jit import kernel

LANES = 64


@kernel
def decode(rows: Ints, block: int, n: int, window: Ints, scratch: Ints, bounds: Ints) -> None:
    """Bound each code's distance from above, as the exhaustive search's sieve does.

    Here x and z take a word each, and the window may name the border's row. `block` is the
    mask of the circulant coordinates.
    """
    m, h, outside = popcount(block), len(window), -1
    pivots, pivot_x, pivot_z, xs, zs = (
        scratch[0],
        scratch[1],
        scratch[2],
        scratch[3:],
        scratch[3 + h :],
    )
    for r in range(h):
        outside ^= 1 << window[r]
    for start in range(0, len(rows), LANES):
        batch, least = rows[start : start + LANES], bounds[start : start + LANES]
        for r in range(h):
            shift, x, z = window[r], xs[r], zs[r]
            for lane in range(len(batch)):
                wrapped = wide(
                    np.uint64(batch[lane]) >> np.uint64(1) >> np.uint64(m - 1 - shift & 63)  # type: ignore[arg-type]
                )
                shifted = (batch[lane] << shift | wrapped) & block | (n - m) << (m & 63)
                x[lane], z[lane], least[lane] = shifted if shift < m else block, 1 << shift, n
        for r in range(h):
            x, z = xs[r], zs[r]
            for lane in range(LANES):
                pivot_x[lane], pivot_z[lane] = x[lane], z[lane]
                pivots[lane] = x[lane] & outside & -(x[lane] & outside)
            for q in range(h):
                x, z = xs[q], zs[q]
                for lane in range(LANES if q != r else 0):
                    hit = -wide(x[lane] & pivots[lane] != 0)
                    x[lane] ^= pivot_x[lane] & hit
                    z[lane] ^= pivot_z[lane] & hit
        for r in range(h):
            x, z = xs[r], zs[r]
            for q in range(r + 1):
                other_x, other_z, keep = xs[q], zs[q], -wide(q != r)
                for lane in range(len(batch)):
                    support = (x[lane] ^ other_x[lane] & keep) | (z[lane] ^ other_z[lane] & keep)
                    least[lane] = min(least[lane], popcount(support))
