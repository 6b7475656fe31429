"""The bounds that all methods and all parts of a code share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from dgcodes._base.errors import OutOfReachError

ANY_WEIGHT = 1 << 20


@dataclass
class Bounds:
    """lower <= d <= upper, which is the weight of `word`."""

    lower: int
    upper: int
    word: int
    stopped: OutOfReachError | None = None  # the limit that ended the search too early
    enough: int = ANY_WEIGHT  # a lower bound at which the search may end

    @property
    def target(self) -> int:
        """The lower bound that ends the search. Only lighter words matter."""
        return min(self.upper, self.enough)

    @property
    def value(self) -> int | None:
        """The distance if the bounds meet, and otherwise None."""
        return self.upper if self.lower == self.upper else None

    def between(self, name: str) -> str:
        return f"{self.lower} <= {name} <= {self.upper}"

    def exact(self, name: str = "d") -> int:
        """Return d, or raise the error that stopped the search."""
        if self.stopped:
            raise type(self.stopped)(f"{self.stopped}; {self.between(name)}")
        return self.upper


def together(proofs: Sequence[Iterator[int]], best: Bounds) -> Iterator[int]:
    """Yield the least of several proofs' lower bounds, always advancing the one that is behind.

    Invariant: a word of the part i that counts has weight at least lowers[i], or at least the
    target. A proof that has ended has left no word below the target, and the target only falls.
    """
    lowers = [1] * len(proofs)
    while lowers and min(lowers) < best.target:
        behind = lowers.index(min(lowers))
        lowers[behind] = next(proofs[behind], best.target)
        yield min(lowers)
