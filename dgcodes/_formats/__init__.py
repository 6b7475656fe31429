"""Reading and writing codes. docs/formats.md is the specification."""

MATRIX_FORMATS = ("gf4", "magma", "gap", "latex", "binary", "pauli", "adjacency")
FORMATS = (*MATRIX_FORMATS, "digraph6", "graph6", "edges", "mtx", "key")
