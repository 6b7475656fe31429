"""The light words of circulant and bordered circulant codes, found up to cyclic shifts.

The block is coordinates 0 to m - 1, and a border is coordinate m. `Code.circulant` puts the border
first, which gives an equivalent code. A list of words has one (x, z) pair to a row.
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Ints, rotate, wide
from dgcodes._base.jit import allocating_kernel, kernel
from dgcodes._circulants.families import Shape
from dgcodes._distance.listing_kernels import (
    TABLE_SIZE,
    Goal,
    Piece,
    blocks_of,
    light_sums,
    sums_table,
)
from dgcodes._distance.pivot_kernels import pivot_on


class LightWords(NamedTuple):
    """Words of several codes, of which code j has words[starts[j] : starts[j + 1]].

    `starts` also counts the words that there was no room for.
    """

    words: Ints
    starts: Ints


@kernel
def generator_rows(first_row: int, shape: Shape, rows: Ints) -> None:
    """Write the n rows of Gamma + wI."""
    border = 1 << shape.m if shape.n > shape.m else 0
    for i in range(shape.m):
        rows[i, 0] = rotate(first_row, i, shape.m) | border
        rows[i, 1] = 1 << i
    if border:
        rows[shape.m, 0] = border - 1
        rows[shape.m, 1] = border


@kernel
def _half_length(shape: Shape, max_weight: int) -> int:
    """Choose how many block coordinates to enumerate on. Any number gives a complete list.

    Half of an even block with no border leaves no free row, as a rule. One coordinate fewer
    leaves two, and so four times the words of each level. That pays if it saves the last level.
    """
    half = shape.m // 2
    saves_a_level = max_weight * (half - 1) // shape.m < max_weight * half // shape.m
    if half > 1 and shape.n == 2 * half and saves_a_level:
        return half - 1
    return half


@allocating_kernel
def _pivot_on_first(rows: Ints, count: int) -> tuple[int, int]:
    """Reduce the rows, with pivots in the first few coordinates; those with no pivot come last.

    Returns the number of pivots, and the number of coordinates that have two.
    """
    coordinates = np.empty(count, np.int64)
    for i in range(count):
        coordinates[i] = i
    pivots_at = np.empty(count, np.int64)
    rank = pivot_on(rows, coordinates, pivots_at)
    pairs = 0
    for i in range(count):
        pairs += pivots_at[i] == 2
    return rank, pairs


@allocating_kernel
def _light_up_to_shifts(
    first_row: int, shape: Shape, max_weight: int, one_is_enough: bool, out: Ints
) -> int:
    """Find a shift of every non-zero word up to a weight, and return how many words were found.

    `out` gets those that it has room for. Several may be shifts of one another.

    Averaged over its m shifts, such a word is non-zero on at most max_weight * half / m of the
    first `half` coordinates. So one shift lies in a level up to that, where level t holds the
    words that are non-zero on the pivots of t of these coordinates.
    """
    rows = np.empty((shape.n, 2), np.int64)
    generator_rows(first_row, shape, rows)
    half = _half_length(shape, max_weight)
    rank, pairs = _pivot_on_first(rows, half)
    terms = blocks_of(rows, rank, pairs)  # each coordinate's non-zero sums of its pivot rows
    free_rows = rows[rank:]  # zero on all of these coordinates, so any sum of them may be added
    zero_word = np.empty(2, np.int64)
    zero_word[0] = 0
    zero_word[1] = 0
    no_logicals = rows[:0]  # so every word counts, except zero
    goal = Goal(max_weight, only_lighter=one_is_enough, logicals=no_logicals)

    found = 0
    for level in range(max_weight * half // shape.m + 1):
        # The table supplies the last terms of each word, and the piece all the others.
        table = sums_table(terms, level, wide(TABLE_SIZE))
        whole_level = Piece(zero_word, free_rows, first=wide(0), depth=level - table.depth)
        room = out[min(found, len(out)) :]
        found += light_sums(whole_level, terms, table, goal, room)
        if one_is_enough and found:
            break
    return found


@allocating_kernel
def list_light_words(
    first_rows: Ints, shape: Shape, max_weight: int, one_is_enough: bool, light: LightWords
) -> None:
    """List, for each code, a shift of every non-zero word up to a weight, or just one word."""
    light.starts[0] = 0
    for j in range(len(first_rows)):
        room = light.words[min(light.starts[j], len(light.words)) :]
        found = _light_up_to_shifts(first_rows[j], shape, max_weight, one_is_enough, room)
        light.starts[j + 1] = light.starts[j] + found
