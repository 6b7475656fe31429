"""Values under keys: JSON's objects, and the named arrays of a .npz file."""

import json
import re
from collections.abc import Iterator, Mapping
from itertools import chain, islice
from typing import Any

from dgcodes._base.errors import InputError
from dgcodes._reading.claims import Voice, claims_in, is_only_a_name
from dgcodes._reading.container import foreign
from dgcodes._reading.container.decoding import checked_text
from dgcodes._reading.container.lines import Lines
from dgcodes._reading.container.tables import code_in_columns, has_code_column
from dgcodes._reading.events import Block, Boundary, Event, Graph, Kind, Row, Words
from dgcodes._reading.facts import Claim, CssPart, Role, Size, nearest, stating
from dgcodes._reading.limits import MAX_CHARACTERS, check_height
from dgcodes._reading.literal.paulis import sparse_row
from dgcodes._reading.literal.values import rows_of_matrix
from dgcodes._reading.records import FatalError, LineError, Record, at_line, shown

_LENGTH_KEYS = ("n", "N", "num_qubits", "n_qubits", "physical_qubits")
_DEEPEST_OBJECT = 8


def starts_json(lines: Lines) -> bool:
    """Recognize an object, or a list of objects. Any other list is a literal like Python's."""
    start = "".join(text[:80] for text in islice(lines.texts_ahead(), 3))
    return bool(re.match(r'(?:\[\s*)?\{\s*"[^"]*"\s*:', start))


def json_events(lines: Lines) -> Iterator[Event | Record]:
    """Yield the codes of one JSON value, or of one value a line."""
    while not next(lines.ahead()).text:
        next(lines)
    numbered = lines.raw()
    first_line, first = next(numbered)
    try:
        value = _parsed(first, first_line)
    except LineError:
        value = _parsed(_joined(first_line, first, numbered), first_line)
    yield from events_of_object(value, first_line)

    for line, text in numbered:
        try:
            if text.strip():
                yield from events_of_object(_parsed(text, line), line)
        except LineError as error:
            yield error
            yield Boundary.END_OF_CODE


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


def events_of_object(value: Any, line: int) -> Iterator[Any]:
    """Yield the code of an object, or those of the objects within it."""
    if isinstance(value, Mapping) and "nbformat" in value:
        raise foreign.NOTEBOOK.error(line)
    is_empty = True
    for code in _code_objects(value, _DEEPEST_OBJECT):
        is_empty = False
        try:
            yield from list(_events_of_code(code, line))
        except LineError as error:
            yield error
        yield Boundary.END_OF_CODE
    if is_empty:
        keys = ", ".join(map(shown, islice(value, 6))) if isinstance(value, Mapping) else "none"
        raise LineError(
            line,
            "no key here names a code; use stabilizers, generators, hx and hz, "
            f"or checks with X and Z (the keys are {keys})",
        )


def _holds_rows(key: str, value: Any) -> bool:
    if isinstance(value, Mapping):
        return is_only_a_name(key) and any(map(_is_part_key, value))
    if isinstance(value, str):
        return is_only_a_name(key) and bool(claims_in(key, 0, Voice.NAME)) and len(value) > 1
    if not hasattr(value, "__len__") or not is_only_a_name(key):
        return False
    return not any(isinstance(each, Mapping) for each in islice(value, 1))


def _is_part_key(key: str) -> bool:
    return is_only_a_name(key) and nearest(claims_in(key, 0, Voice.NAME), CssPart) is not None


def _code_objects(value: Any, depth: int) -> Iterator[Mapping[str, Any]]:
    """Find the outermost objects that have a code under a usual key."""
    if isinstance(value, Mapping):
        if has_code_column(value) or any(_holds_rows(*entry) for entry in value.items()):
            yield value
            return
        value = list(value.values())
    if isinstance(value, list) and depth:
        for each in value:
            yield from _code_objects(each, depth - 1)


def _events_of_code(code: Mapping[str, Any], line: int) -> Iterator[Event | Record]:
    matrices = {key: value for key, value in code.items() if _holds_rows(key, value)}
    if not matrices:
        with at_line(line):
            yield code_in_columns({key: str(value or "") for key, value in code.items()}, line)
        return
    said = _claims_of_scalars(code, line)
    yield Words(line, said)
    size = nearest(said, Size)
    n = size.n if size else None
    for key, value in matrices.items():
        named = claims_in(key, line, Voice.NAME)
        if stating(named, Role.EDGES):
            yield _graph(value, n, line)
        elif stating(named, Role.LOGICALS):
            yield Block(line, [], named)
        elif isinstance(value, Mapping):
            for part in filter(_is_part_key, value):
                claims = named + claims_in(part, line, Voice.NAME)
                yield _block(f"{key}.{part}", value[part], claims, n, line)
            if others := [part for part in value if not _is_part_key(part) and value[part]]:
                raise LineError(line, f"{shown(key)} has {shown(others[0])} beside X and Z")
        else:
            yield _block(key, value, named, n, line)


def _claims_of_scalars(code: Mapping[str, Any], line: int) -> list[Claim]:
    """Take n and k as binding, and every other short value as a remark."""
    claims = []
    for key, value in code.items():
        if isinstance(value, str | int) and value and key not in ("n", "k"):
            words = value if isinstance(value, str) else f"{key} = {value}"
            said = claims_in(words, line, Voice.PROSE)
            claims += [claim for claim in said if not isinstance(claim.fact, Role | CssPart)]
    numbers = {key: value for key, value in code.items() if type(value) is int}
    n = next((numbers[key] for key in _LENGTH_KEYS if key in numbers), None)
    k = numbers.get("k")
    if n is not None or k is not None:
        stated = [f"{name} = {value}" for name, value in (("n", n), ("k", k)) if value is not None]
        claims.append(Claim(Size(n, any_k=k), line, ", ".join(stated)))
    return claims


def _block(key: str, value: Any, claims: list[Claim], n: int | None, line: int) -> Block:
    part = nearest(claims, CssPart)
    try:
        if part and _lists_qubits(key, value):
            return Block(line, _support_rows(value, part, n, line), claims)
        return Block(line, rows_of_matrix(value, line), claims)
    except InputError as error:
        cause = error.cause if isinstance(error, LineError) else error
        raise LineError(line, f"under {shown(key)}, {cause}") from None


def _lists_qubits(key: str, value: Any) -> bool:
    """Tell lists of qubit numbers from a matrix, whose rows repeat their zeros and ones."""
    if not isinstance(value, list) or not all(isinstance(row, list) for row in value):
        return False
    for row in value:
        if not all(type(entry) is int for entry in row) or len(set(row)) < len(row):
            return False
    # Elsewhere than under checks.X, the numbers up to 3 could still be elements of GF(4).
    return "." in key or any(entry > 3 for row in value for entry in row)


def _support_rows(supports: list[list[int]], part: CssPart, n: int | None, line: int) -> list[Row]:
    check_height(line, len(supports))
    kind = Kind.SPARSE if n is None else Kind.SPARSE_FROM_0
    rows = (sparse_row(line, [(part.name, qubit) for qubit in each]) for each in supports)
    return [row._replace(kind=kind) for row in rows]


def _graph(pairs: Any, n: int | None, line: int) -> Graph:
    if not all(hasattr(pair, "__len__") and len(pair) == 2 for pair in pairs):
        raise LineError(line, "each edge should be a pair of vertices")
    return Graph(line, [str(end) for pair in pairs for end in pair], n)
