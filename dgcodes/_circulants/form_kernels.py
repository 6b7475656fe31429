"""Canonical forms and groups of circulant and bordered circulant codes."""

import numpy as np

from dgcodes._base.bits import Ints, echelon, rotate, wide
from dgcodes._base.jit import allocating_kernel, kernel
from dgcodes._circulants.sieve_kernels import generator_rows, light_up_to_shifts
from dgcodes._symmetry.labelling_kernels import BEST, UNLIMITED, Labelling, canonical_search


@kernel
def _close_under_shifts(found: Ints, m: int, words: Ints) -> int:
    """Write every shift of the found words once, while there is room; return the count."""
    for j in range(len(found)):
        x, z = found[j, 0], found[j, 1]
        for shift in range(1, m):
            shifted = rotate(x, shift, m), rotate(z, shift, m)
            if shifted[0] < found[j, 0] or (shifted[0] == found[j, 0] and shifted[1] < found[j, 1]):
                found[j, 0], found[j, 1] = shifted
    count = leaders = 0
    for j in range(len(found)):
        x, z, repeats = found[j, 0], found[j, 1], 0
        for earlier in range(leaders):
            repeats += (found[earlier, 0] == x) & (found[earlier, 1] == z)
        if repeats:
            continue
        found[leaders, 0], found[leaders, 1] = x, z
        leaders += 1
        for shift in range(m):
            shifted = rotate(x, shift, m), rotate(z, shift, m)
            if shift and shifted[0] == x and shifted[1] == z:
                break
            if count < words.shape[1]:
                words[0, count], words[1, count] = shifted
            count += 1
    return count


@kernel
def _generate(words: Ints, count: int, n: int, basis: Ints) -> bool:
    """Decide whether the words span n dimensions. `basis` has room for 2n words."""
    rank = 0
    for start in range(0, count, n):
        more = min(n, count - start)
        for j in range(more):
            basis[0, rank + j], basis[1, rank + j] = words[0, start + j], words[1, start + j]
        rank = echelon(basis[0], basis[1], rank + more)
        if rank == n:
            return True
    return False


@allocating_kernel
def circulant_forms(
    rows: Ints, m: int, n: int, d: int, work: Labelling, found: Ints, forms: Ints
) -> int:
    """Write each code's canonical matrix (x, then z) and group order to a row of `forms`.

    The search is guided by the lightest words that generate the code. Returns how many
    rows were done: fewer than all if `work` or `found` is too small for the next.
    """
    matrix, basis = np.empty((n, 2), np.int64), np.empty((2, 2 * n), np.int64)
    for index in range(len(rows)):
        count = 0
        for limit in range(d, n + 1):
            count = light_up_to_shifts(rows[index], m, n, limit, d < 0, found)
            if count > len(found):
                return index
            count = _close_under_shifts(found[:count], m, work.words)
            if count > len(work.colours):
                return index
            if _generate(work.words, count, n, basis):
                break
        generator_rows(rows[index], m, n, matrix)
        for i in range(n):
            work.rows[0, i], work.rows[1, i] = matrix[i, 0], matrix[i, 1]
        for p in range(3 * n):
            work.cells[0, p] = 0
        forms[index, 2 * n], _ = canonical_search(work, n, count, wide(UNLIMITED))
        for j in range(2 * n):
            forms[index, j] = work.forms[BEST, 3 * n + j]
    return len(rows)
