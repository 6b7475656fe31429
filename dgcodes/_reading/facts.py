"""The facts that words can state about a matrix. `claims.py` finds them in text."""

import re
from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple, TypeVar


class Role(Enum):
    """What the rows are."""

    GENERATORS = auto()
    CHECKS = auto()
    STABILIZERS = auto()
    GAUGE = auto()
    LOGICALS = auto()  # destabilizers too
    EDGES = auto()
    OTHER = auto()  # weights, syndromes and the like


class CssPart(Enum):
    """The one Pauli letter that the ones of a binary matrix stand for."""

    X = auto()
    Z = auto()


class Span(Enum):
    ADDITIVE = auto()
    LINEAR = auto()


class Trait(Enum):
    SUBSYSTEM = auto()
    TRANSPOSED = auto()
    PERHAPS_TRANSPOSED = auto()  # an alist of more rows than columns, as some write the rows first
    PARTIAL = auto()  # more is needed to make the code, as an I or the cyclic shifts
    LEGEND = auto()  # the symbols or the order of the qubits are explained, perhaps not as ours
    Z_FIRST = auto()  # the bits are (Z | X)
    PERHAPS_CHECKS = auto()  # the name H, which is also a hexacode's
    PERHAPS_NEXT_CODE = auto()  # a comment such as "phase flip code", if it is among the rows
    PERHAPS_LOGICALS = auto()  # a rule or a word such as "normalizer", if it is among the rows


class Field(NamedTuple):
    """The alphabet. `size` is None for a ring, for qudits, and for a GF(q) that leaves q open."""

    name: str
    size: int | None
    length: int | None = None  # of the code that it is said of

    @property
    def is_foreign(self) -> bool:
        return self.size not in (2, 4)


GF2 = Field("GF(2)", 2)
GF4 = Field("GF(4)", 4)


class Size(NamedTuple):
    """Stated parameters. The distance is not kept, since finding it is the user's question."""

    n: int | None = None
    logical_qubits: int | None = None  # the k of [[n, k]]
    bits: int | None = None  # the k of (n, 2^k)
    dimension: int | None = None  # the k of [n, k], over `field` if that is stated
    field: int | None = None
    any_k: int | None = None  # a bare k, which may be any of the three
    height: int | None = None  # the number of rows

    @property
    def has_k(self) -> bool:
        """Whether more than the length is stated."""
        return self != Size(self.n)


class Shape(NamedTuple):
    """Two numbers on a line above a matrix: its rows and columns, in either order, or n and k."""

    first: int
    second: int


class Levels(NamedTuple):
    """A setting such as `dim = 3` or `d = 3`, which may count the levels of a qudit."""

    number: int
    name: str  # "d", which may be a distance; "dim", which may be the code's; or "levels"


class Format(NamedTuple):
    """A comment `format: NAME`, which does what the flag does from there on."""

    name: str


class Vertices(NamedTuple):
    """A graph's number of vertices. Only the comment `vertices: N` binds."""

    number: int


class CodeNumber(NamedTuple):
    """A heading such as "Code 2". A new number starts a new code."""

    number: int


class Layout(NamedTuple):
    """The format in which to read this matrix, if it has only zeros and ones."""

    format: str


Fact = (
    Role
    | CssPart
    | Span
    | Trait
    | Field
    | Size
    | Shape
    | Levels
    | Format
    | Vertices
    | CodeNumber
    | Layout
)
_Kind = TypeVar("_Kind")


class Claim(NamedTuple):
    """A fact, and the words that state it.

    A binding claim speaks of the matrix under it, so it is followed or the file is refused.
    Any other is a remark. It may speak of anything, so it never changes the code.
    """

    fact: Fact
    line: int
    quote: str
    binding: bool = True

    @property
    def gist(self) -> tuple[type, Fact, bool]:
        """What two claims share if one repeats the other. Tuples of two types may be equal."""
        return type(self.fact), self.fact, self.binding


def order_of(text: str) -> int:
    """Read a field's order.

    >>> order_of("2^2"), order_of("2, 3"), order_of("5")
    (4, 8, 5)
    """
    base, *power = map(int, re.findall(r"\d+", text))
    return base ** min(power[0], 64) if power else base


def binding(claims: Iterable[Claim], kind: type[_Kind]) -> list[tuple[_Kind, Claim]]:
    """List the binding facts of one kind, each with its claim, the nearest to the rows last."""
    return [(each.fact, each) for each in claims if each.binding and isinstance(each.fact, kind)]


def binds_any(claims: Iterable[Claim], *kinds: type) -> bool:
    return any(each.binding and isinstance(each.fact, kinds) for each in claims)


def remarks(claims: Iterable[Claim], kind: type[_Kind]) -> list[tuple[_Kind, Claim]]:
    """List the other facts of one kind."""
    loose = (each for each in claims if not each.binding)
    return [(each.fact, each) for each in loose if isinstance(each.fact, kind)]


def nearest(claims: Iterable[Claim], kind: type[_Kind]) -> _Kind | None:
    """Return the binding fact of one kind that stands nearest to the rows."""
    found = binding(claims, kind)
    return found[-1][0] if found else None


def stating(claims: Iterable[Claim], fact: Role | Span | Trait) -> Claim | None:
    """Return a binding claim of this fact, if there is one."""
    return next((each for each in claims if each.binding and each.fact is fact), None)


def as_remarks(claims: Iterable[Claim]) -> list[Claim]:
    return [each._replace(binding=False) for each in claims]
