"""What a job cost: the last line of its log, which only a job that succeeded writes.

Snakemake's benchmark files will not do. It samples a job every 30 seconds, and so misses the end.
"""

import re
import resource
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

# Takes "cpu_seconds=1.50 peak_mb=90", and leaves "error: no space left on device".
_LINE = re.compile(r"^cpu_seconds=(?P<cpu_seconds>[\d.]+) peak_mb=(?P<peak_mb>\d+)$", re.MULTILINE)


class Usage(NamedTuple):
    cpu_seconds: float
    peak_mb: int

    @classmethod
    def of_this_process(cls) -> "Usage":
        used = resource.getrusage(resource.RUSAGE_SELF)
        units_in_a_megabyte = 2**20 if sys.platform == "darwin" else 2**10
        return cls(used.ru_utime + used.ru_stime, used.ru_maxrss // units_in_a_megabyte)

    def to_line(self) -> str:
        return f"cpu_seconds={self.cpu_seconds:.2f} peak_mb={self.peak_mb}"

    @classmethod
    def from_log(cls, log: Path) -> "Usage | None":
        """Read a job's usage, or return None if the job did not run here or did not succeed."""
        if not log.exists():
            return None
        found = _LINE.search(log.read_text(encoding="utf-8"))
        if found is None:
            return None
        return cls(float(found["cpu_seconds"]), int(found["peak_mb"]))


def total_usage(jobs: Iterable[Usage | None]) -> Usage:
    """Add up the CPU time of the jobs that are known, and take the highest of their peaks."""
    known = [job for job in jobs if job is not None]
    return Usage(
        cpu_seconds=round(sum(job.cpu_seconds for job in known), 1),
        peak_mb=max((job.peak_mb for job in known), default=0),
    )
