"""Render the published files again, from a fresh default run and the recorded long runs.

This does in one process what the workflow's `render_*` rules do at the published sizes.
"""

from pathlib import Path
from typing import Any, NamedTuple

from dgcodes._best.choosing import choose_codes
from dgcodes._best.confirming import confirm_codes
from dgcodes._best.delsarte import DualSolution
from dgcodes._best.upper import BestRow, best_rows
from dgcodes._circulants.outcomes import BestCirculants
from dgcodes._classification.census import Census
from dgcodes._paper.best_codes import confirmed_distances
from dgcodes._paper.best_table import best_table
from dgcodes._paper.certificates import class_certificates, coverage, report_certificates
from dgcodes._paper.circulant_tables import cayley_table, generators, sampled_table, table5
from dgcodes._paper.class_tables import NAMES as CLASS_TABLES
from dgcodes._paper.class_tables import class_table, digraphs_table
from dgcodes._paper.layout import Table
from dgcodes._paper.optimal import merged_shards
from dgcodes._paper.optimal_records import Counted, Proof
from dgcodes._paper.optimal_tables import optimal_classes, optimal_table
from dgcodes._paper.resources import read_column
from dgcodes._runs import store
from dgcodes._runs.plan import Plan
from dgcodes._runs.recording import recorded
from dgcodes._runs.snapshot import longest_length, shard_tables
from dgcodes._runs.summaries import (
    CirculantEntry,
    Json,
    best_cayley,
    best_samples,
    censuses,
    circulants,
    entries_up_to,
    joined,
)


class _Findings(NamedTuple):
    """What the searches found, at the published sizes."""

    counts: dict[int, Census]
    circulant_entries: list[CirculantEntry]
    circulants: list[BestCirculants]
    digraphs: list[Json]
    proofs: list[Proof]
    counted: dict[int, Counted]
    samples: dict[int, Json]
    cayley: dict[int, Json]
    duals: list[DualSolution]


def expected_texts(results: Path) -> dict[str, str]:
    """Return the text that each published file should have, by name.

    Making them checks them: this fails if a certificate, a dual solution or a distance is wrong.
    """
    published = results / "published"
    resources = results.parent / "workflow" / "resources"
    found = _findings(results)

    certificates = class_certificates(found.counts, resources / "self_dual_counts.csv")
    certificates.append(coverage(found.circulant_entries))
    texts = {
        "certificates.md": report_certificates(certificates).text,
        "database/optimal.csv": optimal_classes(found.counted),
        # The comparison stops where the paper does, so the default run's is the published one.
        "tables/comparison.md": (results / "tables/comparison.md").read_text(encoding="utf-8"),
        **shard_tables(published),
    }
    for table in _tables(found, elsewhere=read_column(resources / "best_distances.csv", "d")):
        for name, text in table.texts().items():
            texts[f"tables/{name}"] = text
    return texts


def _findings(results: Path) -> _Findings:
    published = results / "published"
    default = Plan()

    def entries(fresh_files: list[str], search: str) -> list[Any]:
        """Join a search's short lengths, from the default run, with its recorded long ones."""
        fresh = [store.load(results / name) for name in fresh_files]
        return joined([*fresh, *recorded(published, search).values()])

    # These two searches may be recorded further than they are published.
    longest = longest_length(published / "tables/totals.csv")
    longest_circulant = longest_length(published / "tables/table5.csv")
    circulant_entries = entries(default.circulants, "circulants")
    digraph_files = [f"digraphs/n{band}/summary.json" for band in default.digraph_bands]
    return _Findings(
        counts=censuses(entries(default.counts(duality=True), "streaming"), longest),
        circulant_entries=entries_up_to(circulant_entries, longest_circulant),
        circulants=circulants(circulant_entries, longest_circulant),
        digraphs=entries(digraph_files, "digraphs"),
        proofs=store.load(results / "optimal/proofs.json"),
        counted=merged_shards(entries(default.optimal_shards, "optimal")),
        samples=best_samples(recorded(published, "sampled").values()),
        cayley=best_cayley(recorded(published, "cayley").values()),
        duals=store.load(published / "best/delsarte.json"),
    )


def _tables(found: _Findings, elsewhere: dict[int, int]) -> list[Table]:
    return [
        *(class_table(name, found.counts) for name in CLASS_TABLES),
        table5(found.circulants),
        generators(found.circulants, confirmed_distances(found.circulants), elsewhere),
        digraphs_table(found.digraphs),
        optimal_table(found.proofs, found.counted),
        sampled_table(found.samples, elsewhere),
        cayley_table(found.cayley, elsewhere),
        best_table(_best_rows(found), elsewhere),
    ]


def _best_rows(found: _Findings) -> list[BestRow]:
    """Compute each best code's distance again, and check each published dual solution."""
    chosen = choose_codes(
        found.circulants, found.proofs, found.samples.values(), found.cayley.values()
    )
    return best_rows(confirm_codes(chosen), found.proofs, found.duals)
