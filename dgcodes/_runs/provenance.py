"""How each recorded file was made: the commit, the versions, the machine and the CPU time."""

import json
import platform
import subprocess
from dataclasses import dataclass, field
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from dgcodes._base.errors import InputError
from dgcodes._base.files import write_text
from dgcodes._base.sources import PACKAGE
from dgcodes._runs.usage import Usage

_PACKAGES = ("dgcodes", "snakemake", "numba", "llvmlite", "numpy", "pynauty", "igraph", "pandas")
_LEDGER_FILE = "provenance.json"
_LEDGER_FORMAT = 1


def _commit() -> str:
    command = ["git", "-C", str(PACKAGE), "rev-parse", "HEAD"]
    try:
        return subprocess.run(command, capture_output=True, check=True, text=True).stdout.strip()
    except (OSError, subprocess.CalledProcessError):
        return "unknown"


def environment() -> dict[str, str]:
    """Describe the code and the machine that are running."""
    from llvmlite.binding import get_host_cpu_name

    versions = [f"Python {platform.python_version()}"]
    versions += [f"{package} {version(package)}" for package in _PACKAGES]
    return {
        "commit": _commit(),
        "cpu": f"{platform.machine()} {get_host_cpu_name()}",
        "versions": ", ".join(versions),
    }


class Origin(NamedTuple):
    """How one file was made."""

    run: int  # an index into the ledger's `runs`
    usage: Usage


@dataclass
class Ledger:
    """The content of provenance.json."""

    runs: list[dict[str, str]] = field(default_factory=list)  # each an `environment()`
    files: dict[Path, Origin] = field(default_factory=dict)  # by path under results/published/

    @classmethod
    def read(cls, published: Path) -> "Ledger":
        path = published / _LEDGER_FILE
        if not path.exists():
            return cls()
        try:
            data = json.loads(path.read_bytes())
        except json.JSONDecodeError as error:
            raise InputError(f"{path}, line {error.lineno}: {error.msg}") from None
        files = {
            Path(name): Origin(entry["run"], Usage(entry["cpu_seconds"], entry["peak_mb"]))
            for name, entry in data["files"].items()
        }
        return cls(data["runs"], files)

    def add(self, name: Path, run: dict[str, str], usage: Usage) -> None:
        if run not in self.runs:
            self.runs.append(run)
        self.files[name] = Origin(self.runs.index(run), usage)

    def write(self, published: Path) -> None:
        files = {
            name.as_posix(): {"run": origin.run, **origin.usage._asdict()}
            for name, origin in self.files.items()
        }
        data = {"format": _LEDGER_FORMAT, "runs": self.runs, "files": files}
        write_text(published / _LEDGER_FILE, json.dumps(data, indent=1, sort_keys=True) + "\n")
