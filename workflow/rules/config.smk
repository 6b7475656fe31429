# Check the configuration, and turn it into PLAN, which lists the files of a run of these sizes.

import sys

from dgcodes._base.errors import InputError
from dgcodes._runs.config import plan_of
from dgcodes._runs.costs import extra_cost

try:
    PLAN = plan_of(config, WORKFLOW_ROOT / "workflow" / "schemas" / "config.schema.yaml")
except InputError as error:
    sys.exit(f"error: {error}")

COST = extra_cost(PLAN)
# This is said here, and not at the start of the run, so that a dry run says it too.
if COST.cpu_seconds > 0 and not workflow.remote_exec:
    print(
        f"Estimate for these sizes, from nothing: {COST.cpu_seconds / 60:.0f} CPU-minutes "
        f"and {max(1, COST.disk_mb)} MB of disk, beyond the paper's. Finished shards are not repeated.",
        file=sys.stderr,
    )
