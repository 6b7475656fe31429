"""The two ways through a level: one pass that lists it, or a join's pass for each window."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints
from dgcodes._distance.costs import SAMPLED
from dgcodes._distance.information_sets import InformationSet, column_mask
from dgcodes._distance.listing_kernels import (
    TABLE_SIZE,
    Blocks,
    Goal,
    Piece,
    SumTable,
    light_sums,
    sums_table,
)

if TYPE_CHECKING:
    from dgcodes._distance.join_kernels import Buckets

_ANY_SIZE = 1 << 40


class Pass(NamedTuple):
    """One walk through all heads of a level, each against its entries of a table."""

    blocks: Blocks
    free: Ints
    table: SumTable
    buckets: "Buckets | None" = None  # in a join, a head meets only the entries with its key
    earlier_keys: Sequence[Ints] = ()  # the key bits of the join's earlier windows

    def whole(self, level: int) -> Piece:
        """Return the piece that holds all the heads of the level."""
        zero = np.zeros(self.blocks.terms.shape[1], np.int64)
        return Piece(zero, self.free, 0, level - self.table.depth)

    def search(self, piece: Piece, goal: Goal, out: Ints) -> int:
        """Write the words of a piece as far as there is room, and return how many there are."""
        if self.buckets is None:
            return light_sums(piece, self.blocks, self.table, goal, out)
        from dgcodes._distance.join_kernels import joined_sums

        return joined_sums(piece, self.blocks, self.table, self.buckets, goal, out)

    def without_repeats(self, words: Ints) -> Ints:
        """Drop the words that an earlier pass has found, which are those with a zero key there."""
        for key_bits in self.earlier_keys:
            words = words[(words & key_bits).any(axis=1)]
        return words


def listing_pass(chosen: InformationSet, level: int) -> Pass:
    """Return the pass that weighs every word of a level."""
    return Pass(chosen.blocks, chosen.free, sums_table(chosen.blocks, level, TABLE_SIZE))


def _binary_columns(words: Ints) -> Array:
    """Return a 0/1 matrix, whose columns 2i and 2i + 1 are x and z at the coordinate i."""
    bits = np.unpackbits(words.astype("<i8").view(np.uint8), axis=1, bitorder="little")
    return bits.reshape(len(words), -1, 2, 64).swapaxes(2, 3).reshape(len(words), -1)


def _worth_of_columns(bits: Array) -> Ints:
    """Say how well each column tells sums apart: by its ones, of which a quarter are plenty.

    A z that copies its x tells nothing.
    """
    worth = np.minimum(bits.sum(axis=0, dtype=np.int64), 1 + len(bits) // 4)
    is_copy = (bits[:, ::2] == bits[:, 1::2]).all(axis=0)
    worth[1::2][is_copy] = 0
    return worth


def _best(indices: Ints, worth: Ints, count: int) -> Ints:
    """Return up to `count` of some indices, the most useful first, and no useless one."""
    useful = indices[worth[indices] > 0]
    return useful[np.argsort(-worth[useful], kind="stable")[:count]]


def _gather(bits: Array, columns: Ints) -> Ints:
    """Read some columns of each row as one integer."""
    return bits[:, columns] @ (1 << np.arange(len(columns)))


def _table_from(blocks: Blocks, first: int, depth: int) -> SumTable:
    """Tabulate only the sums that use no term before `first`."""
    later = Blocks(blocks.terms[first:], blocks.after[first:] - first)
    table = sums_table(later, depth, _ANY_SIZE)
    begins = np.concatenate([np.zeros(first, np.int64), table.begins])
    return table._replace(begins=begins)


def _buckets(keys_and_samples: SumTable, key_bits: int, spare: int) -> "Buckets":
    from dgcodes._distance.join_kernels import LANES, Buckets, fill_buckets

    starts = np.zeros((len(keys_and_samples.begins) + 1, 1 << key_bits), np.int32)
    xs, zs, places = np.zeros((3, keys_and_samples.sums.shape[1] + LANES), np.int32)
    buckets = Buckets(starts, xs, zs, places, spare)
    fill_buckets(keys_and_samples, buckets)
    return buckets


def join_passes(chosen: InformationSet, level: int, depth: int, spare: int) -> Iterator[Pass]:
    """Yield passes that together find each word of a level with at most `spare` outside the set.

    Invariant: the spare + 1 windows are disjoint and lie outside the set. So such a word
    vanishes on one of them, where its key is zero. Any bits of a window will do for its key.
    """
    terms, after = chosen.blocks
    rows = np.concatenate([terms, chosen.free])
    bits = _binary_columns(rows)
    column_worth = _worth_of_columns(bits)
    coordinate_worth = np.maximum(column_worth[::2], column_worth[1::2])
    # A head takes at least the first blocks, so no entry needs their terms.
    first_term = chosen.shape.first_term(level - depth)
    table = _table_from(chosen.blocks, first_term, depth)
    outside = np.setdiff1d(np.arange(chosen.shape.n), chosen.coordinates)
    earlier_keys: list[Ints] = []
    for window in np.array_split(outside, spare + 1):
        columns = (2 * window[:, None] + np.arange(2)).ravel()
        key_columns = _best(columns, column_worth, chosen.shape.key_bits)
        sampled = _best(np.setdiff1d(outside, window), coordinate_worth, SAMPLED)
        samples = _gather(bits, 2 * sampled) | _gather(bits, 2 * sampled + 1) << 32
        tags = np.column_stack([_gather(bits, key_columns), samples])
        # The blocks, first term and depth are those of `table`, so both list their sums alike.
        tag_table = _table_from(Blocks(tags[: len(terms)], after), first_term, depth)
        tagged_rows = np.column_stack([rows, tags])
        yield Pass(
            blocks=Blocks(tagged_rows[: len(terms)], after),
            free=tagged_rows[len(terms) :],
            table=table,
            buckets=_buckets(tag_table, len(key_columns), spare),
            earlier_keys=tuple(earlier_keys),
        )
        earlier_keys.append(column_mask(key_columns, rows.shape[1]))
