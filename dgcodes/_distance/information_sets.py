"""Information sets: coordinates whose symbols, with the free rows, determine a word."""

from math import ceil, log2

import numpy as np

from dgcodes._base.bits import Ints
from dgcodes._base.caching import cached_property
from dgcodes._distance.costs import SetShape
from dgcodes._distance.listing_kernels import blocks_of
from dgcodes._distance.pivot_kernels import pivot_on


def weights_of(words: Ints) -> Ints:
    """Return the weight of each row of limbs."""
    supports = words[:, ::2] | words[:, 1::2]
    return np.bitwise_count(supports.view(np.uint64)).sum(axis=1, dtype=int)


def column_mask(columns: Ints, limbs: int) -> Ints:
    """Return the word with some binary columns set. Columns 2i and 2i + 1 are x and z at i."""
    coordinates, is_z = np.divmod(columns, 2)
    mask = np.zeros(limbs, np.int64)
    np.bitwise_or.at(mask, coordinates // 64 * 2 + is_z, 1 << coordinates % 64)
    return mask


def _density(rows: Ints, n: int) -> float:
    """Return the ones for each symbol, as a power of 2 so that like sets share their plans.

    A code of one limb pair counts as dense, which spares short searches the count.
    """
    if n <= 64:
        return 1.0
    ones = int(np.bitwise_count(rows.view(np.uint64)).sum())
    return 2.0 ** ceil(log2(ones / (n * len(rows))))


class InformationSet:
    """A code's rows, reduced on as many of the offered coordinates as give a pivot.

    A word's *level* is the number of the set's coordinates at which it has a pivot bit. So its
    weight on the set is at least its level.
    """

    def __init__(self, rows: Ints, offered: Ints, n: int) -> None:
        self.rows = rows.copy()
        sizes = np.empty_like(offered)
        rank = pivot_on(self.rows, offered, sizes)
        pairs = offered[sizes == 2]
        singles = offered[sizes == 1]
        self.coordinates = np.concatenate([pairs, singles])
        self.unused = offered[sizes == 0]
        self.free = self.rows[rank:]
        self.shape = SetShape(len(pairs), len(singles), len(self.free), n, _density(self.rows, n))
        self.blocks = blocks_of(self.rows, rank, len(pairs))

    @cached_property
    def _pivot_bits(self) -> Ints:
        """Both bits of each pair. A single's pivot is x if its row has that bit, and else z."""
        pairs = self.coordinates[: self.shape.pairs]
        singles = self.coordinates[self.shape.pairs :]
        single_rows = 2 * len(pairs) + np.arange(len(singles))
        has_x = self.rows[single_rows, singles // 64 * 2] >> singles % 64 & 1
        columns = np.concatenate([2 * pairs, 2 * pairs + 1, 2 * singles + 1 - has_x])
        return column_mask(columns, self.rows.shape[1])

    def levels_of(self, words: Ints) -> Ints:
        return weights_of(words & self._pivot_bits)
