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
from dgcodes._symmetry.labelling_kernels import BEST, canonical_search, new_labelling

# The symbols that one search may visit, which is a second or two of work that nothing can stop.
_EFFORT = 1 << 30
_WORDS_A_COORDINATE = 20


class Searched(NamedTuple):
    labelling: Points
    order: int
    generators: list[Points]


def _words(space: Space, most: int) -> Ints | None:
    """Return all words up to the first weight at which they generate the code or are plenty."""
    for weight in range(distance_bounds(space).exact(), space.n + 1):
        batches, count = [], 0
        for batch in light_words(space, weight):
            batches.append(batch)
            if (count := count + len(batch)) > most:
                return None
        words = np.concatenate(batches).T.copy()
        xs, zs = words.copy()
        if count > _WORDS_A_COORDINATE * space.n or echelon(xs, zs, count) == space.k:
            break
    return words


def point_search(space: Space, keep_symbols: bool, most_words: int) -> Searched | None:
    """Search a code with k <= n <= 63, or give up."""
    if (words := _words(space, most_words)) is None:
        return None
    n, count = space.n, words.shape[1]
    work = new_labelling(n, count)
    work.words[:], work.rows[:, : space.k] = words, to_limbs(space.rows, n).T
    work.cells[0] = np.arange(3 * n) % 3 * n * keep_symbols
    current_budget().report(f"searching for symmetries among {count:,} words")
    order, found = canonical_search(work, n, count, min(64 * n, _EFFORT // (n * (count + 32 * n))))
    if not order:
        return None
    generators = list(map(tuple, work.generators[:found].tolist()))
    return Searched(tuple(work.labels[BEST].tolist()), order, generators)
