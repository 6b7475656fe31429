"""Which short codes are formally self-dual, isodual or self-dual."""

from dgcodes._base.bits import Array, Ints, echelon, popcount, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.records import FORMALLY_SELF_DUAL, ISODUAL, SELF_DUAL
from dgcodes._classification.short_kernels import (
    canonize,
    list_words,
    load_rows,
    score_invariant,
    score_points,
)
from dgcodes._symmetry.labelling_kernels import BEST, Labelling


@kernel
def _is_self_orthogonal(rows: Ints, n: int) -> bool:
    for a in range(n):
        for b in range(a):
            if popcount((rows[0, a] & rows[1, b]) ^ (rows[1, a] & rows[0, b])) & 1:
                return False
    return True


@kernel
def _write_dual(rows: Ints, n: int, dual: Ints) -> None:
    """Write a basis of the dual: the binary null space, with x and z exchanged."""
    xs, zs = rows[0], rows[1]
    echelon(xs, zs, n)
    free = ((1 << n) - 1) * 0x101
    for row in range(n):
        free ^= (zs[row] & -zs[row]) << 8 if zs[row] else xs[row] & -xs[row]
    for index in range(n):
        column = vector = free & -free
        free ^= column
        for row in range(n):
            pivot = (zs[row] & -zs[row]) << 8 if zs[row] else xs[row] & -xs[row]
            vector |= pivot if (xs[row] | zs[row] << 8) & column else 0
        dual[0, index], dual[1, index] = vector >> 8, vector & 0xFF


@kernel
def _invariant(work: Labelling, n: int, scores: Ints) -> int:
    list_words(work, n)
    score_points(work, n, scores)
    return score_invariant(n, scores)


@kernel
def _is_isodual(work: Labelling, dual: Labelling, n: int, scores: Ints) -> bool:
    _write_dual(work.rows, n, dual.rows)
    if _invariant(work, n, scores) != _invariant(dual, n, scores):
        return False
    canonize(work, n, scores)
    canonize(dual, n, scores)
    different = 0
    for j in range(3 * n, 5 * n):
        different |= work.forms[BEST, j] ^ dual.forms[BEST, j]
    return different == 0


@kernel
def mark_duality(
    classes: Array, defects: Ints, work: Labelling, dual: Labelling, scores: Ints, flags: Array
) -> None:
    """Write each class's duality flags.

    defects[n, j] is what a word of weight j adds to 2^n times the packed difference between
    the weight distributions of a code and of its dual.
    """
    for index in range(len(classes)):
        n, weights = wide(classes[index].n), classes[index].weights
        defect = defects[n, 0]
        for j in range(8):
            defect += defects[n, j + 1] * (weights >> 8 * j & 0xFF)
        flags[index] = 0
        if defect == 0:
            load_rows(work, n, classes[index].rows)
            flags[index] = FORMALLY_SELF_DUAL
            if _is_self_orthogonal(work.rows, n):
                flags[index] |= ISODUAL | SELF_DUAL
            elif _is_isodual(work, dual, n, scores):
                flags[index] |= ISODUAL
