"""Lines that state a code's parameters, as Magma and the code tables print them."""

import re

from dgcodes._formats.fields import declared_field
from dgcodes._formats.meanings import Matrix

_QUANTUM = re.compile(r"\[\[ ?(\d{1,6}) ?, ?(\d{1,6})[\d ,-]{0,20}\]\]")
_CLASSICAL = re.compile(r"\[ ?(\d{1,6}) ?, ?(\d{1,6})?( ?1/2)?(?: ?: ?(\d{1,6}))?[\d ,.-]{0,20}\]")
_ADDITIVE = re.compile(r"\( ?(\d{1,6}) ?, ?2\^\{?(\d{1,6})[\d ,}]{0,20}\)")


def heading(number: int, text: str) -> Matrix | None:
    """Read a line such as `[[6, 3, 2]] Quantum code over GF(2^2), stabilised by:`."""
    if len(text) > 200 or "=" in text or not re.search(r"(?i)code(?![(<])|^bounds on", text):
        return None
    matrix = Matrix(number, size=declared_field(text))
    if found := _QUANTUM.search(text):
        matrix.n, matrix.k = int(found[1]), int(found[1]) - int(found[2])
        matrix.size = 4 if matrix.size == 4 else None
    elif found := _ADDITIVE.search(text):
        matrix.n, matrix.k = int(found[1]), int(found[2])
    elif (found := _CLASSICAL.search(text)) and matrix.size != 2:
        matrix.n = int(found[1])
        matrix.k = int(found[4]) if found[4] else 2 * int(found[2] or 0) + bool(found[3])
        matrix.linear = bool(re.search(r"(?i)(?<!non)(?<!non-)(?<!\(2\)-)linear", text))
    return matrix if found else None
