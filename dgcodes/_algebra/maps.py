"""The 6^n n! maps between equivalent codes, and groups of them.

A *point* is a non-zero symbol at a coordinate: point 3i + s - 1 is the symbol s at i. Inside
the package a map is the permutation of the 3n points that it causes. Users see `Equivalence`.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import itemgetter
from random import Random

import numpy as np

from dgcodes._algebra.binary import bit_matrix, matrix_rows
from dgcodes._algebra.space import Space

# A map, as the image of each point.
Points = tuple[int, ...]
# A map at one coordinate, as the images of 1, w and w^2.
SymbolMap = tuple[int, ...]

UNCHANGED = (1, 2, 3)


@dataclass(frozen=True)
class Equivalence:
    """A permutation of the symbols at each coordinate, then a permutation of the coordinates.

    Coordinate i moves to `permutation[i]`, counted from 0. `symbol_maps[i]` holds the images
    of 1, w and w^2 at coordinate i before the move, as the numbers 1, 2 and 3.

    >>> print(Equivalence((1, 0), ((1, 3, 2), (1, 2, 3))))
    coordinate 0 -> 1, symbols 1 w W -> 1 W w
    coordinate 1 -> 0, symbols 1 w W -> 1 w W
    """

    permutation: tuple[int, ...]
    symbol_maps: tuple[tuple[int, ...], ...]

    def __post_init__(self) -> None:
        permutation = tuple(map(int, self.permutation))
        symbol_maps = tuple(tuple(map(int, images)) for images in self.symbol_maps)
        if sorted(permutation) != list(range(len(symbol_maps))):
            raise ValueError("the permutation must hold 0 to n - 1, one for each symbol map")
        if any(sorted(images) != [1, 2, 3] for images in set(symbol_maps)):
            raise ValueError("each symbol map must be a permutation of 1, 2, 3")
        # Lists and arrays are taken too, and are stored as tuples although the class is frozen.
        object.__setattr__(self, "permutation", permutation)
        object.__setattr__(self, "symbol_maps", symbol_maps)

    def inverse(self) -> "Equivalence":
        """Return the map that undoes this one."""
        return from_points(invert(to_points(self)))

    def then(self, other: "Equivalence") -> "Equivalence":
        """Return this map followed by the other."""
        if len(other.permutation) != len(self.permutation):
            raise ValueError("the two maps have different lengths")
        return from_points(compose(to_points(self), to_points(other)))

    def __str__(self) -> str:
        width = len(str(len(self.permutation) - 1))
        lines = []
        for i, target in enumerate(self.permutation):
            images = " ".join("01wW"[symbol] for symbol in self.symbol_maps[i])
            lines.append(f"coordinate {i:{width}} -> {target:{width}}, symbols 1 w W -> {images}")
        return "\n".join(lines)


@dataclass(frozen=True)
class AutomorphismGroup:
    """The maps of a code onto itself, by their exact number and a generating set."""

    order: int
    generators: tuple[Equivalence, ...]

    def __repr__(self) -> str:
        return f"automorphism group of order {self.order} with {len(self.generators)} generators"


def to_points(equivalence: Equivalence) -> Points:
    """Return the permutation of the points that a map causes."""
    moves = zip(equivalence.permutation, equivalence.symbol_maps, strict=True)
    return tuple(3 * target + symbol - 1 for target, images in moves for symbol in images)


def from_points(points: Sequence[int]) -> Equivalence:
    """Undo `to_points`."""
    permutation = tuple(point // 3 for point in points[::3])
    symbols = [point % 3 + 1 for point in points]
    symbol_maps = tuple(zip(symbols[0::3], symbols[1::3], symbols[2::3], strict=True))
    return Equivalence(permutation, symbol_maps)


def in_place(symbol_maps: Iterable[SymbolMap]) -> Points:
    """Return the map that moves no coordinate, given what it does to the symbols at each."""
    return tuple([3 * i + symbol - 1 for i, images in enumerate(symbol_maps) for symbol in images])


def compose(first: Points, second: Points) -> Points:
    """Return the first map followed by the second: p goes to second[first[p]]."""
    return itemgetter(*first)(second)


def invert(points: Sequence[int]) -> Points:
    """Return the inverse permutation: the points, sorted by their images."""
    return tuple(sorted(range(len(points)), key=points.__getitem__))


def move_words(points: Points, words: Iterable[int]) -> list[int]:
    """Apply a map to words.

    Each point (i, s) has a *test*, the bit that is 0 when a word has 0 or s at i. The tests of
    1, w and w^2 are z, x and x + z. The image's test at a point is the word's test at the point
    that goes there. So the image's z and x are a selection from the word's 3n tests.
    """
    n = len(points) // 3
    bits = bit_matrix(list(words), 2 * n)
    x_plus_z = bits[:, :n] ^ bits[:, n:]
    tests = np.concatenate([bits, x_plus_z], axis=1)  # column (s - 1)n + i is the test of (i, s)
    sources = invert(points)
    sources_of_z_and_x = sources[0::3] + sources[1::3]
    columns = [point % 3 * n + point // 3 for point in sources_of_z_and_x]
    return matrix_rows(tests.take(columns, axis=1))


def move(points: Points, space: Space) -> Space:
    """Apply a map to a code."""
    return Space.span(space.n, move_words(points, space.rows))


def sift(generators: Iterable[Points]) -> list[Points]:
    """Return generators of the same group, at most one for each pair of points (Sims's filter).

    A map's *first move* is the least point that it moves, with that point's image. One map is
    kept for each first move. Dividing a later map by the kept one fixes that point, and does not
    change the group. The kept maps' inverses are returned, and they generate it as well.
    """
    inverse_by_first_move: dict[tuple[int, int], Points] = {}
    for generator in generators:
        rest = generator  # it fixes each point before `point`
        for point in range(len(generator)):
            if rest[point] == point:
                continue
            first_move = (point, rest[point])
            if first_move not in inverse_by_first_move:
                inverse_by_first_move[first_move] = invert(rest)
                break
            rest = compose(rest, inverse_by_first_move[first_move])
    return list(inverse_by_first_move.values())


def random_map(n: int, seed: int) -> Points:
    """Return one of the 6^n n! maps, chosen by the seed."""
    random = Random(seed)
    points: list[int] = []
    for target in random.sample(range(n), n):
        points += [3 * target + offset for offset in random.sample(range(3), 3)]
    return tuple(points)
