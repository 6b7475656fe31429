"""Counts of classes: all that the tables and the certificates need to know of a length."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from math import factorial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from dgcodes._classification.records import CONNECTED, INDECOMPOSABLE


@dataclass
class Census:
    """The classes of length n, counted by distance and flags, and by group order."""

    n: int
    cells: Counter[tuple[int, int]] = field(default_factory=Counter)
    orders: Counter[int] = field(default_factory=Counter)
    # For each distance, the packed rows of the least exceptional representative.
    exceptional: dict[int, list[int]] = field(default_factory=dict)

    @classmethod
    def of(cls, n: int, classes: NDArray[Any]) -> "Census":
        """Count `CLASS` records that all have length n."""
        census, d, flags = cls(n), classes["d"].copy(), classes["flags"].copy()
        cells = np.bincount(d.astype(np.uint16) << 8 | flags)
        for cell in np.flatnonzero(cells).tolist():
            census.cells[divmod(cell, 256)] = int(cells[cell])
        orders = classes["aut_order"]
        values, counts = np.unique(orders[orders != 1], return_counts=True)
        census.orders.update(dict(zip(values.tolist(), counts.tolist(), strict=True)))
        census.orders += Counter({1: len(classes) - int(counts.sum())})
        chosen = np.flatnonzero(flags & CONNECTED == INDECOMPOSABLE)
        for distance in np.unique(d[chosen]).tolist():
            rows = classes["rows"][chosen[d[chosen] == distance], :n]
            for column in range(n):
                rows = rows[rows[:, column] == rows[:, column].min()]
            census.exceptional[distance] = rows[0].tolist()
        return census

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
            if flags & (having | lacking) == having:
                counts[d] += count
        return dict(sorted(counts.items()))

    def total(self, having: int = 0, lacking: int = 0) -> int:
        return sum(self.by_distance(having, lacking).values())

    @property
    def mass(self) -> int:
        """The number of codes in these classes: each has 6^n n! / |Aut|."""
        maps: int = 6**self.n * factorial(self.n)
        if wrong := [order for order in self.orders if maps % order]:
            raise ValueError(f"{wrong[0]} is not the order of a group of length {self.n}")
        return sum(count * (maps // order) for order, count in self.orders.items())

    def to_json(self) -> dict[str, Any]:
        return {
            "n": self.n,
            "cells": sorted([*cell, count] for cell, count in self.cells.items()),
            "orders": sorted(map(list, self.orders.items())),
            "exceptional": [[d, rows] for d, rows in sorted(self.exceptional.items())],
        }

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Census":
        cells = Counter({(d, flags): count for d, flags, count in data["cells"]})
        return cls(data["n"], cells, Counter(dict(data["orders"])), dict(data["exceptional"]))


def by_length(parts: Iterable[Census]) -> dict[int, Census]:
    """Add up the parts of each length."""
    sums: dict[int, Census] = {}
    for part in parts:
        sums.setdefault(part.n, Census(part.n)).add(part)
    return dict(sorted(sums.items()))


def censuses_of(classes: NDArray[Any]) -> list[Census]:
    """Count `CLASS` records of any lengths."""
    lengths = np.flatnonzero(np.bincount(classes["n"])).tolist()
    return [Census.of(n, classes[classes["n"] == n] if lengths[1:] else classes) for n in lengths]
