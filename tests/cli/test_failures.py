"""Whatever strikes a command, it ends with a right answer or the right status."""

import os
import pstats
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


@pytest.fixture
def pair(rng, tmp_path):
    code = Code.circulant("w0000100111110010000")  # self-dual, and too large to list in NumPy
    for name in "ab":
        write_codes(tmp_path / name, [slow.disguise(rng, code)])


# Each strike starts a command and does it some harm. A lower `mercy`, from 1 down to 0, means an
# earlier or a harder blow.


def time_limit(start, mercy):
    return start("--time-limit", str(mercy**3))


def ctrl_c(start, mercy):
    process = start()
    while not catches_ctrl_c(process):
        time.sleep(0.002)
    time.sleep(mercy)
    process.send_signal(signal.SIGINT)
    return process


def catches_ctrl_c(process):
    """Python is up once it has started the thread that waits for the signal."""
    return process.poll() is not None or len(os.listdir(f"/proc/{process.pid}/task")) > 1


def closed_pipe(start, _mercy):
    process = start()
    process.stdout.close()
    return process


def full_disk(start, _mercy):
    def fill():
        os.dup2(os.open("/dev/full", os.O_WRONLY), 1)
        resource.setrlimit(resource.RLIMIT_FSIZE, (9, 9))

    return start(preexec_fn=fill)


def little_memory(start, mercy):
    cap = int(60 + 640 * mercy) << 20
    return start(preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (cap, cap)))


# The statuses which show that a strike landed.
STATUSES = {
    time_limit: {3},
    ctrl_c: {130},
    closed_pipe: {-signal.SIGPIPE},
    full_disk: {2},
    little_memory: {2, 4},
}


def can_land(strike, command):
    """A command that only writes a file has no time limit, and uses no pipe."""
    return "-o" not in command.split() or strike not in (time_limit, closed_pipe)


def cases():
    """SWEEP_ROUNDS strikes every command that many times with everything.

    By default the first command gets every strike, and each of the others gets one.
    """
    rounds = int(os.environ.get("SWEEP_ROUNDS", 0))
    for number, command in enumerate(COMMANDS):
        strikes = [strike for strike in STATUSES if can_land(strike, command)]
        if not rounds and number > 0:
            strikes = [strikes[(number - 1) % len(strikes)]]
        for strike in strikes:
            for turn in range(max(rounds, 1)):
                yield pytest.param(command, strike, id=f"{command}, {strike.__name__}, {turn}")


@pytest.mark.skipif(sys.platform != "linux", reason="needs /proc and /dev/full")
@pytest.mark.parametrize(("command", "strike"), list(cases()))
def test_a_struck_command(rng, cli, pair, tmp_path, command, strike):
    arguments = command.split()
    expected = cli(*arguments).stdout

    def start(*more, **options):
        return subprocess.Popen([*DGCODES, *arguments, *more], cwd=tmp_path, **PIPES, **options)

    first_mercy = rng.random()
    for mercy in (first_mercy, first_mercy / 3, 0):
        (tmp_path / "out").unlink(missing_ok=True)
        with strike(start, mercy) as process:
            try:  # NumPy 2.2 and 2.3 spin for ever if a memory cap strikes while they load
                output, errors = process.communicate(timeout=180)
            finally:
                process.kill()
        assert "Traceback" not in errors
        assert not list(tmp_path.glob(".*.partial"))
        if process.returncode in STATUSES[strike]:
            return
        assert (process.returncode, output) == (0, expected), errors
    pytest.fail("the strike never landed")


def start_writing(directory, on_hang_up):
    """Start a command that holds its output open while it waits for its input."""
    command = [*DGCODES, "convert", "-", "--to", "pauli", "-o", "out"]
    process = subprocess.Popen(
        command,
        cwd=directory,
        stdin=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGHUP, on_hang_up),
        **PIPES,
    )
    while not list(directory.glob(".*.partial")):
        assert process.poll() is None
        time.sleep(0.01)
    return process


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP, signal.SIGPIPE])
def test_a_signal_ends_a_command_and_leaves_no_part_of_its_file(tmp_path, number):
    (tmp_path / "out").write_text("earlier")
    with start_writing(tmp_path, signal.SIG_DFL) as process:
        process.send_signal(number)
        assert process.wait() == -number
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out": "earlier"}


def test_a_command_under_nohup_outlives_a_hang_up(tmp_path):
    with start_writing(tmp_path, signal.SIG_IGN) as process:
        process.send_signal(signal.SIGHUP)
        process.communicate("w\n")
    assert (tmp_path / "out").read_text() == "+Z\n"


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


def run_with_fault(fault, directory, **settings):
    program = f"""if True:
        import ctypes, dgcodes.__main__
        def broken(*_): {fault}
        dgcodes.Code.equivalence_to = broken
        dgcodes.__main__.main()"""
    command = [sys.executable, "-c", program, "equivalent", "a", "b"]
    return subprocess.run(command, cwd=directory, env=os.environ | settings, **PIPES)


@pytest.mark.parametrize("fault", ["raise EOFError", "1 / 0"])
def test_our_own_fault_is_never_a_no(pair, tmp_path, fault):
    done = run_with_fault(fault, tmp_path, DGCODES_TRACEBACK="")
    assert (done.returncode, done.stdout) == (4, "")
    assert done.stderr.count("\n") == 1
    assert "DGCODES_TRACEBACK=1" in done.stderr


def test_a_library_that_exits_is_never_a_no(pair, tmp_path):
    done = run_with_fault("ctypes.CDLL(None).exit(1)", tmp_path)
    assert (done.returncode, done.stdout) == (4, "")


def test_a_fault_shows_its_traceback_on_request(pair, tmp_path):
    done = run_with_fault("1 / 0", tmp_path, DGCODES_TRACEBACK="1")
    assert done.returncode == 4
    assert "Traceback" in done.stderr
    assert "in broken" in done.stderr


def test_a_profiler_writes_its_file_and_the_status_is_kept(tmp_path):
    profiled = [sys.executable, "-m", "cProfile", "-o", "profile", "-m", "dgcodes"]
    arguments = ["equivalent", "--circulant", "w10", "--circulant", "w00"]
    done = subprocess.run([*profiled, *arguments], cwd=tmp_path, **PIPES)
    assert done.returncode == 1
    profile = pstats.Stats(str(tmp_path / "profile")).get_stats_profile()
    assert "equivalence_to" in profile.func_profiles


def test_disabling_the_compiler_is_refused_in_a_line(cli, pair):
    done = cli("equivalent", "a", "b", status=2, env=os.environ | {"NUMBA_DISABLE_JIT": "1"})
    assert done.stderr.count("\n") == 1 and "NUMBA_DISABLE_JIT" in done.stderr
