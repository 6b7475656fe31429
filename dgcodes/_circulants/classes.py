"""From the survivors of a circulant search to classes, and to one row of Table 5."""

from typing import NamedTuple

from dgcodes._base.budget import current_budget
from dgcodes._circulants.exhaustive import (
    Probe,
    Progress,
    ShardId,
    Survivors,
    merge_shards,
    probe,
    search_shard,
)
from dgcodes._circulants.families import (
    ALWAYS_COUNTED_LENGTH,
    KINDS,
    MAX_COUNTED_ORBITS,
    block_length,
    is_symmetric,
    row_text,
    shape_of,
)
from dgcodes._circulants.form_kernels import Forms
from dgcodes._circulants.forms import canonical_forms
from dgcodes._circulants.outcomes import BestCirculants, CirculantClass

_CHUNK = 256
# One process cuts each kind into at least two shards, of at most 2^this first rows each.
_SHARD_BITS = 24


class _Chunk(NamedTuple):
    """The first rows that a thread canonizes in one go."""

    kind: str
    rows: list[int]


def _classes(
    n: int, d: int, rows: dict[str, list[int]], progress: Progress | None = None
) -> list[CirculantClass]:
    """Sort first rows of distance d into classes, each named after the earliest of its rows.

    `budget.map` keeps the order of its tasks, so that is the same row on any number of threads.
    Equivalence keeps self-duality, so one row decides it for a class.
    """
    chunks = [
        _Chunk(kind, rows[kind][start : start + _CHUNK])
        for kind in KINDS
        for start in range(0, len(rows[kind]), _CHUNK)
    ]

    def forms_of(chunk: _Chunk) -> Forms:
        return canonical_forms(chunk.rows, shape_of(n, chunk.kind), d)

    classes: dict[bytes, CirculantClass] = {}
    for index, forms in enumerate(current_budget().map(forms_of, chunks)):
        if progress:
            progress((index + 1) / len(chunks))
        chunk = chunks[index]
        m = block_length(n, chunk.kind)
        aut_orders = forms.aut_orders.tolist()
        for row, matrix, aut_order in zip(chunk.rows, forms.matrices, aut_orders, strict=True):
            key = matrix.tobytes()
            if key not in classes:
                text = row_text(row, m)
                classes[key] = CirculantClass(chunk.kind, text, aut_order, is_symmetric(text))
    return list(classes.values())


def classify_survivors(
    n: int,
    probed: Probe,
    shards: dict[ShardId, Survivors],
    progress: Progress | None = None,
) -> BestCirculants:
    """Count the best codes of both kinds together, up to equivalence."""
    best = merge_shards(n, probed, shards)
    orbits = sum(len(best.rows[kind]) for kind in KINDS)

    if orbits:
        kind = next(kind for kind in KINDS if best.rows[kind])
        row = best.rows[kind][0]
    else:  # they are abundant, as the merge has checked, and no shard found a better one
        kind = probed.kind
        row = probed.row

    self_dual_classes = []
    if probed.self_dual_d == best.d:
        self_dual_classes = _classes(n, best.d, probed.self_dual_rows)

    classes = None
    if orbits and (n <= ALWAYS_COUNTED_LENGTH or orbits <= MAX_COUNTED_ORBITS):
        classes = _classes(n, best.d, best.rows, progress)

    return BestCirculants(
        n=n,
        d=best.d,
        kind=kind,
        first_row=row_text(row, block_length(n, kind)),
        self_dual=len(self_dual_classes),
        self_dual_d=probed.self_dual_d,
        orbits=orbits if orbits else None,
        codes=None if classes is None else len(classes),
        classes=classes,
    )


def best_circulants(n: int, progress: Progress = lambda _: None) -> BestCirculants:
    """Run the whole search of one length in this process.

    The shards count as the first half of the progress, and the classes as the second.

    >>> best = best_circulants(13)
    >>> best.d, [found.aut_order for found in best.classes]
    (6, [13, 78])
    """
    probed = probe(n)
    total = 2 ** max(1, n - 1 - _SHARD_BITS)
    shards = [ShardId(kind, number, total) for kind in KINDS for number in range(total)]

    def search(shard: ShardId) -> Survivors:
        return search_shard(n, shard.kind, probed.floor, shard.number, shard.total)

    survivors = {}
    for index, found in enumerate(current_budget().map(search, shards)):
        survivors[shards[index]] = found
        progress((index + 1) / len(shards) / 2)
    return classify_survivors(n, probed, survivors, lambda done: progress((1 + done) / 2))
