"""The long searches: two cores against one, the classification by distance, and sampling."""

import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from benchmarks import peers
from benchmarks.measure import (
    DGCODES,
    Row,
    against,
    agree,
    least_cpu,
    ratio_text,
    run,
    skipped,
    time_text,
)
from dgcodes import count_codes, limits, sample_circulants
from dgcodes._circulants.cayley import cayley_actions, families_of
from dgcodes._circulants.exhaustive import search_shard
from dgcodes._circulants.sampling import circulant_families
from dgcodes._circulants.unions import Family, count_tries, improving_members
from dgcodes._classification.streaming import stream_shard

# Enough shards that, as in a full run, the last one to finish counts for little.
_TIMED_SHARDS = 16
# The searches are cut this finely so that the timed shards take seconds, not hours.
_CLASS_SHARDS = 1024
_CIRCULANT_SHARDS = 32
# At these lengths both samplers end at the same distance, so their sieves have the same task.
_RATE_LENGTHS = (40, 50)
_RATE_TRIES = range(1 << 18)


def _classes(shard: int) -> int:
    census, _kept_codes = stream_shard(8, shard, shards=_CLASS_SHARDS)
    return census.total()


def _circulants(shard: int) -> int:
    """Search from the floor of the real run, which is one above the probe's abundant codes."""
    found = search_shard(n=32, kind="circulant", floor=11, shard=shard, shards=_CIRCULANT_SHARDS)
    return found.tested


def _wall_time(job: Callable[[int], int], workers: int) -> tuple[float, list[int]]:
    """Time some shards, and return their answers too. A shard runs on one thread.

    Workers find the kernels in this process if they are forked, and else in the cache. A shard
    shares no other work with the next: one of length 8 builds its own parents.
    """
    with ProcessPoolExecutor(workers) as pool:
        start = time.perf_counter()
        answers = list(pool.map(job, range(_TIMED_SHARDS)))
        return time.perf_counter() - start, answers


def _two_cores(name: str, job: Callable[[int], int]) -> Row:
    one_core, expected = _wall_time(job, workers=1)
    two_cores, answers = _wall_time(job, workers=2)
    agree(name, answers, expected)
    return against(f"two cores, {name}, wall", two_cores, {"one core": one_core})


def _classify() -> Row:
    usage = run([*DGCODES, "classify", "--length=8", "--dimension=7", "--distance=4", "--count"])
    classes = int(usage.output.split()[-1])
    work = f"`classify`, the {classes:,} (8, 2^7, 4) classes"
    return Row(work, f"{time_text(usage.cpu)}, {usage.peak_mb} MB")


def _unique() -> Iterator[Row]:
    """Sort nauty's connected digraphs on 6 vertices into classes, if nauty is installed."""
    geng = peers.nauty_tool("geng")
    directg = peers.nauty_tool("directg")
    if not geng or not directg:
        skipped("nauty")
        return
    graphs = run([geng, "-cq", "6"]).output
    digraphs = run([directg, "-q"], stdin=graphs).output
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "digraphs.d6")
        path.write_text(digraphs)
        run([*DGCODES, "unique", path])  # compiles
        usage = run([*DGCODES, "unique", path])
    lines_in = len(digraphs.splitlines())
    lines_out = len(usage.output.splitlines())
    work = f"`unique`, {lines_in:,} digraphs to {lines_out:,}"
    yield Row(work, f"{time_text(usage.cpu)}, {usage.peak_mb} MB")


def rows() -> Iterator[Row]:
    # Compile before anything is timed. A kernel has one signature, whatever the length.
    stream_shard(5, 0, 1)
    search_shard(9, "circulant", 1)
    count_codes(4)
    yield _two_cores("length 8", _classes)
    yield _two_cores("circulants of length 32", _circulants)
    yield _classify()
    yield from _unique()


def _optima() -> Row:
    """Sample with the default effort at the lengths from 13 on that were searched in full."""
    table = pd.read_csv(Path(__file__).parents[1] / "results/published/tables/table5.csv")
    best = {n: d for n, d in zip(table["n"], table["d"], strict=True) if n >= 13}
    start = time.process_time()
    found = {n: sample_circulants(n).d for n in best}
    spent = time.process_time() - start
    missed = [f"{n} ({found[n]} for {best[n]})" for n in best if found[n] != best[n]]
    hits = len(best) - len(missed)
    work = f"optimum at {hits} of {len(best)} lengths; missed: {', '.join(missed) or 'none'}"
    return Row(work, time_text(spent))


class _Rate(NamedTuple):
    per_second: float
    d: int  # the best distance found


def _rate(families: list[Family]) -> _Rate:
    """Count the digraphs tried in a CPU-second, with the exact distances and confirmations."""
    with limits(threads=1):
        spent, found = least_cpu(lambda: list(improving_members(families, _RATE_TRIES)), repeats=2)
    return _Rate(count_tries(families, _RATE_TRIES) / spent, found[-1].d)


def _rates(n: int) -> Row:
    cayley_families, _groups = families_of(n, cayley_actions(n), seed=0)
    multiplier_families, _kinds = circulant_families(n, seed=0)
    cayley = _rate(cayley_families)
    circulant = _rate(multiplier_families)
    agree(f"the best distance at length {n}", cayley.d, circulant.d)
    return Row(
        f"Cayley digraphs of length {n} tried in a second",
        f"{cayley.per_second:,.0f}",
        f"circulants {circulant.per_second:,.0f}",
        ratio_text(cayley.per_second / circulant.per_second),
    )


def sampling() -> Iterator[Row]:
    sample_circulants(24, tries=100)  # compiles
    yield _optima()
    for n in _RATE_LENGTHS:
        yield _rates(n)
