"""An additive code as a binary vector space of words, which `words.py` lays out as z | x << n."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from dgcodes._algebra.binary import (
    Echelon,
    all_sums,
    bit_matrix,
    lowest_bit,
    matrix_rows,
    null_space_of_reduced,
    reduced,
    set_bits,
)
from dgcodes._algebra.words import anticommuting_pair, support, swap_xz, times_omega
from dgcodes._base.errors import InputError

MAX_CODE_LENGTH = 2048


def check_length(n: int) -> None:
    """Refuse a length that no part of the library takes."""
    if not 1 <= n <= MAX_CODE_LENGTH:
        raise InputError(f"the length must be from 1 to {MAX_CODE_LENGTH}, and this is {n}")


class Space(NamedTuple):
    """A code of length n by its reduced basis, so that equal codes are equal tuples.

    A row's *pivot* is its lowest bit. No other row has that bit, and the rows are sorted by
    pivot. The pivots run through z first, so a digraph code's basis is Gamma + wI.
    """

    n: int
    rows: tuple[int, ...]

    @classmethod
    def span(cls, n: int, words: Iterable[int]) -> "Space":
        """Return the additive span of the words."""
        return cls(n, reduced(words, 2 * n))

    @property
    def k(self) -> int:
        """The binary dimension."""
        return len(self.rows)

    def weight(self, word: int) -> int:
        return support(word, self.n).bit_count()

    def holds(self, word: int) -> bool:
        """Decide whether a word is in the code."""
        return self.holds_all([word])

    def holds_all(self, words: Iterable[int]) -> bool:
        """Decide whether each word is in the code: the sum of the rows whose pivots it has."""
        row_of_pivot = {}  # under the pivot's bit_length(), since long powers of 2 hash badly
        pivots = 0
        for row in self.rows:
            pivot = lowest_bit(row)
            row_of_pivot[pivot.bit_length()] = row
            pivots |= pivot
        for word in words:
            while hits := word & pivots:
                word ^= row_of_pivot[hits.bit_length()]
            if word:
                return False
        return True

    def words(self) -> list[int]:
        """List all 2^k words. Word a is the sum of the rows that the bits of a select."""
        return all_sums(self.rows)

    def dual(self) -> "Space":
        """Return the dual under the trace inner product: the null space, with x and z swapped."""
        null = null_space_of_reduced(self.rows, 2 * self.n)
        # Any order gives the same basis. In increasing order, the dual of a small code would need
        # about n^2 row operations, since each word would run through all the earlier ones.
        return Space.span(self.n, [swap_xz(vector, self.n) for vector in reversed(null)])

    def linear_span(self) -> "Space":
        """Return the smallest GF(4)-linear code that contains this one."""
        multiples = [times_omega(row, self.n) for row in self.rows]
        return Space.span(self.n, [*self.rows, *multiples])

    def is_self_orthogonal(self) -> bool:
        return self.k <= self.n and anticommuting_pair(self.rows, self.n) is None

    def is_even(self) -> bool:
        """Decide whether all weights are even: wt(u + v) = wt(u) + wt(v) + u * v modulo 2."""
        if any(self.weight(row) % 2 for row in self.rows):
            return False
        return self.is_self_orthogonal()

    def css_parts(self) -> "CssParts | None":
        """Split a CSS code, or return None if the code is not one.

        The reduced basis of a CSS code is the union of its parts' bases, so each row is pure.
        """
        z_bits = (1 << self.n) - 1
        x_rows = tuple(row for row in self.rows if row & z_bits == 0)
        z_rows = tuple(row for row in self.rows if row >> self.n == 0)
        if len(x_rows) + len(z_rows) < self.k:
            return None
        return CssParts(Space(self.n, x_rows), Space(self.n, z_rows))

    def restrict(self, kept: Sequence[int]) -> "Space":
        """Puncture: delete all coordinates but the given ones."""
        return Space.span(len(kept), _on_coordinates(self.rows, self.n, kept))

    def shorten(self, kept: Sequence[int]) -> "Space":
        """Take the words that are zero outside the given coordinates, and restrict them."""
        width = 2 * self.n
        outside = sum(1 << i for i in set(range(self.n)).difference(kept))
        outside |= outside << self.n
        # Eliminate on a copy of each row's outside part, which is put above the row itself.
        basis = Echelon()
        vanishing = []
        for row in reversed(self.rows):  # in this order the result needs little reducing
            rest = basis.residue((row & outside) << width | row)
            if rest >> width:
                basis.add(rest)
            else:
                vanishing.append(rest)
        return Space.span(len(kept), _on_coordinates(vanishing, self.n, kept))

    def components(self) -> list["Summand"]:
        """Return the indecomposable summands, in the order of their first coordinates.

        The reduced basis of a direct sum is the union of its summands' reduced bases, so
        two coordinates are in one summand exactly when a chain of rows joins them.
        """
        supports = [support(row, self.n) for row in self.rows]
        parts = connected_parts(supports, self.n)
        if len(parts) == 1:
            return [Summand(list(range(self.n)), self)]

        coordinates = [set_bits(part) for part in parts]
        rows_of_part: list[list[int]] = [[] for _ in parts]
        part_of = {i: part for part, members in enumerate(coordinates) for i in members}
        for row, mask in zip(self.rows, supports, strict=True):
            rows_of_part[part_of[mask.bit_length() - 1]].append(row)

        summands = []
        for kept, rows in zip(coordinates, rows_of_part, strict=True):
            # Only zeros are deleted, so the rows stay reduced.
            basis = tuple(_on_coordinates(rows, self.n, kept))
            summands.append(Summand(kept, Space(len(kept), basis)))
        return summands


class CssParts(NamedTuple):
    """Two subcodes that together span a CSS code."""

    x: Space  # the words of 0 and 1
    z: Space  # the words of 0 and w


class Summand(NamedTuple):
    """A part of a direct sum, and where it lies in the whole code."""

    coordinates: list[int]
    space: Space


def _on_coordinates(words: Sequence[int], n: int, kept: Sequence[int]) -> list[int]:
    """Return the words with only the given coordinates, in the given order."""
    if not words:
        return []
    columns = [*kept, *[n + i for i in kept]]
    return matrix_rows(bit_matrix(words, 2 * n).take(columns, axis=1))


def connected_parts(supports: Iterable[int], n: int) -> list[int]:
    """Return the finest partition of the coordinates that cuts no support, as sorted masks."""
    parts: list[int] = []
    for joined in supports:
        apart = []
        for part in parts:
            if part & joined:
                joined |= part
            else:
                apart.append(part)
        parts = [*apart, joined]
    zero_columns = (1 << n) - 1 - sum(parts)
    parts += [1 << i for i in set_bits(zero_columns)]
    return sorted(parts, key=lowest_bit)


def direct_sum(spaces: Sequence[Space]) -> Space:
    """Return the code of all concatenations of one word from each."""
    n = sum(space.n for space in spaces)
    rows = []
    start = 0
    for space in spaces:
        for row in space.rows:
            x = row >> space.n
            z = row & ((1 << space.n) - 1)
            rows.append((z | x << n) << start)
        start += space.n
    # Rows of different summands share no bit, so sorting them is all the reduction they need.
    return Space(n, tuple(sorted(rows, key=lowest_bit)))
