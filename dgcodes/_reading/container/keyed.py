"""Values under keys: JSON's objects, and the named arrays of a .npz file."""

import json
from collections.abc import Iterator, Mapping
from itertools import chain, islice
from typing import Any, NamedTuple

import numpy as np

from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._base.errors import InputError
from dgcodes._reading.claims import Voice, claims_in, is_only_a_name
from dgcodes._reading.container import foreign
from dgcodes._reading.container.decoding import checked_text
from dgcodes._reading.container.lines import Lines, cells_of
from dgcodes._reading.container.pair_lists import graph_of_object
from dgcodes._reading.container.settings import KIND_KEYS, claims_of_settings, counts_from_one
from dgcodes._reading.container.tables import code_in_columns, has_code_column
from dgcodes._reading.events import Block, Boundary, Event, Kind, Row, check_fits
from dgcodes._reading.facts import Claim, CssPart, Role, Size, Span, nearest, stating
from dgcodes._reading.limits import MAX_CHARACTERS, check_height
from dgcodes._reading.literal.paulis import sparse_row
from dgcodes._reading.literal.rows import ENOUGH_TO_JUDGE, resembles_row
from dgcodes._reading.literal.values import rows_of_matrix
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import FatalError, LineError, Reading, Record, at_line, shown

_FENCE = "```"  # which ends a block of code in Markdown
_DEEPEST_OBJECT = 8
_KEYS_SHOWN = 8
# Takes '{"n":' and '[ {"n":'; leaves '["XZ"' and "{{1, 0}".
_FIRST_KEY = regex(r'(?:\[\s*)?\{\s*"[^"]*"\s*:')
_STRING = regex(r'"(?:[^"\\]++|\\.)*+"')
_LETTER = regex(r"[XZxz]\d*")

_Entry = tuple[str, Any]  # a key and its value


class _Found(NamedTuple):
    """An object with a code, and what stands around it."""

    code: Mapping[str, Any]
    outer: list[Claim]  # what the keys and objects around it say
    passed_over: list[_Entry]  # the entries of those objects that hold no code


def starts_json(lines: Lines) -> bool:
    """Recognize an object, or a list of objects. Any other list is a literal like Python's."""
    start = "".join(text[:80] for text in islice(lines.texts_ahead(), 3))
    return bool(_FIRST_KEY.match(start))


def json_events(lines: Lines) -> Iterator[Event | Record]:
    """Yield the codes of one JSON value, or of one value a line."""
    while not next(lines.ahead()).text:
        next(lines)
    has_second_line = len(list(islice(lines.texts_ahead(), 2))) == 2
    numbered = ((number, text) for number, text in lines.raw() if text.strip() != _FENCE)
    first_line, first = next(numbered)
    has_several_values = has_second_line and _is_whole(first)
    if not _is_whole(first):
        first = _joined(first_line, first, numbered)
    for line, text in chain([(first_line, first)], numbered):
        try:
            if text.strip():
                yield from events_of_object(_parsed(text, line), line, has_several_values)
        except LineError as error:
            yield error
            yield Boundary.END_OF_CODE


def _is_whole(line: str) -> bool:
    """Decide whether a line closes its brackets, as each line of JSON Lines does."""
    outside_strings = _STRING.sub("", line)
    return sum(map(outside_strings.count, "[{")) <= sum(map(outside_strings.count, "]}"))


def _joined(line: int, first: str, rest: Iterator[tuple[int, str]]) -> str:
    """Join all lines. An indented matrix has a line for each entry, so none is kept apart."""
    text = bytearray()
    for each in chain([first], (each for _, each in rest)):
        text += each.strip().encode("utf-8", "surrogateescape") + b"\n"
        if len(text) > MAX_CHARACTERS:
            raise FatalError(line, f"this JSON is longer than {MAX_CHARACTERS:,} characters")
    return text.decode("utf-8", "surrogateescape").rstrip()


def _parsed(text: str, line: int) -> Any:
    try:
        return json.loads(checked_text(text), object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise LineError(line + error.lineno - 1, f"this JSON is damaged: {error.msg}") from None
    except InputError as error:
        raise LineError(line, str(error)) from None
    except (RecursionError, ValueError):
        raise LineError(line, "this JSON nests too deeply, or has too long a number") from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Build an object. The json module would keep only the last value of a repeated key."""
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise InputError(f"this JSON has the key {shown(key)} twice in one object")
        found[key] = value
    return found


def events_of_object(value: Any, line: int, is_among_others: bool = False) -> Iterator[Any]:
    """Yield the code of an object, or those of the objects within it."""
    if isinstance(value, Mapping) and "nbformat" in value:
        raise foreign.NOTEBOOK.error(line)
    found = list(_code_objects(value, [], line, _DEEPEST_OBJECT))
    if not found:
        raise _no_code(value, line)
    if len(found) > 1 or is_among_others:
        _refuse_pieces_of_one_code(found, line)
    for each in found:
        try:
            if not _is_code(each.code):
                raise _no_code(each.code, line)
            yield from list(_events_of_code(each, line))  # all of them, or only the error
        except LineError as error:
            yield error
        yield Boundary.END_OF_CODE


def _refuse_pieces_of_one_code(found: list[_Found], line: int) -> None:
    if all(_is_one_operator(each.code) for each in found):
        cause = "each object here holds one operator, and so no whole code"
        raise LineError(line, f"{cause}; list the Pauli strings themselves under stabilizers")
    if any(map(_is_one_half, found)):
        cause = "an object here holds only the X or the Z half of a code"
        raise LineError(line, f"{cause}; put both halves in one object, under hx and hz")


def _is_one_operator(code: Mapping[str, Any]) -> bool:
    """Recognize an object such as {"stabilizer": "XZZX", "sign": 1}."""
    rows = [value for key, value in code.items() if _holds_rows(key, value)]
    return len(rows) == 1 and _is_one_word(rows[0])


def _is_one_half(found: _Found) -> bool:
    """Recognize an object such as {"type": "X", "stabilizers": ["XXXX"]}, or one under a key X."""
    if nearest(found.outer, CssPart):
        return True
    kinds = [found.code.get(key) for key in KIND_KEYS]
    return any(isinstance(kind, str) and _is_part_key(kind) for kind in kinds)


def _no_code(value: Any, line: int) -> LineError:
    cause = (
        "no key here names a code; put a matrix or a list of Pauli strings under stabilizers, "
        "generators, or hx and hz"
    )
    entries = value.items() if isinstance(value, Mapping) else ()
    with_lists = [key for key, each in entries if isinstance(each, list | np.ndarray)]
    if with_lists:
        cause += f" (there are lists under {', '.join(map(shown, with_lists[:_KEYS_SHOWN]))})"
    return LineError(line, cause)


def _is_part_key(key: str) -> bool:
    return is_only_a_name(key) and nearest(claims_in(key, 0, Voice.NAME), CssPart) is not None


def _holds_rows(key: str, value: Any) -> bool:
    """Decide whether a key names rows, and its value has a form in which rows are read."""
    is_letter = _LETTER.fullmatch(key)  # which names rows only under another such key
    if _is_one_word(value) and not _names_one_row(key):  # as in "type": "XZZX"
        return False
    return not is_letter and is_only_a_name(key) and _may_be_rows(value)


def _is_one_word(value: Any) -> bool:
    return isinstance(value, str) and len(cells_of(value[:ENOUGH_TO_JUDGE])) == 1


def _names_one_row(key: str) -> bool:
    """Recognize keys such as stabilizer, Sx, S1 and G."""
    has_role = nearest(claims_in(key, 0, Voice.NAME), Role) is not None
    return has_role or key[-1:].isdigit() or len(key) == 1


def _may_be_rows(value: Any) -> bool:
    if isinstance(value, str):
        return resembles_row(value)
    if isinstance(value, Mapping):
        has_parts = any(_is_part_key(part) or _are_operators(value[part]) for part in value)
        return has_parts or _are_labelled_rows(value)
    if not hasattr(value, "__len__"):
        return False
    is_list_of_objects = any(isinstance(each, Mapping) for each in value[:1])
    return not is_list_of_objects or _are_operators(value)


def _are_labelled_rows(value: Mapping[str, Any]) -> bool:
    """Recognize an object such as {"S1": "XZZX", "S2": "ZXXZ"}."""
    return bool(value) and all(
        label[-1:].isdigit() and isinstance(row, str) and resembles_row(row)
        for label, row in value.items()
    )


def _are_operators(value: Any) -> bool:
    """Recognize a list of objects such as {"X": [0, 3], "Z": [1, 2]}."""
    if not isinstance(value, list) or not value:
        return False
    return all(isinstance(each, Mapping) and each.keys() <= {"X", "Y", "Z"} for each in value)


def _is_code(value: Any) -> bool:
    if not isinstance(value, Mapping):
        return False
    return has_code_column(value) or any(_holds_rows(*entry) for entry in value.items())


def _code_objects(value: Any, outer: list[Claim], line: int, depth: int) -> Iterator[_Found]:
    """Find the outermost objects with a code. In a list of such, every object must have one."""
    if _is_code(value):
        yield _Found(value, outer, [])
    elif isinstance(value, list) and any(map(_is_code, value)):
        yield from (_Found(each, outer, []) for each in value if isinstance(each, Mapping))
    elif isinstance(value, list) and depth:
        for each in value:
            if isinstance(each, Mapping | list):
                yield from _code_objects(each, outer, line, depth - 1)
    elif isinstance(value, Mapping) and depth:
        yield from _code_objects_under_keys(value, outer, line, depth - 1)


def _code_objects_under_keys(
    entries: Mapping[str, Any], outer: list[Claim], line: int, depth: int
) -> list[_Found]:
    # An n out here may count the codes.
    said = [each for each in claims_of_settings(entries, line) if not isinstance(each.fact, Size)]
    found: list[_Found] = []
    passed_over = []
    for key, value in entries.items():
        if not isinstance(value, Mapping | list):
            continue
        of_key = claims_in(key, line, Voice.NAME)
        under_key = list(_code_objects(value, outer + said + of_key, line, depth))
        found += under_key
        if not under_key:
            passed_over.append((key, value))
    if found:  # only the first code answers for them, so that each is mentioned once
        found[0].passed_over.extend(passed_over)
    return found


def _events_of_code(found: _Found, line: int) -> Iterator[Event | Record]:
    """Yield a matrix for each key that holds rows. The meaning step joins those of one code.

    A matrix that is left out has no rows, and is yielded only so that a message names it.
    """
    code = found.code
    said = found.outer + claims_of_settings(code, line)
    matrices = {key: value for key, value in code.items() if _holds_rows(key, value)}
    if not matrices:
        yield _record_of_columns(code, said, line)
        return
    size = nearest(said, Size)
    n = size.n if size else None
    if n and n > MAX_CODE_LENGTH:
        raise LineError(line, f"this says n = {n}, but the length limit is {MAX_CODE_LENGTH}")
    n_from_0 = None if counts_from_one(code) else n  # a stated n makes qubit numbers start at 0
    blocks: list[Block] = []
    numbered_rows: list[Row] = []  # under keys such as S1 and S2, which become their labels
    for key, value in matrices.items():
        of_key = claims_in(key, line, Voice.NAME)
        claims = said + of_key
        if stating(of_key, Role.EDGES):
            yield graph_of_object(code, key, n, line)._replace(counts=tuple(said))
        elif stating(of_key, Role.LOGICALS):
            blocks.append(Block(line, [], claims))
        elif isinstance(value, Mapping):
            blocks += _inner_blocks(key, value, claims, n_from_0, line)
        else:
            block = _block(key, value, claims, n_from_0, line)
            if len(block.rows) == 1 and key[-1].isdigit():
                numbered_rows.append(block.rows[0]._replace(label=key))
            else:
                blocks.append(block)
    if numbered_rows:
        for row in numbered_rows:
            check_fits(row, numbered_rows[0])
        blocks.append(Block(line, numbered_rows, said))
    yield from blocks
    others = [(key, value) for key, value in code.items() if key not in matrices]
    widths = {block.width for block in blocks if block.rows}
    yield from _ignored_matrices(others + found.passed_over, widths, line)


def _record_of_columns(code: Mapping[str, Any], said: list[Claim], line: int) -> Record:
    """Read an object that has the keys of a table's row, such as digraph6."""
    cells = {key: str(value) for key, value in code.items() if value is not None}
    with at_line(line):
        record = code_in_columns(cells, line)
    if stating(said, Span.LINEAR):
        return Record(line, Reading(record.reading.space.linear_span()))
    return record


def _ignored_matrices(others: list[_Entry], widths: set[int], line: int) -> Iterator[Block]:
    """Mention each other key that holds rows of the code's length, or refuse it by its name."""
    for key, value in others:
        if widths.isdisjoint(_widths_in(value, _DEEPEST_OBJECT)):
            continue
        if nearest(claims_in(key, line, Voice.NAME), Role) not in (None, Role.LOGICALS, Role.OTHER):
            raise LineError(line, f"{shown(key)} may be part of the code; join it or remove it")
        yield Block(line, [], [Claim(Role.OTHER, line, key)])


def _inner_blocks(
    key: str, parts: Mapping[str, Any], claims: list[Claim], n: int | None, line: int
) -> Iterator[Block]:
    """Read an object under a name for rows, such as the one with X and Z under checks."""
    if _are_labelled_rows(parts):
        block = _block(key, list(parts.values()), claims, n, line)
        labelled = [row._replace(label=label) for row, label in zip(block.rows, parts, strict=True)]
        yield Block(line, labelled, block.claims)
        return
    for part, value in parts.items():
        if _is_part_key(part) or _are_operators(value):
            own = claims + claims_in(part, line, Voice.NAME)
            yield _block(f"{key}.{part}", value, own, n, line, prefers_qubits=True)
        elif value:
            raise LineError(line, f"{shown(key)} has {shown(part)} beside X and Z")


def _widths_in(value: Any, depth: int) -> Iterator[int]:
    """Yield the lengths of what look like rows within a value. A list is judged by its first."""
    if isinstance(value, np.ndarray):
        value = value[:1].tolist()
    if isinstance(value, Mapping):
        members = list(value.values())
    else:
        members = value[:1] if isinstance(value, list) else []
    for member in members:
        is_text_row = isinstance(member, str) and resembles_row(member)
        is_listed_row = isinstance(member, list) and isinstance(value, list)
        if is_text_row or is_listed_row:
            yield len(member)
        elif depth:
            yield from _widths_in(member, depth - 1)


def _block(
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
