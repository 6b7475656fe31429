"""From a layout's rows to records: drop logical operators, pair Hx with Hz, and read."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from dgcodes._base.errors import InputError
from dgcodes._formats.blocks import Event, Grouping, mismatch
from dgcodes._formats.lines import LineError, Lines
from dgcodes._formats.meanings import Matrix, readings
from dgcodes._formats.records import Item, Options, Record
from dgcodes._formats.rows import Row
from dgcodes._formats.titles import role_of


def _without_header(lines: Lines, rows: list[Row]) -> list[Row]:
    """Drop a first row such as 1,2,3 if the others write w, and mention it if they do not."""
    if len(rows) < 2 or not rows[0].counts_columns:
        return rows
    if any(row.symbols.strip("0123") for row in rows):
        lines.note("title", rows[0].line, "skipped this line as column numbers")
        return rows[1:]
    message = "read this line as a row; if it only numbers the columns, delete it"
    lines.note("numbers", rows[0].line, message)
    return rows


def _generators(lines: Lines, rows: list[Row]) -> list[Row]:
    """Drop the rows that are labelled as logical operators. The other labels must be of a kind."""
    kept, stems = [], set()
    for row in rows:
        if role_of(row.label) == "logical":
            lines.note("logical", row.line, f"left out {row.label}, which is not a generator")
            continue
        kept.append(row)
        stems.add(re.sub(r"[^a-w]", "", row.label.lower()))
        if len(stems) > 1:
            message = "this row is not labelled like those above; is it a generator too?"
            raise lines.error(row.line, message)
    if rows and not kept:
        raise lines.error(rows[0].line, "there are only logical operators here")
    return kept


def _padded(lines: Lines, matrix: Matrix) -> list[Row]:
    """Write sparse Pauli strings in full."""
    rows = matrix.rows
    if not rows or rows[0].kind != "sparse":
        return rows
    first = int(all(row.symbols[0] == "." for row in rows))
    end = max(*(len(row.symbols) for row in rows), first + (matrix.n or 0))
    lines.note("sparse", rows[0].line, f"read the qubits as numbered from {first} to {end - 1}")
    full = (row.symbols.ljust(end, ".")[first:].replace(".", "0") for row in rows)
    return [Row(row.line, text, "pauli") for row, text in zip(rows, full, strict=True)]


def _css(first: Matrix, second: Matrix) -> Matrix:
    """Stack two halves. Pauli strings and (X | Z) rows say themselves which half they are."""
    if first.drawn and second.drawn:
        return replace(first, rows=first.rows + second.rows, role=None)
    rows = []
    for half in (first, second):
        if half.rows[0].kind == "symbols" and not half.is_binary:
            raise InputError("Hx and Hz have only zeros and ones")
        symbol = "w" if half.role == "z" and half.is_binary else "1"
        rows += [
            row._replace(symbols=row.symbols.replace("1", symbol), bars=()) for row in half.rows
        ]
    return Matrix(first.line, rows, size=4, format="gf4", n=first.n, k=first.k)


def _paired(lines: Lines, matrices: Iterable[Matrix | LineError]) -> Iterator[Matrix | LineError]:
    half: Matrix | None = None
    spoiled = False
    for each in matrices:
        if isinstance(each, LineError):
            half, spoiled = None, True
            yield each
        elif each.role == "logical":
            lines.note("logical", each.line, "left out these operators, which are not generators")
        elif half and each.role and each.role != half.role:
            try:
                with lines.at(half.line):
                    yield _css(half, each)
            except LineError as error:
                yield error
            half = None
        else:
            yield from [] if half is None else [_alone(lines, half, spoiled)]
            half, spoiled = (each, spoiled) if each.role and each.rows else (None, False)
            yield from [] if half else [each]
    yield from [] if half is None else [_alone(lines, half, spoiled)]


def _alone(lines: Lines, half: Matrix, spoiled: bool) -> Matrix | LineError:
    if lines.format and not spoiled:
        return half
    message = "this is half of a CSS code; give the other half too, or name a --format"
    return lines.error(half.line, message)


def records(lines: Lines, events: Iterable[Event], options: Options) -> Iterator[Item]:
    format = {"magma": "gf4", "gap": "gf4", "latex": "gf4", "mtx": None}.get(
        str(lines.format), lines.format
    )
    previous = None
    for matrix in _paired(lines, Grouping(lines, options.blank_lines).matrices(events)):
        if isinstance(matrix, LineError):
            yield matrix
            continue
        line = matrix.rows[0].line if matrix.rows else matrix.line
        try:
            matrix = replace(matrix, rows=_generators(lines, _without_header(lines, matrix.rows)))
            digits = all(r.kind == "symbols" and r.symbols.isdigit() for r in matrix.rows)
            if lines.doubt and digits and matrix.size != 4:
                raise lines.doubt
            for row in matrix.rows:
                if error := mismatch(lines, row, matrix.rows[0]):
                    raise error
            with lines.at(line):
                matrix.rows = _padded(lines, matrix)
                found = readings(matrix, format, previous, options.linear)
        except LineError as error:
            yield error
            continue
        previous = next(iter(found)) if len(found) == 1 else None
        if previous == "binary" and matrix.width % 2:
            lines.note("signs", line, "read the odd column as signs, which a code does not have")
        if matrix.linear and matrix.size != 2 and not options.linear:
            lines.note("linear", line, "took the GF(4)-linear span, as the file says")
        yield Record(line, found)
