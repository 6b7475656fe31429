"""nauty's tools, GUAVA, QDistRnd and qldpc. A peer that is not installed gives no result."""

import json
import os
import re
import shutil
import subprocess
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from benchmarks.measure import run, skipped
from dgcodes import Code, count_connected_digraphs

_ONE_GRAPH_IN = 16
# Prints the least time and the distance of the code whose (X | Z) rows are on standard input.
_QLDPC_ON_AN_ADDITIVE_CODE = """
import json, sys, time
import numpy as np
from qldpc.codes.distance import get_distance_quantum

def distance(rows):
    rows = np.array(rows, np.uint8)
    start = time.process_time()
    d = get_distance_quantum(rows, rows[:0])
    return time.process_time() - start, int(d)

rows = json.load(sys.stdin)
print(json.dumps(min(distance(rows) for _ in range(3))))
"""


class Timed(NamedTuple):
    """A peer's CPU time, and its answer."""

    seconds: float
    answer: Any


def nauty_tool(name: str) -> str | None:
    return shutil.which(f"nauty-{name}") or shutil.which(name)


@cache
def nauty_generation() -> dict[str, float]:
    """Estimate nauty's CPU time to generate the digraphs on 7 vertices.

    Every 16th graph is oriented, and the time is scaled up by the number of digraphs. The time
    of geng is left out, and so is the complete graph, whose digraphs cost the most.
    """
    geng = nauty_tool("geng")
    directg = nauty_tool("directg")
    if not geng or not directg:
        skipped("nauty (geng and directg)")
        return {}
    graphs = run([geng, "-cq", "7"]).output.splitlines(keepends=True)
    sample = graphs[_ONE_GRAPH_IN // 2 :: _ONE_GRAPH_IN]  # the middle one of each stretch
    usage = run([directg, "-u"], stdin="".join(sample))
    generated = int(re.findall(r"(\d+) digraphs generated", usage.messages)[0])
    return {"nauty's generation": usage.cpu * count_connected_digraphs(7) / generated}


@cache
def _gap_has(package: str) -> bool:
    if shutil.which("gap"):
        program = f'Print(LoadPackage("{package}", false));'
        if "true" in run(["gap", "-q"], stdin=program).output:
            return True
    skipped(package)
    return False


def _fastest_result(program: str) -> Timed:
    """Run a GAP program, which prints lines of `RESULT [milliseconds, answer]`."""
    usage = run(["gap", "-q"], stdin=program)
    results = [json.loads(line) for line in re.findall(r"(?m)^RESULT (.*)", usage.output)]
    if not results:
        raise SystemExit(f"GAP gave no result:\n{usage.output[-1000:]}{usage.messages[-2000:]}")
    milliseconds, answer = min(results)
    return Timed(milliseconds / 1000, answer)


def guava(code: Code, expression: str, repeats: int) -> Timed | None:
    """Time an expression in C, the beta image. GUAVA's helper programs count towards the time."""
    if not _gap_has("GUAVA"):
        return None
    program = f"""
        LoadPackage("guava", false);; SetPrintFormattingStatus("*stdout*", false);;
        clock := function() local r; r := Runtimes();
            return r.user_time + r.system_time + r.user_time_children + r.system_time_children;
        end;;
        for i in [1..{repeats}] do
            C := GeneratorMatCode({code.beta().tolist()} * Z(2), GF(2));
            start := clock(); value := {expression};
            Print("\\nRESULT [", clock() - start, ", ", value, "]\\n");
        od;
    """
    return _fastest_result(program)


def qdistrnd(rows: list[list[int]], goal: int, patience: int) -> Timed | None:
    """Time the random search in (X | Z) until its upper bound reaches a goal. Return that bound.

    It runs 20 information sets at a time, for `patience` seconds at most. QDistRnd negates a bound
    at which it stopped early.
    """
    if not _gap_has("QDistRnd"):
        return None
    x, z = np.hsplit(np.array(rows), 2)
    pairs = np.dstack([x, z]).reshape(len(rows), -1)
    has_x = x.any(axis=1)
    has_z = z.any(axis=1)
    if np.any(has_x & has_z):
        search = f"[DistRandStab(G, 20, {goal})]"
    else:
        search = f"List([[GX, GZ], [GZ, GX]], H -> DistRandCSS(H[1], H[2], 20, {goal}))"
    program = f"""
        LoadPackage("QDistRnd", false);; G := {pairs.tolist()} * Z(2);;
        GX := {x[has_x].tolist()} * Z(2);; GZ := {z[has_z].tolist()} * Z(2);;
        start := Runtime();; bound := infinity;;
        repeat bound := Minimum(bound, Minimum(List({search}, AbsInt)));
        until bound <= {goal} or Runtime() - start > {1000 * patience};
        Print("\\nRESULT ", [Runtime() - start, bound], "\\n");
    """
    return _fastest_result(program)


@cache
def python_with(package: str) -> str | None:
    """Return the interpreter that a variable such as QLDPC_PYTHON names, if it has the package."""
    variable = f"{package.upper()}_PYTHON"
    python = shutil.which(os.environ.get(variable, "python3"))
    if python:
        attempt = subprocess.run([python, "-c", f"import {package}"], capture_output=True)
        if attempt.returncode == 0:
            return python
    skipped(f"{package} (set {variable} to an interpreter that has it)")
    return None


def qldpc_distance(code: Code) -> Timed | None:
    python = python_with("qldpc")
    if not python:
        return None
    rows = json.dumps(code.binary_generator_matrix().tolist())
    output = run([python, "-c", _QLDPC_ON_AN_ADDITIVE_CODE], stdin=rows).output
    spent, d = json.loads(output.splitlines()[-1])
    return Timed(spent, d)
