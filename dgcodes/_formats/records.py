"""What a layout yields."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.digraphs import digraph_code
from dgcodes._algebra.space import Space
from dgcodes._formats.lines import LineError, Lines


class Reading(NamedTuple):
    """A code under one format, with the generators as the file gave them."""

    space: Space
    rows: Sequence[int] = ()


class Record(NamedTuple):
    """The readings of one record, by the name of their format. `raw` is a one-line record."""

    line: int
    readings: dict[str, Reading]
    raw: str | None = None

    @property
    def reading(self) -> Reading:
        return next(iter(self.readings.values()))


class Batch(NamedTuple):
    """Many consecutive lines, each a digraph on the same few vertices."""

    line: int
    raws: list[str]
    masks: NDArray[np.uint8]

    def records(self) -> Iterator[Record]:
        for index, (raw, masks) in enumerate(zip(self.raws, self.masks.tolist(), strict=True)):
            yield Record(self.line + index, {"digraph6": Reading(digraph_code(masks))}, raw)


class Options(NamedTuple):
    linear: bool
    blank_lines: str | None


# After an error, a layout goes on with the next record.
Item = Record | Batch | LineError
Layout = Callable[[Lines, Options], Iterator[Item]]
