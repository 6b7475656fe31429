"""How a class of short codes is stored. Importing this does not import numba."""

import numpy as np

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
