"""This checkout against another dgcodes, whose interpreter DGCODES_PYTHON names.

The two take turns, and each one's least CPU time is kept, which leaves out the run that compiles.
"""

import json
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from benchmarks.growth import random_digraph_lines
from benchmarks.library import ROW_56, disguised
from benchmarks.measure import Row, Usage, against, agree, determined_fields, other_dgcodes, run
from dgcodes import Code, format_code, write_codes

_TURNS = 3
# Any long row would do. The benchmark computes its distance.
_ROW_57 = "w00000110101000011000111000000000011100011000010101100000"
# Each command, on the files of `_write_inputs`.
_COMMANDS = {
    "`distance`, 200,000 digraphs on 6 vertices": "distance many",
    "`canon`, 50,000 digraphs on 6 vertices": "canon some",
    "`info`, 50,000 digraphs on 6 vertices": "info some",
    "`info`, 2,000 digraphs on 13 vertices": "info thirteen",
    "`info`, 500 digraphs on 18 vertices": "info eighteen",
    "`equivalent`, (30, 2^30, 12)": "equivalent one other",
    "`info`, (30, 2^30, 12)": "info one",
}
# Times an expression in `code`, a fresh copy of the code on standard input.
_CALL = """
import json, sys, time, dgcodes
text = sys.stdin.read()
spent = []
with dgcodes.limits(threads=1):
    while len(spent) < 50:
        (code,) = dgcodes.parse_codes(text)
        start = time.process_time()
        answer = {expression}
        spent.append(time.process_time() - start)
        if sum(spent[1:]) > 0.5:  # the first call, which loads the kernels, does not count
            break
print(json.dumps({{"seconds": min(spent), "answer": answer}}))
"""


class _Call(NamedTuple):
    work: str
    expression: str
    code: Code = Code(["w"])  # for an expression that needs none


def _calls() -> list[_Call]:
    circulant = Code.circulant(ROW_56)
    residue = disguised(Code.quadratic_residue(29, bordered=True))
    distance = "code.minimum_distance()"
    return [
        _Call("distance, (30, 2^30, 12)", distance, residue),
        _Call("distance, (56, 2^56, 15)", distance, disguised(circulant)),
        _Call("distance, (56, 2^56, 15) as a circulant", distance, circulant),
        _Call("distance, (57, 2^57)", distance, disguised(Code.circulant(_ROW_57))),
        _Call("weights, (30, 2^30, 12)", "code.weight_distribution()", residue),
        _Call("group, (30, 2^30, 12)", "code.automorphism_order()", residue),
        _Call("generators, (30, 2^30, 12)", "code.automorphism_group().order", residue),
        _Call("key, (32, 2^32)", "code.canonical_key()", disguised(Code.circulant(ROW_56[:32]))),
        _Call("`classify(6)`", "len(dgcodes.classify(6))"),
        _Call("`count_codes(10, d=5)`", "dgcodes.count_codes(10, d=5)"),
        _Call("`search_circulants(25)`", "dgcodes.search_circulants(25).first_row"),
        _Call("`sample_circulants(36)`", "dgcodes.sample_circulants(36).first_row"),
    ]


def _write_inputs(directory: Path) -> None:
    lines = random_digraph_lines(200_000, 6)
    (directory / "many").write_text("".join(lines))
    (directory / "some").write_text("".join(lines[:50_000]))
    (directory / "thirteen").write_text("".join(random_digraph_lines(2_000, 13)))
    (directory / "eighteen").write_text("".join(random_digraph_lines(500, 18)))
    code = disguised(Code.quadratic_residue(29, bordered=True))
    write_codes(directory / "one", [code])
    write_codes(directory / "other", [disguised(code)])


def _take_turns(
    other_python: str, arguments: list[str], directory: Path, stdin: str = ""
) -> tuple[list[Usage], list[Usage]]:
    """Return our runs, and the other's."""
    ours = []
    theirs = []
    for _ in range(_TURNS):
        ours.append(run([sys.executable, *arguments], directory, stdin=stdin))
        theirs.append(run([other_python, *arguments], directory, stdin=stdin))
    return ours, theirs


def _compare_command(work: str, command: str, other_python: str, directory: Path) -> Row:
    arguments = ["-m", "dgcodes", *command.split(), "--json"]
    our_runs, their_runs = _take_turns(other_python, arguments, directory)
    ours = min(our_runs, key=lambda usage: usage.cpu)
    theirs = min(their_runs, key=lambda usage: usage.cpu)
    agree(work, determined_fields(ours.output), determined_fields(theirs.output))
    row = against(work, ours.cpu, {"other": theirs.cpu}, f", {ours.peak_mb} MB")
    return row._replace(peer=f"{row.peer}, {theirs.peak_mb} MB")


def _compare_call(call: _Call, other_python: str, directory: Path) -> Row:
    arguments = ["-c", _CALL.format(expression=call.expression)]
    our_runs, their_runs = _take_turns(other_python, arguments, directory, format_code(call.code))
    ours = [json.loads(usage.output) for usage in our_runs]
    theirs = [json.loads(usage.output) for usage in their_runs]
    agree(call.work, ours[0]["answer"], theirs[0]["answer"])
    our_time = min(report["seconds"] for report in ours)
    their_time = min(report["seconds"] for report in theirs)
    return against(call.work, our_time, {"other": their_time})


def rows() -> Iterator[Row]:
    other_python = other_dgcodes()
    if not other_python:
        return
    with tempfile.TemporaryDirectory() as scratch:
        directory = Path(scratch)
        _write_inputs(directory)
        for work, command in _COMMANDS.items():
            yield _compare_command(work, command, other_python, directory)
        for call in _calls():
            yield _compare_call(call, other_python, directory)
