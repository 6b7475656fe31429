"""What a file's words say is followed, refused or warned of, and never passed over."""

import io
import itertools
import re
import warnings

import numpy as np
import pytest
import slow

from dgcodes import Code, InputError, InputWarning, format_code, parse_codes, read_codes

pytestmark = pytest.mark.filterwarnings("ignore::dgcodes.InputWarning")

FIVE = "XZZXI\nIXZZX\nXIXZZ\nZXIXZ"
CHECKS = "1 1 w 0\n0 1 1 W"
TIMES = np.array([[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]])


def notes_of(text, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", InputWarning)
        codes = parse_codes(text, **options)
    return codes, "\n".join(str(each.message) for each in caught)


def slow_kernel(checks):
    """Try every word against H c^T = 0."""
    words = itertools.product(range(4), repeat=checks.shape[1])
    return Code([word for word in words if not np.bitwise_xor.reduce(TIMES[checks, word], 1).any()])


def test_the_code_of_checks_is_their_kernel(rng):
    for _ in range(20):
        code = slow.random_code(rng, rng.randint(2, 4), 2)
        text = format_code(code)
        assert parse_codes(text, rows="checks") == [code.dual()]
        linear = parse_codes(text, rows="checks", linear=True)
        assert linear == [slow_kernel(code.generator_matrix())]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        pytest.param(f"Parity check matrix:\n{CHECKS}", {"linear": True}, id="title and flag"),
        pytest.param(f"Check matrix of a linear code:\n{CHECKS}", {}, id="title alone"),
        pytest.param(f"The [4,2]_4 code\nParity checks:\n{CHECKS}", {}, id="subscript"),
        pytest.param(f"The [4,2]_4 code\n{CHECKS}", {"rows": "checks"}, id="subscript and flag"),
        pytest.param("w := Z(4); CheckMatCode([[1,1,w,0], [0,1,1,w^2]], GF(4));", {}, id="GAP"),
        pytest.param(f"H = [{CHECKS}]", {"rows": "checks", "linear": True}, id="flags alone"),
    ],
)
def test_checks_of_a_linear_code(text, options):
    assert parse_codes(text, **options) == [slow_kernel(np.array([[1, 1, 2, 0], [0, 1, 1, 3]]))]


def test_the_checks_of_a_quantum_code_are_its_stabilizer():
    assert parse_codes(f"Check matrix:\n{FIVE}") == parse_codes(FIVE)
    for options in ({"quantum": True}, {"rows": "generators"}):
        assert parse_codes(f"Check matrix:\n{CHECKS}", **options) == [Code(CHECKS)]


def test_one_title_of_checks_leaves_the_next_matrix_in_doubt():
    with pytest.raises(InputError, match="--rows"):
        parse_codes(f"Check matrices:\n{CHECKS}\n---\n{CHECKS}", linear=True)


@pytest.mark.parametrize(
    ("remark", "rows", "warning"),
    [
        pytest.param("the [[5,2,2]] code", FIVE, "'[[5,2,2]]'", id="another k"),
        pytest.param("a [4,2,3]_4 code", CHECKS, "--linear", id="subscript"),
        pytest.param("der $[4,2]$ Kode", CHECKS, "--linear", id="a formula in other words"),
        pytest.param("this is a linear code", CHECKS, "--linear", id="linear"),
        pytest.param("taken from the check matrix in [3]", CHECKS, "--rows", id="checks"),
        pytest.param("part of a subsystem code", FIVE, "--gauge", id="subsystem"),
        pytest.param("also works for qudits", FIVE, "qudits", id="qudits"),
        pytest.param("shortened from the [[6,0,4]] code", FIVE, None, id="another length"),
        pytest.param("the [[5,1,3]] code, not [[5,0,3]]", FIVE, None, id="one of two agrees"),
        pytest.param("like the [12,6,6]_3 code", "1 1 2 0", None, id="another code's field"),
        pytest.param("a [[5,1,4]] code", FIVE, None, id="another d"),
    ],
)
def test_a_remark_never_changes_the_code(remark, rows, warning):
    latex = "\\begin{pmatrix}" + rows.replace(" ", "&").replace("\n", "\\\\") + "\\end{pmatrix}"
    for text in (f"# {remark}\n{rows}", f"{rows}\n// {remark}", f"Here is {remark}.\n{latex}"):
        codes, notes = notes_of(text)
        assert codes == parse_codes(rows)
        assert warning in notes if warning else not notes


def test_rows_under_a_rule_may_be_logical_operators():
    assert "hline" in notes_of(r"\begin{array}{c} XX \\ \hline XI \\ ZZ \end{array}")[1]


def test_gauge_operators_need_not_commute():
    text = "Gx = [1 0; 0 1]\nGz = [0 1; 1 0]"
    assert parse_codes(text, gauge=True) == [Code(["00"]).dual()]


@pytest.mark.parametrize(
    "title", ["Stabilizers: [[5,1,3]]", "Code: [[5, 1, 3]]", "The code with n = 5, seed = 1023"]
)
def test_numbers_after_a_label_may_be_no_row(title):
    assert parse_codes(f"{title}\n{FIVE}") == parse_codes(FIVE)


@pytest.mark.parametrize(
    "text",
    [
        pytest.param('2 3\n"""\nw 1 0\n0 w 1\n"""', id="sizes above a long string"),
        pytest.param("| w & 1 & 0 |; | 0 & w & 1 |", id="bars beside a semicolon"),
    ],
)
def test_a_mark_beside_the_rows_takes_none_away(text):
    assert parse_codes(text) == [Code(["w10", "0w1"])]


def test_three_bits_after_a_key_are_no_parameters():
    text = '"x_checks": [1, 0, 1]\n[1, 1, 0]\n"z_checks": [1, 1, 1]'
    assert parse_codes(text) == [Code.from_paulis("XIX XXI ZZZ")]


@pytest.mark.parametrize("text", ["gens: 101 \\\\\n 032", 'M: "101"\n,"0w^2w"'])
def test_a_number_after_a_name_is_a_row_if_one_like_it_follows(text):
    assert parse_codes(text) == [Code(["101", "0Ww"])]


def test_a_title_binds_in_all_but_the_distance():
    assert parse_codes(f"The [[5,1,9]] code\n{FIVE}") == parse_codes(FIVE)
    for title in ("[[5,2,2]]", "[[6,2,2]]", "(5, 2^5)"):
        with pytest.raises(InputError, match=re.escape(title)):
            parse_codes(f"The {title} code\n{FIVE}")


@pytest.mark.parametrize(
    "text",
    [
        pytest.param("Stabilizers:\nXXXX\nZZZZ\nGauge operators:\nXXII\nZIZI", id="titles"),
        pytest.param("Stabilizers:\nXXXX\nZZZZ\n---\nGauge group:\nXXII\nZIZI", id="separator"),
        pytest.param("XXXX\nZZZZ\n# gauge\nXXII\nZIZI\n# logicals\nXIXI", id="comments"),
        pytest.param(
            '{"k": 1, "stabilizers": ["XXXX", "ZZZZ"], "gauge": ["XXII", "ZIZI"]}', id="JSON"
        ),
        pytest.param("hx=[1 1 1 1]\nhz=[1 1 1 1]\ngauge_x=[1 1 0 0]\ngauge_z=[1 0 1 0]", id="CSS"),
        pytest.param(
            "[[4,1,1,2]] code\nS1: XXXX\nS2: ZZZZ\ngauge1: XXII\ngauge2: ZIZI", id="labels"
        ),
    ],
)
def test_gauge_operators_are_read_only_when_asked_for(text):
    assert parse_codes(text, gauge=True) == [Code.from_paulis("XXXX ZZZZ XXII ZIZI")]
    with pytest.raises(InputError, match="--gauge"):
        next(read_codes(io.StringIO(text), quantum=True))  # and no code comes first


@pytest.mark.parametrize(
    "title",
    [
        "This is not a linear code",
        "An example which isn't a GF(4)-linear code",
        "Generator matrix (not the parity check matrix)",
        "Generator matrix, not transposed",
        "Generator matrix with 4 columns",
    ],
)
def test_a_title_that_denies_or_counts_leaves_the_rows_as_they_are(title):
    assert parse_codes(f"{title}:\n{CHECKS}") == [Code(CHECKS)]


@pytest.mark.parametrize(
    ("order", "pauli"),
    [
        ("X part first", "XI"),
        ("Z part first", "ZI"),
        ("first half X, Z second", "XI"),
        ("first half Z, X second", "ZI"),
        ("first 2 columns are Z", "ZI"),
        ("the first 2 bits are the Z part", "ZI"),
        ("X bits, then Z bits", "XI"),
        ("Z bits followed by X bits", "ZI"),
    ],
)
def test_a_title_says_which_side_comes_first(order, pauli):
    assert parse_codes(f"Stabilizers, {order}:\n1 0 0 0") == [Code.from_paulis(pauli)]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        pytest.param("X stabilizers:\nXXXX\nXXI\nZ stabilizers:\nZZZZ", {}, id="first half"),
        pytest.param("X checks:\nXXXX\n---\nZ checks:\nZZZZ\nZZI", {}, id="second half"),
        pytest.param('sx = ["XXXX", "XXI"]\nsz = ["ZZZZ", "IIZZ"]', {}, id="variables"),
        pytest.param("Hx\n11\n111\nHz\n11\n---\nHx\n00\nHz\n11", {}, id="halves of two codes"),
        pytest.param("Stabilizers:\nXX\nZZZ\nGauge:\nXI", {"gauge": True}, id="stabilizers"),
        pytest.param("Stabilizers:\nXX\n---\nGauge:\nXI\nZZZ", {"gauge": True}, id="gauge"),
    ],
)
def test_no_part_of_a_refused_code_comes_out_as_a_code(text, options):
    errors = []
    assert parse_codes(text, on_error=errors.append, **options) == []
    assert "may be part of the code that is refused" in str(errors[-1])


@pytest.mark.parametrize(
    "text",
    [
        pytest.param('{"linear": true, "codes": [{"generators": ROWS}]}', id="outer object"),
        pytest.param('{"linear_codes": {"first": {"generators": ROWS}}}', id="outer key"),
        pytest.param('{"type": "GF(4)-linear", "generators": ROWS}', id="type"),
        pytest.param('linear = True\ncode = {"G": ROWS}', id="above a dictionary"),
        pytest.param('codes = {"linear": True, "first": {"G": ROWS}}', id="outer dictionary"),
        pytest.param('linear_code = {"G": ROWS}', id="name of a dictionary"),
    ],
)
def test_what_stands_around_a_code_speaks_of_it(text):
    rows = "[[1, 0, 2], [0, 1, 3]]"
    assert parse_codes(text.replace("ROWS", rows)) == parse_codes(rows, linear=True)


def test_a_dictionary_named_as_rows_is_part_of_a_code():
    text = 'code = {"stabilizers": ["XXXX", "ZZZZ"], "logicals": {"X": ["XXII"], "Z": ["ZIZI"]}}'
    codes, notes = notes_of(text)
    assert codes == [Code.from_paulis("XXXX ZZZZ")]
    assert "left out 'logicals'" in notes
    text = 'stabilizers = {"X": ["XXXX"], "Z": ["ZZZZ"]}\ngauge = {"X": ["XXII"], "Z": ["ZIZI"]}'
    assert parse_codes(text, gauge=True) == [Code.from_paulis("XXXX ZZZZ XXII ZIZI")]


def test_an_order_of_bits_is_followed_or_mentioned():
    text = '{"n": 2, "layout": "ORDER", "stabilizers": [[1, 0, 1, 0], [0, 1, 0, 1]]}'
    assert parse_codes(text.replace("ORDER", "xzxz")) == [Code.from_paulis("XX ZZ")]
    assert "'layout = zigzag'" in notes_of(text.replace("ORDER", "zigzag"))[1]
    assert "(X | Z)" in notes_of("# z1,z2,x1,x2\n1 1 | 0 1")[1]


@pytest.mark.parametrize("pairs", ["0 1\n1 2", "[(0, 1), (1, 2)]", "edges = [(0, 1), (1, 2)]"])
def test_a_comment_keeps_isolated_vertices(pairs):
    codes = parse_codes(f"# Vertices: 4\n{pairs}", format="edgelist")
    assert codes == [Code(["w100", "1w10", "01w0", "000w"])]


def test_a_length_that_the_pairs_do_not_reach_is_mentioned():
    assert "# vertices: N" in notes_of("# n = 4\n[(0, 1), (1, 2)]", format="edgelist")[1]


def test_halves_are_read_again_after_a_whole_code():
    text = "Stabilizers:\nXX\nZZZ\n---\nStabilizers:\nYY\n---\nX checks:\nXX\nZ checks:\nZZ"
    codes = parse_codes(text, on_error=str)
    assert codes == [Code.from_paulis("YY"), Code.from_paulis("XX ZZ")]


def test_signs_that_give_minus_the_identity_are_mentioned(rng):
    matrices = {"I": np.eye(2), "X": np.array([[0, 1], [1, 0]]), "Z": np.diag([1, -1])}
    matrices["Y"] = 1j * matrices["X"] @ matrices["Z"]
    for _ in range(40):
        triple = rng.choice([("XX", "ZZ", "YY"), ("XZ", "ZX", "YY"), ("XY", "YX", "ZZ")])
        signs = rng.choices("+-", k=3)
        product = np.eye(4)
        for sign, (first, second) in zip(signs, triple, strict=True):
            product = product @ np.kron(matrices[first], matrices[second]) * int(f"{sign}1")
        text = "\n".join(map("".join, zip(signs, triple, strict=True)))
        assert ("-I" in notes_of(text, quantum=True)[1]) == np.allclose(product, -np.eye(4))
        assert not notes_of(text)[1]
    assert "-I" in notes_of("11|00|0\n11|00|1", quantum=True)[1]


@pytest.mark.parametrize(
    "text",
    ["edges = [(0, 1), (1, 2)]", '{"edges": [[0, 1], [1, 2]]}', "[1 2; 2 3]", "{{1, 2}, {2, 3}}"],
)
def test_pairs_in_brackets_are_a_graph_when_asked_for(text):
    assert parse_codes(text, format="edgelist") == [Code(["w10", "1w1", "01w"])]


def test_the_command_line_has_the_same_options(cli):
    text = f"Parity check matrix:\n{CHECKS}"
    refused = cli("convert", "-", "--to", "gf4", stdin=text, status=2)
    assert "--rows checks" in refused.stderr and not refused.stdout
    answered = cli("convert", "-", "--to", "gf4", "--rows", "checks", stdin=text)
    assert parse_codes(answered.stdout) == [Code(CHECKS).dual()]


def test_a_title_that_says_linear_counts_the_linear_span():
    assert parse_codes("[3,1,2]_4 code\nw 1 0\n0 w 1") == [Code(["w10", "0w1"])]
    with pytest.raises(InputError, match=re.escape("calls for 2^2 words, and the rows give 2^4")):
        parse_codes("linear [3,1,2]_4 code\nw 1 0\n0 w 1")


def test_parameters_over_logical_operators_end_with_their_code():
    text = "Logical operators of the [[5,1,3]] code\nXXXXX\nZZZZZ\n---\nXXXX\nZZZZ"
    assert parse_codes(text) == [Code.from_paulis("XXXX ZZZZ")]


@pytest.mark.parametrize("between", ["\n", "\n---\n"])
def test_checks_join_gauge_operators_in_either_order(between):
    checks = "Check matrix:\n1 1 1 1|0 0 0 0\n0 0 0 0|1 1 1 1"
    gauge = "Gauge operators:\n1 1 0 0|0 0 0 0\n0 0 0 0|1 0 1 0"
    for blocks in itertools.permutations([checks, gauge]):
        codes = parse_codes(between.join(blocks), gauge=True)
        assert codes == [Code.from_paulis("XXXX ZZZZ XXII ZIZI")]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        pytest.param("Linear codes:\nG1 = [[1, 2]]\nG2 = [[2, 1]]", "additively", id="one title"),
        pytest.param("XXXX\nZZZZ\n# logical Z of qubit 1\nZZII", "all rows", id="a logical"),
        pytest.param("Generators (I|A):\n1 0|1 1\n0 1|0 1", "--format gf4", id="the bar of (I|A)"),
        pytest.param("# format: edgelist\n# Nodes: 5\n0 1\n1 2", "'Nodes: 5'", id="SNAP's count"),
        pytest.param('{"a": {"gens": ["XX"]}, "b": {"c": ["ZZ"]}}', "'b'", id="rows passed over"),
        pytest.param("XX\n# Normalizer\nZZ\nXI", "'Normalizer'", id="a normalizer"),
        pytest.param("# [[2,1]]\nXX\n# [[2,0]]\nZZ", "as one code", id="parameters among rows"),
        pytest.param("# Hx\n11\n# Hz\n11\n# Hx once more\n11", "other half", id="a third half"),
        pytest.param("a_z_stabs = ['ZI']\nb_x_stabs = ['XX']", "commute", id="unrelated halves"),
        pytest.param("# Z part | X part\n1 0|0 1", "as (X | Z)", id="sides in a comment"),
        pytest.param("n = 5\nS = ['X0 X1', 'Z0 Z1']", "'n = 5'", id="qubits that no row names"),
        pytest.param("# format: edgelist\n0 1\n\n1 2", "one graph", id="a gap among pairs"),
        pytest.param("# code A\nZZ\n# code B\nXX", "'code B'", id="a code's name among rows"),
        pytest.param("S = ['Z0Z1']\nn_qubits = 4", "'n_qubits = 4'", id="a count of qubits"),
    ],
)
def test_words_that_were_not_followed_are_quoted(text, warning):
    assert warning in notes_of(text)[1]


@pytest.mark.parametrize("heading", ["Code {}", "# Code {}"])
def test_a_new_number_starts_a_new_code(heading):
    first, second = heading.format(1), heading.format(2)
    text = f"{first}\nZ checks:\nZZI\n# Logicals\nZII\n{second}\nX checks:\nXXI"
    assert parse_codes(text) == [Code.from_paulis(["ZZI"]), Code.from_paulis(["XXI"])]
