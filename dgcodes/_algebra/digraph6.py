"""nauty's one-line encodings: digraph6 for digraphs, and graph6 and sparse6 for graphs."""

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.digraphs import Digraph
from dgcodes._algebra.space import bit_text, check_length, set_bits, text_bits
from dgcodes._base.errors import InputError

_SIX_BITS = {63 + value: f"{value:06b}" for value in range(64)}
_PRINTABLE = re.compile(r"[?-~]+")


def _characters(bits: str) -> str:
    bits += "0" * (-len(bits) % 6)
    return "".join([chr(63 + int(bits[at : at + 6], 2)) for at in range(0, len(bits), 6)])


def _size(n: int) -> str:
    return chr(63 + n) if n < 63 else "~" + _characters(f"{n:018b}")


def to_digraph6(digraph: Sequence[int]) -> str:
    """Encode a digraph.

    >>> to_digraph6([0b100, 0b100, 0b001])
    '&BH_'
    """
    n = len(digraph)
    return "&" + _size(n) + _characters("".join([bit_text(row, n) for row in digraph]))


def to_graph6(graph: Sequence[int]) -> str:
    """Encode a digraph whose arcs all come in opposite pairs."""
    n = len(graph)
    return _size(n) + _characters("".join([bit_text(row, n)[:j] for j, row in enumerate(graph)]))


def to_sparse6(graph: Sequence[int]) -> str:
    """Encode a graph without loops as a list of edges, by their higher ends."""
    n, at, bits = len(graph), 0, ""
    width = (n - 1).bit_length()
    for high, row in enumerate(graph):
        for low in set_bits(row % (1 << high)):
            step = f"1{high:0{width}b}0" if high > at + 1 else str(high - at)
            bits, at = f"{bits}{step}{low:0{width}b}", high
    if n == 1 << width and at == n - 2 and -len(bits) % 6 > width:
        bits += "0"  # or the padding would read as a loop at the last vertex
    return ":" + _size(n) + _characters(bits + "1" * (-len(bits) % 6))


def _from_sparse6(text: str) -> Digraph:
    n, end = _vertices(text, "sparse6")
    bits, width, rows, at = text[end:].translate(_SIX_BITS), (n - 1).bit_length(), [0] * n, 0
    for start in range(0, len(bits) - width, width + 1):
        at, other = at + int(bits[start]), int("0" + bits[start + 1 : start + 1 + width], 2)
        if max(at, other) >= n:
            if len(bits) - start > 6:
                raise InputError("this sparse6 line goes on past its last vertex, so it is damaged")
            break
        if other > at:
            at = other
        elif rows[at] >> other & 1:
            raise InputError(f"the edge between {other} and {at} is given twice")
        else:
            rows[at] |= 1 << other
            rows[other] |= 1 << at
    return tuple(rows)


def _vertices(text: str, name: str) -> tuple[int, int]:
    """Return the number of vertices, and where the text after it starts."""
    if not _PRINTABLE.fullmatch(text):
        raise InputError(f"this is not {name}, which uses only the characters from ? to ~")
    start, end = (0, 1) if text[0] != "~" else (1, 4) if text[1:2] != "~" else (2, 8)
    n = int("0" + text[start:end].translate(_SIX_BITS), 2)
    check_length(n)
    return n, end


def _matrix_bits(text: str, name: str) -> tuple[int, str]:
    """Return the number of vertices and the bits of the matrix, having checked their count."""
    n, end = _vertices(text, name)
    count = n * n if name == "digraph6" else n * (n - 1) // 2
    if len(text) - end != (expected := (count + 5) // 6):
        found = max(0, len(text) - end)
        raise InputError(f"{name} for {n} vertices has {expected} matrix characters, not {found}")
    bits = text[end:].translate(_SIX_BITS)
    if "1" in bits[count:]:
        raise InputError(f"this {name} line does not end in zero bits, so it is damaged")
    return n, bits


def from_digraph6(text: str) -> Digraph:
    """Decode digraph6, graph6 or sparse6, with or without nauty's header."""
    text = text.removeprefix(">>digraph6<<").removeprefix(">>graph6<<").removeprefix(">>sparse6<<")
    if text.startswith("+"):
        raise InputError(
            "digraph6 starts with &. A leading + is an old GAP encoding with every arc reversed: "
            "write the digraph again with a current Digraphs package"
        )
    if text.startswith(":"):
        return _from_sparse6(text[1:])
    if text.startswith("&"):
        n, bits = _matrix_bits(text[1:], "digraph6")
        return tuple([text_bits(bits[at : at + n]) for at in range(0, n * n, n)])
    n, bits = _matrix_bits(text, "graph6")
    lower = [text_bits(bits[j * (j - 1) // 2 : j * (j + 1) // 2] + "0") for j in range(n)]
    return tuple(
        row | sum([(other >> i & 1) << j for j, other in enumerate(lower)])
        for i, row in enumerate(lower)
    )


def adjacency_masks(lines: NDArray[np.uint8]) -> NDArray[np.uint8] | None:
    """Decode many lines at once, given as rows of bytes, into each vertex's out-neighbours.

    The result is None unless all are digraph6, or all graph6, with one n <= 8 and no fault.
    """
    start = 1 + int(lines[0, 0] == ord("&"))
    n = int(lines[0, start - 1]) - 63 if lines.shape[1] >= start else 0
    count, values = n * n if start == 2 else n * (n - 1) // 2, lines[:, start:] - np.uint8(63)
    if not 1 <= n <= 8 or values.shape[1] != (count + 5) // 6:
        return None
    bits = np.unpackbits(values[:, :, None] << np.uint8(2), axis=2, count=6).reshape(len(lines), -1)
    if (lines[:, :start] != lines[0, :start]).any() or (values > 63).any() or bits[:, count:].any():
        return None
    matrix = np.zeros((len(lines), n, 8), np.uint8)
    if start == 2:
        matrix[:, :, :n] = bits[:, :count].reshape(-1, n, n)
    else:
        high, low = np.tril_indices(n, -1)
        matrix[:, high, low] = matrix[:, low, high] = bits[:, :count]
    return np.packbits(matrix, bitorder="little").reshape(-1, n)
