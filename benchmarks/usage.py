"""Run a command, and write its wall time, CPU time and peak megabytes to a file."""

import os
import sys
import time

if __name__ == "__main__":
    report_path = sys.argv[1]
    command = sys.argv[2:]
    start = time.perf_counter()
    process = os.posix_spawnp(command[0], command, os.environ)
    _, status, usage = os.wait4(process, 0)
    wall = time.perf_counter() - start
    cpu = usage.ru_utime + usage.ru_stime
    units_in_a_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    with open(report_path, "w") as report:
        print(wall, cpu, usage.ru_maxrss // units_in_a_megabyte, file=report)
    sys.exit(os.waitstatus_to_exitcode(status))
