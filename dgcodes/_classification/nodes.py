"""How the classification by distance stores a class: as the syndromes of its coordinates."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.space import Space, transpose
from dgcodes._classification.records import MAX_LENGTH

NODE = np.dtype([("columns", "i4", 36), ("order", "i8"), ("rank", "i4"), ("d", "i4")])


class FoundClass(NamedTuple):
    """What a `NODE` record says. The zero code's `d` is None."""

    space: Space
    d: int | None
    aut_order: int


def found_classes(nodes: NDArray[Any], n: int) -> Iterator[FoundClass]:
    """Read `NODE` records of length n."""
    for columns, order, rank, d in nodes.tolist():
        of_one = columns[0 : 2 * n : 2].tolist()
        of_omega = columns[1 : 2 * n : 2].tolist()
        dual = Space.span(n, transpose(of_one + of_omega, rank))
        yield FoundClass(dual.dual(), d if d <= n else None, order >> 6 << (order & 63))


def packed_duals(nodes: NDArray[Any], n: int) -> NDArray[np.uint16]:
    """Return the duals of (n, 2^n) codes with n <= 8, as the rows of `CLASS` records.

    Bit r of all the syndromes is a check. The inner product pairs x with z, so the bits of the
    symbol 1 are the check's z, and those of w are its x.
    """
    of_one = nodes["columns"][:, 0 : 2 * n : 2]
    of_omega = nodes["columns"][:, 1 : 2 * n : 2]
    places = 1 << np.arange(n)
    rows = np.zeros((len(nodes), MAX_LENGTH), np.uint16)
    for row in range(n):
        x = (of_omega >> row & 1) @ places
        z = (of_one >> row & 1) @ places
        rows[:, row] = x | z << 8
    return rows
