"""Processes that share a cache, interleaved on purpose, each run their own machine code."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import pytest

from dgcodes import limits
from dgcodes._base.jit import kernel
from dgcodes._base.user_cache import make_folder, mark_used

KERNELS = """
from dgcodes._base.jit import kernel

@kernel
def double(value):
    return value + value
"""
# Calls the kernel once. With "pause" it stops, lock in hand, just before its file appears.
CALLER = """
import json, os, sys
import kernels

def pause_and_replace(*paths, replace=os.replace):
    print("paused", flush=True)
    sys.stdin.readline()
    replace(*paths)

if "pause" in sys.argv:
    os.replace = pause_and_replace
answer = kernels.double(json.loads(sys.argv[1]))
print(json.dumps({"answer": answer, "compiled": bool(kernels.double.whole.stats.cache_misses)}))
"""
GENERIC = {"NUMBA_CPU_NAME": "generic"}


@pytest.fixture
def start(tmp_path):
    (tmp_path / "kernels.py").write_text(KERNELS)

    def start(value, *flags, **settings):
        return subprocess.Popen(
            [sys.executable, "-B", "-c", CALLER, json.dumps(value), *flags],
            env=os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)} | settings,
            cwd=tmp_path,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    return start


def paused(process):
    assert process.stdout.readline() == "paused\n"
    return process


def finish(process):
    output, _ = process.communicate("\n", timeout=50)  # less than the longest wait for a lock
    return json.loads(output)


def test_two_cpus_and_two_signatures_that_write_at_once_stay_apart(start, tmp_path):
    writers = [start(3, "pause"), start(3, "pause", **GENERIC), start(0.25, "pause")]
    for writer in writers:
        paused(writer)  # all three have found the cache empty, and none has written
    for writer in reversed(writers):
        assert finish(writer)["compiled"]
    assert len(list(tmp_path.rglob("*.nbc"))) == 3
    assert finish(start(3, **GENERIC)) == {"answer": 6, "compiled": False}
    assert finish(start(0.25)) == {"answer": 0.5, "compiled": False}

    # Even under the right name, another CPU's machine code is not run.
    (generic,) = tmp_path.glob("dgcodes/generic-*/*.nbc")
    (native,) = set(tmp_path.rglob(generic.name)) - {generic}
    generic.write_bytes(native.read_bytes())
    assert finish(start(3, **GENERIC)) == {"answer": 6, "compiled": True}


def test_a_process_that_is_killed_while_it_compiles_blocks_nobody(start):
    with paused(start(3, "pause")) as first:
        second = start(3)
        first.kill()
    assert finish(second) == {"answer": 6, "compiled": True}


def test_a_second_process_waits_instead_of_compiling_too(start, tmp_path):
    first = paused(start(3, "pause"))
    second = start(3)
    (lock,) = tmp_path.rglob("*.lock")
    while not has_open(second, lock):
        assert second.poll() is None
        time.sleep(0.02)
    assert finish(first)["compiled"]
    assert finish(second) == {"answer": 6, "compiled": False}


def has_open(process, path):
    import psutil

    return str(path) in [file.path for file in psutil.Process(process.pid).open_files()]


def test_a_damaged_file_is_rebuilt_and_an_unwritable_cache_is_done_without(start, tmp_path):
    finish(start(3))
    (path,) = tmp_path.rglob("*.nbc")
    damaged = bytearray(path.read_bytes())
    damaged[len(damaged) // 2] ^= 1
    path.write_bytes(damaged)
    assert finish(start(3)) == {"answer": 6, "compiled": True}
    assert path.read_bytes() != damaged
    assert finish(start(3, NUMBA_CACHE_DIR=str(path / "under a file")))["answer"] == 6


def test_a_source_that_is_edited_after_its_import_is_not_cached(tmp_path):
    (tmp_path / "kernels.py").write_text(KERNELS)
    program = """if True:
        import pathlib, kernels
        source = pathlib.Path("kernels.py")
        source.write_text(source.read_text().replace("+", "*"))
        assert kernels.double(3) == 6"""
    settings = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    subprocess.run([sys.executable, "-B", "-c", program], cwd=tmp_path, env=settings, check=True)
    assert not list(tmp_path.rglob("*.nbc"))


@pytest.fixture
def heeds_ctrl_c():
    """A job that a shell starts in the background ignores the signal."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, previous)


def test_ctrl_c_while_compiling_is_neither_lost_nor_harmful(tmp_path, monkeypatch, heeds_ctrl_c):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))

    @kernel
    def square(value):
        return value * value

    def interrupt_and_forget(_message):
        with suppress(KeyboardInterrupt):  # as a callback from LLVM would
            signal.raise_signal(signal.SIGINT)

    with limits(progress=interrupt_and_forget), pytest.raises(KeyboardInterrupt):
        square(3)
    assert square(3) == 9


def test_only_our_folders_that_went_a_month_unused_are_deleted(tmp_path):
    unused = tmp_path / ("0" * 16)
    used = tmp_path / ("znver3-" + "1" * 16)
    not_ours = tmp_path / "notes"
    for folder in (unused, used, not_ours):
        folder.mkdir()
        (folder / "file").touch()
        os.utime(folder, (0, 0))
    mark_used(used)
    new = tmp_path / ("znver3-" + "2" * 16)
    make_folder(new)
    assert set(tmp_path.iterdir()) == {used, not_ours, new}
