"""What every script shares: the rule's files, a log, and failures without a traceback."""

import gc
import os
import resource
import signal
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from types import TracebackType
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from dgcodes._base.budget import limits
from dgcodes._base.errors import InputError, MismatchError, OutOfReachError
from dgcodes._runs import store

_Content = TypeVar("_Content")

# Most jobs spend longer importing than computing, and imports make little garbage.
gc.set_threshold(500_000)
# Ctrl-C ends a job at once, even in compiled code. The next run clears its partial files.
signal.signal(signal.SIGINT, signal.SIG_DFL)


class Job:
    """The running rule, as a context that keeps to its threads and ends the process."""

    def __init__(self) -> None:
        rule: Any = sys.modules["__main__"].snakemake
        self.input, self.output, self.params = rule.input, rule.output, rule.params
        self.wildcards, self._log = rule.wildcards, rule.log[0]
        self._name, self._started = rule.rule, time.monotonic()
        self._reported, self._limits = self._started, limits(threads=rule.threads)

    def log(self, line: str, mode: str = "a") -> None:
        with suppress(OSError), open(self._log, mode, encoding="utf-8") as stream:
            print(line, file=stream)

    def progress(self, done: float) -> None:
        """Report a job that runs for long, on the terminal and in the log."""
        if time.monotonic() > self._reported + 30:
            self._reported = time.monotonic()
            self.log(line := f"{self.output[0]}: {done:.0%} done")
            print(line, file=sys.stderr, flush=True)

    def load(self, paths: list[str]) -> list[Any]:
        return _all_good(store.load, paths)

    def load_arrays(self, paths: list[str]) -> list[Any]:
        return _all_good(store.load_array, paths)

    def load_entries(self, paths: list[str]) -> list[Any]:
        """Join the files of several bands, each a list with one entry for each length."""
        return [entry for content in self.load(paths) for entry in content]

    def load_classes(self) -> NDArray[Any]:
        """Join the inputs `classes`, with the duality flags of the inputs `flags`."""
        classes = np.concatenate(self.load_arrays(self.input.classes))
        classes["flags"] |= np.concatenate(self.load_arrays(self.input.flags))
        return classes

    def __enter__(self) -> "Job":
        self.log(f"making {', '.join(self.output)}", "w")
        self._limits.__enter__()
        return self

    def __exit__(self, _: object, error: BaseException | None, __: TracebackType | None) -> None:
        if error is None:
            usage = resource.getrusage(resource.RUSAGE_SELF)
            peak = usage.ru_maxrss >> (20 if sys.platform == "darwin" else 10)
            self.log(f"cpu_seconds={usage.ru_utime + usage.ru_stime:.2f} peak_mb={peak}")
            sys.stdout.flush()
            spent = time.monotonic() - self._started
            print(f"{spent:5.0f} s  {self._name:21}{self.output[0]}", file=sys.stderr, flush=True)
            os._exit(0)  # every file is closed, and unloading numba takes longer than many jobs
        self.log(f"error: {error}")
        if isinstance(
            error, OSError | InputError | MismatchError | OutOfReachError | store.BadShardError
        ):
            sys.exit(f"error: {error}")


def _all_good(read: Callable[[str], _Content], paths: list[str]) -> list[_Content]:
    """Read every file, or else set all the bad ones aside, so that the next run remakes them."""
    contents, faults = [], []
    for path in paths:
        try:
            contents.append(read(path))
        except store.BadShardError as error:
            faults.append(str(error))
            with suppress(FileNotFoundError):
                os.replace(path, f"{path}.bad")
    if faults:
        advice = "Each was set aside as .bad; run the same command again to recompute it."
        raise store.BadShardError("\n".join([*faults, advice]))
    return contents
