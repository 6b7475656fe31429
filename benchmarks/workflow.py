"""The workflow in empty directories: first with no compiled kernel, then target by target."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks import peers
from benchmarks.measure import DGCODES, Row, Usage, against, run, seconds

# The yardstick is a measure for the paper's own tables only.
_PAPER_TARGETS = {
    "Tables 1-4": ["table1", "table2", "table3", "table4"],
    "Table 5": ["table5"],
}
_FURTHER_TARGETS = ["digraphs", "optimal", "sampled", "cayley", "best"]


def _reproduce(directory: Path, cache: Path, *arguments: str) -> Usage:
    """Run targets. Those that include `tables` fail unless every cell is the paper's."""
    directory.mkdir(exist_ok=True)
    return run([*DGCODES, "reproduce", *arguments], directory, {"NUMBA_CACHE_DIR": str(cache)})


def _peak(usage: Usage) -> str:
    return f", {usage.peak_mb} MB"


def rows() -> Iterator[Row]:
    yardstick = peers.yardstick()
    with tempfile.TemporaryDirectory() as name:
        cache = Path(name, "cache")
        cold_directory = Path(name, "cold")
        warm_directory = Path(name, "warm")

        tables = _reproduce(cold_directory, cache, "tables", "--cores", "2")
        yield against("cold `snakemake tables`, wall", tables.wall, yardstick, _peak(tables))
        yield Row("cold, CPU in all", seconds(tables.cpu))
        rest = _reproduce(cold_directory, cache, "all", "--cores", "2")
        yield Row("then `snakemake all`, wall", seconds(rest.wall) + _peak(rest))

        # The cache now holds every kernel.
        for work, targets in _PAPER_TARGETS.items():
            usage = _reproduce(warm_directory, cache, *targets)
            yield against(f"{work}, CPU", usage.cpu, yardstick, _peak(usage))
        for target in _FURTHER_TARGETS:
            usage = _reproduce(warm_directory, cache, target)
            yield Row(f"`{target}`, CPU", seconds(usage.cpu) + _peak(usage))
