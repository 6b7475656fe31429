"""Single words over GF(4), and the inner product.

The word x + wz of length n is the integer z | x << n, where x and z are binary vectors with
coordinate i in bit i. The symbols 0, 1, w, w^2 are the digits 0, 1, 2, 3, which is x + 2z.
docs/algorithms/representations.md lists the other layouts.

The (Hermitian trace) inner product u * v is u.x . v.z + u.z . v.x, modulo 2. Two words
*anticommute* if it is 1, as their Pauli operators then do.
"""

from collections.abc import Iterable, Sequence

from dgcodes._algebra.binary import bit_text, lowest_bit, multiply, text_bits, transpose
from dgcodes._base.errors import InputError

_X_OF_DIGIT = str.maketrans("0123", "0101")
_Z_OF_DIGIT = str.maketrans("0123", "0011")
_LETTER_OF_DIGIT = str.maketrans("23", "wW")
_PAULI_OF_LETTER = str.maketrans("01wW", "IXZY")

# For up to this many words, taking inner products pair by pair beats a matrix product.
_FEW_WORDS = 128


def from_digits(digits: str) -> int:
    """Return the word with the given symbols, each a digit from 0 to 3."""
    return text_bits(digits.translate(_Z_OF_DIGIT) + digits.translate(_X_OF_DIGIT))


def to_digits(word: int, n: int) -> str:
    """Write a word as digits from 0 to 3."""
    bits = bit_text(word, 2 * n)
    # Read as hexadecimal, each bit has a digit of its own, and x + 2z never carries.
    z = int(bits[:n], 16)
    x = int(bits[n:], 16)
    return f"{x + 2 * z:0{n}x}"


def from_binary_row(bits: str) -> int:
    """Return the word A + wB, given a row of (A | B) as text."""
    return swap_xz(text_bits(bits), len(bits) // 2)


def from_packed(row: int, n: int) -> int:
    """Return the word that the classification's files store as x | z << 8."""
    x = row & 0xFF
    z = row >> 8
    return z | x << n


def to_packed(word: int, n: int) -> int:
    """Undo `from_packed`, for n <= 8."""
    x = word >> n
    z = word & ((1 << n) - 1)
    return x | z << 8


def word_text(word: int, n: int) -> str:
    """Write a word with W for w^2.

    >>> word_text(from_digits("0213"), 4)
    '0w1W'
    """
    return to_digits(word, n).translate(_LETTER_OF_DIGIT)


def pauli_text(word: str) -> str:
    """Write a word's text as a Pauli string."""
    return word.translate(_PAULI_OF_LETTER)


def support(word: int, n: int) -> int:
    """Return the mask of the non-zero coordinates."""
    return (word | word >> n) & ((1 << n) - 1)


def swap_xz(word: int, n: int) -> int:
    """Exchange x and z, which turns the trace inner product into the binary one."""
    x = word >> n
    z = word & ((1 << n) - 1)
    return x | z << n


def times_omega(word: int, n: int) -> int:
    """Multiply by w: w(x + wz) = z + w(x + z)."""
    x = word >> n
    z = word & ((1 << n) - 1)
    return (x ^ z) | z << n


def embed(word: int, coordinates: Sequence[int], n: int) -> int:
    """Place a word of a summand on its coordinates in a code of length n."""
    digits = ["0"] * n
    for i, digit in zip(coordinates, to_digits(word, len(coordinates)), strict=True):
        digits[i] = digit
    return from_digits("".join(digits))


def css_rows(x_rows: Iterable[int], z_rows: Iterable[int], n: int, z_length: int) -> list[int]:
    """Stack Hx and Hz, whose lengths are n and `z_length`, with w for 1 in Hz.

    The rows of both are given as words over 0 and 1, and not as masks.
    """
    if n != z_length:
        raise InputError(f"Hx has {n} columns, but Hz has {z_length}")
    return [*x_rows, *(times_omega(row, n) for row in z_rows)]


def anticommutes(word: int, others: Iterable[int], n: int) -> bool:
    """Decide whether a word has a non-zero inner product with any of some others."""
    swapped = swap_xz(word, n)
    return any((swapped & other).bit_count() & 1 for other in others)


def inner_products(words: Sequence[int], others: Sequence[int], n: int) -> list[int]:
    """Return a mask for each word, whose bit j is its inner product with others[j]."""
    swapped = [swap_xz(other, n) for other in others]
    return multiply(words, transpose(swapped, 2 * n), len(others))


def anticommuting_pair(words: Sequence[int], n: int) -> tuple[int, int] | None:
    """Return the places of two words whose inner product is not zero, or None.

    The later place is as early as it can be, and then the earlier one is.
    """
    if len(words) <= _FEW_WORDS:
        for later, word in enumerate(words):
            swapped = swap_xz(word, n)
            for earlier in range(later):
                if (swapped & words[earlier]).bit_count() & 1:
                    return earlier, later
        return None
    for later, products in enumerate(inner_products(words, words, n)):
        if with_earlier := products & ((1 << later) - 1):
            return lowest_bit(with_earlier).bit_length() - 1, later
    return None


def check_commuting(rows: Sequence[int], n: int) -> None:
    """Refuse rows that do not generate a stabilizer."""
    if pair := anticommuting_pair(rows, n):
        one, other = (f"{i + 1} ({pauli_text(word_text(rows[i], n))})" for i in pair)
        raise InputError(f"this is not a stabilizer: rows {one} and {other} do not commute")
