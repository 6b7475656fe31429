"""Canonical forms and group orders of circulant and bordered circulant codes."""

from typing import NamedTuple

from dgcodes._base.bits import Ints, echelon, rotate, wide
from dgcodes._base.jit import kernel
from dgcodes._circulants.families import Shape
from dgcodes._circulants.shift_kernels import LightWords, generator_rows
from dgcodes._symmetry.labelling_kernels import BEST, UNLIMITED, Labelling, canonical_search


class Forms(NamedTuple):
    """One entry for each code. Canonized codes are equivalent exactly if their matrices match."""

    matrices: Ints  # the x of each canonical row, and then the z of each
    aut_orders: Ints  # 0 until the code has been canonized


@kernel
def _least_shift(x: int, z: int, m: int) -> tuple[int, int]:
    """Return the shift of a word that has the least x, and among those the least z.

    `rotate` moves the low m bits, and leaves a border's bit where it is.
    """
    least_x = x
    least_z = z
    for shift in range(1, m):
        shifted_x = rotate(x, shift, m)
        shifted_z = rotate(z, shift, m)
        is_less = (shifted_x < least_x) | ((shifted_x == least_x) & (shifted_z < least_z))
        least_x = shifted_x if is_less else least_x
        least_z = shifted_z if is_less else least_z
    return least_x, least_z


@kernel
def _close_under_shifts(found: Ints, m: int, xs: Ints, zs: Ints) -> int:
    """Write each shift of the found words once, and return how many that makes.

    Each word gives its whole cycle of shifts, unless an earlier word has the same least shift.
    Those least shifts are kept at the front of `found`, over words that have been read.
    """
    count = 0
    cycles = 0
    for j in range(len(found)):
        x, z = _least_shift(found[j, 0], found[j, 1], m)
        repeats = 0
        for earlier in range(cycles):
            repeats += (found[earlier, 0] == x) & (found[earlier, 1] == z)
        if repeats:
            continue
        found[cycles, 0] = x
        found[cycles, 1] = z
        cycles += 1

        for shift in range(m):
            shifted_x = rotate(x, shift, m)
            shifted_z = rotate(z, shift, m)
            if shift > 0 and shifted_x == x and shifted_z == z:
                break  # a short cycle
            xs[count] = shifted_x
            zs[count] = shifted_z
            count += 1
    return count


@kernel
def _spans_code(xs: Ints, zs: Ints, n: int, basis: Ints) -> bool:
    """Decide whether some words of an (n, 2^n) code generate it.

    `basis` is scratch space for the x and the z of 2n words: the basis so far, and n more.
    `echelon` leaves a basis of them all at the front.
    """
    rank = 0
    for start in range(0, len(xs), n):
        more = min(n, len(xs) - start)
        for j in range(more):
            basis[0, rank + j] = xs[start + j]
            basis[1, rank + j] = zs[start + j]
        rank = echelon(basis[0], basis[1], rank + more)
        if rank == n:
            return True
    return False


@kernel
def canonize(
    first_rows: Ints, shape: Shape, light: LightWords, work: Labelling, basis: Ints, forms: Forms
) -> None:
    """Write the form of each code that its light words generate, and pass over the others.

    All words up to a weight are a set that every equivalence keeps, so they may guide the
    labelling. `work` must have room for every shift of a code's words in `light`, whose words
    are overwritten. The labelling depends on neither their order nor the basis in `work.rows`.
    """
    n = shape.n
    xs = work.words[0]
    zs = work.words[1]
    for j in range(len(first_rows)):
        found = light.words[light.starts[j] : light.starts[j + 1]]
        count = _close_under_shifts(found, shape.m, xs, zs)
        if not _spans_code(xs[:count], zs[:count], n, basis):
            continue
        generator_rows(first_rows[j], shape, work.rows.T)  # it has x and z as its two rows
        for point in range(3 * n):
            work.cells[0, point] = 0  # all points start in one cell
        aut_order, _generator_count = canonical_search(work, n, count, wide(UNLIMITED))
        forms.aut_orders[j] = aut_order
        matrix = work.forms[BEST, 3 * n :]  # the least leaf, after its 3n points' cells
        for i in range(2 * n):
            forms.matrices[j, i] = matrix[i]
