"""Recording, restoring and checking the summaries of the long runs."""

import json
import re
import shutil
from pathlib import Path

import pytest
from project import ROOT, Project

from dgcodes import InputError
from dgcodes._base.errors import MismatchError
from dgcodes._runs import audit, recomputing, recording, snapshot, store
from dgcodes._runs.long_runs import run_in
from dgcodes._runs.provenance import Ledger, Origin
from dgcodes._runs.summaries import best_cayley
from dgcodes._runs.usage import Usage

LARGE = "--config", "max_length=8", "max_circulant_length=36"
FURTHER = (
    "max_digraph_length=7",
    "max_optimal_length=18",
    "max_counted_length=13",
    "max_sampled_length=64",
    "max_cayley_length=64",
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
    targets = "tables", "digraphs", "optimal", "sampled", "cayley", "best"
    output = project.run(*targets, "--dry-run", *LARGE, *FURTHER)
    outputs = " ".join(re.findall(r"(?m)^ +output: .*", output))
    made = [Path(name) for name in re.findall(r"results/([^\s,]+)", outputs)]
    assert Path("tables/table1.csv") in made
    assert [name for name in made if run_in(name.parent)] == []


def test_stale_shards_are_not_restored(project):
    path = project.published / "circulants/n30/best.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | {"version": 0}))
    with pytest.raises(store.BadShardError, match="stale"):
        recording.restore(project.results)
    assert not (project.results / "shards").exists()


def finish_job(results, name):
    """Leave the output and the log of a job that took 2 seconds and 9 MB."""
    output = results / f"{name}.json"
    log = results / "logs" / f"{name}.log"
    for path in (output, log):
        path.parent.mkdir(parents=True, exist_ok=True)
    store.save(output, "circulants", [name])
    log.write_text(Usage(2, 9).to_line())


def test_a_finished_length_replaces_its_recorded_parts(tmp_path):
    published = tmp_path / "published"
    for name in ("probe", "bordered.0-of-1", "best"):
        finish_job(tmp_path, f"circulants/n28/{name}")
        assert "Recorded 1 " in recording.record(tmp_path)
    assert [path.name for path in (published / "circulants/n28").iterdir()] == ["best.json"]
    assert list(Ledger.read(published).files.values()) == [Origin(0, Usage(6, 9))]


def test_a_length_counts_the_time_of_parts_that_ran_elsewhere(tmp_path):
    finish_job(tmp_path, "circulants/n28/probe")
    recording.record(tmp_path)
    shutil.rmtree(tmp_path / "logs")
    finish_job(tmp_path, "circulants/n28/best")
    recording.record(tmp_path)
    assert list(Ledger.read(tmp_path / "published").files.values()) == [Origin(0, Usage(4, 9))]


@pytest.mark.parametrize("name", ["optimal/n13/0-of-{}", "circulants/n30/bordered.0-of-{}"])
def test_shards_that_were_cut_in_two_ways_are_not_recorded(tmp_path, name):
    finish_job(tmp_path, name.format(2))
    finish_job(tmp_path, name.format(3))
    with pytest.raises(InputError, match=r"shards of \[2, 3\]"):
        recording.record(tmp_path)


def test_a_small_run_and_a_job_that_has_not_ended_are_not_recorded(tmp_path):
    finish_job(tmp_path, "sampled/n20/0")
    finish_job(tmp_path, "sampled/n40/0")
    (tmp_path / "logs/sampled/n40/0.log").write_text("making results/sampled/n40/0.json\n")
    assert "Recorded 0 " in recording.record(tmp_path)


def test_a_recording_that_was_stopped_is_completed_by_the_next(tmp_path, monkeypatch):
    finish_job(tmp_path, "circulants/n28/probe")
    recording.record(tmp_path)
    finish_job(tmp_path, "circulants/n28/best")
    copy = recording.copy

    def copy_and_stop(source, target):
        copy(source, target)
        raise KeyboardInterrupt

    monkeypatch.setattr(recording, "copy", copy_and_stop)
    with pytest.raises(KeyboardInterrupt):
        recording.record(tmp_path)
    recording.record(tmp_path)
    published = tmp_path / "published"
    assert Ledger.read(published).files == {
        Path("circulants/n28/best.json"): Origin(0, Usage(4, 9))
    }
    assert not (published / "circulants/n28/probe.json").exists()


def test_the_ledger_is_written_as_it_was_read(project):
    before = project.text("published/provenance.json")
    Ledger.read(project.published).write(project.published)
    assert project.text("published/provenance.json") == before


def test_a_smaller_run_is_not_published(project):
    shutil.copytree(project.published, project.results, dirs_exist_ok=True)
    last_row = project.text("tables/table5.csv").splitlines()[-1]
    project.edit("results/tables/table5.csv", last_row, "")
    with pytest.raises(InputError, match="published to length 36, and this run has 35"):
        snapshot.publish(project.results)


def test_a_recorded_shard_that_differs_from_a_fresh_one_fails(project):
    shortest = project.published / "circulants/n28/best.json"
    for other in set(project.published.glob("circulants/*/best.json")) - {shortest}:
        other.unlink()
    (recomputed,) = recomputing.recompute_circulant_shard(project.published)
    assert "length 28" in recomputed

    entries = store.load(shortest)
    for summary in entries[0]["shards"].values():
        summary["sha256"] = "other rows"
    store.save(shortest, "circulant_classes", entries)
    with pytest.raises(MismatchError, match="differs"):
        recomputing.recompute_circulant_shard(project.published)


def test_the_shipped_codes_are_held_against_the_published_table(project):
    assert list(audit.outdated_package(project.published)) == []
    project.edit("results/published/tables/best.csv", "\n30,12,", "\n30,11,")
    (fault,) = audit.outdated_package(project.published)
    assert "best.csv differs" in fault


def test_publishing_refreshes_the_shipped_codes(project, monkeypatch):
    shipped = project.path / "best.csv"
    monkeypatch.setattr(snapshot, "SHIPPED", shipped)
    shutil.copytree(project.published, project.results, dirs_exist_ok=True)
    project.edit("results/tables/best.csv", "circulant", "renamed")
    snapshot.publish(project.results)
    assert shipped.read_text() == project.text("tables/best.csv")


def test_a_recorded_cayley_digraph_with_a_false_distance_fails(project):
    path = project.published / "cayley/n19/0.json"
    block = store.load(path)
    store.save(path, "cayley", block | {"d": block["d"] + 1})
    with pytest.raises(MismatchError):
        recomputing.confirm_cayley(project.published)
    with pytest.raises(MismatchError, match="differs"):
        recomputing.recompute_cayley_block(project.published)


def test_cayley_blocks_give_their_first_best_code_and_all_their_tries():
    blocks = [{"n": 20, "d": d, "tries": 10, "block": at} for at, d in enumerate([7, 8, 8])]
    assert best_cayley(blocks) == {20: {"n": 20, "d": 8, "tries": 30, "block": 1}}
