"""The table of optimal codes, and the file of their classes."""

from collections.abc import Mapping, Sequence
from typing import Any

from dgcodes._base.errors import MismatchError
from dgcodes._classification.search import SearchEstimate
from dgcodes._database.format import OPTIMAL_COLUMNS
from dgcodes._paper.layout import Row, Table, csv_text
from dgcodes._paper.optimal_records import Counted, Counts, Proof

_NOT_COUNTED = (None,) * len(Counts._fields)


def _counts(proof: Proof, counted: Mapping[int, Counted]) -> Row:
    n = proof["n"]
    if n not in counted:
        return _NOT_COUNTED
    if counted[n].d != proof["d"]:
        raise MismatchError(
            f"n = {n}: the codes were counted at another distance than {proof['d']}"
        )
    return counted[n].counts


def _attained_by(proof: Proof) -> str:
    first_row = f"`{proof['first_row']}`"
    return f"{first_row} bordered" if proof["kind"] == "bordered" else first_row


def _why_no_better(proof: Proof) -> str:
    length, distance = proof["empty"]
    return "search" if length == proof["n"] else f"from ({length}, {distance})"


def optimal_table(proofs: Sequence[Proof], counted: Mapping[int, Counted]) -> Table:
    """Tabulate each length's highest distance, its proof and the number of codes that have it."""
    records = []
    rows = []
    for proof in proofs:
        record = (proof["n"], proof["d"], *_counts(proof, counted))
        records.append(record)
        rows.append((*record, _attained_by(proof), _why_no_better(proof)))

    notes = [
        "The general routine confirms the distance of each code. In the last column, search is "
        "an empty search for a code of that length with a higher distance. From (m, e) means "
        "that puncturing and shortening such a code would give one of length m, rate one half "
        "and distance e, for which the search is empty.",
        "The counts are of all classes: formally self-dual (FSD), isodual and self-dual (SD).",
    ]
    costs = [
        f"Length {proof['n']} has {SearchEstimate(*proof['estimate'])}."
        for proof in proofs
        if proof["n"] not in counted
    ]
    if costs:
        notes.append(" ".join(["Empty cells were not counted; these are estimates.", *costs]))

    return Table(
        name="optimal",
        columns=["n", "d", *Counts._fields],
        records=records,
        caption="Optimal Half-Rate Codes",
        headers=["n", "d", "Codes", "FSD", "Isodual", "SD", "Attained by", "No better"],
        rows=rows,
        align="ccrrrrll",
        notes=notes,
    )


def optimal_classes(counted: Mapping[int, Counted]) -> str:
    """Return the text of the database's optimal.csv."""
    classes: list[Mapping[str, Any]] = []
    for length in counted.values():
        classes += length.classes
    records = [[each[column] for column in OPTIMAL_COLUMNS] for each in classes]
    return csv_text(OPTIMAL_COLUMNS, records)
