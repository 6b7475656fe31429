"""What every script shares: the rule's files, a log, and failures without a traceback."""

import gc
import os
import signal
import sys
import time
import traceback
from collections.abc import Callable, Iterable
from contextlib import suppress
from types import TracebackType
from typing import Any, NoReturn, TypeVar

import numpy as np
from numpy.typing import NDArray

from dgcodes._base.budget import limits
from dgcodes._base.errors import InputError, MismatchError, OutOfReachError
from dgcodes._runs import store
from dgcodes._runs.usage import Usage

_Content = TypeVar("_Content")

_SECONDS_BETWEEN_REPORTS = 30
# These explain themselves. Any other error is a fault of ours, and keeps its traceback.
_EXPECTED_ERRORS = (OSError, InputError, MismatchError, OutOfReachError, store.BadShardError)

# Most jobs spend longer importing than computing, and imports make little garbage.
gc.set_threshold(500_000)
# Ctrl-C ends a job at once, even in compiled code. The next run clears its partial files.
signal.signal(signal.SIGINT, signal.SIG_DFL)


class Job:
    """The running rule. Its `with` block keeps to the rule's threads, and ends the process."""

    def __init__(self) -> None:
        # Snakemake defines this name at the top of the script that it runs.
        snakemake: Any = sys.modules["__main__"].snakemake
        self.input = snakemake.input
        self.output = snakemake.output
        self.params = snakemake.params
        self.wildcards = snakemake.wildcards
        self._rule = snakemake.rule
        self._log_file = snakemake.log[0]
        self._limits = limits(threads=snakemake.threads)
        self._started = time.monotonic()
        self._last_report = self._started

    def load(self, paths: Iterable[str]) -> list[Any]:
        """Return the content of each JSON file. Every `load` sets a bad file aside, and fails."""
        return _read_all(store.load, paths)

    def load_entries(self, paths: Iterable[str]) -> list[Any]:
        """Join JSON files that each hold a list, with one entry for each length."""
        return [entry for entries in self.load(paths) for entry in entries]

    def load_arrays(self, paths: Iterable[str]) -> list[Any]:
        return _read_all(store.load_array, paths)

    def load_classes(self) -> NDArray[Any]:
        """Join the inputs `classes`, with the duality flags of the inputs `flags`."""
        classes = np.concatenate(self.load_arrays(self.input.classes))
        classes["flags"] |= np.concatenate(self.load_arrays(self.input.flags))
        return classes

    def progress(self, fraction_done: float) -> None:
        """Report a job that runs for long, on the terminal and in the log."""
        now = time.monotonic()
        if now > self._last_report + _SECONDS_BETWEEN_REPORTS:
            self._last_report = now
            line = f"{self.output[0]}: {fraction_done:.0%} done"
            self._log(line)
            print(line, file=sys.stderr, flush=True)

    def __enter__(self) -> "Job":
        self._log(f"making {', '.join(self.output)}", mode="w")  # in place of any earlier log
        self._limits.__enter__()  # never left, since the process ends with the block
        return self

    def __exit__(self, _: object, error: BaseException | None, __: TracebackType | None) -> None:
        if error is None:
            self._finish()
        elif isinstance(error, _EXPECTED_ERRORS):
            self._log(f"error: {error}")
            sys.exit(f"error: {error}")
        else:
            self._log("".join(traceback.format_exception(error)))

    def _finish(self) -> NoReturn:
        self._log(Usage.of_this_process().to_line())
        seconds = time.monotonic() - self._started
        sys.stdout.flush()
        print(f"{seconds:5.0f} s  {self._rule:20} {self.output[0]}", file=sys.stderr, flush=True)
        os._exit(0)  # every file is closed, and unloading numba takes longer than many jobs

    def _log(self, line: str, mode: str = "a") -> None:
        # On a full disk, the error to report is that of the job's output.
        with suppress(OSError), open(self._log_file, mode, encoding="utf-8") as stream:
            print(line, file=stream)


def _read_all(read: Callable[[str], _Content], paths: Iterable[str]) -> list[_Content]:
    """Read every file, or else set all the bad ones aside, so that the next run remakes them."""
    contents = []
    faults = []
    for path in paths:
        try:
            contents.append(read(path))
        except store.BadShardError as error:
            faults.append(str(error))
            with suppress(FileNotFoundError):
                os.replace(path, f"{path}.bad")
    if faults:
        advice = "Any such file was set aside as .bad; run the same command again to recompute it."
        raise store.BadShardError("\n".join([*faults, advice]))
    return contents
