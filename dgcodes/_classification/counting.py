"""Counts that need no search: Gaussian binomials, Burnside's lemma and the Euler transform."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from itertools import product
from math import factorial, gcd, prod

# The centralizer orders in S3 of the identity, a swap and a 3-cycle.
_CENTRALIZERS = (6, 2, 3)


def gaussian_binomial(n: int, k: int, q: int = 2) -> int:
    """Count the k-dimensional subspaces of GF(q)^n.

    >>> gaussian_binomial(4, 2)
    35
    """
    return prod(q ** (n - i) - 1 for i in range(k)) // prod(q ** (i + 1) - 1 for i in range(k))


def euler_transform(indecomposable: Sequence[int]) -> list[int]:
    """Return t_1, t_2, ..., the numbers of all direct sums, from the numbers i_1, i_2, ...

    >>> euler_transform([1, 2, 7])
    [1, 3, 10]
    """
    c, t = [0], [1]
    for n in range(1, len(indecomposable) + 1):
        c.append(sum(d * int(indecomposable[d - 1]) for d in range(1, n + 1) if n % d == 0))
        t.append(sum(c[k] * t[n - k] for k in range(1, n + 1)) // n)
    return t[1:]


def _partitions(n: int, most: int) -> Iterator[tuple[int, ...]]:
    if n == 0:
        yield ()
    for part in range(min(n, most), 0, -1):
        yield from ((part, *rest) for rest in _partitions(n - part, part))


def _whole(average: Fraction) -> int:
    if average.denominator != 1:
        raise AssertionError("Burnside's average is not a whole number")
    return average.numerator


def _count_digraphs(n: int) -> int:
    total = Fraction(0)
    for cycles in _partitions(n, n):
        arc_orbits = sum(gcd(a, b) for a in cycles for b in cycles) - len(cycles)
        centralizer = prod(size**m * factorial(m) for size, m in Counter(cycles).items())
        total += Fraction(2**arc_orbits, centralizer)
    return _whole(total)


def count_connected_digraphs(n: int) -> int:
    """Count the connected simple digraphs on n vertices up to isomorphism, by Burnside's lemma.

    >>> count_connected_digraphs(4)
    199
    """
    if n < 1:
        raise ValueError(f"n must be 1 or more, not {n}")
    connected: list[int] = []
    for size in range(1, n + 1):
        connected.append(_count_digraphs(size) - euler_transform([*connected, 0])[-1])
    return connected[-1]


@cache
def _submodules(columns: tuple[int, ...], q: int) -> Counter[int]:
    """Count by length the submodules of a module whose type has these columns (Birkhoff)."""
    counts = Counter({(0, 0): 1})  # by the subtype's column last chosen, and its size so far
    for column in reversed(columns):
        longer: Counter[tuple[int, int]] = Counter()
        for (below, size), count in counts.items():
            for own in range(below, column + 1):
                ways = q ** (below * (column - own))
                ways *= gaussian_binomial(column - below, own - below, q)
                longer[own, size + own] += count * ways
        counts = longer
    lengths: Counter[int] = Counter()
    for (_, size), count in counts.items():
        lengths[size] += count
    return lengths


def _primary_parts(cycles: Sequence[tuple[int, int]]) -> dict[int, list[int]]:
    """Return, for each odd e, the exponents of the cyclotomic polynomial Phi_e in GF(2)^2n.

    A cycle of l coordinates is the quotient by x^l - 1 twice if its symbols return unchanged,
    by x^2l - 1 if they return swapped, and by (x^3l - 1) / (x^l - 1) if they return rotated.
    """
    parts: dict[int, list[int]] = {}
    for length, twist in cycles:
        power = length & -length
        odd = length // power
        for e in range(1, 3 * odd + 1, 2):
            if twist < 2 and odd % e == 0:
                parts.setdefault(e, []).extend([2 * power] if twist else [power, power])
            elif twist == 2 and 3 * odd % e == 0 and odd % e:
                parts.setdefault(e, []).append(power)
    return parts


def _invariant_subspaces(cycles: Sequence[tuple[int, int]], k: int) -> int:
    by_dimension = [1] + [0] * k
    for e, exponents in _primary_parts(cycles).items():
        degree = next(d for d in range(1, e + 1) if pow(2, d, e) == 1 % e)
        columns = tuple(sum(x > i for x in exponents) for i in range(max(exponents)))
        counts = _submodules(columns, 2**degree).items()
        for _ in range(sum(gcd(i, e) == 1 for i in range(e)) // degree):  # the factors of Phi_e
            by_dimension = [
                sum(c * by_dimension[j - size * degree] for size, c in counts if size * degree <= j)
                for j in range(k + 1)
            ]
    return by_dimension[k]


def _conjugacy_classes(n: int) -> Iterator[list[tuple[int, int]]]:
    """Yield each class of S3 wr Sn as cycles: a length, and the S3 class of the cycle product."""
    for first in range(n + 1):
        for second in range(n - first + 1):
            sizes = first, second, n - first - second
            for shapes in product(*(list(_partitions(size, size)) for size in sizes)):
                yield [(length, twist) for twist, shape in enumerate(shapes) for length in shape]


def count_classes(n: int, k: int | None = None) -> int:
    """Count all (n, 2^k) codes up to equivalence by Burnside's lemma. k defaults to n.

    >>> [count_classes(n) for n in range(1, 7)]
    [1, 4, 13, 80, 787, 21005]
    """
    k = n if k is None else k
    if n < 1 or not 0 <= k <= 2 * n:
        raise ValueError(f"there is no ({n}, 2^{k}) code: n must be 1 or more, and 0 <= k <= 2n")
    total = Fraction(0)
    for cycles in _conjugacy_classes(n):
        centralizer = prod(
            (length * _CENTRALIZERS[twist]) ** m * factorial(m)
            for (length, twist), m in Counter(cycles).items()
        )
        total += Fraction(_invariant_subspaces(cycles, k), centralizer)
    return _whole(total)
