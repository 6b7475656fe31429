"""What happens before the first job: the lock, the estimate, and clearing up after a kill."""

import fcntl
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from dgcodes._base.errors import OutOfReachError
from dgcodes._runs.plan import Plan


def lock(directory: Path) -> int:
    """Hold the directory until this process ends, which releases it even after kill -9."""
    directory.mkdir(parents=True, exist_ok=True)
    descriptor = os.open(directory / ".lock", os.O_RDWR | os.O_CREAT, 0o666)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        os.close(descriptor)
        raise OutOfReachError(
            "another run is using this directory; wait for it, or stop it and run this again"
        ) from None
    for leftover in directory.rglob(".*.partial"):
        leftover.unlink(missing_ok=True)
    return descriptor


@contextmanager
def locked(directory: Path) -> Iterator[None]:
    """Hold the directory for a block."""
    descriptor = lock(directory)
    try:
        yield
    finally:
        os.close(descriptor)


def estimate(plan: Plan) -> str | None:
    """Say what a run past the paper's sizes costs."""
    seconds, megabytes = plan.cost()
    if not seconds:
        return None
    return (
        f"Estimate for these sizes, from nothing: {seconds / 60:.0f} CPU-minutes "
        f"and {megabytes} MB of disk, beyond the paper's. Finished shards are not repeated."
    )


def disk_warning(plan: Plan, directory: Path) -> str | None:
    free = shutil.disk_usage(directory).free // 10**6
    return f"Only {free} MB of disk are free." if free < plan.cost()[1] else None
