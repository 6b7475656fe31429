"""Every computed cell beside the paper's."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from dgcodes._base.errors import MismatchError
from dgcodes._base.files import PathLike
from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH, PAPER_LENGTH
from dgcodes._paper.layout import cell_text, markdown
from dgcodes._paper.resources import read_numbers

# A cell's value by its length and its row or column.
_Cells = dict[tuple[int, str], int]
_TABLE5_COLUMNS = {"d": "max d", "codes": "codes", "self_dual": "self-dual"}


class Compared(NamedTuple):
    table: int
    n: int
    cell: str
    paper: int | None
    computed: int | None


def _table5(path: PathLike) -> _Cells:
    return {
        (int(row["n"]), name): int(row[column])
        for row in read_numbers(path)
        for column, name in _TABLE5_COLUMNS.items()
        if column in row
    }


def _printed_grid(path: PathLike) -> _Cells:
    return {
        (int(n), "total" if row["d"] == "Total" else f"d = {row['d']}"): int(count)
        for row in read_numbers(path)
        for n, count in row.items()
        if n != "d"
    }


def _computed_grid(path: PathLike) -> _Cells:
    cells: Counter[tuple[int, str]] = Counter()
    for row in read_numbers(path):
        for name in (f"d = {row['d']}", "total"):
            cells[int(row["n"]), name] += int(row["codes"])
    return cells


def compare(
    computed: Sequence[PathLike], printed: Sequence[PathLike], longest: int, longest_circulant: int
) -> list[Compared]:
    """Pair the cells of the five tables, as far as both the run and the paper go."""
    pairs = []
    for number, (ours, theirs) in enumerate(zip(computed, printed, strict=True), 1):
        if number == 5:
            top = min(longest_circulant, PAPER_CIRCULANT_LENGTH)
            found, paper = _table5(ours), _table5(theirs)
        else:
            top = min(longest, PAPER_LENGTH)
            found, paper = _computed_grid(ours), _printed_grid(theirs)
        keys = sorted((key for key in paper | found if key[0] <= top), key=lambda key: key[0])
        pairs += [Compared(number, *key, paper.get(key), found.get(key)) for key in keys]
    return pairs


def comparison_report(pairs: Sequence[Compared]) -> str:
    """Return the report, or raise an error that names each cell that differs."""
    if wrong := [pair for pair in pairs if pair.paper != pair.computed]:
        lines = [
            f"Table {table}, n = {n}, {cell}: the paper has {paper}, but {computed} was computed"
            for table, n, cell, paper, computed in wrong
        ]
        raise MismatchError("\n".join([f"{len(wrong)} of {len(pairs)} cells differ", *lines]))
    longest, circulant = (max(p.n for p in pairs if p.table == number) for number in (1, 5))
    counts = Counter(pair.table for pair in pairs)
    blocks = [
        "# Comparison with the paper",
        "".join(f"Table {t}: all {count} cells match.\n" for t, count in counts.items())
        + f"All {len(pairs)} cells match the paper "
        f"(Tables 1-4 to n = {longest}, Table 5 to n = {circulant}).",
    ]
    for number in range(1, 6):
        rows = [
            (p.n, p.cell, cell_text(p.paper), p.computed, "match")
            for p in pairs
            if p.table == number
        ]
        headers = ["n", "Cell", "Paper", "Computed", "Verdict"]
        blocks += [f"## Table {number}", markdown(headers, rows, "rlrrl")]
    return "\n\n".join(blocks) + "\n"
