"""Tables 1-4, the exceptional codes and the totals."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from dgcodes._algebra.space import from_packed, word_text
from dgcodes._classification import records
from dgcodes._classification.census import Census
from dgcodes._classification.counting import euler_transform
from dgcodes._paper.extent import PAPER_LENGTH
from dgcodes._paper.layout import NEW, Cell, Table

NAMES = ("table1", "table2", "table3", "table4", "exceptional", "totals")

_WHOLLY_NEW = "This table is not in the paper."
_COUNTED = {
    "table1": ("Half-Rate", 0),
    "table2": ("Formally Self-Dual", records.FORMALLY_SELF_DUAL),
    "table3": ("Isodual", records.ISODUAL),
    "table4": ("Self-Dual", records.SELF_DUAL),
}


def _grid(name: str, caption: str, counts: dict[int, dict[int, int]]) -> Table:
    """Lay out counts by length, then distance, with a row of totals."""
    cells = [(n, d, count) for n, column in counts.items() for d, count in column.items()]
    rows: list[list[Cell]] = [
        [d, *(column.get(d) for column in counts.values())] for d in sorted({c[1] for c in cells})
    ]
    rows.append(["Total", *(sum(column.values()) for column in counts.values())])
    frame = pd.DataFrame(cells, columns=["n", "d", "codes"])
    return Table(
        name, caption, frame, [r"d \ n", *map(str, counts)], rows, "c" + "r" * len(counts), []
    )


def _exceptional(censuses: list[Census]) -> Table:
    counts = {c.n: c.by_distance(records.INDECOMPOSABLE, records.DIGRAPH) for c in censuses}
    table = _grid("exceptional", "Number of Indecomposable Codes with No Digraph Form", counts)
    table.notes.append(_WHOLLY_NEW)
    for census in (census for census in censuses if census.exceptional):
        d, rows = max(census.exceptional.items())
        words = (word_text(from_packed(row, census.n), census.n) for row in rows)
        generators = " ".join(f"`{word}`" for word in words)
        table.notes.append(f"Length {census.n} reaches d = {d}, with the rows {generators}.")
    return table


def _totals(censuses: Mapping[int, Census]) -> Table:
    connected = [census.total(records.CONNECTED) for census in censuses.values()]
    columns = zip(censuses.values(), connected, euler_transform(connected), strict=True)
    rows: list[list[Cell]] = [[c.n, i, t, c.total()] for c, i, t in columns if c.n > 1]
    frame = pd.DataFrame(rows, columns=["n", "indecomposable", "with_digraph", "all"])
    headers = ["n", "Indecomposable digraph codes", "With a digraph form", "All"]
    return Table(
        "totals", "Total Numbers of Half-Rate Codes", frame, headers, rows, "crrr", [_WHOLLY_NEW]
    )


def class_table(name: str, censuses: Mapping[int, Census]) -> Table:
    """Build one of `NAMES` from the censuses of every length from 1 on."""
    shown = [census for n, census in censuses.items() if n > 1]
    if name == "totals":
        return _totals(censuses)
    if name == "exceptional":
        return _exceptional(shown)
    adjective, flag = _COUNTED[name]
    counts = {census.n: census.by_distance(records.CONNECTED | flag) for census in shown}
    table = _grid(name, f"Number of {adjective} Additive Codes over GF(4)", counts)
    if max(counts) > PAPER_LENGTH:
        table.headers[1:] = [f"{n}{NEW * (n > PAPER_LENGTH)}" for n in counts]
        table.notes.append(f"{NEW} Not in the paper.")
    return table


def digraphs_table(entries: Sequence[Mapping[str, Any]]) -> Table:
    """Tabulate the paper's own method, from the summaries of the lengths from 1 on."""
    rows: list[list[Cell]] = []
    for entry in entries[1:]:
        census = Census.from_json(entry["census"])
        totals = (census.total(flag) for _, flag in _COUNTED.values())
        rows.append([census.n, sum(entry["digraphs"]), *totals])
    frame = pd.DataFrame([row[:3] for row in rows], columns=["n", "digraphs", "classes"])
    headers = ["n", "Connected digraphs", "Classes", "Formally self-dual", "Isodual", "Self-dual"]
    note = (
        "The digraphs number what Polya's count requires. Their classes are those that the "
        "lengthening finds, with the same weights, groups and duality, and so give the same "
        "cells of Tables 1-4."
    )
    return Table("digraphs", "Classification by Digraphs", frame, headers, rows, "crrrrr", [note])
