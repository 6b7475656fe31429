"""The workflow in empty directories."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks import peers
from benchmarks.measure import DGCODES, Row, Usage, against, run, seconds

_TARGETS = {
    "Tables 1-4": "table1 table2 table3 table4",
    "Table 5": "table5",
    **{f"`{name}`": name for name in ("digraphs", "optimal", "sampled")},
}


def _reproduce(directory: Path, cache: Path, *arguments: str) -> Usage:
    """Run targets. Those that include `tables` fail unless every cell is the paper's."""
    directory.mkdir(exist_ok=True)
    return run([*DGCODES, "reproduce", *arguments], directory, {"NUMBA_CACHE_DIR": str(cache)})


def rows() -> Iterator[Row]:
    y = peers.yardstick()
    with tempfile.TemporaryDirectory() as name:
        root = Path(name)
        cold = _reproduce(root / "cold", root / "cache", "tables", "--cores", "2")
        yield against("cold `snakemake tables`, wall", cold.wall, y, f", {cold.peak_mb} MB")
        yield Row("cold, CPU in all", seconds(cold.cpu))
        rest = _reproduce(root / "cold", root / "cache", "all", "--cores", "2")
        yield Row("then `snakemake all`, wall", f"{seconds(rest.wall)}, {rest.peak_mb} MB")
        for work, targets in _TARGETS.items():
            spent = _reproduce(root / "warm", root / "cache", *targets.split())
            yield against(
                f"{work}, CPU", spent.cpu, y if "Table" in work else {}, f", {spent.peak_mb} MB"
            )
