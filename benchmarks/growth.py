"""How time and memory grow: with the length for each stage, and with the size of a file."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.measure import DGCODES, Row, run, time_text
from dgcodes._algebra.digraph6 import to_digraph6

_PROGRAM = """
import time
import numpy as np
from dgcodes import Code, limits
from dgcodes._circulants.classes import best_circulants
from dgcodes._classification.duality import duality_flags
from dgcodes._classification.lengthening import classes_up_to

def code(n):
    return Code(np.random.default_rng(n).integers(0, 4, (n, n)))

def measure(n):
    given = {given}
    start = time.process_time()
    {work}
    return time.process_time() - start

with limits(threads=1):
    print(min(measure({n}) for _ in range(2)))  # the first call loads the kernels
"""


class _Stage(NamedTuple):
    """The two expressions that `_PROGRAM` is filled with, and the lengths to run it at."""

    given: str  # not timed
    work: str
    lengths: tuple[int, ...]


_STAGES = {
    "lengthening": _Stage("n", "classes_up_to(given)", (5, 6, 7)),
    "duality": _Stage("classes_up_to(n)", "duality_flags(given)", (5, 6, 7)),
    "circulant search": _Stage("n", "best_circulants(given)", (20, 24, 28)),
    "distance": _Stage("code(n)", "given.minimum_distance()", (32, 48, 64)),
    "weights": _Stage("code(n)", "given.weight_distribution()", (24, 30, 36)),
    "canonical key": _Stage("code(n)", "given.canonical_key()", (16, 32, 48)),
}


def random_digraph_lines(count: int, n: int) -> list[str]:
    """Return the same random digraphs on every call, as lines of digraph6."""
    masks = np.random.default_rng(0).integers(0, 1 << n, (count, n))
    loops = 1 << np.arange(n)
    return [to_digraph6(digraph) + "\n" for digraph in (masks & ~loops).tolist()]


def _by_length(name: str, stage: _Stage) -> Row:
    cells = []
    for n in stage.lengths:
        program = _PROGRAM.format(given=stage.given, work=stage.work, n=n)
        command = [sys.executable, "-c", program]
        run(command)  # compiles, which takes more memory than the work
        usage = run(command)
        cells.append(f"n = {n}: {time_text(float(usage.output))}, {usage.peak_mb} MB")
    return Row(name, "; ".join(cells))


def _by_file_size() -> Row:
    thousand_lines = "".join(random_digraph_lines(1000, 7))  # repeated, to fill each file
    cells = []
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "digraphs.d6")
        path.write_text(thousand_lines * 100)
        run([*DGCODES, "distance", path])  # compiles
        for thousands in (100, 1000):
            path.write_text(thousand_lines * thousands)
            usage = run([*DGCODES, "distance", path])
            cells.append(f"{thousands * 1000:,}: {time_text(usage.cpu)}, {usage.peak_mb} MB")
    return Row("`dgcodes distance`, digraphs on 7 vertices", "; ".join(cells))


def rows() -> Iterator[Row]:
    for name, stage in _STAGES.items():
        yield _by_length(name, stage)
    yield _by_file_size()
