"""Call BLISS, through igraph, so that it can be stopped and holds up no other thread.

igraph keeps Python's global lock for a whole search, and looks for signals between its nodes.
Only the main thread gets signals. So a lone main thread searches in place, where Ctrl-C and an
alarm reach it. Among other threads, a large graph goes to a child process, which can be killed.
"""

import os
import pickle
import subprocess
import sys
import tempfile
import threading
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra import bliss_process
from dgcodes._base import warmup
from dgcodes._base.budget import current_budget
from dgcodes._base.caching import cached_property
from dgcodes._base.errors import OutOfReachError
from dgcodes._base.interrupts import ctrl_c_afterwards

# Starting a process costs about 0.2 s. The slowest searches that we know of below both of these
# sizes, for complete graphs and Reed-Muller codes, take about as long.
_LARGE_VERTICES = 4_000
_LARGE_EDGES = 80_000
_SECONDS_BETWEEN_CHECKS = 0.05


def _has_company() -> bool:
    """Decide whether this is not the main thread, or one that is no daemon runs beside it."""
    main = threading.main_thread()
    if threading.current_thread() is not main:
        return True
    return any(thread is not main and not thread.daemon for thread in threading.enumerate())


def _run_child(request: bytes) -> bytes:
    """Return a child process's answer, and kill it if the time runs out or Ctrl-C comes."""
    budget = current_budget()
    with tempfile.TemporaryFile() as request_file:  # a pipe would block while it is written
        request_file.write(request)
        request_file.seek(0)
        with subprocess.Popen(
            [sys.executable, "-P", bliss_process.__file__],
            stdin=request_file,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,  # a terminal's Ctrl-C is for the main thread alone
        ) as child:
            try:
                while True:
                    budget.check()
                    with suppress(subprocess.TimeoutExpired):
                        answer, _ = child.communicate(timeout=_SECONDS_BETWEEN_CHECKS)
                        break
            finally:
                child.kill()
    if child.returncode < 0:  # the same search in place could take this process down too
        raise OutOfReachError("the search of its graph was killed, perhaps for lack of memory")
    if child.returncode > 0:
        raise ChildProcessError("the child could not run igraph")
    return answer


class SparseGraph:
    """An undirected graph, by one row for each edge and one colour for each vertex."""

    def __init__(self, edges: NDArray[np.intp], colours: list[int]) -> None:
        self._edges = edges
        self._colours = colours

    @cached_property
    def igraph(self) -> Any:
        """The graph as igraph has it, with the vertex attribute `color`."""
        with ctrl_c_afterwards():
            bliss_process.import_igraph(can_plot=not warmup.process_is_ours)
        starts, ends = self._edges.T.tolist()
        return bliss_process.build_graph(starts, ends, self._colours)

    def group_order(self) -> int:
        return int(self._search("count_automorphisms"))

    def generators(self) -> list[list[int]]:
        return self._search("automorphism_group")

    def canonical_permutation(self) -> list[int]:
        return self._search("canonical_permutation")

    def _search(self, method: str) -> Any:
        current_budget().report(f"searching a graph of {len(self._colours):,} vertices")
        is_large = len(self._colours) > _LARGE_VERTICES or len(self._edges) > _LARGE_EDGES
        # In a frozen application, `sys.executable` is the application and not Python.
        can_start_python = bool(sys.executable) and not getattr(sys, "frozen", False)
        if is_large and can_start_python and _has_company():
            with suppress(OSError):  # the child did not start, or could not run igraph
                return self._search_in_child(method)
        return self._search_in_place(method)

    def _search_in_child(self, method: str) -> Any:
        starts, ends = self._edges.T.tolist()
        request = pickle.dumps((os.getpid(), sys.path, method, starts, ends, self._colours))
        return pickle.loads(_run_child(request))

    def _search_in_place(self, method: str) -> Any:
        budget = current_budget()
        graph = self.igraph
        with budget.alarm():
            try:
                return bliss_process.search(graph, method)
            except SystemError as error:
                # What a signal handler raises inside igraph comes out as the cause of this.
                if error.__cause__ is None:
                    raise
                raise error.__cause__ from None
