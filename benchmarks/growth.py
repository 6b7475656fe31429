"""How time and memory grow: with the length for each stage, and with the size of a file."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.measure import DGCODES, Row, run, seconds
from dgcodes import Code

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
    measure({first})
    print(measure({n}))
"""
# What a stage is given, its work, and the lengths.
_STAGES = {
    "lengthening": ("n", "classes_up_to(given)", (5, 6, 7)),
    "duality": ("classes_up_to(n)", "duality_flags(given)", (5, 6, 7)),
    "circulant search": ("n", "best_circulants(given)", (20, 24, 28)),
    "distance": ("code(n)", "given.minimum_distance()", (32, 48, 64)),
    "weights": ("code(n)", "given.weight_distribution()", (24, 30, 36)),
    "canonical key": ("code(n)", "given.canonical_key()", (16, 32, 48)),
}


def rows() -> Iterator[Row]:
    for stage, (given, work, lengths) in _STAGES.items():
        cells = []
        for n in lengths:
            program = _PROGRAM.format(given=given, work=work, first=lengths[0], n=n)
            usage = run([sys.executable, "-c", program])
            cells.append(f"n = {n}: {seconds(float(usage.output))}, {usage.peak_mb} MB")
        yield Row(stage, "; ".join(cells))
    forms = (
        Code.from_digraph(m).digraph_form()
        for m in np.random.default_rng(0).integers(0, 2, (1000, 7, 7))
    )
    text, cells = "".join(f"{form.digraph6}\n" for form in forms if form), []
    with tempfile.TemporaryDirectory() as scratch:
        for thousands in (100, 1000):
            (path := Path(scratch, "digraphs.d6")).write_text(text * thousands)
            usage = run([*DGCODES, "distance", path])
            cells.append(f"{thousands * 1000:,}: {seconds(usage.cpu)}, {usage.peak_mb} MB")
    yield Row("`dgcodes distance`, digraphs on 7 vertices", "; ".join(cells))
