# The checked configuration, the helpers that rules share, and the start and end of a run.

import os
import re
import shlex
import sys
import time
from functools import partial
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
from dgcodes._base.budget import available_cores
from dgcodes._runs import guard, long_runs
from dgcodes._runs.plan import Plan, check_config
from dgcodes._base.sources import source_digest

RESULTS = Path("results")
RESOURCES = HOME / "workflow" / "resources"
STARTED = time.time()


def checked_plan():
    try:
        check_config(
            config, yaml.safe_load((HOME / "workflow/schemas/config.schema.yaml").read_text())
        )
    except InputError as error:
        sys.exit(f"error: {error}")
    return Plan(**{key: int(value) for key, value in config.items()})


def in_results(paths):
    return [f"results/{path}" for path in paths]


def table_files(name):
    return multiext(f"results/tables/{name}", ".csv", ".md", ".tex")


def shown(path):
    """Put a file in the report, under the caption that has its name."""
    name, category = Path(path).stem, Path(path).parent.name.replace("results", "checks")
    caption = f"../report/{'classes_table' if name == '{name}' else name}.rst"
    return report(path, caption=caption, category=category.title(), labels={"item": name})


def rendered(name):
    csv, markdown, latex = (f"results/tables/{name}.{end}" for end in ("csv", "md", "tex"))
    return csv, shown(markdown), latex


def drawn(name):
    return shown(f"results/figures/{name}.svg"), f"results/figures/{name}.pdf"


def complete_rules():
    """Give each rule that has a script its log, benchmark, environment and reason to rerun.

    A cheap job reruns when its code changes. A long one reruns when its search's version does.
    """
    for each in (each for each in workflow.rules if each.script):
        first = str(each.output[0]).removeprefix("results/").removesuffix(".gz")
        each.log_modifier = each.benchmark_modifier = each.output_modifier
        each.set_log(f"results/logs/{first.rpartition('.')[0]}.log")
        each.benchmark = f"results/benchmarks/{first.rpartition('.')[0]}.tsv"
        each.conda_env = "../envs/dgcodes.yaml"
        digest = source_digest(HOME / "workflow" / "rules" / each.script)
        each.set_params(code=partial(code_identity, first, digest))


def code_identity(output, digest, wildcards):
    run = long_runs.run_of(re.sub(r"\{(\w+)[^}]*\}", lambda m: wildcards[m[1]], output))
    return f"version {run.version}" if run else digest


def use_every_core_by_default():
    """A profile's `cores: all` would override -j, and cap a cluster's jobs as well."""
    settings = workflow.resource_settings
    if settings.cores is None and settings.nodes is None:
        settings.cores = available_cores()


def stored(stage, part):
    """List a part's files of classes, or of their duality flags."""
    return [f"results/{stage}/{part}/{shard}.npz" for shard in PLAN.class_shards(part)]


def streamed(suffix):
    return [f"results/shards/n8/{shard}.{suffix}" for shard in PLAN.class_shards("n8")]


def digraph_files(pattern, band):
    return [f"results/digraphs/n{band}/{pattern.format(s)}" for s in PLAN.digraph_shards(band)]


def digraph_shards(pattern):
    return lambda wildcards: digraph_files(pattern, wildcards.band)


def in_digraph_bands(pattern):
    return [path for band in PLAN.digraph_bands for path in digraph_files(pattern, band)]


def band_shards(wildcards):
    shards = PLAN.circulant_shards(wildcards.band)
    return [f"results/circulants/n{wildcards.band}/{shard}.json" for shard in shards]


def say(message):
    if message and not workflow.remote_exec:
        print(message, file=sys.stderr, flush=True)


def start_run():
    if os.getenv("NUMBA_DISABLE_JIT", "0") not in ("", "0"):
        sys.exit("error: the kernels need numba's 64-bit arithmetic; unset NUMBA_DISABLE_JIT")
    try:
        guard.lock(RESULTS)
    except OutOfReachError as error:
        sys.exit(f"error: {error}")
    say(guard.disk_warning(PLAN, RESULTS))


def print_verdicts():
    """End with the verdict of each check that this run made: its report's second paragraph."""
    for name in ("claims.md", "certificates.md", "tables/comparison.md"):
        path = RESULTS / name
        if not workflow.touch and path.exists() and path.stat().st_mtime > STARTED:
            print(path.read_text(encoding="utf-8").split("\n\n")[1], flush=True)


def print_failures():
    for path in sorted((RESULTS / "logs").rglob("*.log")):
        if path.stat().st_mtime > STARTED and "cpu_seconds=" not in path.read_text("utf-8"):
            say(f"A job failed. Its log is {path}")


use_every_core_by_default()
PLAN = checked_plan()
GENERATORS = table_files("generators") if PLAN.is_extended else []
say(guard.estimate(PLAN))


wildcard_constraints:
    part=r"short|n7|digraphs-[\d-]+",
    shard=r"\d+-of-\d+",
    band=r"\d+(-\d+)?",
    kind="circulant|bordered",
    n="[2-7]",


onstart:
    start_run()


onsuccess:
    print_verdicts()


onerror:
    print_failures()
