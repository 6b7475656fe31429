"""Table 5, a generator for each of its rows, and the sampled searches that carry it on."""

from collections.abc import Mapping, Sequence
from typing import Any

from dgcodes._circulants.families import MAX_COUNTED_ORBITS
from dgcodes._circulants.outcomes import BestCirculants
from dgcodes._paper.elsewhere import elsewhere_note
from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH
from dgcodes._paper.layout import NEW_NOTE, Table, length_label

GROUPS_NOTE = (
    "Za x Zb is a direct product of cyclic groups. Za : Zb (r) is the semidirect product in "
    "which a generator of Zb multiplies Za by r."
)


def _label(best: BestCirculants) -> str:
    return length_label(best.n, PAPER_CIRCULANT_LENGTH)


def _passes_the_paper(searches: Sequence[BestCirculants]) -> bool:
    return any(best.n > PAPER_CIRCULANT_LENGTH for best in searches)


def table5(searches: Sequence[BestCirculants]) -> Table:
    """Tabulate the exhaustive searches, as the paper does."""
    notes = []
    if _passes_the_paper(searches):
        notes.append(NEW_NOTE)
    if any(best.codes is None for best in searches):
        notes.append(
            f"An empty cell was not counted: more than {MAX_COUNTED_ORBITS:,} multiplier orbits "
            "have that distance."
        )
    return Table(
        name="table5",
        columns=["n", "d", "codes", "self_dual"],
        records=[(best.n, best.d, best.codes, best.self_dual) for best in searches],
        caption="Number of Circulant and Bordered Circulant Directed Graph Codes "
        "of Highest Found Minimum Distance",
        headers=["n", "Max d", "# Codes", "# Self-dual"],
        rows=[(_label(best), best.d, best.codes, best.self_dual) for best in searches],
        align="cccc",
        notes=notes,
    )


def generators(
    searches: Sequence[BestCirculants], confirmed: Sequence[int], elsewhere: Mapping[int, int]
) -> Table:
    """Tabulate a best code of each length. `confirmed` has its distance by the general routine."""
    records = []
    rows = []
    for best, confirmed_d in zip(searches, confirmed, strict=True):
        other_distances = (confirmed_d, best.self_dual_d, elsewhere.get(best.n))
        records.append((best.n, best.d, best.kind, best.first_row, *other_distances))
        rows.append((_label(best), best.d, best.kind, f"`{best.first_row}`", *other_distances))

    notes = []
    if _passes_the_paper(searches):
        notes.append(NEW_NOTE)
    notes.append(
        "Confirmed is the distance by the routine for any code, which knows nothing of circulants. "
        "Self-dual is the highest distance of a self-dual code in the two families."
    )
    if any(best.n in elsewhere for best in searches):
        distances = {best.n: best.d for best in searches}
        notes.append(elsewhere_note("The search", distances, elsewhere))

    return Table(
        name="generators",
        columns=["n", "d", "kind", "first_row", "confirmed_d", "self_dual_d", "best_elsewhere"],
        records=records,
        caption="A Circulant or Bordered Circulant Code of Highest Minimum Distance",
        headers=["n", "Max d", "Kind", "First row", "Confirmed", "Self-dual", "Elsewhere"],
        rows=rows,
        align="ccllccc",
        notes=notes,
    )


def sampled_table(samples: Mapping[int, Mapping[str, Any]], elsewhere: Mapping[int, int]) -> Table:
    """Tabulate the sampled circulants, given each length's best shard and its highest tries."""
    records = []
    rows = []
    for n, sample in samples.items():
        d = sample["d"]
        kind = sample["kind"]
        first_row = sample["first_row"]
        records.append((n, d, kind, first_row, elsewhere.get(n)))
        rows.append((n, d, kind, f"`{first_row}`", sample["tries"], elsewhere.get(n)))
    distances = {n: sample["d"] for n, sample in samples.items()}
    return Table(
        name="sampled",
        columns=["n", "d", "kind", "first_row", "best_elsewhere"],
        records=records,
        caption="The Best Sampled Circulant or Bordered Circulant Code",
        headers=["n", "d", "Kind", "First row", "Tries", "Elsewhere"],
        rows=rows,
        align="ccllrc",
        notes=[
            "The search was not exhaustive, so a better circulant may exist. "
            "Each distance is exact, and is confirmed on a disguised copy. "
            "Tries is the most first rows tried in one family.",
            elsewhere_note("The search", distances, elsewhere),
        ],
    )


def cayley_table(samples: Mapping[int, Mapping[str, Any]], elsewhere: Mapping[int, int]) -> Table:
    """Tabulate the sampled Cayley digraphs, given each length's best shard and all its tries."""
    records = []
    rows = []
    for n, sample in samples.items():
        d = sample["d"]
        group = sample["group"]
        bordered = sample["bordered"]
        tries = sample["tries"]
        records.append((n, d, group, int(bordered), sample["digraph6"], tries, elsewhere.get(n)))
        rows.append((n, d, group, "yes" if bordered else "no", tries, elsewhere.get(n)))
    distances = {n: sample["d"] for n, sample in samples.items()}
    return Table(
        name="cayley",
        columns=["n", "d", "group", "bordered", "digraph6", "tries", "best_elsewhere"],
        records=records,
        caption="The Best Sampled Cayley Digraph Code",
        headers=["n", "d", "Group", "Bordered", "Tries", "Elsewhere"],
        rows=rows,
        align="ccllrc",
        notes=[
            "The search samples, so a better Cayley digraph may exist. "
            "Each distance is exact, and is confirmed on a disguised copy. "
            "Tries is the number of digraphs tried. The CSV file has each digraph.",
            GROUPS_NOTE,
            elsewhere_note("The search", distances, elsewhere),
        ],
    )
