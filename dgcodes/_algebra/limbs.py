"""Words as arrays: limbs for the kernels, and symbols for NumPy.

A *limb* is 64 coordinates of x or of z, in an int64. A word is a row of limbs: x and z of
coordinates 0 to 63, then x and z of the next 64, and so on.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.binary import bit_matrix, byte_matrix, matrix_rows


def to_limbs(words: Sequence[int], n: int) -> NDArray[np.int64]:
    """Return a row of limbs for each word.

    >>> to_limbs([0b001_110], 3).tolist()
    [[1, 6]]
    """
    count = (n + 63) // 64
    padded_n = 64 * count
    z_bits = (1 << n) - 1
    x_then_z = [word >> n | (word & z_bits) << padded_n for word in words]
    limbs = byte_matrix(x_then_z, 2 * padded_n).view("<i8").reshape(len(words), 2, count)
    alternating = np.array(limbs.transpose(0, 2, 1), np.int64, order="C")
    return alternating.reshape(len(words), 2 * count)


def from_limbs(rows: NDArray[np.int64], n: int) -> list[int]:
    """Undo `to_limbs`."""
    xs = rows[:, 0::2].astype("<i8").tobytes()
    zs = rows[:, 1::2].astype("<i8").tobytes()
    size = 8 * (rows.shape[1] // 2)  # the bytes of one x, or of one z
    words = []
    for start in range(0, len(xs), size):
        x = int.from_bytes(xs[start : start + size], "little")
        z = int.from_bytes(zs[start : start + size], "little")
        words.append(z | x << n)
    return words


def to_symbols(words: Sequence[int], n: int) -> NDArray[np.uint8]:
    """Return the words as a matrix of the numbers 0 to 3."""
    bits = bit_matrix(words, 2 * n)
    z = bits[:, :n]
    x = bits[:, n:]
    return x + 2 * z


def from_symbols(symbols: NDArray[np.integer]) -> list[int]:
    """Undo `to_symbols`."""
    x = symbols & 1
    z = symbols >> 1
    return matrix_rows(np.hstack([z, x]))
