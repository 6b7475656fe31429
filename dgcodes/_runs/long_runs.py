"""The searches that are too long to repeat, and the declared version of each.

A recorded shard stays true for as long as its search keeps its version. Raise the version when
the work is cut differently or a shard's content changes, and for no other edit. Then delete that
search's files from results/published/, and run it again.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple


class LongRun(NamedTuple):
    """Where under results/ a long search keeps its files."""

    title: str  # its row in results/published/README.md; {n} gives each length its own
    version: int
    folder: str
    lengths: Sequence[int]  # at other lengths the same rules are quick, and are not recorded
    pieces: tuple[str, ...]  # shell patterns, in order, for the files that a run can resume from
    summary: str | None = None  # the file that replaces a length's pieces once all are done
    other_stages: tuple[str, ...] = ()  # more directories, whose jobs' time counts as its own

    @property
    def directories(self) -> list[Path]:
        return [Path(self.folder, f"n{n}") for n in self.lengths]


LONG_RUNS = {
    "streaming": LongRun(
        title="Classes of length {n}",
        version=1,
        folder="shards",
        lengths=[8],
        pieces=("*-of-*.json",),
    ),
    "circulants": LongRun(
        title="Circulants of length {n}",
        version=1,
        folder="circulants",
        lengths=range(27, 41),
        pieces=("probe.json", "*-of-*.json"),
        summary="best.json",
    ),
    "digraphs": LongRun(
        title="Digraphs on {n} vertices",
        version=1,
        folder="digraphs",
        lengths=[7],
        pieces=(),  # they take a gigabyte, so only the summary is recorded
        summary="summary.json",
        other_stages=("classes/digraphs-7", "duality/digraphs-7"),
    ),
    "optimal": LongRun(
        title="Optimal codes of length {n}",
        version=1,
        folder="optimal",
        lengths=[13],
        pieces=("*-of-*.json",),
    ),
    "sampled": LongRun(
        title="Sampled circulants",
        version=1,
        folder="sampled",
        lengths=range(37, 65),  # the shorter ones are searched in full
        pieces=("*.json",),
    ),
    "cayley": LongRun(
        title="Sampled Cayley digraphs",
        version=1,
        folder="cayley",
        lengths=range(19, 65),  # the shorter ones have codes that are proved optimal
        pieces=("*.json",),
    ),
}


def version(search: str) -> int:
    """Return the version of the search that a file's stamp names.

    A search that is never long declares none, and counts as version 1.
    """
    if search == "circulant_classes":  # the stamp of that search's summary
        search = "circulants"
    if search in LONG_RUNS:
        return LONG_RUNS[search].version
    return 1


def run_in(directory: Path) -> LongRun | None:
    """Return the long run that fills a directory of results/, if one does.

    >>> run_in(Path("circulants/n30")).summary, run_in(Path("circulants/n2-22"))
    ('best.json', None)
    """
    for run in LONG_RUNS.values():
        if directory in run.directories:
            return run
    return None
