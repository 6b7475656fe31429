"""Single codes: warm calls in process and on one core, and whole commands."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from benchmarks import peers
from benchmarks.measure import DGCODES, Row, against, agree, run, seconds, warm
from dgcodes import Code, Equivalence, format_code, limits

_ROW_24 = "w01101111111111010000110"
# A self-dual circulant code, after Grassl and Harada.
ROW_56 = "w1100011000101111001010001010101000101001111010001100011"


def disguised(code: Code) -> Code:
    """Apply a random map, so that no cyclic structure shows."""
    rng = np.random.default_rng(code.n)
    maps = tuple(tuple(rng.permutation(3) + 1) for _ in range(code.n))
    return code.transform(Equivalence(tuple(rng.permutation(code.n)), maps))


def timed(code: Code, method: Callable[[Code], Any], repeats: int = 4) -> tuple[float, Any]:
    """Time a method on fresh copies, since a code remembers its answers."""
    copies = [Code(code.generator_matrix()) for _ in range(repeats)]
    with limits(threads=1):
        return warm(lambda: method(copies.pop()), repeats)


def rows() -> Iterator[Row]:
    code = disguised(Code.quadratic_residue(29, bordered=True))
    (ours, d), theirs = timed(code, Code.minimum_distance), {}
    if found := peers.guava(code, "MinimumWeight(C) / 2", 3):
        agree("distance", d, found[1])
        theirs["GUAVA"] = found[0]
    if found := peers.qldpc_distance(code):
        agree("distance", d, found[1])
        theirs["qldpc"] = found[0]
    yield against("distance, (30, 2^30, 12)", ours, theirs)

    ours, d = timed(disguised(Code.circulant(ROW_56)), Code.minimum_distance, 2)
    yield Row(f"distance, (56, 2^56, {d})", seconds(ours))
    ours, d = timed(Code.circulant(ROW_56), Code.minimum_distance, 2)
    yield Row(f"distance, (56, 2^56, {d}) as a circulant", seconds(ours))

    ours, weights = timed(code, Code.weight_distribution)
    if found := peers.guava(code, "WeightDistribution(C)", 1):
        agree("weights", list(weights), found[1][: 2 * code.n + 1 : 2])
    yield against("weights, (30, 2^30, 12)", ours, {"GUAVA": found[0]} if found else {})
    ours, _ = timed(disguised(Code.circulant(ROW_56[:30])), Code.weight_distribution)
    yield Row("weights, a (30, 2^30) code that is not self-dual", seconds(ours))

    small = disguised(Code.circulant(_ROW_24))
    ours, group = timed(small, Code.automorphism_group)
    if found := peers.guava(small, "Size(AutomorphismGroup(C))", 2):
        agree("group order", group.order, found[1])
    yield against("group, (24, 2^24, 9)", ours, {"GUAVA": found[0]} if found else {})

    python = peers.python_with("qldpc")
    imports = [run([python, "-c", "import qldpc"]).wall for _ in range(2)] if python else []
    for row in ("w10010", "w101001110000"):
        ours = min(run([*DGCODES, "info", "--circulant", row]).wall for _ in range(3))
        theirs = {"import qldpc": min(imports)} if imports else {}
        yield against(f"`dgcodes info`, n = {len(row)}, wall", ours, theirs)
    usage = run([*DGCODES, "info", "-"], stdin=format_code(code))
    yield Row("`dgcodes info`, (30, 2^30, 12), wall", f"{seconds(usage.wall)}, {usage.peak_mb} MB")
