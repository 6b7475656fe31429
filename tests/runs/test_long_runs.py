"""A run survives being killed, a second run, damaged shards and a full disk."""

import json
import os
import resource
import shutil
import signal
import subprocess
import sys
import time
from contextlib import suppress

import numpy as np
import pytest
from project import Project

from dgcodes._base.errors import BusyError, OutOfReachError
from dgcodes._runs import guard, store

pytestmark = pytest.mark.long

TARGETS = "table1", "table5"
SHARD = "circulants/n2-22/circulant.0-of-1.json"


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("finished"))
    project.run(*TARGETS)
    return project


def wait_for(process, text):
    assert any(text in line for line in process.stdout)


@pytest.mark.parametrize(("sent", "send"), [(signal.SIGKILL, os.kill), (signal.SIGINT, os.killpg)])
def test_a_stopped_run_resumes_and_ends_in_the_same_bytes(finished, tmp_path, sent, send):
    project = Project(tmp_path)
    with project.start(*TARGETS, start_new_session=True) as process:
        wait_for(process, "rule search_circulants")
        while process.poll() is None:  # Snakemake drops a Ctrl-C that lands while it logs
            send(process.pid, sent)
            time.sleep(0.2)
        assert not (project.results / "tables/table5.csv").exists()
        output = project.run(*TARGETS)
    assert "rule probe_circulants" not in output and "rule classify_circulants" in output
    assert project.tables() == finished.tables()


def test_a_second_run_is_refused(tmp_path):
    project = Project(tmp_path)
    with project.start("table1") as first:
        wait_for(first, "rule lengthen")
        first.send_signal(signal.SIGSTOP)
        try:
            output = project.run("table1", fails=True)
        finally:
            first.send_signal(signal.SIGCONT)
        first.communicate()
    assert "another run is using this directory" in output and first.returncode == 0


def test_a_busy_directory_is_not_called_out_of_reach(tmp_path):
    with guard.locked(tmp_path), pytest.raises(BusyError) as caught:
        guard.lock(tmp_path)
    assert not isinstance(caught.value, OutOfReachError)


def test_bad_shards_are_set_aside_and_computed_again(finished, tmp_path):
    project = Project(tmp_path)
    shutil.copytree(finished.path, tmp_path, dirs_exist_ok=True)
    cut = project.results / SHARD
    stale = cut.with_name("bordered.0-of-1.json")
    (project.results / "tables/table5.csv").unlink()
    cut.write_bytes(cut.read_bytes()[:-20])
    stale.write_text(json.dumps(json.loads(stale.read_text()) | {"version": 0}))
    output = project.run("table5", fails=True)
    assert "0-of-1.json is cut short" in output and "0-of-1.json is stale" in output
    assert "A job failed. Its log is results/logs/circulants/n2-22/best.log" in output
    assert "rule search_circulants" in project.run("table5")
    assert project.tables() == finished.tables()


def test_a_changed_misplaced_or_missing_shard_is_refused(finished, tmp_path):
    directory = tmp_path / "n2-22"
    directory.mkdir()
    changed = directory / "circulant.0-of-1.json"
    misplaced = directory / "bordered.0-of-1.json"
    changed.write_text(finished.text(SHARD).replace('"tested":', '"tested":1', 1))
    misplaced.write_text(finished.text(SHARD))
    for path, cause in [
        (changed, "damaged"),
        (misplaced, "misplaced"),
        (directory / "x", "missing"),
    ]:
        with pytest.raises(store.BadShardError, match=cause):
            store.load(path)


def test_an_array_that_is_cut_short_is_refused(finished, tmp_path):
    array = tmp_path / "cut.npz"
    array.write_bytes((finished.results / "classes/short/0-of-1.npz").read_bytes()[:-99])
    with pytest.raises(store.BadShardError, match="cut short"):
        store.load_array(array)


def test_no_damaged_byte_changes_an_array_in_silence(tmp_path):
    path = tmp_path / "0-of-1.npz"
    array = np.arange(9000, dtype=np.uint16)  # more than zipfile reads ahead
    store.save_array(path, "lengthening", array)
    good = path.read_bytes()
    values = good.index(array.tobytes())
    headers = [*range(values + 1), *range(values + array.nbytes, len(good))]
    for place in headers:
        damaged = bytearray(good)
        damaged[place] ^= 1
        path.write_bytes(damaged)
        with suppress(store.BadShardError):
            assert np.array_equal(store.load_array(path), array), place


def test_only_the_partial_files_of_jobs_are_cleared(tmp_path):
    for directory in (tmp_path / "classes", tmp_path / "published"):
        directory.mkdir()
        (directory / ".a.partial").touch()
    guard.clear_partial_files(tmp_path)
    assert [path.parent.name for path in tmp_path.rglob(".*.partial")] == ["published"]


def test_a_full_disk_fails_the_job_and_leaves_no_shard(finished, tmp_path):
    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (500_000, 500_000))

    project = Project(tmp_path)
    process = project.start("table1", preexec_fn=little_room)
    output = process.communicate()[0]
    assert process.returncode and "File too large" in output and "Traceback" not in output
    assert not [path for path in (project.results / "classes").rglob("*") if path.is_file()]
    project.run("table1")
    assert project.text("tables/table1.md") == finished.text("tables/table1.md")


def test_the_user_is_told_the_cost_of_a_long_run(tmp_path):
    output = Project(tmp_path).run("table1", "--dry-run", "--config", "max_length=8", "shards=5")
    assert "CPU-minutes" in output and "MB of disk" in output and "4-of-5.json" in output


def test_planning_a_run_imports_neither_numba_nor_numpy():
    program = (
        "import sys, dgcodes._runs.config, dgcodes._runs.costs; sys.exit('numpy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0
