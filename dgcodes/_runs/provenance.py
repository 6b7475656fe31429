"""How each recorded file was made: the commit, the versions, the machine and the CPU time."""

import json
import platform
import subprocess
from dataclasses import dataclass, field
from importlib import import_module
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

from dgcodes._base.errors import InputError
from dgcodes._base.files import write_text
from dgcodes._base.sources import PACKAGE
from dgcodes._runs.usage import Usage

_PACKAGES = ("snakemake", "numba", "llvmlite", "numpy", "pynauty", "igraph", "pandas")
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

    # Our own version is read from the running code, since another may be the installed one.
    own_version = import_module("dgcodes").__version__
    versions = [f"Python {platform.python_version()}", f"dgcodes {own_version}"]
    versions += [f"{package} {version(package)}" for package in _PACKAGES]
    return {
        "commit": _commit(),
        "cpu": f"{platform.machine()} {get_host_cpu_name()}",
        "versions": ", ".join(versions),
    }


class Origin(NamedTuple):
    """Where one file was recorded, and what it cost."""

    environment: int  # an index into the ledger's `environments`
    usage: Usage


@dataclass
class Ledger:
    """The content of provenance.json, which calls an environment a `run`."""

    environments: list[dict[str, str]] = field(default_factory=list)
    files: dict[Path, Origin] = field(default_factory=dict)  # by path under results/published/

    @classmethod
    def read(cls, published: Path) -> "Ledger":
        path = published / _LEDGER_FILE
        if not path.exists():
            return cls()
        try:
            return cls._from_json(json.loads(path.read_bytes()))
        except json.JSONDecodeError as error:
            raise InputError(f"{path}, line {error.lineno}: {error.msg}") from None
        except (KeyError, TypeError, ValueError):
            raise InputError(f"{path} is not a ledger of format {_LEDGER_FORMAT}") from None

    @classmethod
    def _from_json(cls, data: dict[str, Any]) -> "Ledger":
        if data["format"] != _LEDGER_FORMAT:
            raise ValueError("another format")
        files = {
            Path(name): Origin(entry["run"], Usage(entry["cpu_seconds"], entry["peak_mb"]))
            for name, entry in data["files"].items()
        }
        return cls(data["runs"], files)

    def add(self, name: Path, recorded_in: dict[str, str], usage: Usage) -> None:
        if recorded_in not in self.environments:
            self.environments.append(recorded_in)
        self.files[name] = Origin(self.environments.index(recorded_in), usage)

    def write(self, published: Path) -> None:
        files = {
            name.as_posix(): {"run": origin.environment, **origin.usage._asdict()}
            for name, origin in self.files.items()
        }
        data = {"format": _LEDGER_FORMAT, "runs": self.environments, "files": files}
        published.mkdir(parents=True, exist_ok=True)
        write_text(published / _LEDGER_FILE, json.dumps(data, indent=1, sort_keys=True) + "\n")
