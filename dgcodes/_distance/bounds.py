"""The bounds that all methods and all parts of a code share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from dgcodes._base.errors import OutOfReachError

# More than any word weighs.
ANY_WEIGHT = 1 << 20
# The last lower bound of a proof. Only this says that it is complete: one that an error has
# interrupted simply ends, and asking it for more is a fault.
SETTLED = ANY_WEIGHT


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

    def raise_if_stopped(self, name: str = "d") -> None:
        if self.stopped:
            raise type(self.stopped)(f"{self.stopped}; {self.between(name)}")

    def exact(self, name: str = "d") -> int:
        """Return d, or raise the error that stopped the search."""
        self.raise_if_stopped(name)
        return self.upper


def together(proofs: Sequence[Iterator[int]], best: Bounds) -> Iterator[int]:
    """Yield the least of several proofs' lower bounds, always advancing the one that is behind.

    Invariant: a word that counts, in any of the problems, has weight >= min(last yielded, target).
    The target only falls, so a bound that has reached it needs no more work.
    """
    lowers = [1] * len(proofs)
    while lowers and min(lowers) < best.target:
        behind = lowers.index(min(lowers))
        lowers[behind] = next(proofs[behind])
        yield min(lowers)
    yield SETTLED
