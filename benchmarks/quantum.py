"""The quantum distance, beside peers' exact methods, QDistRnd's bound and another dgcodes."""

import json
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks import peers, quantum_codes
from benchmarks.library import disguised, timed
from benchmarks.measure import (
    Row,
    against,
    agree,
    least_cpu,
    other_dgcodes,
    ratio_text,
    run,
    time_text,
)
from dgcodes import Code, limits
from dgcodes._algebra.limbs import to_symbols
from dgcodes._distance.light_checks import recover_light_words

# The CPU time after which a peer is stopped.
_PEER_SECONDS = 10
# Each peer first gets two small codes, so that compiling is not timed. A CSS code goes to its
# routine for those.
_PROGRAM = """
import json, signal, sys, time
import numpy as np
{setup}
def distance(rows):
    x, z = np.hsplit(rows, 2)
    has_x = x.any(axis=1)
    has_z = z.any(axis=1)
    if any(has_x & has_z):
        return general(rows)
    return css(x[has_x], z[has_z])

*small, rows = map(np.array, json.load(sys.stdin))
list(map(distance, small))
signal.setitimer(signal.ITIMER_PROF, {patience})
start = time.process_time()
d = distance(rows)
print(json.dumps([time.process_time() - start, int(d)]))
"""
# tB=2 says that the matrix has two blocks, X and Z.
_CODEDISTANCE_SETUP = """from codedistance.distance import codeDistance, CSScodeDistance
general = lambda rows: codeDistance(rows, tB=2, method={0!r}, params={{}})["d"]
css = lambda x, z: min(CSScodeDistance(x, z, {0!r}, {{}}, half)["d"] for half in "XZ")"""
_QLDPC_SETUP = """from qldpc.codes import CSSCode, QuditCode
general = lambda rows: QuditCode(rows).get_distance()
css = lambda x, z: CSSCode(x, z).get_distance()"""
# The other dgcodes gets the two matrices. Two short runs first make it load its kernels.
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


class _Peer(NamedTuple):
    name: str
    package: str
    setup: str  # defines `general` and `css` for the program


_PEERS = [
    _Peer("qldpc", "qldpc", _QLDPC_SETUP),
    _Peer("codedistance BZ", "codedistance", _CODEDISTANCE_SETUP.format("BZDistMW")),
    _Peer(
        "codedistance clusters", "codedistance", _CODEDISTANCE_SETUP.format("connectedClusterMW")
    ),
]


class _Attempt(NamedTuple):
    """A peer's time, or why it has none."""

    seconds: float | None
    remark: str = ""


def _rows_for_peers(code: Code) -> _Matrix:
    """Return (X | Z), with sparse rows for a sparse code."""
    light = recover_light_words(code._space)
    symbols = to_symbols(light.basis if light else code._space.rows, code.n)
    return np.hstack([symbols & 1, symbols >> 1]).tolist()


def _attempt(python: str, peer: _Peer, matrices: list[_Matrix], d: int) -> _Attempt:
    program = _PROGRAM.format(setup=peer.setup, patience=_PEER_SECONDS)
    done = subprocess.run(
        [python, "-c", program], input=json.dumps(matrices), text=True, capture_output=True
    )
    if done.returncode == -signal.SIGPROF:
        return _Attempt(None, f"{peer.name} over {_PEER_SECONDS} s")
    if done.returncode:
        print(done.stderr, file=sys.stderr)
        return _Attempt(None, f"{peer.name} fails")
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
    for peer in _PEERS:
        if python := peers.python_with(peer.package):
            attempt = _attempt(python, peer, matrices, d)
            remarks.append(attempt.remark)
            if attempt.seconds is not None:
                theirs[peer.name] = attempt.seconds
    if found := peers.qdistrnd(matrices[-1], d, _PEER_SECONDS):
        spent, bound = found
        agree("whether QDistRnd's bound is at least d", True, bound >= d)
        remarks.append(f"QDistRnd d <= {bound} in {time_text(spent)}")
    row = against(_name(code, d), ours, theirs)
    return row._replace(peer=", ".join(filter(None, [row.peer, *remarks])))


def _time_of_the_other_dgcodes() -> float | None:
    """Return the other dgcodes' time on the bicycle code of length 252."""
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
    reference = _time_of_the_other_dgcodes()
    if reference:
        yield Row(
            "reference: the other dgcodes on the first bicycle code", "", time_text(reference)
        )
    for kind, checks in (
        ("bicycle", quantum_codes.bicycle_252()),
        ("bicycle", quantum_codes.bicycle_288()),
        ("product", quantum_codes.product_1600()),
        ("Shor", quantum_codes.shor_121()),
    ):
        code = checks.code()
        matrix = disguised(code).generator_matrix()
        with limits(threads=1):
            ours, d = least_cpu(partial(_from_checks, checks), 2)
            in_disguise, same_d = least_cpu(partial(_from_matrix, matrix), 2)
        agree("quantum distance in disguise", d, same_d)
        both = f"{time_text(ours)}; {ratio_text(in_disguise / ours)} that in disguise"
        share = f"1/{reference / ours:,.1f} of the reference" if reference else ""
        yield Row(f"{kind} {_name(code, d)}", both, ratio=share)


def rows() -> Iterator[Row]:
    yield from map(_against_peers, quantum_codes.within_reach_of_peers())
    yield from _sparse_rows()
