"""The forms in which the value under one key holds rows."""

from collections.abc import Iterator, Mapping
from typing import Any

from dgcodes._base.errors import InputError
from dgcodes._reading.claims import Voice, claims_in, is_only_a_name
from dgcodes._reading.container.lines import cells_of
from dgcodes._reading.events import Block, Kind, Row
from dgcodes._reading.facts import Claim, CssPart, Role, nearest
from dgcodes._reading.limits import check_height
from dgcodes._reading.literal.paulis import sparse_row
from dgcodes._reading.literal.rows import ENOUGH_TO_JUDGE, resembles_row
from dgcodes._reading.literal.values import rows_of_matrix
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, shown

_LETTER = regex(r"[XZxz]\d*")


def is_part_key(key: str) -> bool:
    return is_only_a_name(key) and nearest(claims_in(key, 0, Voice.NAME), CssPart) is not None


def holds_rows(key: str, value: Any) -> bool:
    """Decide whether a key names rows, and its value has a form in which rows are read."""
    is_letter = _LETTER.fullmatch(key)  # which names rows only under another such key
    if is_letter or not is_only_a_name(key):
        return False
    # "type": "XZZX" and "paulis": ["X", "Z"] only describe the code.
    may_describe = is_one_word(value) or _are_letters(value)
    if may_describe and not _names_rows_plainly(key):
        return False
    return _may_be_rows(value)


def is_one_word(value: Any) -> bool:
    return isinstance(value, str) and len(cells_of(value[:ENOUGH_TO_JUDGE])) == 1


def _are_letters(value: Any) -> bool:
    is_list = isinstance(value, list) and bool(value)
    return is_list and all(isinstance(each, str) and len(each) == 1 for each in value)


def _names_rows_plainly(key: str) -> bool:
    """Recognize keys such as stabilizer, Sx, S1 and G."""
    has_role = nearest(claims_in(key, 0, Voice.NAME), Role) is not None
    return has_role or key[-1:].isdigit() or len(key) == 1


def _may_be_rows(value: Any) -> bool:
    if isinstance(value, str):
        return resembles_row(value)
    if isinstance(value, Mapping):
        has_parts = any(is_part_key(part) or _are_operators(value[part]) for part in value)
        return has_parts or _are_labelled_rows(value)
    if not hasattr(value, "__len__"):
        return False
    is_list_of_objects = any(isinstance(each, Mapping) for each in value[:1])
    return not is_list_of_objects or _are_operators(value)


def _are_labelled_rows(value: Mapping[str, Any]) -> bool:
    """Recognize an object such as {"S1": "XZZX", "S2": "ZXXZ"}."""
    are_numbered = all(label[-1:].isdigit() for label in value)
    texts = [row for row in value.values() if isinstance(row, str)]
    return are_numbered and any(map(resembles_row, texts))  # so that a damaged row is an error


def _are_operators(value: Any) -> bool:
    """Recognize a list of objects such as {"X": [0, 3], "Z": [1, 2]}."""
    if not isinstance(value, list) or not value:
        return False
    return all(isinstance(each, Mapping) and each.keys() <= {"X", "Y", "Z"} for each in value)


def inner_blocks(
    key: str, parts: Mapping[str, Any], claims: list[Claim], n: int | None, line: int
) -> Iterator[Block]:
    """Read an object under a name for rows, such as the one with X and Z under checks."""
    if _are_labelled_rows(parts):
        block = block_under(key, list(parts.values()), claims, n, line)
        labelled = [row._replace(label=label) for row, label in zip(block.rows, parts, strict=True)]
        yield Block(line, labelled, block.claims)
        return
    for part, value in parts.items():
        if is_part_key(part) or _are_operators(value):
            own = claims + claims_in(part, line, Voice.NAME)
            yield block_under(f"{key}.{part}", value, own, n, line, prefers_qubits=True)
        elif value:
            raise LineError(line, f"{shown(key)} has {shown(part)} beside X and Z")


def block_under(
    key: str,
    value: Any,
    claims: list[Claim],
    n: int | None,
    line: int,
    prefers_qubits: bool = False,
) -> Block:
    """Read a key's rows. With `prefers_qubits`, as under checks.X, small numbers are qubits too."""
    part = nearest(claims, CssPart)
    try:
        if _are_operators(value):
            rows = _sparse_rows(value, n, line)
        elif part and _lists_qubits(value, prefers_qubits):
            _refuse_unit_rows(value, n)
            rows = _sparse_rows([{part.name: qubits} for qubits in value], n, line)
        elif not part and _lists_qubits(value, prefers_qubits=False):
            raise InputError(
                "these are lists of qubits; put both halves in one object, as hx and hz"
            )
        else:
            rows = rows_of_matrix(value, line)
    except InputError as error:
        cause = error.cause if isinstance(error, LineError) else error
        raise LineError(line, f"under {shown(key)}, {cause}") from None
    return Block(line, rows, list(claims))


def _is_set_of_qubits(value: Any) -> bool:
    are_numbers = isinstance(value, list) and all(type(entry) is int for entry in value)
    return are_numbers and len(set(value)) == len(value)


def _lists_qubits(value: Any, prefers_qubits: bool) -> bool:
    """Tell lists of qubit numbers from a matrix, whose rows repeat their zeros and ones."""
    if not isinstance(value, list) or not all(map(_is_set_of_qubits, value)):
        return False
    # The numbers up to 3 could still be elements of GF(4).
    return prefers_qubits or any(entry > 3 for row in value for entry in row)


def _refuse_unit_rows(lists: list[list[int]], n: int | None) -> None:
    """Refuse [[1, 0], [0, 1]], since a list of qubits seldom descends."""
    is_matrix_too = n in (None, 2) and all(sorted(each) == [0, 1] for each in lists)
    if is_matrix_too and [1, 0] in lists:
        raise InputError("these may be rows or lists of qubits; write Pauli strings")


def _sparse_rows(operators: list[Mapping[str, Any]], n: int | None, line: int) -> list[Row]:
    """Read operators that list the qubits of each letter. A qubit under X and Z has Y."""
    check_height(line, len(operators))
    kind = Kind.SPARSE if n is None else Kind.SPARSE_FROM_0
    rows = []
    for operator in operators:
        if not all(map(_is_set_of_qubits, operator.values())):
            raise InputError("each letter should have a list of different qubit numbers")
        x, y, z = (set(operator.get(letter, ())) for letter in "XYZ")
        qubits_of = {"X": [*(x - z)], "Z": [*(z - x)], "Y": [*(x & z), *y]}
        factors = [(letter, qubit) for letter, qubits in qubits_of.items() for qubit in qubits]
        rows.append(sparse_row(line, factors)._replace(kind=kind))
    return rows
