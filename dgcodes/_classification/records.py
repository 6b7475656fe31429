"""How a class of short codes is stored. Importing this does not import numba."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.space import Space, from_packed

MAX_LENGTH = 8

CLASS = np.dtype(
    [
        ("rows", "<u2", MAX_LENGTH),  # a generator matrix, each row x | z << 8
        ("weights", "<i8"),  # A_1 in the lowest byte, up to A_8
        ("aut_order", "<i8"),
        ("n", "u1"),
        ("d", "u1"),
        ("flags", "u1"),
    ]
)

# Set by the lengthening.
DIGRAPH = 1
INDECOMPOSABLE = 2
# Set by the duality filter.
FORMALLY_SELF_DUAL = 4
ISODUAL = 8
SELF_DUAL = 16

# What the paper's tables count: the codes of connected digraphs.
CONNECTED = DIGRAPH | INDECOMPOSABLE


def shard_of(rows: NDArray[Any], shards: int) -> NDArray[np.uint64]:
    """Deal codes out by a hash of their rows, so that their order does not matter."""
    hashed = np.zeros(len(rows), np.uint64)
    for column in rows.T:
        hashed = (hashed + column) * np.uint64(0x9E3779B97F4A7C15)
    return (hashed >> np.uint64(32)) % np.uint64(shards)


def spaces_of(classes: NDArray[Any]) -> list[Space]:
    """Return the code of each `CLASS` record."""
    return [
        Space.span(n, (from_packed(row, n) for row in rows))
        for n, rows in zip(classes["n"].tolist(), classes["rows"].tolist(), strict=True)
    ]
