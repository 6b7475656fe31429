"""Check results/published/ against a fresh run of the paper's sizes, without the long runs."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from dgcodes._base.errors import MismatchError
from dgcodes._classification.records import CONNECTED, ISODUAL
from dgcodes._classification.streaming import KEPT_DISTANCE
from dgcodes._database.format import CLASS_COLUMNS
from dgcodes._database.loading import read_frame
from dgcodes._paper.best_codes import confirmed_distances
from dgcodes._paper.certificates import certificates_report, class_certificates, coverage
from dgcodes._paper.circulant_tables import generators, sampled_table, table5
from dgcodes._paper.class_tables import NAMES, class_table, digraphs_table
from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH, PAPER_LENGTH
from dgcodes._paper.layout import Table
from dgcodes._paper.optimal import merged_shards
from dgcodes._paper.optimal_tables import optimal_classes, optimal_table
from dgcodes._paper.resources import read_column
from dgcodes._runs import store
from dgcodes._runs.plan import Plan
from dgcodes._runs.recomputing import (
    confirm_samples,
    recompute_circulant_shard,
    recompute_class_shard,
    recompute_digest,
)
from dgcodes._runs.recording import length_8_shards, recorded
from dgcodes._runs.snapshot import FILES, KEPT, shard_tables
from dgcodes._runs.summaries import best_samples, censuses, circulants

_PAPER = Plan(PAPER_LENGTH, PAPER_CIRCULANT_LENGTH, shards=1)


def _joined(contents: Iterable[Sequence[Any]]) -> list[Any]:
    return [entry for content in contents for entry in content]


def _past_the_paper(results: Path, elsewhere: dict[int, int]) -> tuple[list[Table], str]:
    """Return the three further tables and the optimal classes. Each level is certified again."""
    published = results / "published"

    def entries(fresh: str, search: str) -> list[Any]:
        return _joined([store.load(results / fresh), *recorded(published, search)])

    counted = merged_shards(entries(_PAPER.optimal_shards[0], "optimal"))
    tables = [
        digraphs_table(entries(f"digraphs/n{_PAPER.digraph_bands[0]}/summary.json", "digraphs")),
        optimal_table(store.load(results / "optimal/proofs.json"), counted),
        sampled_table(best_samples(recorded(published, "sampled")), elsewhere),
    ]
    return tables, optimal_classes(counted)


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
    further, texts["database/optimal.csv"] = _past_the_paper(results, elsewhere)
    tables += further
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


def check(results: Path) -> str:
    """Fail unless the snapshot is what today's code makes from the recorded shards."""
    published = results / "published"
    paths = length_8_shards(published)
    entries = _joined(recorded(published, "circulants"))
    shards = [store.load(path) for path in paths]
    texts = _expected(results, shards, entries)
    if faults := [*_out_of_date(results, texts), *_miscounted(published, shards)]:
        raise MismatchError("\n".join([*faults, "`make publish` refreshes them."]))
    again = [recompute_class_shard(paths, shards)] if paths else []
    again += [recompute_circulant_shard(entries)] if entries else []
    again += map(recompute_digest, _joined(recorded(published, "digraphs")))
    again += confirm_samples(published)
    return f"{published} is up to date and certified. Recomputed: {'; '.join(again) or 'no shard'}."


def check_sampled(results: Path) -> str:
    """Confirm the sampled distances alone, which needs no run of the workflow."""
    return f"Confirmed: {'; '.join(confirm_samples(results / 'published')) or 'nothing'}."
