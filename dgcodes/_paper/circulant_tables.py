"""Table 5, and a generator for each of its rows."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from dgcodes._circulants.families import MAX_COUNTED_ORBITS
from dgcodes._circulants.outcomes import BestCirculants
from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH
from dgcodes._paper.layout import NEW, Cell, Table


def _marked(rows: Sequence[Sequence[Cell]]) -> tuple[list[list[Cell]], list[str]]:
    """Mark the lengths that the paper does not have, and return the note that says so."""
    new = [int(row[0] or 0) > PAPER_CIRCULANT_LENGTH for row in rows]
    shown = [[f"{row[0]}{NEW * is_new}", *row[1:]] for row, is_new in zip(rows, new, strict=True)]
    return shown, [f"{NEW} Not in the paper."] * any(new)


def table5(searches: Sequence[BestCirculants]) -> Table:
    rows = [(best.n, best.d, best.codes, best.self_dual) for best in searches]
    frame = pd.DataFrame(rows, columns=["n", "d", "codes", "self_dual"], dtype="Int64")
    shown, notes = _marked(rows)
    if any(best.codes is None for best in searches):
        notes.append(
            f"An empty cell was not counted: more than {MAX_COUNTED_ORBITS:,} multiplier orbits "
            "have that distance."
        )
    caption = (
        "Number of Circulant and Bordered Circulant Directed Graph Codes "
        "of Highest Found Minimum Distance"
    )
    headers = ["n", "Max d", "# Codes", "# Self-dual"]
    return Table("table5", caption, frame, headers, shown, "cccc", notes)


def _against_tables(found: Mapping[int, int], elsewhere: Mapping[int, int]) -> str:
    signs = {n: (d > elsewhere[n]) - (d < elsewhere[n]) for n, d in found.items() if n in elsewhere}
    above, equal, below = (
        ", ".join(str(n) for n in signs if signs[n] == sign) or "no length" for sign in (1, 0, -1)
    )
    return (
        "Elsewhere is the best distance that we saw in tables of self-dual and of linear codes; "
        f"the linear table dates from 2006. The search passes it at {above}, equals it at {equal} "
        f"and is below it at {below}. Passing it is no proof of a record."
    )


def generators(
    searches: Sequence[BestCirculants], confirmed: Sequence[int], elsewhere: Mapping[int, int]
) -> Table:
    """`confirmed` holds each generator's distance by the general routine."""
    rows = [
        (best.n, best.d, best.kind, best.first_row, d, best.self_dual_d, elsewhere.get(best.n))
        for best, d in zip(searches, confirmed, strict=True)
    ]
    columns = ["n", "d", "kind", "first_row", "confirmed_d", "self_dual_d", "best_elsewhere"]
    frame = pd.DataFrame(rows, columns=columns).astype({"best_elsewhere": "Int64"})
    shown, notes = _marked([(*row[:3], f"`{row[3]}`", *row[4:]) for row in rows])
    notes.append(
        "Confirmed is the distance by the routine for any code, which knows nothing of circulants. "
        "Self-dual is the highest distance of a self-dual code in the two families."
    )
    if any(best.n in elsewhere for best in searches):
        notes.append(_against_tables({best.n: best.d for best in searches}, elsewhere))
    headers = ["n", "Max d", "Kind", "First row", "Confirmed", "Self-dual", "Elsewhere"]
    caption = "A Circulant or Bordered Circulant Code of Highest Minimum Distance"
    return Table("generators", caption, frame, headers, shown, "ccllccc", notes)


def sampled_table(samples: Mapping[int, Mapping[str, Any]], elsewhere: Mapping[int, int]) -> Table:
    rows = [(n, s["d"], s["kind"], s["first_row"], elsewhere.get(n)) for n, s in samples.items()]
    frame = pd.DataFrame(rows, columns=["n", "d", "kind", "first_row", "best_elsewhere"])
    shown: list[list[Cell]] = [
        [*row[:3], f"`{row[3]}`", samples[row[0]]["tries"], row[4]] for row in rows
    ]
    notes = [
        "The search was not exhaustive, so a better circulant may exist. Each distance is exact, "
        "and is confirmed on a disguised copy. Tries is the most first rows tried in one family.",
        _against_tables({n: sample["d"] for n, sample in samples.items()}, elsewhere),
    ]
    headers = ["n", "d", "Kind", "First row", "Tries", "Elsewhere"]
    caption = "The Best Sampled Circulant or Bordered Circulant Code"
    frame = frame.astype({"best_elsewhere": "Int64"})
    return Table("sampled", caption, frame, headers, shown, "ccllrc", notes)
