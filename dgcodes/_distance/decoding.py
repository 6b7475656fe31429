"""Information-set decoding: a light word is likely to be in a low level of a random set.

It proves nothing. It lowers the upper bound, and it finds a sparse code's light checks. The
circulant searches have a decoder of their own, which reduces many short codes side by side and
only roughly; this one takes one code of any length.
"""

from collections.abc import Iterator

import numpy as np

from dgcodes._algebra.limbs import to_limbs
from dgcodes._algebra.space import Space
from dgcodes._distance.costs import listing_cost, reduction_cost
from dgcodes._distance.information_sets import InformationSet
from dgcodes._distance.levels import Found
from dgcodes._distance.listing_kernels import Goal
from dgcodes._distance.passes import listing_pass

# Levels 1 and 2 cost about as much as the set's row reduction. Level 3 does only up to this size.
_SMALL_LEVEL = 1 << 17
# Measured: what a round costs in Python.
_COST_OF_A_ROUND = 4e5


def random_sets(space: Space) -> Iterator[InformationSet]:
    """Yield information sets without end, and the same ones on every run."""
    rows = to_limbs(space.rows, space.n)
    generator = np.random.default_rng(0)
    while True:
        yield InformationSet(rows, generator.permutation(space.n), space.n)


def decode(chosen: InformationSet, goal: Goal, room: int = 1) -> Found:
    """Return up to `room` words that meet the goal from each low level, and the round's cost."""
    levels = (1, 2, 3) if chosen.shape.sums(3) < _SMALL_LEVEL else (1, 2)
    cost = _COST_OF_A_ROUND + reduction_cost(chosen.rows)
    batches = []
    for level in levels:
        way = listing_pass(chosen, level)
        out = np.empty((room, chosen.rows.shape[1]), np.int64)
        count = way.search(way.whole(level), goal, out)
        batches.append(out[:count])
        cost += listing_cost(chosen.shape, level)
    return Found(np.concatenate(batches), cost)
