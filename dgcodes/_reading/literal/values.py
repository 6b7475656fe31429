"""Rows from Python's own values: arrays, lists and strings, as JSON and callers give them."""

from collections.abc import Iterable, Mapping, Set
from typing import Any

import numpy as np

from dgcodes._algebra.arrays import as_text
from dgcodes._algebra.binary import text_bits
from dgcodes._algebra.digraphs import circulant_digraph, digraph_code
from dgcodes._algebra.space import Space, check_length
from dgcodes._base.errors import InputError
from dgcodes._reading.events import Kind, Row, check_fits
from dgcodes._reading.limits import check_height, check_row, check_width
from dgcodes._reading.literal.elements import Alphabet, digit_rows
from dgcodes._reading.literal.rows import rows_in, rows_of_string
from dgcodes._reading.records import LineError, shown

_DIGITS = bytes.maketrans(bytes(range(4)), b"0123")


def rows_of_matrix(matrix: Any, line: int = 0) -> list[Row]:
    """Return the rows of an array, of a sparse matrix, of a sequence of rows, or of a string."""
    _check_field(matrix)
    if hasattr(matrix, "toarray"):
        check_height(line, matrix.shape[0])
        check_width(line, matrix.shape[-1])
        matrix = matrix.toarray()
    if hasattr(matrix, "__array__"):
        matrix = np.asarray(matrix)
    alphabet = Alphabet()
    if isinstance(matrix, str):
        return rows_of_string(line, matrix, alphabet)
    shape: tuple[int, ...] = getattr(matrix, "shape", ())
    if not np.iterable(matrix) or isinstance(matrix, Mapping):
        raise LineError(line, "a matrix is a sequence of rows")

    rows: list[Row] = []
    for number, value in enumerate(matrix, 1):
        check_height(line, number)
        try:
            rows.append(row_of(value, line, alphabet))
            check_row(rows[-1])
            check_fits(rows[-1], rows[0])
        except InputError as error:
            cause = error.cause if isinstance(error, LineError) else error
            raise LineError(line, f"row {number}: {cause}") from None
    if not rows and len(shape) == 2 and shape[1]:
        check_width(line, shape[1])
        return [Row(line, "0" * shape[1])]  # which spans the same, and keeps the length
    return rows


def row_of(value: Any, line: int, alphabet: Alphabet) -> Row:
    """Read a string, or a sequence of cells."""
    if isinstance(value, str | bytes):
        rows = rows_in(line, as_text(value, "a row"), alphabet)
        if len(rows) != 1:
            raise InputError("a row is one string of symbols, with one kind of separator")
        return rows[0]

    _check_field(value)
    is_sequence = isinstance(value, Iterable) and not isinstance(value, Mapping | Set)
    if not is_sequence or getattr(value, "ndim", 1) != 1:
        raise InputError("a matrix is a sequence of rows, and each row a string or a sequence")
    if isinstance(value, np.ndarray) and value.dtype.kind in "biuf" and value.size:
        numbers = np.asarray(value)
        are_in_range = numbers.min() >= 0 and numbers.max() <= 3
        if are_in_range and (numbers == numbers.astype(np.uint8)).all():
            check_width(line, len(numbers))
            return Row(line, numbers.astype(np.uint8).tobytes().translate(_DIGITS).decode())
    cells = value.tolist() if isinstance(value, np.ndarray) else list(value)
    check_width(line, len(cells))
    if cells and set(map(type, cells)) <= {int, bool} and min(cells) >= 0 and max(cells) <= 3:
        return Row(line, bytes(cells).translate(_DIGITS).decode())

    for cell in cells:
        _check_field(cell)
    rows = rows_in(line, ",".join(map(str, cells)), alphabet)
    if len(rows) != 1 or len(rows[0].symbols) != len(cells):
        raise InputError("each entry must be one element of GF(4)")
    return rows[0]


def _check_field(value: Any) -> None:
    """Refuse a galois array over another field. Its class knows the field's order."""
    size = getattr(type(value), "order", None) if isinstance(value, np.ndarray) else None
    if size not in (None, 2, 4):
        raise InputError(f"these entries are in GF({size}), and only GF(4) is supported")


def space_of_circulant(first_row: Any, bordered: bool) -> Space:
    """Return the code of a first row's cyclic shifts, such as those of "w110" or [2, 1, 1, 0]."""
    if isinstance(first_row, str):
        first_row = first_row.strip().strip("()[]")
    row = row_of(first_row, 0, Alphabet())
    (digits,) = digit_rows([row.symbols])
    if row.kind is not Kind.SYMBOLS or digits[0] != "2" or digits[1:].strip("01"):
        quote = shown(str(first_row))
        raise InputError(f"a first row is w and then 0s and 1s, as in w0110, not {quote}")
    length = len(digits)
    check_length(length + 1 if bordered else length)
    out_neighbours = text_bits("0" + digits[1:])
    return digraph_code(circulant_digraph(out_neighbours, length, bordered))
