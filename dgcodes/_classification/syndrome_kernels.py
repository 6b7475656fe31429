"""Tables over the syndromes of a code. `nodes` defines syndromes and lines.

Two numbers describe the words of GF(4)^m that have the syndrome s. The *least weight* of s is
that of the lightest. The *score* of s is the sum of Y^weight over all of them, modulo 2^32.
A syndrome is *far* if its least weight is d - 1 or more. One that no word has is far too.

A word of a longer code has 0 or one of three symbols at the new coordinate. So both numbers for s
follow from the shorter code's numbers for s, s + a, s + b and s + a + b.
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.nodes import NO_WORD

# Any number would give the same classes. It is odd, so no power of it is 0 modulo 2^32. It decides
# which code stands for each class, and which shard finds it, so stored results depend on it.
_Y = 0x2C9277B5
# In `Tables.columns`, this equals no column, and so marks where the rows stop being up to date.
_STALE = -1


class Line(NamedTuple):
    """The syndromes of the symbols 1 and w at one coordinate."""

    a: int
    b: int


# Adding this line changes no entry of a table, since its syndromes are far outside every span.
NO_LINE = Line(1 << 40, 1 << 41)


class Tables(NamedTuple):
    """Row m describes the code of the first m lines of `columns`. Relatives share early rows."""

    columns: Ints
    sizes: Ints  # [m]: the number of syndromes, 2^rank
    least: Array  # [m, s]
    scores: Array  # [m, s]
    far: Array  # [m]: a list that has every far syndrome below the size, in rising order
    far_counts: Ints  # [m]: its length


class Lookup(NamedTuple):
    """The table of a code, as one row of `Tables` and a line that is added on each reading.

    Most codes have so few children that this is cheaper than filling a row for them.
    """

    least: Array
    scores: Array
    size: int  # of the row
    line: Line


def new_tables(n: int, checks: int) -> Tables:
    """Allocate, and fill row 0: the code of length 0 has only the empty word, of syndrome 0."""
    shape = (n + 1, 1 << checks)
    tables = Tables(
        columns=np.full(2 * (n + 1), _STALE, np.int64),
        sizes=np.ones(n + 1, np.int64),
        least=np.empty(shape, np.uint8),
        scores=np.empty(shape, np.uint32),
        far=np.empty(shape, np.int32),
        far_counts=np.ones(n + 1, np.int64),
    )
    tables.least[0, 0] = 0
    tables.scores[0, 0] = 1
    tables.far[0, 0] = 0  # it is far if d = 1
    return tables


@kernel
def line_at(columns: Array, i: int) -> Line:
    return Line(wide(columns[2 * i]), wide(columns[2 * i + 1]))


@kernel
def syndrome_of(columns: Array, point: int) -> int:
    """Return the syndrome of the point 3i + s - 1, which is the symbol s at the coordinate i."""
    line = line_at(columns, point // 3)
    symbol = point % 3 + 1
    from_x = line.a if symbol & 1 else 0
    from_z = line.b if symbol & 2 else 0
    return from_x ^ from_z


@kernel
def lookup(tables: Tables, row: int, line: Line) -> Lookup:
    return Lookup(tables.least[row], tables.scores[row], tables.sizes[row], line)


@kernel
def _least_in_row(table: Lookup, s: int) -> int:
    if s < table.size:
        return wide(table.least[np.uint64(s)])  # unsigned, so numba does not test for < 0
    return wide(NO_WORD)


@kernel
def _score_in_row(table: Lookup, s: int) -> int:
    if s < table.size:
        return wide(table.scores[np.uint64(s)])
    return wide(0)


@kernel
def least_weight(table: Lookup, s: int) -> int:
    a, b = table.line
    with_one = _least_in_row(table, s ^ a)
    with_omega = _least_in_row(table, s ^ b)
    with_square = _least_in_row(table, s ^ a ^ b)
    with_symbol = min(with_one, min(with_omega, with_square))
    return min(_least_in_row(table, s), 1 + with_symbol)


@kernel
def longer_score(with_zero: int, with_symbol: int) -> int:
    """Return a score after a line is added, from the old scores of s and of its three shifts."""
    return (with_zero + _Y * with_symbol) & 0xFFFFFFFF


@kernel
def score(table: Lookup, s: int) -> int:
    a, b = table.line
    with_one = _score_in_row(table, s ^ a)
    with_omega = _score_in_row(table, s ^ b)
    with_square = _score_in_row(table, s ^ a ^ b)
    return longer_score(_score_in_row(table, s), with_one + with_omega + with_square)


@kernel
def _fill_next_row(tables: Tables, row: int, line: Line, d: int) -> None:
    """Make the row after `row` describe its code with one more line. Later rows become stale."""
    table = lookup(tables, row, line)
    size = table.size
    while max(line.a, line.b) >= size:
        size *= 2
    least = tables.least[row + 1]
    scores = tables.scores[row + 1]
    far = tables.far[row + 1]
    far_count = 0
    for s in range(size):
        weight = least_weight(table, s)
        least[s] = weight
        scores[s] = score(table, s)
        far[far_count] = s  # the next one overwrites it, unless it is far
        far_count += weight >= d - 1
    tables.sizes[row + 1] = size
    tables.far_counts[row + 1] = far_count
    tables.columns[2 * row] = line.a
    tables.columns[2 * row + 1] = line.b
    tables.columns[2 * row + 2] = _STALE


@kernel
def tabulate(tables: Tables, columns: Array, m: int, d: int) -> None:
    """Make rows 0 to m describe these columns. Rows that already do are left as they are."""
    for i in range(m):
        line = line_at(columns, i)
        if tables.columns[2 * i] != line.a or tables.columns[2 * i + 1] != line.b:
            _fill_next_row(tables, i, line, d)
