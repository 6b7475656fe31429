"""One shard of a length whose classes are too many to store: lengthen, filter, count, forget."""

from collections.abc import Callable

import numpy as np

from dgcodes._base.bits import Array
from dgcodes._classification.census import Census
from dgcodes._classification.duality import duality_flags
from dgcodes._classification.lengthening import children, classes_up_to, stream_children
from dgcodes._classification.records import CLASS, CONNECTED, ISODUAL

KEPT_DISTANCE = 4


def stream_shard(
    n: int, shard: int, shards: int, progress: Callable[[float], None] | None = None
) -> tuple[Census, Array]:
    """Count a shard, and keep its connected digraph codes that are isodual or have d >= 4.

    A shard is all that descends from its share of the classes of length n - 2. Those take
    milliseconds to rebuild, so a shard needs no input and runs on any machine.
    """
    short = classes_up_to(n - 2)
    parents = children(short[short["n"] == n - 2], shard, shards)
    census, kept = Census(n), [np.zeros(0, CLASS)]
    for batch in stream_children(parents, n, shard, progress):
        batch["flags"] = flags = batch["flags"] | duality_flags(batch)
        census.add(Census.of(n, batch))
        wanted = (flags & ISODUAL != 0) | (batch["d"] >= KEPT_DISTANCE)
        kept.append(batch[wanted & (flags & CONNECTED == CONNECTED)])
    return census, np.concatenate(kept)
