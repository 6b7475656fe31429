"""The two kinds of circulant digraph: their shapes, first rows and multipliers.

A *first row* is the mask of the out-neighbours of vertex 0 in the circulant block. Bit 0 is
clear, since there are no loops. Importing this module does not import numba.
"""

from math import gcd
from typing import NamedTuple

# In this order: a class that has both kinds is named by a circulant first row.
KINDS = ("circulant", "bordered")

MAX_CIRCULANT_LENGTH = 40
MAX_SAMPLED_LENGTH = 64
# The first rows that sampling tries in each family, by default and in one shard.
TRIES = 1 << 18
# The Cayley digraphs that it tries in each family by default. Codes as rare as one in 100,000 are
# then missed by fewer than one seed in 30,000.
CAYLEY_TRIES = 1 << 20
# Classes are counted up to this length, where it takes at most minutes, and beyond it where at
# most this many orbits survive.
ALWAYS_COUNTED_LENGTH = 31
MAX_COUNTED_ORBITS = 200_000


class Shape(NamedTuple):
    """A circulant block of m vertices in a digraph of n. A border makes n = m + 1."""

    m: int
    n: int

    @property
    def bordered(self) -> bool:
        return self.n > self.m


def block_length(n: int, kind: str) -> int:
    """Return the size of the circulant block in a code of length n."""
    return {"circulant": n, "bordered": n - 1}[kind]


def shape_of(n: int, kind: str) -> Shape:
    """Return the shape of one kind of digraph on n vertices."""
    return Shape(block_length(n, kind), n)


def row_text(row: int, m: int) -> str:
    """Write a first row as the paper does.

    >>> row_text(0b0110, 4)
    'w110'
    """
    lowest_bit_first = f"{row:0{m}b}"[::-1]
    return "w" + lowest_bit_first[1:]


def is_symmetric(first_row: str) -> bool:
    """Decide whether the digraph is undirected, which is when its code is self-dual."""
    tail = first_row[1:]
    return tail == tail[::-1]


def multipliers(m: int) -> list[int]:
    """Return the units modulo m. Multiplying the indices by one gives an equivalent code."""
    return [unit for unit in range(1, m + 1) if gcd(unit, m) == 1]


def _count_cycles(unit: int, m: int) -> int:
    """Count the cycles into which multiplying by a unit splits 1 to m - 1."""
    unseen = set(range(1, m))
    cycles = 0
    while unseen:
        cycles += 1
        i = min(unseen)
        while i in unseen:
            unseen.remove(i)
            i = i * unit % m
    return cycles


def multiplier_orbits(m: int) -> int:
    """Count the orbits of the multipliers on the 2^(m-1) first rows, by Burnside's lemma.

    >>> multiplier_orbits(5)
    6
    """
    fixed_rows = 0
    for unit in multipliers(m):
        fixed_rows += 2 ** _count_cycles(unit, m)  # a fixed row is constant on each cycle
    return fixed_rows // len(multipliers(m))


class InvariantRows(NamedTuple):
    """The first rows that are `base` plus any sum of `flips`."""

    base: int
    flips: tuple[int, ...]


# The *signed multiplier* (unit, sign) moves entry i of a first row to i * unit, and complements
# it if the sign is -1. Two of them compose by multiplying the units and the signs.
_Group = frozenset[tuple[int, int]]


def _product(one: _Group, other: _Group, m: int) -> _Group:
    return frozenset([(u * v % m, s * t) for u, s in one for v, t in other])


def _signed_groups(m: int) -> set[_Group]:
    """List the groups of signed multipliers. They commute, so each is a product of cyclic ones."""
    units = multipliers(m)
    exponents = range(2 * len(units))  # a multiple of every order
    cyclic_groups = {
        frozenset([(pow(unit, e, m), sign**e) for e in exponents])
        for unit in units
        for sign in (1, -1)
    }
    groups: set[_Group] = set()
    for cyclic in sorted(cyclic_groups, key=len):
        if cyclic in groups:
            continue  # `groups` is always closed under products, so this one adds nothing
        products = [_product(group, cyclic, m) for group in groups]
        groups.update([cyclic, *products])
    return groups


def _fixed_rows(group: _Group, m: int) -> InvariantRows | None:
    """Return the first rows that a group fixes, or None if an entry must be its own complement."""
    base = 0
    flips = []
    covered = 0
    for i in range(1, m):
        if covered >> i & 1:
            continue
        equal = 0  # the entries that equal entry i
        opposite = 0
        for unit, sign in group:
            if sign == 1:
                equal |= 1 << (i * unit % m)
            else:
                opposite |= 1 << (i * unit % m)
        if equal & opposite:
            return None
        base |= opposite
        flips.append(equal | opposite)
        covered |= equal | opposite
    return InvariantRows(base, tuple(flips))


def invariant_families(m: int) -> list[InvariantRows]:
    """List the first rows that each group of signed multipliers fixes, the fewest first.

    >>> [len(family.flips) for family in invariant_families(5)]
    [1, 1, 2, 2, 4]
    """
    fixed = (_fixed_rows(group, m) for group in _signed_groups(m))
    families = {family for family in fixed if family is not None}
    return sorted(families, key=lambda family: (len(family.flips), family))
