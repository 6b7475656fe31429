"""The searches that are too long to repeat, and the declared version of each.

A recorded shard stays true for as long as its search keeps its version. Raise the version when
the work is cut differently or a shard's content changes, and for no other edit.
"""

from fnmatch import fnmatch
from typing import NamedTuple


class LongRun(NamedTuple):
    title: str
    version: int
    directories: tuple[str, ...]  # patterns under results/, one directory for each length
    parts: tuple[str, ...]  # the files in a directory that a run can continue from
    summary: str | None = None  # the file that replaces them once they are all done


_SHARDS = "*-of-*.json"
LONG_RUNS = {
    "streaming": LongRun("Classes of length {}", 1, ("shards/n8",), (_SHARDS,)),
    "circulants": LongRun(
        "Circulants of length {}",
        1,
        ("circulants/n2[7-9]", "circulants/n[34]?"),
        ("probe.json", _SHARDS),
        "best.json",
    ),
    "digraphs": LongRun("Digraphs on {} vertices", 1, ("digraphs/n7",), (), "summary.json"),
    "optimal": LongRun("Optimal codes of length {}", 1, ("optimal/n13",), (_SHARDS,)),
    "sampled": LongRun("Sampled circulants", 1, ("sampled/n??",), ("*.json",)),
}


def version(search: str) -> int:
    """Return the version of the search that a file names. The short ones have only version 1."""
    run = LONG_RUNS.get("circulants" if search == "circulant_classes" else search)
    return run.version if run else 1


def run_of(path: str) -> LongRun | None:
    """Return the long run that makes a file under results/, if one does."""
    for run in LONG_RUNS.values():
        if any(fnmatch(path, f"{pattern}/*") for pattern in run.directories):
            return run
    return None
