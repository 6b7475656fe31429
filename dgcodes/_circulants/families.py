"""The two circulant families: their shapes, first rows and multipliers."""

from math import gcd
from typing import NamedTuple

KINDS = ("circulant", "bordered")

MAX_CIRCULANT_LENGTH, MAX_SAMPLED_LENGTH = 40, 64
# The first rows that sampling tries in each family, by default and in one shard.
TRIES = 1 << 18
# Classes are counted up to this length, and beyond it where at most this many orbits survive.
ALWAYS_COUNTED = 31
MAX_COUNTED_ORBITS = 200_000


def block_length(n: int, kind: str) -> int:
    """Return the size of the circulant block in a code of length n."""
    return n - KINDS.index(kind)


def multipliers(m: int) -> list[int]:
    """Return the units modulo m. Multiplying the indices by one gives an equivalent code."""
    return [unit for unit in range(1, m + 1) if gcd(unit, m) == 1]


def multiplier_orbits(m: int) -> int:
    """Count the orbits of the multipliers on the 2^(m-1) first rows, by Burnside's lemma.

    >>> multiplier_orbits(5)
    6
    """
    fixed = 0
    for unit in multipliers(m):
        cycles = {frozenset(i * pow(unit, e, m) % m for e in range(m)) for i in range(1, m)}
        fixed += 2 ** len(cycles)
    return fixed // len(multipliers(m))


class Family(NamedTuple):
    """The first rows that are `base` plus any sum of `flips`."""

    base: int
    flips: tuple[int, ...]


def invariant_families(m: int) -> list[Family]:
    """List the families that a group of multipliers fixes, each perhaps with complementing.

    >>> [len(family.flips) for family in invariant_families(5)]
    [1, 1, 2, 2, 4]
    """
    signed = [(unit % m, sign) for unit in multipliers(m) for sign in (0, 1)]
    cycles = {frozenset((pow(u, e, m), s * e % 2) for e in range(2 * m)) for u, s in signed}
    groups = [frozenset([(1 % m, 0)])]
    for group in groups:
        for powers in cycles:
            larger = frozenset((a * b % m, s ^ t) for a, s in group for b, t in powers)
            groups += [larger] * (larger not in groups)
    families = set()
    for group in groups:
        orbits: dict[int, set[tuple[int, int]]] = {}
        for i in range(1, m):
            orbit = {(i * unit % m, sign) for unit, sign in group}
            orbits.setdefault(min(orbit)[0], orbit)
        pairs = [pair for orbit in orbits.values() for pair in orbit]
        if len(pairs) == m - 1:  # no entry has to be its own complement
            flips = tuple(sum(1 << i for i, _ in orbit) for orbit in orbits.values())
            families.add(Family(sum(sign << i for i, sign in pairs), flips))
    return sorted(families, key=lambda family: (len(family.flips), family))


def row_text(row: int, m: int) -> str:
    """Write a first row as the paper does.

    >>> row_text(0b0110, 4)
    'w110'
    """
    return "w" + f"{row:0{m}b}"[::-1][1:]


def is_symmetric(row: int, m: int) -> bool:
    """Decide whether the digraph is undirected, which is when its code is self-dual."""
    tail = row_text(row, m)[1:]
    return tail == tail[::-1]
