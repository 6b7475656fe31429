"""The bounds that all methods and all parts of a code share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from dgcodes._base.errors import OutOfReachError


@dataclass
class Bounds:
    """lower <= d <= upper, which is the weight of `word`. `stopped` says why they differ."""

    lower: int
    upper: int
    word: int
    stopped: OutOfReachError | None = None
    enough: int = 1 << 20  # a lower bound that ends the search

    @property
    def wanted(self) -> int:
        """Only words lighter than this matter."""
        return min(self.upper, self.enough)

    def offer(self, weight: int, word: int) -> None:
        if weight < self.upper:
            self.upper, self.word = weight, word

    def exact(self) -> int:
        """Return d, or raise the error that stopped the search."""
        if self.stopped:
            raise type(self.stopped)(f"{self.stopped}; {self.lower} <= d <= {self.upper}")
        return self.upper


def together(proofs: Sequence[Iterator[int]], best: Bounds) -> Iterator[int]:
    """Yield the least of several lower bounds, always advancing the one that is behind."""
    lowers = [1] * len(proofs)
    while (least := min(lowers, default=best.wanted)) < best.wanted:
        behind = lowers.index(least)
        lowers[behind] = next(proofs[behind], best.wanted)
        yield min(lowers)
