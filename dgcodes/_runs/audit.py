"""Check results/published/ against a fresh run of the default sizes, without the long runs."""

from collections.abc import Iterator
from pathlib import Path

from dgcodes._base.errors import MismatchError
from dgcodes._best.shipped import SHIPPED
from dgcodes._classification.records import CONNECTED, ISODUAL
from dgcodes._classification.streaming import KEPT_DISTANCE
from dgcodes._database.format import CLASS_COLUMNS
from dgcodes._database.loading import read_frame
from dgcodes._runs import recomputing
from dgcodes._runs.recording import recorded
from dgcodes._runs.rendering import expected_texts
from dgcodes._runs.snapshot import BEST_OF_LENGTH_8, FILES, ISODUAL_OF_LENGTH_8
from dgcodes._runs.summaries import joined, summed_census


def check(results: Path) -> str:
    """Fail unless the snapshot is what today's code makes from the recorded shards.

    `results` must hold a run of `all` at the default sizes, which gives the short lengths.
    """
    published = results / "published"
    faults = [
        *_outdated_files(results),
        *_miscounted_databases(published),
        *outdated_package(published),
    ]
    if faults:
        raise MismatchError("\n".join([*faults, "`make publish` refreshes them."]))
    recomputed = [
        *recomputing.recompute_class_shard(published),
        *recomputing.recompute_circulant_shard(published),
        *recomputing.recompute_digests(published),
        *recomputing.recompute_cayley_block(published),
        *recomputing.confirm_samples(published),
        *recomputing.confirm_cayley(published),
    ]
    return f"{published} is up to date and certified. Recomputed: {_listed(recomputed)}."


def check_sampled(results: Path) -> str:
    """Confirm the sampled distances alone, which needs no run of the workflow."""
    published = results / "published"
    confirmed = [*recomputing.confirm_samples(published), *recomputing.confirm_cayley(published)]
    return f"Confirmed: {_listed(confirmed)}."


def _listed(items: list[str]) -> str:
    return "; ".join(items) or "nothing"


def _outdated_files(results: Path) -> Iterator[str]:
    """Name each file that is missing or differs. A figure only has to exist."""
    expected = expected_texts(results)
    for name in sorted({*FILES, *expected}):
        path = results / "published" / name
        if not path.exists():
            yield f"{path} is missing"
            continue
        if name == "claims.md":
            is_current = _claims_and_values(path) == _claims_and_values(results / name)
        elif name in expected:
            is_current = path.read_text(encoding="utf-8") == expected[name]
        else:
            is_current = True
        if not is_current:
            yield f"{path} is out of date"


def _claims_and_values(report: Path) -> list[list[str]]:
    """Return each claim's statement, the paper's value and ours: the first three columns.

    The next column says how far the claim was checked, which depends on the sizes of the run.
    """
    rows = []
    for line in report.read_text(encoding="utf-8").splitlines():
        if line.startswith("| "):
            # A bar inside a cell has a backslash before it, where these have a space.
            cells = line.removeprefix("|").split(" |")
            rows.append(cells[:3])
    return rows


def _miscounted_databases(published: Path) -> Iterator[str]:
    """Hold the published classes of length 8 against the recorded counts."""
    entries = joined(recorded(published, "streaming").values())
    if not entries:
        return
    census = summed_census(entries)
    counted = {
        published / BEST_OF_LENGTH_8: census.by_distance(CONNECTED).get(KEPT_DISTANCE),
        published / ISODUAL_OF_LENGTH_8: census.total(CONNECTED | ISODUAL),
    }
    for path, count in counted.items():
        if not path.exists():
            yield f"{path} is missing; the `database` target makes it"
        elif read_frame(path, CLASS_COLUMNS)["digraph6"].nunique() != count:
            yield f"{path} does not hold the {count} classes that were counted"


def outdated_package(published: Path) -> Iterator[str]:
    """Hold the codes that `dgcodes best` hands over against the published table."""
    table = published / "tables/best.csv"
    if table.exists() and SHIPPED.read_bytes() != table.read_bytes():
        yield f"{SHIPPED} differs from {table}"
