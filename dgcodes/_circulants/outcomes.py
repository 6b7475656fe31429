"""The outcome of a circulant search, as plain data. Importing this does not import numba."""

from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

# A length's classes are stored while their weight distributions cover at most this many words.
MAX_LISTED_WORDS = 2**42


class CirculantClass(NamedTuple):
    """A class, by its least first row; a circulant one if it has both kinds."""

    kind: str
    first_row: str
    aut_order: int
    self_dual: bool


@dataclass
class BestCirculants:
    """One length. `orbits`, `codes` and `classes` are None where there are too many."""

    n: int
    d: int
    kind: str
    first_row: str
    self_dual: int
    self_dual_d: int
    orbits: int | None
    codes: int | None
    classes: list[CirculantClass] | None

    def to_json(self) -> dict[str, Any]:
        listed = self.codes is not None and self.codes << self.n <= MAX_LISTED_WORDS
        return asdict(self) | ({} if listed else {"classes": None})

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "BestCirculants":
        best = cls(**data)
        best.classes = best.classes and [CirculantClass(*found) for found in best.classes]
        return best
