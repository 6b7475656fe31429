# The start and the end of a run. They are skipped under --no-hooks, and in a module.

import os
import shutil
import sys
import time
from pathlib import Path

from dgcodes._base.errors import BusyError
from dgcodes._runs import guard
from dgcodes._runs.usage import Usage

RESULTS = Path("results")
STARTED = time.time()


def written_by_this_run(pattern):
    return [path for path in sorted(RESULTS.glob(pattern)) if path.stat().st_mtime > STARTED]


def refuse_uncompiled_kernels():
    if os.getenv("NUMBA_DISABLE_JIT", "0") not in ("", "0"):
        sys.exit("error: the kernels need numba's 64-bit arithmetic; unset NUMBA_DISABLE_JIT")


def take_the_lock():
    """The profiles turn Snakemake's own lock off in favour of this one."""
    try:
        guard.lock(RESULTS)
    except BusyError as error:
        sys.exit(f"error: {error}")


def warn_of_a_full_disk():
    free_mb = shutil.disk_usage(RESULTS).free // 10**6
    if free_mb < COST.disk_mb:
        print(f"Only {free_mb} MB of disk are free.", file=sys.stderr)


def print_verdicts():
    if workflow.touch:  # the files look new, but nothing was checked
        return
    for verdict in written_by_this_run("verdicts/*.txt"):
        print(verdict.read_text(encoding="utf-8"), end="", flush=True)


def name_the_failed_jobs():
    for log in written_by_this_run("logs/**/*.log"):
        if Usage.from_log(log) is None:
            print(f"A job failed. Its log is {log}", file=sys.stderr)


onstart:
    refuse_uncompiled_kernels()
    take_the_lock()
    guard.clear_partial_files(RESULTS)
    warn_of_a_full_disk()


onsuccess:
    print_verdicts()


onerror:
    print_verdicts()
    name_the_failed_jobs()
