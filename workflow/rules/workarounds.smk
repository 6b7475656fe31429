# Three things that Snakemake has no setting for. tests/runs/test_workarounds.py has a test of
# each, which fails if the workaround stops working.

import os
import shlex
import sys
from pathlib import Path


def prepend_to_variable(variable, directory):
    rest = os.getenv(variable)
    os.environ[variable] = f"{directory}{os.pathsep}{rest}" if rest else str(directory)


def run_the_checkouts_own_code():
    """Another version of dgcodes may be installed, and a conda environment has none."""
    if (WORKFLOW_ROOT / "dgcodes").is_dir():  # not so in the wheel, where the package holds us
        sys.path.insert(0, str(WORKFLOW_ROOT))  # for these files
        prepend_to_variable("PYTHONPATH", WORKFLOW_ROOT)  # for the jobs


def allow_a_space_in_the_path_of_python():
    """Snakemake gives `sys.executable` to the shell unquoted, so let PATH find it by name."""
    python = Path(sys.executable)
    needs_quotes = shlex.quote(str(python)) != str(python)
    if needs_quotes:
        prepend_to_variable("PATH", python.parent)
        sys.executable = python.name


def use_every_core_by_default():
    """Snakemake refuses to run without --cores, and a profile is a bad place to give it.

    A default profile's `cores: all` would override -j. It would also apply under the SLURM
    profile, and cap each job's threads at the cores of the login node. Snakemake looks at the
    cores only after it has read this file, so they can still be set here.
    """
    from dgcodes._base.budget import available_cores

    settings = workflow.resource_settings
    if settings.cores is None and settings.nodes is None:
        settings.cores = available_cores()
        # The scheduler has its own copy. Without it, no job's threads or priority would count.
        workflow.register_resource("_cores", settings.cores)


run_the_checkouts_own_code()
allow_a_space_in_the_path_of_python()
# A workflow that imports this one as a module keeps Snakemake's own way.
if Path(workflow.basedir) == WORKFLOW_ROOT:
    use_every_core_by_default()
