"""Single codes: warm calls in process and on one core, and whole commands."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from benchmarks import peers
from benchmarks.measure import DGCODES, Row, against, agree, least_cpu, run, time_text
from dgcodes import Code, Equivalence, format_code, limits

# A circulant (24, 2^24, 9) code, as in the paper's Table 5.
_ROW_24 = "w01101111111111010000110"
# A self-dual circulant code, after Grassl and Harada.
ROW_56 = "w1100011000101111001010001010101000101001111010001100011"


def disguised(code: Code) -> Code:
    """Apply a random map, so that no cyclic structure shows."""
    rng = np.random.default_rng(code.n)
    symbol_maps = tuple(tuple(rng.permutation(3) + 1) for _ in range(code.n))
    permutation = tuple(rng.permutation(code.n))
    return code.transform(Equivalence(permutation, symbol_maps))


def timed(code: Code, method: Callable[[Code], Any], repeats: int = 4) -> tuple[float, Any]:
    """Time a method on fresh copies, since a code remembers its answers."""
    copies = [Code(code.generator_matrix()) for _ in range(repeats)]
    with limits(threads=1):
        return least_cpu(lambda: method(copies.pop()), repeats)


def _distances(code: Code) -> Iterator[Row]:
    ours, d = timed(code, Code.minimum_distance)
    results = {
        "GUAVA": peers.guava(code, "MinimumWeight(C) / 2", 3),
        "qldpc": peers.qldpc_distance(code),
    }
    theirs = {}
    for name, result in results.items():
        if result:
            agree("distance", d, result.answer)
            theirs[name] = result.seconds
    yield against("distance, (30, 2^30, 12)", ours, theirs)

    circulant = Code.circulant(ROW_56)
    ours, d = timed(disguised(circulant), Code.minimum_distance, 2)
    yield Row(f"distance, (56, 2^56, {d})", time_text(ours))
    ours, d = timed(circulant, Code.minimum_distance, 2)
    yield Row(f"distance, (56, 2^56, {d}) as a circulant", time_text(ours))


def _weights(code: Code) -> Iterator[Row]:
    ours, weights = timed(code, Code.weight_distribution)
    theirs = {}
    result = peers.guava(code, "WeightDistribution(C)", 1)
    if result:
        # The beta image doubles every weight.
        agree("weights", list(weights), result.answer[: 2 * code.n + 1 : 2])
        theirs["GUAVA"] = result.seconds
    yield against("weights, (30, 2^30, 12)", ours, theirs)

    ours, _ = timed(disguised(Code.circulant(ROW_56[:30])), Code.weight_distribution)
    yield Row("weights, a (30, 2^30) code that is not self-dual", time_text(ours))


def _group() -> Iterator[Row]:
    code = disguised(Code.circulant(_ROW_24))
    ours, group = timed(code, Code.automorphism_group)
    theirs = {}
    result = peers.guava(code, "Size(AutomorphismGroup(C))", 2)
    if result:
        agree("group order", group.order, result.answer)
        theirs["GUAVA"] = result.seconds
    yield against("group, (24, 2^24, 9)", ours, theirs)


def _whole_commands(code: Code) -> Iterator[Row]:
    """qldpc has no such command. Its import is shown for scale, and gives no ratio."""
    for_scale = ""
    python = peers.python_with("qldpc")
    if python:
        import_time = min(run([python, "-c", "import qldpc"]).wall for _ in range(2))
        for_scale = f"import qldpc {time_text(import_time)}"
    for first_row in ("w10010", "w101001110000"):
        ours = min(run([*DGCODES, "info", "--circulant", first_row]).wall for _ in range(3))
        yield Row(f"`dgcodes info`, n = {len(first_row)}, wall", time_text(ours), for_scale)
    usage = run([*DGCODES, "info", "-"], stdin=format_code(code))
    yield Row(
        "`dgcodes info`, (30, 2^30, 12), wall", f"{time_text(usage.wall)}, {usage.peak_mb} MB"
    )


def rows() -> Iterator[Row]:
    code = disguised(Code.quadratic_residue(29, bordered=True))
    yield from _distances(code)
    yield from _weights(code)
    yield from _group()
    yield from _whole_commands(code)
