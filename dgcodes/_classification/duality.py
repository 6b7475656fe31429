"""The duality filter for arrays of `CLASS` records."""

from functools import cache

import numpy as np

from dgcodes._algebra.macwilliams import krawtchouk
from dgcodes._base.bits import Array, Ints
from dgcodes._base.budget import current_budget
from dgcodes._classification.duality_kernels import Workspace, mark_duality
from dgcodes._classification.records import MAX_LENGTH
from dgcodes._classification.short_codes import new_point_scores, short_labelling

# The classes of one call, which takes a fraction of a second. Time limits are checked in between.
_BATCH = 1 << 17


@cache
def _defects() -> Ints:
    """Tabulate at [n, j] what one word of weight j adds to the *defect* of a code of length n.

    With A and B the weight distributions of the code and its dual, the defect is the sum of
    2^n (B_i - A_i) 256^(i - 1) for 0 < i < n, modulo 2^64. It is linear in A, since MacWilliams
    gives 2^n B_i as the sum of A_j K_i(j).

    The defect is 0 only if A = B. Without the factor 2^n the sum is below 2^56 in size, so the
    modulus hides nothing. Each difference is below 256 in size, so no two cancel. Both codes
    have 2^n words, so A_n = B_n follows.
    """
    table = np.zeros((MAX_LENGTH + 1, MAX_LENGTH + 1), np.uint64)
    for n in range(1, MAX_LENGTH + 1):
        for j, to_dual in enumerate(krawtchouk(n)):  # to_dual[i] is K_i(j)
            defect = 0
            for i in range(1, n):
                to_own = 2**n if i == j else 0
                defect += (to_dual[i] - to_own) * 256 ** (i - 1)
            table[n, j] = defect % 2**64
    return table.view(np.int64)


def duality_flags(classes: Array) -> Array:
    """Return the FORMALLY_SELF_DUAL, ISODUAL and SELF_DUAL bits of each class."""
    work = Workspace(code=short_labelling(), dual=short_labelling(), scores=new_point_scores())
    flags = np.zeros(len(classes), np.uint8)
    for start in range(0, len(classes), _BATCH):
        current_budget().check()
        batch = slice(start, start + _BATCH)
        mark_duality(classes[batch], _defects(), work, flags[batch])
    return flags
