"""Sample the first rows that groups of multipliers fix, for codes too long to search in full."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from dgcodes._algebra.binary import text_bits
from dgcodes._algebra.digraphs import circulant_digraph
from dgcodes._base.errors import MismatchError
from dgcodes._circulants.families import (
    KINDS,
    TRIES,
    InvariantRows,
    Shape,
    invariant_families,
    row_text,
    shape_of,
)
from dgcodes._circulants.unions import Family, confirm_distance, improving_members


class Sample(NamedTuple):
    """A first row, as the paper writes it, whose code has the distance d."""

    d: int
    kind: str
    first_row: str


def _family(fixed: InvariantRows, shape: Shape, key: str) -> Family:
    """Return the digraphs of some first rows. The shifts of each flip are an orbit of arcs."""
    if not shape.bordered:
        return Family.of(key, [fixed.base], [[flip] for flip in fixed.flips], block=shape.m)
    border = 1 << shape.m  # the last vertex, joined both ways to all the others
    base = [fixed.base | border, border - 1]
    return Family.of(key, base, [[flip, 0] for flip in fixed.flips], block=shape.m)


def circulant_families(n: int, seed: int) -> tuple[list[Family], list[str]]:
    """Return the families of one length, and the kind of each."""
    families = []
    kinds = []
    for kind in KINDS:
        shape = shape_of(n, kind)
        for fixed in invariant_families(shape.m):
            key = f"{seed} {n} {kind} {fixed.base} {fixed.flips}"
            families.append(_family(fixed, shape, key))
            kinds.append(kind)
    return families, kinds


def improvements(n: int, seed: int, start: int, stop: int) -> Iterator[Sample]:
    """Try the rows from `start` to `stop` of each family, and yield each that beats all before."""
    families, kinds = circulant_families(n, seed)
    for found in improving_members(families, range(start, stop)):
        kind = kinds[found.family]
        m = shape_of(n, kind).m
        yield Sample(found.d, kind, row_text(found.digraph[0] % 2**m, m))


def confirm(n: int, found: Sample) -> Sample:
    """Compute a sample's distance again on a disguised copy, and return it if they agree."""
    shape = shape_of(n, found.kind)
    if len(found.first_row) != shape.m:
        raise MismatchError(f"{found.first_row} is no {found.kind} first row for the length {n}")
    row = text_bits("0" + found.first_row[1:])  # the w stands on the diagonal
    confirm_distance(circulant_digraph(row, shape.m, shape.bordered), found.d, found.first_row)
    return found


def sample_shard(n: int, block: int) -> dict[str, Any]:
    """Try one block of each family's rows with the default seed, and describe the best code.

    A block here is a range of TRIES members. `tries` is where it ends, which is how many of each
    family it and the blocks before it try. A block past the end of every family gives d = 0.
    """
    start = block * TRIES
    stop = start + TRIES
    nothing = Sample(0, kind="", first_row="")
    best = max(improvements(n, 0, start, stop), key=lambda found: found.d, default=nothing)
    return {"n": n, "tries": stop, **best._asdict()}
