# When a job runs again. Snakemake reruns a job whose `params` have changed, so each rule has a
# parameter `code` that stands for the code behind it. Snakemake's own trigger for code would miss
# an edit to the package, and would repeat hours of search after an edit to a comment.

from pathlib import Path

from dgcodes._base.sources import source_digest
from dgcodes._runs.long_runs import run_in

SCRIPTS = WORKFLOW_ROOT / "workflow" / "scripts"


def digest(script):
    """Rerun when the code of a script changes, or that of any module that it imports."""
    return source_digest(SCRIPTS / script, SCRIPTS / "job.py")


def version_or_digest(directory, script):
    """Rerun a job of a long run only when its search's version changes, and any other as usual.

    `directory` is where under results/ the rule writes. It is given, and not read from the job's
    output, since Snakemake does not watch a parameter that is computed from the output.
    """
    script_digest = digest(script)

    def code(wildcards):
        run = run_in(Path(directory.format(**wildcards)))
        return f"version {run.version}" if run else script_digest

    return code
