"""The MacWilliams transform for additive codes over GF(4), in exact integers."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate


def _shifted(coefficients: Sequence[int]) -> list[int]:
    """Return the form F(a + b, b), given F(a, b). Coefficient j is that of a^(n - j) b^j.

    This is Horner's rule, n times over, and takes only additions.

    >>> _shifted([1, 0, 0])
    [1, 2, 1]
    """
    shifted = list(coefficients)
    for count in range(len(shifted), 1, -1):
        shifted[:count] = accumulate(shifted[:count])
    return shifted


def _substituted(counts: Sequence[int]) -> list[int]:
    """Return the coefficients of W(1 + 3y, 1 - y), where W(a, b) sums A_j a^(n - j) b^j.

    With s = -y, the arguments are a = b - 4s and b = 1 + s. `_shifted` substitutes each in turn.
    """
    in_difference_and_b = _shifted(counts)  # since a = (a - b) + b
    in_b_and_difference = in_difference_and_b[::-1]
    in_b_and_s = [(-4) ** j * value for j, value in enumerate(in_b_and_difference)]
    in_one_and_s = _shifted(in_b_and_s)  # since b = 1 + s
    return [-value if j % 2 else value for j, value in enumerate(in_one_and_s)]


@lru_cache(maxsize=16)
def krawtchouk(n: int) -> tuple[tuple[int, ...], ...]:
    """Return the coefficients of (1 + 3y)^(n - j) (1 - y)^j, one row for each j.

    >>> krawtchouk(2)
    ((1, 6, 9), (1, 2, -3), (1, -2, 1))
    """
    one_word = ([0] * j + [1] + [0] * (n - j) for j in range(n + 1))
    return tuple(tuple(_substituted(counts)) for counts in one_word)


def macwilliams(distribution: Sequence[int]) -> tuple[int, ...]:
    """Return the weight distribution of the dual of a code with the given one.

    >>> macwilliams([1, 0, 0, 0, 15, 0])
    (1, 0, 0, 30, 15, 18)
    """
    counts = [int(count) for count in distribution]
    size = sum(counts)
    totals = _substituted(counts)
    has_fraction = any(isinstance(count, float) and count % 1 for count in distribution)
    is_a_count_of_words = counts[:1] == [1] and min(counts) >= 0 and not has_fraction
    if not is_a_count_of_words or any(total % size or total < 0 for total in totals):
        shown = list(distribution) if has_fraction else counts
        raise ValueError(f"{shown} is not the weight distribution of an additive code")
    return tuple(total // size for total in totals)
