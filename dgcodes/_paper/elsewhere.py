"""Our distances beside the best that we saw in other people's tables.

workflow/resources/best_distances.csv holds them, and names the three tables with their dates.
"""

from collections.abc import Mapping


def _listed(lengths: list[int]) -> str:
    return ", ".join(map(str, lengths)) or "no length"


def elsewhere_note(subject: str, ours: Mapping[int, int], elsewhere: Mapping[int, int]) -> str:
    """Say where our distances are higher, equal and lower. `subject` is what found them."""
    shared = [n for n in ours if n in elsewhere]
    above = [n for n in shared if ours[n] > elsewhere[n]]
    equal = [n for n in shared if ours[n] == elsewhere[n]]
    below = [n for n in shared if ours[n] < elsewhere[n]]
    return (
        "Elsewhere is the best distance that we saw in tables of self-dual and of linear codes; "
        f"the linear table dates from 2006. {subject} passes it at {_listed(above)}, "
        f"equals it at {_listed(equal)} and is below it at {_listed(below)}. "
        "Passing it is no proof of a record."
    )
