"""The group and a canonical form of a large code, with its words in an array and not in a graph.

This form is not the one that a key spells. Whether the search finishes depends on how the code
is written, so two codes are compared by it only when it finishes on both.
"""

from typing import NamedTuple

import numpy as np

from dgcodes._algebra.limbs import to_limbs
from dgcodes._algebra.maps import Points
from dgcodes._algebra.space import Space
from dgcodes._base.bits import Ints, echelon
from dgcodes._base.budget import current_budget
from dgcodes._distance.enumeration import light_words
from dgcodes._distance.minimum import distance_bounds
from dgcodes._symmetry.graph_words import MAX_LIGHT_WORDS
from dgcodes._symmetry.labelling_kernels import BEST, START, continue_search, new_labelling

# The search gives up after it has visited this many symbols, which takes a second or two, or
# this many nodes for each coordinate. It prunes less than BLISS, which then does better.
_EFFORT = 1 << 30
_NODES_A_COORDINATE = 64
# It returns to Python, where it can be stopped, each time it has visited this many symbols.
_EFFORT_A_CALL = 1 << 25
# This many words guide the search well enough, whether or not they generate the code.
_WORDS_A_COORDINATE = 20


class Searched(NamedTuple):
    """What a finished point search found."""

    labelling: Points  # a map to the search's own canonical form
    order: int
    generators: list[Points]


def _guiding_words(space: Space) -> Ints | None:
    """Return all words up to the first weight at which they generate the code or are plenty.

    The result has one row for x and one for z. It is None if the words are too many.
    `light_words` gives each word up to a weight exactly once, so equivalent codes get the same.
    """
    for weight in range(distance_bounds(space).exact(), space.n + 1):
        batches = []
        count = 0
        for batch in light_words(space, weight):
            batches.append(batch)
            count += len(batch)
            if count > MAX_LIGHT_WORDS:
                return None
        words = np.concatenate(batches).T.copy()
        if count > _WORDS_A_COORDINATE * space.n:
            break
        xs, zs = words.copy()  # `echelon` overwrites them
        if echelon(xs, zs, count) == space.k:
            break
    return words


def point_search(space: Space, keep_symbols: bool) -> Searched | None:
    """Search a code with k <= n <= 63, or give up."""
    words = _guiding_words(space)
    if words is None:
        return None
    n = space.n
    count = words.shape[1]
    work = new_labelling(n, count)
    work.words[:] = words
    work.rows[:, : space.k] = to_limbs(space.rows, n).T
    if keep_symbols:
        work.cells[0] = n * (np.arange(3 * n) % 3)  # one cell of n points for each symbol

    # Besides passing over the words, a node sorts the points and may reduce a matrix.
    symbols_a_node = n * (count + 32 * n)
    nodes_left = min(_NODES_A_COORDINATE * n, _EFFORT // symbols_a_node)
    nodes_a_call = max(1, _EFFORT_A_CALL // symbols_a_node)
    progress = START
    while progress.depth >= 0:
        if nodes_left == 0:
            return None
        current_budget().report(f"searching for symmetries among {count:,} words")
        nodes = min(nodes_left, nodes_a_call)
        progress = continue_search(work, n, count, nodes, progress)
        nodes_left -= nodes
    if progress.order == 0:  # it overflowed
        return None

    generators = work.generators[: progress.generator_count].tolist()
    labelling = tuple(work.labels[BEST].tolist())
    return Searched(labelling, progress.order, list(map(tuple, generators)))
