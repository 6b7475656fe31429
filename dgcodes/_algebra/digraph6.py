"""nauty's one-line encodings: digraph6 for digraphs, and graph6 and sparse6 for graphs.

Each writes the number of vertices and then a string of bits, six to a character from ? to ~.
"""

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.binary import bit_text, set_bits, text_bits, transpose
from dgcodes._algebra.digraphs import Digraph
from dgcodes._algebra.space import check_length
from dgcodes._base.errors import InputError

_OFFSET = ord("?")  # the character for six zero bits
_SIX_BITS = {_OFFSET + value: f"{value:06b}" for value in range(64)}
_CHARACTER = {bits: chr(character) for character, bits in _SIX_BITS.items()}
_PRINTABLE = re.compile(r"[?-~]+")
_HEADERS = (">>digraph6<<", ">>graph6<<", ">>sparse6<<")
_MOST_VERTICES_IN_BULK = 8  # so that a vertex's neighbours fit a byte


def _characters(bits: str) -> str:
    bits += "0" * (-len(bits) % 6)
    return "".join([_CHARACTER[bits[at : at + 6]] for at in range(0, len(bits), 6)])


def _size(n: int) -> str:
    return chr(_OFFSET + n) if n < 63 else "~" + _characters(f"{n:018b}")


def to_digraph6(digraph: Sequence[int]) -> str:
    """Encode a digraph: its adjacency matrix, row by row.

    >>> to_digraph6([0b100, 0b100, 0b001])
    '&BH_'
    """
    n = len(digraph)
    return "&" + _size(n) + _characters("".join([bit_text(row, n) for row in digraph]))


def to_graph6(graph: Sequence[int]) -> str:
    """Encode a digraph whose arcs all come in opposite pairs: its rows up to the diagonal."""
    n = len(graph)
    return _size(n) + _characters("".join([bit_text(row, n)[:j] for j, row in enumerate(graph)]))


def to_sparse6(graph: Sequence[int]) -> str:
    """Encode a graph without loops as a list of edges, by their higher ends.

    Each item is a bit, which advances the current vertex, and then a vertex. A vertex beyond the
    current one becomes the current one, and any other is joined to it.
    """
    n = len(graph)
    width = (n - 1).bit_length()
    current = 0
    items = []
    for high, row in enumerate(graph):
        lows = set_bits(row % (1 << high))
        if not lows:
            continue
        advance = "1" if high == current + 1 else f"1{high:0{width}b}0"
        items.append(advance + "0".join([f"{low:0{width}b}" for low in lows]))
        current = high
    bits = "".join(items)
    if n == 1 << width and current == n - 2 and -len(bits) % 6 > width:
        bits += "0"  # or the padding would read as a loop at the last vertex
    return ":" + _size(n) + _characters(bits + "1" * (-len(bits) % 6))


def _split_size(text: str, name: str) -> tuple[int, str]:
    """Return the number of vertices, and the characters after it."""
    if not _PRINTABLE.fullmatch(text):
        raise InputError(f"this is not {name}, which uses only the characters from ? to ~")
    if text[0] != "~":
        size = slice(0, 1)
    elif text[1:2] != "~":
        size = slice(1, 4)
    else:
        size = slice(2, 8)
    n = int("0" + text[size].translate(_SIX_BITS), 2)
    check_length(n)
    return n, text[size.stop :]


def _from_sparse6(text: str) -> Digraph:
    n, rest = _split_size(text, "sparse6")
    bits = rest.translate(_SIX_BITS)
    width = (n - 1).bit_length()
    rows = [0] * n
    current = 0
    for start in range(0, len(bits) - width, width + 1):
        current += int(bits[start])
        other = int("0" + bits[start + 1 : start + 1 + width], 2)
        if current >= n or other >= n:  # as padding does
            if len(bits) - start > 6:
                raise InputError("this sparse6 line goes on past its last vertex, so it is damaged")
            break
        if other > current:
            current = other
        elif rows[current] >> other & 1:
            raise InputError(f"the edge between {other} and {current} is given twice")
        else:
            rows[current] |= 1 << other
            rows[other] |= 1 << current
    return tuple(rows)


def _matrix_bits(text: str, name: str) -> tuple[int, str]:
    """Return the number of vertices and the bits of the matrix, having checked their count."""
    n, rest = _split_size(text, name)
    count = n * n if name == "digraph6" else n * (n - 1) // 2
    expected = (count + 5) // 6
    if len(rest) != expected:
        raise InputError(
            f"{name} for {n} vertices has {expected} matrix characters, not {len(rest)}"
        )
    bits = rest.translate(_SIX_BITS)
    if "1" in bits[count:]:
        raise InputError(f"this {name} line does not end in zero bits, so it is damaged")
    return n, bits


def from_digraph6(text: str) -> Digraph:
    """Decode digraph6, graph6 or sparse6, with or without nauty's header."""
    if text.startswith(_HEADERS):
        text = text.partition("<<")[2]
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
    upper = transpose(lower, n)
    return tuple([low | high for low, high in zip(lower, upper, strict=True)])


def adjacency_masks(lines: NDArray[np.uint8]) -> NDArray[np.uint8] | None:
    """Decode many lines at once, given as rows of bytes, into each vertex's out-neighbours.

    The result is None unless all are digraph6, or all graph6, with one n <= 8 and no fault.
    """
    is_directed = lines[0, 0] == ord("&")
    start = 2 if is_directed else 1  # of the matrix, after the & and the size
    n = int(lines[0, start - 1]) - _OFFSET if lines.shape[1] >= start else 0
    count = n * n if is_directed else n * (n - 1) // 2
    values = lines[:, start:] - np.uint8(_OFFSET)
    if not 1 <= n <= _MOST_VERTICES_IN_BULK or values.shape[1] != (count + 5) // 6:
        return None
    # The six bits of a character are the first six of its byte, once that is shifted by two.
    bits = np.unpackbits(values[:, :, None] << np.uint8(2), axis=2, count=6).reshape(len(lines), -1)
    sizes_differ = (lines[:, :start] != lines[0, :start]).any()
    if sizes_differ or (values > 63).any() or bits[:, count:].any():
        return None

    matrices = np.zeros((len(lines), n, _MOST_VERTICES_IN_BULK), np.uint8)
    if is_directed:
        matrices[:, :, :n] = bits[:, :count].reshape(-1, n, n)
    else:
        high, low = np.tril_indices(n, -1)
        matrices[:, high, low] = bits[:, :count]
        matrices[:, low, high] = bits[:, :count]
    return np.packbits(matrices, bitorder="little").reshape(-1, n)
