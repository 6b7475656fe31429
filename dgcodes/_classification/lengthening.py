"""Every class of (n, 2^n) codes for n <= 8, as arrays of `CLASS` records."""

from collections.abc import Callable, Iterator
from math import comb, factorial

import numpy as np

from dgcodes._base.bits import Array
from dgcodes._classification.lengthening_kernels import lengthen, new_parent
from dgcodes._classification.records import CLASS, MAX_LENGTH, shard_of
from dgcodes._classification.short_codes import short_labelling

_BATCH = 1 << 17


def _orphan(n: int) -> Array:
    """Return the one code with no parent: half its columns are zero and half are full."""
    half = n // 2
    rows = [unit << i for i in range(half) for unit in (1, 256)]
    weights = sum(comb(half, j) * 3**j << 8 * (j - 1) for j in range(1, half + 1))
    order = 6**n * factorial(half) ** 2
    return np.array([(rows + [0] * (MAX_LENGTH - n), weights, order, n, 1, 0)], CLASS)


def stream_children(
    parents: Array, n: int, shard: int, progress: Callable[[float], None] | None = None
) -> Iterator[Array]:
    """Yield the classes of length n that descend from `parents`; shard 0 also gets the orphan.

    Each batch is overwritten by the next.
    """
    if shard == 0 and n % 2 == 0:
        yield _orphan(n)
    parent, work = new_parent(), short_labelling()
    out, done = np.zeros(_BATCH, CLASS), 0
    while done < len(parents):
        used, count = lengthen(parents[done:], parent, work, out)
        done += used
        yield out[:count]
        if progress:
            progress(done / len(parents))


def children(parents: Array, shard: int = 0, shards: int = 1) -> Array:
    """Return one shard of the classes one longer than `parents`, which are all of their length."""
    n, mine = int(parents["n"][0]) + 1, parents[shard_of(parents["rows"], shards) == shard]
    batches = [batch.copy() for batch in stream_children(mine, n, shard)]
    return np.concatenate([np.zeros(0, CLASS), *batches])


def classes_up_to(length: int) -> Array:
    """Return every class of each length from 1 to `length`.

    >>> np.bincount(classes_up_to(4)["n"]).tolist()
    [0, 1, 4, 13, 80]
    """
    levels = [np.zeros(1, CLASS)]
    for _ in range(length):
        levels.append(children(levels[-1]))
    return np.concatenate(levels[1:])
