"""The weight distribution."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from dgcodes._algebra.limbs import SMALL_DIMENSION, to_limbs
from dgcodes._algebra.macwilliams import macwilliams
from dgcodes._algebra.space import Space
from dgcodes._base.budget import current_budget
from dgcodes._base.errors import OutOfReachError

MAX_DIMENSION = 48
_TABLE_ROWS, _TASK_ROWS = 10, 24
# From this dimension on, planning a count of only the light words repays its time.
_LIGHT_DIMENSION = 21


def _enumerate(space: Space) -> list[int]:
    """Count all words: a table of the low rows' sums, under a Gray code over the others."""
    from dgcodes._base.bits import aligned, span
    from dgcodes._distance.weight_kernels import count_weight_pairs

    budget, width, rows = current_budget(), space.n + 1, to_limbs(space.rows, space.n)
    budget.afford(1 << space.k)
    table, high = aligned(rows.shape[1], 1 << _TABLE_ROWS), rows[_TASK_ROWS:]
    for j, sums in enumerate(table):
        span(rows[:, j].copy(), _TABLE_ROWS, sums)

    def count(task: int) -> np.ndarray:
        word = np.bitwise_xor.reduce(high[task >> np.arange(len(high)) & 1 == 1], axis=0)
        pairs, counts = aligned(1, table.shape[1] // 2)[0], np.zeros(width * width, np.int32)
        count_weight_pairs(word, rows[_TABLE_ROWS:_TASK_ROWS], table, width, pairs, counts)
        return counts.reshape(width, width)

    total, tasks = np.zeros(width, np.int64), 1 << len(high)
    for done, counts in enumerate(budget.map(count, range(tasks), tasks > 1)):
        total += counts.sum(axis=0) + counts.sum(axis=1)
        budget.report(f"weights: {done / tasks:.0%} of 2^{space.k} words")
    return total.tolist()


def _of_summand(space: Space) -> Sequence[int]:
    if space.k > space.n:
        return macwilliams(_of_summand(space.dual()))
    if space.k >= _LIGHT_DIMENSION:
        from dgcodes._distance.light_weights import by_light_words

        return by_light_words(space) or _enumerate(space)
    if space.k > SMALL_DIMENSION:
        return _enumerate(space)
    n, low, counts = space.n, (1 << space.n) - 1, [0] * (space.n + 1)
    for word in space.words():
        counts[((word | word >> n) & low).bit_count()] += 1
    return counts


def _multiply(first: Sequence[int], second: Sequence[int]) -> Sequence[int]:
    product = [0] * (len(first) + len(second) - 1)
    for i, a in enumerate(first):
        for j, b in enumerate(second):
            product[i + j] += a * b
    return product


def weight_distribution(space: Space) -> tuple[int, ...]:
    """Return A_0 to A_n, from the smaller of each summand and its dual."""
    summands = [summand for _, summand in space.components()]
    dimension = max(min(part.k, 2 * part.n - part.k) for part in summands)
    if dimension > MAX_DIMENSION:
        raise OutOfReachError(f"it needs all 2^{dimension} words; the limit is 2^{MAX_DIMENSION}")
    product = reduce(_multiply, map(_of_summand, summands))
    return tuple(product)


def polynomial(distribution: Sequence[int]) -> str:
    """Write W(1, y) as the paper does.

    >>> polynomial([1, 1, 0, 14])
    '1 + y + 14y^3'
    """
    powers = ["", "y", *(f"y^{i}" for i in range(2, len(distribution)))]
    terms = zip(distribution, powers, strict=False)
    return " + ".join(f"{'' if a == 1 and y else a}{y}" for a, y in terms if a)
