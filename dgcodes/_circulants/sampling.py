"""Sample the first rows that groups of multipliers fix, for codes too long to search in full."""

from collections.abc import Iterator
from hashlib import sha256
from typing import Any, NamedTuple

import numpy as np

from dgcodes._algebra.digraphs import circulant_digraph, digraph_code
from dgcodes._algebra.maps import move, random_map
from dgcodes._base.bits import Ints, aligned
from dgcodes._base.budget import current_budget
from dgcodes._base.errors import MismatchError
from dgcodes._circulants.families import (
    KINDS,
    TRIES,
    Family,
    block_length,
    invariant_families,
    row_text,
)
from dgcodes._circulants.sample_kernels import LANES, decode
from dgcodes._distance.minimum import distance_bounds

_BATCH, _ROUNDS = 1 << 13, 600


class Sample(NamedTuple):
    d: int
    kind: str
    first_row: str


def _rows(family: Family, key: str, start: int, stop: int) -> Ints:
    """Return part of a shuffled list of a family's rows. Each step below is a bijection."""
    bits = len(family.flips)
    picks, low = np.arange(start, stop, dtype=np.uint64), np.uint64(2**bits - 1)
    for number in np.frombuffer(sha256(key.encode()).digest(), "<u8"):
        picks = (picks + number) * (number >> np.uint64(1) | np.uint64(1)) & low
        picks ^= picks >> np.uint64(bits // 2 + 1)
    rows = np.full(len(picks), family.base, np.uint64)
    for bit, flip in enumerate(family.flips):
        rows ^= (picks >> np.uint64(bit) & np.uint64(1)) * np.uint64(flip)
    return rows.view(np.int64)


def _sieve(rows: Ints, m: int, n: int, d: int, windows: Ints) -> Ints:
    """Drop rows whose code shows a word lighter than d."""
    scratch, block = aligned(3 + n, LANES), 2**m - 1 if m < 64 else -1
    for window in windows:
        if not len(rows):
            break
        decode(rows, block, n, window, scratch, bounds := np.empty_like(rows))
        rows = rows[bounds >= d]
    return rows


def confirm(n: int, found: Sample) -> Sample:
    """Compute the distance again on a disguised copy, where no shift can help."""
    row, m = int(found.first_row[:0:-1] + "0", 2), len(found.first_row)
    disguised = move(random_map(n, n), digraph_code(circulant_digraph(row, m, m < n)))
    if (d := distance_bounds(disguised).exact()) != found.d:
        raise MismatchError(
            f"n = {n}: {found.first_row} is said to have d = {found.d}, but has {d}"
        )
    return found


def improvements(n: int, seed: int, start: int, stop: int) -> Iterator[Sample]:
    """Try the rows from `start` to `stop` of each family, and yield each that beats all before.

    The families go from small to large. A row is dropped only when it is proved no better, so
    the result depends on neither the sieve nor the threads.
    """
    budget, best = current_budget(), 0
    generator = np.random.default_rng(n)
    windows = np.array([generator.permutation(n)[: n // 2] for _ in range(_ROUNDS)])
    families = [(kind, f) for kind in KINDS for f in invariant_families(block_length(n, kind))]
    families.sort(key=lambda pair: len(pair[1].flips))
    sizes = [max(0, min(stop, 1 << len(family.flips)) - start) for _, family in families]
    tasks = (
        (kind, family, at, min(at + _BATCH, start + size))
        for (kind, family), size in zip(families, sizes, strict=True)
        for at in range(start, start + size, _BATCH)
    )

    def run(task: tuple[str, Family, int, int]) -> tuple[str, Ints, int]:
        kind, family, *part = task
        rows = _rows(family, f"{seed} {n} {kind} {family.base} {family.flips}", *part)
        # Until some code is known, a full sieve would keep everything.
        rounds = windows[: _ROUNDS if best else 0]
        return kind, _sieve(rows, block_length(n, kind), n, best + 1, rounds), len(rows)

    done = 0
    for kind, rows, tried in budget.map(run, tasks):
        m, done = block_length(n, kind), done + tried
        while len(rows):
            row, rows = int(rows[0]) % 2**64, rows[1:]
            space = digraph_code(circulant_digraph(row, m, m < n))
            if (d := distance_bounds(space, between=(best + 1, n + 1)).exact()) > best:
                best = d
                yield confirm(n, Sample(d, kind, row_text(row, m)))
            rows = _sieve(rows, m, n, best + 1, windows[: _ROUNDS if d == best else 0])
        budget.report(f"sampling length {n}: {done / sum(sizes):.0%} done, best d = {best}")


def sample_shard(n: int, block: int) -> dict[str, Any]:
    """Try one block of each family's rows with the default seed, and describe the best code."""
    *_, best = Sample(0, "", ""), *improvements(n, 0, block * TRIES, (block + 1) * TRIES)
    return {"n": n, "tries": (block + 1) * TRIES, **best._asdict()}
