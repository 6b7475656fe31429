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

OF_CODE = [
    # Signs and pairs
    "\n".join(f"{row}|{sign}" for row, sign in zip(HALVES, "101", strict=True)),
    "\n".join(f"[{row} | {sign}]" for row, sign in zip(HALVES, "001", strict=True)),
    "\n".join(f"{sign}|{row}" for row, sign in zip(HALVES, "101", strict=True)),
    "\n".join(f"{row}|{sign}" for row, sign in zip(HALVES, "+-+", strict=True)),
    "\n".join(f"{sign} {row}" for row, sign in zip(HALVES, "+-+", strict=True)),
    "\n".join(f"({row.replace(' ', '')})" for row in HALVES),
    rows("0 0", "1 0", "0 1", "1 1", " | "),
    rows("00", "10", "01", "11", "|"),
    rows("00", "10", "01", "11", " "),
    rows("(0,0)", "(1,0)", "(0,1)", "(1,1)", " "),
    # Magma
    f"F<w> := GF(4);\nG := Matrix(F, 3, 4, [{MAGMA}]);\nC := AdditiveCode(GF(2), G);\n"
    "MinimumWeight(C);\nprint WeightDistribution(C);",
    f"> F<w> := GF(2, 2);\n> C := AdditiveCode<F, GF(2), 4 | {NESTED}>;\n> C;",
    f"F<w> := GF(4);\nG := Matrix(F, [{NESTED}]);\nC := AdditiveCode<F, 4 | G>;",
    f"F<w> := FiniteField(4); G := Matrix(F, [{NESTED}]); C := QuantumCode(G);",
    f"K<z> := GF(4);\nG := KMatrixSpace(K, 3, 4) ! [{MAGMA.replace('w', 'z')}];",
    f"F := GF(4);\nw := F.1;\nG := Matrix(F, 4, [ /* three rows */\n{MAGMA}]); // done",
    f"F := GF(4); u := PrimitiveElement(F);\nG := Matrix([{NESTED.replace('w', 'u')}]);",
    f"S := Matrix(GF(2), 3, 8, [{FLAT}]);\nQ := QuantumCode(S : ExtendedFormat := true);",
    "[4, 1 1/2 : 3] GF(2)-Additive Code over GF(2^2)\nGenerator matrix:\n"
    + rows("0", "1", "$.1", "$.1^2", "  ", "[{}]"),
    f"F<w> := GF(4); n := 4; k := 3;\ntime G := Matrix(F, k, n, [{MAGMA}]);",
    "# lifted from a code over Z4\n" + rows(*"01wW"),
    # GAP
    f'LoadPackage("guava");;\nG := [ {GAP} ];;\nDisplay(G);\nPrint(Rank(G), "\\n");\nquit;',
    f"gap> G;\n[ {GAP} ]",
    f"return [ {GAP} ];",
    f"[ {GAP} ]".replace("Z(2^2)^2", "Z(2\\\n^2)^2").replace("0*Z", "0*\\\nZ"),
    f"w := Z(4);; o := One(GF(4));;\nG := [{NESTED}] * o;",
    f"w := Z(4);\nG := Z(4)^0 * [{NESTED}];",
    f"v := Z(4)^2;\nG := [{rows('0', '1', 'v^2', 'v', around='[{}]', joined=',')}] * Z(2);",
    "z = Z(4)\n" + rows(".", "1", "z^1", "z^2", "  ", " {}"),
    rows(*"01wW", around="[{}],"),
    rows(*"01wW", around="([{}])"),
    # Sage, NumPy and galois
    rows("0", "1", "a", "a + 1", "    ", "[{}]"),
    rows("0", "1", "z2", "z2 + 1", "    ", "[{}]"),
    rows("0", "1", "alpha", "alpha + 1", "    ", "[{}]"),
    f"[{rows('0', '1', 'a', 'a + 1', around='({})', joined=', ')}]",
    "[\n" + rows("0", "1", "z2", "z2 + 1", around="({})", joined=",\n") + "\n]",
    "\\left(\\begin{array}{rrrr}\n"
    + rows("0", "1", "z_{2}", "z_{2} + 1", " & ", joined=" \\\\\n")
    + "\n\\end{array}\\right)",
    f"sage: F.<x> = GF(4)\nsage: G = matrix(F, [{NESTED.replace('w^2', 'x+1').replace('w', 'x')}])",
    f"F = GF(4, 'b')\nb = F.gen()\nG = Matrix(F, [{NESTED.replace('w', 'b')}])",
    f"GF([{NUMBERS}], order=2^2)",
    f"import galois\nGF = galois.GF(2**2)\nG = GF([{NUMBERS}])",
    f"array([{NUMBERS}], dtype=uint8)",
    f"[{NUMBERS.replace(',', '')}]",
    f"GF([{rows('0', '1', 'α', 'α + 1', around='[{}]', joined=', ')}], order=2^2)",
    f"[{rows('0', '1', 'α', 'α^2', around='[{}]', joined=', ')}]",
    # Pauli strings
    '[stim.PauliString("+ZX_Y"), stim.PauliString("-_ZXX"), stim.PauliString("+XYZ_")]',
    'stim.PauliString("+ZX_Y")\nstim.PauliString("-i_ZXX")\nstim.PauliString("+XYZ_")',
    "PauliList(['YIXZ', '-XXZI',\n           'IZYX'])",
    "[Pauli('YIXZ'), Pauli('-XXZI'), Pauli('IZYX')]",
    "['+ZXIY', '-IZXX', '+XYZI']",
    "g1 = ZXIY\ng2 = IZXX\ng3 = XYZI",
    "S_1: + Z X I Y\nS_2: - I Z X X\nS_3: + X Y Z I",
    "M1 Z X I Y\nM2 I Z X X\nM3 X Y Z I",
    "1. ZXIY\n2. IZXX\n3. XYZI",
    "Z⊗X⊗I⊗Y\nI⊗Z⊗X⊗X\nX⊗Y⊗Z⊗I",
    "Z0 X1 Y3\nZ1 X2 X3\nX0 Y1 Z2",
    "+Z1*X2*Y4\n-Z2*X3*X4\n+X1*Y2*Z3",
    "g_1 = Z_1 X_2 Y_4\ng_2 = Z_2 X_3 X_4\ng_3 = X_1 Y_2 Z_3",
    "<ZXIY, IZXX, XYZI>",
    "Stabilizers:\nZXIY\nIZXX\nXYZI\nLogical operators:\nXXXX\nZZZZ",
    "Stabilizer generators:\nZXIY\nIZXX\nXYZI\n\nLogical X:\nXXXX\n\nLogical Z:\nZZZZ",
    "g1 = ZXIY\ng2 = IZXX\ng3 = XYZI\nX_L = XXXX\nZ_L = ZZZZ",
    "ZXIY\nIZXX\nXYZI\nXbar: XXXX\nZbar: ZZZZ",
    "ZXIY\nIZXX\nXYZI\n# logical operators\nXXXX\nZZZZ",
    "stabilizers = ['ZXIY', 'IZXX', 'XYZI']\nlogical_xs = ['XXXX']",
    "Clifford: Stabilizer = ['+YIXZ', '+XXZI', '-IZYX'], Destabilizer = ['+XXXX']",
    "Pauli('YIXZ')\nPauli('-XXZI')\nPauli('IZYX')",
    "# Logical operators\nXXXX\n# Stabilizers\nZXIY\n# logical X = XXXX\nIZXX\nXYZI",
    "g1 = [w, 1, 0, w^2]\ng2 = [0, w, 1, 1]\ng3 = [1, w^2, w, 0]",
    "ZXIY\nIZXX\nXYZI\nXXXX  # logical X",
    # A table's page
    "Bounds on [[4,1]]2\nlower bound: 2\nupper bound: 2\nConstruction\n"
    "Construction of a [[4,1,2]] quantum code:\n[1]:  [[4, 1, 2]] quantum code over GF(2^2)\n"
    "     Construction from a stored generator matrix\n\n    stabilizer matrix:\n\n"
    + "\n".join(f"      [{row}]" for row in HALVES)
    + "\n\nlast modified: 2005-06-24\nNotes\nAll codes were constructed using MAGMA.",
    # LaTeX
    "\\[ G = \\begin{bmatrix}% rows: 1 & 1 \\\\\n"
    + rows("0", "1", r"\omega", r"\bar\omega", " & ", "{} \\\\ % a row")
    + "\n% 1 & 1 & 1 & 1 \\\\\n\\end{bmatrix} \\]",
    "\\begin{array}{*{4}{c}|*{4}{c}}\n"
    + "\\\\\n".join(row.replace(" ", "&") for row in BITS)
    + "\\end{array}",
    "\\begin{array}{cc|cc|cc|cc}"
    + rows("0&0", "1&0", "0&1", "1&1", "&", joined="\\\\")
    + "\\end{array}",
    "\\begin{pmatrix}"
    + rows(r"\cdot", "1", r"\alpha", r"\alpha^{2}", "&", joined="\\\\")
    + "\\end{pmatrix}",
    "\\begin{tabular}{c|cccc}\n$M_1$ & $Z$ & $X$ & $I$ & $Y$ \\\\\n$M_2$ & I & Z & X & X \\\\\n"
    "$M_3$ & X & Y & Z & I \\\\ \\hline\n$\\overline{X}$ & X & X & X & X\n\\end{tabular}",
]

# Zeros and ones that do not say what they are. Each is CODE under --format binary.
BARE_BITS = [
    "\n".join(BITS),
    "\n".join(f"{row} {sign}" for row, sign in zip(BITS, "101", strict=True)),
    "\n".join(row.replace(" ", ",") for row in BITS),
    "\n".join(row.replace("0", ".") for row in BITS),
    f"G := [{LISTS}] * Z(2);",
    f"H := One(GF(2)) * [{LISTS}];",
    f"[ {LISTS.replace('0', '0*Z(2)').replace('1', 'Z(2)^0')} ]",
    f"M := Matrix(GF(2), 3, 8, [{FLAT}]);",
    f"array([{LISTS.replace('0', 'False').replace('1', 'True')}])",
    f"GF([{LISTS}], order=2)",
    f"np.array([{LISTS}]) % 2",
    f"{MTX}coordinate pattern general\n3 8 {len(ENTRIES)}\n"
    + "\n".join(f"{i} {j}" for i, j in ENTRIES),
    f"{MTX}coordinate real general\n%\n3 8 {len(ENTRIES)}\n"
    + "\n".join(f"{i} {j} 1.000e+00" for i, j in ENTRIES),
    f"{MTX}array integer general\n3 8\n" + "\n".join(COLUMNS),
]

OF_CSS = [
    "Hx\n111100\n001111\nHz\n110011",
    "H_Z =\n1 1 0 0 1 1\n\nH_X =\n1 1 1 1 0 0\n0 0 1 1 1 1",
    "X stabilizers:\n111100\n001111\nZ stabilizers:\n110011",
    "X checks:\nXXXXII\nIIXXXX\nZ checks:\nZZIIZZ",
    "# X checks\nXXXXII\nIIXXXX\n# Z checks\nZZIIZZ",
    "Hx\n111100|000000\n001111|000000\nHz\n000000|110011",
    json.dumps(
        {"hx": [[1, 1, 1, 1, 0, 0], [0, 0, 1, 1, 1, 1]], "hz": [[1, 1, 0, 0, 1, 1]]}, indent=1
    ),
    "Hx\n111100\n001111\nHz\n110011\nLx\n110000",
    "# Hx\n111100\n001111\n# Hz\n110011",
    "Hx:\n[[1 1 1 1 0 0]\n [0 0 1 1 1 1]]\nHz:\n[[1 1 0 0 1 1]]",
    "hx = np.array([[1,1,1,1,0,0],\n  [0,0,1,1,1,1]])\nhz = np.array([[1,1,0,0,1,1]])",
    "Hx := [[1,1,1,1,0,0],[0,0,1,1,1,1]] * Z(2);;\nHz := [[1,1,0,0,1,1]] * Z(2);;",
    "HX = [1 1 1 1 0 0; 0 0 1 1 1 1];\nHZ = [1 1 0 0 1 1];",
    '{"Hx": [[1,1,1,1,0,0],[0,0,1,1,1,1]], "Hz": [[1,1,0,0,1,1]]}',
    "H_X = \\begin{pmatrix}1&1&1&1&0&0\\\\0&0&1&1&1&1\\end{pmatrix}, \\quad\n"
    "H_Z = \\begin{pmatrix}1&1&0&0&1&1\\end{pmatrix}",
]

LINEAR = [
    f"F<w> := GF(4);\nG := Matrix(F, 3, 4, [{MAGMA}]);\nC := LinearCode(G);",
    f"F<w> := GF(4);\nG := Matrix(F, 3, 4, [{MAGMA}]);\nC := AdditiveCode(GF(4), G);",
    f"F<w> := GF(4);\nC := LinearCode<F, 4 | {NESTED}>;",
    f"C := GeneratorMatCode([ {GAP} ], GF(4));",
    f"G := [ {GAP} ];\nC := GeneratorMatCode(G, GF(4));\nMinimumDistance(C);",
    f'G := [ {GAP} ];\nC := GeneratorMatCode(G, "my code", GF(4));',
    f"F.<w> = GF(4)\nG = matrix(F, [{NESTED}])\nC = LinearCode(G, d=2)",
    "[4, 3] Linear Code over GF(2^2)\nGenerator matrix:\n" + rows(*"01w", "w^2", " ", "[{}]"),
]

REFUSED = [
    (f"R := Integers(4);\nG := Matrix(R, [{NUMBERS}]);", "Integers"),
    (f"G := [{NUMBERS}] * One(ZmodnZ(4));", "Zmod"),
    (f"G = matrix(Zmod(4), [{NUMBERS}])", "Zmod"),
    (f"# a code over Z4\n{rows(*'0123')}", "Z4"),
    (f"G := Matrix(GF(4), [{NUMBERS}]);", "2 and 3"),
    (f"GF([{NUMBERS}], order=5)", "GF(5)"),
    (f"F<w> := GF(16);\nG := Matrix(F, [{NESTED}]);", "GF(16)"),
    ("[ [ Z(3)^0, Z(3) ], [ 0*Z(3), Z(3) ] ]", "GF(3)"),
    ("[ [ Z(2^3), Z(2^3) ] ]", "GF(8)"),
    ("Dense matrix over Finite Field in a of size 2^3\n[a 1 0]\n[1 a + 1 a]", "GF(8)"),
    ("Dense matrix over Finite Field in z2 of size 3^2\n[z2 1 0]\n[1 0 z2]", "GF(9)"),
    ("[(0, 1), (1, 2), (2, 3)]", "not an element"),
    ("z = Z(8)\n . z^1 z^2\n 1 . z^1", "GF(8)"),
    ("[3, 1, 3] Linear Code over GF(3)\nGenerator matrix:\n[1 2 1]", "GF(3)"),
    ("1 0 2|0 1 1\n0 1 1|2 0 1", "GF(3)"),
    (f"{MTX}coordinate integer general\n% Field: GF(3)\n1 2 1\n1 1 1", "GF(3)"),
    (f"{MTX}coordinate integer general\n2 2 2\n1 1 1", "1 of 2"),
    (f"F<w> := GF(4);\nG := Matrix(F, 4, 4, [{MAGMA}]);", "4 by 4"),
    (f"F<u> := GF(4);\nG := Matrix(F, 3, 4, [{MAGMA}]);", "not declared"),
    (f"F<w> := GF(4);\nG := Matrix(F, 3, 4, [{MAGMA}]);\nG := Transpose(G);", "line 5"),
    (f"F<w> := GF(4);\nG := Matrix(F, 3, 4, [{MAGMA}]);\nG[1, 1] := 0;", "line 5"),
    (f"F<w> := GF(4);\nC := Dual(LinearCode(Matrix(F, [{NESTED}])));", "Dual"),
    (f"F.<w> = GF(4)\nG = matrix(F, [{NESTED}])\nC = LinearCode(G.T)", "'.T'"),
    (f"F<w> := GF(4);\nG := Matrix(F, [{NESTED}]);\nC := AdditiveCode(G * P);", "'*'"),
    (f"F<w> := GF(4);\nG := Matrix(F, [{NESTED}]);\nC := AdditiveCode<F, 4 | G, v>;", "'v'"),
    (f"F<w> := GF(4);\nG := Matrix(F, [{NESTED}]);\nC := AdditiveCode<F, 5 | G>;", "5 entries"),
    (f"G := [ {GAP} ];\nC := GeneratorMatCode(G, GF(2));", "over GF(2)"),
    (f"F<w> := GF(4);\nG := Matrix(F, [{NESTED}]);\nLinearCode(G);\nAdditiveCode(G);", "both"),
    (f"G = np.array([{NUMBERS}]) % 2", "2 and 3"),
    (f"G = np.array([{NUMBERS}]) % 3", "'%'"),
    (f"C := CheckMatCode([ {GAP} ], GF(4));", "CheckMatCode"),
    ("[[4, 0, 2]] Quantum code over GF(2^2), stabilised by:\n" + rows(*"01wW"), "2^4"),
    ("array([[0, 2, ..., 1, 1],\n [1, 3, ..., 0, 0]])", "line 1"),
    ("Hx\n111100\n001111", "half"),
    ("Hx\n111100\nHz\n1100", "line"),
    ("0 1\n1 2\n2 3", "--format edgelist or --format arclist"),
    ("0 1 {}\n1 5 {}", "--format edgelist or --format arclist"),
    ("# format: edgelist\nMy graph\n0 1", "named 'My'"),
    ("# over GF(9)\n1 w 0\n0 1 w", "GF(9)"),
    ("# q = 3\n1 2 0\n0 1 2", "q = 3"),
    ("Over $\\mathbb{F}_3$:\n\\begin{pmatrix}1&2\\\\0&1\\end{pmatrix}", "GF(3)"),
    ("\\begin{pmatrix}1&w\\\\0&1\\end{pmatrix}^T", "transposed"),
    ("1,2\n2,3\n3,1", "--format edgelist"),
]
