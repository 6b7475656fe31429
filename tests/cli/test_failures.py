"""Whatever strikes a command, it ends with a right answer or the right status."""

import os
import resource
import signal
import subprocess
import sys
import time

import pytest
import slow

from dgcodes import Code, write_codes

DGCODES = [sys.executable, "-m", "dgcodes"]
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
COMMANDS = [
    "equivalent a b",
    "info a",
    "distance a --quantum",
    "canon a",
    "unique a",
    "words a --max-weight 8",
    "dual a -o out",
    "classify --length 6 --count",
    "search --length 19",
    "search --length 21 --sample",
]
# SWEEP_ROUNDS strikes every command that many times with everything. By default, each gets one.
ROUNDS = int(os.environ.get("SWEEP_ROUNDS", 0))
STRIKES = ["time", "ctrl-c", "pipe", "disk", "memory"]
CASES = [(c, s, r) for c in COMMANDS for s in STRIKES for r in range(ROUNDS)] or [
    *((COMMANDS[0], strike, 0) for strike in STRIKES),
    *((command, STRIKES[i % 5], 0) for i, command in enumerate(COMMANDS[1:])),
]


@pytest.fixture
def pair(rng, tmp_path):
    for name in "ab":
        write_codes(
            tmp_path / name, [slow.disguise(rng, Code.quadratic_residue(17, bordered=True))]
        )


def catches_ctrl_c(process):
    """Python is up once it has started the thread that waits for the signal."""
    return process.poll() is not None or len(os.listdir(f"/proc/{process.pid}/task")) > 1


@pytest.mark.skipif(sys.platform != "linux", reason="needs /proc and /dev/full")
@pytest.mark.parametrize(("command", "strike", "_round"), CASES)
def test_a_struck_command(rng, cli, pair, tmp_path, command, strike, _round):
    arguments, options, allowed = command.split(), dict(PIPES), {2}
    expected = cli(*arguments).stdout
    (tmp_path / "out").unlink(missing_ok=True)
    if strike == "time" and "-o" not in arguments:
        arguments, allowed = [*arguments, "--time-limit", str(rng.random() ** 3)], {3}
    elif strike == "disk":
        options["preexec_fn"] = lambda: (
            os.dup2(os.open("/dev/full", os.O_WRONLY), 1),
            resource.setrlimit(resource.RLIMIT_FSIZE, (9, 9)),
        )
    elif strike == "memory":
        cap, allowed = (rng.randint(60, 700) << 20,) * 2, {2, 4}
        options["preexec_fn"] = lambda: resource.setrlimit(resource.RLIMIT_AS, cap)
    with subprocess.Popen([*DGCODES, *arguments], cwd=tmp_path, **options) as process:
        if strike == "ctrl-c":
            while not catches_ctrl_c(process):
                time.sleep(0.01)
            time.sleep(rng.random())
            process.send_signal(signal.SIGINT)
            allowed = {130}
        elif strike == "pipe":
            process.stdout.close()
            allowed = {-signal.SIGPIPE}
        try:  # NumPy 2.2 and 2.3 spin for ever if a memory cap strikes while they load
            output, errors = process.communicate(timeout=180)
        finally:
            process.kill()
    assert "Traceback" not in errors and not list(tmp_path.glob(".*.partial"))
    assert process.returncode in allowed or (process.returncode, output) == (0, expected), errors


@pytest.mark.parametrize(("seconds", "status"), [("99", 130), ("0.5", 3)])
def test_ctrl_c_and_the_time_limit_inside_bliss(tmp_path, seconds, status):
    program = """if True:
        import igraph, dgcodes.__main__, dgcodes._symmetry.code_graph as graphs
        def endless(*_, graph=igraph.Graph.Full(500), **__):
            print(flush=True)
            while graph.count_automorphisms(): pass
        igraph.Graph.canonical_permutation, graphs._DENSE_VERTICES = endless, 0
        dgcodes.__main__.main()"""
    arguments = "equivalent", "--circulant", "w10", "--circulant", "w01", "--time-limit", seconds
    with subprocess.Popen([sys.executable, "-c", program, *arguments], **PIPES) as process:
        if status == 130:
            process.stdout.readline()
            time.sleep(0.1)
            process.send_signal(signal.SIGINT)
        assert "Traceback" not in process.communicate()[1] and process.returncode == status


@pytest.mark.parametrize("fault", ["raise EOFError", "1 / 0", "ctypes.CDLL(None).exit(1)"])
def test_our_own_fault_is_never_a_no(pair, tmp_path, fault):
    program = "import ctypes, dgcodes.__main__\n"
    program += f"def broken(*_): {fault}\ndgcodes.Code.equivalence_to = broken\n"
    command = [sys.executable, "-c", program + "dgcodes.__main__.main()", "equivalent", "a", "b"]
    done = subprocess.run(command, cwd=tmp_path, **PIPES)
    assert done.returncode == 4 and not done.stdout
    assert "exit" in fault or (done.stderr.count("\n") == 1 and "report" in done.stderr)


def test_disabling_the_compiler_is_refused_in_a_line(cli, pair):
    done = cli("equivalent", "a", "b", status=2, env=os.environ | {"NUMBA_DISABLE_JIT": "1"})
    assert done.stderr.count("\n") == 1 and "NUMBA_DISABLE_JIT" in done.stderr
