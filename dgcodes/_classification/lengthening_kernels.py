"""Lengthening with canonical augmentation: every class of length m + 1 from those of length m.

A child of the parent P is a pair (u, v). With G(a) the word of P with coefficients a, and
T(u) a representative of the coset u, its words are (G(a), v.a) and (T(u) + G(a), w + v.a).
It is kept if (u, v) is the first of its Aut(P)-orbit and the new point (m, 1) is the
child's canonical valid point. docs/algorithms.md gives the argument.
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints, echelon, popcount, span, trailing_zeros, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.records import CONNECTED, DIGRAPH, MAX_LENGTH
from dgcodes._classification.short_kernels import (
    PENALTY,
    canonize,
    list_words,
    load_rows,
    packed_symbol,
    packed_weight,
    start_partition,
    structure_flags,
    weight_hash,
)
from dgcodes._symmetry.labelling_kernels import Labelling, first_orbit, refine


class Parent(NamedTuple):
    """All that is computed once for a parent, and shared by its 4^m children."""

    basis: Ints  # packed rows, in reduced echelon form
    pivots: Ints  # each row's pivot bit
    units: Ints  # the other m bits, which span a complement
    words: Ints  # G(a)
    cosets: Ints  # T(u)
    spectrum: Array  # [v, u]: the transform over a of h(wt(T(u) + G(a)) + 1)
    own_spectrum: Array  # [v, 0]: the transform of h(wt(G(a)))
    by_v: Array  # [point, v] and
    by_u: Array  # [point, u] add up to the score of an old point
    least_by_u: Array  # [point]
    weights: Ints  # [0, v] and [1, u] add up to the packed weight distribution
    moves: Ints  # [generator, 0, u] and [generator, 1, v]: the action of Aut(P)
    rivals: Array  # [u]: for the current v, the best score of any other point
    seen: Ints  # [v << m | u]: the last parent that visited this pair
    queue: Ints
    scores: Ints


def new_parent() -> Parent:
    """Allocate for parents of any length below MAX_LENGTH."""
    size, points = 1 << (MAX_LENGTH - 1), 3 * MAX_LENGTH
    bases = [np.zeros(count, np.int64) for count in (*[MAX_LENGTH] * 3, size, size)]
    tables = (size, size), (size, 1), (points, size), (points, size), points
    return Parent._make(
        [
            *bases,
            *(np.zeros(shape, np.int32) for shape in tables),
            np.zeros((2, size), np.int64),
            np.zeros((2 * points, 2, size), np.int64),
            np.zeros(size, np.int32),
            *(np.zeros(count, np.int64) for count in (size * size, size * size, points)),
        ]
    )


@kernel
def _split_space(parent: Parent, work: Labelling, m: int) -> None:
    """List the words of the loaded code, and a representative of each coset."""
    xs, zs = work.rows[0], work.rows[1]
    echelon(xs, zs, m)
    free = ((1 << m) - 1) * 0x101
    for row in range(m):
        parent.basis[row] = xs[row] | zs[row] << 8
        parent.pivots[row] = (zs[row] & -zs[row]) << 8 if zs[row] else xs[row] & -xs[row]
        free ^= parent.pivots[row]
    for row in range(m):
        parent.units[row] = free & -free
        free &= free - 1
    span(parent.basis, m, parent.words)
    span(parent.units, m, parent.cosets)


@kernel
def _select_bits(word: int, masks: Ints, m: int) -> int:
    """Return the number whose bit b says whether the word meets masks[b]."""
    selected = 0
    for b in range(m):
        selected |= (word & masks[b] != 0) << b
    return selected


@kernel
def _permute(word: int, generator: Ints, m: int) -> int:
    """Apply a permutation of the points to a packed word."""
    image = 0
    for i in range(m):
        symbol = packed_symbol(word, i)
        if symbol:
            point = generator[3 * i + symbol - 1]
            symbol = point % 3 + 1
            image |= ((symbol & 1) | (symbol & 2) << 7) << (point // 3)
    return image


@kernel
def _tabulate_moves(parent: Parent, generator: Ints, m: int, moves: Ints) -> None:
    """Tabulate what one automorphism does to cosets u and to functionals v."""
    images, pulled = parent.scores, parent.queue
    for b in range(m):
        image = _permute(parent.units[b], generator, m)
        image ^= parent.words[_select_bits(image, parent.pivots, m)]
        images[b] = _select_bits(image, parent.units, m)
    span(images, m, moves[0])
    # Composing v with the map is the transposed matrix, and is the inverse of the action.
    for b in range(m):
        images[b] = 0
    for b in range(m):
        image = _permute(parent.basis[b], generator, m)
        for c in range(m):
            images[c] |= (image & parent.pivots[c] != 0) << b
    span(images, m, pulled)
    for v in range(1 << m):
        moves[1, pulled[v]] = v


@kernel
def walsh_hadamard(table: Array, size: int, width: int) -> None:
    """Transform the first `width` columns of a table of `size` rows, in place."""
    step = 1
    while step < size:
        for a in range(size):
            if a & step == 0:
                low, high = table[a], table[a + step]
                for u in range(width):
                    low[u], high[u] = low[u] + high[u], low[u] - high[u]
        step *= 2


@kernel
def _tabulate_weights(parent: Parent, m: int) -> None:
    """Fill both halves of the weight distribution, and the spectra of the weight hashes."""
    size, by_v, by_u, cosets = 1 << m, parent.weights[0], parent.weights[1], parent.cosets
    for t in range(size):
        by_v[t] = by_u[t] = 0
    for a in range(size):
        word, hashes = parent.words[a], parent.spectrum[a]
        parent.own_spectrum[a, 0] = weight_hash(packed_weight(word))
        longer = 1 << 8 * packed_weight(word)
        for v in range(size):
            by_v[v] += longer if popcount(v & a) & 1 else longer >> 8
        for u in range(size):
            weight = packed_weight(word ^ cosets[u])
            by_u[u] += 1 << 8 * weight
            hashes[u] = weight_hash(weight + 1)
    walsh_hadamard(parent.spectrum, size, size)
    walsh_hadamard(parent.own_spectrum, size, wide(1))


@kernel
def _tabulate_scores(parent: Parent, m: int, i: int, s: int) -> None:
    """Fill both halves of the score of the point (i, s), scaled by 8 as in `score_points`.

    "The symbol at i is s" is the mean of four characters, one for each binary functional of
    that coordinate, so each half is a signed sum of four rows of a spectrum.
    """
    size, p = 1 << m, 3 * i + s - 1
    by_v, by_u, own, spectrum = parent.by_v[p], parent.by_u[p], parent.own_spectrum, parent.spectrum
    column_x = _select_bits(1 << i, parent.basis, m)
    column_z = _select_bits(256 << i, parent.basis, m)
    alone = ((s & 1) | (s & 2) << 7) << i
    a = _select_bits(alone, parent.pivots, m)
    is_word = parent.words[a] == alone
    only_s = (column_z if s == 1 else column_x if s == 2 else column_x ^ column_z) == 0
    for t in range(size):
        by_v[t] = -PENALTY if is_word and popcount(t & a) & 1 == 0 else 0
        symbol = packed_symbol(parent.cosets[t], i)
        by_u[t] = -PENALTY if only_s and (symbol == 0 or symbol == s) else 0
    for character in range(4):
        f = (column_x if character & 1 else 0) ^ (column_z if character & 2 else 0)
        sign = 1 - 2 * (popcount(character & s) & 1)
        constant, row = own[f, 0] + spectrum[f, 0], spectrum[f]
        for v in range(size):
            shifted = np.uint64(v ^ f)
            by_v[v] += sign * (constant + own[shifted, 0] - spectrum[shifted, 0])
        for u in range(size):
            odd = popcount(character & (s ^ packed_symbol(parent.cosets[u], i))) & 1
            by_u[u] += -2 * row[u] if odd else 2 * row[u]
    least = by_u[0]
    for u in range(size):
        least = min(least, by_u[u])
    parent.least_by_u[p] = least


@kernel
def _score_rivals(parent: Parent, m: int, v: int, score: int) -> bool:
    """For each u, find the best score of another point; False if `score` loses for all u."""
    size, rivals, total, signed = 1 << m, parent.rivals, parent.spectrum[0], parent.spectrum[v]
    for p in range(3 * m):
        if parent.by_v[p, v] + parent.least_by_u[p] > score:
            return False
    for u in range(size):
        rivals[u] = 4 * (total[u] + (abs(signed[u]) if u and v else -signed[u]))
    for p in range(3 * m):
        part, by_u = parent.by_v[p, v], parent.by_u[p]
        for u in range(size):
            rivals[u] = max(rivals[u], np.int32(part + by_u[u]))
    return True


@kernel
def _visit_orbit(parent: Parent, m: int, generators: int, pair: int, stamp: int) -> int:
    """Stamp the Aut(P)-orbit of a pair as seen, and return its length."""
    parent.seen[pair], parent.queue[0] = stamp, pair
    done, length = 0, 1
    while done < length:
        u, v = parent.queue[done] & ((1 << m) - 1), parent.queue[done] >> m
        done += 1
        for g in range(generators):
            image = parent.moves[g, 1, v] << m | parent.moves[g, 0, u]
            if parent.seen[image] != stamp:
                parent.seen[image], parent.queue[length] = stamp, image
                length += 1
    return length


@kernel
def _settle_tie(parent: Parent, work: Labelling, m: int, u: int, v: int) -> int:
    """Return the orbit length of the loaded child's new point, or 0 if it is not canonical."""
    n, new, scores, cell = m + 1, 3 * m, parent.scores, work.cells[0]
    for p in range(new):
        scores[p] = parent.by_v[p, v] + parent.by_u[p, u]
    total, signed = parent.spectrum[0, u], parent.spectrum[v, u]
    has_twin = u == 0 or v == 0
    scores[new] = 4 * (parent.spectrum[0, 0] - parent.spectrum[v, 0])
    scores[new + 1] = 4 * (total + signed) - PENALTY * ((u == 0) + (v == 0))
    scores[new + 2] = 4 * (total - signed)
    start_partition(work, n, scores)
    for refined in range(2):
        tied = 0
        for p in range(3 * n):
            tied += cell[p] == 0
        if tied == 1:
            return 1 + has_twin
        if not refined:
            list_words(work, n)
            refine(work, n, 1 << n, cell)
            if cell[new] != 0:
                return 0
    return first_orbit(work, n, 1 << n, new) * (1 + has_twin)


@kernel
def _write_children(
    source: Array, parent: Parent, work: Labelling, stamp: int, out: Array, count: int
) -> int:
    """Append the canonical children of source[0] to out[:count], and return the new count."""
    m, inherited = wide(source[0].n), source[0].flags
    load_rows(work, m, source[0].rows)
    order, generators = canonize(work, m, parent.scores)
    _split_space(parent, work, m)
    for g in range(generators):
        _tabulate_moves(parent, work.generators[g], m, parent.moves[g])
    _tabulate_weights(parent, m)
    for p in range(3 * m):
        _tabulate_scores(parent, m, p // 3, p % 3 + 1)
    rivals = parent.rivals
    for v in range(1 << m):
        score = 4 * (parent.spectrum[0, 0] - parent.spectrum[v, 0])
        if not _score_rivals(parent, m, v, score):
            continue
        for u in range(1 << m):
            if rivals[u] > score or parent.seen[v << m | u] == stamp:
                continue
            stabilizer = order
            if generators:
                stabilizer //= _visit_orbit(parent, m, generators, v << m | u, stamp)
            child = out[count]
            for row in range(MAX_LENGTH):
                child.rows[row] = parent.basis[row] | (v >> row & 1) << m if row < m else 0
            child.rows[m] = parent.cosets[u] | 256 << m
            child.aut_order = stabilizer
            if rivals[u] == score:
                load_rows(work, m + 1, child.rows)
                child.aut_order *= _settle_tie(parent, work, m, u, v)
                if child.aut_order == 0:
                    continue
            child.weights = parent.weights[0, v] + parent.weights[1, u]
            child.n, child.d = m + 1, trailing_zeros(child.weights) // 8 + 1
            if inherited == CONNECTED:
                child.flags = CONNECTED if u or v else DIGRAPH
            else:
                load_rows(work, m + 1, child.rows)
                child.flags = structure_flags(work, m + 1)
            count += 1
    return count


@kernel
def lengthen(parents: Array, parent: Parent, work: Labelling, out: Array) -> tuple[int, int]:
    """Fill `out` with children while there is room; return how many parents and children."""
    for pair in range(len(parent.seen)):
        parent.seen[pair] = -1
    count = wide(0)
    for index in range(len(parents)):
        if len(out) - count <= len(parent.seen):
            return index, count
        count = wide(_write_children(parents[index:], parent, work, index, out, count))
    return len(parents), count
