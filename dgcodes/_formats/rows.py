"""One row of a matrix: its label, its symbols or Pauli letters, and its bars."""

import re
from itertools import accumulate
from typing import NamedTuple

from dgcodes._algebra.notation import pauli_digits, symbols
from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._base.errors import InputError
from dgcodes._formats.fields import Alphabet
from dgcodes._formats.titles import counts_columns, tokens

MAX_ROW_TEXT = 1 << 14

LABEL = r"[A-Za-z\\][\w\\{}^\u0304\u0305 ]{0,24}(?:[(\[]\d{1,4}[)\]])?"
_LABELLED = re.compile(
    rf"({LABEL}|\d{{1,4}}) ?(?:=|:(?!=))\s?(\S.*)|([gsSGMK]_?\d{{1,4}}|\d{{1,4}}[.)]|\(\d{{1,4}}\))"
    r"[\s,|]{1,3}([+-]? ?[IXYZ_].*)"
)
_FACTOR = re.compile(r"([IXYZ])(?:_?(\d{1,4})|_\{(\d{1,4})\}|\((\d{1,4})\))")
_SPARSE = re.compile(rf"[+-]? ?(?:{_FACTOR.pattern}(?: ?[*·] ?| |(?=[IXYZ])|$))+")
_BIT_PAIRS = re.compile(r"(?:(?:[01]{2}|\([01], ?[01]\))(?:[\s,]{1,3}|$)){3,}")
_HALVES = r"([01][01\s,]*\|[\s,]*[01](?:[\s,]*[01])*)"
_SIGNED_BITS = re.compile(rf"[+-][\s,|]*{_HALVES}|{_HALVES}[\s,|]*[+-]1?")
_WRAPPED = re.compile(r"(?:stim\.)?Pauli(String)?\(([+-]?i?)([IXYZ_]+)\)")


class Row(NamedTuple):
    line: int
    symbols: str
    kind: str = "symbols"  # or "pauli", or "sparse" if it stops at its last factor
    bars: tuple[int, ...] = ()  # how many symbols stand before each |
    label: str = ""
    counts_columns: bool = False  # it reads 0, 1, 2 or the like, as a header would


def unwrapped(text: str) -> str:
    """Take Pauli strings out of Stim's and Qiskit's constructors. Qiskit's run right to left."""
    return _WRAPPED.sub(lambda found: found[3][:: 1 if found[1] else -1], text)


def _sparse(text: str) -> str:
    """Return digits, with a dot for each qubit that the string does not name."""
    digits: dict[int, str] = {}
    for letter, *places in _FACTOR.findall(text):
        if (i := int("".join(places))) in digits:
            raise InputError(f"qubit {i} is named twice")
        digits[i] = str("IXZY".index(letter))
    return "".join(digits.get(i, ".") for i in range(max(digits) + 1))


def _paulis(number: int, text: str) -> list[Row]:
    if re.fullmatch(r"(?:Z\([24]\)[\s,]*)+", text):
        return []  # GAP's elements, not operators on qubits 2 and 4
    text = re.sub(r"⊗|\\otimes", " ", text)
    parts = [" ".join(part.split()) for part in re.split("[,;]", text.strip(" ,;"))]
    if all(map(_SPARSE.fullmatch, parts)):
        return [Row(number, _sparse(part), "sparse") for part in parts]
    cells = tokens(text)
    if all(len(cell.lstrip("+-")) <= 1 for cell in cells) or (
        len(cells) == 2 and cells[0] in ("+", "-", "i", "+i", "-i", "+1", "-1")
    ):
        if "" in parts:
            return []
        cells = ["".join(cells)]
    rows = [digits for cell in cells if (digits := pauli_digits(cell))]
    if len(rows) < len(cells):
        if re.match(r"[+-]?i?[IXYZ_]+(?!\()\b|[+-]?[IXYZ_]{2}", cells[0]) and "(" not in text:
            raise InputError("a Pauli string has a sign at most, and then only I, X, Y, Z and _")
        return []
    if len(rows) > 1 and len(rows) != len(parts):
        raise InputError("this could be one Pauli string or several; give each a line, unspaced")
    return [Row(number, digits, "pauli") for digits in rows]


def _symbols(number: int, text: str) -> Row:
    if _BIT_PAIRS.fullmatch(text):
        text = "|".join(re.findall("..", re.sub("[^01]", "", text)))
    elif signed := _SIGNED_BITS.fullmatch(text):
        text = signed[1] or signed[2]
    parts = [symbols(part.strip(" ,\t")) for part in text.strip("| ").split("|")]
    if not all(parts):
        raise InputError("this row is empty" if len(parts) == 1 else "a cell is empty; write 0")
    row, cells = "".join(parts), tokens(text)
    if len(row) > 2 * MAX_CODE_LENGTH + 1:
        raise InputError(
            f"this row has {len(row)} symbols, but the length limit is {MAX_CODE_LENGTH}"
        )
    # Bars around every cell only draw a table.
    ruled = len(parts) == len(row) and (len(row) > 3 or text.startswith("|"))
    bars = () if ruled else tuple(accumulate(map(len, parts[:-1])))
    return Row(number, row, bars=bars, counts_columns=len(cells) > 2 and counts_columns(cells))


def parse_rows(number: int, text: str, alphabet: Alphabet) -> list[Row]:
    """Read one row, or several Pauli strings with commas between them."""
    if len(text) > MAX_ROW_TEXT:
        raise InputError(f"this row is far longer than the limit of {MAX_CODE_LENGTH} symbols")
    label, text = "", unwrapped(text).strip()
    if match := _LABELLED.fullmatch(text):
        label, text = (match[1] or match[3]).strip(), match[2] or match[4]
    if text[:1] + text[-1:] in ("()", "<>", "⟨⟩") and not _BIT_PAIRS.fullmatch(text):
        text = text[1:-1]
    rows = [] if alphabet.names.keys() & set(tokens(text)) else _paulis(number, text)
    rows = rows or [_symbols(number, alphabet.spelled(text))]
    return [row._replace(label=label) for row in rows]


def is_row(text: str) -> bool:
    """Decide whether a line is a row, bare or in brackets."""
    try:
        return bool(parse_rows(0, text.strip().strip("[]"), Alphabet()))
    except InputError:
        return False
