"""Random codes, printed by the real tools and read here, and the other way round."""

import io
import json
import subprocess

import numpy as np
import pytest
import slow

from dgcodes import Code, InputError, format_code, parse_codes, write_codes

pytestmark = [pytest.mark.peers, pytest.mark.filterwarnings("ignore::dgcodes.InputWarning")]


@pytest.fixture
def codes(rng):
    found = [
        slow.random_code(rng, n, rng.randint(2, min(n, 9))) for n in [*range(3, 13), 20, 40, 90]
    ]
    return [code for code in found if code.k > 1 and code.generator_matrix().max() > 1]


@pytest.fixture
def graphs(rng):
    uppers = [
        slow.random_digraph_code(rng, n).digraph_form().adjacency for n in [*range(1, 34), 64]
    ]
    return [Code.from_digraph(upper ^ upper.T) for upper in uppers]


def run(*command, text, cwd=None):
    done = subprocess.run(command, input=text, capture_output=True, text=True, check=True, cwd=cwd)
    return done.stdout


def test_gap(codes, tmp_path):
    write_codes(tmp_path / "codes.g", codes, "gap")
    names = ["G", *(f"G{i + 1}" for i in range(1, len(codes)))]
    for show in ('Print({}, "\\n")', "Display({})", "{}", 'Print(String({}), "\\n")'):
        script = "".join(f'{show.format(name)}; Print("@\\n");\n' for name in names)
        printed = run("gap", "-q", tmp_path / "codes.g", text=script).split("@\n")[:-1]
        assert [parse_codes(text) for text in printed] == [[code] for code in codes]
    for code in codes:
        matrix = code.binary_generator_matrix().tolist()
        for show in ("Print", "Display"):
            printed = run("gap", "-q", text=f'{show}({matrix} * Z(2)); Print("\\n");')
            assert parse_codes(printed, format="binary") == [code]


def test_qdistrnd(codes, tmp_path):
    five = Code.from_paulis("XZZXI IXZZX XIXZZ ZXIXZ")
    script = 'LoadPackage("QDistRnd");;\n'
    for i, code in enumerate([*codes, five]):
        write_codes(tmp_path / f"{i}.mtx", [code], "mtx")
        script += f'M := ReadMTXE("{i}.mtx")[3];;\n'
        script += f'WriteMTXE("{i}-complex.mtx", 3, M, "% a remark");;\n'
        script += f'WriteMTXE("{i}-pairs.mtx", 1, M, "% a remark");;\n'
    script += 'Print("d = ", DistRandStab(M, 100, 0), "\\n");'
    assert run("gap", "-q", text=script, cwd=tmp_path).endswith("d = 3\n")
    for i, code in enumerate([*codes, five]):
        assert parse_codes((tmp_path / f"{i}-complex.mtx").read_text()) == [code]
        assert parse_codes((tmp_path / f"{i}-pairs.mtx").read_text(), format="pairs") == [code]


SAGE = """
import json, sys
from sage.all import GF, latex, matrix
for order, name, rows in json.load(sys.stdin):
    field = GF(order, name)
    M = matrix(field, [[field.from_integer(x) for x in row] for row in rows])
    print(json.dumps([f"{M.parent()}\\n{M}", str(M), str(M.rows()), str(latex(M))]))
"""


def test_sage(codes):
    asked = [(code, name) for code in codes for name in ("a", "w", "z2", "alpha")]
    jobs = [(4, name, code.generator_matrix().tolist()) for code, name in asked]
    jobs.append((8, "a", [[2, 1, 0], [1, 3, 2]]))
    printed = run("sage", "-c", SAGE, text=json.dumps(jobs)).splitlines()
    *ours, foreign = map(json.loads, printed)
    for (code, _), texts in zip(asked, ours, strict=True):
        assert [parse_codes(text) for text in texts] == [[code]] * 4
    with pytest.raises(InputError, match=r"GF\(8\)"):
        parse_codes(foreign[0])


def test_galois(codes):
    import galois

    field = galois.GF(4)
    for code in codes:
        array = field(code.generator_matrix())
        assert Code(array) == Code(list(array)) == code
        for style in ("int", "poly", "power"):
            with field.repr(style), np.printoptions(threshold=10**6):
                assert parse_codes(repr(array)) == parse_codes(str(array)) == [code]
    for order in (3, 5, 8):
        other = galois.GF(order)([[1, 2], [0, 1]])
        for attempt in (lambda x: Code(x), lambda x: Code(list(x)), lambda x: parse_codes(repr(x))):
            with pytest.raises(InputError, match=f"GF.{order}"):
                attempt(other)


def test_stim():
    import stim

    for n in (2, 3, 7, 30):
        tableau = stim.Tableau.random(n)
        strings = tableau.to_stabilizers()
        code = Code.from_binary([np.hstack(each.to_numpy()) for each in strings])
        assert Code.from_paulis(strings) == code
        for text in (repr(strings), *("\n".join(map(show, strings)) for show in (str, repr))):
            assert parse_codes(text) == [code]
        ours = [stim.PauliString(line) for line in format_code(code, "pauli").split()]
        assert Code.from_paulis(stim.Tableau.from_stabilizers(ours).to_stabilizers()) == code
        for text in (str(tableau), repr(tableau)):  # these hold destabilizers too
            with pytest.raises(InputError):
                parse_codes(text)


def test_qiskit():
    from qiskit.quantum_info import PauliList, StabilizerState, random_clifford

    for n in (2, 3, 7, 30):
        clifford = random_clifford(n, seed=n)
        code, paulis = (
            Code.from_binary(clifford.stab[:, :-1]),
            PauliList(clifford.to_labels(mode="S")),
        )
        for text in (
            repr(paulis),
            repr(list(paulis)),
            repr(StabilizerState(clifford)),
            str(clifford),
        ):
            assert parse_codes(text) == [code]
        with np.printoptions(threshold=10**6):
            for show in (str, repr):
                assert parse_codes(show(clifford.stab), format="binary") == [code]
        assert Code.from_paulis(paulis) == code
        ours = PauliList(
            [row[:0:-1] for row in format_code(code, "pauli").replace("_", "I").split()]
        )
        assert Code.from_binary(np.hstack([ours.x, ours.z])) == code


def test_networkx(graphs):
    import networkx as nx

    for code in graphs:
        graph = code.digraph_form().to_networkx().to_undirected()
        for name in ("graph6", "sparse6"):
            theirs = getattr(nx, f"to_{name}_bytes")(graph)
            assert parse_codes(theirs) == [Code.from_digraph6(theirs)] == [code]
            ours = getattr(nx, f"from_{name}_bytes")(format_code(code, name).encode())
            assert Code.from_digraph(ours) == code
        if nx.is_connected(graph) and code.n > 1:
            nx.write_edgelist(graph, stream := io.BytesIO())
            assert parse_codes(stream.getvalue(), format="edgelist") == [code]
            ours = nx.parse_edgelist(format_code(code, "edgelist").splitlines(), nodetype=int)
            assert nx.utils.graphs_equal(ours, graph)


def test_scipy(codes, graphs):
    from scipy.io import mmread, mmwrite
    from scipy.sparse import coo_array

    for code in codes + graphs[1:9]:
        bits = code.binary_generator_matrix()
        both = bits[:, : code.n] + 1j * bits[:, code.n :]
        assert (mmread(io.StringIO(format_code(code, "mtx"))).toarray() == both).all()
        for matrix, field in ((both, None), (bits, None), (bits * 1.0, None), (bits, "pattern")):
            for form in (coo_array, np.array)[: 1 if field else 2]:
                mmwrite(stream := io.BytesIO(), form(matrix), field=field)
                name = None if matrix is both else "binary"
                assert parse_codes(stream.getvalue(), format=name) == [code]


def test_nauty(graphs):
    for ours, flag in (("graph6", "-s"), ("sparse6", "-g"), ("sparse6", "-z"), ("graph6", "-sh")):
        text = "".join(format_code(code, ours) + "\n" for code in graphs)
        assert parse_codes(run("nauty-copyg", "-q", flag, text=text)) == graphs
    connected = run("nauty-geng", "-qc", "4", text="")
    as_arcs, as_lines = (
        run("nauty-directg", *flags, text=connected) for flags in (["-qT"], ["-q"])
    )
    assert parse_codes(as_arcs) == parse_codes(as_lines)
