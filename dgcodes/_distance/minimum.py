"""The minimum distance, and the words of each weight."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.listing import Listing, should_list
from dgcodes._algebra.space import Space
from dgcodes._distance.bounds import Bounds
from dgcodes._distance.problem import Problem
from dgcodes._distance.search import Search, run


def distance_bounds(space: Space) -> Bounds:
    """Return the bounds that the budget allows, for a code that is not the zero code."""
    search = Search(Problem(space))
    run([search])
    return search.best


def clamped_distance(space: Space, low: int, high: int) -> int:
    """Return d, but `low` if d is less and `high` if it is more, which takes less work."""
    search = Search(Problem(space), low=low, high=high)
    run([search])
    search.best.raise_if_stopped()
    return min(max(search.best.upper, low), high)


def lightest_of_digraphs(masks: NDArray[np.uint8]) -> NDArray[np.intp]:
    """Return the word that `distance_bounds` finds, for each of many digraphs with n <= 8.

    In the code of Gamma + wI, the word whose z is a has as its x the sum of the rows of Gamma
    that a selects.
    """
    count, n = masks.shape
    # The digraphs lie along the last axis, so that each operation is a long vectorized loop.
    zs = np.arange(1 << n, dtype=np.uint8)[:, None]
    xs = np.zeros((1 << n, count), np.uint8)
    for i, row in enumerate(np.ascontiguousarray(masks.T)):
        xs[1 << i : 2 << i] = xs[: 1 << i] ^ row
    weights = np.bitwise_count(xs | zs).astype(np.uint16)
    weight_above_z = weights << 8 | zs  # the least is the first of the lightest words
    z = weight_above_z[1:].min(axis=0).astype(np.intp) & 0xFF
    x = xs[z, np.arange(count)].astype(np.intp)
    return z | x << n


class WeightClass(NamedTuple):
    """The words of one weight. They are found only as their batches are asked for."""

    weight: int
    batches: Iterator[list[int]]


def words_by_weight(space: Space, max_weight: int) -> Iterator[WeightClass]:
    """Yield the non-zero words of each weight that may occur, up to a limit."""
    if should_list(space):
        listing = Listing(space)
        for weight, count in enumerate(listing.distribution()):
            if count and 0 < weight <= max_weight:
                yield WeightClass(weight, iter([listing.of_weight(weight)]))
        return
    least = clamped_distance(space, 0, max_weight + 1)
    if least > max_weight:
        return
    from dgcodes._distance.one_weight import WordSearch

    search = WordSearch(space, least)
    spacing = 2 if space.is_even() else 1
    for weight in range(least, min(max_weight, space.n) + 1, spacing):
        yield WeightClass(weight, search.of_weight(weight))
