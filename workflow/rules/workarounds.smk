# Four things that Snakemake has no setting for. tests/runs/test_workarounds.py has a test of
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


def take_a_former_rule_name(former, name):
    """Let the options that name a rule take its former name, since Snakemake has no aliases.

    `former` stays as a target with no job of its own. On that, they would do nothing, in silence.
    """

    def renamed(rule):
        return name if rule == former else rule

    def with_renamed_keys(by_rule):
        return {renamed(rule): value for rule, value in by_rule.items()}

    # --set-threads and --set-resources are applied as each rule is read.
    resources = workflow.resource_settings
    resources.overwrite_threads = with_renamed_keys(resources.overwrite_threads)
    resources.overwrite_resources = with_renamed_keys(resources.overwrite_resources)

    # Snakemake hands over the others only after it has read this file, and then calls `execute`.
    execute = workflow.execute

    def rename_and_execute(*arguments, **keywords):
        dag = workflow.dag_settings
        dag.forcerun = set(map(renamed, dag.forcerun))
        dag.until = set(map(renamed, dag.until))
        dag.omit_from = set(map(renamed, dag.omit_from))
        if dag.allowed_rules and former in dag.allowed_rules:
            dag.allowed_rules = {*dag.allowed_rules, name}
        scheduling = workflow.scheduling_settings
        scheduling.prioritytargets = set(map(renamed, scheduling.prioritytargets))
        groups = workflow.group_settings
        groups.overwrite_groups = with_renamed_keys(groups.overwrite_groups)
        return execute(*arguments, **keywords)

    workflow.execute = rename_and_execute


run_the_checkouts_own_code()
allow_a_space_in_the_path_of_python()
# A workflow that imports this one as a module keeps Snakemake's own way.
if not IS_MODULE:
    use_every_core_by_default()
    take_a_former_rule_name("canonize", "lengthen")
