"""A parent P of length m in the lengthening: its children, their weights, and its group on them.

Three kinds of m-bit number occur, and t.a is the parity of t & a.

- a names the word G(a) of P, the sum of the basis rows that its bits select.
- u names the coset T(u) + P, where T(u) is the sum of the `units` that its bits select.
- v names the linear functional on P that takes G(a) to v.a.

The child (u, v) has one more coordinate. Its words are (G(a), v.a) and (T(u) + G(a), w + v.a).
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints, echelon, popcount, span, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.packed_kernels import (
    every_bit,
    loaded_row,
    lone_symbol,
    one_word_of,
    packed_weight,
    pivot_of,
    symbol_at,
)
from dgcodes._classification.records import MAX_LENGTH
from dgcodes._symmetry.labelling_kernels import Labelling

# The most values that a, u or v can take, and the most pairs (u, v).
MAX_SIZE = 1 << (MAX_LENGTH - 1)
MAX_PAIRS = MAX_SIZE * MAX_SIZE
# Each of the 3m points may bring a generator from the search, and a swap of twins.
_MAX_GENERATORS = 6 * MAX_LENGTH
_OMEGA = 2  # the symbol w


class Pair(NamedTuple):
    """A child of the parent in hand."""

    u: int
    v: int


class Parent(NamedTuple):
    """P and its cosets, as packed words."""

    basis: Ints  # in reduced echelon form
    pivots: Ints  # each row's pivot bit, so G(a) has pivots[j] exactly when a has bit j
    units: Ints  # the m bits that are not pivots
    words: Ints  # [a]: G(a)
    cosets: Ints  # [u]: T(u)


class Weights(NamedTuple):
    """The packed weight distribution of the child (u, v) is by_v[v] + by_u[u]."""

    by_v: Ints  # of the words (G(a), v.a)
    by_u: Ints  # of the words (T(u) + G(a), w + v.a), whose last symbol is never 0


class Action(NamedTuple):
    """Aut(P) on the pairs. A pair is stored as the number v << m | u."""

    on_u: Ints  # [generator, u]
    on_v: Ints  # [generator, v]
    visited_by: Ints  # [pair]: the stamp of the last parent that visited it
    queue: Ints  # scratch: the orbit in hand
    images: Ints  # scratch: a linear map, by its values on single bits
    inverse_on_v: Ints  # scratch


def new_parent() -> Parent:
    return Parent(
        basis=np.zeros(MAX_LENGTH, np.int64),
        pivots=np.zeros(MAX_LENGTH, np.int64),
        units=np.zeros(MAX_LENGTH, np.int64),
        words=np.zeros(MAX_SIZE, np.int64),
        cosets=np.zeros(MAX_SIZE, np.int64),
    )


def new_weights() -> Weights:
    return Weights(by_v=np.zeros(MAX_SIZE, np.int64), by_u=np.zeros(MAX_SIZE, np.int64))


def new_action() -> Action:
    return Action(
        on_u=np.zeros((_MAX_GENERATORS, MAX_SIZE), np.int64),
        on_v=np.zeros((_MAX_GENERATORS, MAX_SIZE), np.int64),
        visited_by=np.zeros(MAX_PAIRS, np.int64),
        queue=np.zeros(MAX_PAIRS, np.int64),
        images=np.zeros(MAX_LENGTH, np.int64),
        inverse_on_v=np.zeros(MAX_SIZE, np.int64),
    )


@kernel
def list_cosets(parent: Parent, work: Labelling, m: int) -> None:
    """Make `parent` describe the loaded code."""
    echelon(work.rows[0], work.rows[1], m)
    free_bits = every_bit(m)
    for row in range(m):
        parent.basis[row] = loaded_row(work, row)
        parent.pivots[row] = pivot_of(parent.basis[row])
        free_bits ^= parent.pivots[row]
    for j in range(m):
        parent.units[j] = free_bits & -free_bits
        free_bits ^= parent.units[j]
    span(parent.basis, m, parent.words)
    span(parent.units, m, parent.cosets)


@kernel
def write_child_rows(parent: Parent, m: int, pair: Pair, rows: Array) -> None:
    """Write a basis of a child: P's rows, each with its bit of v, and then (T(u), w)."""
    for row in range(m):
        last_symbol = pair.v >> row & 1
        rows[row] = parent.basis[row] | lone_symbol(last_symbol, m)
    rows[m] = parent.cosets[pair.u] | lone_symbol(wide(_OMEGA), m)
    for row in range(m + 1, MAX_LENGTH):
        rows[row] = 0


@kernel
def tabulate_weights(weights: Weights, parent: Parent, m: int) -> None:
    size = 1 << m
    for t in range(size):
        weights.by_v[t] = 0
        weights.by_u[t] = 0
    for a in range(size):
        word = parent.words[a]
        ending_in_zero = one_word_of(packed_weight(word))
        ending_in_one = one_word_of(packed_weight(word) + 1)
        for v in range(size):
            weights.by_v[v] += ending_in_one if popcount(v & a) & 1 else ending_in_zero
        for u in range(size):
            weights.by_u[u] += one_word_of(packed_weight(word ^ parent.cosets[u]) + 1)


@kernel
def masks_met(word: int, masks: Ints, m: int) -> int:
    """Return the number whose bit j says whether the word shares a bit with masks[j]."""
    met = 0
    for j in range(m):
        met |= (word & masks[j] != 0) << j
    return met


@kernel
def _image(word: int, generator: Ints, m: int) -> int:
    """Apply a permutation of the points to a packed word."""
    image = 0
    for i in range(m):
        symbol = symbol_at(word, i)
        if symbol:
            point = generator[3 * i + symbol - 1]
            image |= lone_symbol(point % 3 + 1, point // 3)
    return image


@kernel
def _coset_of(parent: Parent, m: int, word: int) -> int:
    """Return u such that the word is in T(u) + P: clear its pivot bits, and read the rest."""
    a = masks_met(word, parent.pivots, m)
    return masks_met(word ^ parent.words[a], parent.units, m)


@kernel
def tabulate_action(action: Action, parent: Parent, m: int, generators: Ints) -> None:
    """Tabulate each automorphism g of P. It takes a coset to its image, and v to v after g^-1.

    Both maps are linear, so `span` gives them from their values on single bits.
    """
    images = action.images
    for index in range(len(generators)):
        generator = generators[index]
        for j in range(m):
            images[j] = _coset_of(parent, m, _image(parent.units[j], generator, m))
        span(images, m, action.on_u[index])

        # "v after g" needs no inverse: its matrix is the transpose of g's matrix on the basis.
        for j in range(m):
            images[j] = 0
        for row in range(m):
            a = masks_met(_image(parent.basis[row], generator, m), parent.pivots, m)
            for j in range(m):
                images[j] |= (a >> j & 1) << row
        span(images, m, action.inverse_on_v)
        for v in range(1 << m):
            action.on_v[index, action.inverse_on_v[v]] = v


@kernel
def was_visited(action: Action, m: int, pair: Pair, stamp: int) -> bool:
    return action.visited_by[pair.v << m | pair.u] == stamp


@kernel
def visit_orbit(action: Action, m: int, generator_count: int, pair: Pair, stamp: int) -> int:
    """Stamp each pair in the orbit of one that has not been visited; return the orbit's length."""
    start = pair.v << m | pair.u
    action.visited_by[start] = stamp
    action.queue[0] = start
    length = 1
    done = 0
    while done < length:
        u = action.queue[done] & ((1 << m) - 1)
        v = action.queue[done] >> m
        done += 1
        for index in range(generator_count):
            image = action.on_v[index, v] << m | action.on_u[index, u]
            if action.visited_by[image] != stamp:
                action.visited_by[image] = stamp
                action.queue[length] = image
                length += 1
    return length
