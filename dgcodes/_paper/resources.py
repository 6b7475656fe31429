"""Read the values that results are compared with. No computation uses them."""

import csv
import os
from pathlib import Path

from dgcodes._base.errors import InputError
from dgcodes._base.files import PathLike


def read_numbers(path: PathLike) -> list[dict[str, int | str]]:
    """Read a CSV file of whole numbers. Empty cells and lines that start with # are left out."""
    lines = Path(path).read_text(encoding="utf-8-sig").splitlines()
    numbered = [(at, line) for at, line in enumerate(lines, 1) if line and line[0] != "#"]
    header, *rows = list(csv.reader(line for _, line in numbered)) or [[]]
    records = []
    for (at, _), row in zip(numbered[1:], rows, strict=True):
        if len(row) != len(header) or not all(c.isdecimal() or c in ("", "Total") for c in row):
            raise InputError(f"{os.fspath(path)}, line {at}: expected {len(header)} whole numbers")
        cells = zip(header, row, strict=True)
        records.append({name: int(c) if c.isdecimal() else c for name, c in cells if c})
    return records


def read_column(path: PathLike, name: str) -> dict[int, int]:
    """Return one column of such a file by its column n."""
    return {int(row["n"]): int(row[name]) for row in read_numbers(path)}
