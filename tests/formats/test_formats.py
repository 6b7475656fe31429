"""Each format reads back what was written, and the same file saved another way."""

import codecs
import gzip
import io
import re
import shutil
import subprocess
import tracemalloc

import numpy as np
import pytest
import slow

from dgcodes import Code, InputError, format_code, parse_codes, read_code, read_codes, write_codes

pytestmark = pytest.mark.filterwarnings("ignore::dgcodes.InputWarning")

EXACT = ("gf4", "magma", "gap", "latex", "binary", "pairs", "pauli", "mtx")
GRAPHS = ("digraph6", "edges", "adjacency", "arclist")
CODE = Code(["w10W", "0w11", "1Ww0"])


def read(data, **options):
    return list(read_codes(io.BytesIO(data), **options))


@pytest.mark.parametrize("name", EXACT)
def test_matrices_read_back(rng, tmp_path, name):
    codes = [Code(["0"]), Code(["1"]), Code(["w"]), Code(["00"]).dual(), Code(["11", "01"])]
    codes += [
        slow.random_code(rng, n, rng.randint(0, 2 * n), rng.choice([1, 9]))
        for n in [*range(1, 7)] * 20
    ]
    codes += [slow.random_code(rng, n, 5) for n in (63, 64, 65, 256)]
    for code in codes:
        assert parse_codes(format_code(code, name)) == [code]
    write_codes(tmp_path / "codes.gz", codes, name)
    assert list(read_codes(tmp_path / "codes.gz")) == codes


@pytest.mark.parametrize("name", GRAPHS)
def test_digraphs_read_back(rng, tmp_path, name):
    codes = [slow.random_digraph_code(rng, n) for n in [*range(1, 8)] * 20 + [62, 63, 64, 256]]
    for code in codes:
        assert parse_codes(format_code(code, name)) == [code]
    write_codes(tmp_path / "codes", codes, name)
    assert list(read_codes(tmp_path / "codes")) == codes


def test_graphs_and_keys_read_back(rng):
    for n in [*range(1, 14)] * 30 + [*range(14, 71), 256]:
        upper = slow.random_digraph_code(rng, n).digraph_form().adjacency
        code = Code.from_digraph(upper ^ upper.T)
        for name in ("graph6", "sparse6", "edgelist"):
            assert parse_codes(format_code(code, name)) == [code]
    for n in (23, 24, 25, 28, 29, 60, 61):  # these start with V, W, X, [, \\, { and |
        for first in range(63, 127):
            line = format_code(Code.from_digraph(np.zeros((n, n), int)), "graph6")
            line = line[0] + chr(first) + line[2:]
            assert parse_codes(line) == [Code.from_digraph6(line)]
    assert parse_codes(format_code(CODE, "key")) == [CODE.canonical_form()]


@pytest.mark.skipif(not shutil.which("nauty-showg"), reason="nauty's tools are not installed")
def test_digraph6_agrees_with_nauty(rng):
    for n in (1, 2, 7, 62, 63, 100):
        form = slow.random_digraph_code(rng, n).digraph_form()
        shown = subprocess.check_output(
            ["nauty-showg", "-aq"], input=f"{form.digraph6}\n", text=True
        )
        assert parse_codes("\n".join(shown.split()[-n:]), format="adjacency") == [form.code]


@pytest.mark.parametrize(
    "text",
    [
        "w 1 0 w^2\n0 w 1 1\n1 w^2 w 0",
        "ω,1,0,ω²\n0,ω,1,1\n1,ω²,ω,0",
        "w;1;0;w2;\n0;w;1;1;\n1;w2;w;0;",
        "2\t1\t0\t3\n0\t2\t1\t1\n1\t3\t2\t0",
        '"w","1","0","W"\n"0","w","1","1"\n"1","W","w","0"',
        "My code\nc1,c2,c3,c4\nw,1,0,W\n,,,\n0,w,1,1\n1,W,w,0",
        ",0,1,2,3\n0,2,1,0,3\n1,0,2,1,1\n2,1,3,2,0",
        "# three rows\nw10W  # the first\n\n0w11\n1Ww0\n\n",
        "[w 1 0 w^2]\n[0 w 1 1]\n[1 w^2 w 0]",
        "K<a> := GF(4);\nM := Matrix(K, 3, 4, [a,1,0,a^2, 0,a,1,1, 1,a^2,a,0]);",
        "[[Z(4),Z(2)^0,0*Z(2),Z(2^2)^2],[0*Z(2),Z(4),Z(4)^0,Z(4)^3],[Z(2)^0,Z(4)^2,Z(4),0*Z(4)]]",
        r"\begin{pmatrix}\omega&1&0&\bar{\omega}\\0&\omega&1&1\\1&\omega^{2}&\omega&0\end{pmatrix}",
        "[0 1 0 1|1 0 0 1]\n[0 0 1 1|0 1 0 0]\n[1 1 0 0|0 1 1 0]",
        "4,1,2\n0 1 0 1 1 0 0 1\n0 0 1 1 0 1 0 0\n1 1 0 0 0 1 1 0",
        "+ZX_Y\n-IZXX\nXYZI",
        "zxiy\nizxx\nxyzi",
    ],
)
def test_one_code_as_people_type_and_save_it(text):
    saved = [
        text.encode(),
        codecs.BOM_UTF8 + text.encode(),
        text.replace("\n", "\r\n").encode("utf-16"),
        text.replace("\n", "\r").encode("utf-16-le"),
        text.encode("cp1253"),
        gzip.compress(text.encode("utf-16")),
    ]
    assert [read(data) for data in saved] == [[CODE]] * len(saved)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("w10\n0w\n", "line 2: this row has 2 symbols, but the rows above have 3"),
        ("w 1 0\n0 5 1\n", "line 2: '5' is not an element"),
        ("w,1,0\n0,,1\n", "line 2: cell 2"),
        ("w10\nhello there\n0w1\n", "line 2: 'hello there' is not a row"),
        ("01\n10\n", "line 1: .*--format"),
        ("w10\n0w1\n\n1w0\n01w\n", "line 4: .*--blank-lines"),
        ("XZZ\nXQZ\n", "line 2"),
        ("&AW\n&B\n", "line 2"),
        ("lost graph\t2\t4\nA_\t2\t12\n", "line 1"),
        ("5 2 0 1 0 7\n", "line 1: there is no vertex 7"),
        ("F := GF(8);\n[1 0]\n", "line 1: .*GF\\(8\\)"),
        ("__import__('os').system('[1]')", "line 1"),
        ("", "no code"),
        ("w" * 2049, "line 1: .*2048"),
        ("w1\n" * 17000, "line 16385: .*16384 rows"),
        ("[" * 99, "line 1: .*nest"),
        ("w" * 5_000_000, "line 1: .*limit is 2048"),
        ("&~~~~~~~~", "line 1"),
    ],
    ids=lambda text: text[:24],
)
def test_bad_input_names_the_file_line_and_cause(tmp_path, text, message):
    (path := tmp_path / "bad.txt").write_text(text)
    with pytest.raises(InputError, match=re.escape(str(path)) + ".*" + message):
        list(read_codes(path))


def test_flags_settle_what_is_ambiguous():
    readings = [read(b"01\n10\n", format=name) for name in ("gf4", "binary", "adjacency")]
    assert readings == [[Code(["01", "10"])], [Code(["w", "1"])], [Code(["w1", "1w"])]]
    gapped = b"w10\n0w1\n\n1w0\n01w\n"
    assert [len(read(gapped, blank_lines=way)) for way in ("split", "join")] == [2, 1]
    assert read(b"1w\n", linear=True) == [Code(["1w", "wW"])]
    with pytest.raises(InputError, match="more than one"):
        read_code(io.BytesIO(b"&AW\n&AW\n"))


def test_a_damaged_symbol_is_never_skipped(rng):
    for name in ("gf4", "pauli", "binary", "magma", "latex"):
        text = format_code(slow.random_digraph_code(rng, 6), name)
        for symbol in re.finditer(r"(?<![(\d])[01XZ](?!\d)", text):
            with pytest.raises(InputError):
                parse_codes(text[: symbol.start()] + "q" + text[symbol.end() :])


def test_many_digraphs_stream_in_constant_memory():
    codes = read_codes(io.BytesIO(b"&BP_\n" * 200_000))
    tracemalloc.start()
    count = sum(1 for _ in codes)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 200_000 and peak < 4_000_000
