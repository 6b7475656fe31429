"""Every computed cell beside the paper's."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from dgcodes._base.errors import MismatchError
from dgcodes._base.files import PathLike
from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH, PAPER_LENGTH
from dgcodes._paper.layout import Report, document, markdown
from dgcodes._paper.resources import TOTAL, read_numbers

_CIRCULANT_TABLE = 5
# The label that the report gives to each column of table5.csv.
_CIRCULANT_LABELS = {"d": "max d", "codes": "codes", "self_dual": "self-dual"}


class _Place(NamedTuple):
    """Where a cell is in its table."""

    n: int
    label: str  # such as "d = 2", "total" or "max d"


class Compared(NamedTuple):
    """One cell. A value is None where that side has no such cell."""

    table: int
    n: int
    label: str
    paper: int | None
    computed: int | None


def _circulant_cells(path: PathLike) -> dict[_Place, int]:
    """Read Table 5, ours or the paper's: both have a line for each length."""
    cells = {}
    for record in read_numbers(path):
        for column, label in _CIRCULANT_LABELS.items():
            if column in record:
                cells[_Place(int(record["n"]), label)] = int(record[column])
    return cells


def _printed_counts(path: PathLike) -> dict[_Place, int]:
    """Read one of Tables 1-4 as it is printed: a line for each d, and a column for each n."""
    cells = {}
    for record in read_numbers(path):
        d = record.pop("d")
        label = "total" if d == TOTAL else f"d = {d}"
        for n, count in record.items():
            cells[_Place(int(n), label)] = int(count)
    return cells


def _computed_counts(path: PathLike) -> dict[_Place, int]:
    """Read one of our Tables 1-4, which has a line for each n and d, and add up its totals."""
    cells: Counter[_Place] = Counter()
    for record in read_numbers(path):
        n = int(record["n"])
        count = int(record["codes"])
        cells[_Place(n, f"d = {record['d']}")] += count
        cells[_Place(n, "total")] += count
    return cells


def _paired(
    table: int, paper: dict[_Place, int], computed: dict[_Place, int], longest: int
) -> list[Compared]:
    """Pair every cell that either side has, so that a missing or an extra one shows."""
    places = [place for place in paper | computed if place.n <= longest]
    places.sort(key=lambda place: place.n)
    return [
        Compared(table, place.n, place.label, paper.get(place), computed.get(place))
        for place in places
    ]


def compare(
    computed: Sequence[PathLike], printed: Sequence[PathLike], longest: int, longest_circulant: int
) -> list[Compared]:
    """Pair the cells of the five tables, as far as both the run and the paper go."""
    pairs = []
    for table, (our_file, paper_file) in enumerate(zip(computed, printed, strict=True), 1):
        if table == _CIRCULANT_TABLE:
            paper = _circulant_cells(paper_file)
            ours = _circulant_cells(our_file)
            reach = min(longest_circulant, PAPER_CIRCULANT_LENGTH)
        else:
            paper = _printed_counts(paper_file)
            ours = _computed_counts(our_file)
            reach = min(longest, PAPER_LENGTH)
        pairs += _paired(table, paper, ours, reach)
    return pairs


def _require_matches(pairs: Sequence[Compared]) -> None:
    differences = [
        f"Table {pair.table}, n = {pair.n}, {pair.label}: "
        f"the paper has {pair.paper}, but {pair.computed} was computed"
        for pair in pairs
        if pair.paper != pair.computed
    ]
    if differences:
        heading = f"{len(differences)} of {len(pairs)} cells differ"
        raise MismatchError("\n".join([heading, *differences]))


def _summary(pairs: Sequence[Compared]) -> str:
    sizes = Counter(pair.table for pair in pairs)
    lines = [f"Table {table}: all {size} cells match." for table, size in sizes.items()]
    longest = max(pair.n for pair in pairs if pair.table != _CIRCULANT_TABLE)
    longest_circulant = max(pair.n for pair in pairs if pair.table == _CIRCULANT_TABLE)
    lines.append(
        f"All {len(pairs)} cells match the paper "
        f"(Tables 1-4 to n = {longest}, Table 5 to n = {longest_circulant})."
    )
    return "\n".join(lines)


def report_comparison(pairs: Sequence[Compared]) -> Report:
    """Return the report, or raise an error that names each cell that differs."""
    _require_matches(pairs)
    summary = _summary(pairs)
    blocks = ["# Comparison with the paper", summary]
    for table in sorted({pair.table for pair in pairs}):
        rows = [
            (pair.n, pair.label, pair.paper, pair.computed, "match")
            for pair in pairs
            if pair.table == table
        ]
        blocks.append(f"## Table {table}")
        blocks.append(markdown(["n", "Cell", "Paper", "Computed", "Verdict"], rows, "rlrrl"))
    return Report(document(blocks), summary)
