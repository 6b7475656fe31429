"""What the constructors of `Code` take: Python's values, other libraries' objects, and text.

Text goes through the same steps as a file.
"""

import io
import warnings
from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from dgcodes._algebra.arrays import as_text, from_arcs
from dgcodes._algebra.binary import text_bits
from dgcodes._algebra.digraphs import digraph_code
from dgcodes._algebra.space import Space, check_length
from dgcodes._algebra.words import css_rows, from_binary_row, from_digits, to_digits
from dgcodes._base.errors import InputError, InputWarning
from dgcodes._reading.events import Kind, Row
from dgcodes._reading.facts import Claim, CssPart
from dgcodes._reading.literal.elements import Alphabet, digit_rows
from dgcodes._reading.literal.paulis import is_whole_operator
from dgcodes._reading.literal.values import row_of, rows_of_matrix, space_of_circulant
from dgcodes._reading.records import LineError, Options, Reading, Record, shown

__all__ = [
    "space_of_binary",
    "space_of_circulant",
    "space_of_css",
    "space_of_digraph",
    "space_of_generators",
    "space_of_paulis",
    "warn",
    "word_of",
]


class _Digits(NamedTuple):
    """A matrix with each row as a string of the digits 0 to 3."""

    rows: list[str]
    width: int


def warn(message: str) -> None:
    warnings.warn(message, InputWarning, stacklevel=2)


def _read_text(text: str | bytes, options: Options) -> Reading:
    return _record_of(text, options).reading


def _record_of(text: str | bytes, options: Options) -> Record:
    from dgcodes._reading.steps import read_items  # most calls give no text

    stream = io.BytesIO(text) if isinstance(text, bytes) else io.StringIO(text)
    items = list(islice(read_items(stream, "", options._replace(blank_lines="join"), warn), 2))
    for item in items:
        if isinstance(item, LineError):
            raise item
    if len(items) > 1 or not isinstance(items[0], Record):
        raise InputError("this text holds more than one code; use parse_codes")
    return items[0]


def _digits(matrix: Any) -> _Digits:
    rows = rows_of_matrix(matrix)
    if not rows:
        raise InputError("a matrix with no rows has no length; give one row of zeros")
    _refuse_paulis(rows[0])
    return _Digits(digit_rows([row.symbols for row in rows]), len(rows[0].symbols))


def _refuse_paulis(row: Row) -> None:
    if row.kind is not Kind.SYMBOLS:
        raise InputError("a Pauli letter is not an element of GF(4); use Code.from_paulis")


def _bits(matrix: Any) -> _Digits:
    return _bits_and_claims(matrix)[0]


def _bits_and_claims(matrix: Any) -> tuple[_Digits, Sequence[Claim]]:
    claims: Sequence[Claim] = ()
    if isinstance(matrix, str | bytes):
        record = _record_of(matrix, Options(format="gf4", css_part=True))
        space, words = record.reading
        claims = record.claims
        digits = _Digits([to_digits(word, space.n) for word in words], space.n)
    else:
        digits = _digits(matrix)
    for number, row in enumerate(digits.rows, 1):
        if row.strip("01"):
            raise InputError(f"row {number} has an entry other than 0 and 1")
    return digits, claims


def _span(n: int, words: list[int]) -> Space:
    check_length(n)
    return Space.span(n, words)


def space_of_generators(generators: Any) -> Space:
    if isinstance(generators, str | bytes):
        return _read_text(generators, Options(format="gf4")).space
    rows, n = _digits(generators)
    return _span(n, list(map(from_digits, rows)))


def space_of_binary(matrix: Any) -> Space:
    if isinstance(matrix, str | bytes):
        return _read_text(matrix, Options(format="binary")).space
    rows, width = _bits(matrix)
    if width % 2:
        raise InputError(f"(A | B) has an even number of columns, and this has {width}")
    return _span(width // 2, list(map(from_binary_row, rows)))


def space_of_css(hx: Any, hz: Any) -> Space:
    x_part, x_claims = _bits_and_claims(hx)
    z_part, z_claims = _bits_and_claims(hz)
    if (x_claims or z_claims) and x_part != z_part:  # one matrix may serve as both
        from dgcodes._reading.meaning.css_order import note_other_half

        note_other_half(CssPart.X, "", x_claims, warn)
        note_other_half(CssPart.Z, "", z_claims, warn)
    x_words = map(from_digits, x_part.rows)
    z_words = map(from_digits, z_part.rows)
    return _span(x_part.width, css_rows(x_words, z_words, x_part.width, z_part.width))


def space_of_digraph(graph: Any) -> Space:
    """Read an igraph graph, a networkx graph in the order of its nodes, or an adjacency matrix."""
    if hasattr(graph, "get_edgelist"):
        n = graph.vcount()
        arcs = graph.get_edgelist()
    elif hasattr(graph, "nodes") and hasattr(graph, "edges"):
        number_of = {node: number for number, node in enumerate(graph.nodes)}
        n = len(number_of)
        arcs = [(number_of[tail], number_of[head]) for tail, head in graph.edges()]
    else:
        rows, n = _bits(graph)
        check_length(n)
        if len(rows) != n:
            raise InputError(f"an adjacency matrix is square, and this is {len(rows)} by {n}")
        return digraph_code([text_bits(row) for row in rows])
    if not graph.is_directed():
        arcs = [*arcs, *((head, tail) for tail, head in arcs if head != tail)]
    return digraph_code(from_arcs(n, arcs))


def space_of_paulis(operators: Any) -> Space:
    """Read text, one of Stim's or Qiskit's operators, or a sequence of either."""
    if isinstance(operators, str | bytes):
        return _read_text(_one_a_line(as_text(operators, "")), Options(format="pauli")).space
    if _is_qiskit_pauli(operators) or _is_stim_pauli(operators):
        operators = [operators]
    if not np.iterable(operators):
        raise InputError("give Pauli strings as text or in a sequence")
    operators = list(operators)
    # Stim's strings end at their last letter, and it pads the shorter one when two meet.
    n = max((len(each) for each in operators if _is_stim_pauli(each)), default=0)
    texts = [_pauli_text(each, n) for each in operators]
    for text in texts:
        if not _is_pauli_string(text):
            raise InputError(f"{shown(text)} is not a Pauli string")
    rows = rows_of_matrix(texts)
    if not rows:
        raise InputError("a matrix with no rows has no length; give one row of identities")
    if rows[0].is_sparse:
        return _read_text("\n".join(texts), Options(format="pauli")).space
    return _span(len(rows[0].symbols), [from_digits(row.symbols) for row in rows])


def _one_a_line(text: str) -> str:
    """Here spaces part whole strings, as in "XZZX IXZZ". In a file they might group letters."""
    words = text.split()
    is_one_line = "\n" not in text and "," not in text
    return "\n".join(words) if is_one_line and all(map(is_whole_operator, words)) else text


def _is_qiskit_pauli(value: Any) -> bool:
    return hasattr(value, "to_label")


def _is_stim_pauli(value: Any) -> bool:
    return type(value).__name__ == "PauliString" and hasattr(value, "to_numpy")


def _pauli_text(operator: Any, stim_length: int) -> str:
    if _is_qiskit_pauli(operator):  # whose labels put qubit 0 on the right
        return operator.to_label().lstrip("+-i")[::-1]
    if _is_stim_pauli(operator):
        return str(operator).lstrip("+-i").ljust(stim_length, "_")
    return as_text(operator if isinstance(operator, bytes) else str(operator), "")


def _is_pauli_string(text: str) -> bool:
    try:
        return row_of(text, 0, Alphabet()).kind is not Kind.SYMBOLS
    except InputError:
        return False


def word_of(value: Any, n: int) -> int:
    """Read one word of a given length."""
    (digits,), width = _digits([value])
    if width != n:
        raise InputError(f"this word has {width} symbols, but {n} are expected")
    return from_digits(digits)
