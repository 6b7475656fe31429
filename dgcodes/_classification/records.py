"""How a class of short codes, (n, 2^n) with n <= 8, is stored. This does not import numba.

A *packed* word is x | z << 8, so that it fits 16 bits whatever its length. Stored files hold this
layout. The rest of the package has z | x << n, and `from_packed` and `to_packed` convert.

A *packed* weight distribution has A_j in byte j - 1, for j from 1 to 8. Every A_j is below 256,
so adding two packed distributions never carries.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.space import Space
from dgcodes._algebra.words import from_packed

MAX_LENGTH = 8

CLASS = np.dtype(
    [
        ("rows", "<u2", MAX_LENGTH),  # a basis of n packed words, and then zeros
        ("weights", "<i8"),  # packed, and so negative if A_8 is 128 or more
        ("aut_order", "<i8"),
        ("n", "u1"),
        ("d", "u1"),
        ("flags", "u1"),
    ]
)
# One element of such an array. A kernel reads and writes its fields in place, as attributes.
ClassRecord = Any

# Set by the lengthening.
DIGRAPH = 1
INDECOMPOSABLE = 2
# Set by the duality filter.
FORMALLY_SELF_DUAL = 4
ISODUAL = 8
SELF_DUAL = 16

# What the paper's tables count: the codes of connected digraphs.
CONNECTED = DIGRAPH | INDECOMPOSABLE

# 2^64 over the golden ratio, as in Fibonacci hashing. Recorded shards depend on it.
_HASH_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)


def are_connected(classes: NDArray[Any]) -> NDArray[np.bool_]:
    """Say of each `CLASS` record whether it is the code of a connected digraph."""
    return classes["flags"] & CONNECTED == CONNECTED


def unpacked_weights(weights: int, n: int) -> tuple[int, ...]:
    """Return A_0 to A_n.

    >>> unpacked_weights(0x0300, 2)
    (1, 0, 3)
    """
    counts = weights.to_bytes(MAX_LENGTH, "little", signed=True)
    return (1, *counts[:n])


def shard_of(rows: NDArray[Any], shards: int) -> NDArray[np.uint64]:
    """Deal codes out by a hash of their rows, so that their order does not matter."""
    hashed = np.zeros(len(rows), np.uint64)
    for column in rows.T:
        hashed = (hashed + column) * _HASH_MULTIPLIER
    return (hashed >> np.uint64(32)) % np.uint64(shards)


def spaces_of(classes: NDArray[Any]) -> list[Space]:
    """Return the code of each `CLASS` record."""
    spaces = []
    for n, rows in zip(classes["n"].tolist(), classes["rows"].tolist(), strict=True):
        words = [from_packed(row, n) for row in rows]
        spaces.append(Space.span(n, words))
    return spaces
