"""Refresh the snapshot, results/published/, from a finished run."""

import csv
from pathlib import Path

from dgcodes._base.errors import InputError
from dgcodes._base.files import write_text
from dgcodes._best.shipped import SHIPPED
from dgcodes._paper.class_tables import NAMES as CLASS_TABLES
from dgcodes._paper.layout import NEW, Cell, markdown
from dgcodes._runs.long_runs import run_in
from dgcodes._runs.provenance import Ledger, Origin, environment
from dgcodes._runs.recording import copy, record, recorded
from dgcodes._runs.summaries import joined, summed_census
from dgcodes._runs.usage import total_usage

_SEARCH_TABLES = ("table5", "generators", "digraphs", "optimal", "sampled", "cayley")
_TABLES = (*CLASS_TABLES, *_SEARCH_TABLES, "best")
_FIGURES = ("figure1", "figure2", "classes", "circulants", "distances")

# What a run must have made before it can be published.
FILES = (
    *(f"tables/{name}.{suffix}" for name in _TABLES for suffix in ("csv", "md", "tex")),
    *(f"figures/{name}.{suffix}" for name in _FIGURES for suffix in ("svg", "pdf")),
    "tables/comparison.md",
    "database/optimal.csv",
    "best/delsarte.json",
    "claims.md",
    "certificates.md",
)

# These two need every shard's codes, which no restore gives. So a run may lack them.
BEST_OF_LENGTH_8 = "database/n8-d4.csv.gz"
ISODUAL_OF_LENGTH_8 = "database/n8-isodual.csv.gz"


def publish(results: Path) -> str:
    """Copy a run's files, unless one is missing or the run is smaller than the published one."""
    published = results / "published"
    _refuse_missing_files(results)
    _refuse_a_smaller_run(results)
    record(results)
    for name in (*FILES, BEST_OF_LENGTH_8, ISODUAL_OF_LENGTH_8):
        if (results / name).exists():
            copy(results / name, published / name)
    copy(published / "tables/best.csv", SHIPPED)
    (published / "shards").mkdir(exist_ok=True)
    for name, text in shard_tables(published).items():
        write_text(published / name, text)
    write_text(published / "README.md", _readme(Ledger.read(published)))
    return f"Refreshed {published} and {SHIPPED}."


def _refuse_missing_files(results: Path) -> None:
    for name in FILES:
        if not (results / name).exists():
            raise InputError(f"{results / name} is missing; `make publish` builds it first")


def _refuse_a_smaller_run(results: Path) -> None:
    published = results / "published"
    for name in FILES:
        if name.endswith(".csv") and (published / name).exists():
            before = longest_length(published / name)
            now = longest_length(results / name)
            if now < before:
                raise InputError(f"{name} is published to length {before}, and this run has {now}")


def longest_length(table: Path) -> int:
    """Return the greatest n in a CSV file."""
    with open(table, encoding="utf-8", newline="") as stream:
        return max((int(row["n"]) for row in csv.DictReader(stream)), default=0)


def shard_tables(published: Path) -> dict[str, str]:
    """List the recorded shards for a reader, as the text of two CSV files by name."""
    return {
        "shards/n8.csv": _class_shards_csv(published),
        "shards/circulants.csv": _circulant_shards_csv(published),
    }


def _class_shards_csv(published: Path) -> str:
    lines = ["shard,classes,mass"]
    for name, entries in recorded(published, "streaming").items():
        census = summed_census(entries)
        lines.append(f"{name.stem},{census.total()},{census.mass}")
    return "\n".join(lines) + "\n"


def _circulant_shards_csv(published: Path) -> str:
    lines = ["n,shard,tested,d,survivors"]
    for entry in joined(recorded(published, "circulants").values()):
        n = entry["best"]["n"]
        for name, shard in entry["shards"].items():
            lines.append(f"{n},{name},{shard['tested']},{shard['d']},{shard['survivors']}")
    return "\n".join(lines) + "\n"


def _readme(ledger: Ledger) -> str:
    records = [
        f"{number}. Recorded at {_described(each)}."
        for number, each in enumerate(ledger.environments, 1)
    ]
    paragraphs = [
        "# Published results",
        f"`make publish` writes this directory. In the tables, {NEW} marks what the paper does not "
        "have. [Large runs](../../docs/large-runs.md) describes the files and how CI checks them.",
        "[Best codes](tables/best.md) | [Proofs of their upper bounds](best/delsarte.json) | "
        "[Tables](tables) | [Comparison](tables/comparison.md) | [Claims](claims.md) | "
        "[Certificates](certificates.md) | [Figures](figures) | "
        "[Classes of length 8, and optimal codes](database) | "
        "[Counts and masses of each shard](shards/n8.csv) | "
        "[Circulant shards](shards/circulants.csv)",
        f"The tables were rendered at {_described(environment())}.",
        "## The long runs",
        _usage_table(ledger),
        "\n".join(records),
    ]
    return "\n\n".join(paragraphs) + "\n"


def _described(an_environment: dict[str, str]) -> str:
    return "commit `{commit}`, on {cpu}, with {versions}".format_map(an_environment)


def _usage_table(ledger: Ledger) -> str:
    by_title: dict[str, list[Origin]] = {}
    for name, origin in sorted(ledger.files.items()):
        run = run_in(name.parent)
        if run is not None:
            title = run.title.format(n=name.parent.name.removeprefix("n"))
            by_title.setdefault(title, []).append(origin)

    rows: list[list[Cell]] = []
    for title, origins in by_title.items():
        usage = total_usage(origin.usage for origin in origins)
        records = sorted({origin.environment + 1 for origin in origins})
        rows.append([title, round(usage.cpu_seconds), usage.peak_mb, ", ".join(map(str, records))])
    return markdown(["Search", "CPU seconds", "Peak MB of a job", "Record"], rows, "lrrl")
