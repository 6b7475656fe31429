"""Spell a random code by independent choices. The reader must give that code, or refuse.

Most combinations are no language at all, which is the point: a reader that goes by the look of
a line misreads some of them. Only spellings that no reader could tell from another code's are
left out, and `_is_undecidable` lists them.

`python tests/formats/speller.py SEED COUNT` tries many more than the test does.
"""

import random
import sys
import warnings
from collections import Counter
from io import StringIO
from typing import NamedTuple

from dgcodes import Code, InputError, read_codes


class Notation(NamedTuple):
    symbols: tuple[str, ...]  # for 0, 1, w and w^2
    kind: str = "gf4"  # or "pauli", "sparse", "bars", "bits", "pairs", "css"
    preamble: str = ""


NOTATIONS = [
    Notation(("0", "1", "w", "W")),
    Notation(("0", "1", "w", "w^2")),
    Notation(("0", "1", "w", "w**2")),
    Notation(("0", "1", "ω", "ω²")),
    Notation(("0", "1", "w", "w2")),
    Notation(("0", "1", "2", "3")),
    Notation(("0.0", "1.0", "2.0", "3.0")),
    Notation(("0.", "1.", "2.", "3.")),
    Notation(("0", "1", "a", "a + 1")),
    Notation(("0", "1", "a", "a+1")),
    Notation(("0", "1", "z2", "z2 + 1")),
    Notation(("0", "1", "$.1", "$.1^2")),
    Notation(("0", "1", "\\omega", "\\bar{\\omega}")),
    Notation((".", "1", "z^1", "z^2"), preamble="z = Z(4)\n"),
    Notation(("0*Z(2)", "Z(2)^0", "Z(2^2)", "Z(2^2)^2")),
    Notation(("0", "1", "u", "u^2"), preamble="F<u> := GF(4);\n"),
    Notation(("0", "1", "x", "x+1"), preamble="F.<x> = GF(4)\n"),
    Notation(("I", "X", "Z", "Y"), "pauli"),
    Notation(("_", "X", "Z", "Y"), "pauli"),
    Notation(("i", "x", "z", "y"), "pauli"),
    Notation(("", "X{}", "Z{}", "Y{}"), "sparse"),
    Notation(("", "X_{}", "Z_{}", "Y_{}"), "sparse"),
    Notation(("0", "1"), "bars"),
    Notation(("0", "1"), "bits"),
    Notation(("False", "True"), "bits"),
    Notation(("0*Z(2)", "Z(2)^0"), "bits"),
    Notation(("00", "10", "01", "11"), "pairs"),
    *[Notation(("0", "1"), "css")] * 2,
]
BETWEEN_CELLS = ["", " ", " ", "  ", ",", ", ", ", ", "\t", ";", " ⊗ ", "*", ",\n", " & "]
BETWEEN_ROWS = ["\n", "\n", "\n", ",\n", ",\n", ";\n", "; ", ";", ", ", ",", " ", "\n,", "; ...\n"]
BETWEEN_ROWS += [", ...\n", "\n\n", " \\\\\n"]
AROUND_ROW = ["{}", "{}", "{}", "[{}]", "[{}]", "[ {} ]", "({})", "{{{}}}", '"{}"', "'{}'", 'P"{}"']
AROUND_ROW += ["vector([{}])", 'stim.PauliString("{}")', "- {}", '["{}"]']
AROUND_ROW += ["- [{}]", "`{}`", "| {} |"]
# What stands before a row, by its number from 1.
BEFORE_ROW = [""] * 24 + [
    "g{} = ",
    "S_{}: ",
    "M{} ",
    "{}. ",
    "{}: ",
    "stabilizer,",
    "+",
    "-",
    "+1 ",
]
AROUND_CELL = ["{}"] * 8 + ['"{}"', "'{}'"]
AROUND_MATRIX = ["{}", "{}", "{}", "[{}]", "[{}]", "[ {} ]", "[\n{}\n]", "[\n{},\n]", "{{{}}}"]
AROUND_MATRIX += ["({})", "<{}>", 'S"{}"', '"""\n{}\n"""', "\\begin{{pmatrix}}{}\\end{{pmatrix}}"]
CALLS = ["{}"] * 10 + ["np.array({})", "np.array({}, dtype=int)", "Matrix({})", "matrix(F, {})"]
CALLS += ["Bool{}", "Matrix(F, {k}, {n}, {})", "MatrixForm[{}]", "sparse({})"]
NAMES = ["", "", "", "G", "M", "H", "gens", "stabilizers", "checks", "my_code", "self.rows", "S1"]
NAMES += ["G_rows", "Hamming"]  # which are valid graph6 too
ASSIGNMENTS = [
    "{} = ",
    "{} = ",
    "{} := ",
    "{}=",
    "{}: ",
    "{} =\n",
    "{}:\n",
    '"{}": ',
    "const {} = ",
]
PROMPTS = [""] * 8 + ["> ", ">>> ", "gap> ", "sage: ", "julia> ", "In [1]: "]
ENDINGS = ["", "", "", "\n", ";", ";;", ";\n", ","]
COMMENTS = ["# {}", "% {}", "// {}", "/* {} */", "(* {} *)"]
REMARKS = ["a remark", "see [3, 4]", "was: w 1 0", "Shor's", "from the [[23,1,7]] code", "row 1"]
TITLES = ["My code", "Generator matrix:", "Example 2", "Table 1 (continued)", "Code: best so far"]
TITLES += ["### Additive codes for $n≥13$.", "({n}, 2^{k}) code", "name\nSteane 7,1,3\nstabilizer"]
TITLES += [
    "name: Rotated\nn: {n}\nurl: https://example.org/c/1",
    "{rows} {n}",
    "{n} {rows}",
    "n={n}",
]
# What stands around the whole, and says nothing of the code or sets other rows aside.
FRAMES = ["{}"] * 16 + [
    "```\n{}\n```",
    "~~~ text\n{}\n~~~",
    "\ufeff{}",
    "def code():\n{}",
    '{{"id": 7, {}}}',
    "{}\n\n\n",
]
FRAMES += ["{}\nlogical\n{logical}", "{}\n\nlogical_x = ['{logical}']", "{}\nd: 3"]


def _random_rows(rng, n, k):
    """Return digits with w in them, so that the field shows, and with both ends in use."""
    while True:
        rows = [[rng.randrange(4) for _ in range(n)] for _ in range(k)]
        ends_are_used = any(row[0] for row in rows) and any(row[-1] for row in rows)
        # Such rows may also be the counts and arcs of `directg -T`, which is then preferred.
        may_be_arcs = all(row[0] and 2 * row[1] + 2 in (n - 1, n) for row in rows)
        if ends_are_used and all(map(any, rows)) and max(map(max, rows)) > 1 and not may_be_arcs:
            return rows


def _cells(row, notation, first_qubit):
    if notation.kind == "sparse":
        return [notation.symbols[s].format(i + first_qubit) for i, s in enumerate(row) if s]
    if notation.kind in ("bars", "bits"):
        x = [notation.symbols[s % 2] for s in row]
        z = [notation.symbols[s // 2] for s in row]
        return [*x, "|", *z] if notation.kind == "bars" else x + z
    return [notation.symbols[s] for s in row]


class Layout(NamedTuple):
    between_cells: str
    between_rows: str
    around_cell: str
    before_row: str
    around_row: str
    around_matrix: str
    wrap_after: int  # cells, or 0
    wrap_mark: str


def _random_layout(rng):
    wrap_after = rng.choice([0] * 8 + [2, 3, 4])
    wrap_mark = rng.choice(["\n", "\n   ", " ...\n", "\\\n"])
    lists = (BETWEEN_CELLS, BETWEEN_ROWS, AROUND_CELL, BEFORE_ROW, AROUND_ROW, AROUND_MATRIX)
    return Layout(*map(rng.choice, lists), wrap_after, wrap_mark)


def _rank(separator):
    if ";" in separator or ("\n" in separator and "," not in separator):
        return 3
    return 2 if "," in separator else 1 if separator.isspace() else 0


def _is_undecidable(layout, notation):
    """Decide whether the text would be a fair spelling of another code as well."""
    is_bare = layout.around_row in ("{}", "- {}", "| {} |")
    is_in_brackets = not is_bare and not {'"', "'", "`"} & set(layout.around_row)
    cells = _rank(layout.between_cells) or int(layout.between_cells == " & ")
    rows = _rank(layout.between_rows)
    if layout.before_row == "{}. " and notation.symbols[0] == "0.":
        return True  # the number is one more float
    if notation.kind == "pairs" and layout.between_cells in ("", "*"):
        return True  # these are bare bits
    is_cell_apart = cells >= 2 or "&" in layout.between_cells or layout.around_cell != "{}"
    if notation.kind == "sparse" and is_cell_apart:
        return True  # each factor could be an operator
    if "\\\\" in layout.between_rows or "begin" in layout.around_matrix:
        return layout.between_rows != " \\\\\n" or layout.wrap_after or cells > 1
    if is_bare and cells >= rows and not (cells == 3 and "\n" in layout.between_rows):
        return True  # nothing marks the end of a row
    if is_bare and layout.between_cells == ";" and layout.around_matrix != "{}":
        return True
    has_line_end = "\n" in layout.between_cells or (
        layout.wrap_after and layout.wrap_mark != "\\\n"
    )
    if has_line_end and not is_in_brackets:
        return True
    is_wrapped = layout.wrap_after and layout.wrap_mark.startswith("\n")
    is_row_alone = layout.around_matrix == "{}" and layout.between_rows != "\n"
    if is_wrapped and (is_row_alone or layout.before_row):
        return True  # each row could be a matrix
    if layout.wrap_after and layout.between_cells == "" and layout.between_rows == " ":
        return True  # indentation after a wrap is one more space
    if layout.around_cell[0] in layout.around_row.replace("{", ""):
        return True  # a quote within a quote
    if cells == 0 and layout.wrap_after == 2 and notation.kind in ("bits", "css"):
        return True  # these look like pairs
    # Run together, 1 and 0. are 10., and z^1 and 1 are z^11.
    is_run_together = layout.between_cells in ("", " ⊗ ") and layout.around_cell == "{}"
    return is_run_together and notation.symbols[-1] in ("w2", "z^2")


def _matrix_text(rng, rows, layout):
    texts = []
    for number, cells in enumerate(rows, 1):
        text = ""
        for index, cell in enumerate(cells):
            if index:
                text += layout.between_cells
            if index and layout.wrap_after and index % layout.wrap_after == 0:
                text += layout.wrap_mark
            text += cell if cell == "|" else layout.around_cell.format(cell)
        texts.append(layout.before_row.format(number) + layout.around_row.format(text))
    matrix = layout.around_matrix.format(layout.between_rows.join(texts))
    call = rng.choice(CALLS)
    if call == "Bool{}" and not matrix.startswith("["):
        return matrix
    return call.format(matrix, k=len(rows), n=len(rows[0]) - ("|" in rows[0]))


def _decorated(rng, text, code, height):
    """Add indentation, comments, a title and a frame."""
    indent = rng.choice(["", "", " ", "    ", "\t"])
    comment = rng.choice(COMMENTS).format(rng.choice(REMARKS))
    first, *others = text.split("\n")
    lines = [first, *(indent + line for line in others)]
    can_comment = '"' not in text and "\\\n" not in text
    at = rng.randrange(len(lines))
    way = rng.randrange(8)
    if way == 0 and can_comment:
        lines[at] += "  " + comment
    elif way == 1 and can_comment:
        lines.insert(at, comment)
    elif way == 2:
        lines.insert(0, comment)
    elif way == 3:
        lines.insert(0, rng.choice(TITLES).format(n=code.n, k=code.k, rows=height))
    text = rng.choice(FRAMES).format("\n".join(lines), logical="X" * code.n)
    line_ends = ["\n", "\n", "\r\n"] if "\\\n" in text else ["\n", "\n", "\r\n", "  \n"]
    return text.replace("\n", rng.choice(line_ends))


def spelled_code(rng):
    """Return a code, a text for it, and the options with which the text is to be read."""
    notation = rng.choice(NOTATIONS)
    layout = _random_layout(rng)
    while _is_undecidable(layout, notation):
        layout = _random_layout(rng)
    n = rng.randint(3, 9)
    rows = _random_rows(rng, n, rng.randint(2, 6))
    assignment = rng.choice(ASSIGNMENTS)
    if notation.kind == "css":
        parts = [[[s % 2 for s in row] for row in rows], [[s // 2 for s in row] for row in rows]]
        code = Code.from_css(*parts)
        names = rng.choice([("Hx", "Hz"), ("H_X", "H_Z"), ("x_checks", "z_checks")])
    else:
        parts = [rows]
        code = Code(rows)
        names = [rng.choice(NAMES)]

    prompt = rng.choice(PROMPTS)
    first_qubit = 0 if "stim" in layout.around_row else rng.randrange(2)
    statements = []
    for name, part in zip(names, parts, strict=True):
        matrix = _matrix_text(rng, [_cells(row, notation, first_qubit) for row in part], layout)
        target = assignment.format(name) if name else ""
        statements.append(prompt + target + matrix + rng.choice(ENDINGS))
    text = _decorated(rng, notation.preamble + "\n".join(statements), code, len(rows))
    is_told = notation.kind == "bits" and rng.random() < 0.7
    return code, text, {"format": "binary"} if is_told else {}


def verdict(code, text, options):
    """Return "right", "refused" or "misread". Any other code is a misreading, even if refused."""
    found = []
    try:
        found.extend(read_codes(StringIO(text, newline=""), **options))
    except InputError:
        return "refused" if found in ([], [code]) else "misread"
    return "right" if found == [code] else "misread"


def trial(rng, count):
    """Return the tally of some spellings, and those that were misread."""
    tally = Counter()
    misread = []
    with warnings.catch_warnings(action="ignore"):
        for _ in range(count):
            code, text, options = spelled_code(rng)
            outcome = verdict(code, text, options)
            tally[outcome] += 1
            if outcome == "misread":
                misread.append(text)
    return tally, misread


if __name__ == "__main__":
    tally, misread = trial(random.Random(int(sys.argv[1])), int(sys.argv[2]))
    print(*map(repr, misread), dict(tally), sep="\n")
