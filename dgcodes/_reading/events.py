"""What the parsers of matrices yield, in the order of the file, for the meaning step."""

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from dgcodes._reading.facts import Claim
from dgcodes._reading.records import LineError

UNNAMED = "."  # in a sparse row, a qubit that is not mentioned


class Kind(Enum):
    """How a row was written, which says how its `symbols` are to be read."""

    # 0 and 1; w and v for ω and ω²; the integers 2 and 3; W and V for W and W² as written.
    SYMBOLS = auto()
    # 0, 1, 2 and 3 for I, X, Z and Y.
    PAULI = auto()
    # As PAULI, from qubit number 0 to the last that is named. Counting may start at 0 or 1.
    SPARSE = auto()
    SPARSE_FROM_0 = auto()


class Row(NamedTuple):
    line: int
    symbols: str
    kind: Kind = Kind.SYMBOLS
    bars: tuple[int, ...] = ()  # how many symbols stand before each |
    phase: int = 0  # its sign, as a power of i
    label: str = ""
    holes: tuple[int, ...] = ()  # the places of a spreadsheet's empty cells

    @property
    def is_sparse(self) -> bool:
        return self.kind in (Kind.SPARSE, Kind.SPARSE_FROM_0)

    @property
    def is_binary(self) -> bool:
        return self.kind is Kind.SYMBOLS and not self.symbols.strip("01")


@dataclass
class Block:
    """A whole matrix, and all that is said of it."""

    line: int
    rows: list[Row]
    claims: list[Claim] = field(default_factory=list)
    name: str = ""  # of the variable that holds it

    @property
    def width(self) -> int:
        return len(self.rows[0].symbols) if self.rows else 0

    @property
    def is_binary(self) -> bool:
        return all(row.is_binary for row in self.rows)

    @property
    def is_pauli(self) -> bool:
        return bool(self.rows) and self.rows[0].kind is not Kind.SYMBOLS

    @property
    def barred_format(self) -> str | None:
        """The format that the bars of every row draw: `X|Z`, or `xz|xz|xz`."""
        n = self.width // 2
        bars = {row.bars for row in self.rows}
        around_z = {(n,), (n, 2 * n)}  # a second bar sets off signs
        if self.width % 2:
            around_z.add((1, n + 1))
        if n and bars <= around_z:
            return "binary"
        if n > 2 and bars == {tuple(range(2, 2 * n, 2))}:
            return "pairs"
        return None


class Graph(NamedTuple):
    """Pairs of vertices, which may be edges or arcs. `ends` lists each tail and then its head."""

    line: int
    ends: list[str]
    vertices: int | None = None
    format: str | None = None  # as a comment among the pairs, or the key "directed", names it
    counts: tuple[Claim, ...] = ()  # what is said around it, which may give its size


class Words(NamedTuple):
    """What is said of the next matrix. Anything but a comment also parts rows, as a gap does."""

    line: int
    claims: list[Claim]
    parts_rows: bool = False


class Gap(NamedTuple):
    """A blank line, which may or may not end a matrix."""

    line: int


class Boundary(Enum):
    END_OF_MATRIX = auto()  # as a line --- is. Hz may still follow Hx
    END_OF_CODE = auto()  # nothing joins the code above
    START_OF_CODE = auto()  # as END_OF_CODE, but the words just above speak of what follows


# An error spoils the code in hand.
Event = Row | Block | Graph | Words | Gap | Boundary | LineError


def check_fits(row: Row, above: Row) -> None:
    """Refuse a row that cannot stand in one matrix with another."""
    if (row.kind is Kind.SYMBOLS) != (above.kind is Kind.SYMBOLS):
        raise LineError(row.line, "Pauli strings and other rows are mixed here")
    if row.is_sparse != above.is_sparse:
        raise LineError(row.line, "Pauli strings with and without qubit numbers are mixed here")
    if row.holes != above.holes:
        raise LineError(
            row.line, "this row's empty cells differ from those above; write 0 for zero"
        )
    if not row.is_sparse and len(row.symbols) != len(above.symbols):
        raise LineError(
            row.line,
            f"this row has {len(row.symbols)} symbols, "
            f"but the rows above have {len(above.symbols)}",
        )
