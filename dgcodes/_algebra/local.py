"""Local maps, which keep each coordinate in place, found by linear algebra.

Such a map M is n binary 2 by 2 *blocks*. That M takes C into D, and the dual of C into the dual
of D, is linear in their 4n entries. For u in C and v in its dual, the inner product Mu * Mv is
then 0. It equals u' * v, where u' is u with each coordinate multiplied by its block's determinant.
So u' is in C, and determinants of both 0 and 1 would split C. On an indecomposable code, the
first block therefore decides whether a solution is invertible.

There is an equation Mu * v = 0 for each word u and each check v, which is millions for a long
code. Only a seeded sample is solved, and yet the answer is exact: what the sample rules out is no
solution, and what it allows is tried on a whole basis before it is returned. A false solution
fails a random equation at least one time in four, so the sampling ends.

A solution is an integer with one hexadecimal digit for each block, the first block's highest.
From its highest bit down, a digit holds x and z of the image of 1, then those of the image of w.
"""

from collections.abc import Iterator, Sequence
from random import Random
from typing import NamedTuple

from dgcodes._algebra.binary import Echelon, bit_text
from dgcodes._algebra.maps import UNCHANGED, Points, SymbolMap, in_place
from dgcodes._algebra.space import Space
from dgcodes._algebra.words import from_digits
from dgcodes._base.budget import current_budget

# A round pairs this many words with as many checks. Fewer would spend the time on drawing them.
_SAMPLE = 8
# A basis up to this size is used whole, which takes no longer than the rounds would.
_SMALL_BASIS = 16


class _Inclusion(NamedTuple):
    """The demand that M take `source` into `target`, whose dual is `checks`."""

    source: Space
    target: Space
    checks: Space


def _spread(word: int, n: int, x_digit: int, z_digit: int) -> int:
    """Write one hexadecimal digit for each coordinate: x_digit * x + z_digit * z."""
    bits = bit_text(word, 2 * n)
    z = int(bits[:n], 16)
    x = int(bits[n:], 16)
    return x_digit * x + z_digit * z


def _sample(space: Space, random: Random) -> Sequence[int]:
    """Return a few random words, or the basis if it is small."""
    if space.k <= _SMALL_BASIS:
        return space.rows
    words = [0] * _SAMPLE
    for j in range(_SAMPLE):
        for row, bit in zip(
            space.rows, bit_text(random.getrandbits(space.k), space.k), strict=True
        ):
            if bit == "1":
                words[j] ^= row
    return words


def _equations(inclusion: _Inclusion, random: Random) -> list[int]:
    """Return Mu * v = 0 for some words u and checks v, each as the mask of its unknowns.

    A word's x selects the image of 1, and its z the image of w. In the inner product, a check's
    z meets the image's x, and its x meets the image's z.
    """
    n = inclusion.source.n
    words = [_spread(u, n, 0b1100, 0b0011) for u in _sample(inclusion.source, random)]
    checks = [_spread(v, n, 0b0101, 0b1010) for v in _sample(inclusion.checks, random)]
    return [word & check for word in words for check in checks]


def _solution_basis(equations: Echelon, n: int) -> Iterator[int]:
    """Yield, for each unknown without a pivot, the solution where it alone of those is 1."""
    rows = equations.rows()
    pivots = {row.bit_length() - 1 for row in rows}
    for unknown in reversed(range(4 * n)):
        if unknown in pivots:
            continue
        current_budget().check()
        solution = 1 << unknown
        for row in rows:  # a row's other unknowns are below its pivot, and so are settled
            if (row & solution).bit_count() & 1:
                solution |= 1 << (row.bit_length() - 1)
        yield solution


def _symbol_map(block: int) -> SymbolMap:
    """Return the images of 1, w and w^2 under a block. They may be 0."""
    one = (block >> 3 & 1) + 2 * (block >> 2 & 1)
    omega = (block >> 1 & 1) + 2 * (block & 1)
    return one, omega, one ^ omega


def _first_block(solution: int, n: int) -> int:
    return solution >> 4 * (n - 1)


def _preference(block: int) -> tuple[int, int]:
    """Any invertible block would do. This order keeps the released answers."""
    one, omega, _ = _symbol_map(block)
    return omega, one


def _candidate(equations: Echelon, n: int) -> list[SymbolMap] | None:
    """Return the blocks of a solution whose first block is invertible, if there is one."""
    by_first_block = {0: 0}  # one solution for each first block so far; these form a subspace
    for solution in _solution_basis(equations, n):
        if _first_block(solution, n) not in by_first_block:
            sums = [solution ^ earlier for earlier in by_first_block.values()]
            by_first_block |= {_first_block(each, n): each for each in sums}
    invertible = [block for block in by_first_block if 0 not in _symbol_map(block)]
    if not invertible:
        return None
    chosen = min(invertible, key=_preference)
    digits = f"{by_first_block[chosen]:0{n}x}"
    return [_symbol_map(int(digit, 16)) for digit in digits]


def _is_solution(blocks: list[SymbolMap], inclusion: _Inclusion) -> bool:
    """Apply the blocks to a whole basis, and see whether the images lie in the target."""
    n = len(blocks)
    images_of_one = from_digits("".join(str(one) for one, _, _ in blocks))
    images_of_omega = from_digits("".join(str(omega) for _, omega, _ in blocks))

    def image(word: int) -> int:
        x = word >> n
        z = word & ((1 << n) - 1)
        where_x = x | x << n  # both bits of each coordinate that has x
        where_z = z | z << n
        return (images_of_one & where_x) ^ (images_of_omega & where_z)

    return inclusion.target.holds_all(map(image, inclusion.source.rows))


def _solve(source: Space, target: Space) -> list[SymbolMap] | None:
    """Return the blocks of a local map between indecomposable codes of the same n and k, if any."""
    source_dual = source.dual()
    target_dual = target.dual()
    inclusions = [_Inclusion(source, target, target_dual)]
    if (source_dual, target_dual) != (source, target):
        inclusions.append(_Inclusion(source_dual, target_dual, target))

    random = Random(0)
    equations = Echelon()
    while True:
        current_budget().check()
        rank_before = equations.rank
        for inclusion in inclusions:
            equations.extend(_equations(inclusion, random))
        is_complete = max(source.k, source_dual.k) <= _SMALL_BASIS
        if equations.rank > rank_before and not is_complete:
            continue  # while a round still teaches something, a candidate would probably fail
        blocks = _candidate(equations, source.n)
        if blocks is None:
            return None
        if all(_is_solution(blocks, each) for each in inclusions):
            return blocks


def local_map(source: Space, target: Space) -> Points | None:
    """Return a map from one code onto the other that moves no coordinate, if there is one."""
    ours = source.components()
    theirs = target.components()
    if [part.coordinates for part in ours] != [part.coordinates for part in theirs]:
        return None
    symbol_maps: list[SymbolMap] = [UNCHANGED] * source.n
    for one, other in zip(ours, theirs, strict=True):
        if one.space.k != other.space.k:
            return None
        blocks = _solve(one.space, other.space)
        if blocks is None:
            return None
        for i, images in zip(one.coordinates, blocks, strict=True):
            symbol_maps[i] = images
    return in_place(symbol_maps)
