"""`dgcodes reproduce`: hand over to Snakemake."""

import os
import sys
from pathlib import Path
from typing import NoReturn

from dgcodes._base.sources import PACKAGE


def workflow_home() -> Path:
    """Return the directory of the Snakefile: inside the wheel, or the root of a checkout."""
    packaged = PACKAGE / "_packaged"
    return packaged if packaged.is_dir() else PACKAGE.parent


def reproduce(arguments: list[str]) -> NoReturn:
    """Become Snakemake, so that signals and the exit status are its own."""
    home = workflow_home()
    arguments = arguments[arguments[:1] == ["--"] :]
    if not Path("profiles/slurm").exists():
        arguments = [str(home / a) if a == "profiles/slurm" else a for a in arguments]
    command = [sys.executable, "-m", "snakemake", "--snakefile", str(home / "Snakefile")]
    os.execv(sys.executable, [*command, *arguments])
