"""Every class of (n, 2^n) codes for n <= 8, as arrays of `CLASS` records."""

from collections.abc import Callable, Iterator
from math import comb, factorial

import numpy as np

from dgcodes._base.bits import Array
from dgcodes._base.budget import current_budget
from dgcodes._classification.lengthening_kernels import Workspace, lengthen
from dgcodes._classification.parent_kernels import MAX_PAIRS, new_action, new_parent, new_weights
from dgcodes._classification.records import CLASS, MAX_LENGTH, shard_of
from dgcodes._classification.score_kernels import new_scores
from dgcodes._classification.short_codes import new_point_scores, short_labelling

# The children of one call, 5 MB. A call stops once the next parent's children might not fit.
_BATCH = 8 * MAX_PAIRS


def _orphan(n: int) -> Array:
    """Return the one class with no valid point: n / 2 coordinates are free, and the rest zero."""
    half = n // 2
    orphan = np.zeros(1, CLASS)
    for i in range(half):
        orphan["rows"][0, 2 * i] = 1 << i  # 1 at i
        orphan["rows"][0, 2 * i + 1] = 1 << (8 + i)  # w at i
    for weight in range(1, half + 1):
        words = comb(half, weight) * 3**weight
        orphan["weights"] += words << 8 * (weight - 1)
    orphan["aut_order"] = 6**n * factorial(half) ** 2
    orphan["n"] = n
    orphan["d"] = 1
    return orphan


def stream_children(
    parents: Array, n: int, with_orphan: bool, progress: Callable[[float], None] | None = None
) -> Iterator[Array]:
    """Yield the kept children of some parents of length n - 1, after the orphan if it is wanted.

    Each batch is overwritten by the next.
    """
    if n > MAX_LENGTH:
        raise ValueError(f"the lengthening ends at length {MAX_LENGTH}, and this is {n}")
    if with_orphan and n % 2 == 0:
        yield _orphan(n)
    work = Workspace(
        parent=new_parent(),
        action=new_action(),
        weights=new_weights(),
        scores=new_scores(),
        labelling=short_labelling(),
        point_scores=new_point_scores(),
    )
    out = np.zeros(_BATCH, CLASS)
    done = 0
    while done < len(parents):
        current_budget().check()
        reached = lengthen(work, parents, done, out)
        done += reached.parents
        yield out[: reached.children]
        if progress:
            progress(done / len(parents))


def children(parents: Array, shard: int = 0, shards: int = 1) -> Array:
    """Return the kept children of one shard of some parents of equal length.

    Given every class of that length, the shards add up to every class of the next.
    """
    n = int(parents["n"][0]) + 1
    own_parents = parents[shard_of(parents["rows"], shards) == shard]
    stream = stream_children(own_parents, n, with_orphan=shard == 0)
    batches = [batch.copy() for batch in stream]
    return np.concatenate([np.zeros(0, CLASS), *batches])


def classes_up_to(length: int) -> Array:
    """Return every class of each length from 1 to `length`.

    >>> np.bincount(classes_up_to(4)["n"]).tolist()
    [0, 1, 4, 13, 80]
    """
    by_length = [np.zeros(1, CLASS)]  # the code of length 0
    for _ in range(length):
        by_length.append(children(by_length[-1]))
    return np.concatenate(by_length[1:])
