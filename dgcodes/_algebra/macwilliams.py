"""The MacWilliams transform for additive codes over GF(4), in exact integers."""

from collections.abc import Sequence
from functools import lru_cache
from math import comb


@lru_cache(maxsize=16)
def krawtchouk(n: int) -> tuple[tuple[int, ...], ...]:
    """Return the coefficients of (1 + 3y)^(n - j) (1 - y)^j, one row for each j.

    >>> krawtchouk(2)
    ((1, 6, 9), (1, 2, -3), (1, -2, 1))
    """
    rows = [tuple(comb(n, i) * 3**i for i in range(n + 1))]
    for _ in range(n):
        # Multiply by (1 - y) and divide by (1 + 3y).
        above, row = rows[-1], [1]
        for i in range(1, n + 1):
            row.append(above[i] - above[i - 1] - 3 * row[-1])
        rows.append(tuple(row))
    return tuple(rows)


def macwilliams(distribution: Sequence[int]) -> tuple[int, ...]:
    """Return the weight distribution of the dual of a code with the given one.

    >>> macwilliams([1, 0, 0, 0, 15, 0])
    (1, 0, 0, 30, 15, 18)
    """
    counts = [int(count) for count in distribution]
    size = sum(counts)
    sums = [
        sum(count * value for count, value in zip(counts, column, strict=True))
        for column in zip(*krawtchouk(max(len(counts) - 1, 0)), strict=True)
    ]
    if size <= 0 or any(total % size or total < 0 for total in sums):
        raise ValueError(f"{counts} is not the weight distribution of an additive code")
    return tuple(total // size for total in sums)
