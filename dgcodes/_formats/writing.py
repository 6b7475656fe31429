"""Write codes so that the reader gives them back."""

import io
from collections.abc import Callable, Iterable, Iterator, Sequence

from dgcodes._algebra.binary import bit_text, set_bits, transpose
from dgcodes._algebra.digraph6 import to_digraph6, to_graph6, to_sparse6
from dgcodes._algebra.digraphs import Digraph, digraph_form
from dgcodes._algebra.words import to_digits
from dgcodes._base.errors import InputError
from dgcodes._base.files import PathLike, atomic_by_suffix
from dgcodes._code import Code
from dgcodes._formats.reading import file_items
from dgcodes._reading import MARKET_BANNER, SEPARATOR
from dgcodes._reading.records import Options

# A reader needs a line --- between two codes in these, since nothing else marks the end of one.
_UNBRACKETED = ("gf4", "binary", "pairs", "pauli", "adjacency", "edgelist", "arclist")
# In these a code is assigned to a variable, and each code of a file needs its own.
_ASSIGNED = ("magma", "gap")
_FIRST_ASSIGNMENT = "G := "
_GRAPH6_HEADER = ">>graph6<<"  # nauty allows it at the start of a file

# The symbols 0, 1, w and w^2 are x + wz, with these bits.
_X_BITS = "0101"
_Z_BITS = "0011"


def _digit_rows(code: Code) -> list[str]:
    """Return the reduced generator matrix. The zero code gets a zero row, to show its length."""
    return [to_digits(row, code.n) for row in code._space.rows or (0,)]


def _spelled(code: Code, symbols: Sequence[str], between: str) -> list[str]:
    """Return the rows, given the spellings of 0, 1, w and w^2."""
    spelling = dict(zip("0123", symbols, strict=True))
    return [between.join(map(spelling.__getitem__, row)) for row in _digit_rows(code)]


def _field_comment(code: Code, comment_mark: str) -> str:
    """Name the format where there is no w to show that zeros and ones are in GF(4)."""
    z_bits = (1 << code.n) - 1  # a word is z | x << n
    has_omega = any(word & z_bits for word in code._space.rows)
    return "" if has_omega else f"{comment_mark} format: gf4\n"


def _gf4(code: Code) -> str:
    return _field_comment(code, "#") + "\n".join(_spelled(code, "01wW", " "))


def _magma(code: Code) -> str:
    rows = _spelled(code, ("0", "1", "w", "w^2"), ", ")
    entries = ",\n".join(f"    {row}" for row in rows)
    matrix = f"Matrix(F, {len(rows)}, {code.n}, [\n{entries}\n])"
    return f"F<w> := GF(4);\n{_FIRST_ASSIGNMENT}{matrix};"


def _gap(code: Code) -> str:
    rows = _spelled(code, ("0*Z(2)", "Z(2)^0", "Z(4)", "Z(4)^2"), ", ")
    lists = ",\n".join(f"    [ {row} ]" for row in rows)
    return f"{_field_comment(code, '#')}{_FIRST_ASSIGNMENT}[\n{lists}\n];"


def _latex(code: Code) -> str:
    body = " \\\\\n".join(_spelled(code, ("0", "1", r"\omega", r"\omega^2"), " & "))
    array = f"\\begin{{array}}{{{'c' * code.n}}}\n{body}\n\\end{{array}}"
    return f"{_field_comment(code, '%')}\\left({array}\\right)"


def _binary(code: Code) -> str:
    x_rows = _spelled(code, _X_BITS, " ")
    z_rows = _spelled(code, _Z_BITS, " ")
    return "\n".join(f"[{x}|{z}]" for x, z in zip(x_rows, z_rows, strict=True))


def _pairs(code: Code) -> str:
    rows = _spelled(code, ("0 0", "1 0", "0 1", "1 1"), " | ")
    return "\n".join(["# format: pairs", *rows])


def _pauli(code: Code) -> str:
    return "\n".join(f"+{row}" for row in _spelled(code, "_XZY", ""))


def _mtx(code: Code) -> str:
    rows = _digit_rows(code)
    parts = {"1": "1 0", "2": "0 1", "3": "1 1"}  # real and imaginary
    count = sum(len(row) - row.count("0") for row in rows)
    lines = [MARKET_BANNER, "% Field: GF(2)", "%", f"{len(rows)} {code.n} {count}"]
    for i, row in enumerate(rows, 1):
        entries = [f"{i} {j} {parts[digit]}" for j, digit in enumerate(row, 1) if digit != "0"]
        if entries:
            lines.append("\n".join(entries))
    return "\n".join(lines)


def why_no_digraph(code: Code) -> str:
    """Say why Theorem 1 gives nothing."""
    if code.k != code.n:
        return f"a digraph code has k = n, and this has n = {code.n} and k = {code.k}"
    return "every choice of columns is dependent, the exception in Theorem 1"


def digraph_of(code: Code) -> Digraph:
    """Return the digraph of Theorem 1, or say why there is none."""
    form = digraph_form(code._space)
    if form is None:
        raise InputError(f"this code has no digraph form: {why_no_digraph(code)}")
    digraph, _ = form
    return digraph


def _graph_of(code: Code) -> Digraph:
    digraph = digraph_of(code)
    if list(digraph) != transpose(digraph, code.n):
        raise InputError("a graph holds only self-dual codes, and this is not one; use digraph6")
    return digraph


def _arc_texts(digraph: Digraph, between: str) -> Iterator[str]:
    """Yield the arcs out of each vertex that has any."""
    for tail, heads in enumerate(digraph):
        if heads:
            yield between.join([f"{tail} {head}" for head in set_bits(heads)])


def _one_arc_a_line(digraph: Digraph, format: str) -> str:
    header = [f"# format: {format}", f"# vertices: {len(digraph)}"]
    return "\n".join([*header, *_arc_texts(digraph, "\n")])


def _edgelist(code: Code) -> str:
    """Write each edge once, from its lower vertex."""
    upward_arcs = []
    for vertex, neighbours in enumerate(_graph_of(code)):
        lower_vertices = (1 << vertex) - 1
        upward_arcs.append(neighbours & ~lower_vertices)
    return _one_arc_a_line(tuple(upward_arcs), "edgelist")


def _arclist(code: Code) -> str:
    return _one_arc_a_line(digraph_of(code), "arclist")


def _edges(code: Code) -> str:
    """Write the line of nauty's `directg -T`, which lists arcs despite the format's name."""
    digraph = digraph_of(code)
    count = sum(heads.bit_count() for heads in digraph)
    line = " ".join([f"{code.n} {count}", *_arc_texts(digraph, " ")])
    # The reader takes any valid line for this format but "1 0", which is far likelier a binary row.
    return f"# format: edges\n{line}" if code.n == 1 else line


def _adjacency(code: Code) -> str:
    rows = (" ".join(bit_text(row, code.n)) for row in digraph_of(code))
    return "\n".join(["# format: adjacency", *rows])


# Each writer is named after its format in docs/formats.md.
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
    "edgelist": _edgelist,
    "arclist": _arclist,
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


def _is_detected_as_graph6(text: str) -> bool:
    """graph6 has no mark, so a rare line spells something else too, as I________ does."""
    try:
        detected = list(file_items(io.StringIO(text), Options(), notify=lambda _note: None))
    except InputError:
        return False
    named = file_items(io.StringIO(text), Options(format="graph6"), notify=lambda _note: None)
    return detected == list(named)


def in_sequence(text: str, index: int, format: str) -> str:
    """End a code's text with a line end, and keep it apart from the `index` codes before it."""
    if index and format in _UNBRACKETED:
        return f"{SEPARATOR}\n{text}\n"
    if index and format in _ASSIGNED:
        numbered_assignment = f"G{index + 1} := "
        return text.replace(_FIRST_ASSIGNMENT, numbered_assignment) + "\n"
    if index == 0 and format == "graph6" and not _is_detected_as_graph6(text):
        return f"{_GRAPH6_HEADER}{text}\n"
    return text + "\n"


def write_codes(path: PathLike, codes: Iterable[Code], format: str = "gf4") -> None:
    """Write codes to a file, compressed if its name ends in .gz. A failure changes nothing.

    No codes give an empty file, which `read_codes` refuses.
    """
    check_format(format)  # even if there is no code
    with atomic_by_suffix(path) as stream:
        for index, code in enumerate(codes):
            stream.write(in_sequence(format_code(code, format), index, format).encode())
