"""Counts that need no search: Gaussian binomials, Burnside's lemma and the Euler transform.

"Certificates" in docs/algorithms/classification.md explains the count of classes step by step.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from enum import Enum
from fractions import Fraction
from functools import cache
from itertools import product
from math import factorial, gcd, prod
from typing import NamedTuple


class _Twist(Enum):
    """What a map does to the symbols, once around a cycle of coordinates: a class of S3.

    The value is the order of that class's centralizer in S3.
    """

    NONE = 6
    SWAP = 2
    ROTATION = 3


class _Cycle(NamedTuple):
    """A cycle of coordinates. Its cycles determine a map's conjugacy class."""

    length: int
    twist: _Twist


def gaussian_binomial(n: int, k: int, q: int = 2) -> int:
    """Count the k-dimensional subspaces of GF(q)^n.

    >>> gaussian_binomial(4, 2)
    35
    """
    numerator = prod(q ** (n - i) - 1 for i in range(k))
    denominator = prod(q ** (i + 1) - 1 for i in range(k))
    return numerator // denominator


def euler_transform(indecomposable: Sequence[int]) -> list[int]:
    """Return t_1, t_2, ..., the numbers of all direct sums, from the numbers i_1, i_2, ...

    With c_n the sum of d i_d over the divisors d of n, n t_n is the sum of c_k t_(n-k).

    >>> euler_transform([1, 2, 7])
    [1, 3, 10]
    """
    c = [0]
    t = [1]
    for n in range(1, len(indecomposable) + 1):
        divisors = [d for d in range(1, n + 1) if n % d == 0]
        c.append(sum(d * int(indecomposable[d - 1]) for d in divisors))
        t.append(sum(c[k] * t[n - k] for k in range(1, n + 1)) // n)
    return t[1:]


def _partitions(n: int, largest: int) -> Iterator[tuple[int, ...]]:
    """Yield each way to write n as a falling sum of parts up to `largest`."""
    if n == 0:
        yield ()
    for part in range(min(n, largest), 0, -1):
        for rest in _partitions(n - part, part):
            yield (part, *rest)


def _whole(average: Fraction) -> int:
    if average.denominator != 1:
        raise AssertionError("Burnside's average is not a whole number")
    return average.numerator


def _count_digraphs(n: int) -> int:
    """Average, over all permutations, the number of digraphs that one fixes.

    A conjugacy class holds the share 1 / |centralizer| of a group.
    """
    average = Fraction(0)
    for lengths in _partitions(n, n):
        pair_orbits = sum(gcd(one, other) for one in lengths for other in lengths)
        arc_orbits = pair_orbits - len(lengths)  # each cycle has one orbit of loops
        centralizer = 1
        for length, copies in Counter(lengths).items():
            centralizer *= length**copies * factorial(copies)
        average += Fraction(2**arc_orbits, centralizer)
    return _whole(average)


def count_connected_digraphs(n: int) -> int:
    """Count the connected simple digraphs on n vertices up to isomorphism, by Burnside's lemma.

    >>> count_connected_digraphs(4)
    199
    """
    if n < 1:
        raise ValueError(f"n must be 1 or more, not {n}")
    connected: list[int] = []
    for size in range(1, n + 1):
        disconnected = euler_transform([*connected, 0])[-1]  # the unions of smaller ones
        connected.append(_count_digraphs(size) - disconnected)
    return connected[-1]


@cache
def _submodules(columns: tuple[int, ...], q: int) -> Counter[int]:
    """Count by size the submodules of a sum of modules GF(2)[x] / f^e, for one irreducible f.

    GF(2)[x] / f has q elements, and columns[i] of the exponents e exceed i: the manual's lambda. A
    submodule has such columns too, mu, and its size is their sum. By Birkhoff's formula, the
    number with given columns has a factor for each column, which involves only it and the next.
    """
    counts = Counter({(0, 0): 1})  # by the submodule's column last chosen, and its size so far
    for column in reversed(columns):
        longer: Counter[tuple[int, int]] = Counter()
        for (following, size), count in counts.items():
            for own in range(following, column + 1):
                ways = q ** (following * (column - own))
                ways *= gaussian_binomial(column - following, own - following, q)
                longer[own, size + own] += count * ways
        counts = longer
    by_size: Counter[int] = Counter()
    for (_, size), count in counts.items():
        by_size[size] += count
    return by_size


def _primary_parts(cycles: Sequence[_Cycle]) -> dict[int, list[int]]:
    """Split GF(2)^2n, with x acting as the map, into modules GF(2)[x] / Phi_r^e; list each r's e.

    Phi_r is the cyclotomic polynomial of an odd r. A cycle of l coordinates gives the quotient by
    x^l - 1 twice if it has no twist, by x^2l - 1 for a swap, and by (x^3l - 1) / (x^l - 1) for a
    rotation. If l is an odd number times 2^j, then x^l - 1 is the product of Phi_r^(2^j) over the
    divisors r of that odd number.
    """
    exponents: dict[int, list[int]] = defaultdict(list)
    for length, twist in cycles:
        power_of_two = length & -length
        odd = length // power_of_two
        for r in range(1, 3 * odd + 1, 2):
            if twist is _Twist.NONE and odd % r == 0:
                exponents[r] += [power_of_two, power_of_two]
            elif twist is _Twist.SWAP and odd % r == 0:
                exponents[r].append(2 * power_of_two)
            elif twist is _Twist.ROTATION and 3 * odd % r == 0 and odd % r != 0:
                exponents[r].append(power_of_two)
    return exponents


@cache
def _factor_degrees(r: int) -> tuple[int, ...]:
    """List the degrees of Phi_r's irreducible factors. Each is the order of 2 modulo r."""
    degree = next(d for d in range(1, r + 1) if (2**d - 1) % r == 0)
    totient = sum(gcd(i, r) == 1 for i in range(r))
    return (degree,) * (totient // degree)


def _fixed_codes(cycles: Sequence[_Cycle], k: int) -> int:
    """Count the k-dimensional subspaces that a map fixes, which are the submodules.

    A submodule is the sum of its parts for each irreducible factor, and those are chosen freely.
    """
    by_dimension = [1] + [0] * k  # the choices for the factors so far
    for r, exponents in _primary_parts(cycles).items():
        columns = tuple(sum(e > i for e in exponents) for i in range(max(exponents)))
        for degree in _factor_degrees(r):
            extended = [0] * (k + 1)
            for size, count in _submodules(columns, 2**degree).items():
                added = size * degree
                for dimension in range(added, k + 1):
                    extended[dimension] += count * by_dimension[dimension - added]
            by_dimension = extended
    return by_dimension[k]


def _conjugacy_classes(n: int) -> Iterator[list[_Cycle]]:
    """Yield each class of the 6^n n! maps: share out the coordinates, and partition each share."""
    for unchanged in range(n + 1):
        for swapped in range(n - unchanged + 1):
            shares = (unchanged, swapped, n - unchanged - swapped)
            for partitions in product(*(_partitions(share, share) for share in shares)):
                cycles = []
                for twist, lengths in zip(_Twist, partitions, strict=True):
                    cycles += [_Cycle(length, twist) for length in lengths]
                yield cycles


def count_classes(n: int, k: int | None = None) -> int:
    """Count all (n, 2^k) codes up to equivalence by Burnside's lemma. k defaults to n.

    >>> [count_classes(n) for n in range(1, 7)]
    [1, 4, 13, 80, 787, 21005]
    """
    if k is None:
        k = n
    if n < 1 or not 0 <= k <= 2 * n:
        raise ValueError(f"there is no ({n}, 2^{k}) code: n must be 1 or more, and 0 <= k <= 2n")
    average = Fraction(0)
    for cycles in _conjugacy_classes(n):
        centralizer = 1
        for cycle, copies in Counter(cycles).items():
            centralizer *= (cycle.length * cycle.twist.value) ** copies * factorial(copies)
        average += Fraction(_fixed_codes(cycles, k), centralizer)
    return _whole(average)
