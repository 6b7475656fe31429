"""Maps that keep each coordinate in place, found by linear algebra.

Such a map M is n binary 2 by 2 blocks. That M takes C into D, and the dual of C into the dual
of D, is linear in their entries. For u in C and v in its dual, 0 = Mu * Mv = (det M)u * v, so
the determinants scale C into itself, and are all equal if C is indecomposable. The first block
therefore decides whether a solution is invertible. For C = D the same holds of the traces.
"""

from collections.abc import Callable

from dgcodes._algebra.maps import Points, invert
from dgcodes._algebra.space import Space, set_bits, transpose
from dgcodes._base.budget import current_budget

# The images of 1, w and w^2 under a block.
_Images = tuple[int, int, int]


def _images(block: int) -> _Images:
    """A block's low two bits are the image of 1, and the next two that of w."""
    one, omega = block & 3, block >> 2 & 3
    return one, omega, one ^ omega


def _solve(source: Space, target: Space, wanted: Callable[[_Images], bool]) -> list[_Images] | None:
    """Return a solution whose first block is wanted. Bits 4i to 4i + 3 are the block at i."""
    n, budget = source.n, current_budget()
    unknowns, width = [1 << j for j in range(4 * n)], 4 * n
    for words, checks in {(source, target.dual()), (source.dual(), target)}:
        inputs, outputs = transpose(words.rows, 2 * n), transpose(checks.rows, 2 * n)
        spread = [sum(1 << j * checks.k for j in set_bits(column)) for column in inputs]
        for j in range(4 * n):  # x lies in the upper half of a word, and meets a check's z
            i, from_z, to_z = j // 4, j >> 1 & 1, j & 1
            unknowns[j] |= spread[i + n * (1 - from_z)] * outputs[i + n * to_z] << width
        width += words.k * checks.k
    pivots: dict[int, int] = {}
    by_first_block = {0: 0}
    for unknown in unknowns:
        budget.check()
        while row := pivots.get(unknown.bit_length()):
            unknown ^= row
        if unknown.bit_length() > 4 * n:
            pivots[unknown.bit_length()] = unknown
        elif unknown & 15 not in by_first_block:
            by_first_block |= {(s ^ unknown) & 15: s ^ unknown for s in by_first_block.values()}
    for block, solution in sorted(by_first_block.items()):
        if wanted(_images(block)):
            return [_images(solution >> 4 * i) for i in range(n)]
    return None


def local_map(source: Space, target: Space) -> Points | None:
    """Return a map from one code onto the other that moves no coordinate, if there is one."""
    ours, theirs, points = source.components(), target.components(), [0] * 3 * source.n
    if [(at, part.k) for at, part in ours] != [(at, part.k) for at, part in theirs]:
        return None
    for (coordinates, one), (_, other) in zip(ours, theirs, strict=True):
        if (blocks := _solve(one, other, all)) is None:
            return None
        for i, images in zip(coordinates, blocks, strict=True):
            points[3 * i : 3 * i + 3] = (3 * i + symbol - 1 for symbol in images)
    return tuple(points)


def css_map(space: Space) -> Points | None:
    """Return a local map that makes an indecomposable code CSS, if there is one.

    It comes from a projection of the code into itself that kills one symbol at each coordinate
    and keeps another.
    """
    blocks = _solve(
        space,
        space,
        lambda images: 0 in images and images.index(0) + 1 not in images and any(images),
    )
    if blocks is None:
        return None
    sources = ((max(images), images.index(0) + 1) for images in blocks)
    return invert([3 * i + s - 1 for i, (a, b) in enumerate(sources) for s in (a, b, a ^ b)])
