"""Tables 1-4, the exceptional codes and the totals."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from dgcodes._algebra.words import from_packed, word_text
from dgcodes._classification.census import Census
from dgcodes._classification.counting import euler_transform
from dgcodes._classification.records import (
    CONNECTED,
    DIGRAPH,
    FORMALLY_SELF_DUAL,
    INDECOMPOSABLE,
    ISODUAL,
    SELF_DUAL,
)
from dgcodes._paper.extent import PAPER_LENGTH
from dgcodes._paper.layout import NEW_NOTE, Row, Table, length_label
from dgcodes._paper.resources import TOTAL

NAMES = ("table1", "table2", "table3", "table4", "exceptional", "totals")

_WHOLLY_NEW = "This table is not in the paper."
# Like the paper, no table shows length 1. The Euler transform needs its census all the same.
_SHORTEST_SHOWN = 2

_Counts = dict[int, dict[int, int]]  # counts[n][d] classes have length n and distance d


class _Subject(NamedTuple):
    """What one of the paper's tables counts."""

    adjective: str
    flags: int  # a class is counted if it has all of these


_SUBJECTS = {
    "table1": _Subject("Half-Rate", CONNECTED),
    "table2": _Subject("Formally Self-Dual", CONNECTED | FORMALLY_SELF_DUAL),
    "table3": _Subject("Isodual", CONNECTED | ISODUAL),
    "table4": _Subject("Self-Dual", CONNECTED | SELF_DUAL),
}


def _grid(
    name: str, caption: str, counts: _Counts, labels: Sequence[str], notes: Sequence[str]
) -> Table:
    """Lay out a labelled column for each length, a row for each distance, and their totals."""
    records = [(n, d, count) for n in counts for d, count in counts[n].items()]
    distances = sorted({d for n in counts for d in counts[n]})
    rows: list[Row] = [[d, *(counts[n].get(d) for n in counts)] for d in distances]
    totals = [sum(counts[n].values()) for n in counts]
    rows.append([TOTAL, *totals])
    return Table(
        name=name,
        columns=["n", "d", "codes"],
        records=records,
        caption=caption,
        headers=[r"d \ n", *labels],
        rows=rows,
        align="c" + "r" * len(labels),
        notes=notes,
    )


def _paper_table(name: str, censuses: Sequence[Census]) -> Table:
    subject = _SUBJECTS[name]
    counts = {census.n: census.by_distance(subject.flags) for census in censuses}
    caption = f"Number of {subject.adjective} Additive Codes over GF(4)"
    labels = [length_label(n, PAPER_LENGTH) for n in counts]
    notes = [NEW_NOTE] if max(counts) > PAPER_LENGTH else []
    return _grid(name, caption, counts, labels, notes)


def _best_exceptional(census: Census) -> str:
    """Describe an exceptional code of the highest distance that this length has."""
    n = census.n
    d = max(census.exceptional)
    packed_rows = census.exceptional[d]  # of one code that has this distance
    words = [word_text(from_packed(row, n), n) for row in packed_rows]
    rows = " ".join(f"`{word}`" for word in words)
    return f"Length {n} reaches d = {d}, with the rows {rows}."


def _exceptional_table(censuses: Sequence[Census]) -> Table:
    counts = {
        census.n: census.by_distance(having=INDECOMPOSABLE, lacking=DIGRAPH) for census in censuses
    }
    caption = "Number of Indecomposable Codes with No Digraph Form"
    labels = [str(n) for n in counts]
    examples = [_best_exceptional(census) for census in censuses if census.exceptional]
    return _grid("exceptional", caption, counts, labels, [_WHOLLY_NEW, *examples])


def _totals_table(censuses: Mapping[int, Census]) -> Table:
    connected = {n: census.total(CONNECTED) for n, census in censuses.items()}
    with_digraph = dict(enumerate(euler_transform(list(connected.values())), start=1))
    rows = [
        (n, connected[n], with_digraph[n], census.total())
        for n, census in censuses.items()
        if n >= _SHORTEST_SHOWN
    ]
    return Table(
        name="totals",
        columns=["n", "indecomposable", "with_digraph", "all"],
        records=rows,
        caption="Total Numbers of Half-Rate Codes",
        headers=["n", "Indecomposable digraph codes", "With a digraph form", "All"],
        rows=rows,
        align="crrr",
        notes=[_WHOLLY_NEW],
    )


def class_table(name: str, censuses: Mapping[int, Census]) -> Table:
    """Build one of `NAMES` from the censuses of the lengths 1, 2, ... in order."""
    if name == "totals":
        return _totals_table(censuses)
    shown = [census for census in censuses.values() if census.n >= _SHORTEST_SHOWN]
    if name == "exceptional":
        return _exceptional_table(shown)
    return _paper_table(name, shown)


def digraphs_table(summaries: Sequence[Mapping[str, Any]]) -> Table:
    """Tabulate the paper's own method, from what `compare_methods` gave for each length."""
    records = []
    rows = []
    for summary in summaries:
        census = Census.from_json(summary["census"])
        if census.n < _SHORTEST_SHOWN:
            continue
        digraphs = sum(summary["digraphs"])
        totals = [census.total(subject.flags) for subject in _SUBJECTS.values()]
        records.append((census.n, digraphs, census.total(CONNECTED)))
        rows.append((census.n, digraphs, *totals))
    return Table(
        name="digraphs",
        columns=["n", "digraphs", "classes"],
        records=records,
        caption="Classification by Digraphs",
        headers=[
            "n",
            "Connected digraphs",
            "Classes",
            "Formally self-dual",
            "Isodual",
            "Self-dual",
        ],
        rows=rows,
        align="crrrrr",
        notes=[
            "The digraphs number what Polya's count requires. Their classes are those that the "
            "lengthening finds, with the same weights, groups and duality, and so give the same "
            "cells of Tables 1-4."
        ],
    )
