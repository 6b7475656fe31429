"""What the names of a run's files mean: parts, shards, and bands of lengths."""

import re
from typing import NamedTuple

# Either method finds the classes up to this length in one job. They are the part named "short".
LONGEST_SHORT = 6


class Shard(NamedTuple):
    """One of the `total` jobs that a search is cut into, numbered from 0.

    >>> Shard.named("3-of-64")
    Shard(number=3, total=64)
    """

    number: int
    total: int

    @classmethod
    def named(cls, name: str) -> "Shard":
        number, _, total = name.partition("-of-")
        return cls(int(number), int(total))


def circulant_shard_named(name: str) -> tuple[str, Shard]:
    """Split the name of a shard of the circulant search, which has its kind in front.

    >>> circulant_shard_named("bordered.0-of-2")
    ('bordered', Shard(number=0, total=2))
    """
    kind, _, shard_name = name.partition(".")
    return kind, Shard.named(shard_name)


def shard_names(total: int) -> list[str]:
    """Name every shard of a search.

    >>> shard_names(2)
    ['0-of-2', '1-of-2']
    """
    return [f"{number}-of-{total}" for number in range(total)]


def is_shard_name(name: str) -> bool:
    """Tell a name such as 3-of-64 from any other, such as probe."""
    return re.fullmatch(r"\d+-of-\d+", name) is not None


def band_lengths(band: str) -> range:
    """Return the lengths of a band: the consecutive lengths that one job computes together.

    >>> band_lengths("23-26"), band_lengths("27")
    (range(23, 27), range(27, 28))
    """
    ends = band.split("-")
    return range(int(ends[0]), int(ends[-1]) + 1)
