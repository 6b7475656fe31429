"""How the classification by distance stores a class: as the syndromes of its coordinates.

The *syndrome* of a word is its image under a linear map whose kernel is the code. Coordinate i is
the *line* {a, b, a + b}, where `columns[2i]` and `columns[2i + 1]` are the syndromes a and b of
the symbols 1 and w there. A column that leaves the span of the earlier ones is always the next
power of two. So the syndromes are exactly the numbers below 2^rank, and k = 2n - rank.

Bit r of all the columns is a row of the dual code. The inner product pairs x with z, so the columns
of the symbol 1 give that row's z, and those of w give its x.
"""

from collections.abc import Iterator
from math import factorial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.binary import transpose
from dgcodes._algebra.space import Space
from dgcodes._classification import records

# The `optimal` target searches to this length.
MAX_LINES = 18
# Each thread has tables with 2^rank entries.
MAX_RANK = 22
# The least weight in an empty set of words. It is more than any length.
NO_WORD = 100

NODE = np.dtype(
    [
        ("columns", "i4", 2 * MAX_LINES),
        # |Aut| can pass 2^63, so it is held as odd * 2^twos.
        ("odd", "i8"),
        ("twos", "i4"),
        ("rank", "i2"),
        ("d", "i2"),  # NO_WORD for a zero code
    ]
)
# One element of such an array. A kernel reads and writes its fields in place, as attributes.
Node = Any


class FoundClass(NamedTuple):
    """What a `NODE` record says. The zero code's `d` is None."""

    space: Space
    d: int | None
    aut_order: int


def root() -> NDArray[Any]:
    """Return the code of length 0, from which every search starts."""
    nodes = np.zeros(1, NODE)
    nodes["odd"] = 1
    nodes["d"] = NO_WORD
    return nodes


def mass(nodes: NDArray[Any], m: int, multiples: NDArray[np.int64]) -> int:
    """Count the codes in some classes of length m. Each has 6^m m! / |Aut|, times its multiple."""
    maps = 6**m * factorial(m)
    # In a long search nearly every group is trivial, so only the others are taken one by one.
    is_trivial = (nodes["odd"] == 1) & (nodes["twos"] == 0)
    total = maps * int(multiples[is_trivial].sum())
    others = np.flatnonzero(~is_trivial)
    fields = [field[others].tolist() for field in (nodes["odd"], nodes["twos"], multiples)]
    for odd, twos, multiple in zip(*fields, strict=True):
        total += maps // (odd << twos) * multiple
    return total


def found_classes(nodes: NDArray[Any], n: int) -> Iterator[FoundClass]:
    """Read `NODE` records of length n."""
    for columns, odd, twos, rank, d in nodes.tolist():
        z_columns = columns[0 : 2 * n : 2].tolist()
        x_columns = columns[1 : 2 * n : 2].tolist()
        dual = Space.span(n, transpose([*z_columns, *x_columns], rank))  # z | x << n
        yield FoundClass(dual.dual(), d if d <= n else None, odd << twos)


def packed_duals(nodes: NDArray[Any], n: int) -> NDArray[np.uint16]:
    """Return the duals of (n, 2^n) codes with n <= 8, as the rows of `CLASS` records."""
    z_columns = nodes["columns"][:, 0 : 2 * n : 2]
    x_columns = nodes["columns"][:, 1 : 2 * n : 2]
    places = 1 << np.arange(n)
    rows = np.zeros((len(nodes), records.MAX_LENGTH), np.uint16)
    for row in range(n):
        x = (x_columns >> row & 1) @ places
        z = (z_columns >> row & 1) @ places
        rows[:, row] = x | z << 8
    return rows
