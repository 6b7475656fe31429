"""A number that equivalent digraph codes share, for many short digraphs at once and without numba.

Thousands of classes can have one weight distribution and group order. Their fingerprints nearly
always differ, which leaves few to test for equivalence. Equal fingerprints prove nothing.
"""

import numpy as np
from numpy.typing import NDArray

# These constants decide how few classes are left to test, and never an answer.
# Each weight from 0 to 8 gets a number with no simple relation to the others'.
_HASH_OF_WEIGHT = np.array([pow(3, 41 * weight**2, 65521) for weight in range(9)], np.uint16)
_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)  # odd, so multiplying by it loses nothing
_FOLD = np.uint64(29)  # about half a word, which brings the well-mixed high bits down


def _mixed(values: NDArray[np.uint64]) -> NDArray[np.uint64]:
    """Scramble numbers, so that sums of them rarely collide."""
    product = values * _MULTIPLIER
    return product ^ (product >> _FOLD)


def fingerprints(masks: NDArray[np.uint8]) -> NDArray[np.uint64]:
    """Hash the weights of the words through each point. masks[j] is digraph j's out-neighbours.

    An equivalence permutes the n <= 8 coordinates, and the three points of each. Both levels are
    summed, so neither order matters.
    """
    count, n = masks.shape
    # The sum of the rows of Gamma + wI that z selects is x + wz. Arrays are [z, digraph].
    zs = np.arange(1 << n, dtype=np.uint8)[:, None]
    xs = np.zeros((1, count), np.uint8)
    for vertex in range(n):
        xs = np.concatenate([xs, xs ^ masks[:, vertex]])
    hashes = _HASH_OF_WEIGHT[np.bitwise_count(xs | zs)]

    total = np.zeros(count, np.uint64)
    for i in range(n):
        symbols = (xs >> i & 1) + 2 * (zs >> i & 1)
        of_coordinate = np.zeros(count, np.uint64)
        for symbol in (1, 2, 3):
            through_point = symbols == symbol
            # The sum may wrap, and still does not depend on the order of the words.
            of_point = (hashes * through_point).sum(axis=0, dtype=np.uint16)
            of_coordinate += _mixed(of_point.astype(np.uint64))
        total += _mixed(of_coordinate)
    return total
