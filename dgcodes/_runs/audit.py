"""Check results/published/ against a fresh run of the paper's sizes, without the long runs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from dgcodes._base.errors import MismatchError
from dgcodes._circulants.exhaustive import search_shard
from dgcodes._classification.records import CONNECTED, ISODUAL
from dgcodes._classification.streaming import KEPT_DISTANCE, stream_shard
from dgcodes._database.format import CLASS_COLUMNS
from dgcodes._database.loading import read_frame
from dgcodes._paper.best_codes import confirmed_distances
from dgcodes._paper.certificates import certificates_report, class_certificates, coverage
from dgcodes._paper.circulant_tables import generators, table5
from dgcodes._paper.class_tables import NAMES, class_table
from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH, PAPER_LENGTH
from dgcodes._paper.resources import read_column
from dgcodes._runs import store
from dgcodes._runs.plan import Plan
from dgcodes._runs.recording import circulant_directories, length_8_shards
from dgcodes._runs.snapshot import FILES, KEPT, shard_tables
from dgcodes._runs.summaries import censuses, circulants, shard_numbers, shard_summary

_PAPER = Plan(PAPER_LENGTH, PAPER_CIRCULANT_LENGTH, shards=1)


def _expected(results: Path, shards: Sequence[Any], entries: Sequence[Any]) -> dict[str, str]:
    """Render each file from the fresh run and the recorded shards. The certificates must hold."""
    resources, published = results.parent / "workflow" / "resources", results / "published"
    fresh = [store.load(results / name) for name in _PAPER.counts(duality=True)]
    counts = censuses([*fresh, *shards], max(read_column(published / "tables/totals.csv", "n")))
    entries = [*(e for name in _PAPER.circulants for e in store.load(results / name)), *entries]
    entries = entries[: max(read_column(published / "tables/table5.csv", "n")) - 1]
    searches = circulants([entries], len(entries) + 1)
    certificates = class_certificates(counts, resources / "self_dual_counts.csv")
    texts = {"certificates.md": certificates_report([*certificates, coverage(entries)])}
    elsewhere = read_column(resources / "best_distances.csv", "d")
    tables = [class_table(name, counts) for name in NAMES]
    tables += [table5(searches), generators(searches, confirmed_distances(searches), elsewhere)]
    texts |= {f"tables/{name}": text for table in tables for name, text in table.texts().items()}
    texts["tables/comparison.md"] = (results / "tables/comparison.md").read_text(encoding="utf-8")
    return texts | shard_tables(published)


def _claims(path: Path) -> list[list[str]]:
    """Return each claim's statement and values. How far it was checked depends on the sizes."""
    rows = (re.split(r" +\| +", line) for line in path.read_text(encoding="utf-8").splitlines())
    return [row[:3] for row in rows if row[1:]]


def _out_of_date(results: Path, texts: dict[str, str]) -> Iterator[str]:
    published = results / "published"
    for name in sorted({*FILES, *texts}):
        if not (path := published / name).exists():
            yield f"{path} is missing"
        elif (name in texts and path.read_text(encoding="utf-8") != texts[name]) or (
            name == "claims.md" and _claims(path) != _claims(results / name)
        ):
            yield f"{path} is out of date"


def _miscounted(published: Path, shards: Sequence[Any]) -> Iterator[str]:
    """Hold the published classes of length 8 against the recorded counts."""
    if not shards:
        return
    census = censuses(shards, 8)[8]
    counts = census.by_distance(CONNECTED).get(KEPT_DISTANCE), census.total(CONNECTED | ISODUAL)
    for path, count in zip((published / name for name in KEPT), counts, strict=True):
        if path.exists() and read_frame(path, CLASS_COLUMNS)["digraph6"].nunique() != count:
            yield f"{path} does not hold the {count} classes that were counted"


def recompute_class_shard(paths: Sequence[Path], shards: Sequence[Any]) -> str:
    """Compute the smallest shard of length 8 again, and return its name."""
    recorded = {path: censuses([shard], 8)[8] for path, shard in zip(paths, shards, strict=True)}
    path = min(paths, key=lambda path: recorded[path].total())
    if stream_shard(8, *shard_numbers(path.stem))[0] != recorded[path]:
        raise MismatchError(f"{path} differs from the same shard computed afresh")
    return f"shard {path.stem} of length 8"


def recompute_circulant_shard(entries: Sequence[Any]) -> str:
    """Compute again the smallest shard with survivors of the longest length that has one."""
    shards = [
        (entry["best"]["n"], name, entry["floor"], summary)
        for entry in entries
        for name, summary in entry["shards"].items()
    ]

    def preference(shard: tuple[int, str, int, Any]) -> tuple[bool, int, int, str]:
        n, name, _, summary = shard
        return not summary["survivors"], -n, summary["tested"], name

    n, name, floor, summary = min(shards, key=preference)
    kind, _, shard = name.partition(".")
    if shard_summary(asdict(search_shard(n, kind, floor, *shard_numbers(shard)))) != summary:
        raise MismatchError(f"shard {name} of length {n} differs from the one computed afresh")
    return f"shard {name} of length {n}"


def check(results: Path) -> str:
    """Fail unless the snapshot is what today's code makes from the recorded shards."""
    published = results / "published"
    paths = length_8_shards(published)
    files = [directory / "best.json" for directory in circulant_directories(published)]
    entries = [e for path in files if path.exists() for e in store.load(path)]
    shards = [store.load(path) for path in paths]
    texts = _expected(results, shards, entries)
    if faults := [*_out_of_date(results, texts), *_miscounted(published, shards)]:
        raise MismatchError("\n".join([*faults, "`make publish` refreshes them."]))
    again = [recompute_class_shard(paths, shards)] if paths else []
    again += [recompute_circulant_shard(entries)] if entries else []
    return f"{published} is up to date and certified. Recomputed: {'; '.join(again) or 'no shard'}."
