# The checked configuration, the helpers that rules share, and the start and end of a run.

import os
import shlex
import sys
import time
from pathlib import Path

import yaml


def prepend(variable, directory):
    os.environ[variable] = os.pathsep.join(filter(None, [str(directory), os.getenv(variable)]))


HOME = Path(workflow.basedir)
if (HOME / "dgcodes").is_dir():  # a checkout runs its own code, whatever else is installed
    sys.path.insert(0, str(HOME))
    prepend("PYTHONPATH", HOME)
if shlex.quote(sys.executable) != sys.executable:
    # Snakemake gives the interpreter's path to the shell unquoted, so let PATH find it.
    prepend("PATH", Path(sys.executable).parent)
    sys.executable = Path(sys.executable).name

from dgcodes._base.errors import InputError, OutOfReachError
from dgcodes._runs import guard
from dgcodes._runs.plan import Plan, check_config
from dgcodes._base.sources import source_digest

RESULTS = Path("results")
RESOURCES = HOME / "workflow" / "resources"
ENVIRONMENT = "../envs/dgcodes.yaml"
STARTED = time.time()


def checked_plan():
    try:
        check_config(
            config, yaml.safe_load((HOME / "workflow/schemas/config.schema.yaml").read_text())
        )
    except InputError as error:
        sys.exit(f"error: {error}")
    return Plan(**{key: int(value) for key, value in config.items()})


def digest(script):
    """Identify a script with all the code it imports, so that an edit reruns its rule."""
    return source_digest(
        *(HOME / "workflow" / "scripts" / f"{name}.py" for name in (script, "job"))
    )


def in_results(paths):
    return [f"results/{path}" for path in paths]


def table_files(name):
    return multiext(f"results/tables/{name}", ".csv", ".md", ".tex")


def stored(stage, part):
    """List a part's files of classes, or of their duality flags."""
    return [f"results/{stage}/{part}/{shard}.npz" for shard in PLAN.class_shards(part)]


def streamed(suffix):
    return [f"results/shards/n8/{shard}.{suffix}" for shard in PLAN.class_shards("n8")]


def band_shards(wildcards):
    shards = PLAN.circulant_shards(wildcards.band)
    return [f"results/circulants/n{wildcards.band}/{shard}.json" for shard in shards]


def say(message):
    if message and not workflow.remote_exec:
        print(message, file=sys.stderr, flush=True)


def start_run():
    try:
        guard.lock(RESULTS)
    except OutOfReachError as error:
        sys.exit(f"error: {error}")
    say(guard.disk_warning(PLAN, RESULTS))


def print_verdicts():
    """End with the verdict of each check that this run made: its report's third line."""
    for name in ("claims.md", "certificates.md", "tables/comparison.md"):
        if (path := RESULTS / name).exists() and path.stat().st_mtime > STARTED:
            print(path.read_text(encoding="utf-8").splitlines()[2], flush=True)


PLAN = checked_plan()
GENERATORS = table_files("generators") if PLAN.is_extended else []
say(guard.estimate(PLAN))


wildcard_constraints:
    part="short|n7",
    shard=r"\d+-of-\d+",
    band=r"\d+(-\d+)?",
    kind="circulant|bordered",
    n="[2-7]",


onstart:
    start_run()


onsuccess:
    print_verdicts()
