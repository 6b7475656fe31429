"""Words as the arrays that the kernels take."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

# Up to this dimension plain Python lists a code in less time than numba takes to load.
SMALL_DIMENSION = 12


def to_limbs(words: Sequence[int], n: int) -> NDArray[np.int64]:
    """Return one row for each word: x and z of coordinates 0 to 63, of the next 64, and so on."""
    limbs, low = (n + 63) // 64, (1 << n) - 1
    data = b"".join(
        (w >> n | (w & low) << 64 * limbs).to_bytes(16 * limbs, "little") for w in words
    )
    halves = np.frombuffer(data, "<i8").reshape(len(words), 2, limbs)
    return np.array(halves.transpose(0, 2, 1), np.int64, order="C").reshape(len(words), 2 * limbs)


def from_limbs(rows: NDArray[np.int64], n: int) -> list[int]:
    """Undo `to_limbs`."""
    size = 4 * rows.shape[1]
    xs, zs = (rows[:, half::2].astype("<i8").tobytes() for half in (0, 1))
    return [
        int.from_bytes(zs[at : at + size], "little")
        | int.from_bytes(xs[at : at + size], "little") << n
        for at in range(0, len(xs), size)
    ]


def to_symbols(words: Sequence[int], n: int) -> NDArray[np.uint8]:
    """Return the words as a matrix of the numbers 0 to 3."""
    size = (2 * n + 7) // 8
    data = np.frombuffer(b"".join(word.to_bytes(size, "little") for word in words), np.uint8)
    bits = np.unpackbits(data.reshape(len(words), size), axis=1, bitorder="little")
    return 2 * bits[:, :n] + bits[:, n : 2 * n]
