"""From bytes or text to codes, in four steps. docs/formats.md is the specification.

1. `container` knows a file by its first bytes or lines, and picks a parser for it.
2. `literal` finds rows in text. It keeps which separator stood between two symbols.
3. `claims` turns all text that is not data into typed facts, such as "these are checks".
4. `meaning` gives the one code that rows and claims can stand for, or refuses.

`steps.py` joins the four, and `events.py` holds what they pass to each other. Nothing here
knows `Code`, so its constructors can read text this way too, through `objects.py`.
"""

MATRIX_FORMATS = ("gf4", "magma", "gap", "latex", "binary", "pairs", "pauli", "adjacency", "mtx")
GRAPH_FORMATS = ("digraph6", "graph6", "sparse6")
EDGE_LIST_FORMATS = ("edgelist", "arclist")
FORMATS = (*MATRIX_FORMATS, *GRAPH_FORMATS, "edges", *EDGE_LIST_FORMATS, "key")
INPUT_FORMATS = (*FORMATS, "alist", "json")

MARKET_BANNER = "%%MatrixMarket matrix coordinate complex general"
SEPARATOR = "---"  # a line that parts two codes
