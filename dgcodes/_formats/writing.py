"""Write codes so that the readers give them back."""

from collections.abc import Callable, Iterable

from dgcodes._algebra.digraph6 import to_digraph6, to_graph6, to_sparse6
from dgcodes._algebra.digraphs import Digraph, digraph_form
from dgcodes._algebra.space import bit_text, set_bits, to_digits, transpose
from dgcodes._base.errors import InputError
from dgcodes._base.files import PathLike, atomic_by_suffix
from dgcodes._code import Code
from dgcodes._formats.layouts.mtx import BANNER
from dgcodes._formats.lines import SEPARATOR


def _rows(code: Code, *names: str) -> list[list[str]]:
    """Return the reduced generator matrix in some notation; the zero code gets a zero row."""
    return [[names[int(s)] for s in to_digits(row, code.n)] for row in code._space.rows or (0,)]


def _directive(code: Code, comment: str) -> str:
    """Name the format where there is no w to show it."""
    has_omega = any(row % (1 << code.n) for row in code._space.rows)
    return "" if has_omega else f"{comment} format: gf4\n"


def _gf4(code: Code) -> str:
    return _directive(code, "#") + "\n".join(map(" ".join, _rows(code, *"01wW")))


def _magma(code: Code) -> str:
    rows = _rows(code, "0", "1", "w", "w^2")
    entries = ",\n".join("    " + ", ".join(row) for row in rows)
    return f"F<w> := GF(4);\nG := Matrix(F, {len(rows)}, {code.n}, [\n{entries}\n]);"


def _gap(code: Code) -> str:
    rows = _rows(code, "0*Z(2)", "Z(2)^0", "Z(4)", "Z(4)^2")
    return "G := [\n" + ",\n".join(f"    [ {', '.join(row)} ]" for row in rows) + "\n];"


def _latex(code: Code) -> str:
    body = " \\\\\n".join(map(" & ".join, _rows(code, "0", "1", r"\omega", r"\omega^2")))
    array = f"\\begin{{array}}{{{'c' * code.n}}}\n{body}\n\\end{{array}}"
    return f"{_directive(code, '%')}\\left({array}\\right)"


def _binary(code: Code) -> str:
    halves = zip(_rows(code, *"0101"), _rows(code, *"0011"), strict=True)
    return "\n".join(f"[{' '.join(a)}|{' '.join(b)}]" for a, b in halves)


def _pairs(code: Code) -> str:
    return "\n".join(["# format: pairs", *map(" | ".join, _rows(code, "0 0", "1 0", "0 1", "1 1"))])


def _pauli(code: Code) -> str:
    return "\n".join("+" + "".join(row) for row in _rows(code, *"_XZY"))


def _mtx(code: Code) -> str:
    rows = _rows(code, "", "1 0", "0 1", "1 1")
    entries = [f"{i} {j} {s}" for i, row in enumerate(rows, 1) for j, s in enumerate(row, 1) if s]
    return "\n".join(
        [BANNER, "% Field: GF(2)", "%", f"{len(rows)} {code.n} {len(entries)}", *entries]
    )


def why_no_digraph(code: Code) -> str:
    """Say why Theorem 1 gives nothing."""
    if code.k != code.n:
        return f"a digraph code has k = n, and this has n = {code.n} and k = {code.k}"
    return "every choice of columns is dependent, the exception in Theorem 1"


def digraph_of(code: Code) -> Digraph:
    """Return the digraph of Theorem 1, or say why there is none."""
    if (form := digraph_form(code._space)) is None:
        raise InputError(f"this code has no digraph form: {why_no_digraph(code)}")
    return form[0]


def _graph_of(code: Code) -> Digraph:
    digraph = digraph_of(code)
    if list(digraph) != transpose(digraph, code.n):
        raise InputError("a graph holds only self-dual codes, and this is not one; use digraph6")
    return digraph


def _pair_list(digraph: Digraph, format: str) -> str:
    arcs = ((i, j) for i, row in enumerate(digraph) for j in set_bits(row))
    lines = (f"{i} {j}" for i, j in arcs if i < j or format == "arclist")
    return "\n".join([f"# format: {format}", f"# vertices: {len(digraph)}", *lines])


def _edges(code: Code) -> str:
    arcs = [f"{i} {j}" for i, row in enumerate(digraph_of(code)) for j in set_bits(row)]
    return "# format: edges\n" * (code.n == 1) + " ".join([f"{code.n} {len(arcs)}", *arcs])


def _adjacency(code: Code) -> str:
    rows = (" ".join(bit_text(row, code.n)) for row in digraph_of(code))
    return "\n".join(["# format: adjacency", *rows])


_WRITERS: dict[str, Callable[[Code], str]] = {
    "gf4": _gf4,
    "magma": _magma,
    "gap": _gap,
    "latex": _latex,
    "binary": _binary,
    "pairs": _pairs,
    "pauli": _pauli,
    "adjacency": _adjacency,
    "digraph6": lambda code: to_digraph6(digraph_of(code)),
    "graph6": lambda code: to_graph6(_graph_of(code)),
    "sparse6": lambda code: to_sparse6(_graph_of(code)),
    "edgelist": lambda code: _pair_list(_graph_of(code), "edgelist"),
    "arclist": lambda code: _pair_list(digraph_of(code), "arclist"),
    "edges": _edges,
    "mtx": _mtx,
    "key": Code.canonical_key,
}


def check_format(format: str) -> None:
    if format not in _WRITERS:
        raise InputError(f"there is no format {format!r}; choose from {', '.join(_WRITERS)}")


def format_code(code: Code, format: str = "gf4") -> str:
    """Return a code as text. The graph formats apply Theorem 1, and `key` canonizes.

    >>> print(format_code(Code.circulant("w10"), "pauli"))
    +ZX_
    +_ZX
    +X_Z
    """
    check_format(format)
    return _WRITERS[format](code)


def in_sequence(text: str, index: int, format: str) -> str:
    """End a code's text with a line end, and keep it apart from the codes before it."""
    if index and format in ("gf4", "binary", "pairs", "pauli", "adjacency", "edgelist", "arclist"):
        return f"{SEPARATOR}\n{text}\n"
    if index and format in ("magma", "gap"):
        return text.replace("G := ", f"G{index + 1} := ") + "\n"
    return text + "\n"


def write_codes(path: PathLike, codes: Iterable[Code], format: str = "gf4") -> None:
    """Write codes to a file, compressed if its name ends in .gz. A failure changes nothing."""
    with atomic_by_suffix(path) as stream:
        for index, code in enumerate(codes):
            stream.write(in_sequence(format_code(code, format), index, format).encode())
