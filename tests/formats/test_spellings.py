"""What other tools write is read as the code that they mean, or is refused."""

import io
import json
import re

import numpy as np
import pytest
import speller
import spellings
from spellings import CODE, CSS, MTX

from dgcodes import Code, InputError, parse_codes, read_codes, read_css

pytestmark = pytest.mark.filterwarnings("ignore::dgcodes.InputWarning")
PATH = Code(["w10", "1w1", "01w"])


def each(texts):
    return pytest.mark.parametrize("text", texts.values(), ids=texts)


def test_a_random_spelling_gives_its_code_or_is_refused(rng):
    tally, misread = speller.trial(rng, 1500)
    assert misread == []
    assert tally["right"] > 400  # or refusing everything would pass


@each(spellings.OF_CODE)
def test_a_code_over_gf4(text):
    assert parse_codes(text) == [CODE]
    assert parse_codes(f"\n{text}\n\n".replace("\n", "\r\n").encode("utf-16")) == [CODE]


@each(spellings.BARE_BITS)
def test_bare_bits_need_a_format(text):
    with pytest.raises(InputError, match="--format binary"):
        parse_codes(text)
    assert parse_codes(text, format="binary") == [CODE]


@each(spellings.OF_CSS)
def test_hx_and_hz(text):
    assert parse_codes(text) == [CSS]


@each(spellings.LINEAR)
def test_a_declared_linear_span(text):
    assert parse_codes(text) == [CODE.linear_span()]


@pytest.mark.parametrize(("text", "cause"), spellings.REFUSED.values(), ids=spellings.REFUSED)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        parse_codes(text)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("0 1\n1 2", "edgelist"),
        ("2 1 {}\n3 2 {'weight': 1}", "edgelist"),
        ("(0, 1)\n(1, 2)", "edgelist"),
        ("source,target\na,b\nb,c", "edgelist"),
        ("0 1\n1 0\n1 2\n2 1", "arclist"),
        (">>sparse6<<:Bd", None),
        (f"{MTX}coordinate pattern symmetric\n3 3 2\n2 1\n3 2", "adjacency"),
        (f"{MTX}array real symmetric\n3 3\n0\n1.0\n0\n0\n1e0\n0", "adjacency"),
    ],
)
def test_a_graph(text, name):
    assert parse_codes(text, format=name) == [PATH]


def test_a_format_comment_holds_from_its_line_on():
    text = "# format: edgelist\n0 1\n---\n# format: arclist\n0 1"
    assert parse_codes(text) == [Code(["w1", "1w"]), Code(["w1", "0w"])]


def test_any_number_of_remarks_may_follow_a_latex_matrix():
    text = rf"\left({spellings.MATRIX}\right)" + "\n% a remark" * 300
    assert parse_codes(text) == [Code(["1w", "w1"])]


def test_a_name_is_no_graph_above_lines_that_are_meant_as_graphs():
    with pytest.raises(InputError, match="line 2"):
        next(read_codes(io.StringIO("G_rows =\n+{w, 1}")))


def test_a_language_leaves_the_bars_their_meaning():
    assert parse_codes(spellings.OF_CODE["LaTeX halves"], format="latex") == [CODE]


def test_a_second_name_for_hx_makes_hz():
    assert parse_codes("Hx = [1 1 1 1]\nHz = Hx") == [Code(["1111", "wwww"])]


def saved(array):
    np.save(stream := io.BytesIO(), array)
    return stream.getvalue()


def test_numpy_files_are_read_and_never_unpickled():
    bits = CODE.binary_generator_matrix()
    for array in (bits, bits.astype(bool), bits.astype(">f8"), np.asfortranarray(bits)):
        assert parse_codes(saved(array), format="binary") == [CODE]
    assert parse_codes(saved(np.stack([CODE.generator_matrix()] * 2))) == [CODE] * 2
    for data in (saved(bits.astype(object)), saved(bits)[:-3], saved(bits * 0.5), saved(bits[0])):
        with pytest.raises(InputError):
            parse_codes(data, format="binary")


def test_hx_and_hz_as_two_files(cli, tmp_path):
    (tmp_path / "x").write_text("Hx := [[1,1,1,1,0,0],[0,0,1,1,1,1]] * Z(2);")
    (tmp_path / "z").write_bytes(saved(np.array([[1, 1, 0, 0, 1, 1]])))
    (tmp_path / "short").write_text("1100")
    assert read_css(tmp_path / "x", tmp_path / "z") == CSS
    assert parse_codes(cli("convert", "--css", "x", "z", "--to", "pauli").stdout) == [CSS]
    cli("equivalent", "--css", "x", "z", "--css", "x", "z")
    assert "6 columns" in cli("info", "--css", "x", "short", status=2).stderr
    assert "two files" in cli("info", "--css", "x", status=2).stderr


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("Bg\n&B\nBg", 2),
        ("&B\nBg\nBg", 1),
        ("w10\n1w1\n01w\n---\nw1\n5w\n1w\n---\nw10\n1w1\n01w", 6),
        ("3 4 0 1 1 0 1 2 2 1\n3 1 0 7\n3 4 0 1 1 0 1 2 2 1", 2),
        ("[[w,1,0],[1,w,1],[0,1,w]]\n[[w,q]]\n[[w,1,0],[1,w,1],[0,1,w]]", 2),
        ("3,0,2\n{0}\n2,0,2\n0110\n10q1\n3,0,2\n{0}".format("010100\n101010\n010001"), 7),
    ],
)
def test_keeping_going_loses_only_the_bad_record(cli, text, line):
    errors = []
    assert list(read_codes(io.StringIO(text), on_error=errors.append)) == [PATH] * 2
    assert [error.line for error in errors] == [line]
    done = cli("distance", "-", "--keep-going", "--json", stdin=text, status=2)
    answers = [json.loads(each) for each in done.stdout.splitlines()]
    assert answers.pop(line > 1)["line"] == line and [each["d"] for each in answers] == [2, 2]


def test_adjacent_matrices_are_two_codes_and_adjacent_pauli_lists_are_in_doubt():
    two = [Code(["w10", "01w"]), Code(["w11", "11w"])]
    assert parse_codes("[w 1 0; 0 1 w]\n[w 1 1; 1 1 w]") == two
    assert parse_codes("[(a, 1, 0), (0, 1, a)]\n[(a, 1, 1), (1, 1, a)]") == two
    lists = "['ZXI', 'IXZ']\n['ZXX', 'XXZ']"
    with pytest.raises(InputError, match=r"line 2.*--blank-lines"):
        parse_codes(lists)
    assert parse_codes(lists, blank_lines="split") == two
    assert parse_codes(lists, blank_lines="join") == [Code(["w10", "01w", "w11", "11w"])]
