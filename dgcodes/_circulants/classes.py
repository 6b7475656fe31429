"""From the survivors of a circulant search to classes, and to one row of Table 5."""

from collections.abc import Callable

import numpy as np

from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._circulants.exhaustive import Probe, Survivors, merge_shards, probe, search_shard
from dgcodes._circulants.families import (
    ALWAYS_COUNTED,
    KINDS,
    MAX_COUNTED_ORBITS,
    block_length,
    is_symmetric,
    row_text,
)
from dgcodes._circulants.form_kernels import circulant_forms
from dgcodes._circulants.outcomes import BestCirculants, CirculantClass
from dgcodes._symmetry.labelling_kernels import new_labelling

_CHUNK = 256


def canonical_rows(rows: list[int], m: int, n: int, d: int) -> Ints:
    """Return, for first rows of distance d, the canonical matrix and then the group order."""
    pending, forms = np.array(rows, np.int64), np.empty((len(rows), 2 * n + 1), np.int64)
    done, capacity = 0, 1 << 13
    while done < len(rows):
        work, found = new_labelling(n, capacity), np.empty((capacity, 2), np.int64)
        done += circulant_forms(pending[done:], m, n, d, work, found, forms[done:])
        capacity *= 4
    return forms


def _classes(
    n: int,
    d: int,
    rows: dict[str, list[int]],
    progress: Callable[[float], None] | None = None,
) -> list[CirculantClass]:
    chunks = [
        (kind, block_length(n, kind), rows[kind][start : start + _CHUNK])
        for kind in KINDS
        for start in range(0, len(rows[kind]), _CHUNK)
    ]
    classes: dict[bytes, CirculantClass] = {}
    results = current_budget().map(lambda chunk: canonical_rows(chunk[2], chunk[1], n, d), chunks)
    for index, ((kind, m, chunk), forms) in enumerate(zip(chunks, results, strict=True)):
        if progress:
            progress(index / len(chunks))
        for row, form in zip(chunk, forms, strict=True):
            if (key := form[:-1].tobytes()) not in classes:
                order, self_dual = int(form[-1]), is_symmetric(row, m)
                classes[key] = CirculantClass(kind, row_text(row, m), order, self_dual)
    return list(classes.values())


def classify_survivors(
    n: int,
    start: Probe,
    shards: dict[str, list[Survivors]],
    progress: Callable[[float], None] | None = None,
) -> BestCirculants:
    """Count the best codes of both families together, up to equivalence."""
    merged = merge_shards(n, start, shards)
    d, rows = merged[KINDS[0]].d, {kind: merged[kind].rows for kind in KINDS}
    orbits = sum(map(len, rows.values()))
    counted = orbits > 0 and (n <= ALWAYS_COUNTED or orbits <= MAX_COUNTED_ORBITS)
    kind, row = next(((k, rows[k][0]) for k in KINDS if rows[k]), (start.kind, start.row))
    self_dual = _classes(n, d, start.self_dual_rows) if start.self_dual_d == d else []
    classes = _classes(n, d, rows, progress) if counted else None
    return BestCirculants(
        n,
        d,
        kind,
        row_text(row, block_length(n, kind)),
        len(self_dual),
        start.self_dual_d,
        orbits or None,
        len(classes) if classes else None,
        classes,
    )


def best_circulants(n: int, progress: Callable[[float], None] | None = None) -> BestCirculants:
    """Run the whole search of one length in this process.

    >>> best = best_circulants(13)
    >>> best.d, [found.aut_order for found in best.classes]
    (6, [13, 78])
    """
    start, count = probe(n), 2 ** max(1, n - 25)
    jobs = [(kind, shard) for kind in KINDS for shard in range(count)]
    shards: dict[str, list[Survivors]] = {kind: [] for kind in KINDS}
    results = current_budget().map(
        lambda job: search_shard(n, job[0], start.floor, job[1], count), jobs
    )
    for index, result in enumerate(results):
        shards[jobs[index][0]].append(result)
        if progress:
            progress((index + 1) / len(jobs) / 2)
    second_half = progress and (lambda done: progress((1 + done) / 2))
    return classify_survivors(n, start, shards, second_half)
