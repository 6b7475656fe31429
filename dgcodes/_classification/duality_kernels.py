"""Which short codes are formally self-dual, isodual or self-dual."""

from typing import NamedTuple

from dgcodes._base.bits import Array, Ints, echelon, mix, popcount, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.packed_kernels import (
    canonical_row,
    every_bit,
    load_rows,
    loaded_row,
    pivot_of,
)
from dgcodes._classification.records import FORMALLY_SELF_DUAL, ISODUAL, MAX_LENGTH, SELF_DUAL
from dgcodes._classification.short_kernels import canonize, score_points
from dgcodes._symmetry.labelling_kernels import Labelling


class Workspace(NamedTuple):
    code: Labelling
    dual: Labelling
    scores: Ints  # one for each point


@kernel
def _is_formally_self_dual(weights: int, defects: Ints) -> bool:
    """Decide it from a packed weight distribution, and its length's row of `duality._defects`."""
    defect = defects[0]  # of the zero word
    for weight in range(1, MAX_LENGTH + 1):
        count = weights >> 8 * (weight - 1) & 0xFF
        defect += count * defects[weight]  # this wraps around, and so is modulo 2^64
    return defect == 0


@kernel
def _is_self_orthogonal(work: Labelling, n: int) -> bool:
    xs = work.rows[0]
    zs = work.rows[1]
    for one in range(n):
        for other in range(one):
            if popcount((xs[one] & zs[other]) ^ (zs[one] & xs[other])) & 1:
                return False
    return True


@kernel
def _load_dual(code: Labelling, n: int, dual: Labelling) -> None:
    """Load the dual of a loaded code: the binary null space, with x and z exchanged.

    Each bit that is no pivot gives a null vector: that bit, and the pivots of the rows that
    have it.
    """
    echelon(code.rows[0], code.rows[1], n)
    free_bits = every_bit(n)
    for row in range(n):
        free_bits ^= pivot_of(loaded_row(code, row))
    for index in range(n):
        bit = free_bits & -free_bits
        free_bits ^= bit
        vector = bit
        for row in range(n):
            word = loaded_row(code, row)
            vector |= pivot_of(word) if word & bit else 0
        dual.rows[0, index] = vector >> 8
        dual.rows[1, index] = vector & 0xFF


@kernel
def _invariant(work: Labelling, n: int, scores: Ints) -> int:
    """Hash the scores of the loaded code in a way that no equivalence changes."""
    score_points(work, n, scores)
    total = 0
    for i in range(n):
        total += mix(mix(scores[3 * i]) + mix(scores[3 * i + 1]) + mix(scores[3 * i + 2]))
    return total


@kernel
def _is_isodual(work: Workspace, n: int) -> bool:
    """Decide it for the loaded code. The invariant can only say no; the forms say yes."""
    _load_dual(work.code, n, work.dual)
    if _invariant(work.code, n, work.scores) != _invariant(work.dual, n, work.scores):
        return False
    canonize(work.code, n, work.scores)
    canonize(work.dual, n, work.scores)
    different = 0
    for row in range(n):
        different |= canonical_row(work.code, n, row) ^ canonical_row(work.dual, n, row)
    return different == 0


@kernel
def mark_duality(classes: Array, defects: Ints, work: Workspace, flags: Array) -> None:
    """Write the duality flags of each `CLASS` record into `flags`, which starts as zeros."""
    for index in range(len(classes)):
        record = classes[index]
        n = wide(record.n)
        if not _is_formally_self_dual(record.weights, defects[n]):
            continue
        load_rows(work.code, n, record.rows)
        flags[index] = FORMALLY_SELF_DUAL
        if _is_self_orthogonal(work.code, n):
            flags[index] |= ISODUAL | SELF_DUAL
        elif _is_isodual(work, n):
            flags[index] |= ISODUAL
