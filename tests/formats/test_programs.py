"""Functions, variables and settings mean what they mean in the file's own language."""

import io

import numpy as np
import pytest
from test_claims import FIVE, notes_of

from dgcodes import Code, InputError, InputWarning, parse_codes, read_codes, read_css

pytestmark = pytest.mark.filterwarnings("ignore::dgcodes.InputWarning")

PAULIS = str(FIVE.split())
CSS = Code.from_paulis("XXXX ZZII")
SWAPPED = Code.from_paulis("ZZZZ XXII")


@pytest.mark.parametrize("title", ["Hz:", "# H_Z", "Z-type checks:", "hz ="])
def test_a_half_titled_as_the_other_earns_a_warning(title):
    hz = f"{title}\n1 1 0 0"
    assert read_css(io.StringIO("1 1 1 1"), io.StringIO(hz)) == CSS
    with pytest.warns(InputWarning, match="--css HX HZ"):
        assert read_css(io.StringIO(hz), io.StringIO("1 1 1 1")) == SWAPPED
    with pytest.warns(InputWarning, match="--css HX HZ"):
        assert Code.from_css(hz, "1 1 1 1") == SWAPPED


def test_a_half_whose_file_is_named_as_the_other_earns_a_warning(tmp_path):
    hx = tmp_path / "code_Hx.gz"
    hz = tmp_path / "code_Hz.txt"
    hx.write_text("1 1 1 1")
    hz.write_text("1 1 0 0")
    assert read_css(hx, hz) == CSS
    assert read_css(hx, hx) == Code.from_paulis("XXXX ZZZZ")
    with pytest.warns(InputWarning, match="'code_Hz' says"):
        assert read_css(hz, hx) == SWAPPED


def test_a_half_that_a_comment_calls_the_other_earns_a_warning():
    with pytest.warns(InputWarning, match="copied from Hz"):
        assert read_css(io.StringIO("# copied from Hz\n1 1 1 1"), io.StringIO("1 1 0 0")) == CSS


@pytest.mark.parametrize(
    ("setting", "rows", "is_doubtful"),
    [
        pytest.param("d = 3", "XXX\nZZZ", True, id="operators that do not commute"),
        pytest.param("# d = 3", "ZZI\nIZZ", True, id="past the Singleton bound"),
        pytest.param("d = 3", "G = [[1, 0, 1, 1], [0, 1, 2, 1]]", True, id="digits up to 2"),
        pytest.param("d = 5", "1 0 w\n0 1 1", True, id="a lighter row"),
        pytest.param("dim = 3", FIVE, True, id="not the dimension"),
        pytest.param("num_levels = 3", FIVE, True, id="levels"),
        pytest.param("d = 3", FIVE, False, id="a distance"),
        pytest.param("# distance d = 9", FIVE, False, id="called a distance"),
        pytest.param("dim = 3", "w 0 0\n0 w 0\n0 0 w", False, id="the dimension"),
    ],
)
def test_a_setting_that_may_be_a_qudit_dimension_earns_a_warning(setting, rows, is_doubtful):
    codes, notes = notes_of(f"{setting}\n{rows}")
    assert codes == parse_codes(rows)
    assert setting.strip("# ") in notes if is_doubtful else not notes


@pytest.mark.parametrize("literal", ["[[2 1], [1 0]]", "[2 1, 1 0]", "[[2 1] [1 0]]"])
@pytest.mark.parametrize(
    "program",
    ["G = {};", "% a code\nG = {}", "G = gf({}, 2)", "using Nemo\nG = {}", "G = {}\ndisp(G)"],
)
def test_commas_part_no_rows_in_matlab_and_julia(program, literal):
    assert parse_codes(f"G = {literal}") == [Code(["w1", "10"])]
    assert parse_codes(program.format("[2 1; 1 0]")) == [Code(["w1", "10"])]
    with pytest.raises(InputError, match="MATLAB or Julia"):
        parse_codes(program.format(literal))


@pytest.mark.parametrize("literal", ["[[2 1], [1 0]]", "[[2, 1], [1, 0]]"])
def test_the_suffix_shows_matlab(tmp_path, literal):
    (tmp_path / "code.m").write_text(f"G = {literal}")
    with pytest.raises(InputError, match="MATLAB or Julia"):
        next(read_codes(tmp_path / "code.m"))


def test_magma_has_the_same_suffix(tmp_path):
    (tmp_path / "code.m").write_text("F<w> := GF(4);\nG := Matrix(F, [[w, 1], [1, 0]]);")
    assert list(read_codes(tmp_path / "code.m")) == [Code(["w1", "10"])]


def test_two_variables_that_do_not_commute_are_two_codes():
    codes, notes = notes_of("four = ['XXXX', 'ZZZZ']\nother = ['XZII', 'ZXII', 'IIXY']")
    assert codes == [Code.from_paulis("XXXX ZZZZ"), Code.from_paulis("XZII ZXII IIXY")]
    assert "as two codes" in notes


@pytest.mark.parametrize(
    ("statement", "is_released"),
    [
        pytest.param("G = [w 1; 1 0]\n", False, id="Julia"),
        pytest.param("G := Matrix(F, 1, 2, [w, 1]);\n", False, id="Magma"),
        pytest.param("F<w> := GF(4);\nG := Matrix(F, 1, 1, [\n    w\n]);\n", True, id="our Magma"),
        pytest.param("G := [\n    [ Z(4) ]\n];\n", True, id="our GAP"),
    ],
)
def test_a_reassigned_matrix_is_mentioned(statement, is_released):
    codes, notes = notes_of(2 * statement)
    assert codes == 2 * parse_codes(statement)
    assert not notes if is_released else "'G' is assigned again" in notes


@pytest.mark.parametrize(
    "text",
    [
        pytest.param(f"def five():\n    return {PAULIS}", id="returned"),
        pytest.param(f"def five(): return {PAULIS}", id="one line"),
        pytest.param(f"def f(n: int = 5) -> list[str]:\n  s = {PAULIS}\n  return s", id="assigned"),
        pytest.param(f"class Five:\n    S = {PAULIS}", id="class"),
        pytest.param(f"function five()\n    return {PAULIS}\nend", id="Julia"),
        pytest.param(
            f"def five():\n  return {PAULIS}\ndef logicals():\n  return ['XXXXX', 'ZZZZZ']",
            id="logicals",
        ),
    ],
)
def test_a_function_may_hold_the_code(text):
    assert parse_codes(text) == parse_codes(FIVE)


def test_a_function_may_return_both_halves():
    text = "def f():\n  Hx = [[1, 1, 1, 1]]\n  Hz = [[1, 1, 0, 0]]\n  return Hx, Hz"
    assert parse_codes(text) == [CSS]


@pytest.mark.parametrize(
    "text",
    [
        pytest.param("def f():\n  G = [[2, 1], [0, 1]]\n  return G.T", id="transposed"),
        pytest.param("def f():\n  return [[2, 1], [0, 1]]\nG = f()[:1]", id="cut later"),
        pytest.param("def f(a):\n  return [[a, 1], [0, 1]]", id="a parameter"),
        pytest.param("def f(n):\n  if n:\n    return [[2, 1], [0, 1]]", id="a condition"),
    ],
)
def test_a_function_that_computes_is_refused(text):
    with pytest.raises(InputError):
        parse_codes(text)


def test_logical_blocks_under_both_halves_are_left_out():
    assert parse_codes("H_x:\n1 1 1 1\nH_z:\n1 1 0 0\nL_x:\n1 1 0 0\nL_z:\n1 0 1 0") == [CSS]


@pytest.mark.parametrize("row", ["X" * 2049, "w " * 2049, "1," * 4000 + "2"], ids=["X", "w", "2"])
def test_a_long_matrix_is_refused_at_its_first_row(row):
    stream = io.StringIO(f"{row}\n" * 2000)
    with pytest.raises(InputError, match=r"line 1: .*limit is 2048"):
        next(read_codes(stream))
    assert stream.read(1)


def test_a_name_may_stand_beside_an_operator_on_qubit_0():
    assert parse_codes("H = Z0\n    X1 X2") == [Code.from_paulis("ZII IXX")]


def test_quoted_cells_are_not_what_the_first_release_wrote():
    with pytest.raises(InputError, match="--format"):
        parse_codes('G := [\n["0*Z(2)" "Z(2)^0"];["Z(2)^0" "Z(2)^0"]\n]')


def test_a_row_after_a_comma_is_not_a_header():
    text = "Hx: vector([1 1 1 1])\n,vector([1 1 0 0])\nHz: matrix(F, [[1, 1, 1, 1]])"
    with pytest.raises(InputError):
        parse_codes(text)
    with pytest.raises(InputError):
        parse_codes(
            "Hx: vector(['1' '1' '0'])\n,vector(['1' '1' '1'])\nHz: matrix(F, vector([1 1 0]))"
        )


def test_a_quoted_row_in_a_declared_letter_is_never_skipped():
    with pytest.raises(InputError, match="cannot read"):
        parse_codes('F<u> := GF(4);\nVector("uu^2u^2"); Vector("001");')


def test_a_line_in_an_open_string_is_not_graph6():
    with pytest.raises(InputError):
        next(read_codes(io.StringIO('rows = "first\nBw\nand the last"')))


@pytest.mark.parametrize(
    "text",
    [
        pytest.param("F<u> := GF(4);\nG = [[u^2 ⊗ 0 ⊗ 1], [1 ⊗ 1 ⊗ 0]];", id="power"),
        pytest.param('F.<x> = GF(4)\nG = "1 ⊗ 1 ⊗ 0",\n"x+1 ⊗ 0 ⊗ 1"', id="sum"),
    ],
)
def test_a_tensor_sign_parts_cells_as_a_space_does(text):
    assert parse_codes(text) == [Code(["W01", "110"])]


def test_tensor_signs_and_spaces_never_make_one_row():
    with pytest.raises(InputError):
        parse_codes("[w ⊗ 1 ⊗ 0 1 ⊗ w ⊗ 1]")


def test_a_further_array_of_stabilizers_is_not_dropped():
    np.savez(stream := io.BytesIO(), stabilizers=["XXXX"], extra_stabilizers=["ZZZZ"])
    with pytest.raises(InputError, match="extra_stabilizers"):
        parse_codes(stream.getvalue())


def test_a_first_edge_that_may_be_a_header_is_mentioned():
    with pytest.warns(InputWarning, match="if it is a header"):
        (code,) = parse_codes("node1,node2\na,b\nb,c", format="edgelist")
    assert code.n == 5


@pytest.mark.parametrize(
    "text",
    [
        pytest.param(f"Hx = [{'1 ' * 2049}]\nHz = [{'1 ' * 2049}]", id="two halves"),
        pytest.param('{"n": 2049, "stabilizers": ["X0 X1"]}', id="a stated length"),
        pytest.param(f"G := Matrix(GF(4), 9, 2049, [{'w, ' * 2049} q]);", id="a flat list"),
    ],
)
def test_a_long_code_is_refused_for_its_length(text):
    with pytest.raises(InputError, match="length limit is 2048"):
        parse_codes(text)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ('{"k": 2, "generators": [[1, 0, 2], [0, 1, 3]]}', "--linear"),
        ("# the first 2 columns are Z\n1 0|0 1", r"read as \(X \| Z\)"),
        ("# the entries are exponents\n1 3 0\n0 2 1", "with 2 for w"),
        ("// adjacency matrix\nA := Matrix(GF(4), [[0, 1], [1, 0]]);", "--format gf4"),
    ],
    ids=["a bare k", "Z first in a comment", "exponents", "adjacency"],
)
def test_words_that_may_mean_another_code_are_quoted(text, warning):
    with pytest.warns(InputWarning, match=warning):
        parse_codes(text)


def test_a_line_that_is_graph6_and_a_pauli_string_is_settled_by_the_others():
    with pytest.raises(InputError, match="--format graph6"):
        parse_codes("I________")
    assert [code.n for code in parse_codes("I________\nBw")] == [10, 3]
    assert parse_codes("X" * 51 + "\n" + "Z" * 51) == [Code(["1" * 51, "w" * 51])]


def test_a_semicolon_alone_makes_one_size_the_width_with_a_message():
    literal = "Matrix(GF(4), 2, [a, 1, 0, 0, 1, a])"
    assert notes_of(literal) == ([Code(["w10", "01w"])], "")
    codes, notes = notes_of(literal + ";")
    assert codes == [Code(["w1", "1w"])]
    assert "Magma's width" in notes


def test_several_targets_spoil_the_matrix_that_they_may_replace():
    errors = []
    text = "G = [2 1 0; 0 1 2];\nM = [2 1; 1 1];\n[G, p] = rref(G);"
    assert parse_codes(text, on_error=errors.append) == []
    assert "line 3" in str(errors[0])
