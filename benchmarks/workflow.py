"""The workflow in empty directories, and the searches that it runs."""

import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from benchmarks import peers
from benchmarks.measure import DGCODES, Row, Usage, against_y, agree, run, seconds, warm
from dgcodes import count_classes, count_connected_digraphs
from dgcodes._algebra.digraph6 import from_digraph6
from dgcodes._algebra.digraphs import digraph_code
from dgcodes._circulants.exhaustive import search_shard
from dgcodes._classification.streaming import stream_shard
from dgcodes._paper.claims.small_digraphs import certificate
from dgcodes._runs.provenance import usage

_STAGES = ("digraphs", "classes", "duality", "counts", "circulants", "tables")
# Enough shards that, as in a full run, the last one to finish counts for little.
_SAMPLED, _SHARDS = 16, 1024


def _reproduce(directory: Path, cache: Path, *arguments: str) -> Usage:
    """Run targets. Those that include `tables` fail unless every cell is the paper's."""
    directory.mkdir(exist_ok=True)
    return run([*DGCODES, "reproduce", *arguments], directory, {"NUMBA_CACHE_DIR": str(cache)})


def _stages(directory: Path, state: str) -> Iterator[Row]:
    for stage in _STAGES:
        spent = usage((directory / "results" / "logs" / stage).rglob("*.log"))
        yield Row(f"{state}, CPU of {stage}", f"{spent['cpu_seconds']} s, {spent['peak_mb']} MB")


def _papers_method() -> Iterator[Row]:
    """Scale up our code for the paper's method from a sample of the digraphs on 7 vertices."""
    if (geng := peers.nauty_tool("geng")) and (directg := peers.nauty_tool("directg")):
        graphs = run([geng, "-cq", "7", "9:9"]).output.splitlines(keepends=True)[::20]
        lines = run([directg, "-q"], stdin="".join(graphs)).output.split()[::20]
        spent, _ = warm(lambda: [certificate(digraph_code(from_digraph6(t))) for t in lines], 1)
        scaled = spent * count_connected_digraphs(7) / len(lines)
        row = against_y(
            "the paper's method, our Python, scaled up", scaled, peers.yardstick(), 1, ""
        )
        yield row._replace(met=None)


def rows() -> Iterator[Row]:
    y = peers.yardstick()
    with tempfile.TemporaryDirectory() as name:
        root = Path(name)
        cold = _reproduce(root / "cold", root / "cache", "tables", "--cores", "2")
        yield against_y("cold `snakemake tables`, wall", cold.wall, y, 1 / 8, "<= Y/8")
        yield Row("cold, CPU in all", f"{seconds(cold.cpu)}, {cold.peak_mb} MB")
        yield from _stages(root / "cold", "cold")
        rest = _reproduce(root / "cold", root / "cache", "all", "--cores", "2")
        spent = f"{seconds(rest.wall)}, {rest.peak_mb} MB"
        yield Row("then `snakemake all`, wall", spent, target="<= 300 s", met=rest.wall <= 300)
        classes = _reproduce(root / "warm", root / "cache", "table1", "table2", "table3", "table4")
        yield against_y("Tables 1-4, CPU", classes.cpu, y, 1 / 40, "<= Y/40")
        circulants = _reproduce(root / "warm", root / "cache", "table5")
        yield against_y("Table 5, CPU", circulants.cpu, y, 1 / 20, "<= Y/20")
        _reproduce(root / "warm", root / "cache", "tables")
        yield from _stages(root / "warm", "compiled")
    yield from _papers_method()


def _classes(shard: int) -> int:
    return stream_shard(8, shard, _SHARDS)[0].total()


def _circulants(shard: int) -> int:
    return search_shard(32, "circulant", 11, shard, 32).tested


def searches() -> Iterator[Row]:
    """Run the same shards in one process and then in two, as the workflow's jobs would."""
    stream_shard(5, 0, 1), search_shard(9, "circulant", 1)
    for name, job in (("length 8", _classes), ("circulants of length 32", _circulants)):
        walls, answers = [], []
        for workers in (1, 2):
            with ProcessPoolExecutor(workers) as pool:
                start = time.perf_counter()
                answers.append(list(pool.map(job, range(_SAMPLED))))
                walls.append(time.perf_counter() - start)
        agree(name, *answers)
        ratio, one, two = walls[0] / walls[1], *map(seconds, walls)
        yield Row(
            f"two cores, {name}", two, f"one core {one}", f"{ratio:.2f}x", ">= 1.8x", ratio >= 1.8
        )
    program = (
        "from dgcodes._classification.streaming import *; print(stream_shard(8, 0, 64)[0].total())"
    )
    shard = run([sys.executable, "-c", program])
    scaled = shard.cpu * count_classes(8) / int(shard.output)
    row = against_y(
        "length 8, CPU, scaled up from 1 of 64 jobs", scaled, peers.yardstick(), 6, "<= 6 Y"
    )
    yield row._replace(ours=f"{row.ours}, {shard.peak_mb} MB")
