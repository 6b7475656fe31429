"""The searches that are too long to repeat, and the declared version of each.

A recorded shard stays true for as long as its search keeps its version. Raise the version when
the work is cut differently or a shard's content changes, and for no other edit.
"""

from fnmatch import fnmatch
from pathlib import PurePath
from typing import NamedTuple


class LongRun(NamedTuple):
    """Where a long search keeps its files. Patterns are as in a shell, under results/."""

    title: str  # its row in results/published/README.md; {n} gives each length its own
    version: int
    directories: tuple[str, ...]  # one directory for each length
    parts: tuple[str, ...]  # the files in a directory that a run can continue from, in order
    summary: str | None = None  # the file that replaces the parts once they are all done
    other_stages: tuple[str, ...] = ()  # more directories, whose jobs' time counts as its own


LONG_RUNS = {
    "streaming": LongRun(
        title="Classes of length {n}",
        version=1,
        directories=("shards/n8",),
        parts=("*-of-*.json",),
    ),
    "circulants": LongRun(
        title="Circulants of length {n}",
        version=1,
        directories=("circulants/n2[7-9]", "circulants/n[34]?"),
        parts=("probe.json", "*-of-*.json"),
        summary="best.json",
    ),
    "digraphs": LongRun(
        title="Digraphs on {n} vertices",
        version=1,
        directories=("digraphs/n7",),
        parts=(),  # they take a gigabyte, so only the summary is recorded
        summary="summary.json",
        other_stages=("classes/digraphs-7", "duality/digraphs-7"),
    ),
    "optimal": LongRun(
        title="Optimal codes of length {n}",
        version=1,
        directories=("optimal/n13",),
        parts=("*-of-*.json",),
    ),
    "sampled": LongRun(
        title="Sampled circulants",
        version=1,
        directories=("sampled/n??",),
        parts=("*.json",),
    ),
    "cayley": LongRun(
        title="Sampled Cayley digraphs",
        version=1,
        directories=("cayley/n19", "cayley/n[2-6]?"),
        parts=("*.json",),
    ),
}


def version(search: str) -> int:
    """Return the version of the search that a file's stamp names. A short search has version 1."""
    if search == "circulant_classes":  # the stamp of that search's summary
        search = "circulants"
    if search in LONG_RUNS:
        return LONG_RUNS[search].version
    return 1


def run_in(directory: PurePath) -> LongRun | None:
    """Return the long run that fills a directory of results/, if one does.

    >>> run_in(PurePath("circulants/n30")).summary, run_in(PurePath("circulants/n2-22"))
    ('best.json', None)
    """
    for run in LONG_RUNS.values():
        if any(fnmatch(directory.as_posix(), pattern) for pattern in run.directories):
            return run
    return None
