"""Whether the new point of a child is canonical, in the search by distance.

The child has m + 1 lines, and its new point is (m, 1), which has the number 3m. The *key* of a
point is a hash of its line's three scores, and then its own score. No equivalence changes it.
The canonical orbit is that of the point which the canonical labelling puts first. The labelling
starts from the points in the order of their keys, so that point has the least key.
"""

from typing import NamedTuple

from dgcodes._base.bits import Array, Ints
from dgcodes._base.jit import kernel
from dgcodes._classification.stabilizer_kernels import load_code
from dgcodes._classification.step_kernels import (
    COST_OF_A_LINE_KEY,
    REFINEMENTS_IN_A_SEARCH,
    Tally,
    cost_of_refining,
)
from dgcodes._classification.syndrome_kernels import Line, Lookup, line_at, longer_score, score
from dgcodes._symmetry.labelling_kernels import Labelling, first_orbit, rank_keys, refine


class LineScores(NamedTuple):
    """The scores, in the child, of the syndromes of the three symbols at one coordinate."""

    one: int
    omega: int
    square: int


@kernel
def new_line_scores(far_scores: Ints, size: int, line: Line) -> LineScores:
    """Score the new line, from the parent's scores of 0 and of its far syndromes below `size`.

    The line and 0 form a group, so the three shifts of one member are the other three.
    """
    a, b = line
    of_a = far_scores[a] if a < size else 0
    of_b = far_scores[b] if b < size else 0
    of_sum = far_scores[a ^ b] if a ^ b < size else 0
    total = far_scores[0] + of_a + of_b + of_sum
    return LineScores(
        longer_score(of_a, total - of_a),
        longer_score(of_b, total - of_b),
        longer_score(of_sum, total - of_sum),
    )


@kernel
def leads_its_line(scores: LineScores) -> bool:
    """Decide whether the symbol 1 has the least key of its coordinate."""
    return scores.one <= scores.omega and scores.one <= scores.square


@kernel
def _score_in_child(parent: Lookup, new_line: Line, s: int) -> int:
    a, b = new_line
    shifts = score(parent, s ^ a) + score(parent, s ^ b) + score(parent, s ^ a ^ b)
    return longer_score(score(parent, s), shifts)


@kernel
def write_keys(keys: Ints, i: int, scores: LineScores) -> None:
    """Give the points of coordinate i their keys.

    The hash is bits 2 to 31 of the scores' sum. Any 30 bits would do, and leave a key positive,
    but stored results depend on the choice.
    """
    total = scores.one + scores.omega + scores.square
    high_part = (total >> 2 & 0x3FFFFFFF) << 32
    keys[3 * i] = high_part | scores.one
    keys[3 * i + 1] = high_part | scores.omega
    keys[3 * i + 2] = high_part | scores.square


@kernel
def write_old_keys(parent: Lookup, columns: Array, m: int, keys: Ints, tally: Tally) -> bool:
    """Give the first m lines their keys. Give up, with False, at one below the new point's.

    The new line has its keys already, and the new point leads it.
    """
    new_line = line_at(columns, m)
    new_key = keys[3 * m]
    for i in range(m):
        a, b = line_at(columns, i)
        scores = LineScores(
            _score_in_child(parent, new_line, a),
            _score_in_child(parent, new_line, b),
            _score_in_child(parent, new_line, a ^ b),
        )
        tally.steps += COST_OF_A_LINE_KEY
        write_keys(keys, i, scores)
        if min(keys[3 * i], min(keys[3 * i + 1], keys[3 * i + 2])) < new_key:
            return False
    return True


@kernel
def _count(values: Ints, length: int, wanted: int) -> int:
    count = 0
    for p in range(length):
        count += values[p] == wanted
    return count


@kernel
def is_tied(keys: Ints, m: int) -> bool:
    """Decide whether another point has the new point's key."""
    return _count(keys, 3 * (m + 1), keys[3 * m]) > 1


@kernel
def settle_tie(
    work: Labelling, keys: Ints, columns: Array, m: int, child_rank: int, tally: Tally
) -> int:
    """Return the orbit length of the new point, or 0 if it is not canonical.

    Refinement only splits cells and keeps their order, so the canonical point stays in the first.
    """
    n = m + 1
    new_point = 3 * m
    cell = work.cells[0]
    rank_keys(keys, cell, 3 * n)  # sort the points into cells
    word_count = load_code(work, columns, n, child_rank)

    refine(work, n, word_count, cell)  # one round
    tally.steps += cost_of_refining(n, word_count)
    if cell[new_point] != 0:
        return 0
    if _count(cell, 3 * n, cell[new_point]) == 1:
        return 1

    tally.steps += REFINEMENTS_IN_A_SEARCH * cost_of_refining(n, word_count)
    return first_orbit(work, n, word_count, new_point)
