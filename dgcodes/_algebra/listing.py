"""Weigh every word of a small code in NumPy, so that a first answer waits for no compiler."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.binary import all_sums, independent, set_bits, transpose
from dgcodes._algebra.limbs import to_limbs
from dgcodes._algebra.space import Space
from dgcodes._algebra.words import swap_xz
from dgcodes._base.budget import current_budget
from dgcodes._base.warmup import Allowance

# Up to this dimension, plain Python weighs the words before NumPy has set up its arrays.
_TINY_DIMENSION = 7
# Up to this one, listing takes less time than setting up a kernel's work.
ALWAYS_LISTED_DIMENSION = 12
# Up to this one it takes about a millisecond for each 64 coordinates.
MAX_LISTED_DIMENSION = 18
# Listing this many words takes about a quarter of the time that loading the kernels does. It is
# 256 codes of the largest dimension, which no question about a single code comes near.
_LISTED_WORDS = Allowance(1 << 26)


def may_list(space: Space) -> bool:
    """Decide whether a code is small enough to list, also by the user's limit on words.

    Past that limit the kernels may need fewer words, and otherwise they refuse.
    """
    if space.k > MAX_LISTED_DIMENSION:
        return False
    return space.k <= ALWAYS_LISTED_DIMENSION or 1 << space.k <= current_budget().words


def should_list(space: Space) -> bool:
    """Choose between a `Listing` and the kernels. Ask once for each job, since jobs are counted.

    Both give the same numbers. Where a word is asked for, they may pick different lightest ones.
    """
    if not may_list(space):
        return False
    return space.k <= ALWAYS_LISTED_DIMENSION or _LISTED_WORDS.covers(1 << space.k)


def _sums_of_columns(rows: NDArray[np.unsignedinteger]) -> NDArray[np.unsignedinteger]:
    """Return `all_sums` of each column of the rows, as one row of the result."""
    sums = np.zeros((rows.shape[1], 1 << len(rows)), rows.dtype)
    size = 1
    for row in rows[:, :, None]:
        np.bitwise_xor(sums[:, :size], row, out=sums[:, size : 2 * size])
        size *= 2
    return sums


def _weights_in_numpy(space: Space) -> NDArray[np.uint16]:
    narrowest = np.uint32 if space.n <= 32 else np.uint64
    limbs: NDArray[np.unsignedinteger] = to_limbs(space.rows, space.n).astype(narrowest)
    weights = np.zeros(1 << space.k, np.uint16)
    for first in range(0, limbs.shape[1], 2):  # 64 coordinates at a time, to bound the memory
        x, z = _sums_of_columns(limbs[:, first : first + 2])
        supports = np.bitwise_or(x, z, out=x)
        weights += np.bitwise_count(supports)
    return weights


def _weights_in_python(words: list[int], n: int) -> list[int]:
    """This is `Space.weight`, without two calls for each word."""
    z_bits = (1 << n) - 1
    return [((word | word >> n) & z_bits).bit_count() for word in words]


class Listing:
    """The weights of all 2^k words. Word a is the sum of the rows that the bits of a select.

    >>> from dgcodes._algebra.words import from_digits
    >>> Listing(Space.span(3, map(from_digits, ["110", "022"]))).distribution()
    [1, 0, 2, 1]
    """

    def __init__(self, space: Space) -> None:
        self.space = space
        if space.k <= _TINY_DIMENSION:
            self.weights = np.array(_weights_in_python(space.words(), space.n), np.uint16)
        else:
            self.weights = _weights_in_numpy(space)

    def distribution(self) -> list[int]:
        """Return A_0 to A_n."""
        return np.bincount(self.weights, minlength=self.space.n + 1).tolist()

    def of_weight(self, weight: int) -> list[int]:
        """Return the words of one weight, in the order of `Space.words`."""
        indices = np.flatnonzero(self.weights == weight).tolist()
        if not indices:
            return []
        # Two tables of about 2^(k/2) sums give each word by one addition.
        split = self.space.k // 2
        low_sums = all_sums(self.space.rows[:split])
        high_sums = all_sums(self.space.rows[split:])
        low_bits = (1 << split) - 1
        return [low_sums[a & low_bits] ^ high_sums[a >> split] for a in indices]

    def lightest(self, logicals: Sequence[int] = ()) -> int:
        """Return the first of the lightest non-zero words. There must be one.

        Given `logicals`, only words that anticommute with at least one of them count.
        """
        if logicals:
            counted = np.flatnonzero(self._anticommutes(logicals))
            index = counted[self.weights[counted].argmin()]
        else:
            index = 1 + self.weights[1:].argmin()
        word = 0
        for row in set_bits(int(index)):
            word ^= self.space.rows[row]
        return word

    def _anticommutes(self, logicals: Sequence[int]) -> NDArray[np.bool_]:
        """Say of each word whether it anticommutes with some logical operator."""
        rows = self.space.rows
        tests = []  # for each operator, the mask of the rows that anticommute with it
        for logical in logicals:
            swapped = swap_xz(logical, self.space.n)
            products = [(swapped & row).bit_count() & 1 for row in rows]
            tests.append(sum(product << i for i, product in enumerate(products)))
        # At most k tests are independent, and k is small, so one row's outcomes fit in 32 bits.
        outcomes = np.array(transpose(independent(tests), len(rows)), np.uint32)
        return _sums_of_columns(outcomes[:, None])[0] != 0


def listed_by_weight(space: Space) -> Iterator[list[int]]:
    """Yield the non-zero words of each weight that occurs, each in the order of `Space.words`."""
    if space.k > _TINY_DIMENSION:
        listing = Listing(space)
        for weight, count in enumerate(listing.distribution()):
            if weight and count:
                yield listing.of_weight(weight)
        return
    words = space.words()[1:]
    of_weight: defaultdict[int, list[int]] = defaultdict(list)
    for word, weight in zip(words, _weights_in_python(words, space.n), strict=True):
        of_weight[weight].append(word)
    for weight in sorted(of_weight):
        yield of_weight[weight]
