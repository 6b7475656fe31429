"""Two codes, as other tools print them and as people type them."""

import json

from dgcodes import Code

CODE = Code(["w10W", "0w11", "1Ww0"])
HALVES = ["0 1 0 1|1 0 0 1", "0 0 1 1|0 1 0 0", "1 1 0 0|0 1 1 0"]
BITS = [row.replace("|", " ") for row in HALVES]
CSS = Code.from_paulis("XXXXII IIXXXX ZZIIZZ")


def rows(zero, one, w, bar, between=", ", around="{}", joined="\n"):
    names = dict(zip("01wW", (zero, one, w, bar), strict=True))
    words = ("w10W", "0w11", "1Ww0")
    return joined.join(around.format(between.join(names[s] for s in word)) for word in words)


MAGMA = rows("0", "1", "w", "w^2", joined=",\n")
NESTED = rows("0", "1", "w", "w^2", around="[{}]", joined=", ")
GAP = rows("0*Z(2)", "Z(2)^0", "Z(2^2)", "Z(2^2)^2", around="[ {} ]", joined=", \n  ")
LISTS = ", ".join(f"[{row.replace(' ', ', ')}]" for row in BITS)
FLAT = ", ".join(row.replace(" ", ",") for row in BITS)
NUMBERS = rows(*"0123", around="[{}]", joined=",\n    ")
ENTRIES = [
    (i, j) for i, row in enumerate(BITS, 1) for j, b in enumerate(row.split(), 1) if b == "1"
]
COLUMNS = [bit for column in zip(*map(str.split, BITS), strict=True) for bit in column]
MTX = "%%MatrixMarket matrix "
MATRIX = r"\begin{matrix} 1 & w \\ w & 1 \end{matrix}"

OF_CODE = {
    "JSON with an alphabet": '{"paulis": ["I", "X"], "gens": ["w10W", "0w11", "1Ww0"]}',
    "a name that is valid graph6": f"G_rows = [{NESTED}]",
    "a JSON label that is a Pauli string": '{"type": "XZZX", "gens": ["w10W", "0w11", "1Ww0"]}',
    "LaTeX's (Z mid X)": r"(Z \mid X) = \begin{array}{cccc|cccc}"
    r"1&0&0&1&0&1&0&1 \\ 0&1&0&0&0&0&1&1 \\ 0&1&1&0&1&1&0&0 \end{array}",
    "a field of order 2^m": f"m := 2; F<w> := GF(2^m);\nG := Matrix(F, [{NESTED}]);",
    "JSON's rows under numbered keys": json.dumps({"g1": "w10W", "g2": "0w11", "g3": "1Ww0"}),
    "a header of pairs": "x0,z0,x1,z1,x2,z2,x3,z3\n" + rows("0,0", "1,0", "0,1", "1,1", ","),
    "a header of pairs, z first": "z0,x0,z1,x1,z2,x2,z3,x3\n"
    + rows("0,0", "0,1", "1,0", "1,1", ","),
    "interleaved (x|z)": "Interleaved (x|z) pairs:\n" + rows("0 0", "1 0", "0 1", "1 1", " "),
    "fences with spaces": "  ``` text \n" + rows(*"01wW") + "\n  ```  ",
    "fences of tildes": "~~~\n" + rows(*"01wW") + "\n~~~",
    "signs after a second bar": "\n".join(
        f"{row}|{sign}" for row, sign in zip(HALVES, "101", strict=True)
    ),
    "signs in brackets": "\n".join(
        f"[{row} | {sign}]" for row, sign in zip(HALVES, "001", strict=True)
    ),
    "signs before a bar": "\n".join(
        f"{sign}|{row}" for row, sign in zip(HALVES, "101", strict=True)
    ),
    "plus and minus after a bar": "\n".join(
        f"{row}|{sign}" for row, sign in zip(HALVES, "+-+", strict=True)
    ),
    "plus and minus first": "\n".join(
        f"{sign} {row}" for row, sign in zip(HALVES, "+-+", strict=True)
    ),
    "unspaced halves in parentheses": "\n".join(f"({row.replace(' ', '')})" for row in HALVES),
    "spaced pairs between bars": rows("0 0", "1 0", "0 1", "1 1", " | "),
    "pairs between bars": rows("00", "10", "01", "11", "|"),
    "pairs between spaces": rows("00", "10", "01", "11", " "),
    "pairs as tuples": rows("(0,0)", "(1,0)", "(0,1)", "(1,1)", " "),
    "Magma script": (
        f"F<w> := GF(4);\nG := Matrix(F, 3, 4, [{MAGMA}]);\nC := AdditiveCode(GF(2), G);\n"
        "MinimumWeight(C);\nprint WeightDistribution(C);"
    ),
    "Magma session": f"> F<w> := GF(2, 2);\n> C := AdditiveCode<F, GF(2), 4 | {NESTED}>;\n> C;",
    "Magma code of a named matrix": (
        f"F<w> := GF(4);\nG := Matrix(F, [{NESTED}]);\nC := AdditiveCode<F, 4 | G>;"
    ),
    "Magma statements on one line": (
        f"F<w> := FiniteField(4); G := Matrix(F, [{NESTED}]); C := QuantumCode(G);"
    ),
    "Magma coercion": f"K<z> := GF(4);\nG := KMatrixSpace(K, 3, 4) ! [{MAGMA.replace('w', 'z')}];",
    "Magma width and comments": (
        f"F := GF(4);\nw := F.1;\nG := Matrix(F, 4, [ /* three rows */\n{MAGMA}]); // done"
    ),
    "Magma primitive element": (
        f"F := GF(4); u := PrimitiveElement(F);\nG := Matrix([{NESTED.replace('w', 'u')}]);"
    ),
    "Magma extended format": (
        f"S := Matrix(GF(2), 3, 8, [{FLAT}]);\nQ := QuantumCode(S : ExtendedFormat := true);"
    ),
    "Magma printed code": (
        "[4, 1 1/2 : 3] GF(2)-Additive Code over GF(2^2)\nGenerator matrix:\n"
        + rows("0", "1", "$.1", "$.1^2", "  ", "[{}]")
    ),
    "Magma named sizes": f"F<w> := GF(4); n := 4; k := 3;\ntime G := Matrix(F, k, n, [{MAGMA}]);",
    "a remark about another ring": "# lifted from a code over Z4\n" + rows(*"01wW"),
    "GAP script": (
        f'LoadPackage("guava");;\nG := [ {GAP} ];;\nDisplay(G);\nPrint(Rank(G), "\\n");\nquit;'
    ),
    "GAP session": f"gap> G;\n[ {GAP} ]",
    "GAP return": f"return [ {GAP} ];",
    "GAP broken words": f"[ {GAP} ]".replace("Z(2^2)^2", "Z(2\\\n^2)^2").replace("0*Z", "0*\\\nZ"),
    "GAP named one": f"w := Z(4);; o := One(GF(4));;\nG := [{NESTED}] * o;",
    "GAP times one": f"w := Z(4);\nG := Z(4)^0 * [{NESTED}];",
    "GAP named square": (
        f"v := Z(4)^2;\nG := [{rows('0', '1', 'v^2', 'v', around='[{}]', joined=',')}] * Z(2);"
    ),
    "GAP Display": "z = Z(4)\n" + rows(".", "1", "z^1", "z^2", "  ", " {}"),
    "rows with trailing commas": rows(*"01wW", around="[{}],"),
    "rows in two brackets": rows(*"01wW", around="([{}])"),
    "Sage with a": rows("0", "1", "a", "a + 1", "    ", "[{}]"),
    "Sage with z2": rows("0", "1", "z2", "z2 + 1", "    ", "[{}]"),
    "Sage with alpha": rows("0", "1", "alpha", "alpha + 1", "    ", "[{}]"),
    "Sage vectors": f"[{rows('0', '1', 'a', 'a + 1', around='({})', joined=', ')}]",
    "Sage vectors on lines": "[\n"
    + rows("0", "1", "z2", "z2 + 1", around="({})", joined=",\n")
    + "\n]",
    "Sage LaTeX": (
        "\\left(\\begin{array}{rrrr}\n"
        + rows("0", "1", "z_{2}", "z_{2} + 1", " & ", joined=" \\\\\n")
        + "\n\\end{array}\\right)"
    ),
    "Sage session": (
        "sage: F.<x> = GF(4)\n"
        f"sage: G = matrix(F, [{NESTED.replace('w^2', 'x+1').replace('w', 'x')}])"
    ),
    "Sage named generator": (
        f"F = GF(4, 'b')\nb = F.gen()\nG = Matrix(F, [{NESTED.replace('w', 'b')}])"
    ),
    "galois repr": f"GF([{NUMBERS}], order=2^2)",
    "galois script": f"import galois\nGF = galois.GF(2**2)\nG = GF([{NUMBERS}])",
    "NumPy repr": f"array([{NUMBERS}], dtype=uint8)",
    "NumPy print": f"[{NUMBERS.replace(',', '')}]",
    "galois polynomials": (
        f"GF([{rows('0', '1', 'α', 'α + 1', around='[{}]', joined=', ')}], order=2^2)"
    ),
    "galois powers": f"[{rows('0', '1', 'α', 'α^2', around='[{}]', joined=', ')}]",
    "Stim list": (
        '[stim.PauliString("+ZX_Y"), stim.PauliString("-_ZXX"), stim.PauliString("+XYZ_")]'
    ),
    "Stim strings on lines": (
        'stim.PauliString("+ZX_Y")\nstim.PauliString("-i_ZXX")\nstim.PauliString("+XYZ_")'
    ),
    "Qiskit PauliList": "PauliList(['YIXZ', '-XXZI',\n           'IZYX'])",
    "Qiskit Paulis in a list": "[Pauli('YIXZ'), Pauli('-XXZI'), Pauli('IZYX')]",
    "Python strings": "['+ZXIY', '-IZXX', '+XYZI']",
    "labels with equals": "g1 = ZXIY\ng2 = IZXX\ng3 = XYZI",
    "labels with colons": "S_1: + Z X I Y\nS_2: - I Z X X\nS_3: + X Y Z I",
    "labels with spaces": "M1 Z X I Y\nM2 I Z X X\nM3 X Y Z I",
    "numbered rows": "1. ZXIY\n2. IZXX\n3. XYZI",
    "tensor signs": "Z⊗X⊗I⊗Y\nI⊗Z⊗X⊗X\nX⊗Y⊗Z⊗I",
    "sparse from 0": "Z0 X1 Y3\nZ1 X2 X3\nX0 Y1 Z2",
    "sparse products from 1": "+Z1*X2*Y4\n-Z2*X3*X4\n+X1*Y2*Z3",
    "sparse with subscripts": "g_1 = Z_1 X_2 Y_4\ng_2 = Z_2 X_3 X_4\ng_3 = X_1 Y_2 Z_3",
    "angle brackets": "<ZXIY, IZXX, XYZI>",
    "logical block": "Stabilizers:\nZXIY\nIZXX\nXYZI\nLogical operators:\nXXXX\nZZZZ",
    "two logical blocks": (
        "Stabilizer generators:\nZXIY\nIZXX\nXYZI\n\nLogical X:\nXXXX\n\nLogical Z:\nZZZZ"
    ),
    "logical labels": "g1 = ZXIY\ng2 = IZXX\ng3 = XYZI\nX_L = XXXX\nZ_L = ZZZZ",
    "barred labels": "ZXIY\nIZXX\nXYZI\nXbar: XXXX\nZbar: ZZZZ",
    "logical comment": "ZXIY\nIZXX\nXYZI\n# logical operators\nXXXX\nZZZZ",
    "logical variable": "stabilizers = ['ZXIY', 'IZXX', 'XYZI']\nlogical_xs = ['XXXX']",
    "Qiskit Clifford": (
        "Clifford: Stabilizer = ['+YIXZ', '+XXZI', '-IZYX'], Destabilizer = ['+XXXX']"
    ),
    "Qiskit Paulis on lines": "Pauli('YIXZ')\nPauli('-XXZI')\nPauli('IZYX')",
    "comments as titles": (
        "# Logical operators\nXXXX\n# Stabilizers\nZXIY\n# logical X = XXXX\nIZXX\nXYZI"
    ),
    "named rows in brackets": "g1 = [w, 1, 0, w^2]\ng2 = [0, w, 1, 1]\ng3 = [1, w^2, w, 0]",
    "logical comment on a row": "ZXIY\nIZXX\nXYZI\nXXXX  # logical X",
    "a code table's page": (
        "Bounds on [[4,1]]2\nlower bound: 2\nupper bound: 2\nConstruction\n"
        "Construction of a [[4,1,2]] quantum code:\n[1]:  [[4, 1, 2]] quantum code over GF(2^2)\n"
        "     Construction from a stored generator matrix\n\n    stabilizer matrix:\n\n"
        + "\n".join(f"      [{row}]" for row in HALVES)
        + "\n\nlast modified: 2005-06-24\nNotes\nAll codes were constructed using MAGMA."
    ),
    "LaTeX with comments": (
        "\\[ G = \\begin{bmatrix}% rows: 1 & 1 \\\\\n"
        + rows("0", "1", r"\omega", r"\bar\omega", " & ", "{} \\\\ % a row")
        + "\n% 1 & 1 & 1 & 1 \\\\\n\\end{bmatrix} \\]"
    ),
    "LaTeX halves": (
        "\\begin{array}{*{4}{c}|*{4}{c}}\n"
        + "\\\\\n".join(row.replace(" ", "&") for row in BITS)
        + "\\end{array}"
    ),
    "LaTeX pairs": (
        "\\begin{array}{cc|cc|cc|cc}"
        + rows("0&0", "1&0", "0&1", "1&1", "&", joined="\\\\")
        + "\\end{array}"
    ),
    "LaTeX dots and alpha": (
        "\\begin{pmatrix}"
        + rows(r"\cdot", "1", r"\alpha", r"\alpha^{2}", "&", joined="\\\\")
        + "\\end{pmatrix}"
    ),
    "LaTeX labelled Paulis": (
        "\\begin{tabular}{c|cccc}\n$M_1$ & $Z$ & $X$ & $I$ & $Y$ \\\\\n$M_2$ & I & Z & X & X \\\\\n"
        "$M_3$ & X & Y & Z & I \\\\ \\hline\n$\\overline{X}$ & X & X & X & X\n\\end{tabular}"
    ),
    "Julia rows on lines": "G = [w 1 0 w^2\n     0 w 1 1\n     1 w^2 w 0]",
    "Julia rows with no name": "[w 1 0 w^2\n 0 w 1 1\n 1 w^2 w 0]",
    "MATLAB commas and line ends": "G = [2, 1, 0, 3\n0, 2, 1, 1\n1, 3, 2, 0];",
    "MATLAB continued lines": "G = gf([2 1 ...\n 0 3; 0 2 1 1; ...\n 1 3 2 0], 2);",
    "MATLAB block comment": "%{\nG = [1 1; w w];\n%}\nG = [2 1 0 3; 0 2 1 1; 1 3 2 0]",
    "MATLAB strings": "S = ['ZXIY';...\n 'IZXX';...\n 'XYZI'];",
    "Mathematica": "(* rows *) g = " + NUMBERS.join("[]").replace("[", "{").replace("]", "}"),
    "commas between spaced rows": "[w 1 0 W, 0 w 1 1, 1 W w 0]",
    "semicolons on a bare line": "w 1 0 W; 0 w 1 1; 1 W w 0",
    "NumPy wrapped rows": "[[2 1 0\n  3]\n [0 2 1\n  1]\n [1 3 2\n  0]]",
    "NumPy reshape": "G = np.array([2,1,0,3,0,2,1,1,1,3,2,0]).reshape(3, 4)",
    "Magma wrapped rows": "[w 1 0\n    w^2]\n[0 w 1\n    1]\n[1 w^2 w\n    0]",
    "Sage height": f"F.<w> = GF(4)\nG = matrix(F, 3, [{MAGMA}])",
    "a name beside the first row": "G = w 1 0 W\n    0 w 1 1\n    1 W w 0",
    "a Markdown quotation": "> ZXIY\n> IZXX\n> XYZI",
    "Z before X": "Stabilizers (Z|X):\n" + "\n".join(f"{row[8:]}|{row[:7]}" for row in HALVES),
    "halves said in the title": "Check matrix (X|Z):\n" + "\n".join(BITS),
    "tensor products in a list": "checks = [\n Z ⊗ X ⊗ I ⊗ Y,\n I ⊗ Z ⊗ X ⊗ X,\n X ⊗ Y ⊗ Z ⊗ I\n]",
    "QuantumClifford": 'S"ZX_Y\n  _ZXX\n  XYZ_"',
    "QuantumClifford operators": 'Stabilizer([P"ZX_Y", P"-_ZXX", P"XYZ_"])',
    "Qiskit Paulis in a PauliList": "PauliList([Pauli('YIXZ'), Pauli('XXZI'), Pauli('IZYX')])",
    "Stim sparse strings": "\n".join(
        f'stim.PauliString("{each}")' for each in ("Z0*X1*Y3", "Z1*X2*X3", "X0*Y1*Z2")
    ),
    "a long Python string": 'rows = """\nZXIY\nIZXX\nXYZI\n"""',
    "a long string with no name": '"""\nZXIY\nIZXX\nXYZI\n"""',
    "a printed matrix in a string": f'G = """\n[{NUMBERS}]\n"""',
    "bracketed rows in a string": 'G = """\n' + rows(*"01wW", around="[{}]") + '\n"""',
    "NumPy print on one line": "[[2 1 0 3] [0 2 1 1] [1 3 2 0]]",
    "NumPy with no outer bracket": f"np.array({NUMBERS})",
    "a comma before each later row": "ZXIY\n,IZXX\n,XYZI",
    "digits among letters": "w 1 0 W\n0 2 1 1\n1 3 w 0",
    "a line of sizes": "3 4\n" + rows(*"01wW"),
    "n and k over operators": "4 1\nZXIY\nIZXX\nXYZI",
    "pairs in two ranks": rows("00", "10", "01", "11", " ", joined=", "),
    "pairs with z first": "(Z|X)\n" + rows("00", "01", "10", "11", " "),
    "signs written +1": "\n".join(f"+1 {row}" for row in HALVES),
    "a rule of underscores": rows(*"01wW") + "\n__________",
    "a column of roles": "type,op\nstab,ZXIY\nstab,IZXX\nstab,XYZI\nlogical,XXXX",
    "a Markdown table": "|Name|Row|\n|---|---|\n| g1 | `ZXIY` |\n|g2|IZXX|\n|g3|XYZI|\n|X_L|XXXX|",
    "Magma's width with no name": f"Matrix(GF(4), 4, [{MAGMA}]);",
    "JSON in a fence": '```json\n{"stabilizers": ["ZXIY", "IZXX", "XYZI"]}\n```',
    "a printed DataFrame": "   0  1  2  3\n0  2  1  0  3\n1  0  2  1  1\n2  1  3  2  0",
    "Maple": f"G := Matrix([{NESTED}]):",
    "Z part first": "Stabilizers, Z part first\n" + "\n".join(f"{r[8:]}|{r[:7]}" for r in HALVES),
    "spaced sides as a title": "  Z    |    X\n" + "\n".join(f"{r[8:]}|{r[:7]}" for r in HALVES),
    "a centred Markdown table": "|c1|c2|c3|c4|\n|:-:|:-:|:-:|:-:|\n" + rows(*"01wW", "|", "|{}|"),
    "TOML": '[code]\nname = "mine"\nstabilizers = ["ZXIY", "IZXX", "XYZI"]',
    "several numbers at once": "n, k, d = 4, 1, 1\nstabilizers = ['ZXIY', 'IZXX', 'XYZI']",
    "barred labels with spaces": "M1 Z X I Y\nM2 I Z X X\nM3 X Y Z I\nXbar X X X X",
    "JSON with Z first": json.dumps({"ordering": "zx", "gens": [f"{r[8:]} {r[:7]}" for r in BITS]}),
    "interleaved bits": "[[4,1]] code, interleaved\n" + rows("0 0", "1 0", "0 1", "1 1", " "),
    "tuples under keys": "S = {g1: (w, 1, 0, W), g2: (0, w, 1, 1), g3: ('1', 'w^2', 'w', '0')}",
    "JSON isotropic generators": '{"isotropic_generators": ["ZXIY", "IZXX", "XYZI"]}',
    "a Python docstring": '"""Not ZZZZ.\n\nXXXX\n"""\nrows = ["ZXIY", "IZXX", "XYZI"]',
    "a Python dictionary": (
        "code = {'name': 'x', 'stabilizers': ['ZXIY', 'IZXX', 'XYZI'], 'logical_x': ['XXXX']}"
    ),
    "YAML": "name: mine\nn: 4\nstabilizers:\n  - ZXIY\n  - IZXX\n  - XYZI\nlogicals:\n  - XXXX",
    "a label before a list": "Stabilizers: ZXIY, IZXX, XYZI\nLogicals: XXXX, ZZZZ",
    "letters under a logical title": "ZXIY\nIZXX\nXYZI\nLogical operators:\nX:\nXXXX\nZ:\nZZZZ",
    "parameters as a title": "[[4,1,2]]\nZXIY\nIZXX\nXYZI",
    "JSON with metadata": json.dumps(
        {"n": 4, "k": 1, "d": 9, "stabilizers": ["ZXIY", "IZXX", "XYZI"], "logicals": ["XXXX"]}
    ),
    "JSON letters and qubits": json.dumps(
        {
            "checks": {
                "S": [
                    {"X": [1, 3], "Z": [0, 3]},
                    {"X": [2, 3], "Z": [1]},
                    {"X": [0, 1], "Z": [1, 2]},
                ]
            }
        }
    ),
    "LaTeX rows with no environment": rows(*"01wW", " & ", joined=" \\\\\n"),
    "rows as arguments": f"matrix({NESTED})",
    "encoded operators": "ZXIY\nIZXX\nXYZI\n# encoded operators\nXXXX\nZZZZ",
    "labelled logicals after a gap": "ZXIY\nIZXX\nXYZI\n\nLogicals: XXXX, ZZZZ",
    "the sides as a title": "(X|Z)\n" + "\n".join(BITS),
    "LaTeX with titles in comments": (
        "% stabilizers\n\\begin{matrix}ZXIY\\\\IZXX\\\\XYZI\\end{matrix}\n"
        "% logical operators\n\\begin{matrix}XXXX\\end{matrix}"
    ),
    "JSON generator matrix": '{"id": [7, 8], "generator_matrix": [' + NUMBERS + "]}",
}

# Zeros and ones that do not say what they are. Each is CODE under --format binary.
BARE_BITS = {
    "spaces": "\n".join(BITS),
    "a column of signs": "\n".join(f"{row} {sign}" for row, sign in zip(BITS, "101", strict=True)),
    "commas": "\n".join(row.replace(" ", ",") for row in BITS),
    "dots for zeros": "\n".join(row.replace("0", ".") for row in BITS),
    "GAP times Z(2)": f"G := [{LISTS}] * Z(2);",
    "GAP times One": f"H := One(GF(2)) * [{LISTS}];",
    "GAP elements": f"[ {LISTS.replace('0', '0*Z(2)').replace('1', 'Z(2)^0')} ]",
    "Magma over GF(2)": f"M := Matrix(GF(2), 3, 8, [{FLAT}]);",
    "NumPy booleans": f"array([{LISTS.replace('0', 'False').replace('1', 'True')}])",
    "galois over GF(2)": f"GF([{LISTS}], order=2)",
    "NumPy modulo 2": f"np.array([{LISTS}]) % 2",
    "Matrix Market pattern": (
        f"{MTX}coordinate pattern general\n3 8 {len(ENTRIES)}\n"
        + "\n".join(f"{i} {j}" for i, j in ENTRIES)
    ),
    "Matrix Market real": (
        f"{MTX}coordinate real general\n%\n3 8 {len(ENTRIES)}\n"
        + "\n".join(f"{i} {j} 1.000e+00" for i, j in ENTRIES)
    ),
    "Matrix Market dense": f"{MTX}array integer general\n3 8\n" + "\n".join(COLUMNS),
    "Python list named G": "G = [\n    " + LISTS.replace("], ", "],\n    ") + ",\n]",
    "YAML lists of bits": "n: 4\nh:\n"
    + "".join(f"  - [{row.replace(' ', ', ')}]\n" for row in BITS)
    + "tags: [CSS, small]",
    "Julia": "H = Bool[" + "\n".join(BITS) + "]",
    "JSON": '{"check_matrix": [' + LISTS + "]}",
}

OF_CSS = {
    "logicals under one comment": "XXXXII\nIIXXXX\nZZIIZZ\n# X_L and Z_L\nXXIIII\nZIZIIZ",
    "JSON's qubits counted from 1": json.dumps(
        {"n": 6, "index_base": 1, "hx": [[1, 2, 3, 4], [3, 4, 5, 6]], "hz": [[1, 2, 5, 6]]}
    ),
    "JSON's operators under their labels": json.dumps(
        {"x_stabilizers": {"A1": "XXXXII", "A2": "IIXXXX"}, "z_stabilizers": {"B1": "ZZIIZZ"}}
    ),
    "checks named for the errors that they detect": (
        "z_error_checks = [[1,1,1,1,0,0], [0,0,1,1,1,1]]\nx_error_checks = [[1,1,0,0,1,1]]"
    ),
    "short titles": "Hx\n111100\n001111\nHz\n110011",
    "Hz first": "H_Z =\n1 1 0 0 1 1\n\nH_X =\n1 1 1 1 0 0\n0 0 1 1 1 1",
    "titles in words": "X stabilizers:\n111100\n001111\nZ stabilizers:\n110011",
    "titled Paulis": "X checks:\nXXXXII\nIIXXXX\nZ checks:\nZZIIZZ",
    "commented Paulis": "# X checks\nXXXXII\nIIXXXX\n# Z checks\nZZIIZZ",
    "titled halves": "Hx\n111100|000000\n001111|000000\nHz\n000000|110011",
    "indented JSON": json.dumps(
        {"hx": [[1, 1, 1, 1, 0, 0], [0, 0, 1, 1, 1, 1]], "hz": [[1, 1, 0, 0, 1, 1]]}, indent=1
    ),
    "with logicals": "Hx\n111100\n001111\nHz\n110011\nLx\n110000",
    "comments as titles": "# Hx\n111100\n001111\n# Hz\n110011",
    "NumPy print": "Hx:\n[[1 1 1 1 0 0]\n [0 0 1 1 1 1]]\nHz:\n[[1 1 0 0 1 1]]",
    "NumPy script": (
        "hx = np.array([[1,1,1,1,0,0],\n  [0,0,1,1,1,1]])\nhz = np.array([[1,1,0,0,1,1]])"
    ),
    "GAP": "Hx := [[1,1,1,1,0,0],[0,0,1,1,1,1]] * Z(2);;\nHz := [[1,1,0,0,1,1]] * Z(2);;",
    "MATLAB": "HX = [1 1 1 1 0 0; 0 0 1 1 1 1];\nHZ = [1 1 0 0 1 1];",
    "JSON": '{"Hx": [[1,1,1,1,0,0],[0,0,1,1,1,1]], "Hz": [[1,1,0,0,1,1]]}',
    "LaTeX": (
        "H_X = \\begin{pmatrix}1&1&1&1&0&0\\\\0&0&1&1&1&1\\end{pmatrix}, \\quad\n"
        "H_Z = \\begin{pmatrix}1&1&0&0&1&1\\end{pmatrix}"
    ),
    "Julia": "Hx = [1 1 1 1 0 0\n      0 0 1 1 1 1]\nHz = [1 1 0 0 1 1]",
    "names beside the first rows": "Hx = 1 1 1 1 0 0\n     0 0 1 1 1 1\nHz = 1 1 0 0 1 1",
    "a separator between the halves": "Hx\n111100\n001111\n---\nHz\n110011",
    "JSON lists of qubits": '{"n": 6, "checks": {"X": [[0,1,2,3], [2,3,4,5]], "Z": [[0,1,4,5]]}}',
    "JSON qubits from 1": '{"n": 6, "checks": {"X": [[1,2,3,4], [3,4,5,6]], "Z": [[1,2,5,6]]}}',
    "two logical blocks": "H_x:\n111100\n001111\nH_z:\n110011\nL_x:\n110000\nL_z:\n101010",
    "bars within each half": "Hx\n111|100\n001|111\nHz\n110|011",
    "keyword arguments": "CSSCode(hx=[[1,1,1,1,0,0], [0,0,1,1,1,1]], hz=[[1,1,0,0,1,1]])",
}

LINEAR = {
    "a code with a name": "Linear hexacode\n" + rows(*"01wW"),
    "not just additive": "Linear code (not just additive)\n" + rows(*"01wW"),
    "Magma LinearCode": f"F<w> := GF(4);\nG := Matrix(F, 3, 4, [{MAGMA}]);\nC := LinearCode(G);",
    "Magma scalars in GF(4)": (
        f"F<w> := GF(4);\nG := Matrix(F, 3, 4, [{MAGMA}]);\nC := AdditiveCode(GF(4), G);"
    ),
    "Magma angle brackets": f"F<w> := GF(4);\nC := LinearCode<F, 4 | {NESTED}>;",
    "GAP literal": f"C := GeneratorMatCode([ {GAP} ], GF(4));",
    "GAP named matrix": f"G := [ {GAP} ];\nC := GeneratorMatCode(G, GF(4));\nMinimumDistance(C);",
    "GAP with a name": f'G := [ {GAP} ];\nC := GeneratorMatCode(G, "my code", GF(4));',
    "Sage": f"F.<w> = GF(4)\nG = matrix(F, [{NESTED}])\nC = LinearCode(G, d=2)",
    "Magma heading": "[4, 3] Linear Code over GF(2^2)\nGenerator matrix:\n"
    + rows(*"01w", "w^2", " ", "[{}]"),
    "a title in words": "Generator matrix of a linear code:\n" + rows(*"01wW"),
    "JSON": '{"linear": true, "generators": [' + NUMBERS + "]}",
    "a Python dictionary": f"code = {{'generators': [{NUMBERS}], 'linear': True}}",
    "a flag in TOML": f"linear = true\ngenerators = [{NUMBERS}]",
    "a title with a subscript": "The [4,3,2]_4 code\n" + rows(*"01wW"),
}

# Each text, and what its refusal must say.
REFUSED = {
    "Magma over Z4": (f"R := Integers(4);\nG := Matrix(R, [{NUMBERS}]);", "Integers"),
    "GAP over Z4": (f"G := [{NUMBERS}] * One(ZmodnZ(4));", "Zmod"),
    "Sage over Z4": (f"G = matrix(Zmod(4), [{NUMBERS}])", "Zmod"),
    "digits said to be over Z4": (f"# a code over Z4\n{rows(*'0123')}", "Z4"),
    "integers in a field": (f"G := Matrix(GF(4), [{NUMBERS}]);", "2 and 3"),
    "galois over GF(5)": (f"GF([{NUMBERS}], order=5)", "GF(5)"),
    "Magma over GF(16)": (f"F<w> := GF(16);\nG := Matrix(F, [{NESTED}]);", "GF(16)"),
    "GAP over GF(3)": ("[ [ Z(3)^0, Z(3) ], [ 0*Z(3), Z(3) ] ]", "GF(3)"),
    "GAP over GF(8)": ("[ [ Z(2^3), Z(2^3) ] ]", "GF(8)"),
    "Sage over GF(8)": (
        "Dense matrix over Finite Field in a of size 2^3\n[a 1 0]\n[1 a + 1 a]",
        "GF(8)",
    ),
    "Sage over GF(9)": (
        "Dense matrix over Finite Field in z2 of size 3^2\n[z2 1 0]\n[1 0 z2]",
        "GF(9)",
    ),
    "tuples that may be edges": ("[(0, 1), (1, 2), (2, 3)]", "--format edgelist"),
    "GAP Display over GF(8)": ("z = Z(8)\n . z^1 z^2\n 1 . z^1", "GF(8)"),
    "heading over GF(3)": ("[3, 1, 3] Linear Code over GF(3)\nGenerator matrix:\n[1 2 1]", "GF(3)"),
    "halves over GF(3)": ("1 0 2|0 1 1\n0 1 1|2 0 1", "GF(3)"),
    "Matrix Market over GF(3)": (
        f"{MTX}coordinate integer general\n% Field: GF(3)\n1 2 1\n1 1 1",
        "GF(3)",
    ),
    "Matrix Market cut short": (f"{MTX}coordinate integer general\n2 2 2\n1 1 1", "1 of 2"),
    "wrong size": (f"F<w> := GF(4);\nG := Matrix(F, 4, 4, [{MAGMA}]);", "4 by 4"),
    "undeclared generator": (f"F<u> := GF(4);\nG := Matrix(F, 3, 4, [{MAGMA}]);", "not declared"),
    "transposed later": (
        f"F<w> := GF(4);\nG := Matrix(F, 3, 4, [{MAGMA}]);\nG := Transpose(G);",
        "line 5",
    ),
    "entry changed later": (
        f"F<w> := GF(4);\nG := Matrix(F, 3, 4, [{MAGMA}]);\nG[1, 1] := 0;",
        "line 5",
    ),
    "dual of the code": (f"F<w> := GF(4);\nC := Dual(LinearCode(Matrix(F, [{NESTED}])));", "Dual"),
    "transposed in a call": (
        f"F.<w> = GF(4)\nG = matrix(F, [{NESTED}])\nC = LinearCode(G.T)",
        "G.T",
    ),
    "product with a matrix": (
        f"F<w> := GF(4);\nG := Matrix(F, [{NESTED}]);\nC := AdditiveCode(G * P);",
        "'P'",
    ),
    "a further generator": (
        f"F<w> := GF(4);\nG := Matrix(F, [{NESTED}]);\nC := AdditiveCode<F, 4 | G, v>;",
        "'v'",
    ),
    "wrong length in a call": (
        f"F<w> := GF(4);\nG := Matrix(F, [{NESTED}]);\nC := AdditiveCode<F, 5 | G>;",
        "5 entries",
    ),
    "w over GF(2)": (f"G := [ {GAP} ];\nC := GeneratorMatCode(G, GF(2));", "over GF(2)"),
    "both spans": (
        f"F<w> := GF(4);\nG := Matrix(F, [{NESTED}]);\nLinearCode(G);\nAdditiveCode(G);",
        "both",
    ),
    "2 and 3 modulo 2": (f"G = np.array([{NUMBERS}]) % 2", "2 and 3"),
    "modulo 3": (f"G = np.array([{NUMBERS}]) % 3", "% 3"),
    "heading with another k": (
        "[[4, 0, 2]] Quantum code over GF(2^2), stabilised by:\n" + rows(*"01wW"),
        "2^4",
    ),
    "NumPy left out columns": ("array([[0, 2, ..., 1, 1],\n [1, 3, ..., 0, 0]])", "line 1"),
    "NumPy left out rows": ("[[1 2 0]\n ...\n [0 1 2]]", "left out"),
    "MATLAB comments out a row": ("G = [1 2 0; ...\n ... 1 1 1; ...\n 0 1 2];", "line 2"),
    "only rows named L": ("L = [[w, 1], [1, w]]", "name them generators"),
    "JSON with the role gauge": ('{"role": "gauge", "matrix": ["XXI", "IZZ"]}', "--gauge"),
    "JSON with the type logical": ('{"type": "logical", "matrix": ["XXI"]}', "no generators"),
    "JSON with an object for each half": (
        '[{"type": "X", "checks": ["XX"]}, {"type": "Z", "checks": ["ZZ"]}]',
        "both halves",
    ),
    "JSON with the field outside": (
        '{"field": "GF(3)", "codes": [{"generators": [[1, 0, 1], [0, 1, 2]]}]}',
        "GF(3)",
    ),
    "JSON with the field in its metadata": (
        '{"meta": {"field": "GF(3)"}, "generators": [[1, 0, 1], [0, 1, 2]]}',
        "GF(3)",
    ),
    "JSON with checks as the outer key": ('{"parity_check": {"matrix": [[1, 0, 2]]}}', "--rows"),
    "JSON with the halves as outer keys": (
        '{"X": {"checks": ["XX"]}, "Z": {"checks": ["ZZ"]}}',
        "both halves",
    ),
    "a dictionary named gauge": ('gauge = {"X": ["XXII"], "Z": ["ZIZI"]}', "--gauge"),
    "a dictionary named H": ('H = {"matrix": [[1, 0, 2], [0, 1, 3]]}', "--rows"),
    "an attribute H": ("self.H = np.array([[1, 0, 2], [0, 1, 3]])", "--rows"),
    "H with a suffix": ("H_hamming = [[1, 0, 2], [0, 1, 3]]", "--rows"),
    "signs beside GF(4)": ("q1,q2,q3,sign\n1,0,1,0\n2,1,0,1", "'sign'"),
    "two pairs or a square": ("1 0\n0 1", "--format adjacency"),
    "a name before a labelled row": ("H: g1 = 2.0 3.0 2.0 0.0\ng2 = 3.0 1.0 3.0 3.0", "line 1"),
    "a name before a labelled number": ("H: g1 = 230\n   g2 = 313", "line 1"),
    "a key before a numbered row": ('"stabilizers": 1: a+1 ⊗ a\n2: 0 ⊗ a', "a title and a row"),
    "a comma before a labelled row": ("g1 = 0 & 1 & ω\n,g2 = ω² & ω & 1", "line 2"),
    "a comma before a row in a declared letter": ("z = Z(4)\ng1 = z 1 0\n,g2 = 0 z^2 1", "line 3"),
    "booleans run together": ("TrueFalseFalseFalseTrueFalseTrueTrue", "line 1"),
    "sizes above an open bracket": ("3 3\n>>> [\n[w, 1, 0], [1, w, 1]]", "'3 3'"),
    "strings in a declared letter as arguments": ('F.<x> = GF(4)\nMatrix("1xx", "111")', "line 2"),
    "sizes above a long string of calls": ('3 3\n"""\nvector([1, 0, 1])\n"""', "no code here"),
    "a value in a declared letter": ("F<u> := GF(4);\nconst g = | 0uu^2u |\n| 1110 |", "line 2"),
    "sizes above an open angle": ("2 3\n<- x*z*i\n- i*i*x>;", "no code here"),
    "columns side by side": ("G = [[2; 1; 0] [0; 1; 2]]", "side by side"),
    "columns joined by dots": ("G = [[2; 1; 0], ...\n [0; 1; 2]];", "MATLAB or Julia"),
    "one row continued by dots": ("G = [2 1 0, ...\n 0 1 2];", "MATLAB or Julia"),
    "a call that starts like a query": (
        "G := Matrix(F, [[w, 1]]);\nC := LinearCode(G);\nD := LengthenCode(C);",
        "LengthenCode",
    ),
    "a query assigned to its matrix": ("G := Matrix(F, [[w, 1]]);\nG := Rank(G) * G;", "line 2"),
    "a product of matrices": ("G = [[2, 1], [1, 1]]\np = (G @ G.T) % 2", "cannot read 'p = "),
    "a declared letter run together": ("F.<x> = GF(4)\nxxx\nxxx", "'xxx'"),
    "a new shape": ("G = np.array([[2, 1, 0], [1, 1, 1]])\nG.shape = (3, 2)", "line 2"),
    "a wrapped row of a larger field": ("[a 1 0 1]\n[1 2\n 0 1]", "not over GF(4)"),
    "rows cast to bits": ("G = [np.array([2, 1], dtype=bool), np.array([1, 2])]", "GF(2)"),
    "rows in GF(2)": ("G = [vector(GF(2), [w, 1]), vector(GF(2), [1, w])]", "GF(2)"),
    "an unknown option that is off": ("G = np.array([[2, 1], [1, 1]], rows=false)", "rows=false"),
    "Hx alone": ("Hx\n111100\n001111", "half"),
    "halves of two lengths": ("Hx\n111100\nHz\n1100", "line"),
    "pairs": ("0 1\n1 2\n2 3", "--format edgelist or --format arclist"),
    "networkx pairs": ("0 1 {}\n1 5 {}", "--format edgelist or --format arclist"),
    "title in an edge list": ("# format: edgelist\nMy graph\n0 1", "named 'My'"),
    "letters said to be over GF(9)": ("# over GF(9)\n1 w 0\n0 1 w", "GF(9)"),
    "digits with q = 3": ("# q = 3\n1 2 0\n0 1 2", "q = 3"),
    "LaTeX over GF(3)": (
        "Over $\\mathbb{F}_3$:\n\\begin{pmatrix}1&2\\\\0&1\\end{pmatrix}",
        "GF(3)",
    ),
    "LaTeX transposed": ("\\begin{pmatrix}1&w\\\\0&1\\end{pmatrix}^T", "transposed"),
    "pairs with commas": ("1,2\n2,3\n3,1", "--format edgelist"),
    "a flat list over lines": ("G = [w, 1, 0,\n     0, 1, w]", "where its rows end"),
    "three ranks": ("[w 1, 0 1; 1 1, 0 w]", "three kinds"),
    "two ranks on bare lines": ("w 1, 0 1\n1 1, 0 w", "two kinds"),
    "blocks side by side": ("[[w 1] [0 1]; [1 1] [0 w]]", "side by side"),
    "a matrix or a wrapped row": ("[w 1\n 0 1]\n[1 1\n 0 w]", "wrapped row"),
    "a column": ("G = [w; 1; 0]", "one column"),
    "MATLAB transposed": ("G = [w 1; 0 1]'", "cannot read"),
    "a name that says transposed": ("G_transpose = [w 1; 0 1]", "transposed"),
    "grouped Pauli letters": ("ZZI III\nIZZ III", "one Pauli string or several"),
    "a row outside the matrix": ("G = [w 1 0; 0 1 w]\n1 1 1", "outside"),
    "a title with a matrix in it": ("the matrix is [[w, 1], [0, 1]]", "a title and a row"),
    "a title with digits": ("4qb 4,1,2\nXXXX\nZZZZ", "start it with #"),
    "a title with two kinds": ("Stabilizers and logicals:\nXXXX\nXXII", "two kinds"),
    "a title of checks": ("Parity check matrix:\n1 w 1", "--rows checks"),
    "the name H": ("H = [1 w 1; 0 1 1]", "--rows"),
    "output of a call for checks": ("gap> CheckMat(C);\n[ [ Z(4), Z(2)^0 ] ]", "--rows"),
    "bits after a block in GF(4)": ("w 1\n---\n1 0 1 1", "--format"),
    "bits that may be half a code": ("1 1 1 1", "--css"),
    "X and Z as two sides": ("X = [1 0; 0 1]\nZ = [0 1; 1 0]", "two sides"),
    "Hx and Hz as two sides": ("Hx = [1 0; 0 1]\nHz = [0 1; 1 0]", "two sides"),
    "Hx and Hz over GF(4)": ("Hx = [1 w; 0 1]\nHz = [1 w; 0 1]", "qudits"),
    "a title about qudits": ("[[3,1,2]]_3 code\nXXX\nZZZ", "qudits"),
    "a subscript in a comment": ("% a [3,1,3]_3 code\n1 2 1", "GF(3)"),
    "gauge operators": ("XXXX\nZZZZ\ngauge = ['XXII', 'ZIZI']", "--gauge"),
    "only logicals": ("Logical operators:\nXXXX", "no generators"),
    "named edges": ("edges = [(0, 1), (1, 5)]", "--format edgelist"),
    "JSON with another k": ('{"k": 3, "stabilizers": ["XXXX", "ZZZZ"]}', "k = 3"),
    "JSON with another n": ('{"n": 5, "stabilizers": ["XXXX", "ZZZZ"]}', "n = 5"),
    "JSON with no usual key": ('{"stuff": ["XXXX"]}', "no key"),
    "JSON with a key twice": ('{"hx": [[1]], "hx": [[0]]}', "twice"),
    "JSON cut short": ('{"hx": [[1, 1],\n[0, ', "line 2"),
    "a mistyped banner": ("%MatrixMarket matrix array integer general\n1 2\n1\n1", "Market"),
    "a Stim circuit": ("H 0\nCX 0 1", "Stim circuit"),
    "OpenQASM": ("OPENQASM 2.0;\nqreg q[2];", "OpenQASM"),
    "a notebook": ('{"cells": [], "nbformat": 4}', "Jupyter"),
    "a remainder taken later": ("G = [[2, 1], [1, 3]]\nG %= 2", "line 2"),
    "an operator like a comment": ("G = np.array([[2, 1], [1, 3]]) // 2", "cannot read"),
    "a cast to bits": ("G = np.array([[2, 1], [1, 3]], dtype=bool)", "other entries"),
    "Mathematica's postfix call": ("g = {{w, 1}, {1, w}} // Rest", "cannot read"),
    "a product of two matrices": ("G := [[w, 1]] * [[1, w]] * Z(2);", "'*'"),
    "LaTeX after an identity": (r"G = (I | \begin{matrix} w & 1 \end{matrix})", "beside"),
    "LaTeX plus an identity": (r"$\begin{matrix} w & 1 \end{matrix} + \omega I$", "beside"),
    "a LaTeX product": (r"\begin{matrix}w&1\end{matrix}\begin{matrix}1&w\end{matrix}", "beside"),
    "a damaged row that starts like arcs": ("2 0 w q", "'q'"),
    "a row that ends in dots": ("> w;1;0; ...\n1;w;1", "line 1"),
    "JSON with a gate's action": ('{"action": {"X0": ["Z0"], "Z0": ["X0"]}}', "no key"),
    "row numbers": ("1 w 1\n2 0 w", "row numbers"),
    "a first row": ("Cyclic shifts of:\nXZZXI", "only a part"),
    "generators in columns": ("One generator per column\nw 1\n1 w\n0 1", "transposed"),
    "a prime beside digits": ("p = 3\nG = [[1, 0, 1], [0, 1, 2]]", "GF(3)"),
    "a field of a named order": ("q := 9; F<w> := GF(q);\nG := Matrix(F, [[w, 1]]);", "GF(9)"),
    "lists of qubits": ("stabilizers = [[0, 1, 2], [1, 2, 3]]", "lists of qubits"),
    "Julia's columns": ("G = [[2, 0, 1] [1, 2, 0]]", "side by side"),
    "a vector beside the code": ("S = ['XX', 'ZZ']\nE = 'XI'", "'E' may be"),
    "two lists on the same qubits": ("stars = ['XX', 'II']\nfaces = ['ZZ', 'II']", "may be part"),
    "logicals with no such name": ("a = ['XXXX', 'ZZZZ']\nb = ['XXII', 'ZIZI']", "may be part"),
    "MATLAB's sparse": ("G = sparse([1 2 3], [1 3 2], [1 1 1]);", "cannot read"),
    "sizes that do not fit": ("2 5\nw 1 0\n0 1 w", "not the size"),
    "a row in a chain of names": ("a = b = (w, 1, 0)", "cannot read"),
    "a number before Pauli letters": ("1 X Z\n1 Z X", "may be a sign"),
    "two halves with no titles": ("[[1 1 1 1]]\n\n[[1 1 0 0]]", "titles Hx and Hz"),
    "JSON's field as a number": ('{"field": 3, "generators": [[1, 0, 2]]}', "GF(3)"),
    "JSON's field as F3": ('{"field": "F3", "generators": [[1, 0, 2]]}', "GF(3)"),
    "JSON over Z4": ('{"alphabet": "Z4", "generators": [[1, 0, 2]]}', "Z4"),
    "JSON's qubits with no letter": ('{"rows": [[0, 3], [1, 2, 4]]}', "lists of qubits"),
    "YAML's field": ("field: 3\n1 0 2\n0 1 1", "GF(3)"),
    "numbered rows of digits": ("1. 2 0 1\n2. 0 3 1", "may number this row"),
    "a damaged row in x": ("F.<x> = GF(4)\nx 1\n,2: x+1⊗x", "line 3"),
    "JSON's operators as objects": ('{"gens": [{"pauli": "XX"}, {"pauli": "ZZ"}]}', "no key"),
    "a column of weights": ("c1,c2,c3,weight\n2,1,0,2\n3,2,1,3", "'weight'"),
    "R": ("G <- matrix(c(2, 1, 0, 3), nrow = 2)", "cannot read"),
    "lists for X and for Z": ("x_faces = ['XX', 'II']\nz_faces = ['ZZ', 'II']", "may be part"),
    "sparse lists for X and Z": ("xs = ['X0 X1', 'X1 X2']\nzs = ['Z0 Z3', 'Z1']", "may be part"),
    "a later name H": ("rows = [[1, 0, 2], [0, 1, 3]]\nH = np.array(rows)", "--rows"),
    "a weighted graph": ("Adjacency matrix:\n0 2 1\n2 0 1\n1 1 0", "only zeros and ones"),
    "a labelled row after a name": ("self.rows := 1: True⊗False\n2: False⊗True", "line 1"),
    "a numbered flat list": ("G1 = [w, 1, 0,\n 0, w, 1]", "where its rows end"),
    "checks of odd length": ("H = [1 0 1; 0 1 1]", "several ways"),
    "empty cells at the ends": (",1,w\n1,w,", "empty cells"),
    "X and Z parted by a space": ("100 011\n010 101", "put | between"),
    "JSON with more stabilizers": ('{"stabilizers": ["XX"], "more_stabilizers": ["ZZ"]}', "more_"),
    "JSON's k after the logicals": ('{"k": 0, "logicals": ["XI"], "stabilizers": ["ZZ"]}', "k = 0"),
    "a JSON object with no code": ('[{"stabilizers": ["XX"]}, {"stablizers": ["ZZ"]}]', "no key"),
    "incremental sparse6": (":Bd\n;Bv", "copyg"),
    "one operator a line of JSON": ('{"stabilizer": "XX"}\n{"stabilizer": "ZZ"}', "one operator"),
    "one half a line of JSON": (
        '{"type": "X", "stabilizers": ["XX"]}\n{"type": "Z", "stabilizers": ["ZZ"]}',
        "half of a code",
    ),
    "a half of JSON in another form": ('{"sx": ["XX"], "sz": [{"pauli": "ZZ"}]}', "'sz' may be"),
    "JSON's unit rows": ('{"checks": {"x": [[1, 0], [0, 1]], "z": [[0, 1]]}}', "rows or lists"),
    "JSON's n as text": ('{"n": "7", "stabilizers": ["XX"]}', "length 7"),
    "JSON's n as a float": ('{"n": 7.0, "stabilizers": ["XX"]}', "length 7"),
    "a table's n as a float": ("graph6,n\nA_,4.0", "n = 4"),
    "counts above pairs": ("# format: edgelist\n4 3\n0 1\n1 2\n2 3", "may count the vertices"),
    "a banner under a format": (
        f"# format: gf4\n{MTX}coordinate pattern general\n2 2 3\n1 1",
        "line 2",
    ),
    "MATLAB's display in parts": ("G =\n Columns 1 through 2\n2 1\n Column 3\n3", "mat2str"),
    "Julia's ;;": ("G = [2 1 ;;\n 0 3]", ";;"),
    "Mathematica's // after a name": ("G = {{2, 1}, {0, 3}};\nG = G // NullSpace", "line 2"),
    "a field of order q^2": ("q := 3; F := GF(q^2); G := Matrix(F, [[F.1, 1]]);", "GF(9)"),
    "a field of an open order": ("F := GF(2^m); G := Matrix(F, [[F.1, 1]]);", "GF(2^m)"),
    "I in LaTeX's brackets before": (rf"G = \left( I_2 \quad {MATRIX} \right)", "hold more"),
    "I in LaTeX's brackets after": (rf"G = \left( {MATRIX}, I_2 \right)", "hold more"),
    "a sum on LaTeX's next line": (f"G &= {MATRIX} \\\\\n&+ \\omega I", "stands beside"),
    "a sum on LaTeX's line above": (f"G &= \\omega I + \\\\\n& {MATRIX}", "stands beside"),
    "LaTeX's pmod": (rf"G = {MATRIX} \quad \pmod 3", "stands beside"),
    "a function in LaTeX's text": (rf"G = \text{{circ}}{MATRIX}", "stands beside"),
    "a product over two lines of LaTeX": (f"G = {MATRIX}\n{MATRIX}", "beside another"),
    "a half under all stabilizers": ("Stabilizers:\nXX\nZ stabilizers:\nZZ", "may be part"),
    "bulk and boundary": (
        "Bulk X checks:\n1 1 0 0\nBulk Z checks:\n1 1 1 1\nBoundary X checks:\n0 0 1 1",
        "'Boundary X checks' may be part",
    ),
    "a row named Z under bare rows": ("XXXX\nZZZZ\nZ = ZZII", "not labelled like"),
    "Z4 before a title": ("Z4 generator matrix\n1 0 2\n0 1 1", "says Z4"),
    "Z4 after a remark": ("# octacode, Z4\n1 0 2\n0 1 1", "says Z4"),
    "a field in lower case": ("Over gf(3):\n1 0 2\n0 1 1", "GF(3)"),
    "labels that start again": ("g1 = XX\ng2 = ZZ\ng1 = XI\ng2 = IX", "a second row is labelled"),
    "a label for each code": ("code1: XX, ZZ\ncode2: XY, YX", "a second row is labelled"),
    "a title that ends in an operator": ("Stabilizers with logical X = XX\nZZ", "two kinds"),
    "one title of checks for numbered codes": (
        "Check matrices of linear codes\nCode 1\n1 1 w\nCode 2\n1 0 w",
        "may say that these rows are parity checks",
    ),
    "JSON's n against its nodes": ('{"n": 3, "nodes": [0, 1], "edges": [[0, 1]]}', "lists 2"),
    "a damaged row under a numbered key": ('{"S1": "XZZX", "S2": "see above"}', "'S2' is named"),
    "a damaged half under its key": ('{"sx": "XXXX", "sz": null}', "'sz' is named"),
    "a lost row under its label": ('{"stabilizers": {"S1": null, "S2": "ZZ"}}', "row 1"),
    "lists named as columns": ("columns = [[2, 0], [1, 2], [1, 1]]", "transposed"),
    "a continued row under a key": ('"checks": | Z2*Y3 |, ...\n| Y1*X2 |', "line 1"),
    "sizes over a matrix of two cells": ("3 2\n[{1w} {w1} ]", "not the size"),
    "JSON's loops": ('{"edges": [[0, 1]], "loops": [0]}', "'loops' may change"),
    "a deleted row": ("S = ['XX', 'ZZ']\ndel S[-1]", "line 2"),
    "a comma before a line end in MATLAB": ("% G\nG = [1, 0,\n 0, 2;\n 1, 1,\n 0, 3];", "MATLAB"),
    "LaTeX's intercal": (rf"G^\intercal = {MATRIX}", "transposed"),
    "a t before LaTeX's G": (rf"{{}}^tG = {MATRIX}", "transposed"),
    "LaTeX's H with a subscript": (rf"H_{{\rm Ham}} = {MATRIX}", "parity checks"),
    "LaTeX's H with a tilde": (rf"\begin{{equation}}\tilde{{H}} = {MATRIX}", "parity checks"),
}
