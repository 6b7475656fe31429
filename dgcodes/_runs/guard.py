"""The lock that keeps two runs out of one directory.

Snakemake's own lock is a file, which a killed run leaves behind. This one belongs to the process,
so the system releases it even after kill -9.
"""

import fcntl
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from dgcodes._base.errors import BusyError


def lock(directory: Path) -> int:
    """Hold the directory until the returned descriptor is closed or this process ends."""
    directory.mkdir(parents=True, exist_ok=True)
    descriptor = os.open(directory / ".lock", os.O_RDWR | os.O_CREAT, 0o666)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        os.close(descriptor)
        raise BusyError(
            "another run is using this directory; wait for it, or stop it and run this again"
        ) from None
    return descriptor


def clear_partial_files(results: Path) -> None:
    """Delete the half-written files that a killed run left. Call this only under the lock."""
    for leftover in results.rglob(".*.partial"):
        # `make record` writes there during a run, without the lock.
        if not leftover.is_relative_to(results / "published"):
            leftover.unlink(missing_ok=True)


@contextmanager
def locked(directory: Path) -> Iterator[None]:
    """Hold the directory for a block."""
    descriptor = lock(directory)
    try:
        yield
    finally:
        os.close(descriptor)
