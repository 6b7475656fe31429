"""Canonical keys: a canonical form as a line of text, and back."""

import re

from dgcodes._algebra.space import Space, check_length
from dgcodes._base.errors import InputError

KEY_VERSION = "dgc1"


def key_text(form: Space) -> str:
    """Write a canonical form as one line: version, n, k, and each row as hex digits."""
    digits = "".join(f"{row:0{(form.n + 1) // 2}x}" for row in form.rows)
    return f"{KEY_VERSION}:{form.n}:{form.k}:{digits}"


def key_space(key: str) -> Space:
    """Return the code that a key spells out."""
    match = re.fullmatch(KEY_VERSION + r":([0-9]{1,4}):([0-9]{1,4}):([0-9a-f]*)", key)
    if not match:
        raise InputError(f"a canonical key of this version reads {KEY_VERSION}:n:k:hex digits")
    n, k, digits = int(match[1]), int(match[2]), match[3]
    check_length(n)
    width = (n + 1) // 2
    rows = [int(digits[at : at + width], 16) for at in range(0, len(digits), width)]
    space = Space.span(n, (row % 4**n for row in rows))
    if space.k != k or key_text(space) != match[0]:
        raise InputError("this canonical key is damaged")
    return space
