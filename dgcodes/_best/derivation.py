"""From an (n, 2^n) digraph code to a shorter one, by puncturing and shortening.

Both steps work on the digraph, so that what they give has a digraph form too.
Bit j of `digraph[i]` is the arc from i to j. Row i of Gamma + wI is the only row with w or w^2
at coordinate i, where w^2 stands for a loop.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from dgcodes._algebra.digraphs import Digraph


class Steps(NamedTuple):
    """How to lose some coordinates and keep the rate at one half, with the fewest puncturings."""

    punctured: int
    shortened: int

    @classmethod
    def between(cls, longer: int, shorter: int) -> "Steps":
        """Shortening costs two dimensions, so it can take only half of the coordinates.

        >>> Steps.between(29, 26)
        Steps(punctured=2, shortened=1)
        """
        if shorter > longer:
            raise ValueError(f"no step leads from length {longer} up to {shorter}")
        lost = longer - shorter
        shortened = lost // 2
        return cls(punctured=lost - shortened, shortened=shortened)

    @property
    def takes_subcode(self) -> bool:
        """Whether a puncturing is left over, with one dimension too many."""
        return self.punctured > self.shortened

    @property
    def distance_lost(self) -> int:
        """The most by which the distance falls. Only puncturing lowers it, by one at most."""
        return self.punctured


def _has_arc(rows: Sequence[int], tail: int, head: int) -> bool:
    """Decide whether there is an arc between two different vertices. A loop is none."""
    return tail != head and bool(rows[tail] >> head & 1)


def _without(rows: Sequence[int], deleted: Collection[int]) -> Digraph:
    """Delete some vertices. Drop the loops too, which conjugates their coordinates."""
    kept = [vertex for vertex in range(len(rows)) if vertex not in deleted]
    new_number = {vertex: number for number, vertex in enumerate(kept)}
    digraph = []
    for tail in kept:
        heads = [head for head in kept if _has_arc(rows, tail, head)]
        digraph.append(sum(1 << new_number[head] for head in heads))
    return tuple(digraph)


def puncture_subcode(digraph: Digraph, vertex: int) -> Digraph:
    """Take the subcode that does without a vertex's row, and puncture it at that vertex."""
    return _without(digraph, [vertex])


def puncture_and_shorten(digraph: Digraph, tail: int, head: int) -> Digraph:
    """Shorten the code at the head of an arc, and puncture it at the tail.

    A word that is zero at the head leaves out the head's row. Of the other rows, each that has
    a 1 there needs the tail's row added. Those sums keep their w or w^2 on the diagonal.
    They also gain a w at the tail, which need not be recorded, since that coordinate goes.
    """
    if not _has_arc(digraph, tail, head):
        raise ValueError(f"there is no arc from {tail} to {head}")
    rows = [row ^ digraph[tail] if row >> head & 1 else row for row in digraph]
    return _without(rows, [tail, head])  # whatever the line above did to these two rows


def derive(digraph: Digraph, n: int) -> Digraph:
    """Return a digraph on n vertices, by the `Steps` between the two lengths.

    The code's distance must exceed what the steps lose. Then no row ever has weight 1, so the
    last vertex always has an arc.
    """
    steps = Steps.between(len(digraph), n)
    for _ in range(steps.shortened):
        tail = len(digraph) - 1
        heads = [head for head in range(tail) if _has_arc(digraph, tail, head)]
        if not heads:
            raise ValueError(f"the code's distance is too low to derive one of length {n}")
        digraph = puncture_and_shorten(digraph, tail, heads[-1])
    if steps.takes_subcode:
        digraph = puncture_subcode(digraph, len(digraph) - 1)
    return digraph
