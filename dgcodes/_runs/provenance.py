"""How a result was made: the commit, the versions, the machine and the CPU time."""

import json
import platform
import re
import subprocess
from collections.abc import Iterable
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any

from dgcodes._base.errors import InputError
from dgcodes._base.files import write_text
from dgcodes._base.sources import PACKAGE

_PACKAGES = ("dgcodes", "snakemake", "numba", "llvmlite", "numpy", "pynauty", "igraph", "pandas")


def environment() -> dict[str, str]:
    """Describe the code and the machine that are running."""
    from llvmlite.binding import get_host_cpu_name

    commit = "unknown"
    with suppress(OSError, subprocess.CalledProcessError):
        command = ["git", "-C", str(PACKAGE), "rev-parse", "HEAD"]
        commit = subprocess.run(command, capture_output=True, check=True, text=True).stdout.strip()
    versions = [f"Python {platform.python_version()}", *(f"{p} {version(p)}" for p in _PACKAGES)]
    cpu = f"{platform.machine()} {get_host_cpu_name()}"
    return {"commit": commit, "cpu": cpu, "versions": ", ".join(versions)}


def usage(logs: Iterable[Path]) -> dict[str, Any]:
    """Add up the CPU seconds of the jobs' logs, and find their peak memory."""
    texts = "\n".join(log.read_text(encoding="utf-8") for log in logs if log.exists())
    jobs = re.findall(r"cpu_seconds=([\d.]+) peak_mb=(\d+)", texts)
    seconds = round(sum(float(job[0]) for job in jobs), 1)
    return {"cpu_seconds": seconds, "peak_mb": max((int(job[1]) for job in jobs), default=0)}


def read_ledger(published: Path) -> dict[str, Any]:
    """Return `runs`, a list of environments, and `files`, with each one's run and usage."""
    if not (path := published / "provenance.json").exists():
        return {"format": 1, "runs": [], "files": {}}
    try:
        return json.loads(path.read_bytes())
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: {error.msg}") from None


def write_ledger(published: Path, ledger: dict[str, Any]) -> None:
    write_text(published / "provenance.json", json.dumps(ledger, indent=1, sort_keys=True) + "\n")
