"""Clocks, and the rows of the report."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeVar

import dgcodes

_Result = TypeVar("_Result")

DGCODES = [sys.executable, "-m", "dgcodes"]


class Row(NamedTuple):
    """One line of the report."""

    work: str
    ours: str
    peer: str = ""
    ratio: str = ""


class Usage(NamedTuple):
    """What a process took, in seconds and megabytes, and what it printed."""

    wall: float
    cpu: float
    peak_mb: int
    output: str
    messages: str  # its standard error


def time_text(value: float) -> str:
    """Write a time with about three digits."""
    if value < 0.9995:
        return f"{value * 1000:.3g} ms"
    if value < 100:
        return f"{value:.1f} s"
    return f"{value:,.0f} s"


def ratio_text(ratio: float) -> str:
    """Write a ratio, with enough digits to show a change of a few per cent."""
    if ratio < 2:
        return f"{ratio:.2f}x"
    if ratio < 10:
        return f"{ratio:.1f}x"
    return f"{ratio:,.0f}x"


def run(
    command: Sequence[str | Path],
    cwd: Path | None = None,
    env: Mapping[str, str] | None = None,
    stdin: str = "",
) -> Usage:
    """Run a process. CPU time covers all its children, and the peak is that of the largest."""
    with tempfile.TemporaryDirectory() as scratch, tempfile.TemporaryFile("w+") as output:
        # A child starts with its parent's peak memory, so a small process does the measuring.
        report = Path(scratch, "usage")
        done = subprocess.run(
            [sys.executable, "-S", Path(__file__).with_name("usage.py"), report, *command],
            cwd=cwd,
            env={**os.environ, **(env or {})},
            input=stdin,
            text=True,
            stdout=output,
            stderr=subprocess.PIPE,
        )
        output.seek(0)
        text = output.read()
        if done.returncode:
            sys.exit(f"{str(list(command))[:200]} failed:\n{text[-1000:]}{done.stderr[-2000:]}")
        wall, cpu, peak = report.read_text().split()
    return Usage(float(wall), float(cpu), int(peak), text, done.stderr)


def least_cpu(call: Callable[[], _Result], repeats: int = 3) -> tuple[float, _Result]:
    """Return a call's least CPU time, and its result. A second call leaves out any loading."""
    spent = []
    for _ in range(repeats):
        start = time.process_time()
        result = call()
        spent.append(time.process_time() - start)
    return min(spent), result


def agree(what: str, ours: object, theirs: object) -> None:
    if ours != theirs:
        sys.exit(f"{what}: dgcodes gives {ours!s:.500}, but the peer gives {theirs!s:.500}")


def determined_fields(output: str) -> list[dict[str, object]]:
    """Return the JSON answers without the words and maps, of which there are many right ones."""
    answers = [json.loads(line) for line in output.splitlines()]
    for answer in answers:
        for field in ("word", "permutation", "symbol_maps"):
            answer.pop(field, None)
    return answers


def skipped(peer: str) -> None:
    print(f"skipped: {peer} is not installed", flush=True)


@cache
def other_dgcodes() -> str | None:
    """Return the interpreter of another version of dgcodes, if the user has named one."""
    python = shutil.which(os.environ.get("DGCODES_PYTHON", ""))
    if not python:
        skipped("another dgcodes (set DGCODES_PYTHON to an interpreter that has it)")
        return None
    python = os.path.abspath(python)
    program = "import dgcodes; print(dgcodes.__version__); print(dgcodes.__file__)"
    with tempfile.TemporaryDirectory() as elsewhere:
        version, file = run([python, "-c", program], Path(elsewhere)).output.splitlines()
    if os.path.samefile(file, dgcodes.__file__):
        sys.exit(f"{python} imports this very dgcodes; is PYTHONPATH set?")
    print(f"the other dgcodes is version {version}", flush=True)
    return python


def against(work: str, ours: float, theirs: Mapping[str, float], more: str = "") -> Row:
    """Hold a time against the fastest peer's. A ratio over 1 means that we are faster."""
    if not theirs:
        return Row(work, time_text(ours) + more)
    peers = ", ".join(f"{name} {time_text(spent)}" for name, spent in theirs.items())
    ratio = min(theirs.values()) / ours
    return Row(work, time_text(ours) + more, peers, ratio_text(ratio))
