"""nauty's one-line encodings: digraph6 for digraphs and graph6 for undirected graphs."""

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.digraphs import Digraph
from dgcodes._algebra.space import bit_text, check_length, text_bits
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


def _matrix_bits(text: str, name: str) -> tuple[int, str]:
    """Return the number of vertices and the bits of the matrix, having checked their count."""
    if not _PRINTABLE.fullmatch(text):
        raise InputError(f"this is not {name}, which uses only the characters from ? to ~")
    start, end = (0, 1) if text[0] != "~" else (1, 4) if text[1:2] != "~" else (2, 8)
    n = int("0" + text[start:end].translate(_SIX_BITS), 2)
    check_length(n)
    count = n * n if name == "digraph6" else n * (n - 1) // 2
    if len(text) - end != (expected := (count + 5) // 6):
        found = max(0, len(text) - end)
        raise InputError(f"{name} for {n} vertices has {expected} matrix characters, not {found}")
    bits = text[end:].translate(_SIX_BITS)
    if "1" in bits[count:]:
        raise InputError(f"this {name} line does not end in zero bits, so it is damaged")
    return n, bits


def from_digraph6(text: str) -> Digraph:
    """Decode digraph6 or graph6, with or without nauty's header."""
    text = text.removeprefix(">>digraph6<<").removeprefix(">>graph6<<")
    if text.startswith("+"):
        raise InputError(
            "digraph6 starts with &. A leading + is an old GAP encoding with every arc reversed: "
            "write the digraph again with a current Digraphs package"
        )
    if text.startswith((":", ">>sparse6<<")):
        raise InputError("sparse6 is not read: convert it to graph6 with nauty's copyg -g")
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
    bits = np.unpackbits(values[:, :, None] << 2, axis=2, count=6).reshape(len(lines), -1)
    if (lines[:, :start] != lines[0, :start]).any() or (values > 63).any() or bits[:, count:].any():
        return None
    matrix = np.zeros((len(lines), n, 8), np.uint8)
    if start == 2:
        matrix[:, :, :n] = bits[:, :count].reshape(-1, n, n)
    else:
        high, low = np.tril_indices(n, -1)
        matrix[:, high, low] = matrix[:, low, high] = bits[:, :count]
    return np.packbits(matrix, bitorder="little").reshape(-1, n)
