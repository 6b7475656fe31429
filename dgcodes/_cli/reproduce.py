"""`dgcodes reproduce`: hand over to Snakemake."""

import os
import sys
from pathlib import Path
from typing import NoReturn

from dgcodes._base.sources import PACKAGE

_SLURM_PROFILE = "profiles/slurm"


def _workflow_home() -> Path:
    """Return the directory of the Snakefile: inside the wheel, or the root of a checkout."""
    packaged = PACKAGE / "_packaged"
    return packaged if packaged.is_dir() else PACKAGE.parent


def _with_our_profile(argument: str, home: Path) -> str:
    """The manual's `--profile profiles/slurm` means ours, unless the user has one of that name."""
    if Path(_SLURM_PROFILE).exists():
        return argument
    if argument == _SLURM_PROFILE:
        return str(home / _SLURM_PROFILE)
    if argument == f"--profile={_SLURM_PROFILE}":
        return f"--profile={home / _SLURM_PROFILE}"
    return argument


def reproduce(arguments: list[str]) -> NoReturn:
    """Become Snakemake, so that signals and the exit status are its own."""
    home = _workflow_home()
    if arguments[:1] == ["--"]:
        arguments = arguments[1:]

    command = [sys.executable, "-m", "snakemake", "--snakefile", str(home / "Snakefile")]
    command += [_with_our_profile(argument, home) for argument in arguments]
    os.execv(sys.executable, command)
