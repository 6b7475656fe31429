"""What a level of an information set costs, in the time that it takes to weigh one short word."""

from functools import lru_cache
from math import comb
from typing import NamedTuple

KEY_BITS, SAMPLED = 14, 32
# Proofs that cost more than this are ranked by how far they get.
HORIZON = 2.0**44
# With more spare weight than this, a sample of 32 coordinates would pass too many words.
_MOST_SPARE = 13
_MOST_ENTRIES = 3 << 20
# Measured: a window, an entry of its table, a look into a bucket, and a pair from a bucket.
_WINDOW, _ENTRY, _LOOK, _PAIR = 3e5, 12, 40, 0.3


class Shape(NamedTuple):
    """An information set's blocks of two rows and of one, its free rows, and the code's length."""

    pairs: int
    singles: int
    free: int
    n: int

    @property
    def blocks(self) -> int:
        return self.pairs + self.singles

    def sums(self, count: int, skipped: int = 0) -> int:
        """Count the sums of `count` symbols of distinct blocks, leaving out the first few."""
        pairs = max(0, self.pairs - skipped)
        singles = max(0, self.blocks - skipped - pairs)
        return sum(comb(pairs, j) * 3**j * comb(singles, count - j) for j in range(count + 1))


@lru_cache(maxsize=1 << 14)
def plan(shape: Shape, level: int, limit: int) -> tuple[float, int]:
    """Return a level's cost, and how many symbols a join should tabulate: 0 for plain listing.

    A word of this level within the limit has at most `spare` symbols outside the set, so it
    vanishes on one of spare + 1 windows.
    """
    if level > limit:
        return 0, 0
    words, limbs = shape.sums(level) << shape.free, (shape.n + 63) // 64
    spare, outside = limit - level, shape.n - shape.blocks
    choices = [(float(words * limbs), 0)]
    if spare < outside and spare <= _MOST_SPARE:
        sizes = ((outside + j) // (spare + 1) for j in range(spare + 1))
        share = sum(0.5 ** min(KEY_BITS, size * (2 if shape.pairs else 1)) for size in sizes)
        for q in range(1, min(level, 8) + 1):
            if (entries := shape.sums(q, level - q)) * limbs <= _MOST_ENTRIES:
                looks = shape.sums(level - q) << shape.free
                each = (
                    _WINDOW
                    + _ENTRY * entries
                    + _LOOK * looks * (1 - q / shape.blocks) ** (level - q)
                )
                choices.append(((spare + 1) * each + _PAIR * share * words, q))
    return min(choices)
