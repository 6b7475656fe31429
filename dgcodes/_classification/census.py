"""Counts of classes: all that the tables and the certificates need to know of a length."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from math import factorial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from dgcodes._classification.records import CONNECTED, INDECOMPOSABLE


class Kind(NamedTuple):
    """What classes are counted by."""

    d: int
    flags: int


@dataclass
class Census:
    """The classes of length n, counted by distance and flags, and by group order."""

    n: int
    cells: Counter[Kind] = field(default_factory=Counter)
    orders: Counter[int] = field(default_factory=Counter)
    # For each distance, the least packed rows of an indecomposable class with no digraph form.
    exceptional: dict[int, list[int]] = field(default_factory=dict)

    @classmethod
    def of(cls, n: int, classes: NDArray[Any]) -> "Census":
        """Count `CLASS` records that all have length n."""
        return cls(n, _count_cells(classes), _count_orders(classes), _least_exceptional(classes, n))

    def add(self, other: "Census") -> None:
        """Include another part of the same length."""
        if other.n != self.n:
            raise ValueError(f"classes of length {other.n} were offered for length {self.n}")
        self.cells += other.cells
        self.orders += other.orders
        for d, rows in other.exceptional.items():
            self.exceptional[d] = min(rows, self.exceptional.get(d, rows))

    def by_distance(self, having: int = 0, lacking: int = 0) -> dict[int, int]:
        """Count, for each distance, the classes with all of some flags and none of others."""
        counts: Counter[int] = Counter()
        for (d, flags), count in self.cells.items():
            if flags & having == having and flags & lacking == 0:
                counts[d] += count
        return dict(sorted(counts.items()))

    def total(self, having: int = 0, lacking: int = 0) -> int:
        return sum(self.by_distance(having, lacking).values())

    @property
    def mass(self) -> int:
        """The number of codes in these classes: each has 6^n n! / |Aut|."""
        maps: int = 6**self.n * factorial(self.n)
        codes = 0
        for order, count in self.orders.items():
            if maps % order != 0:
                raise ValueError(f"{order} is not the order of a group of length {self.n}")
            codes += count * (maps // order)
        return codes

    def to_json(self) -> dict[str, Any]:
        return {
            "n": self.n,
            "cells": [[d, flags, count] for (d, flags), count in sorted(self.cells.items())],
            "orders": [[order, count] for order, count in sorted(self.orders.items())],
            "exceptional": [[d, rows] for d, rows in sorted(self.exceptional.items())],
        }

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Census":
        return cls(
            n=data["n"],
            cells=Counter({Kind(d, flags): count for d, flags, count in data["cells"]}),
            orders=Counter(dict(data["orders"])),
            exceptional=dict(data["exceptional"]),
        )


def _count_cells(classes: NDArray[Any]) -> Counter[Kind]:
    counts = np.bincount(classes["d"].astype(np.uint16) * 256 + classes["flags"])
    cells: Counter[Kind] = Counter()
    for index in np.flatnonzero(counts).tolist():
        d, flags = divmod(index, 256)
        cells[Kind(d, flags)] = int(counts[index])
    return cells


def _count_orders(classes: NDArray[Any]) -> Counter[int]:
    """Nearly all groups of long codes are trivial, so only the other orders are sorted."""
    all_orders = classes["aut_order"]
    others = all_orders[all_orders != 1]
    values, counts = np.unique(others, return_counts=True)
    orders = Counter(dict(zip(values.tolist(), counts.tolist(), strict=True)))
    if len(others) < len(classes):
        orders[1] = len(classes) - len(others)
    return orders


def _least_exceptional(classes: NDArray[Any], n: int) -> dict[int, list[int]]:
    """Choose for each distance the rows that are first in lexicographic order."""
    places = np.flatnonzero(classes["flags"] & CONNECTED == INDECOMPOSABLE)
    distances = classes["d"][places]
    least = {}
    for d in np.unique(distances).tolist():
        candidates = classes["rows"][places[distances == d], :n]
        for row in range(n):
            words = candidates[:, row]
            candidates = candidates[words == words.min()]
        least[d] = candidates[0].tolist()
    return least


def by_length(parts: Iterable[Census]) -> dict[int, Census]:
    """Add up the parts of each length."""
    sums: dict[int, Census] = {}
    for part in parts:
        sums.setdefault(part.n, Census(part.n)).add(part)
    return dict(sorted(sums.items()))


def censuses_of(classes: NDArray[Any]) -> list[Census]:
    """Count `CLASS` records of any lengths."""
    lengths = np.flatnonzero(np.bincount(classes["n"])).tolist()
    if len(lengths) == 1:  # spare a copy of millions of records
        return [Census.of(lengths[0], classes)]
    return [Census.of(n, classes[classes["n"] == n]) for n in lengths]
