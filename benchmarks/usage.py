"""Run a command, and write its wall time, CPU time and peak megabytes to a file."""

import os
import sys
import time

if __name__ == "__main__":
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(sys.argv[2], sys.argv[2:], os.environ), 0)
    peak = usage.ru_maxrss >> (20 if sys.platform == "darwin" else 10)
    with open(sys.argv[1], "w") as report:
        print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, peak, file=report)
    sys.exit(os.waitstatus_to_exitcode(status))
