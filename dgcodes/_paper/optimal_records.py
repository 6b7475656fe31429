"""What the jobs of the `optimal` target store, as JSON. Importing this does not import numba."""

from collections.abc import Sequence
from typing import NamedTuple, TypedDict


class Proof(TypedDict):
    """Why the highest distance of an (n, 2^n) code is d."""

    n: int
    d: int
    kind: str  # with `first_row`, a circulant that has distance d
    first_row: str
    empty: tuple[int, int]  # the length and distance of the empty search that rules out d + 1
    estimate: tuple[float, float, float]  # a `SearchEstimate` for counting the optimal codes


class OptimalClass(TypedDict):
    """One line of optimal.csv. docs/database.md describes the columns."""

    digraph6: str
    n: int
    d: int
    aut_order: int
    formally_self_dual: int
    isodual: int
    self_dual: int
    weight_distribution: str
    generator_matrix: str
    kind: str
    first_row: str


class Counts(NamedTuple):
    """The number of classes, and of those with each kind of duality."""

    codes: int
    formally_self_dual: int
    isodual: int
    self_dual: int


class Shard(TypedDict):
    """One shard of the optimal classes of one length."""

    n: int
    d: int
    levels: list[Sequence[int]]  # the fields of a `Level`, for each length from 1 to n
    counts: Sequence[int]  # the fields of `Counts`
    classes: list[OptimalClass]  # empty for the lengths that the classification covers


class Counted(NamedTuple):
    """All shards of one length, added up and certified."""

    d: int
    counts: Counts
    classes: list[OptimalClass]
