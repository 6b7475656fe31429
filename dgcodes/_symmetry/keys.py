"""Canonical keys: a canonical form as a line of text, and back."""

import re

from dgcodes._algebra.space import Space, check_length
from dgcodes._base.errors import InputError

KEY_VERSION = "dgc1"

# It matches "dgc1:3:3:081020", but not "dgc1:3:081020".
_KEY = re.compile(
    KEY_VERSION
    + r"""
    : (?P<n> [0-9]{1,4} )
    : (?P<k> [0-9]{1,4} )
    : (?P<rows> [0-9a-f]* )
    """,
    re.VERBOSE,
)


def _digits_a_row(n: int) -> int:
    """A row has 2n bits, and a hexadecimal digit holds four."""
    return (n + 1) // 2


def key_text(form: Space) -> str:
    """Write a canonical form as one line: version, n, k, and each row z | x << n in hexadecimal."""
    width = _digits_a_row(form.n)
    rows = "".join(f"{row:0{width}x}" for row in form.rows)
    return f"{KEY_VERSION}:{form.n}:{form.k}:{rows}"


def key_space(key: str) -> Space:
    """Return the code that a key spells out. Whether that is a canonical form is not checked."""
    match = _KEY.fullmatch(key)
    if not match:
        raise InputError(f"a canonical key of this version reads {KEY_VERSION}:n:k:hex digits")
    n = int(match["n"])
    check_length(n)
    digits = match["rows"]
    width = _digits_a_row(n)
    rows = [int(digits[start : start + width], 16) for start in range(0, len(digits), width)]
    word_bits = (1 << 2 * n) - 1
    space = Space.span(n, [row & word_bits for row in rows])
    # Writing it again shows a wrong k, a stray bit, a row cut short or a basis that is not reduced.
    if key_text(space) != key:
        raise InputError("this canonical key is damaged")
    return space
