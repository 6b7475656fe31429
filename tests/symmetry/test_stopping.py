"""First answers need no kernels, BLISS can be stopped, and no thread waits for another."""

import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import numpy as np
import pytest
import slow

from dgcodes import Code, OutOfReachError, TimeLimitError, limits
from dgcodes._algebra import bliss


def test_groups_keys_and_maps_of_small_codes_import_no_numba():
    program = """
import sys
from dgcodes import Code
for code in Code.circulant("w101001110000"), Code.quadratic_residue(17, bordered=True):
    assert code.is_equivalent(Code.from_key(code.canonical_key()))
    print(code.automorphism_group().order, "numba" in sys.modules)
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout.split() == ["13", "False", "4896", "False"], done.stderr


@pytest.mark.parametrize("is_ours", [False, True])
def test_igraph_keeps_its_plotting_unless_the_process_is_ours(is_ours):
    program = f"""
import sys
from dgcodes import Code
from dgcodes._base import warmup
warmup.process_is_ours = {is_ours}
order = Code.quadratic_residue(13, bordered=True).automorphism_order()
print(order, "igraph" in sys.modules, "matplotlib" in sys.modules)
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout.split() == ["6552", "True", str(not is_ours)], done.stderr


@pytest.fixture
def children(monkeypatch):
    """Count every graph as large, and return the processes that get started."""
    started = []

    class Recorded(subprocess.Popen):
        def __init__(self, *arguments, **options):
            super().__init__(*arguments, **options)
            started.append(self)

    monkeypatch.setattr(bliss, "_LARGE_VERTICES", 0)
    monkeypatch.setattr(subprocess, "Popen", Recorded)
    return started


def in_a_thread(function):
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(function).result()


def key_and_group():
    code = Code.quadratic_residue(13, bordered=True)  # its graph has 315 vertices
    return code.canonical_key(), code.automorphism_group()


def test_a_child_process_gives_the_same_answers(children):
    answers = in_a_thread(key_and_group)
    assert [child.returncode for child in children] == [0, 0, 0]
    assert answers == key_and_group()


def test_without_a_child_process_the_search_runs_in_place(children, monkeypatch, tmp_path):
    expected = key_and_group()
    monkeypatch.setattr(sys, "executable", str(tmp_path / "no-python"))
    assert in_a_thread(key_and_group) == expected


def test_a_killed_child_is_not_imitated(children, monkeypatch, tmp_path):
    script = tmp_path / "killed.py"
    script.write_text("import os; os.kill(os.getpid(), 9)")
    monkeypatch.setattr(bliss.bliss_process, "__file__", str(script))
    with pytest.raises(OutOfReachError, match="killed"):
        in_a_thread(key_and_group)


def star():
    """A graph whose 100,000! automorphisms BLISS would take hours to count."""
    leaves = np.arange(1, 100_001)
    return bliss.SparseGraph(np.column_stack([0 * leaves, leaves]), [0] * 100_001)


def count_under_a_limit():
    with limits(seconds=0.3):
        star().group_order()


def test_a_time_limit_stops_bliss_in_any_thread(children):
    with pytest.raises(TimeLimitError):
        in_a_thread(count_under_a_limit)
    assert all(child.returncode == -signal.SIGKILL for child in children)
    with pytest.raises(TimeLimitError):
        count_under_a_limit()


def test_ctrl_c_stops_bliss():
    graph = star()
    assert graph.igraph.vcount() == 100_001
    previous = signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.1)
    try:
        with pytest.raises(KeyboardInterrupt):
            graph.group_order()
    finally:
        signal.signal(signal.SIGVTALRM, previous)


def test_a_key_is_found_while_another_thread_is_in_the_middle_of_one(rng):
    paused = Event()
    resume = Event()

    def pause(_line):
        paused.set()
        assert resume.wait(60)

    def slow_key():
        with limits(progress=pause):
            return key_and_group()

    with ThreadPoolExecutor(1) as pool:
        waiting = pool.submit(slow_key)
        assert paused.wait(60)
        key = slow.disguise(rng, Code.circulant("w1001")).canonical_key()
        resume.set()
        assert waiting.result() == key_and_group()
    assert key == Code.circulant("w1001").canonical_key()
