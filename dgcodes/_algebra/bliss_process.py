"""The calls into igraph. `bliss.py` makes them in place, or runs this file as a child process.

It imports nothing from dgcodes, so that the child starts quickly.
"""

import os
import pickle
import signal
import sys
from importlib import import_module
from typing import Any

# Split the smallest of the most connected cells. Canonical keys depend on this choice.
_SPLITTING_HEURISTIC = "fsm"


def import_igraph(*, can_plot: bool) -> None:
    """Load igraph. Unless it must be able to plot, hide matplotlib from it meanwhile.

    igraph imports matplotlib if it can. That takes most of its time to load, and seconds more
    where matplotlib has not yet listed the fonts.
    """
    if can_plot or "matplotlib" in sys.modules:
        import_module("igraph")
        return
    sys.modules["matplotlib"] = None  # type: ignore[assignment]  # its import now fails
    try:
        import_module("igraph")
    finally:
        del sys.modules["matplotlib"]


def build_graph(starts: list[int], ends: list[int], colours: list[int]) -> Any:
    """Return an `igraph.Graph` with the vertex attribute `color`."""
    import igraph

    graph = igraph.Graph(len(colours), zip(starts, ends, strict=True))
    graph.vs["color"] = colours
    return graph


def search(graph: Any, method: str) -> Any:
    """Call one of the graph's methods that run BLISS."""
    return getattr(graph, method)(sh=_SPLITTING_HEURISTIC, color=graph.vs["color"])


def _end_with_parent(parent: int) -> None:
    """Look once a second whether the parent is still there, since it may be killed outright."""

    def look(*_: object) -> None:
        if os.getppid() != parent:
            os._exit(1)

    if hasattr(signal, "setitimer"):
        signal.signal(signal.SIGALRM, look)
        signal.setitimer(signal.ITIMER_REAL, 1, 1)


def _serve() -> None:
    """Answer the one request on standard input, which the parent process pickled."""
    parent, parent_path, method, starts, ends, colours = pickle.load(sys.stdin.buffer)
    _end_with_parent(parent)
    sys.path[:] = parent_path  # keys need the parent's version of igraph
    import_igraph(can_plot=False)
    answer = search(build_graph(starts, ends, colours), method)
    pickle.dump(answer, sys.stdout.buffer)


if __name__ == "__main__":
    _serve()
