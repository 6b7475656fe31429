"""Matrices and graphs from other libraries, as words and digraphs."""

from collections.abc import Iterable, Mapping, Set
from numbers import Integral
from typing import Any

import numpy as np

from dgcodes._algebra.binary import text_bits
from dgcodes._algebra.digraphs import Digraph
from dgcodes._algebra.notation import digit_rows, pauli_digits, shown, symbols
from dgcodes._algebra.space import check_length
from dgcodes._base.errors import InputError


def as_text(value: Any, what: str) -> str:
    """Take a string or bytes, without the space around it."""
    if not isinstance(value, str | bytes | bytearray):
        raise InputError(f"{what} is text, not {type(value).__name__}")
    return (value if isinstance(value, str) else value.decode(errors="replace")).strip()


def as_integer(value: Any, what: str) -> int:
    if not isinstance(value, Integral):
        raise InputError(f"{what} is a whole number, not {type(value).__name__}")
    return int(value)


def _check_field(value: Any) -> None:
    """Refuse a galois array over another field. Its class knows the field's order."""
    size = getattr(type(value), "order", None) if isinstance(value, np.ndarray) else None
    if size not in (None, 2, 4):
        raise InputError(f"these entries are in GF({size}), and only GF(4) is supported")


def row_symbols(row: Any) -> str:
    if isinstance(row, str | bytes):
        return symbols(as_text(row, "a row"))
    _check_field(row)
    if (
        not isinstance(row, Iterable)
        or isinstance(row, Mapping | Set)
        or getattr(row, "ndim", 1) != 1
    ):
        raise InputError("a matrix is a sequence of rows, and each row a string or a sequence")
    for entry in (row := list(row)):
        _check_field(entry)
    entries = [str(int(e)) if isinstance(e, bool | np.bool_) else str(e) for e in row]
    if len(found := symbols(", ".join(entries))) != len(entries):
        raise InputError("each entry must be one element of GF(4)")
    return found


def matrix_digits(matrix: Any, width: int | None = None) -> tuple[list[str], int]:
    """Return the rows of a matrix as digits, and its width. Text has one row a line."""
    _check_field(matrix)
    if hasattr(matrix, "toarray"):
        matrix = matrix.toarray()
    if hasattr(matrix, "__array__"):
        matrix = np.asarray(matrix)
        width = matrix.shape[1] if matrix.ndim == 2 and width is None else width
        matrix = matrix.tolist()
    if isinstance(matrix, str | bytes):
        matrix = [line for line in matrix.splitlines() if line.strip()]
    if not isinstance(matrix, Iterable) or isinstance(matrix, Mapping):
        raise InputError("a matrix is a sequence of rows")
    rows = []
    for number, row in enumerate(matrix, 1):
        try:
            rows.append(row_symbols(row))
        except InputError as error:
            raise InputError(f"row {number}: {error}") from None
        width = len(rows[0]) if width is None else width
        if len(rows[-1]) != width:
            raise InputError(f"row {number} has {len(rows[-1])} symbols, but {width} are expected")
    if width is None:
        raise InputError("a matrix with no rows has no length; give one row of zeros")
    return digit_rows(rows), width


def binary_rows(matrix: Any) -> tuple[list[str], int]:
    """Return the rows of a 0/1 matrix as text, and its width."""
    rows, width = matrix_digits(matrix)
    check_length(min(width, 1))
    for number, row in enumerate(rows, 1):
        if row.strip("01"):
            raise InputError(f"row {number} has an entry other than 0 and 1")
    return rows, width


def pauli_rows(operators: Any) -> list[str]:
    """Return the digits of Pauli strings, given as text or as Stim's or Qiskit's objects."""
    if isinstance(operators, str | bytes):
        operators = as_text(operators, "").split()
    if not np.iterable(operators):
        raise InputError("give Pauli strings as text or in a sequence")
    rows = []
    for each in operators:
        text = as_text(each if isinstance(each, bytes) else str(each), "")
        is_qiskit = hasattr(each, "to_label")  # whose labels put qubit 0 on the right
        if (digits := pauli_digits(each.to_label() if is_qiskit else text)) is None:
            raise InputError(f"{shown(text)} is not a Pauli string")
        rows.append(digits[::-1] if is_qiskit else digits)
    return rows


def to_digraph(graph: Any) -> Digraph:
    """Read an igraph graph, a networkx graph in the order of its nodes, or an adjacency matrix."""
    if hasattr(graph, "get_edgelist"):
        n, arcs = graph.vcount(), graph.get_edgelist()
    elif hasattr(graph, "nodes") and hasattr(graph, "edges"):
        index = {node: i for i, node in enumerate(graph.nodes)}
        n, arcs = len(index), [(index[tail], index[head]) for tail, head in graph.edges()]
    else:
        rows, n = binary_rows(graph)
        check_length(n)
        if len(rows) != n:
            raise InputError(f"an adjacency matrix is square, and this is {len(rows)} by {n}")
        return tuple(map(text_bits, rows))
    if not graph.is_directed():
        arcs = [*arcs, *((head, tail) for tail, head in arcs if head != tail)]
    return from_arcs(n, arcs)


def from_arcs(n: int, arcs: Iterable[tuple[int, int]], *, may_repeat: bool = False) -> Digraph:
    """Return the digraph with these arcs on the vertices 0 to n - 1."""
    check_length(n)
    rows = [0] * n
    for tail, head in arcs:
        if tail >= n or head >= n:
            raise InputError(f"there is no vertex {max(tail, head)}; they run from 0 to {n - 1}")
        if rows[tail] >> head & 1 and not may_repeat:
            raise InputError(f"the arc from {tail} to {head} is given twice")
        rows[tail] |= 1 << head
    return tuple(rows)
