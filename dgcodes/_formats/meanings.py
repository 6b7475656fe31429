"""Every code that a matrix can stand for, given what its file declares."""

from collections.abc import Callable
from dataclasses import dataclass, field

from dgcodes._algebra.digraphs import digraph_code
from dgcodes._algebra.notation import digit_rows
from dgcodes._algebra.space import Space, check_length, from_digits, from_halves, text_bits
from dgcodes._base.errors import InputError
from dgcodes._formats.records import Reading
from dgcodes._formats.rows import Row


@dataclass
class Matrix:
    """Rows, and what the file says about them."""

    line: int
    rows: list[Row] = field(default_factory=list)
    size: int | None = None  # of the field that the entries are in
    format: str | None = None
    role: str | None = None  # "x" or "z" for half of a CSS code, or "logical"
    linear: bool = False
    additive: bool = False  # a statement says so
    n: int | None = None
    k: int | None = None
    height: int | None = None

    @property
    def width(self) -> int:
        return len(self.rows[0].symbols) if self.rows else 0

    @property
    def is_binary(self) -> bool:
        return all(row.kind == "symbols" and not row.symbols.strip("01") for row in self.rows)

    @property
    def drawn(self) -> str | None:
        """The binary format that the bars of every row show."""
        n, bars = self.width // 2, {row.bars for row in self.rows}
        if n and bars <= {(n,), (n, 2 * n), (1, n + 1) if self.width % 2 else (n,)}:
            return "binary"
        return "pairs" if n > 2 and bars == {tuple(range(2, 2 * n, 2))} else None


def _span(n: int, words: list[int]) -> Reading:
    check_length(n)
    return Reading(Space.span(n, words), words)


def _gf4(matrix: Matrix) -> Reading:
    rows = digit_rows([row.symbols for row in matrix.rows])
    return _span(matrix.width or matrix.n or 0, list(map(from_digits, rows)))


def _binary(matrix: Matrix) -> Reading:
    """Read (A | B). An odd column holds signs: the last, unless bars set the first apart."""
    if matrix.drawn == "pairs":
        return _pairs(matrix)
    if not matrix.drawn and any(row.bars for row in matrix.rows):
        raise InputError("the halves A and B of this row are not equally long")
    n = matrix.width // 2
    starts = (int(n > 1 and row.bars == (1, n + 1)) for row in matrix.rows)
    if n == 0:
        raise InputError("(A | B) has at least two columns")
    rows = zip(matrix.rows, starts, strict=True)
    return _span(n, [from_halves(row.symbols[start : start + 2 * n]) for row, start in rows])


def _pairs(matrix: Matrix) -> Reading:
    if matrix.width % 2:
        raise InputError("pairs of bits make an even number of columns")
    rows = (row.symbols for row in matrix.rows)
    return _span(matrix.width // 2, [from_halves(row[::2] + row[1::2]) for row in rows])


def _adjacency(matrix: Matrix) -> Reading:
    if len(matrix.rows) != (n := matrix.width):
        raise InputError(f"an adjacency matrix is square, and this is {len(matrix.rows)} by {n}")
    return _span(n, list(digraph_code([text_bits(row.symbols) for row in matrix.rows]).rows))


_MEANINGS: dict[str, Callable[[Matrix], Reading]] = {
    "gf4": _gf4,
    "pauli": _gf4,
    "binary": _binary,
    "pairs": _pairs,
    "adjacency": _adjacency,
}


def _formats(matrix: Matrix, previous: str | None) -> list[str]:
    """Name the formats that fit a matrix. Only one of zeros and ones can have several."""
    if matrix.rows and matrix.rows[0].kind != "symbols":
        return ["pauli"]
    if not matrix.is_binary or not matrix.rows:
        if matrix.drawn and not any(row.symbols.strip("0123") for row in matrix.rows):
            raise InputError(
                "(X | Z) has entries other than 0 and 1, as over GF(3) or Z4, which are not "
                "supported; say --format gf4 if 2 and 3 are w and w^2"
            )
        return ["gf4"]
    if format := matrix.format or matrix.drawn:
        return [format]
    if matrix.n and matrix.width in (2 * matrix.n, 2 * matrix.n + 1):
        return ["binary"]
    if matrix.size == 4 or (previous == "gf4" and matrix.size != 2):
        return ["gf4"]
    return ["gf4", "binary", "pairs", "adjacency"]


def _reading(matrix: Matrix, format: str, linear: bool) -> Reading:
    if matrix.rows and (matrix.rows[0].kind != "symbols") != (format == "pauli"):
        raise InputError(f"this row is not in the format {format}")
    if format not in ("gf4", "pauli") and not matrix.is_binary:
        raise InputError(f"a row in the format {format} has only zeros and ones")
    space, rows = _MEANINGS[format](matrix)
    if linear or (matrix.linear and matrix.size != 2):
        space = space.linear_span()
    if matrix.n not in (None, space.n):
        raise InputError(f"the heading says length {matrix.n}, but the rows have {space.n}")
    if matrix.k not in (None, space.k, Space.span(space.n, rows).k):
        hint = "; see --linear" * (space.linear_span().k == matrix.k)
        raise InputError(f"the heading calls for 2^{matrix.k} words, not 2^{space.k}{hint}")
    return Reading(space, rows)


def readings(
    matrix: Matrix, format: str | None, previous: str | None, linear: bool
) -> dict[str, Reading]:
    """Return the readings that hold, or raise the error of the first that was tried."""
    if matrix.height not in (None, len(matrix.rows)):
        raise InputError(f"this calls for {matrix.height} rows, not {len(matrix.rows)}")
    if format and matrix.format and matrix.format != format and matrix.size == 2:
        raise InputError(f"the file says that this is in the format {matrix.format}, not {format}")
    found, errors = {}, []
    for name in [format] if format else _formats(matrix, previous):
        try:
            found[name] = _reading(matrix, name, linear)
        except InputError as error:
            errors.append(error)
    if not found:
        raise errors[0]
    return found
