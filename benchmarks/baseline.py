"""This checkout against another dgcodes, whose interpreter DGCODES_PYTHON names."""

import os
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.library import ROW_56, disguised
from benchmarks.measure import Row, Usage, against, agree, run, skipped
from dgcodes import Code, format_code, write_codes
from dgcodes._algebra.digraph6 import to_digraph6

_ROW_57 = "w00000110101000011000111000000000011100011000010101100000"
_DISTANCE = """
import sys, time, dgcodes
text = sys.stdin.read()
for _ in range(2):
    (code,), start = dgcodes.parse_codes(text), time.process_time()
    d = code.minimum_distance()
print(d, time.process_time() - start)
"""
_COMMANDS = {
    "`distance`, 200,000 digraphs": "distance many",
    "`canon`, 50,000 digraphs": "canon some",
    "`info`, 50,000 digraphs": "info some",
    "`equivalent`, (30, 2^30, 12)": "equivalent one other",
    "`info`, (30, 2^30, 12)": "info one",
}


def _write_inputs(directory: Path) -> None:
    masks = np.random.default_rng(0).integers(0, 64, (200_000, 6)) & ~(1 << np.arange(6))
    lines = [to_digraph6(digraph) + "\n" for digraph in masks.tolist()]
    for name, count in (("many", 200_000), ("some", 50_000), ("few", 3_000)):
        (directory / name).write_text("".join(lines[:count]))
    write_codes(directory / "one", [one := disguised(Code.quadratic_residue(29, bordered=True))])
    write_codes(directory / "other", [disguised(one)])


def rows() -> Iterator[Row]:
    if not (other := os.environ.get("DGCODES_PYTHON")):
        skipped("another dgcodes (set DGCODES_PYTHON to an interpreter that has it)")
        return
    with tempfile.TemporaryDirectory() as scratch:
        _write_inputs(directory := Path(scratch))

        def both(*arguments: str, stdin: str = "") -> list[Usage]:
            return [
                run([each, *arguments], directory, stdin=stdin) for each in (sys.executable, other)
            ]

        for command in ("info one", "canon few"):  # these compile the kernels
            both("-m", "dgcodes", *command.split())
        for work, command in _COMMANDS.items():
            ours, theirs = both("-m", "dgcodes", *command.split())
            # Two right maps may differ.
            agree(work, *(each.output.partition("this map")[0] for each in (ours, theirs)))
            yield against(
                work,
                ours.cpu,
                {f"other, in {theirs.peak_mb} MB,": theirs.cpu},
                f", {ours.peak_mb} MB",
            )
        for work, code in (
            ("(56, 2^56) in disguise", disguised(Code.circulant(ROW_56))),
            ("(57, 2^57) in disguise", disguised(Code.circulant(_ROW_57))),
            ("(56, 2^56) as a circulant", Code.circulant(ROW_56)),
        ):
            (d, spent), (other_d, before) = (
                each.output.split() for each in both("-c", _DISTANCE, stdin=format_code(code))
            )
            agree(work, d, other_d)
            yield against(f"distance {d} of {work}", float(spent), {"other": float(before)})
