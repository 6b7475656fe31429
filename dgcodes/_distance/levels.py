"""An information set, and the words of one of its levels.

Level t holds the words that are non-zero in t of the set's blocks.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from dgcodes._base.bits import Array, Ints
from dgcodes._base.budget import current_budget
from dgcodes._distance.costs import KEY_BITS, SAMPLED, Shape, plan
from dgcodes._distance.enumeration_kernels import (
    TABLE_SIZE,
    Goal,
    Part,
    block_symbols,
    information_set,
    light_sums,
    sums_table,
)

_TASK_COST = 1 << 25
# Work above this cost is worth threads, and a search for a better method.
LARGE = 1 << 23


def weights_of(words: Ints) -> Ints:
    return np.bitwise_count((words[:, ::2] | words[:, 1::2]).view(np.uint64)).sum(axis=1, dtype=int)


def _bits(words: Ints) -> Array:
    """Return [word, 2i] and [word, 2i + 1]: x and z at the coordinate i."""
    bits = np.unpackbits(words.astype("<i8").view(np.uint8), axis=1, bitorder="little")
    return bits.reshape(len(words), -1, 2, 64).swapaxes(2, 3).reshape(len(words), -1)


def _mask(columns: Ints, limbs: int) -> Ints:
    """Return the word that has these columns of `_bits` set."""
    mask = np.zeros(limbs, np.int64)
    np.bitwise_or.at(mask, columns // 128 * 2 + columns % 2, 1 << columns // 2 % 64)
    return mask


class InformationSet:
    """Pivots on as few of the offered coordinates as possible. The `free` rows vanish on all."""

    def __init__(self, rows: Ints, offered: Ints, n: int) -> None:
        self.rows, sizes = rows.copy(), np.empty_like(offered)
        rank, pairs = information_set(self.rows, offered, sizes), int((sizes == 2).sum())
        self.coordinates = np.concatenate([offered[sizes == 2], offered[sizes == 1]])
        self.unused, self.free = offered[sizes == 0], self.rows[rank:]
        self.shape = Shape(pairs, rank - 2 * pairs, len(self.free), n)
        self.symbols, self.after = block_symbols(self.rows, rank, pairs)

    @cached_property
    def _pivots(self) -> Ints:
        """The mask of the columns that show in which blocks a word is non-zero."""
        bits, (pairs, singles, _, _) = _bits(self.rows), self.shape
        columns = 2 * self.coordinates[:, None] + np.arange(2)
        own = bits[2 * pairs + np.arange(singles)[:, None], columns[pairs:]] == 1
        alone = own & (bits.sum(axis=0)[columns[pairs:]] == 1)
        return _mask(np.append(columns[:pairs], columns[pairs:][alone]), self.rows.shape[1])

    def levels_of(self, words: Ints) -> Ints:
        return weights_of(words & self._pivots)

    def cost(self, level: int, limit: int) -> float:
        return plan(self.shape, level, limit)[0]

    def _parts(
        self, part: Part, symbols: Ints, tail: int, most: float
    ) -> Iterator[tuple[Part, int]]:
        """Cut a part into pieces of at most `most` words, each with its size."""
        base, free, first, depth = part
        pairs = self.shape.pairs
        sums = self.shape.sums(depth + tail, first // 3 if first < 3 * pairs else first - 2 * pairs)
        # A short table is slow to walk, so count each row of the Gray code as many words.
        if max(sums, 16) << len(free) <= most or depth == len(free) == 0:
            yield from [(part, sums << len(free))] if sums else []
        elif len(free):
            for start in (base, base ^ free[0]):
                yield from self._parts((start, free[1:], first, depth), symbols, tail, most)
        else:
            for e in range(first, len(symbols)):
                longer = base ^ symbols[e], free, int(self.after[e]), depth - 1
                yield from self._parts(longer, symbols, tail, most)

    def _table(self, symbols: Ints, level: int, tail: int) -> tuple[Ints, Ints]:
        """Tabulate the sums of `tail` symbols that can come last in a word of the level."""
        start = level - tail + 2 * min(level - tail, self.shape.pairs)
        table, begins, _ = sums_table(symbols[start:], self.after[start:] - start, tail, 1 << 40)
        return table, np.concatenate([np.zeros(start, np.int64), begins])

    def _listings(self, level: int) -> Iterator[tuple[Any, ...]]:
        table, begins, tail = sums_table(self.symbols, self.after, level, TABLE_SIZE)
        yield light_sums, self.free, tail, ((self.symbols, self.after, table, begins),), []

    def _joins(self, level: int, tail: int, spare: int) -> Iterator[tuple[Any, ...]]:
        """For each window, yield what `_listings` does, with the masks of the earlier windows."""
        from dgcodes._distance.join_kernels import LANES, joined_sums, sort_by_key

        rows, count = np.concatenate([self.symbols, self.free]), len(self.symbols)
        bits, (table, begins) = _bits(rows), self._table(self.symbols, level, tail)
        telling = np.asarray(bits.any(axis=0))
        telling[1::2] &= (bits[:, ::2] != bits[:, 1::2]).any(axis=0)
        outside = np.setdiff1d(np.arange(self.shape.n), self.coordinates)
        masks: list[Ints] = []
        for window in np.array_split(outside, spare + 1):
            keyed = (2 * window[:, None] + np.arange(2)).ravel()
            keyed, sampled = (
                keyed[telling[keyed]][:KEY_BITS],
                np.setdiff1d(outside, window)[:SAMPLED],
            )
            places = 1 << np.arange(len(sampled))
            keys = bits[:, keyed] @ (1 << np.arange(len(keyed)))
            samples = bits[:, 2 * sampled] @ places | bits[:, 2 * sampled + 1] @ places << 32
            longer = np.column_stack([rows, keys, samples])
            starts = np.zeros((count + 2, 1 << len(keyed)), np.int32)
            entries = np.zeros((3, table.shape[1] + LANES), np.int32)
            sort_by_key(*self._table(longer[:count, -2:].copy(), level, tail), starts, entries)
            fixed = (longer[:count], self.after, table, begins), (starts, entries, spare)
            yield joined_sums, longer[count:], tail, fixed, masks
            masks = [*masks, _mask(keyed, rows.shape[1])]

    def walk(self, level: int, goal: Goal) -> Iterator[tuple[Ints, float]]:
        """Yield a level's words within the goal, each once, with the cost of finding them.

        With `tighten`, each part of the level gives only one of its lightest words.
        """
        (limit, tighten, _), budget = goal, current_budget()
        cost, tail = plan(self.shape, level, limit)
        if not cost:
            return
        budget.afford(int(cost))
        size, passes = self.shape.sums(level) << self.shape.free, limit - level + 1 if tail else 1
        most = size * passes / cost * (_TASK_COST if tighten else _TASK_COST >> 5)

        def tasks() -> Iterator[tuple[Any, ...]]:
            ways = self._joins(level, tail, passes - 1) if tail else self._listings(level)
            for function, free, q, fixed, masks in ways:
                symbols = fixed[0][0]
                whole = np.zeros_like(symbols[0]), free, 0, level - q
                for part, words in self._parts(whole, symbols, q, most):
                    yield function, (part, *fixed, goal), masks, words / size / passes * cost

        def run(task: tuple[Any, ...]) -> tuple[Ints, float]:
            (function, arguments, masks, share), limbs = task, self.rows.shape[1]
            out = np.empty((1 if tighten else 1 << 12, limbs), np.int64)
            while (found := function(*arguments, out)) > len(out):
                out = np.empty((found, limbs), np.int64)
            out = out[:found]
            for mask in [] if tighten else masks:
                out = out[(out & mask).any(axis=1)]
            return out, share

        yield from budget.map(run, tasks(), cost > LARGE)


def random_sets(rows: Ints, n: int) -> Iterator[InformationSet]:
    """Yield full information sets without end, and the same ones on every run."""
    generator = np.random.default_rng(0)
    while True:
        yield InformationSet(rows, generator.permutation(n), n)
