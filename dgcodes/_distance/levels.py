"""Brouwer-Zimmermann enumeration: disjoint information sets, walked one level at a time.

Level t of a set holds the words that are non-zero in t of its blocks. A word that is in none
of the first t levels has weight at least t there, and these bounds add up over the sets.
"""

from collections.abc import Iterator
from math import comb
from typing import NamedTuple

import numpy as np

from dgcodes._algebra.limbs import to_limbs
from dgcodes._algebra.space import Space
from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._distance.enumeration_kernels import (
    block_symbols,
    information_set,
    light_sums,
    sums_table,
)

_TASK_WORDS = 1 << 25
# Work above this many words is worth threads, and a search for better information sets.
_LARGE = 1 << 23
_ORDERS_TRIED = 24


class _Task(NamedTuple):
    base: Ints
    free: Ints
    first: int
    depth: int
    words: int


class InformationSet:
    """Some coordinates with their pivots. The `free` rows vanish on them all."""

    def __init__(self, rows: Ints, rank: int, pairs: int) -> None:
        self.pairs, self.blocks, self.free = pairs, rank - pairs, rows[rank:]
        self.symbols, self.after = block_symbols(rows, rank, pairs)

    def _sums(self, first: int, count: int) -> int:
        """Count the sums of `count` symbols of distinct blocks, from a block's start on."""
        pairs = max(0, self.pairs - first // 3)
        singles = len(self.symbols) - first - 3 * pairs
        return sum(comb(pairs, j) * 3**j * comb(singles, count - j) for j in range(count + 1))

    def size(self, level: int) -> int:
        """Return the number of words in a level."""
        return self._sums(0, level) << len(self.free)

    def _tasks(self, base: Ints, free: Ints, first: int, depth: int, tail: int) -> Iterator[_Task]:
        sums = self._sums(first, depth + tail)
        # A short table is slow to walk, so count each row of the Gray code as many words.
        if max(sums, 16) << len(free) <= _TASK_WORDS or depth == len(free) == 0:
            if sums:
                yield _Task(base, free, first, depth, sums << len(free))
        elif len(free):
            for start in (base, base ^ free[0]):
                yield from self._tasks(start, free[1:], first, depth, tail)
        else:
            for e in range(first, len(self.symbols)):
                longer = base ^ self.symbols[e]
                yield from self._tasks(longer, free, int(self.after[e]), depth - 1, tail)

    def walk(self, level: int, limit: int, room: int | None) -> Iterator[tuple[Ints | None, float]]:
        """Yield a level's words of weight <= limit part by part, with the fraction done.

        A part with more than `room` words gives None. With no `room`, each part gives only
        the first of its lightest words.
        """
        budget, size, done = current_budget(), self.size(level), 0
        budget.afford(size)
        table, begins, tail = sums_table(self.symbols, self.after, level)
        fixed = self.symbols, self.after, table, begins, limit, room is None

        def run(task: _Task) -> tuple[Ints | None, int]:
            out = np.empty((room or 1, self.symbols.shape[1]), np.int64)
            found = light_sums(task.base, task.free, task.first, task.depth, *fixed, out)
            return out[:found].copy() if found <= len(out) else None, task.words

        tasks = self._tasks(np.zeros_like(self.symbols[0]), self.free, 0, level - tail, tail)
        for words, count in budget.map(run, tasks, size > _LARGE):
            done += count
            yield words, done / size


def _disjoint_sets(rows: Ints, coordinates: Ints) -> list[InformationSet]:
    sets = []
    while len(coordinates):
        rows, sizes = rows.copy(), np.empty_like(coordinates)
        if (rank := information_set(rows, coordinates, sizes)) == 0:
            break
        sets.append(InformationSet(rows, rank, int((sizes == 2).sum())))
        coordinates = coordinates[sizes == 0]
    return sets


def schedule(sets: list[InformationSet]) -> Iterator[tuple[InformationSet, int, int]]:
    """Yield (set, level, bound), cheapest first, until the levels hold every word.

    `bound` is a lower bound on the weight of each word that is in no earlier level.
    """
    levels, costs = [0] * len(sets), [each.size(0) for each in sets]
    spent, everything = 0, 1 << (sets[0].pairs + sets[0].blocks)
    while all(level <= each.blocks for level, each in zip(levels, sets, strict=True)):
        # Once the sets together cost as much as the whole code, finish the first.
        j = 0 if spent >= everything else costs.index(min(costs))
        yield sets[j], levels[j], sum(levels)
        spent += costs[j]
        levels[j] += 1
        costs[j] = sets[j].size(levels[j])


def _cost(sets: list[InformationSet], weight: int, cap: int) -> tuple[int, int]:
    """Rank a choice of sets: by how far short of `weight` they stop within `cap`, then by cost."""
    total = 0
    for each, level, bound in schedule(sets):
        if bound >= weight or each.size(level) > cap:
            return max(0, weight - bound), total
        total += each.size(level)
    return 0, total


def information_sets(space: Space, weight: int) -> list[InformationSet]:
    """Choose disjoint information sets that reach the bound `weight` cheaply."""
    rows = to_limbs(space.rows, space.n)
    choices = [_disjoint_sets(rows, np.arange(space.n))]
    if _cost(choices[0], weight, _LARGE)[0]:
        generator = np.random.default_rng(0)
        for _ in range(_ORDERS_TRIED):
            choices.append(_disjoint_sets(rows, generator.permutation(space.n)))
        return min(choices, key=lambda sets: _cost(sets, weight, 1 << 40))
    return choices[0]
