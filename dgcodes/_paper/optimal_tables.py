"""The table of optimal codes, and the file of their classes."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from dgcodes._base.errors import MismatchError
from dgcodes._classification.search import SearchEstimate
from dgcodes._database.format import FLAGS, OPTIMAL_COLUMNS
from dgcodes._paper.layout import Cell, Table

_Counted = Mapping[int, Mapping[str, Any]]


def optimal_table(proofs: Sequence[Mapping[str, Any]], counted: _Counted) -> Table:
    data: list[list[Cell]] = []
    rows: list[list[Cell]] = []
    costs = []
    for proof in proofs:
        n, d, (length, distance) = proof["n"], proof["d"], proof["empty"]
        if n in counted and counted[n]["d"] != d:
            raise MismatchError(f"n = {n}: the codes were counted at another distance than {d}")
        data.append([n, d, *(counted[n]["counts"] if n in counted else [None] * 4)])
        code = f"`{proof['first_row']}`" + " bordered" * (proof["kind"] == "bordered")
        rows.append([*data[-1], code, "search" if length == n else f"from ({length}, {distance})"])
        costs += [] if n in counted else [f"Length {n} has {SearchEstimate(*proof['estimate'])}."]
    notes = [
        "The general routine confirms the distance of each code. In the last column, search is "
        "an empty search for a code of that length with a higher distance. From (m, e) means "
        "that puncturing and shortening such a code would give one of length m, rate one half "
        "and distance e, for which the search is empty.",
        "The counts are of all classes: formally self-dual (FSD), isodual and self-dual (SD).",
    ]
    notes += [" ".join(["Empty cells were not counted; these are estimates.", *costs])] * bool(
        costs
    )
    frame = pd.DataFrame(data, columns=["n", "d", "codes", *FLAGS], dtype="Int64")
    headers = ["n", "d", "Codes", "FSD", "Isodual", "SD", "Attained by", "No better"]
    return Table("optimal", "Optimal Half-Rate Codes", frame, headers, rows, "ccrrrrll", notes)


def optimal_classes(counted: _Counted) -> str:
    """Return the text of optimal.csv."""
    listed = [each for entry in counted.values() for each in entry["classes"]]
    return pd.DataFrame(listed, columns=OPTIMAL_COLUMNS).to_csv(index=False, lineterminator="\n")
