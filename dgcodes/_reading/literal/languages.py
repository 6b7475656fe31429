"""All that differs between languages, but for the spellings of ω, which are in `elements.py`.

A call that is in no table here may change a matrix, so a matrix inside one is refused.
"""

import re
from enum import Flag, auto
from typing import NamedTuple

from dgcodes._reading.facts import Fact, Role, Span
from dgcodes._reading.patterns import regex


class Quirk(Flag):
    """How a call takes its arguments."""

    NONE = 0
    RESIDUES = auto()  # an integer is taken modulo 2, so 2 and 3 are not ω and ω²
    RIGHT_TO_LEFT = auto()  # qubit 0 is the last letter
    FROM_0 = auto()  # qubits are numbered from 0
    SCALARS = auto()  # one of its fields is that of the scalars, and not of the entries
    DEGREE = auto()  # its number is the m of GF(2^m)
    MODULUS = auto()  # its number is a modulus
    KEYWORDS = auto()  # its matrices may come as keyword arguments
    BITS = auto()  # every entry becomes 0 or 1
    ONE_ROW = auto()  # its list is a row, however it is wrapped
    ROWS = auto()  # further lists can only be further rows, whose outer bracket is missing
    SIZES = auto()  # its numbers are the sizes of a matrix that may come as a flat list


class Call(NamedTuple):
    quirks: Quirk = Quirk.NONE
    facts: tuple[Fact, ...] = ()


_WRAPPER = Call()
_FIELD_MATRIX = Call(Quirk.RESIDUES | Quirk.SIZES)
_LINEAR_CODE = Call(Quirk.RESIDUES | Quirk.SIZES, (Role.GENERATORS, Span.LINEAR))

# G = np.array([[2, 1], [1, 2]], dtype=int)
_PYTHON = {
    **dict.fromkeys(("array", "asarray"), Call(Quirk.ROWS)),
    **dict.fromkeys(("np.matrix", "numpy.matrix", "tensor"), _WRAPPER),
    **dict.fromkeys(("csr_matrix", "csc_matrix", "csr_array", "np.uint8"), _WRAPPER),
    ".reshape": Call(Quirk.SIZES),
    ".astype": _WRAPPER,
    "dict": Call(Quirk.KEYWORDS),
}
# PauliList(['IXZZX', 'XZZXI']) and stim.PauliString("X0*Z1")
_QUANTUM_PYTHON = {
    **dict.fromkeys(("Pauli", "PauliList", "StabilizerState"), Call(Quirk.RIGHT_TO_LEFT)),
    "PauliString": Call(Quirk.FROM_0),
    "from_stabilizers": Call(facts=(Role.STABILIZERS,)),
    **dict.fromkeys(
        ("StabilizerCode", "StabiliserCode"), Call(Quirk.KEYWORDS, (Role.STABILIZERS,))
    ),
    **dict.fromkeys(("CSSCode", "css_code"), Call(Quirk.KEYWORDS)),
}
# G = matrix(F, 2, 2, [a, 1, 1, a]); C = LinearCode(G)
_SAGE = {
    "matrix": _FIELD_MATRIX,
    "MatrixSpace": _FIELD_MATRIX,
    "vector": Call(Quirk.RESIDUES | Quirk.ONE_ROW),
    "from_parity_check_matrix": Call(Quirk.RESIDUES, (Role.CHECKS, Span.LINEAR)),
}
# G := KMatrixSpace(F, 2, 2) ! [w, 1, 1, w]; C := AdditiveCode(GF(2), G);
_MAGMA = {
    **dict.fromkeys(("Matrix", "KMatrixSpace", "RMatrixSpace"), _FIELD_MATRIX),
    "Vector": Call(Quirk.RESIDUES | Quirk.ONE_ROW),
    "LinearCode": _LINEAR_CODE,
    "AdditiveCode": Call(Quirk.RESIDUES | Quirk.SIZES | Quirk.SCALARS, (Role.GENERATORS,)),
    "QuantumCode": Call(Quirk.RESIDUES, (Role.STABILIZERS,)),
}
# C := GeneratorMatCode([[Z(4), Z(2)^0]], GF(4));
_GAP = {
    "ImmutableMatrix": _FIELD_MATRIX,
    "GeneratorMatCode": _LINEAR_CODE,
    "CheckMatCode": Call(Quirk.RESIDUES, (Role.CHECKS, Span.LINEAR)),
    "rec": Call(Quirk.KEYWORDS),
}
# Hx = Bool[1 1; 0 1] and S"XZ ZX"
_JULIA = {
    **dict.fromkeys(("Int", "Int8", "Int64", "UInt8", "P"), _WRAPPER),
    **dict.fromkeys(("Bool", "BitMatrix"), Call(Quirk.BITS)),
    **dict.fromkeys(("S", "Stabilizer"), Call(facts=(Role.STABILIZERS,))),
}
# G = gf([2 1; 1 2], 2)
_MATLAB = {
    **dict.fromkeys(("sparse", "double", "uint8"), _WRAPPER),
    "logical": Call(Quirk.BITS),
    "gf": Call(Quirk.DEGREE),
    "mod": Call(Quirk.MODULUS | Quirk.RESIDUES),
}
# g = MatrixForm[{{2, 1}, {1, 2}}]
_MATHEMATICA = {
    "MatrixForm": _WRAPPER,
    "Mod": Call(Quirk.MODULUS | Quirk.RESIDUES),
}
_CALLS = _PYTHON | _QUANTUM_PYTHON | _SAGE | _MAGMA | _GAP | _JULIA | _MATLAB | _MATHEMATICA


def call_named(name: str) -> Call | None:
    """Look up a call, with or without the modules before its name.

    >>> call_named("torch.tensor"), call_named("np.transpose")
    (Call(quirks=<Quirk.NONE: 0>, facts=()), None)
    """
    return _CALLS.get(name) or (None if name[0] == "." else _CALLS.get(name.rpartition(".")[2]))


# Julia writes the type of the entries before a bracket, where others write an index.
ENTRY_TYPES = ("Bool", "Int", "Int8", "Int64", "UInt8")
FIELD_CALL = regex(r"(?:\w+\.)?(?:GF\d{0,3}|FiniteField|GaloisField|finite_field)")
# The generator of a field F, as Magma, Sage, galois and Julia ask for it.
GENERATOR = regex(
    r"(\w+)\.(?:1|gen\(\)|primitive_element(?:\(\))?)|(?:Primitive(?:Element|Root)|gen)\((.+)\)"
)
# Keyword arguments that leave the entries as they are.
HARMLESS_KEYWORDS = (
    "shape",
    "copy",
    "d",
    "name",
    "sparse",
    "immutable",
    "allow_underconstrained",
    "allow_redundant",
)
# An array's attributes that change its entries or its shape when they are assigned.
ARRAY_ATTRIBUTES = ("shape", "data", "flat", "dtype", "T", "indices", "indptr")
NUMBER_TYPE = regex(r"(?:np\.|numpy\.|torch\.)?(?:u?int\d*|bool_?|float\d*|object)")

# Statements that only ask about a code or show it. Takes "IsEven(C)"; leaves "LengthenCode(C)".
QUERY = regex(
    r"""
      (?:Minimum|Weight|Automorphism|Is|Number|DistRand)(?:[A-Z]\w*)?\(
    | (?:Dimension|Length|Size|Rank|Nrows|Ncols)(?:Mat|sMat)?\(
    | \w+\.(?:minimum_|weight_|is_|rank|shape|dimension|length)
    | (?i:print|println|display|disp|view|show|size|rank|len)[\ (]
    | \w+$
    """,
    re.VERBOSE,
)
# The head of a function or a class, whose body is read as any other statements are.
# Takes "def f(n: int = 5) -> list[str]:" and "function G = f()"; leaves "def f(G=[[1]]):".
FUNCTION_HEAD = regex(
    r"""
      (?:def|class|function(?:\ (?:\w+|\[[\w,\ ]*\])\ ?=)?)\ (?P<name>\w+)\ ?
      \((?P<parameters>(?:[\w\ ,:;=.*|]|(?<=\w)\[[\w,\ ]*\])*+)\)
      (?:(?:\ ?->[\w\ ,.|\[\]]+)?:\s*|$)
    | (?: class\ \w+: | function\ \w+\ ?=\ ?\w+ | if\ __name__\ ?==\ ?["']__main__["']: )$
    """,
    re.VERBOSE,
)
# Statements that make what follows depend on running the program.
CONTROL = regex(
    r"(?:for|while|if|repeat|function|procedure|def|class|classdef)\b"
    r"(?:.*(?:[:;)]|\b(?:do|then))$|.*[=(])"
)
IMPORT = regex(r"(?:import [\w.]+(?:$|,| as )|from [\w.]+ import |using [A-Z]\w*(?:$|[,:]))")
KEYWORD = regex(r"(?:print|quit|load|return|clear|clc|del)\b")
# Words before a statement that change nothing in it.
MODIFIER = regex(r"(?:time|const|local|let|var|return)\s")

# Takes "n, k, d = 5, 1, 3"; leaves "X, Y, Z = 1, 2, 3", which may change what digits mean.
_SEVERAL_SETTINGS = regex(r"([a-zNKD]\w*(?:, ?[a-zNKD]\w*)+) ?= ?(\d+(?:, ?\d+)+)")


def with_single_settings(text: str) -> str:
    """Write Python's assignment of several numbers as a statement for each.

    >>> with_single_settings("n, k = 5, 1")
    'n = 5; k = 1'
    """
    settings = _SEVERAL_SETTINGS.fullmatch(text)
    if not settings:
        return text
    names, numbers = (side.replace(" ", "").split(",") for side in settings.groups())
    if len(names) != len(numbers):
        return text
    return "; ".join(f"{name} = {number}" for name, number in zip(names, numbers, strict=True))


PROMPT = regex(r"(?:gap>|sage:|julia>|>{1,3}|(?:In ?|Out)\[\d+\]:?[:=])(?: +|$)")
SECOND_PROMPT = regex(r"(?:>|\.\.\.|\.{3,4}:) +")
# What Magma prints after a matrix over GF(4).
WHERE_CLAUSE = regex(r"where \w{1,20} ?:= ?Root\([^()]{0,40}\)\[1, ?1\];?$")
# What Qiskit prints before the labels of a Clifford, which run right to left.
CLIFFORD = "Clifford: "
