"""The long searches: two cores against one, the classification by distance, and sampling."""

import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import pandas as pd

from benchmarks import peers
from benchmarks.measure import DGCODES, Row, against, agree, run, seconds, warm
from dgcodes import count_codes, sample_circulants
from dgcodes._circulants.exhaustive import search_shard
from dgcodes._classification.streaming import stream_shard

# Enough shards that, as in a full run, the last one to finish counts for little.
_SAMPLED, _SHARDS = 16, 1024


def _classes(shard: int) -> int:
    return stream_shard(8, shard, _SHARDS)[0].total()


def _circulants(shard: int) -> int:
    return search_shard(32, "circulant", 11, shard, 32).tested


def rows() -> Iterator[Row]:
    stream_shard(5, 0, 1), search_shard(9, "circulant", 1), count_codes(4)
    for name, job in (("length 8", _classes), ("circulants of length 32", _circulants)):
        walls, answers = [], []
        for workers in (1, 2):
            with ProcessPoolExecutor(workers) as pool:
                start = time.perf_counter()
                answers.append(list(pool.map(job, range(_SAMPLED))))
                walls.append(time.perf_counter() - start)
        agree(name, *answers)
        yield against(f"two cores, {name}, wall", walls[1], {"one core": walls[0]})
    usage = run([*DGCODES, "classify", "--length=8", "--dimension=7", "--distance=4", "--count"])
    work = f"`classify`, the {int(usage.output.split()[-1]):,} (8, 2^7, 4) classes"
    yield Row(work, f"{seconds(usage.cpu)}, {usage.peak_mb} MB")
    if (geng := peers.nauty_tool("geng")) and (directg := peers.nauty_tool("directg")):
        with tempfile.TemporaryDirectory() as scratch:
            lines = run([directg, "-q"], stdin=run([geng, "-cq", "6"]).output).output
            (path := Path(scratch, "digraphs.d6")).write_text(lines)
            run([*DGCODES, "unique", "--circulant", "w10"])
            usage = run([*DGCODES, "unique", path])
        work = f"`unique`, {len(lines.split()):,} digraphs to {len(usage.output.split()):,}"
        yield Row(work, f"{seconds(usage.cpu)}, {usage.peak_mb} MB")


def sampling() -> Iterator[Row]:
    """Sample with the default effort at the lengths from 13 on that were searched in full."""
    table = pd.read_csv(Path(__file__).parents[1] / "results/published/tables/table5.csv")
    best = {n: d for n, d in zip(table["n"], table["d"], strict=True) if n >= 13}
    sample_circulants(9)
    spent, found = warm(lambda: {n: sample_circulants(n).d for n in best}, 1)
    missed = ", ".join(f"{n} ({found[n]} for {best[n]})" for n in best if found[n] != best[n])
    hits = sum(found[n] == best[n] for n in best)
    yield Row(
        f"optimum at {hits} of {len(best)} lengths; missed: {missed or 'none'}", seconds(spent)
    )
