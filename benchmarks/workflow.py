"""The workflow in empty directories: first with no compiled kernel, then target by target."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks import peers
from benchmarks.measure import Row, Usage, against, other_dgcodes, run, time_text

# These run one after another in one directory, so each row is only what its target adds.
_LATER_TARGETS = ("table5", "digraphs", "optimal", "sampled", "cayley", "best")


def _reproduce(python: str, directory: Path, cache: Path, *targets: str) -> Usage:
    """Run targets on two cores. `tables` and `all` fail unless every cell is the paper's."""
    directory.mkdir(exist_ok=True)
    command = [python, "-m", "dgcodes", "reproduce", *targets, "--cores", "2"]
    return run(command, directory, {"NUMBA_CACHE_DIR": str(cache)})


def _peak(usage: Usage) -> str:
    return f", {usage.peak_mb} MB"


def _cold_rows(scratch: Path, cache: Path) -> Iterator[Row]:
    """Time `tables` against another dgcodes, if one is named. Then `all` fills the cache."""
    ours = _reproduce(sys.executable, scratch / "cold", cache, "tables")
    their_cpu = {}
    their_wall = {}
    if other_python := other_dgcodes():
        theirs = _reproduce(other_python, scratch / "other", scratch / "other cache", "tables")
        their_cpu["other"] = theirs.cpu
        their_wall["other"] = theirs.wall
    yield against("cold `reproduce tables`, CPU", ours.cpu, their_cpu, _peak(ours))
    yield against("cold `reproduce tables`, wall", ours.wall, their_wall)

    rest = _reproduce(sys.executable, scratch / "cold", cache, "all")
    yield Row("then `reproduce all`, wall", time_text(rest.wall) + _peak(rest))


def _warm_rows(directory: Path, cache: Path) -> Iterator[Row]:
    # Generating the digraphs is the first step of the paper's way to these four tables.
    usage = _reproduce(sys.executable, directory, cache, "table1", "table2", "table3", "table4")
    yield against("warm Tables 1-4, CPU", usage.cpu, peers.nauty_generation(), _peak(usage))
    for target in _LATER_TARGETS:
        usage = _reproduce(sys.executable, directory, cache, target)
        yield Row(f"then `{target}`, CPU", time_text(usage.cpu) + _peak(usage))


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        cache = scratch / "cache"
        yield from _cold_rows(scratch, cache)
        yield from _warm_rows(scratch / "warm", cache)
