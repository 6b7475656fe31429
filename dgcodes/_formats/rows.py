"""What the readers of matrices pass on: rows, and the marks between matrices."""

import re
from typing import NamedTuple

from dgcodes._algebra.notation import pauli_digits, symbols
from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._base.errors import InputError
from dgcodes._formats.titles import counts_columns, tokens

_MAX_ROW_TEXT = 1 << 16


class Row(NamedTuple):
    line: int
    symbols: str
    pauli: bool = False
    bar: int | None = None  # how many symbols stand before a |
    counts_columns: bool = False  # it reads 0, 1, 2 or the like, as a header would


class Gap(NamedTuple):
    """A blank line or a title, which may or may not end a matrix."""

    line: int


class Start(NamedTuple):
    """The end of one matrix, with what the file says about the next."""

    line: int
    format: str | None = None
    n: int | None = None
    rows: int | None = None


Event = Row | Gap | Start


def _pauli_rows(text: str) -> list[str] | None:
    cells = tokens(text.replace("⊗", " "))
    if all(len(cell.lstrip("+-")) <= 1 for cell in cells) or (
        len(cells) == 2 and cells[0] in "+-i"
    ):
        if re.search(r"[,;] *[,;]", text.strip(" ,;")):
            return None
        cells = ["".join(cells)]
    rows = [digits for cell in cells if (digits := pauli_digits(cell))]
    if len(rows) < len(cells):
        if re.match(r"[+-]?i?[IXYZ_]+(?!\()\b|[+-]?[IXYZ_]{2}", cells[0]) and "(" not in text:
            raise InputError("a Pauli string has a sign at most, and then only I, X, Y, Z and _")
        return None
    if len(rows) > 1 and not re.search("[,;]", text.strip(" ,;")):
        raise InputError("this could be one Pauli string or several; give each a line, unspaced")
    return rows


def parse_rows(number: int, text: str) -> list[Row]:
    """Read one row, or several Pauli strings with commas between them."""
    if len(text) > _MAX_ROW_TEXT:
        raise InputError(f"this row is far longer than the limit of {MAX_CODE_LENGTH} symbols")
    text = text.strip()
    if paulis := _pauli_rows(text):
        return [Row(number, digits, pauli=True) for digits in paulis]
    if text.count("|") == 1 and "|" not in (text[0], text[-1]):
        left, right = (symbols(half.strip()) for half in text.split("|"))
        rows = [Row(number, left + right, bar=len(left))]
    else:
        cells = tokens(text)
        rows = [Row(number, symbols(text), counts_columns=len(cells) > 2 and counts_columns(cells))]
    if not rows[0].symbols:
        raise InputError("this row is empty")
    if len(rows[0].symbols) > 2 * MAX_CODE_LENGTH:
        size = len(rows[0].symbols)
        raise InputError(f"this row has {size} symbols, but the length limit is {MAX_CODE_LENGTH}")
    return rows
