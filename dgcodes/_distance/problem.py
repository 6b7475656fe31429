"""The question that every method answers, and the ways to split it into smaller ones."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from dgcodes._algebra.binary import independent, transpose
from dgcodes._algebra.limbs import from_symbols, to_symbols
from dgcodes._algebra.maps import invert, move_words
from dgcodes._algebra.space import Space
from dgcodes._algebra.words import anticommutes, embed
from dgcodes._base.caching import cached_property


def point_word(point: int, n: int) -> int:
    """Return the word of weight 1 of a *point*: 3i + s - 1 is the symbol s at the coordinate i."""
    coordinate = point // 3
    z, x = divmod(point % 3 + 1, 2)
    return (z | x << n) << coordinate


def syndromes_of_points(words: Sequence[int], n: int) -> list[int]:
    """Return, for each point, the mask of the words that it anticommutes with."""
    columns = transpose(words, 2 * n)
    syndromes = []
    for having_z, having_x in zip(columns[:n], columns[n:], strict=True):
        syndromes += [having_z, having_x, having_z ^ having_x]
    return syndromes


def _unchanged(word: int) -> int:
    return word


class Problem:
    """Find a lightest word of a code that *counts*.

    With no `logicals`, every non-zero word counts. Otherwise a word counts if it anticommutes
    with one of them. Either way the words that do not count are a subcode, the *trivial* words.
    So if a sum counts, one of its summands does. Every reduction and method rests on that.

    `lift` turns a word that counts into one of the same weight for the first problem.
    """

    def __init__(
        self, space: Space, logicals: Sequence[int] = (), lift: Callable[[int], int] = _unchanged
    ) -> None:
        self.space = space
        self.logicals = logicals
        self.lift = lift
        # The X part, for the Z part of a CSS code. If the two are equivalent, one will do.
        # The simpler problems of a part have no sibling, which costs only time.
        self.sibling: Problem | None = None

    def counts(self, word: int) -> bool:
        if self.logicals:
            return anticommutes(word, self.logicals, self.space.n)
        return word != 0

    def first_lightest(self, words: Sequence[int]) -> int:
        """Return the first of the lightest of some words that count. One of them must."""
        n = self.space.n
        z_bits = (1 << n) - 1
        # `Space.weight`, without a call for each word.
        by_weight = sorted(words, key=lambda word: ((word | word >> n) & z_bits).bit_count())
        return next(filter(self.counts, by_weight))

    @cached_property
    def dual(self) -> Space:
        return self.space.dual()

    @cached_property
    def checks(self) -> Space:
        """The dual without its rows of weight 1, which only forbid symbols that `points` omits.

        So a sum of `points` is in the code just when it satisfies these checks. A check of
        weight 1 that is no row of the basis stays in their span, and does no harm.
        """
        rows = tuple(row for row in self.dual.rows if self.dual.weight(row) > 1)
        return Space(self.space.n, rows)

    @cached_property
    def trivial(self) -> Space:
        """The subcode of the words that do not count."""
        if not self.logicals:
            return Space(self.space.n, ())
        return Space.span(self.space.n, [*self.dual.rows, *self.logicals]).dual()

    @cached_property
    def points(self) -> list[int]:
        """The points that occur in words of the code.

        A symbol is missing just when another symbol there commutes with the whole code.
        """
        syndromes = syndromes_of_points(self.space.rows, self.space.n)
        points = []
        for first in range(0, len(syndromes), 3):
            three = range(first, first + 3)
            for point in three:
                if all(syndromes[other] for other in three if other != point):
                    points.append(point)
        return points

    def _within(
        self, space: Space, logicals: Sequence[int], lift: Callable[[int], int]
    ) -> list[Problem]:
        """Return the problem of a subcode, or nothing if none of its words counts."""
        if self.logicals and not logicals:  # passing on no logicals would make every word count
            return []
        smaller = Problem(space, logicals, lambda word: self.lift(lift(word)))
        return [smaller] if any(map(smaller.counts, space.rows)) else []

    def _on_coordinates(self, pieces: Sequence[tuple[list[int], Space]]) -> list[Problem]:
        """Return the problems of subcodes, each given on the coordinates that hold it."""
        symbols = to_symbols(self.logicals, self.space.n)
        problems = []
        for coordinates, space in pieces:
            restricted = symbols[:, coordinates]
            logicals = independent(from_symbols(restricted[restricted.any(axis=1)]))
            lift = partial(embed, coordinates=coordinates, n=self.space.n)
            problems += self._within(space, logicals, lift)
        return problems

    def summands(self) -> list[Problem]:
        """Split a direct sum. A word is the sum of its pieces, and none is heavier than it."""
        components = self.space.components()
        return [self] if len(components) == 1 else self._on_coordinates(components)

    def part(self, subcode: Space) -> list[Problem]:
        """Return the problem of a subcode of the same length, unless none of its words counts."""
        return self._within(subcode, self.logicals, _unchanged)

    def _renamed_as_css(self) -> Problem | None:
        """Return the same problem in the symbols that make it CSS, if any do."""
        if self.space.css_parts():
            return self
        from dgcodes._distance.css import renamed_as_css

        renamed = renamed_as_css(self.space, self.dual)
        if renamed is None:
            return None
        back = invert(renamed.renaming)

        def lift(word: int) -> int:
            return self.lift(move_words(back, [word])[0])

        return Problem(renamed.space, move_words(renamed.renaming, self.logicals), lift)

    def _without_twins(self) -> list[Problem] | None:
        """Shorten a binary code to one point of each set of *twins*, if it has any.

        Twins have the same product with every check and logical operator, so their sum is a
        word that does not count. Adding it trades one twin for the other, or removes both.
        """
        if not self.logicals:
            return None
        syndromes = syndromes_of_points([*self.checks.rows, *self.logicals], self.space.n)
        first_with: dict[int, int] = {}
        for point in self.points:
            first_with.setdefault(syndromes[point], point)
        if len(first_with) == len(self.points):
            return None
        kept = [point // 3 for point in first_with.values()]  # each has one point
        # This is shortening, by way of the dual, which is at hand and is quickly punctured.
        vanishing_elsewhere = self.dual.restrict(kept).dual()
        return self._on_coordinates([(kept, vanishing_elsewhere)])

    def simpler(self) -> list[Problem] | None:
        """Return problems whose least answer is this one's, or None if no reduction applies.

        A word of a CSS code is the sum of its X part and its Z part, and neither is heavier.
        """
        css = self._renamed_as_css()
        parts = css.space.css_parts() if css else None
        if css is None or parts is None:
            return None
        if parts.x.k == 0 or parts.z.k == 0:
            return css._without_twins()
        problems = css.part(parts.x) + css.part(parts.z)
        if len(problems) == 2:
            x_part, z_part = problems
            z_part.sibling = x_part
        return problems
