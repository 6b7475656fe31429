"""One Pauli operator as a row: in full as -XZZXI, or sparse as X1*Z3."""

import re
from collections.abc import Iterable

from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._reading.events import UNNAMED, Kind, Row
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError

_DIGITS = str.maketrans("IXZY_ixzy", "012300123")
# Takes "-", "+1*" and "-i"; a lower-case i is a phase only before capitals.
_I = r"(?P<i>i)(?=[ *,]*[IXYZ_])"
_ONE = r"(?<=[+-])1|1(?=\*)"
_SIGN = rf"(?P<minus>-)?\+?(?:{_I}|{_ONE})?[ *,;|]*"
_DENSE = regex(rf"{_SIGN}(?P<letters>[IXYZ_]++|[ixyz_]++)")
_SPACED = regex(rf"{_SIGN}(?P<letters>[IXYZ_](?:[ ,;|][IXYZ_])++|[ixyz_](?:[ ,;|][ixyz_])++)")
# Takes X3, X_3, X_{3} and X(3).
_FACTOR = regex(r"[IXYZ](?:_?\d{1,6}|_\{\d{1,6}\}|\(\d{1,6}\))")
# One operator has one kind of mark between its factors, or "X1*X2 Z3*Z4" would be one.
_SPARSE = regex(rf"{_SIGN}(?:(?:{_FACTOR.pattern} ?)++|(?:{_FACTOR.pattern} ?(?:[*·] ?|$))++)")
_GAP_ELEMENTS = regex(r"(?:Z\([24]\) ?)+")  # which are no Z on qubits 2 and 4
_SIGN_AS_A_NUMBER = regex(r"\d{1,4}(?: [IXYZ_]++)++")  # as in "1 X Z"
# Takes "XZQ" and "-X"; leaves "Z(4)" and "Xavier".
_STARTS_AS_PAULI = regex(r"[+-]?i?[IXYZ_]+(?![(.\w])|[+-]?[IXYZ_]{2}")


def pauli_row(line: int, text: str) -> Row | None:
    """Read one operator, or return None if the text is not one.

    >>> pauli_row(1, "-iXYZ_").symbols, pauli_row(1, "X Z Z").symbols, pauli_row(1, "X1*Z3").symbols
    ('1320', '122', '.1.2')
    """
    if match := _DENSE.fullmatch(text) or _SPACED.fullmatch(text):
        letters = re.sub("[ ,;|]", "", match["letters"])
        return Row(line, letters.translate(_DIGITS), Kind.PAULI, phase=_phase(match))
    if (match := _SPARSE.fullmatch(text)) and not _GAP_ELEMENTS.fullmatch(text):
        factors = [(each[0], int(each[1:].strip("_{}()"))) for each in _FACTOR.findall(text)]
        return sparse_row(line, factors)._replace(phase=_phase(match))
    return None


def _phase(match: re.Match[str]) -> int:
    return (2 if match["minus"] else 0) + (1 if match["i"] else 0)


def sparse_row(line: int, factors: Iterable[tuple[str, int]]) -> Row:
    """Return the product of some Pauli letters, each on a numbered qubit."""
    digits: dict[int, str] = {}
    for letter, qubit in factors:
        if qubit in digits:
            raise LineError(line, f"qubit {qubit} is named twice")
        if not 0 <= qubit <= MAX_CODE_LENGTH:
            raise LineError(line, f"there is no qubit {qubit}; the limit is {MAX_CODE_LENGTH}")
        digits[qubit] = letter.translate(_DIGITS)
    symbols = [UNNAMED] * (max(digits, default=0) + 1)
    for qubit, digit in digits.items():
        symbols[qubit] = digit
    return Row(line, "".join(symbols), Kind.SPARSE)


def is_whole_operator(text: str) -> bool:
    """Decide whether a text is an operator on several qubits, and so no cell of a row."""
    if match := _DENSE.fullmatch(text):
        return len(match["letters"]) > 1
    return len(_FACTOR.findall(text)) > 1 and bool(_SPARSE.fullmatch(text))


def refuse_damaged_operator(line: int, cells: list[str]) -> None:
    """Say what is wrong with a row that is meant as a Pauli string."""
    if len(cells) > 1 and all(_DENSE.fullmatch(cell) or _SPARSE.fullmatch(cell) for cell in cells):
        if not _GAP_ELEMENTS.fullmatch(" ".join(cells)):
            cause = "this could be one Pauli string or several; give each a line, unspaced"
            raise LineError(line, cause)
    elif _SIGN_AS_A_NUMBER.fullmatch(" ".join(cells)):
        cause = "this number may be a sign, a row's number or the identity; write +, nothing or I"
        raise LineError(line, cause)
    elif _STARTS_AS_PAULI.match(cells[0]):
        raise LineError(line, "a Pauli string has a sign at most, and then only I, X, Y, Z and _")
