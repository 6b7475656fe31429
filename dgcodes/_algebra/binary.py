"""Linear algebra over GF(2). A vector is a Python integer, with entry i in bit i."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

Bytes = NDArray[np.uint8]

_MIRRORED_BYTES = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))
_BIT_VALUES = np.array([1 << j for j in range(8)], np.uint8)
# Up to this many rows, the plain transposition is the faster. At 4,000 it takes five times as long.
_FEW_ROWS = 64
# From this many rows on, tables reduce a matrix faster than `Echelon` does, if it is *dense*:
# if at least this share of its entries are ones.
_MANY_ROWS = 192
_DENSE = 1 / 16


def bit_text(mask: int, length: int) -> str:
    """Write a mask with bit 0 first."""
    return f"{mask:0{length}b}"[::-1]


def text_bits(text: str) -> int:
    """Read a mask that is written with bit 0 first."""
    return int(text[::-1], 2)


def lowest_bit(mask: int) -> int:
    """Return the lowest set bit as a mask. Negating keeps that bit, and flips all above it."""
    return mask & -mask


def set_bits(mask: int) -> list[int]:
    """List the positions of the set bits, in increasing order.

    >>> set_bits(0b10110)
    [1, 2, 4]
    """
    positions = []
    while mask:
        highest = mask.bit_length() - 1
        positions.append(highest)
        mask ^= 1 << highest
    positions.reverse()
    return positions


def byte_matrix(rows: Sequence[int], width: int) -> Bytes:
    """Return the rows as a matrix with eight entries in each byte, the first in its lowest bit."""
    size = (width + 7) // 8
    data = b"".join([row.to_bytes(size, "little") for row in rows])
    return np.frombuffer(data, np.uint8).reshape(len(rows), size)


def _byte_matrix_rows(matrix: Bytes) -> list[int]:
    """Undo `byte_matrix`."""
    count, size = matrix.shape
    data = matrix.tobytes()
    return [int.from_bytes(data[i * size : (i + 1) * size], "little") for i in range(count)]


def bit_matrix(rows: Sequence[int], width: int) -> Bytes:
    """Return the rows as a matrix of zeros and ones."""
    return np.unpackbits(byte_matrix(rows, width), axis=1, count=width, bitorder="little")


def matrix_rows(matrix: NDArray[np.integer] | NDArray[np.bool_]) -> list[int]:
    """Undo `bit_matrix`."""
    return _byte_matrix_rows(np.packbits(matrix, axis=1, bitorder="little"))


def transpose(rows: Sequence[int], width: int) -> list[int]:
    """Return the columns of a matrix."""
    if len(rows) <= _FEW_ROWS:
        return matrix_rows(bit_matrix(rows, width).T)
    # Packing each eight rows into one row of bytes first leaves an eighth as much to turn.
    padding = [0] * (-len(rows) % 8)
    bits = bit_matrix([*rows, *padding], width)
    groups_of_eight = bits.reshape(len(bits) // 8, 8, width)
    packed = np.einsum("gjc,j->gc", groups_of_eight, _BIT_VALUES)
    return _byte_matrix_rows(packed.T)


def all_sums(rows: Iterable[int]) -> list[int]:
    """Return the list whose entry a is the sum of the rows that the bits of a select.

    >>> all_sums([0b011, 0b110])
    [0, 3, 6, 5]
    """
    sums = [0]
    for row in rows:
        sums += [earlier ^ row for earlier in sums]
    return sums


def _table_of_sums(rows: Bytes) -> Bytes:
    """Return `all_sums` of the rows of a byte matrix."""
    table = np.zeros((1 << len(rows), rows.shape[1]), np.uint8)
    for i, row in enumerate(rows):
        np.bitwise_xor(table[: 1 << i], row, out=table[1 << i : 2 << i])
    return table


def multiply(left: Sequence[int], right: Sequence[int], width: int) -> list[int]:
    """Return the product of two matrices, of which the right one has `width` columns.

    Each byte of a left row selects a sum of eight right rows, which is looked up in a table.
    """
    selectors = byte_matrix(left, len(right))
    right_rows = byte_matrix(right, width)
    product = np.zeros((len(left), right_rows.shape[1]), np.uint8)
    for byte, selector in enumerate(selectors.T):
        table = _table_of_sums(right_rows[8 * byte : 8 * byte + 8])
        product ^= table.take(selector, axis=0)
    return _byte_matrix_rows(product)


class Echelon:
    """A basis that grows by Gaussian elimination.

    A row's *pivot* is its highest bit, which Python finds in constant time. No two rows share a
    pivot, so the highest bit of any non-zero sum of rows is a pivot.

    >>> basis = Echelon([0b011, 0b110, 0b101])
    >>> basis.rank, 0b101 in basis, 0b001 in basis
    (2, True, False)
    """

    def __init__(self, vectors: Iterable[int] = ()) -> None:
        self._row_of_length: dict[int, int] = {}  # each row, under its bit_length()
        self.extend(vectors)

    @property
    def rank(self) -> int:
        return len(self._row_of_length)

    def residue(self, vector: int) -> int:
        """Subtract rows until the highest bit is no pivot. Just the span's vectors leave 0."""
        row_of_length = self._row_of_length
        while row := row_of_length.get(vector.bit_length()):
            vector ^= row
        return vector

    def __contains__(self, vector: int) -> bool:
        return self.residue(vector) == 0

    def add(self, vector: int) -> bool:
        """Add a vector to the span, and say whether it was outside."""
        row = self.residue(vector)
        if row:
            self._row_of_length[row.bit_length()] = row
        return row != 0

    def extend(self, vectors: Iterable[int], full_rank: int | None = None) -> None:
        """Add vectors to the span. Once it has `full_rank`, the rest are taken to lie in it."""
        row_of_length = self._row_of_length
        for vector in vectors:
            if len(row_of_length) == full_rank:
                return
            while row := row_of_length.get(vector.bit_length()):  # `residue`, without the call
                vector ^= row
            if vector:
                row_of_length[vector.bit_length()] = vector

    def rows(self) -> list[int]:
        """Return the basis, by increasing pivot."""
        return sorted(self._row_of_length.values())

    def reduced_rows(self) -> list[int]:
        """Return the one basis, by increasing pivot, in which no row has another row's pivot."""
        done: dict[int, int] = {}
        lower_pivots = 0
        for row in self.rows():
            while hits := row & lower_pivots:
                row ^= done[hits.bit_length()]
            length = row.bit_length()
            done[length] = row
            lower_pivots |= 1 << (length - 1)
        return list(done.values())


def _mirrored(vectors: Iterable[int], width: int) -> list[int]:
    """Reverse the bits of each vector, within the bytes that hold `width` bits."""
    size = (width + 7) // 8
    return [
        int.from_bytes(vector.to_bytes(size, "little").translate(_MIRRORED_BYTES), "big")
        for vector in vectors
    ]


def _independent_places(entries: Bytes) -> list[int]:
    """Return the places of some bytes that are a basis of them all."""
    places = []
    while entries[place := int(entries.argmax())]:
        places.append(place)
        # Add the greatest to each byte that has its highest bit, which are those that it lessens.
        entries = np.minimum(entries, entries ^ entries[place])
    return places


def _reduced_by_tables(vectors: Sequence[int], width: int) -> tuple[int, ...]:
    """Reduce eight columns at a time, by a table of their pivot rows' sums (the "Four Russians").

    Invariant: a row that has no pivot yet is zero before the current byte.
    """
    matrix = byte_matrix(vectors, width).copy()
    has_no_pivot = np.ones(len(matrix), np.bool_)
    in_order: list[int] = []  # the places of the rows that have a pivot
    for byte in range(matrix.shape[1]):
        rest = matrix[:, byte:]
        places = _independent_places(rest[:, 0] * has_no_pivot)
        if not places:
            continue
        rest_width = 8 * rest.shape[1]
        pivot_rows = reduced(_byte_matrix_rows(rest[places]), rest_width)
        row_with_pivot = _by_pivot(pivot_rows, 8)
        table = _table_of_sums(byte_matrix(row_with_pivot, rest_width))
        rest ^= table.take(rest[:, 0], axis=0)
        rest[places] = byte_matrix(pivot_rows, rest_width)
        has_no_pivot[places] = False
        in_order += places
    return tuple(_byte_matrix_rows(matrix[in_order]))


def _by_pivot(rows: Iterable[int], width: int) -> list[int]:
    """Return, for each column, the reduced row whose pivot it is, or else 0."""
    row_with_pivot = [0] * width
    for row in rows:
        row_with_pivot[lowest_bit(row).bit_length() - 1] = row
    return row_with_pivot


def reduced(vectors: Iterable[int], width: int) -> tuple[int, ...]:
    """Return the reduced row echelon form, as it is printed with entry 0 on the left.

    Each row's pivot is then its *lowest* bit, so `Echelon` works on the mirror image.

    >>> [bit_text(row, 3) for row in reduced([0b011, 0b110], 3)]
    ['101', '011']
    """
    rows = list(vectors)
    if len(rows) >= _MANY_ROWS and sum(map(int.bit_count, rows)) >= _DENSE * len(rows) * width:
        return _reduced_by_tables(rows, width)
    basis = Echelon(_mirrored(rows, width))
    return tuple(_mirrored(reversed(basis.reduced_rows()), width))


def independent(vectors: Iterable[int]) -> list[int]:
    """Keep each vector that is outside the span of the earlier ones."""
    basis = Echelon()
    kept = []
    for vector in vectors:
        if basis.add(vector):
            kept.append(vector)
    return kept


def null_space(rows: Iterable[int], width: int) -> list[int]:
    """Return a basis of the vectors that are orthogonal to every row."""
    return null_space_of_reduced(reduced(rows, width), width)


def null_space_of_reduced(rows: Sequence[int], width: int) -> list[int]:
    """Do the same for rows that `reduced` returned.

    A column without a pivot is *free*, and gives one vector: a 1 in that column, and a 1 at the
    pivot of each row that has the column. So the vector meets each row twice or not at all.
    """
    row_with_pivot = _by_pivot(rows, width)
    columns = transpose(row_with_pivot, width)
    return [1 << j | columns[j] for j in range(width) if not row_with_pivot[j]]
