"""The two circulant families: their shapes, first rows and multipliers."""

from math import gcd

KINDS = ("circulant", "bordered")

MAX_CIRCULANT_LENGTH = 40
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
