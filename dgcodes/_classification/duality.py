"""The duality filter for arrays of `CLASS` records."""

from functools import cache

import numpy as np

from dgcodes._algebra.macwilliams import krawtchouk
from dgcodes._base.bits import Array, Ints
from dgcodes._classification.duality_kernels import mark_duality
from dgcodes._classification.records import MAX_LENGTH
from dgcodes._classification.short_codes import short_labelling


@cache
def _defects() -> Ints:
    """Tabulate the MacWilliams identities for A_1 to A_(n-1), packed a byte apart.

    They imply the one for A_n. The packed difference is below 2^56 in size, so 2^n times it
    is zero modulo 2^64 only if it is zero.
    """
    table = np.zeros((MAX_LENGTH + 1, MAX_LENGTH + 1), np.uint64)
    for n in range(1, MAX_LENGTH + 1):
        for j, row in enumerate(krawtchouk(n)):
            terms = ((row[i] - (i == j) * 2**n) << 8 * (i - 1) for i in range(1, n))
            table[n, j] = sum(terms) % 2**64
    return table.view(np.int64)


def duality_flags(classes: Array) -> Array:
    """Return the FORMALLY_SELF_DUAL, ISODUAL and SELF_DUAL bits of each class."""
    work, dual = short_labelling(), short_labelling()
    flags = np.zeros(len(classes), np.uint8)
    mark_duality(classes, _defects(), work, dual, np.zeros(3 * MAX_LENGTH, np.int64), flags)
    return flags
