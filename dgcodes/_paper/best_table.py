"""The table of the best code and the upper bound at each length."""

from collections.abc import Mapping, Sequence

from dgcodes._best.upper import BestRow
from dgcodes._paper.circulant_tables import GROUPS_NOTE
from dgcodes._paper.elsewhere import elsewhere_note
from dgcodes._paper.layout import Table


def _why_no_higher(row: BestRow) -> str:
    reason = row.reason
    if reason.n == row.n:
        return reason.method.value
    return f"{reason.method.value} at ({reason.n}, {reason.d})"


def best_table(best: Sequence[BestRow], elsewhere: Mapping[int, int]) -> Table:
    """Tabulate both bounds, each with its source. `elsewhere` is only compared."""
    records = []
    rows = []
    for row in best:
        others = elsewhere.get(row.n)
        records.append((row.n, row.d, row.upper, row.construction, row.digraph6, others))
        rows.append((row.n, row.d, row.upper, others, row.construction, _why_no_higher(row)))

    notes = [
        "The code has distance d, which the general routine confirms. The CSV file has its "
        "digraph. No additive code of that length and rate one half has a distance above Upper.",
        "In the last column, search is an empty search for a higher distance, and Delsarte is a "
        "dual solution of the linear program, checked in whole numbers. At (m, e) means that the "
        "proof is for length m and distance e, which a better code would give by puncturing and "
        "shortening.",
        GROUPS_NOTE,
    ]
    if any(row.n in elsewhere for row in best):
        notes.append(elsewhere_note("Our code", {row.n: row.d for row in best}, elsewhere))

    return Table(
        name="best",
        columns=["n", "d", "upper", "construction", "digraph6", "best_elsewhere"],
        records=records,
        caption="The Best Half-Rate Codes That We Know, and Upper Bounds",
        headers=["n", "d", "Upper", "Elsewhere", "Construction", "No higher"],
        rows=rows,
        align="ccccll",
        notes=notes,
    )
