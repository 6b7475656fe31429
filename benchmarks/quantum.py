"""The quantum distance, beside qldpc's and codedistance's exact methods and QDistRnd's bound."""

import json
import signal
import subprocess
from collections.abc import Iterator

import numpy as np

from benchmarks import peers
from benchmarks.library import ROW_56, disguised, timed
from benchmarks.measure import Row, against, agree, seconds
from dgcodes import Code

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


def _bicycle(a: list[tuple[int, int]], b: list[tuple[int, int]], sizes: tuple[int, int]) -> Code:
    """Return the bivariate bicycle code of two polynomials, given by their exponents."""

    def matrix(terms: list[tuple[int, int]]) -> np.ndarray:
        xs, ys = (np.eye(size, dtype=int) for size in sizes)
        return np.sum([np.kron(np.roll(xs, i, 1), np.roll(ys, j, 1)) for i, j in terms], axis=0)

    left, right = matrix(a), matrix(b)
    return Code.from_css(np.hstack([left, right]), np.hstack([right.T, left.T]))


def _toric(side: int) -> Code:
    return _bicycle([(0, 0), (1, 0)], [(0, 0), (0, 1)], (side, side))


def _stabilizers() -> Iterator[Code]:
    """Shortening a self-dual code gives a dense stabilizer. The last two are sparse."""
    yield disguised(Code.quadratic_residue(29, bordered=True).shorten(range(2)))
    for length, logicals in ((36, 4), (48, 5)):
        upper = np.triu(np.random.default_rng(length).integers(0, 2, (length, length)), 1)
        yield Code.from_digraph(upper | upper.T).shorten(range(logicals))
    yield disguised(Code.circulant(ROW_56).shorten(range(2)))
    yield _bicycle([(3, 0), (0, 1), (0, 2)], [(0, 3), (1, 0), (2, 0)], (12, 6))
    yield _toric(10)


def _rows_for_peers(code: Code) -> list[list[int]]:
    """Give a sparse code its sparse checks."""
    from dgcodes._algebra.limbs import to_symbols
    from dgcodes._distance.light_checks import find_light_words

    light = find_light_words(code._space)
    symbols = to_symbols(light.basis if light else code._space.rows, code.n)
    return np.hstack([symbols & 1, symbols >> 1]).tolist()


def rows() -> Iterator[Row]:
    small = [Code.from_paulis("XZZX_ _XZZX X_XZZ ZX_XZ"), _toric(3)]
    for code in _stabilizers():
        (ours, d), theirs, remarks = timed(code, Code.quantum_distance, 2), {}, []
        checks = [_rows_for_peers(each) for each in (*small, code)]
        for name, setup in _PEERS.items():
            if python := peers.python_with(name.split()[0]):
                program = _PROGRAM.format(setup=setup, patience=_PATIENCE)
                done = subprocess.run(
                    [python, "-c", program],
                    input=json.dumps(checks),
                    text=True,
                    capture_output=True,
                )
                if done.returncode:
                    is_late = done.returncode == -signal.SIGPROF
                    remarks.append(f"{name} over {_PATIENCE} s" if is_late else f"{name} fails")
                else:
                    theirs[name], answer = json.loads(done.stdout.splitlines()[-1])
                    agree("quantum distance", d, answer)
        if found := peers.qdistrnd(checks[-1], d, _PATIENCE):
            spent, bound = found
            agree("quantum distance", d, min(d, bound))
            remarks.append(f"QDistRnd d <= {bound} in {seconds(spent)}")
        row = against(f"[[{code.n}, {code.n - code.k}, {d}]]", ours, theirs)
        yield row._replace(peer=", ".join(filter(None, [row.peer, *remarks])))
