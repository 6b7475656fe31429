"""Canonical form and group of a code by individualization and refinement, all compiled.

The searches canonize up to 10^8 codes, and a call into pynauty costs more than this whole
search. It works on the 3n *points* of the code graph, where point 3i + s - 1 is the symbol s
at coordinate i. An ordered partition is stored as `cell[p]`, the number of points in earlier
cells than p. Hashes only split cells; two leaves are equal only if their matrices are.
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Ints, echelon, mix, wide
from dgcodes._base.jit import kernel

_HASH_BITS = 48
# The slots for leaves: the current one, the least so far, and the first few that differ.
_LEAF, BEST, _EARLIER, _SLOTS = 0, 1, 2, 64
UNLIMITED = 1 << 62


class Labelling(NamedTuple):
    """The input, scratch space and output of `canonical_search`."""

    rows: Ints  # (2, n): x and z of a basis
    words: Ints  # (2, capacity): any set of words that every automorphism preserves
    colours: Ints  # one for each word
    keys: Ints  # one for each point
    cells: Ints  # the partition at each depth
    paths: Ints  # for each slot: the point individualized at each depth
    labels: Ints  # for each slot: where each point goes
    forms: Ints  # for each slot: the relabelled cells (3n), then x (n) and z (n)
    orbits: Ints  # the least point in each point's orbit
    generators: Ints  # permutations of the points


def new_labelling(n: int, capacity: int) -> Labelling:
    """Allocate for (n, 2^n) codes and up to `capacity` words."""
    points = 3 * n
    shapes = (2, n), (2, capacity), capacity, points, (points + 1, points)
    shapes_out = (_SLOTS, points), (_SLOTS, points), (_SLOTS, 5 * n), points, (2 * points, points)
    return Labelling(*(np.zeros(shape, np.int64) for shape in (*shapes, *shapes_out)))


@kernel
def rank_keys(keys: Ints, cell: Ints, points: int) -> int:
    """Partition the points by key. The result grows with every split, up to `discrete`."""
    total = 0
    for p in range(points):
        key, below = keys[p], 0
        for q in range(points):
            below += keys[q] < key
        cell[p] = below
        total += below
    return total


@kernel
def discrete(points: int) -> int:
    """Return what `rank_keys` gives when each point is alone in its cell."""
    return points * (points - 1) // 2


@kernel
def _sum_colours(work: Labelling, n: int, count: int, cell: Ints) -> None:
    """Colour the words by their points, and set each point's key to the sum of its words'."""
    xs, zs, colours, keys = work.words[0], work.words[1], work.colours, work.keys
    for j in range(count):
        colours[j] = 0
    for i in range(n):
        bit = 1 << i
        one, omega, bar = mix(cell[3 * i]), mix(cell[3 * i + 1]), mix(cell[3 * i + 2])
        for j in range(count):
            with_z = bar if xs[j] & bit else omega
            without_z = one if xs[j] & bit else 0
            colours[j] += with_z if zs[j] & bit else without_z
    for j in range(count):
        colours[j] = mix(colours[j])
    for i in range(n):
        bit = 1 << i
        with_x = with_z = bar = 0
        for j in range(count):
            colour = colours[j]
            with_x += colour if xs[j] & bit else 0
            with_z += colour if zs[j] & bit else 0
            bar += colour if xs[j] & zs[j] & bit else 0
        keys[3 * i], keys[3 * i + 1], keys[3 * i + 2] = with_x - bar, with_z - bar, bar


@kernel
def _sum_colours_by_tables(work: Labelling, n: int, count: int, cell: Ints) -> None:
    """Do the same for many words, with a table for the x and z of every four coordinates."""
    xs, zs, tables, sums = work.words[0], work.words[1], work.colours, work.colours[4096:]
    for e in range(8192):
        tables[e] = 0
    for i in range(n):
        for e in range(256):
            symbol = (e >> i % 4 & 1) | (e >> 3 + i % 4 & 2)
            tables[i // 4 * 256 + e] += mix(cell[3 * i + symbol - 1]) if symbol else 0
        work.keys[3 * i] = work.keys[3 * i + 1] = work.keys[3 * i + 2] = 0
    for j in range(count):
        x, z, colour = xs[j], zs[j], 0
        for i in range(0, n, 4):
            colour += tables[np.uint64(64 * i + (x >> i & 15) + 16 * (z >> i & 15))]
        colour = mix(colour)
        for i in range(0, n, 4):
            sums[np.uint64(64 * i + (x >> i & 15) + 16 * (z >> i & 15))] += colour
    for i in range(n):
        for e in range(256):
            symbol = (e >> i % 4 & 1) | (e >> 3 + i % 4 & 2)
            if symbol:
                work.keys[3 * i + symbol - 1] += sums[i // 4 * 256 + e]


@kernel
def refine(work: Labelling, n: int, count: int, cell: Ints) -> int:
    """Run one round of colour refinement: colour words by points, then points by words."""
    if count < 8192:
        _sum_colours(work, n, count, cell)
    else:
        _sum_colours_by_tables(work, n, count, cell)
    keys = work.keys
    for i in range(n):
        siblings = mix(cell[3 * i]) + mix(cell[3 * i + 1]) + mix(cell[3 * i + 2])
        shared = mix(keys[3 * i] + keys[3 * i + 1] + keys[3 * i + 2]) + siblings
        for p in range(3 * i, 3 * i + 3):
            keys[p] = cell[p] << _HASH_BITS | (mix(keys[p] + shared) >> 8) & ((1 << _HASH_BITS) - 1)
    return rank_keys(keys, cell, 3 * n)


@kernel
def _target_cell(work: Labelling, n: int, count: int, cell: Ints) -> int:
    """Refine until nothing splits; return the first cell with two points, or -1."""
    before, total = -1, 0
    for p in range(3 * n):
        total += cell[p]
    while total != before and total != discrete(3 * n):
        before, total = total, refine(work, n, count, cell)
    if total == discrete(3 * n):
        return -1
    target = 3 * n
    for p in range(3 * n):
        for q in range(p):
            target = min(target, cell[p] if cell[p] == cell[q] else target)
    return target


@kernel
def _relabel(work: Labelling, n: int, cell: Ints) -> None:
    """Write the current leaf: order coordinates and symbols as a discrete partition does."""
    label, form, least = work.labels[_LEAF], work.forms[_LEAF], work.keys
    xs, zs = form[3 * n :], form[4 * n :]
    for i in range(n):
        least[i] = min(cell[3 * i], cell[3 * i + 1], cell[3 * i + 2])
        xs[i] = zs[i] = 0
    for i in range(n):
        position = 0
        for other in range(n):
            position += least[other] < least[i]
        images = 0  # two bits for each symbol
        for s in range(3):
            own = cell[3 * i + s]
            order = (cell[3 * i] < own) + (cell[3 * i + 1] < own) + (cell[3 * i + 2] < own)
            label[3 * i + s] = 3 * position + order
            form[3 * position + order] = own
            images |= (order + 1) << (2 * s + 2)
        for row in range(n):
            symbol = (work.rows[0, row] >> i & 1) | (work.rows[1, row] >> i & 1) << 1
            image = images >> (2 * symbol)
            xs[row] |= (image & 1) << position
            zs[row] |= (image >> 1 & 1) << position
    echelon(xs, zs, n)


@kernel
def _compare_leaf(work: Labelling, n: int, other: int) -> int:
    """Return the sign of the current leaf minus a stored one, in lexicographic order."""
    for j in range(5 * n):
        if work.forms[_LEAF, j] != work.forms[other, j]:
            return -1 if work.forms[_LEAF, j] < work.forms[other, j] else 1
    return 0


@kernel
def _keep_leaf(work: Labelling, n: int, slot: int) -> None:
    for j in range(5 * n):
        work.forms[slot, j] = work.forms[_LEAF, j]
    for p in range(3 * n):
        work.labels[slot, p] = work.labels[_LEAF, p]
        work.paths[slot, p] = work.paths[_LEAF, p]


@kernel
def _add_automorphism(work: Labelling, n: int, slot: int, index: int) -> None:
    """Record the map from an earlier leaf to the current one, and merge its orbits."""
    point_at, orbits = work.keys, work.orbits
    for p in range(3 * n):
        point_at[work.labels[_LEAF, p]] = p
    for p in range(3 * n):
        image = point_at[work.labels[slot, p]]
        work.generators[index, p] = image
        low, high = min(orbits[p], orbits[image]), max(orbits[p], orbits[image])
        if low != high:
            for q in range(3 * n):
                orbits[q] = low if orbits[q] == high else orbits[q]


@kernel
def canonical_search(work: Labelling, n: int, count: int, nodes: int) -> tuple[int, int]:
    """Search below the partition `cells[0]`; return its stabilizer's order and generator count.

    The least leaf ends in `forms[BEST]`. A leaf equal to an earlier one gives an automorphism,
    which makes the rest of its branch redundant. The order is the product of the orbit
    lengths along the first path. It is 0 if it overflows, or if `nodes` are too few.
    """
    points, cells, path, orbits = 3 * n, work.cells, work.paths[_LEAF], work.orbits
    for p in range(points):
        orbits[p] = p
    order, found, depth, kept = 1, wide(0), 0, wide(_EARLIER)
    fork = -2  # the deepest unfinished node of the first path, once there is a first leaf
    for _ in range(nodes):
        target = _target_cell(work, n, count, cells[depth])
        if target >= 0:
            path[depth] = 0
            while cells[depth, path[depth]] != target:
                path[depth] += 1
        else:
            _relabel(work, n, cells[depth])
            depth -= 1
            if fork == -2 or _compare_leaf(work, n, wide(BEST)) < 0:
                _keep_leaf(work, n, wide(BEST))
                fork = depth if fork == -2 else fork
            slot = wide(_EARLIER)
            while slot < kept and _compare_leaf(work, n, slot) != 0:
                slot += 1
            if slot < kept:
                depth = fork
                while path[depth] == work.paths[slot, depth]:
                    depth += 1
                if depth == fork:
                    _add_automorphism(work, n, slot, found)
                    found += 1
            elif kept < _SLOTS:
                _keep_leaf(work, n, kept)
                kept += 1
            while depth >= 0:
                cell = cells[depth]
                target, p = cell[path[depth]], path[depth] + 1
                while p < points and (cell[p] != target or (depth == fork and orbits[p] != p)):
                    p += 1
                if p < points:
                    path[depth] = p
                    break
                if depth == fork:
                    first = length = 0
                    while cell[first] != target:
                        first += 1
                    for q in range(points):
                        length += orbits[q] == first
                    order, fork = order * length * (order < 1 << 55), fork - 1
                depth -= 1
            if depth < 0:
                return order, found
        for p in range(points):
            moved = cells[depth, p] == target and p != path[depth]
            cells[depth + 1, p] = cells[depth, p] + moved
        depth += 1
    return 0, found


@kernel
def first_orbit(work: Labelling, n: int, count: int, point: int) -> int:
    """Search, and return the length of a point's orbit if the canonical first point is in it."""
    canonical_search(work, n, count, wide(UNLIMITED))
    length = canonical = 0
    for p in range(3 * n):
        if work.orbits[p] == work.orbits[point]:
            length += 1
            canonical += work.forms[BEST, work.labels[BEST, p]] == 0
    return canonical * length
