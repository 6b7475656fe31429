"""The far syndromes of a parent: those that a new line may hold, if the distance is to stay d."""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.step_kernels import COST_OF_A_SYNDROME, Tally, new_stamp
from dgcodes._classification.syndrome_kernels import (
    NO_LINE,
    Line,
    Tables,
    least_weight,
    line_at,
    lookup,
    score,
    tabulate,
)

# A parent gets its own row of the tables if it has about this many lines for each syndrome.
# Filling the row reads each syndrome once, and makes each later reading four times cheaper.
_LINES_THAT_REPAY_A_ROW = 64


class Far(NamedTuple):
    """The far syndromes of the parent in hand, below its number of syndromes."""

    syndromes: Ints  # a list, in rising order
    stamps: Ints  # [s]: the parent's stamp if s is listed
    scores: Ints  # [s]: the score of s, if it is listed or is 0
    partners: Ints  # a list for the syndrome in hand, in rising order


class Listed(NamedTuple):
    length: int  # of the list
    stamp: int
    row: int  # this row of the tables and
    line: Line  # this line describe the parent


def new_far(checks: int) -> Far:
    size = 1 << checks
    return Far(
        syndromes=np.zeros(size, np.int64),
        stamps=np.zeros(size, np.int64),
        scores=np.zeros(size, np.int64),
        partners=np.zeros(size, np.int64),
    )


@kernel
def list_far(
    far: Far, tables: Tables, columns: Array, m: int, rank: int, d: int, tally: Tally
) -> Listed:
    """List and score the far syndromes of a parent of length m.

    Adding a line never raises a least weight. So a far syndrome either was far before the
    parent's last line, or is new with that line. Only those are looked at.
    """
    row = wide(max(m - 1, 0))
    line = line_at(columns, row) if m else NO_LINE
    tabulate(tables, columns, row, d)
    table = lookup(tables, row, line)
    far_before = tables.far[row]
    old_count = tables.far_counts[row]
    new_count = (1 << rank) - table.size
    tally.steps += COST_OF_A_SYNDROME * (old_count + new_count)

    stamp = new_stamp(tally)
    far.scores[0] = score(table, wide(0))
    length = 0
    for j in range(old_count + new_count):
        s = wide(far_before[j]) if j < old_count else table.size + j - old_count
        if least_weight(table, s) >= d - 1:
            far.syndromes[length] = s
            far.stamps[s] = stamp
            far.scores[s] = score(table, s)
            length += 1

    # If the far syndromes lay at random, this share of their pairs would have a far sum.
    density = length / (1 << rank)
    if length * length * density > _LINES_THAT_REPAY_A_ROW << rank:
        tabulate(tables, columns, m, d)
        return Listed(length, stamp, m, NO_LINE)
    return Listed(length, stamp, row, line)


@kernel
def list_partners(far: Far, length: int, a: int, stamp: int) -> int:
    """List a's *partners*, the far b for which a + b is far, and return their number.

    Which b qualify looks random, so the loop has no branch.
    """
    count = 0
    for place in range(length):
        b = far.syndromes[place]
        # The indices are unsigned, so numba does not test for < 0.
        far.partners[np.uint64(count)] = b  # the next one overwrites it, unless it qualifies
        count += far.stamps[np.uint64(a ^ b)] == stamp
    return count
