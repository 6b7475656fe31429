"""The exhaustive search for the circulant and bordered circulant codes of highest distance."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from dgcodes._base.bits import Ints, aligned
from dgcodes._circulants.families import (
    ALWAYS_COUNTED,
    KINDS,
    MAX_COUNTED_ORBITS,
    block_length,
    multiplier_orbits,
    multipliers,
)
from dgcodes._circulants.sieve_kernels import LANES, RUN, keep_distance, orbit_leaders, sieve

_BATCH = 1 << 16
_WINDOWS = 24
# The probe looks at this many runs of each family, which up to length 26 is all of them.
_SAMPLED_RUNS = 1 << 17


@dataclass
class Survivors:
    """The first rows with the highest distance seen, provided that it is at least `d`."""

    d: int
    rows: list[int] = field(default_factory=list)
    tested: int = 0


@cache
def _multiplier_images(m: int) -> Ints:
    """Tabulate each multiplier's image of each byte of a first row."""
    bytes_ = np.arange(256)
    images = np.zeros((len(multipliers(m)), max(1, (m + 6) // 8), 256), np.int64)
    for index, unit in enumerate(multipliers(m)):
        for i in range(1, m):
            images[index, (i - 1) // 8] |= (bytes_ >> (i - 1) % 8 & 1) << i * unit % m
    return images


@cache
def _windows(m: int, n: int) -> Ints:
    """Choose sets of half the block rows. They decide how fast the sieve is, not the result."""
    places = min(m, 63 - n)  # x and the window's part of z share one signed word
    generator = np.random.default_rng(m)
    return np.array([generator.permutation(places)[: max(1, m // 2)] for _ in range(_WINDOWS)])


def _leaders(m: int, shard: int, shards: int) -> Iterator[tuple[Ints, float]]:
    """Yield batches of a shard's orbit leaders, and the part of the shard that is then done."""
    out, least, group = np.empty(_BATCH, np.int64), np.empty(RUN, np.int64), 0
    while group >= 0:
        group, count = orbit_leaders(m, _multiplier_images(m), shard, shards, group, least, out)
        yield out[:count], 1.0 if group < 0 else group * shards * 2 * RUN / 2**m


def _reaching(rows: Ints, m: int, n: int, d: int) -> Ints:
    """Return exactly the rows whose code has distance at least d."""
    rows, scratch = rows.copy(), aligned(m + 3, LANES)
    rows = rows[: sieve(rows, m, n, d, _windows(m, n), scratch)]
    return rows[: keep_distance(rows, m, n, d, np.empty((1, 2), np.int64))]


def _absorb(best: Survivors, rows: Ints, m: int, n: int) -> None:
    """Add the rows that reach `best.d`, and start afresh if some exceed it."""
    best.tested += len(rows)
    rows = _reaching(rows, m, n, best.d)
    while len(better := _reaching(rows, m, n, best.d + 1)):
        best.d, best.rows, rows = best.d + 1, [], better
    best.rows += rows.tolist()


def search_shard(
    n: int,
    kind: str,
    floor: int,
    shard: int = 0,
    shards: int = 1,
    progress: Callable[[float], None] | None = None,
) -> Survivors:
    """Search one shard of a family for its best orbit leaders of distance `floor` or more."""
    m, best = block_length(n, kind), Survivors(floor)
    for rows, done in _leaders(m, shard, shards):
        _absorb(best, rows, m, n)
        if progress:
            progress(done)
    best.rows.sort()
    return best


def _symmetric_rows(m: int) -> Ints:
    halves = np.arange(1 << m // 2)
    rows = np.zeros_like(halves)
    for i in range(1, m // 2 + 1):
        rows |= (halves >> (i - 1) & 1) * (1 << i | 1 << (m - i))
    return rows


def _highest(rows: Ints, m: int, n: int, d: int) -> tuple[int, list[int]]:
    """Return the highest distance above d with one row that has it, or d and no row."""
    witness: list[int] = []
    start, step = 0, 8
    while start < len(rows):
        # Small steps at first, so that few rows are proved to have a distance that is passed.
        if len(better := _reaching(rows[start : start + step], m, n, d + 1)):
            d, witness = d + 1, [int(better[0])]
        else:
            start, step = start + step, 2 * step
    return d, witness


@dataclass
class Probe:
    """What is known before the exhaustive search of one length."""

    d: int  # attained by `row` in the family `kind`
    kind: str
    row: int
    abundant: bool  # more than MAX_COUNTED_ORBITS orbits were seen to reach d
    self_dual_d: int
    self_dual_rows: dict[str, list[int]]  # every symmetric row of distance self_dual_d

    @property
    def floor(self) -> int:
        """The least distance that the shards have to report."""
        return self.d + self.abundant


def _slices(m: int) -> int:
    """Return the number of shards that makes each one a small sample of the family."""
    return max(1, 2**m // (2 * RUN * _SAMPLED_RUNS))


def _is_abundant(n: int, d: int) -> bool:
    """Try to exhibit too many orbits of distance >= d to count; give up if they look rare."""
    blocks = [block_length(n, kind) for kind in KINDS]
    slices, found = _slices(n), 0
    for index in range(slices):
        for m in blocks:
            found += sum(len(_reaching(rows, m, n, d)) for rows, _ in _leaders(m, index, slices))
        if found > MAX_COUNTED_ORBITS:
            return True
        if index >= 8 and found * slices < 1.5 * MAX_COUNTED_ORBITS * (index + 1):
            break
    return False


def probe(n: int) -> Probe:
    """Search the self-dual codes in full and the others by sample, for a distance to beat."""
    blocks = {kind: block_length(n, kind) for kind in KINDS}
    d, holder = 0, (KINDS[0], 0)

    def improve(batches: Iterable[tuple[str, Ints]]) -> None:
        nonlocal d, holder
        for kind, rows in batches:
            d, witness = _highest(rows, blocks[kind], n, d)
            holder = (kind, witness[0]) if witness else holder

    symmetric = {kind: _symmetric_rows(m) for kind, m in blocks.items()}
    improve(symmetric.items())
    self_dual = {kind: _reaching(symmetric[kind], m, n, d).tolist() for kind, m in blocks.items()}
    self_dual_d = d
    improve((kind, rows) for kind, m in blocks.items() for rows, _ in _leaders(m, 0, _slices(m)))
    abundant = n > ALWAYS_COUNTED and _is_abundant(n, d)
    return Probe(d, *holder, abundant, self_dual_d, self_dual)


def merge_shards(n: int, start: Probe, shards: dict[str, list[Survivors]]) -> dict[str, Survivors]:
    """Combine all shards into each family's survivors at the highest distance of either."""
    found = (part.d for parts in shards.values() for part in parts if part.rows)
    d, merged = max(found, default=start.d), {}
    for kind in KINDS:
        parts = shards[kind]
        tested, orbits = (
            sum(part.tested for part in parts),
            multiplier_orbits(block_length(n, kind)),
        )
        if tested != orbits:
            raise ValueError(f"the {kind} shards of length {n} cover {tested} of {orbits} orbits")
        rows = sorted(row for part in parts if part.d == d for row in part.rows)
        merged[kind] = Survivors(d, rows, tested)
    return merged
