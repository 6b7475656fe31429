"""Read the values that results are compared with. No computation uses them."""

import csv
import os
from pathlib import Path

from dgcodes._base.errors import InputError
from dgcodes._base.files import PathLike

# The label of the last row of the paper's Tables 1-4, and the only cell that is no number.
TOTAL = "Total"

Record = dict[str, int | str]  # the cells of a line that are not empty, by their column


def _numbered_rows(path: PathLike) -> list[tuple[int, list[str]]]:
    """Return the number and the cells of each line that is neither empty nor a comment."""
    lines = Path(path).read_text(encoding="utf-8-sig").splitlines()
    rows = []
    for number, line in enumerate(lines, 1):
        if line and not line.startswith("#"):
            rows.append((number, next(csv.reader([line]))))
    return rows


def read_numbers(path: PathLike) -> list[Record]:
    """Read a CSV file of whole numbers. Empty cells and lines that start with # are left out."""
    rows = _numbered_rows(path)
    if not rows:
        return []
    _, header = rows[0]
    records = []
    for number, cells in rows[1:]:
        is_totals = header[0] == "d" and cells[0] == TOTAL
        numbers = cells[1:] if is_totals else cells
        are_numbers = all(cell.isdecimal() or cell == "" for cell in numbers)
        if len(cells) != len(header) or not are_numbers:
            place = f"{os.fspath(path)}, line {number}"
            raise InputError(f"{place}: expected {len(header)} whole numbers")
        record: Record = {}
        for column, cell in zip(header, cells, strict=True):
            if cell:
                record[column] = TOTAL if cell == TOTAL else int(cell)
        records.append(record)
    return records


def read_column(path: PathLike, name: str) -> dict[int, int]:
    """Return one column of such a file by its column n."""
    return {int(record["n"]): int(record[name]) for record in read_numbers(path)}
