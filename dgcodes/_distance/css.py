"""Find the renaming of symbols that makes a code CSS, by linear algebra.

A code is CSS when dropping z takes it into itself. In other symbols that map is a *projection*
at each coordinate: (x, z) -> (ax + bz, cx + (a + t)z), with trace t = 1 and determinant bc = 0.
That it takes the code into itself is linear in t and in the 3n entries a, b and c. With t = 1 such
a map M has M^2 + M = det M at each coordinate, so the determinants too scale the code into itself.
In an indecomposable code they are therefore all equal, and the first coordinate decides.

There is an equation for each word and each check, which is millions for a long code. Only a
sample is solved: what it rules out is no solution, and what it allows is tried on the code.
`_algebra/local.py` does the like for maps between two codes.

Solving takes time cubic in the number of unknowns. In a lopsided code such as Shor's, whose one
part is far larger than the other, two in three are known beforehand: see `_killed_word`.
"""

from functools import reduce
from math import isqrt
from operator import or_
from random import Random
from typing import NamedTuple

import numpy as np

from dgcodes._algebra.binary import multiply, null_space_of_reduced, reduced
from dgcodes._algebra.limbs import from_limbs, to_limbs
from dgcodes._algebra.maps import (
    UNCHANGED,
    Points,
    SymbolMap,
    compose,
    in_place,
    invert,
    move,
    move_words,
)
from dgcodes._algebra.space import Space, connected_parts
from dgcodes._algebra.words import support, to_digits
from dgcodes._base.budget import current_budget
from dgcodes._distance.pivot_kernels import pivot_on

# Each sample has this many words beyond the least that could give enough equations.
_EXTRA_WORDS = 8
# For each digit, a map that takes that symbol to w.
_TO_OMEGA = {"0": UNCHANGED, "1": (2, 1, 3), "2": UNCHANGED, "3": (1, 3, 2)}


class Renamed(NamedTuple):
    """A CSS code, and the map that took some code to it."""

    space: Space
    renaming: Points


def _killed_word(space: Space) -> int:
    """Return a vector whose symbols some projection kills, if the code has a projection at all.

    Pivot on coordinates that give two pivots, until none is left. A projection takes the words
    that vanish there into themselves. They have only one non-zero symbol at each coordinate,
    which it must fix or kill. What it fixes and what it kills are then subcodes with disjoint
    supports, so it does the same throughout each summand of those words. It may be taken to kill
    the longest summand, since 1 + M is a projection too.

    `pivot_on` goes on to reduce those words, and the supports of a reduced basis show the
    summands. If there is no such word, each coordinate is a summand and the vector is 0.
    """
    n = space.n
    rows = to_limbs(space.rows, n)
    sizes = np.empty(n, np.int64)
    pivot_on(rows, np.arange(n), sizes)
    vanishing = from_limbs(rows[2 * np.count_nonzero(sizes == 2) :], n)
    summands = connected_parts([support(word, n) for word in vanishing], n)
    longest = max(summands, key=int.bit_count)
    return reduce(or_, vanishing, 0) & (longest | longest << n)


class _System:
    """The equations of a projection, given a vector that it kills.

    They are written for an arranged code, in which the vector is 0 at the first m coordinates
    and w at the others. There a = t and b = 0, so a solution is c | a << n | b << n + m, with t
    above them. An equation is the mask of its unknowns.
    """

    def __init__(self, killed: int, n: int) -> None:
        digits = to_digits(killed, n)
        self._n = n
        self._m = digits.count("0")
        self.unknowns = n + 2 * self._m + 1
        order = sorted(range(n), key=lambda i: digits[i] != "0")
        self._restoring = tuple(3 * i + offset for i in order for offset in range(3))
        to_omega = in_place(_TO_OMEGA[digit] for digit in digits)
        self._arranging = compose(to_omega, invert(self._restoring))

    def _sample(self, space: Space, count: int, random: Random) -> list[tuple[int, int]]:
        """Return x and z of some random words, or of the basis if it is no longer."""
        words = list(space.rows)
        if count < space.k:
            selections = [random.getrandbits(space.k) for _ in range(count)]
            words = multiply(selections, words, 2 * space.n)
        return [divmod(word, 1 << space.n) for word in move_words(self._arranging, words)]

    def equations(self, space: Space, dual: Space, random: Random) -> list[int]:
        """Say that the images of some words commute with some checks.

        At one coordinate, the product of the image of (x, z) with the check (x', z') is
        a(xz' + zx') + b zz' + c xx' + t zx'. Past the first m, a = t, so a's factor goes to t.
        """
        n = self._n
        m = self._m
        first_m = (1 << m) - 1
        # Enough that the pairs outnumber the unknowns, even if one of the two bases is short.
        fewer = max(1, min(isqrt(self.unknowns), space.k, dual.k))
        count = self.unknowns // fewer + _EXTRA_WORDS
        checks = self._sample(dual, count, random)
        equations = []
        for x, z in self._sample(space, count, random):
            for check_x, check_z in checks:
                of_a = x & check_z ^ z & check_x
                of_b = z & check_z
                of_c = x & check_x
                of_t = ((z & check_x).bit_count() + (of_a >> m).bit_count()) & 1
                above_c = of_a & first_m | (of_b & first_m) << m | of_t << 2 * m
                equations.append(of_c | above_c << n)
        return equations

    def solution(self, equations: tuple[int, ...]) -> int | None:
        """Return a solution of reduced equations that is a projection at the first coordinate.

        Only three bits decide that, so one solution is kept for each value that they can take.
        """
        first_c = 1
        first_b = 1 << self._n + self._m if self._m else 0
        trace = 1 << self.unknowns - 1
        deciding = first_b | first_c | trace
        by_deciding_bits = {0: 0}
        for solution in null_space_of_reduced(equations, self.unknowns):
            if solution & deciding not in by_deciding_bits:
                sums = [solution ^ earlier for earlier in by_deciding_bits.values()]
                by_deciding_bits |= {each & deciding: each for each in sums}
        for wanted in (trace, trace | first_b, trace | first_c):  # t = 1 and bc = 0
            if wanted in by_deciding_bits:
                return by_deciding_bits[wanted]
        return None

    def renaming(self, solution: int) -> Points:
        """Return the map that makes a solution the dropping of z. It moves no coordinate."""
        old_names = []
        for i in range(self._n):
            c = solution >> i & 1
            a = solution >> (self._n + i) & 1 if i < self._m else 1
            b = solution >> (self._n + self._m + i) & 1 if i < self._m else 0
            old_names.append(_fixed_and_killed(a, b, c))
        renaming = invert(in_place(old_names))
        return compose(compose(self._arranging, renaming), self._restoring)


def _fixed_and_killed(a: int, b: int, c: int) -> SymbolMap:
    """Return the symbol that a projection fixes, the one that it kills, and the third."""
    image_of_one = a + 2 * c
    image_of_omega = b + 2 * (1 - a)
    images = [image_of_one, image_of_omega, image_of_one ^ image_of_omega]
    if 0 not in images:  # no projection: the sample was too small, and the renaming will fail
        return UNCHANGED
    fixed = max(images)
    killed = images.index(0) + 1
    return fixed, killed, fixed ^ killed


def renamed_as_css(space: Space, dual: Space) -> Renamed | None:
    """Return a CSS code that differs from an indecomposable code only in its symbols' names.

    None means that there is none or, very rarely, that the samples were unlucky.
    """
    system = _System(_killed_word(space), space.n)
    random = Random(0)
    equations: tuple[int, ...] = ()
    while True:
        current_budget().check()
        rank_before = len(equations)
        equations = reduced([*equations, *system.equations(space, dual, random)], system.unknowns)
        solution = system.solution(equations)
        if solution is None:
            return None
        renaming = system.renaming(solution)
        renamed = move(renaming, space)
        if renamed.css_parts():
            return Renamed(renamed, renaming)
        if len(equations) == rank_before:  # more samples would hardly teach more
            return None
