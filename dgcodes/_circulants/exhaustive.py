"""The exhaustive search for the circulant and bordered circulant codes of highest distance.

docs/algorithms/circulants.md names the steps, and shows that no best code is missed.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from math import ceil
from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._base.errors import MismatchError
from dgcodes._circulants.families import (
    ALWAYS_COUNTED_LENGTH,
    KINDS,
    MAX_COUNTED_ORBITS,
    Shape,
    block_length,
    multiplier_orbits,
    multipliers,
    shape_of,
)
from dgcodes._circulants.leader_kernels import RUN, Share, list_leaders
from dgcodes._circulants.shift_kernels import LightWords, list_light_words
from dgcodes._circulants.sieve import random_windows, sieve

Progress = Callable[[float], None]  # is told the part of the work that is done

_BATCH = 1 << 16
# The probe looks at this many runs of each kind, which up to length 26 is all of them.
_PROBED_RUNS = 1 << 17
# The probe stops looking for abundance after this many slices, unless they promise this many
# orbits in all. A wrong guess costs only time.
_TRIAL_SLICES = 9
_PROMISING_ORBITS = 1.5 * MAX_COUNTED_ORBITS


# Step 1: the leaders.


class _Batch(NamedTuple):
    rows: Ints
    done: float  # the part of the shard that has been listed


@cache
def _multiplier_images(m: int) -> Ints:
    """Tabulate each multiplier's image of each byte of a first row, from bit 1 on."""
    units = multipliers(m)
    places = max(1, ceil((m - 1) / 8))
    images = np.zeros((len(units), places, 256), np.int64)
    every_byte = np.arange(256)
    for index, unit in enumerate(units):
        for i in range(1, m):
            place, bit = divmod(i - 1, 8)
            has_entry = (every_byte >> bit) & 1
            images[index, place] |= has_entry << (i * unit % m)
    return images


def _runs(m: int) -> int:
    return max(1, 2 ** (m - 1) // RUN)


def _leaders(m: int, shard: int, shards: int) -> Iterator[_Batch]:
    """Yield a shard's leaders. Each batch overwrites the one before it."""
    share = Share(_runs(m), min(RUN, 2 ** (m - 1)), shard, shards)
    images = _multiplier_images(m)
    least = np.empty(RUN, np.int64)
    out = np.empty(_BATCH, np.int64)
    turn = 0
    while turn * shards < share.runs:
        turn, count = list_leaders(share, turn, images, least, out)
        yield _Batch(out[:count], done=min(1.0, turn * shards / share.runs))


# Steps 2 and 3: the sieve and the exact test.


def _sieved(rows: Ints, shape: Shape, d: int) -> Ints:
    """Return some of the first rows, among them all whose code has distance at least d."""
    border = 1 << shape.m if shape.bordered else 0
    neighbours_of_0 = (rows | border).reshape(-1, 1)
    # At lengths 27 to 36, twice the rounds cost more than they saved the exact test.
    windows = random_windows(shape.m, rounds=shape.n)
    left = sieve(neighbours_of_0, shape.m, d, windows)
    return left[:, 0] & ~border


def _reaching(rows: Ints, shape: Shape, d: int) -> Ints:
    """Return exactly the first rows whose code has distance at least d, in their order."""
    current_budget().check()
    rows = _sieved(rows, shape, d)
    if len(rows) == 0:
        return rows
    only_counted = LightWords(np.empty((0, 2), np.int64), np.empty(len(rows) + 1, np.int64))
    list_light_words(rows, shape, d - 1, one_is_enough=True, light=only_counted)
    return rows[np.diff(only_counted.starts) == 0]


# The shards.


@dataclass
class Survivors:
    """Of `tested` leaders, `rows` are all that have the distance d, and none has more.

    If there are no rows, d is the shard's floor, which no leader reached.
    """

    d: int
    rows: list[int] = field(default_factory=list)
    tested: int = 0


def _absorb(best: Survivors, rows: Ints, shape: Shape) -> None:
    """Add the rows that reach `best.d`, and start afresh if some exceed it."""
    best.tested += len(rows)
    rows = _reaching(rows, shape, best.d)
    better = _reaching(rows, shape, best.d + 1)
    while len(better):
        best.d += 1
        best.rows = []
        rows = better
        better = _reaching(rows, shape, best.d + 1)
    best.rows += rows.tolist()


def search_shard(
    n: int,
    kind: str,
    floor: int,
    shard: int = 0,
    shards: int = 1,
    progress: Progress | None = None,
) -> Survivors:
    """Search one shard of a kind for its best leaders of distance `floor` or more."""
    shape = shape_of(n, kind)
    best = Survivors(floor)
    for batch in _leaders(shape.m, shard, shards):
        _absorb(best, batch.rows, shape)
        if progress:
            progress(batch.done)
    best.rows.sort()
    return best


# The probe, which sets the shards' floor.


@dataclass
class Probe:
    """What is known before the exhaustive search of one length."""

    d: int  # attained by the first row `row` of the given kind
    kind: str
    row: int
    abundant: bool  # more than MAX_COUNTED_ORBITS orbits were seen to reach d
    self_dual_d: int
    self_dual_rows: dict[str, list[int]]  # every symmetric row of distance self_dual_d

    @property
    def floor(self) -> int:
        """The least distance that the shards have to report."""
        return self.d + 1 if self.abundant else self.d


class _Witness(NamedTuple):
    """A first row whose code has the distance d."""

    d: int
    kind: str
    row: int


def _symmetric_rows(m: int) -> Ints:
    """List the first rows whose entries i and m - i are equal."""
    choices = np.arange(1 << (m // 2))
    rows = np.zeros_like(choices)
    for i in range(1, m // 2 + 1):
        chosen = (choices >> (i - 1)) & 1
        rows |= (chosen << i) | (chosen << (m - i))
    return rows


def _improved(best: _Witness, n: int, kind: str, batches: Iterable[Ints]) -> _Witness:
    """Return the earliest of the rows of the highest distance, or `best` if none beats that."""
    shape = shape_of(n, kind)
    for rows in batches:
        # Small steps at first, so that few rows are proved to have a distance that is soon passed.
        start = 0
        step = 8
        while start < len(rows):
            better = _reaching(rows[start : start + step], shape, best.d + 1)
            if len(better):
                # The same rows are tried again for one more, until the distance is exact.
                best = _Witness(best.d + 1, kind, int(better[0]))
            else:
                start += step
                step *= 2
    return best


def _slices(m: int) -> int:
    """Return the number of shards that makes each one a sample of the probe's size."""
    return max(1, _runs(m) // _PROBED_RUNS)


def _is_abundant(n: int, d: int) -> bool:
    """Try to exhibit too many orbits of distance d or more to count.

    True is proved. False may be a guess, which only makes the shards report more.
    """
    slices = _slices(n)  # for both kinds, so that each slice is the same share of the whole
    found = 0
    for index in range(slices):
        for kind in KINDS:
            shape = shape_of(n, kind)
            for batch in _leaders(shape.m, index, slices):
                found += len(_reaching(batch.rows, shape, d))
        if found > MAX_COUNTED_ORBITS:
            return True
        projected = found * slices / (index + 1)
        if index + 1 >= _TRIAL_SLICES and projected < _PROMISING_ORBITS:
            break
    return False


def probe(n: int) -> Probe:
    """Search the self-dual codes in full and the others by sample, for a distance to beat."""
    best = _Witness(0, KINDS[0], 0)

    symmetric = {kind: _symmetric_rows(block_length(n, kind)) for kind in KINDS}
    for kind in KINDS:
        best = _improved(best, n, kind, [symmetric[kind]])
    self_dual_d = best.d
    self_dual_rows = {
        kind: _reaching(symmetric[kind], shape_of(n, kind), self_dual_d).tolist() for kind in KINDS
    }

    for kind in KINDS:
        m = block_length(n, kind)
        first_slice = (batch.rows for batch in _leaders(m, 0, _slices(m)))
        best = _improved(best, n, kind, first_slice)

    abundant = n > ALWAYS_COUNTED_LENGTH and _is_abundant(n, best.d)
    return Probe(best.d, best.kind, best.row, abundant, self_dual_d, self_dual_rows)


# Step 4: the merge.


class BestRows(NamedTuple):
    """The highest distance of either kind, and each kind's leaders that have it, least first.

    There are no rows if the probe found them abundant, and no shard found a better one.
    """

    d: int
    rows: dict[str, list[int]]


class ShardId(NamedTuple):
    """Shard `number` of the `total` that one kind's leaders are dealt out to."""

    kind: str
    number: int
    total: int


def _check_coverage(n: int, kind: str, shards: dict[ShardId, Survivors]) -> None:
    """Require each shard of one cut of a kind, and between them as many leaders as orbits.

    The count alone would let a copy of one shard stand in for another of the same size.
    """
    given = {shard for shard in shards if shard.kind == kind}
    total = max((shard.total for shard in given), default=1)
    if given != {ShardId(kind, number, total) for number in range(total)}:
        raise MismatchError(f"the {kind} shards of length {n} are not those from 0 to {total - 1}")

    tested = sum(shards[shard].tested for shard in given)
    orbits = multiplier_orbits(block_length(n, kind))
    if tested != orbits:
        raise MismatchError(f"the {kind} shards of length {n} cover {tested} of {orbits} orbits")

    rows = [row for shard in given for row in shards[shard].rows]
    if len(set(rows)) < len(rows):
        raise MismatchError(f"two {kind} shards of length {n} have the same first row")


def _check_floor(n: int, probed: Probe, results: Collection[Survivors]) -> None:
    """Refuse shards that began from another floor than the probe's."""
    for found in results:
        if found.d < probed.floor or (found.d > probed.floor and not found.rows):
            raise MismatchError(
                f"a shard of length {n} did not begin from the floor {probed.floor}"
            )
    if not probed.abundant and not any(found.rows for found in results):
        raise MismatchError(f"no shard of length {n} has the probe's code of distance {probed.d}")


def merge_shards(n: int, probed: Probe, shards: dict[ShardId, Survivors]) -> BestRows:
    """Combine the shards of both kinds, once they are shown to cover every leader."""
    for kind in KINDS:
        _check_coverage(n, kind, shards)
    _check_floor(n, probed, shards.values())

    attained = [found.d for found in shards.values() if found.rows]
    d = max(attained, default=probed.d)
    rows: dict[str, list[int]] = {kind: [] for kind in KINDS}
    for shard, found in shards.items():
        if found.d == d:
            rows[shard.kind] += found.rows
    return BestRows(d, {kind: sorted(rows[kind]) for kind in KINDS})
