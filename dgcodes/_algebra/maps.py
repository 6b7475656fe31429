"""The 6^n n! maps between equivalent codes, and groups of them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import itemgetter
from random import Random

from dgcodes._algebra.space import Space, bit_text, text_bits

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
        object.__setattr__(self, "permutation", tuple(map(int, self.permutation)))
        object.__setattr__(self, "symbol_maps", tuple(tuple(map(int, s)) for s in self.symbol_maps))
        if sorted(self.permutation) != list(range(len(self.symbol_maps))):
            raise ValueError("the permutation must hold 0 to n - 1, one for each symbol map")
        if any(sorted(images) != [1, 2, 3] for images in set(self.symbol_maps)):
            raise ValueError("each symbol map must be a permutation of 1, 2, 3")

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
        return "\n".join(
            f"coordinate {i:{width}} -> {target:{width}}, "
            f"symbols 1 w W -> {' '.join('01wW'[s] for s in images)}"
            for i, (target, images) in enumerate(
                zip(self.permutation, self.symbol_maps, strict=True)
            )
        )


@dataclass(frozen=True)
class AutomorphismGroup:
    """The maps of a code onto itself, by their exact number and a generating set."""

    order: int
    generators: tuple[Equivalence, ...]

    def __repr__(self) -> str:
        return f"automorphism group of order {self.order} with {len(self.generators)} generators"


# Internally a map is a permutation of the 3n *points*: 3i + s - 1 is the symbol s at i.
Points = tuple[int, ...]


def to_points(equivalence: Equivalence) -> Points:
    pairs = zip(equivalence.permutation, equivalence.symbol_maps, strict=True)
    return tuple(3 * target + s - 1 for target, images in pairs for s in images)


def from_points(points: Sequence[int]) -> Equivalence:
    symbols = [point % 3 + 1 for point in points]
    return Equivalence(
        tuple(point // 3 for point in points[::3]),
        tuple(zip(symbols[::3], symbols[1::3], symbols[2::3], strict=True)),
    )


def compose(first: Points, second: Points) -> Points:
    return itemgetter(*first)(second)


def invert(points: Sequence[int]) -> Points:
    return tuple(sorted(range(len(points)), key=points.__getitem__))


def move_words(points: Points, words: Iterable[int]) -> list[int]:
    """Apply a map to words.

    The point of a symbol s also names the binary functional that vanishes on s: z for 1,
    x for w and x + z for w^2. So the image's z and x are a selection from those 3n bits.
    """
    n, source = len(points) // 3, invert(points)
    select = itemgetter(*[p % 3 * n + p // 3 for p in source[::3] + source[1::3]])
    low = (1 << n) - 1
    texts = (bit_text(word | ((word ^ word >> n) & low) << 2 * n, 3 * n) for word in words)
    return [text_bits("".join(select(text))) for text in texts]


def move(points: Points, space: Space) -> Space:
    """Apply a map to a code."""
    return Space.span(space.n, move_words(points, space.rows))


def sift(generators: Iterable[Points]) -> list[Points]:
    """Return generators of the same group, no two with the same first move (Sims's filter)."""
    inverses: dict[tuple[int, int], Points] = {}
    for generator in generators:
        for point in range(len(generator)):
            if (image := generator[point]) != point:
                if (point, image) not in inverses:
                    inverses[point, image] = invert(generator)
                    break
                generator = compose(generator, inverses[point, image])
    return list(inverses.values())


def random_map(n: int, seed: int) -> Points:
    generator = Random(seed)
    order = generator.sample(range(n), n)
    return tuple(3 * i + s for i in order for s in generator.sample(range(3), 3))
