"""One shard of a length whose classes are too many to store: lengthen, filter, count, forget."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Array
from dgcodes._classification.census import Census
from dgcodes._classification.duality import duality_flags
from dgcodes._classification.lengthening import children, classes_up_to, stream_children
from dgcodes._classification.records import CLASS, ISODUAL, are_connected

# The highest distance that the search finds at length 8. It only selects what is written out.
KEPT_DISTANCE = 4


class StreamedShard(NamedTuple):
    census: Census  # of all its classes
    kept: Array  # `CLASS` records: its connected digraph codes that are isodual or have d >= 4


def stream_shard(
    n: int, shard: int, shards: int, progress: Callable[[float], None] | None = None
) -> StreamedShard:
    """Count a shard of the classes of a length n >= 3, and keep a few of them.

    A shard is all that descends from its share of the classes of length n - 2. Those take a
    tenth of a second to rebuild, so a shard needs no input and runs on any machine.
    """
    shorter = classes_up_to(n - 2)
    grandparents = shorter[shorter["n"] == n - 2]
    parents = children(grandparents, shard, shards)
    census = Census(n)
    kept = [np.zeros(0, CLASS)]
    for batch in stream_children(parents, n, with_orphan=shard == 0, progress=progress):
        batch["flags"] |= duality_flags(batch)
        census.add(Census.of(n, batch))
        is_isodual = batch["flags"] & ISODUAL != 0
        notable = batch[is_isodual | (batch["d"] >= KEPT_DISTANCE)]
        kept.append(notable[are_connected(notable)])
    return StreamedShard(census, np.concatenate(kept))
