"""Recording, restoring and checking the summaries of the long runs."""

import json
import re
import shutil

import pytest
from project import ROOT, Project

from dgcodes import InputError
from dgcodes._base.errors import MismatchError
from dgcodes._runs import recomputing, recording, snapshot, store
from dgcodes._runs.long_runs import run_of
from dgcodes._runs.provenance import read_ledger

LARGE = "--config", "max_length=8", "max_circulant_length=36"
FURTHER = (
    "max_digraph_length=7",
    "max_optimal_length=18",
    "max_counted_length=13",
    "max_sampled_length=64",
)


@pytest.fixture
def project(tmp_path):
    """The committed snapshot."""
    project = Project(tmp_path)
    project.published = shutil.copytree(ROOT / "results/published", project.results / "published")
    return project


def test_only_an_explicit_restore_uses_the_recorded_shards(project):
    assert "stream_shard" in project.planned("table1", *LARGE)
    (project.published / "shards/n8/7-of-64.json").unlink()
    recording.restore(project.results)
    output = project.run("tables", "--dry-run", *LARGE)
    assert output.count("rule stream_shard:") == 1 and "shard=7-of-64" in output
    assert "band=36" not in output


def test_the_records_outlive_an_edit_to_every_module(project):
    package = shutil.copytree(ROOT / "dgcodes", project.path / "dgcodes")
    for path in [*package.rglob("*.py"), *project.path.glob("workflow/scripts/*.py")]:
        path.write_text(f"# A comment.\n{path.read_text('utf-8')}\nUNUSED = 1\n", "utf-8")
    recording.restore(project.results)
    output = project.run("tables", "digraphs", "optimal", "sampled", "--dry-run", *LARGE, *FURTHER)
    made = " ".join(re.findall(r"(?m)^ +output: .*", output))
    assert "table1.csv" in made and not any(map(run_of, re.findall(r"results/([^\s,]+)", made)))


def test_stale_shards_are_not_restored(project):
    path = project.published / "circulants/n30/best.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | {"version": 0}))
    with pytest.raises(store.BadShardError, match="stale"):
        recording.restore(project.results)
    assert not (project.results / "shards").exists()


def test_a_finished_length_replaces_its_recorded_parts(tmp_path):
    published = tmp_path / "published"
    for name in ("probe", "bordered.0-of-1", "best"):
        for part, text in (("circulants", ""), ("logs/circulants", "cpu_seconds=2.00 peak_mb=9")):
            (directory := tmp_path / part / "n28").mkdir(parents=True, exist_ok=True)
            (directory / f"{name}.log").write_text(text)
        store.save(tmp_path / f"circulants/n28/{name}.json", "circulants", [name])
        assert "Recorded 1 " in recording.record(tmp_path)
    assert [path.name for path in (published / "circulants/n28").iterdir()] == ["best.json"]
    (entry,) = read_ledger(published)["files"].values()
    assert entry == {"cpu_seconds": 6, "peak_mb": 9, "run": 0}


def test_a_smaller_run_is_not_published(project):
    shutil.copytree(project.published, project.results, dirs_exist_ok=True)
    project.edit("results/tables/table5.csv", project.text("tables/table5.csv").split()[-1], "")
    with pytest.raises(InputError, match="published to length 36, and this run has 35"):
        snapshot.publish(project.results)


def test_a_recorded_shard_that_differs_from_a_fresh_one_fails(project):
    entries = store.load(project.published / "circulants/n28/best.json")
    assert "length 28" in recomputing.recompute_circulant_shard(entries)
    for summary in entries[0]["shards"].values():
        summary["sha256"] = "other rows"
    with pytest.raises(MismatchError, match="differs"):
        recomputing.recompute_circulant_shard(entries)
