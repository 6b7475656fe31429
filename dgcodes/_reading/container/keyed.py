"""Find the codes among values under keys: JSON's objects, and the arrays of a .npz file."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._reading.claims import Voice, claims_in, is_only_a_name
from dgcodes._reading.container import foreign
from dgcodes._reading.container.keyed_graphs import graph_under
from dgcodes._reading.container.keyed_rows import (
    block_under,
    holds_rows,
    inner_blocks,
    is_one_word,
    is_part_key,
)
from dgcodes._reading.container.settings import KIND_KEYS, claims_of_settings, counts_from_one
from dgcodes._reading.container.tables import code_in_columns, has_code_column
from dgcodes._reading.events import Block, Boundary, Event, Row, check_fits
from dgcodes._reading.facts import Claim, CssPart, Role, Size, Span, nearest, stating
from dgcodes._reading.literal.rows import resembles_row
from dgcodes._reading.records import LineError, Reading, Record, at_line, shown

_DEEPEST_OBJECT = 8
_KEYS_SHOWN = 8
_MARKS_IN_A_SERIES = "0123456789_XZxz"  # which tell S1 from S2, and x_checks from z_checks

_Entry = tuple[str, Any]  # a key and its value


class _Found(NamedTuple):
    """An object with a code, and what stands around it."""

    code: Mapping[str, Any]
    outer: list[Claim]  # what the keys and objects around it say
    passed_over: list[_Entry]  # the entries of those objects that hold no code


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
    rows = [value for key, value in code.items() if holds_rows(key, value)]
    return len(rows) == 1 and is_one_word(rows[0])


def _is_one_half(found: _Found) -> bool:
    """Recognize an object such as {"type": "X", "stabilizers": ["XXXX"]}, or one under a key X."""
    if nearest(found.outer, CssPart):
        return True
    kinds = [found.code.get(key) for key in KIND_KEYS]
    return any(isinstance(kind, str) and is_part_key(kind) for kind in kinds)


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


def _is_code(value: Any) -> bool:
    if not isinstance(value, Mapping):
        return False
    return has_code_column(value) or any(holds_rows(*entry) for entry in value.items())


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
    matrices = {key: value for key, value in code.items() if holds_rows(key, value)}
    if not matrices:
        yield _record_of_columns(code, said, line)
        return
    n = _stated_length(said, line)
    n_from_0 = None if counts_from_one(code) else n  # a stated n makes qubit numbers start at 0
    blocks: list[Block] = []
    numbered_rows: list[Row] = []  # under keys such as S1 and S2, which become their labels
    for key, value in matrices.items():
        of_key = claims_in(key, line, Voice.NAME)
        claims = said + of_key
        if stating(of_key, Role.EDGES):
            yield graph_under(key, code, said, n, line)
        elif stating(of_key, Role.LOGICALS):
            blocks.append(Block(line, [], claims))
        elif isinstance(value, Mapping):
            blocks += inner_blocks(key, value, claims, n_from_0, line)
        else:
            block = block_under(key, value, claims, n_from_0, line)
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
    _refuse_damaged_rows(others, list(matrices), line)
    widths = {block.width for block in blocks if block.rows}
    yield from _ignored_matrices(others + found.passed_over, widths, line)


def _stated_length(said: list[Claim], line: int) -> int | None:
    size = nearest(said, Size)
    n = size.n if size else None
    if n and n > MAX_CODE_LENGTH:
        raise LineError(line, f"this says n = {n}, but the length limit is {MAX_CODE_LENGTH}")
    return n


def _record_of_columns(code: Mapping[str, Any], said: list[Claim], line: int) -> Record:
    """Read an object that has the keys of a table's row, such as digraph6."""
    cells = {key: str(value) for key, value in code.items() if value is not None}
    with at_line(line):
        record = code_in_columns(cells, line)
    if stating(said, Span.LINEAR):
        return Record(line, Reading(record.reading.space.linear_span()))
    return record


def _refuse_damaged_rows(others: list[_Entry], keys_of_rows: list[str], line: int) -> None:
    """Refuse an S2 beside S1, or an Sz beside Sx, that holds no row."""
    series_of_rows = {key.strip(_MARKS_IN_A_SERIES) for key in keys_of_rows}
    for key, value in others:
        series = key.strip(_MARKS_IN_A_SERIES)
        is_one_of_several = series != key and series in series_of_rows and is_only_a_name(key)
        if is_one_of_several and isinstance(value, str | None):
            raise LineError(line, f"{shown(key)} is named as a part of the code, but holds no row")


def _ignored_matrices(others: list[_Entry], widths: set[int], line: int) -> Iterator[Block]:
    """Mention each other key that holds rows of the code's length, or refuse it by its name."""
    for key, value in others:
        if widths.isdisjoint(_widths_in(value, _DEEPEST_OBJECT)):
            continue
        if nearest(claims_in(key, line, Voice.NAME), Role) not in (None, Role.LOGICALS, Role.OTHER):
            raise LineError(line, f"{shown(key)} may be part of the code; join it or remove it")
        yield Block(line, [], [Claim(Role.OTHER, line, key)])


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
