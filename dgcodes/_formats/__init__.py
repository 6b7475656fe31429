"""Reading and writing codes. docs/formats.md is the specification."""

MATRIX_FORMATS = ("gf4", "magma", "gap", "latex", "binary", "pairs", "pauli", "adjacency", "mtx")
FORMATS = (*MATRIX_FORMATS, "digraph6", "graph6", "sparse6", "edges", "edgelist", "arclist", "key")
SEPARATOR = "---"  # a line that parts two codes
