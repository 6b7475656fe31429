"""The weight distribution."""

from collections.abc import Sequence
from functools import reduce

from dgcodes._algebra.listing import Listing, should_list
from dgcodes._algebra.macwilliams import macwilliams
from dgcodes._algebra.space import Space
from dgcodes._base.errors import OutOfReachError

MAX_DIMENSION = 48
# From this dimension on, planning a count of only the light words repays its time.
_LIGHT_DIMENSION = 21


def _of_summand(space: Space) -> Sequence[int]:
    if space.k > space.n:
        return macwilliams(_of_summand(space.dual()))
    if should_list(space):
        return Listing(space).distribution()
    from dgcodes._distance.counting import by_all_words
    from dgcodes._distance.light_weights import by_sides

    counts = by_sides(space) if space.k >= _LIGHT_DIMENSION else None
    return counts or by_all_words(space)


def _multiply(first: Sequence[int], second: Sequence[int]) -> Sequence[int]:
    """Multiply two weight enumerators, which gives that of the direct sum."""
    product = [0] * (len(first) + len(second) - 1)
    for i, a in enumerate(first):
        for j, b in enumerate(second):
            product[i + j] += a * b
    return product


def weight_distribution(space: Space) -> tuple[int, ...]:
    """Return A_0 to A_n, from the smaller of each summand and its dual."""
    summands = [summand.space for summand in space.components()]
    dimension = max(min(summand.k, 2 * summand.n - summand.k) for summand in summands)
    if dimension > MAX_DIMENSION:
        raise OutOfReachError(f"it needs all 2^{dimension} words; the limit is 2^{MAX_DIMENSION}")
    product = reduce(_multiply, map(_of_summand, summands))
    return tuple(product)


def _term(count: int, weight: int) -> str:
    if weight == 0:
        return str(count)
    coefficient = "" if count == 1 else str(count)
    power = "y" if weight == 1 else f"y^{weight}"
    return coefficient + power


def polynomial(distribution: Sequence[int]) -> str:
    """Write W(1, y) as the paper does.

    >>> polynomial([1, 1, 0, 14])
    '1 + y + 14y^3'
    """
    return " + ".join(_term(count, weight) for weight, count in enumerate(distribution) if count)
