"""Containers are known by their first bytes: read by a parser of their own, or refused by name."""

import bz2
import gzip
import io
import json
import lzma
import pickle
import tarfile
import zipfile
from itertools import islice

import numpy as np
import pandas as pd
import pytest
from project import ROOT

from dgcodes import Code, InputError, InputWarning, parse_codes, read_codes, read_css

pytestmark = pytest.mark.filterwarnings("ignore::dgcodes.InputWarning")

HX = np.array([[1, 1, 1, 1, 0, 0], [0, 0, 1, 1, 1, 1]])
HZ = np.array([[1, 1, 0, 0, 1, 1]])
CSS = Code.from_css(HX, HZ)


def npz(**arrays):
    stream = io.BytesIO()
    np.savez_compressed(stream, **arrays)
    return stream.getvalue()


def sparse_npz(matrix, layout):
    """Store a matrix as scipy.sparse.save_npz does."""
    major = matrix.T if layout == "csc" else matrix
    outer, inner = np.nonzero(major)
    places = {"indices": inner, "indptr": np.cumsum([0, *major.sum(1)])}
    if layout == "coo":
        places = {"row": outer, "col": inner}
    return npz(format=layout.encode(), shape=matrix.shape, data=np.ones(len(inner)), **places)


def alist(matrix, is_padded):
    columns = [np.flatnonzero(column) + 1 for column in matrix.T]
    rows = [np.flatnonzero(row) + 1 for row in matrix]
    weights = [list(map(len, columns)), list(map(len, rows))]
    lines = [matrix.shape[::-1], map(max, weights), *weights]
    for lists, heaviest in zip((columns, rows), map(max, weights), strict=True):
        lines += [[*each, *[0] * (heaviest - len(each) if is_padded else 0)] for each in lists]
    return "\n".join(" ".join(map(str, line)) for line in lines).encode()


@pytest.mark.parametrize(
    "saved",
    [
        pytest.param(lambda matrix: alist(matrix, is_padded=True), id="padded alist"),
        pytest.param(lambda matrix: alist(matrix, is_padded=False), id="alist"),
        pytest.param(lambda matrix: sparse_npz(matrix, "csr"), id="csr"),
        pytest.param(lambda matrix: sparse_npz(matrix, "csc"), id="csc"),
        pytest.param(lambda matrix: sparse_npz(matrix, "coo"), id="coo"),
        pytest.param(lambda matrix: npz(arr_0=matrix), id="npz"),
        pytest.param(lambda matrix: gzip.compress(npz(H=matrix)), id="zipped npz"),
        pytest.param(lambda matrix: json.dumps({"H": matrix.tolist()}).encode(), id="JSON"),
    ],
)
def test_a_binary_matrix(rng, saved):
    for _ in range(10):
        hx, hz = np.array(rng.choices((0, 0, 1), k=48)).reshape(2, 3, 8)
        assert read_css(io.BytesIO(saved(hx)), io.BytesIO(saved(hz))) == Code.from_css(hx, hz)
        assert parse_codes(saved(hx), format="binary") == [Code.from_binary(hx)]
        with pytest.raises(InputError, match="--css"):
            parse_codes(saved(hx))


def test_an_alist_must_agree_with_itself():
    text = alist(HX, is_padded=True)
    for damaged in (text[:-1] + b"1", text[:-8], text + b"\n1 2"):
        with pytest.raises(InputError, match="alist"):
            parse_codes(damaged, format="binary")


def test_alists_with_their_rows_first_are_refused_and_redundant_rows_are_not():
    def read(hx, hz):
        return read_css(*(io.BytesIO(alist(half, is_padded=True)) for half in (hx, hz)))

    hz = np.array([[1, 1, 0, 0, 1, 1], [1, 0, 1, 0, 1, 0], [1, 1, 1, 1, 0, 0]])
    hx = np.vstack([HX, HX[0] ^ HX[1]])
    with pytest.raises(InputError, match="only when transposed"):
        read(hx.T, hz.T)
    with pytest.warns(InputWarning, match="columns first"):
        assert read(np.tile(hx, (3, 1)), np.tile(hz, (3, 1))) == Code.from_css(hx, hz)


def test_named_arrays():
    assert parse_codes(npz(hx=HX, hz=HZ, lx=HZ, n=6, k=3, seeds=np.arange(9))) == [CSS]
    assert parse_codes(npz(stabilizers=["XXXXII", "IIXXXX", "ZZIIZZ"])) == [CSS]
    with pytest.raises(InputError, match="no key"):
        parse_codes(npz(arr_0=HX, arr_1=HZ))
    with pytest.raises(InputError, match="pickled"):
        parse_codes(npz(hx=HX.astype(object), hz=HZ))


def test_json_holds_several_codes():
    first = {"hx": HX.tolist(), "hz": HZ.tolist()}
    second = {"n": 2, "generators": ["XX", "ZZ"]}
    texts = [json.dumps([first, second], indent=2), json.dumps({"a": first, "b": {"c": second}})]
    for text in (*texts, f"{json.dumps(first)}\n{json.dumps(second)}\n"):
        assert parse_codes(text) == [CSS, Code(["11", "ww"])]


def zipped(name):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr(name, "w1")
    return stream.getvalue()


FOREIGN = {
    "pickle": pickle.dumps(["XZ"]),
    "Python pickle": pickle.dumps(["XZ"], protocol=0),
    "MATLAB": b"MATLAB 5.0 MAT-file" + bytes(120),
    "HDF5": b"\x89HDF\r\n\x1a\n" + bytes(20),
    "zip archive": zipped("code.txt"),
    "workbook": zipped("[Content_Types].xml"),
    "tar archive": gzip.compress(tarfile.TarInfo("code.txt").tobuf()),
    "bzip2": bz2.compress(b"w1"),
    "xz": lzma.compress(b"w1"),
    "Git LFS": b"version https://git-lfs.github.com/spec/v1\n",
}


@pytest.mark.parametrize("name", FOREIGN)
def test_another_container_is_refused_by_its_name(name):
    with pytest.raises(InputError, match=f"{name}.*not read; ") as refusal:
        parse_codes(FOREIGN[name])
    assert "encoding" not in str(refusal.value)


PUBLISHED = ROOT / "results/published"
TABLES = [ROOT / "tests/released/database/circulant.csv", *PUBLISHED.glob("database/*.csv*")]
TABLES += [PUBLISHED / "tables" / f"{name}.csv" for name in ("generators", "sampled")]
TABLES += [*PUBLISHED.glob("tables/best.csv"), *PUBLISHED.glob("tables/cayley.csv")]


@pytest.mark.parametrize("path", TABLES, ids=lambda path: path.name)
def test_the_workflows_tables_read_back(path):
    table = pd.read_csv(path, nrows=70)
    if "digraph6" in table:
        expected = list(map(Code.from_digraph6, table.digraph6))
    else:
        rows = zip(table.first_row, table.kind == "bordered", strict=True)
        expected = [Code.circulant(row, bordered=bordered) for row, bordered in rows]
    assert list(islice(read_codes(path), 70)) == expected
    if path.stem in ("generators", "sampled"):
        for suffix in (".md", ".tex"):
            assert list(read_codes(path.with_suffix(suffix))) == expected


def test_tables_as_people_type_them():
    assert parse_codes("| digraph6 |\n|---|\n| &BP_ |") == [Code.from_digraph6("&BP_")]
    latex = "\\begin{tabular}{ll}\nfirst\\_row & kind \\\\\nw10 & circulant \\\\\n\\end{tabular}"
    assert parse_codes(latex) == [Code.circulant("w10")]


def test_a_tables_row_is_held_against_its_length():
    with pytest.raises(InputError, match=r"line 3: .*n = 3"):
        parse_codes('n,how,digraph6\n2,"a, b",&AW\n3,,&AW')


@pytest.mark.parametrize("vertices", [{"nodes": [0, 1, 2]}, {"vertices": 3}, {"num_nodes": 3}])
def test_a_key_for_the_vertices_keeps_isolated_ones(vertices):
    text = json.dumps({"edges": [[0, 1]], **vertices})
    assert parse_codes(text, format="edgelist") == [Code(["w10", "1w0", "00w"])]


@pytest.mark.parametrize(
    ("arrays", "format"),
    [
        pytest.param({"edges": [[0, 1]]}, "edgelist", id="edges alone"),
        pytest.param({"graph6": "A_"}, None, id="graph6 alone"),
        pytest.param({"graph6": "A_", "degrees": [1, 1]}, None, id="graph6 and an array"),
    ],
)
def test_a_graph_in_an_npz_file(arrays, format):
    file = io.BytesIO()
    np.savez(file, **arrays)
    assert parse_codes(file.getvalue(), format=format) == [Code(["w1", "1w"])]


def test_a_setting_may_be_an_array_of_one_number():
    file = io.BytesIO()
    np.savez(file, G=[[1, 0, 2]], q=[3])
    with pytest.raises(InputError, match=r"GF\(3\)"):
        parse_codes(file.getvalue())


def test_json_may_say_whether_its_pairs_are_arcs():
    text = '{"edges": [[0, 1]], "directed": true}'
    assert parse_codes(text) == [Code(["w1", "0w"])]
    with pytest.warns(InputWarning, match="says arclist"):
        assert parse_codes(text, format="edgelist") == [Code(["w1", "1w"])]


def test_a_flag_for_the_linear_span_holds_beside_a_first_row():
    text = '{"first_row": "w10", "kind": "circulant", "linear": true}'
    assert parse_codes(text) == [Code(["w10", "0w1", "10w"]).linear_span()]


def test_blank_lines_may_part_lists_of_pairs():
    codes = parse_codes("0 1\n\n0 1\n1 2", format="edgelist", blank_lines="split")
    assert [code.n for code in codes] == [2, 3]
