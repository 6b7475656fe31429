"""The constructors read text as files are read."""

import pytest
import spellings

from dgcodes import Code, InputError

pytestmark = pytest.mark.filterwarnings("ignore::dgcodes.InputWarning")


@pytest.mark.parametrize(
    "operators",
    [
        "Z X I Y\nI Z X X\nX Y Z I",
        "ZXIY, IZXX, XYZI",
        "ZXIY IZXX XYZI",
        "PauliList([Pauli('YIXZ'), Pauli('XXZI'), Pauli('IZYX')])",
        b"# a remark\n+ZX_Y\n\n-_ZXX\n+XYZ_",
        ["Z X I Y", "I Z X X", "X Y Z I"],
        ["Z0*X1*Y3", "Z1*X2*X3", "X0*Y1*Z2"],
    ],
    ids=repr,
)
def test_paulis(operators):
    assert Code.from_paulis(operators) == spellings.CODE


def test_one_operator_is_one_row():
    class Pauli:
        def to_label(self):
            return "-iIZX"

    expected = Code(["1w0"])
    assert Code.from_paulis(Pauli()) == Code.from_paulis("X Z I") == expected
    assert Code.from_paulis('stim.PauliString("X1*X2")') == Code(["011"])


def test_matrices():
    assert Code("G = [w 1 0 W\n     0 w 1 1\n     1 W w 0]") == spellings.CODE
    assert Code.from_binary("\n".join(spellings.HALVES)) == spellings.CODE
    assert Code.from_css("[1 1 1 1 0 0; 0 0 1 1 1 1]", "110011") == spellings.CSS
    assert Code.from_digraph("{{0, 1}, {0, 0}}") == Code(["w1", "0w"])


@pytest.mark.parametrize(
    ("make", "value", "cause"),
    [
        (Code, "w1\n---\n1w", "more than one"),
        (Code, ["w 1; 1 w"], "row 1"),
        (Code, ["XZ"], "from_paulis"),
        (Code.from_paulis, "w 1", "pauli"),
        (Code.from_paulis, "ZZI III\nIZZ III", "one Pauli string or several"),
    ],
)
def test_refusals(make, value, cause):
    with pytest.raises(InputError, match=cause):
        make(value)
