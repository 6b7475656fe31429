"""Bring a matrix to plain rows of one length: no column numbers, and no sparse strings."""

from dgcodes._algebra.space import check_length
from dgcodes._base.errors import InputError
from dgcodes._reading.events import UNNAMED, Block, Kind, Row, check_fits
from dgcodes._reading.facts import Size, nearest, remarks
from dgcodes._reading.records import Notes, shown

_COLUMN_NUMBERS = ("012", "123", "0123")  # longer ones are no rows, so they are titles


def written_out(block: Block, notes: Notes) -> Block:
    rows = block.rows
    for row in rows:
        check_fits(row, rows[0])
    is_text = len({row.line for row in rows[:2]}) > 1  # an array or an mtx file has no header
    if rows and rows[0].is_sparse:
        rows = _full_paulis(block, notes)
    elif len(rows) > 1 and not block.is_pauli and rows[0].symbols in _COLUMN_NUMBERS and is_text:
        rows = _without_column_numbers(rows, notes)
    return Block(block.line, rows, block.claims)


def _without_column_numbers(rows: list[Row], notes: Notes) -> list[Row]:
    """Drop a first row 1,2,3 if the others write w, and mention it if they do not."""
    first, *others = rows
    has_letters = any(not row.symbols.isdigit() for row in others)
    if has_letters and not any("2" in row.symbols or "3" in row.symbols for row in others):
        notes.add("skipped", first.line, "skipped this line as column numbers")
        return others
    notes.add(
        "numbers", first.line, "read this as a row; if it only numbers the columns, delete it"
    )
    return rows


def _full_paulis(block: Block, notes: Notes) -> list[Row]:
    """Write sparse Pauli strings in full. Qubits count from 1 if none is numbered 0."""
    size = nearest(block.claims, Size)
    stated = size.n if size else None
    last = max(len(row.symbols) for row in block.rows) - 1
    names_0 = any(row.symbols[0] != UNNAMED for row in block.rows)
    should_start_at_0 = block.rows[0].kind is Kind.SPARSE_FROM_0
    cannot_start_at_0 = last == stated  # of five qubits from 0 on, none is number 5
    first = 0 if names_0 or (should_start_at_0 and not cannot_start_at_0) else 1
    if stated and last >= first + stated:
        raise InputError(f"this names qubit {last}, but says that there are only {stated}")
    end = first + stated if stated else last + 1
    check_length(end - first)
    if not stated or first:
        notes.add("sparse", block.line, f"read the qubits as numbered from {first} to {end - 1}")
    for remarked, claim in remarks(block.claims, Size):
        if not stated and (remarked.n or 0) > end - first:
            message = "but the rows name fewer qubits; a title such as [[n,k]] keeps the others"
            notes.add("remark", claim.line, f"this says {shown(claim.quote)}, {message}")

    def in_full(row: Row) -> Row:
        symbols = row.symbols.ljust(end, UNNAMED)[first:].replace(UNNAMED, "0")
        return row._replace(symbols=symbols, kind=Kind.PAULI)

    return list(map(in_full, block.rows))
