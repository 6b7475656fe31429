"""Find the renaming of symbols that makes a code CSS, by linear algebra.

A code is CSS when dropping z takes it into itself. In other symbols that map is a *projection*
at each coordinate: (x, z) -> (ax + bz, cx + (a + t)z), with trace t = 1 and determinant bc = 0.
That it takes the code into itself is linear in t and in the 3n entries a, b and c. With t = 1 such
a map M has M^2 + M = det M at each coordinate, so the determinants too scale the code into itself.
In an indecomposable code they are therefore all equal, and the first coordinate decides.

There is an equation for each word and each check, which is millions for a long code. Only a
sample is solved: what it rules out is no solution, and what it allows is tried on the code.
`_algebra/local.py` does the like for maps between two codes, in Python's integers.
"""

from functools import reduce
from math import isqrt
from operator import xor
from random import Random
from typing import NamedTuple

import numpy as np

from dgcodes._algebra.binary import null_space
from dgcodes._algebra.limbs import from_limbs, to_limbs
from dgcodes._algebra.maps import Points, in_place, invert, move
from dgcodes._algebra.space import Space
from dgcodes._base.budget import current_budget
from dgcodes._distance.pivot_kernels import pivot_on

# Each sample has this many words beyond the least that could give enough equations.
_EXTRA_WORDS = 8


class Renamed(NamedTuple):
    """A CSS code, and the map that took some code to it."""

    space: Space
    renaming: Points


def _random_word(space: Space, random: Random) -> int:
    return reduce(xor, [row for row in space.rows if random.getrandbits(1)], 0)


def _sample(space: Space, count: int, random: Random) -> list[tuple[int, int]]:
    """Return x and z of some random words, or of the basis if it is no longer."""
    words = list(space.rows)
    if count < space.k:
        words = [_random_word(space, random) for _ in range(count)]
    return [divmod(word, 1 << space.n) for word in words]


def _equations(space: Space, dual: Space, random: Random) -> list[int]:
    """Say that the images of some words commute with some checks.

    An equation is the mask of its unknowns, and a solution is a | b << n | c << 2n | t << 3n.
    """
    n = space.n
    # Enough that the pairs outnumber the 3n unknowns, even if one of the two bases is short.
    count = 3 * n // min(isqrt(3 * n), space.k, max(1, dual.k)) + _EXTRA_WORDS
    checks = _sample(dual, count, random)
    equations = []
    for x, z in _sample(space, count, random):
        for check_x, check_z in checks:
            of_a = x & check_z ^ z & check_x
            of_b = z & check_z
            of_c = x & check_x
            of_t = (z & check_x).bit_count() & 1
            equations.append(of_a | of_b << n | of_c << 2 * n | of_t << 3 * n)
    return equations


def _reduced(equations: list[int], width: int) -> list[int]:
    """Eliminate in the kernel, which is ten times as fast as Python's integers at this size."""
    length = (width + 1) // 2  # of the equations, taken as words
    rows = to_limbs(equations, length)
    rank = pivot_on(rows, np.arange(length), np.empty(length, np.int64))
    return from_limbs(rows[:rank], length)


def _solution(equations: list[int], n: int) -> int | None:
    """Return a solution that is a projection at the first coordinate, if there is one.

    Only three bits decide that, so one solution is kept for each value that they can take.
    """
    first_b = 1 << n
    first_c = 1 << 2 * n
    trace = 1 << 3 * n
    deciding = first_b | first_c | trace
    by_deciding_bits = {0: 0}
    for solution in null_space(equations, 3 * n + 1):
        if solution & deciding not in by_deciding_bits:
            sums = [solution ^ earlier for earlier in by_deciding_bits.values()]
            by_deciding_bits |= {each & deciding: each for each in sums}
    for wanted in (trace, trace | first_b, trace | first_c):
        if wanted in by_deciding_bits:
            return by_deciding_bits[wanted]
    return None


def _renaming(solution: int, n: int) -> Points:
    """At each coordinate, rename the symbol that is fixed as 1, and the one that is killed as w."""
    old_names = []  # of the new 1, w and w^2
    for i in range(n):
        a, b, c = (solution >> (start + i) & 1 for start in (0, n, 2 * n))
        image_of_one = a + 2 * c
        image_of_omega = b + 2 * (1 - a)
        images = [image_of_one, image_of_omega, image_of_one ^ image_of_omega]
        if 0 in images:
            fixed = max(images)
            killed = images.index(0) + 1
            old_names.append((fixed, killed, fixed ^ killed))
        else:  # no projection: the sample was too small, and the renaming will fail its test
            old_names.append((1, 2, 3))
    return invert(in_place(old_names))


def renamed_as_css(space: Space, dual: Space) -> Renamed | None:
    """Return a CSS code that differs from an indecomposable code only in its symbols' names.

    None means that there is none or, very rarely, that the samples were unlucky.
    """
    random = Random(0)
    equations: list[int] = []
    while True:
        current_budget().check()
        rank_before = len(equations)
        equations = _reduced(equations + _equations(space, dual, random), 3 * space.n + 1)
        solution = _solution(equations, space.n)
        if solution is None:
            return None
        renaming = _renaming(solution, space.n)
        renamed = move(renaming, space)
        if renamed.css_parts():
            return Renamed(renamed, renaming)
        if len(equations) == rank_before:  # more samples would hardly teach more
            return None
