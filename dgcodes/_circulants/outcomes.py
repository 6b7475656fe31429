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
    """The best codes of one length.

    `orbits` is None if the probe found them abundant, so that the shards did not list them.
    `codes` and `classes` are None then, and also if the shards listed too many to canonize.
    In a stored record `classes` alone may be None, as `to_json` says.
    """

    n: int
    d: int  # the highest distance, which the code of `kind` and `first_row` has
    kind: str
    first_row: str
    self_dual: int  # the number of classes of distance d that have a symmetric first row
    self_dual_d: int  # the highest distance of any symmetric first row
    orbits: int | None  # the number of multiplier orbits of distance d
    codes: int | None  # the number of classes of distance d
    classes: list[CirculantClass] | None

    def to_json(self) -> dict[str, Any]:
        """Return the fields, but without `classes` if they are too many to store."""
        data = asdict(self)
        if self.codes is None or self.codes * 2**self.n > MAX_LISTED_WORDS:
            data["classes"] = None
        return data

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "BestCirculants":
        best = cls(**data)
        if best.classes is not None:
            best.classes = [CirculantClass(*fields) for fields in best.classes]
        return best
