"""Additive codes as binary vector spaces.

The word x + wz of length n is the integer z | x << n, with coordinate i in bit i of each half.
The symbols 0, 1, w, w^2 are the digits 0, 1, 2, 3, which is x + 2z.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from dgcodes._base.errors import InputError

MAX_CODE_LENGTH = 256

_X_BIT, _Z_BIT = str.maketrans("0123", "0101"), str.maketrans("0123", "0011")
_LETTERS = str.maketrans("23", "wW")


def check_length(n: int) -> None:
    """Refuse a length that no part of the library takes."""
    if not 1 <= n <= MAX_CODE_LENGTH:
        raise InputError(f"the length must be from 1 to {MAX_CODE_LENGTH}, and this is {n}")


def bit_text(mask: int, length: int) -> str:
    """Write a mask with bit 0 first."""
    return f"{mask:0{length}b}"[::-1]


def text_bits(text: str) -> int:
    """Read a mask that is written with bit 0 first."""
    return int(text[::-1], 2)


def set_bits(mask: int) -> list[int]:
    """List the positions of the set bits."""
    return [i for i in range(mask.bit_length()) if mask >> i & 1]


def transpose(rows: Sequence[int], width: int) -> list[int]:
    """Return the columns of a binary matrix."""
    if not rows:
        return [0] * width
    texts = [bit_text(row, width) for row in rows]
    return [text_bits("".join(column)) for column in zip(*texts, strict=True)]


def from_digits(digits: str) -> int:
    """Return the word with the given symbols, each a digit from 0 to 3."""
    return text_bits(digits.translate(_Z_BIT) + digits.translate(_X_BIT))


def from_halves(bits: str) -> int:
    """Return the word A + wB, given a row of (A | B)."""
    return swap_halves(text_bits(bits), len(bits) // 2)


def from_packed(row: int, n: int) -> int:
    """Return the word that the classification stores as x | z << 8."""
    return row >> 8 | (row & 0xFF) << n


def to_digits(word: int, n: int) -> str:
    """Write a word as digits from 0 to 3."""
    bits = bit_text(word, 2 * n)
    return f"{2 * int(bits[:n], 16) + int(bits[n:], 16):0{n}x}"  # a hex digit never carries


def word_text(word: int, n: int) -> str:
    """Write a word with W for w^2.

    >>> word_text(from_digits("0213"), 4)
    '0w1W'
    """
    return to_digits(word, n).translate(_LETTERS)


def pauli_text(word: str) -> str:
    """Write a word's text as a Pauli string."""
    return word.translate(str.maketrans("01wW", "IXZY"))


def support(word: int, n: int) -> int:
    """Return the mask of the non-zero coordinates."""
    return (word | word >> n) & ((1 << n) - 1)


def swap_halves(word: int, n: int) -> int:
    """Exchange x and z, which turns the trace inner product into the binary one."""
    return word >> n | (word & ((1 << n) - 1)) << n


def times_omega(word: int, n: int) -> int:
    """Multiply by w: w(x + wz) = z + w(x + z)."""
    z = word & ((1 << n) - 1)
    return (z ^ word >> n) | z << n


def residue(word: int, pivots: dict[int, int]) -> int:
    """Subtract rows, keyed by their lowest bit, until none applies. Their span gives 0."""
    while row := pivots.get(word & -word):
        word ^= row
    return word


def extend(pivots: dict[int, int], words: Iterable[int], rank: int) -> None:
    """Add the words to a span, and stop early once it has the given rank."""
    for word in words:
        if len(pivots) == rank:
            return
        if word := residue(word, pivots):
            pivots[word & -word] = word


def reduced(words: Iterable[int], width: int) -> tuple[int, ...]:
    """Return the reduced echelon basis of the span, with each pivot at a row's lowest bit."""
    pivots: dict[int, int] = {}
    extend(pivots, words, width)
    later = 0
    for pivot in sorted(pivots, reverse=True):
        row = pivots[pivot]
        while hits := row & later:
            row ^= pivots[hits & -hits]
        pivots[pivot] = row
        later |= pivot
    return tuple(pivots[pivot] for pivot in sorted(pivots))


def independent(words: Iterable[int]) -> list[int]:
    """Keep each word that is outside the span of the earlier ones."""
    pivots: dict[int, int] = {}
    kept = []
    for word in words:
        if rest := residue(word, pivots):
            pivots[rest & -rest] = rest
            kept.append(word)
    return kept


def anticommutes(word: int, others: Iterable[int], n: int) -> bool:
    """Decide whether a word has a non-zero inner product with any of some others."""
    swapped = swap_halves(word, n)
    return any((swapped & other).bit_count() & 1 for other in others)


def anticommuting_pair(words: Sequence[int], n: int) -> tuple[int, int] | None:
    """Return the places of the first two words whose inner product is not zero."""
    for later, word in enumerate(words):
        if anticommutes(word, words[:later], n):
            return next(i for i, other in enumerate(words) if anticommutes(word, [other], n)), later
    return None


def check_commuting(rows: Sequence[int], n: int) -> None:
    """Refuse rows that do not generate a stabilizer."""
    if pair := anticommuting_pair(rows, n):
        one, other = (f"{i + 1} ({pauli_text(word_text(rows[i], n))})" for i in pair)
        raise InputError(f"this is not a stabilizer: rows {one} and {other} do not commute")


class Space(NamedTuple):
    """A code by its reduced basis. Pivots run through z first, so a digraph's is Gamma + wI."""

    n: int
    rows: tuple[int, ...]

    @classmethod
    def span(cls, n: int, words: Iterable[int]) -> "Space":
        """Return the additive span of the words."""
        return cls(n, reduced(words, 2 * n))

    @property
    def k(self) -> int:
        return len(self.rows)

    def weight(self, word: int) -> int:
        return support(word, self.n).bit_count()

    def holds(self, word: int) -> bool:
        return not residue(word, {row & -row: row for row in self.rows})

    def words(self) -> list[int]:
        """List all 2^k words."""
        words = [0]
        for row in self.rows:
            words += [word ^ row for word in words]
        return words

    def dual(self) -> "Space":
        """Return the binary null space, with x and z exchanged."""
        pivots = {row & -row: row for row in self.rows}
        null = (
            column | sum(pivot for pivot, row in pivots.items() if row & column)
            for column in (1 << i for i in range(2 * self.n))
            if column not in pivots
        )
        return Space.span(self.n, (swap_halves(word, self.n) for word in null))

    def linear_span(self) -> "Space":
        return Space.span(self.n, [*self.rows, *(times_omega(row, self.n) for row in self.rows)])

    def is_self_orthogonal(self) -> bool:
        return anticommuting_pair(self.rows, self.n) is None

    def halves(self) -> "tuple[Space, Space] | None":
        """Return the words of 0 and 1 and the words of 0 and w, if they span the code (CSS)."""
        xs = tuple(row for row in self.rows if row % (1 << self.n) == 0)
        zs = tuple(row for row in self.rows if row >> self.n == 0)
        return (Space(self.n, xs), Space(self.n, zs)) if len(xs + zs) == self.k else None

    def is_even(self) -> bool:
        """Decide whether all weights are even: wt(u + v) = wt(u) + wt(v) + u * v modulo 2."""
        return not any(self.weight(row) & 1 for row in self.rows) and self.is_self_orthogonal()

    def restrict(self, coordinates: Sequence[int]) -> "Space":
        """Delete all coordinates but the given ones."""
        texts = (to_digits(row, self.n) for row in self.rows)
        kept = (from_digits("".join([text[i] for i in coordinates])) for text in texts)
        return Space.span(len(coordinates), kept)

    def components(self) -> list[tuple[list[int], "Space"]]:
        """Return the indecomposable summands, each with its coordinates.

        The reduced basis of a direct sum is the union of its summands' reduced bases, so
        two coordinates are in one summand exactly when a chain of rows joins them.
        """
        parts: list[int] = []
        for row in self.rows:
            joined = support(row, self.n)
            joined |= sum(part for part in parts if part & joined)
            parts = [part for part in parts if not part & joined] + [joined]
        if parts == [(1 << self.n) - 1]:
            return [(list(range(self.n)), self)]
        parts += [1 << i for i in set_bits((1 << self.n) - 1 - sum(parts))]
        summands = []
        for part in sorted(parts, key=lambda part: part & -part):
            rows = tuple(row for row in self.rows if support(row, self.n) & part)
            summands.append((set_bits(part), Space(self.n, rows).restrict(set_bits(part))))
        return summands


def embed(word: int, coordinates: Sequence[int], n: int) -> int:
    """Place a word of a summand on its coordinates in a code of length n."""
    digits = ["0"] * n
    for i, digit in zip(coordinates, to_digits(word, len(coordinates)), strict=True):
        digits[i] = digit
    return from_digits("".join(digits))


def css_rows(x_rows: Iterable[int], z_rows: Iterable[int], n: int, z_length: int) -> list[int]:
    """Stack two matrices of words of 0 and 1, with w for 1 in the second."""
    if n != z_length:
        raise InputError(f"Hx has {n} columns, but Hz has {z_length}")
    return [*x_rows, *(row >> n for row in z_rows)]


def direct_sum(spaces: Sequence[Space]) -> Space:
    """Return the code of all concatenations of one word from each."""
    n, start, rows = sum(space.n for space in spaces), 0, []
    for space in spaces:
        low = (1 << space.n) - 1
        rows += [(row & low | row >> space.n << n) << start for row in space.rows]
        start += space.n
    return Space.span(n, rows)
