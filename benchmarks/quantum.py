"""The quantum distance, beside peers' exact methods, QDistRnd's bound and another dgcodes."""

import json
import signal
import subprocess
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks import peers, quantum_codes
from benchmarks.library import disguised, timed
from benchmarks.measure import Row, against, agree, other_dgcodes, run, seconds, times, warm
from dgcodes import Code, limits
from dgcodes._algebra.limbs import to_symbols
from dgcodes._distance.light_checks import recover_light_words

_PATIENCE = 10
# Each peer first gets two small codes, so that compiling is not timed. A CSS code goes to its
# routine for those.
_PROGRAM = """
import json, signal, sys, time
import numpy as np
{setup}
def distance(rows):
    x, z = np.hsplit(rows, 2)
    return general(rows) if any(x.any(1) & z.any(1)) else css(x[x.any(1)], z[z.any(1)])

*small, rows = map(np.array, json.load(sys.stdin))
list(map(distance, small))
signal.setitimer(signal.ITIMER_PROF, {patience})
start = time.process_time()
d = distance(rows)
print(json.dumps([time.process_time() - start, int(d)]))
"""
_CODEDISTANCE = """from codedistance.distance import codeDistance, CSScodeDistance
general = lambda rows: codeDistance(rows, tB=2, method={0!r}, params={{}})["d"]
css = lambda x, z: min(CSScodeDistance(x, z, {0!r}, {{}}, half)["d"] for half in "XZ")"""
_QLDPC = """from qldpc.codes import CSSCode, QuditCode
general = lambda rows: QuditCode(rows).get_distance()
css = lambda x, z: CSSCode(x, z).get_distance()"""
_PEERS = {
    "qldpc": _QLDPC,
    "codedistance BZ": _CODEDISTANCE.format("BZDistMW"),
    "codedistance clusters": _CODEDISTANCE.format("connectedClusterMW"),
}
# The other dgcodes gets the two matrices. A short time limit first makes it load its kernels.
_OTHER_DGCODES = """
import json, sys, time, dgcodes
hx, hz = json.load(sys.stdin)
for seconds in (3, 3, None):
    start = time.process_time()
    with dgcodes.limits(threads=1, seconds=seconds):
        d = dgcodes.Code.from_css(hx, hz).quantum_distance_bounds().d
print(json.dumps([time.process_time() - start, d]))
"""

_Matrix = list[list[int]]


class _Attempt(NamedTuple):
    """A peer's time, or why it has none."""

    seconds: float | None
    remark: str = ""


def _rows_for_peers(code: Code) -> _Matrix:
    """Return (X | Z), with sparse rows for a sparse code."""
    light = recover_light_words(code._space)
    symbols = to_symbols(light.basis if light else code._space.rows, code.n)
    return np.hstack([symbols & 1, symbols >> 1]).tolist()


def _attempt(python: str, name: str, matrices: list[_Matrix], d: int) -> _Attempt:
    program = _PROGRAM.format(setup=_PEERS[name], patience=_PATIENCE)
    done = subprocess.run(
        [python, "-c", program], input=json.dumps(matrices), text=True, capture_output=True
    )
    if done.returncode == -signal.SIGPROF:
        return _Attempt(None, f"{name} over {_PATIENCE} s")
    if done.returncode:
        return _Attempt(None, f"{name} fails")
    spent, answer = json.loads(done.stdout.splitlines()[-1])
    agree("quantum distance", d, answer)
    return _Attempt(spent)


def _name(code: Code, d: int) -> str:
    return f"[[{code.n}, {code.n - code.k}, {d}]]"


def _against_peers(code: Code) -> Row:
    ours, d = timed(code, Code.quantum_distance, 2)
    small = [Code.from_paulis("XZZX_ _XZZX X_XZZ ZX_XZ"), quantum_codes.toric(3).code()]
    matrices = [_rows_for_peers(each) for each in (*small, code)]
    theirs = {}
    remarks = []
    for name in _PEERS:
        if python := peers.python_with(name.split()[0]):
            attempt = _attempt(python, name, matrices, d)
            remarks.append(attempt.remark)
            if attempt.seconds is not None:
                theirs[name] = attempt.seconds
    if found := peers.qdistrnd(matrices[-1], d, _PATIENCE):
        spent, bound = found
        agree("quantum distance", d, min(d, bound))
        remarks.append(f"QDistRnd d <= {bound} in {seconds(spent)}")
    row = against(_name(code, d), ours, theirs)
    return row._replace(peer=", ".join(filter(None, [row.peer, *remarks])))


def _yardstick() -> float | None:
    """Return T, the other dgcodes' time on the bicycle code of length 252."""
    python = other_dgcodes()
    if not python:
        return None
    checks = quantum_codes.bicycle_252()
    matrices = json.dumps([checks.hx.tolist(), checks.hz.tolist()])
    with tempfile.TemporaryDirectory() as elsewhere:  # so that it does not import this checkout
        usage = run([python, "-c", _OTHER_DGCODES], Path(elsewhere), stdin=matrices)
    spent, d = json.loads(usage.output)
    agree("quantum distance", checks.code().quantum_distance(), d)
    return spent


def _from_checks(checks: quantum_codes.Checks) -> int:
    return checks.code().quantum_distance()


def _from_matrix(matrix: np.ndarray) -> int:
    return Code(matrix).quantum_distance()


def _sparse_rows() -> Iterator[Row]:
    """Time each code from its matrices, and again from dense rows in disguise."""
    yardstick = _yardstick()
    if yardstick:
        yield Row("T: the other dgcodes on the first bicycle code", "", seconds(yardstick))
    for kind, checks in (
        ("bicycle", quantum_codes.bicycle_252()),
        ("bicycle", quantum_codes.bicycle_288()),
        ("product", quantum_codes.product_1600()),
        ("Shor", quantum_codes.shor_121()),
    ):
        code = checks.code()
        matrix = disguised(code).generator_matrix()
        with limits(threads=1):
            ours, d = warm(partial(_from_checks, checks), 2)
            in_disguise, same_d = warm(partial(_from_matrix, matrix), 2)
        agree("quantum distance in disguise", d, same_d)
        both = f"{seconds(ours)}; {times(in_disguise / ours)} that in disguise"
        share = f"T/{yardstick / ours:,.1f}" if yardstick else ""
        yield Row(f"{kind} {_name(code, d)}", both, ratio=share)


def rows() -> Iterator[Row]:
    yield from map(_against_peers, quantum_codes.within_reach_of_peers())
    yield from _sparse_rows()
