"""Refresh results/published/ from a finished run."""

from pathlib import Path
from typing import Any

import pandas as pd

from dgcodes._base.errors import InputError
from dgcodes._base.files import write_text
from dgcodes._paper.class_tables import NAMES
from dgcodes._paper.layout import NEW, markdown
from dgcodes._runs import store
from dgcodes._runs.long_runs import run_of
from dgcodes._runs.provenance import environment, read_ledger
from dgcodes._runs.recording import copy, length_8_shards, record, recorded
from dgcodes._runs.summaries import censuses

FILES = (
    *(
        f"tables/{name}.{suffix}"
        for name in (*NAMES, "table5", "generators", "digraphs", "optimal", "sampled")
        for suffix in ("csv", "md", "tex")
    ),
    "tables/comparison.md",
    "database/optimal.csv",
    "claims.md",
    "certificates.md",
    *(
        f"figures/{name}.{suffix}"
        for name in ("figure1", "figure2", "classes", "circulants", "distances")
        for suffix in ("svg", "pdf")
    ),
)

# The classes of length 8 that a run keeps. They need every shard's codes, which no restore gives.
KEPT = "database/n8-d4.csv.gz", "database/n8-isodual.csv.gz"


def shard_tables(published: Path) -> dict[str, str]:
    """Return the recorded shards as two CSV files, by name."""
    classes, circulants = ["shard,classes,mass"], ["n,shard,tested,d,survivors"]
    for path in length_8_shards(published):
        census = censuses([store.load(path)], 8)[8]
        classes.append(f"{path.stem},{census.total()},{census.mass}")
    for entries in recorded(published, "circulants"):
        for entry in entries:
            for name, s in entry["shards"].items():
                cells = entry["best"]["n"], name, s["tested"], s["d"], s["survivors"]
                circulants.append(",".join(map(str, cells)))
    tables = {"shards/n8.csv": classes, "shards/circulants.csv": circulants}
    return {name: "\n".join([*lines, ""]) for name, lines in tables.items()}


def _readme(ledger: dict[str, Any]) -> str:
    parts: dict[str, list[dict[str, Any]]] = {}
    for name, entry in sorted(ledger["files"].items()):
        if run := run_of(name):
            parts.setdefault(run.title.format(name.split("/")[1][1:]), []).append(entry)
    rows: list[list[int | str | None]] = [
        [
            label,
            round(sum(entry["cpu_seconds"] for entry in entries)),
            max(entry["peak_mb"] for entry in entries),
            ", ".join(str(run + 1) for run in sorted({entry["run"] for entry in entries})),
        ]
        for label, entries in parts.items()
    ]
    describe = "commit `{commit}`, on {cpu}, with {versions}".format_map
    blocks = [
        "# Published results",
        f"`make publish` writes this directory. In the tables, {NEW} marks what the paper does not "
        "have. [Large runs](../../docs/large-runs.md) describes the files and how CI checks them.",
        "[Tables](tables) | [Comparison](tables/comparison.md) | [Claims](claims.md) | "
        "[Certificates](certificates.md) | [Figures](figures) | "
        "[Classes of length 8, and optimal codes](database) | "
        "[Counts and masses of each shard](shards/n8.csv) | "
        "[Circulant shards](shards/circulants.csv)",
        f"The tables were rendered at {describe(environment())}.",
        "## The long runs",
        markdown(["Search", "CPU seconds", "Peak MB of a job", "Record"], rows, "lrrl"),
        "\n".join(f"{i}. Recorded at {describe(run)}." for i, run in enumerate(ledger["runs"], 1)),
    ]
    return "\n\n".join(blocks) + "\n"


def publish(results: Path) -> str:
    """Copy a run's files, unless one is missing or the run is smaller than the published one."""
    published = results / "published"
    if missing := [name for name in FILES if not (results / name).exists()]:
        raise InputError(f"{results / missing[0]} is missing; `make publish` builds it first")
    for name in FILES:
        if name.endswith(".csv") and "generators" not in name and (published / name).exists():
            ours, theirs = (
                max(pd.read_csv(r / name)["n"], default=0) for r in (results, published)
            )
            if ours < theirs:
                raise InputError(f"{name} is published to length {theirs}, and this run has {ours}")
    record(results)
    for name in (*FILES, *(name for name in KEPT if (results / name).exists())):
        copy(results / name, published / name)
    (published / "shards").mkdir(exist_ok=True)
    for name, text in shard_tables(published).items():
        write_text(published / name, text)
    write_text(published / "README.md", _readme(read_ledger(published)))
    return f"Refreshed {published}."
