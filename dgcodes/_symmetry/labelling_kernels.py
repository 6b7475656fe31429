"""The point search: a code's canonical form and group, by individualization and refinement.

The searches canonize up to 10^8 codes, and a call into pynauty costs more than this whole
search. It works on the 3n *points*, where point 3i + s - 1 is the symbol s at coordinate i.

An ordered partition of the points is stored as `cell[p]`, the number of points in earlier cells
than p. A *node* of the search tree is such a partition, refined until nothing splits. Each of
its children *individualizes* one point of its first cell with two points or more: that point
gets a cell of its own. At a *leaf* every point is alone, which relabels the code. No step looks
at a point's number, so equivalent codes have the same set of relabelled codes, and the least is
canonical. Hashes only split cells; two leaves are equal only if their matrices are.

The classification stores these forms, so the hashes and the order of the steps cannot change.
docs/algorithms/symmetry.md has the argument.
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Ints, echelon, mix, wide
from dgcodes._base.jit import kernel
from dgcodes._symmetry.colour_kernels import sum_colours

UNLIMITED = 1 << 62  # nodes

# The slots that hold leaves: the current one, the least so far, and the first few that differ.
_CURRENT = 0
BEST = 1
_FIRST_KEPT = 2
_SLOTS = 64

_HASH_BITS = 48
_NO_POINT = -1
_NO_FORK_YET = -2
# An orbit has fewer than 2^8 points, so multiplying a smaller order by its length fits an int64.
_OVERFLOW_ORDER = 1 << 55


class Labelling(NamedTuple):
    """The input, scratch space and output of `canonical_search`."""

    rows: Ints  # input, (2, n): x and z of a basis, padded with zero rows
    words: Ints  # input, (2, capacity): x and z of words that every automorphism permutes
    colours: Ints  # scratch for `sum_colours`
    keys: Ints  # scratch: a number for each point
    cells: Ints  # the partition at each depth; cells[0] is input, and is overwritten
    paths: Ints  # for each slot: the point individualized at each depth
    labels: Ints  # for each slot: where each point goes
    forms: Ints  # for each slot: `cell` of each relabelled point (3n), then x (n) and z (n)
    orbits: Ints  # output: the least point in each point's orbit
    generators: Ints  # output: permutations of the points


class Progress(NamedTuple):
    """Where a search stands, so that it can go on later."""

    depth: int  # of the next node; -1 once the search has finished
    fork: int  # the depth of the deepest unfinished node on the path to the first leaf
    free_slot: int
    generator_count: int
    order: int  # of the group that fixes that path and the fork's first child; 0 on overflow


START = Progress(depth=0, fork=_NO_FORK_YET, free_slot=_FIRST_KEPT, generator_count=0, order=1)


def new_labelling(n: int, capacity: int) -> Labelling:
    """Allocate for codes with k <= n <= 64, and up to `capacity` words."""

    def zeros(*shape: int) -> Ints:
        return np.zeros(shape, np.int64)

    points = 3 * n
    return Labelling(
        rows=zeros(2, n),
        words=zeros(2, capacity),
        colours=zeros(capacity),
        keys=zeros(points),
        cells=zeros(points + 1, points),
        paths=zeros(_SLOTS, points),
        labels=zeros(_SLOTS, points),
        forms=zeros(_SLOTS, 5 * n),
        orbits=zeros(points),
        # The search writes fewer than 3n, as `continue_search` says. A caller may add 3n more.
        generators=zeros(2 * points, points),
    )


@kernel
def rank_keys(keys: Ints, cell: Ints, points: int) -> int:
    """Partition the points by key. Return the sum of `cell`, which grows with every split."""
    total = 0
    for p in range(points):
        key = keys[p]
        below = 0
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
def refine(work: Labelling, n: int, count: int, cell: Ints) -> int:
    """Run one round of colour refinement on `count` words; return what `rank_keys` does."""
    keys = work.keys
    sum_colours(work.words, count, n, cell, work.colours, keys)
    for i in range(n):
        # The three points of a coordinate are neighbours too.
        their_cells = mix(cell[3 * i]) + mix(cell[3 * i + 1]) + mix(cell[3 * i + 2])
        their_words = mix(keys[3 * i] + keys[3 * i + 1] + keys[3 * i + 2])
        for p in range(3 * i, 3 * i + 3):
            hashed = mix(keys[p] + their_cells + their_words) >> 8  # the low bits mix least
            # With the old cell above the hash, cells only split, and keep their order.
            low_part = hashed & ((1 << _HASH_BITS) - 1)
            keys[p] = (cell[p] << _HASH_BITS) | low_part
    return rank_keys(keys, cell, 3 * n)


@kernel
def _refine_and_choose(work: Labelling, n: int, count: int, cell: Ints) -> int:
    """Refine `cell` in place until nothing splits, and choose the node's first child.

    That is the least point of the first cell with more than one. A leaf has none.
    """
    points = 3 * n
    total = 0
    for p in range(points):
        total += cell[p]
    before = -1
    while total != before and total != discrete(points):
        before = total
        total = refine(work, n, count, cell)
    if total == discrete(points):
        return _NO_POINT

    target = points
    for p in range(points):
        for q in range(p):
            shared_cell = cell[p] if cell[p] == cell[q] else points
            target = min(target, shared_cell)
    child = 0
    while cell[child] != target:
        child += 1
    return child


@kernel
def _next_child(cell: Ints, points: int, child: int, orbits: Ints, is_fork: bool) -> int:
    """Return the next point of a child's cell. At the fork, the least of each orbit will do."""
    for p in range(child + 1, points):
        if cell[p] == cell[child] and (orbits[p] == p or not is_fork):
            return p
    return _NO_POINT


@kernel
def _individualize(cells: Ints, points: int, depth: int, child: int) -> None:
    """Write the next depth's partition, in which the child comes before the rest of its cell."""
    target = cells[depth, child]
    for p in range(points):
        is_behind = (cells[depth, p] == target) & (p != child)
        cells[depth + 1, p] = cells[depth, p] + is_behind


@kernel
def _relabel(work: Labelling, n: int, cell: Ints) -> None:
    """Write the current leaf: order coordinates and symbols as a discrete partition does.

    The form holds the cells as well as the matrix. So the map between two equal leaves takes one
    partition to the other, and with it one path to the other.
    """
    rows = work.rows
    label = work.labels[_CURRENT]
    form = work.forms[_CURRENT]
    xs = form[3 * n : 4 * n]
    zs = form[4 * n :]
    earliest = work.keys  # the earliest cell at each coordinate
    for i in range(n):
        earliest[i] = min(min(cell[3 * i], cell[3 * i + 1]), cell[3 * i + 2])
        xs[i] = 0
        zs[i] = 0
    for i in range(n):
        position = 0
        for other in range(n):
            position += earliest[other] < earliest[i]
        images = 0  # bits 2s and 2s + 1 are the image of the symbol s
        for symbol in range(1, 4):
            own = cell[3 * i + symbol - 1]
            image = 1 + (cell[3 * i] < own) + (cell[3 * i + 1] < own) + (cell[3 * i + 2] < own)
            label[3 * i + symbol - 1] = 3 * position + image - 1
            form[3 * position + image - 1] = own
            images |= image << (2 * symbol)
        for row in range(n):
            entry = (rows[0, row] >> i & 1) | (rows[1, row] >> i & 1) << 1
            moved = images >> (2 * entry)
            xs[row] |= (moved & 1) << position
            zs[row] |= (moved >> 1 & 1) << position
    echelon(xs, zs, n)


@kernel
def _compare_leaf(forms: Ints, n: int, slot: int) -> int:
    """Return the sign of the current leaf minus a stored one, in lexicographic order."""
    for j in range(5 * n):
        if forms[_CURRENT, j] != forms[slot, j]:
            return -1 if forms[_CURRENT, j] < forms[slot, j] else 1
    return 0


@kernel
def _keep_leaf(work: Labelling, n: int, slot: int) -> None:
    """Copy the current leaf to another slot."""
    forms = work.forms
    labels = work.labels
    paths = work.paths
    for j in range(5 * n):
        forms[slot, j] = forms[_CURRENT, j]
    for p in range(3 * n):
        labels[slot, p] = labels[_CURRENT, p]
        paths[slot, p] = paths[_CURRENT, p]


@kernel
def _add_automorphism(work: Labelling, points: int, slot: int, index: int) -> None:
    """Record the map from an earlier leaf to the current one, and join the orbits that it does."""
    labels = work.labels
    orbits = work.orbits
    point_with_label = work.keys
    for p in range(points):
        point_with_label[labels[_CURRENT, p]] = p
    for p in range(points):
        image = point_with_label[labels[slot, p]]
        work.generators[index, p] = image
        low = min(orbits[p], orbits[image])
        high = orbits[p] + orbits[image] - low
        if low != high:
            for q in range(points):
                orbits[q] = low if orbits[q] == high else orbits[q]


@kernel
def _orbit_length(orbits: Ints, points: int, point: int) -> int:
    length = 0
    for p in range(points):
        length += orbits[p] == orbits[point]
    return length


@kernel
def continue_search(work: Labelling, n: int, count: int, nodes: int, start: Progress) -> Progress:
    """Visit up to `nodes` more nodes, depth first.

    A leaf equal to an earlier one shows an automorphism between their branches, so the rest of
    its branch has nothing new. Every leaf so far lies below the fork, so every such automorphism
    fixes the path to the fork. When the fork is finished, `orbits` are those of that path's whole
    stabilizer. The order is the product of the first children's orbit lengths.

    An automorphism is recorded only where it takes one child of the fork to another. The later
    child was the least of its orbit, so each one joins two orbits, and there are fewer than 3n.
    They generate the group, since at each fork they reach the first child's whole orbit.
    """
    depth, fork, free_slot, generator_count, order = start
    points = 3 * n
    cells = work.cells
    orbits = work.orbits
    paths = work.paths
    for _ in range(nodes):
        child = _refine_and_choose(work, n, count, cells[depth])
        if child == _NO_POINT:
            _relabel(work, n, cells[depth])
            depth -= 1
            is_first_leaf = fork == _NO_FORK_YET
            if is_first_leaf:
                fork = depth
                for p in range(points):
                    orbits[p] = p
            if is_first_leaf or _compare_leaf(work.forms, n, wide(BEST)) < 0:
                _keep_leaf(work, n, wide(BEST))

            slot = wide(_FIRST_KEPT)
            while slot < free_slot and _compare_leaf(work.forms, n, slot) != 0:
                slot += 1
            if slot < free_slot:
                # Go back to where the paths part, as they do: neither leaf is above the other.
                depth = fork
                while paths[_CURRENT, depth] == paths[slot, depth]:
                    depth += 1
                if depth == fork:
                    _add_automorphism(work, points, slot, generator_count)
                    generator_count += 1
            elif free_slot < _SLOTS:  # only the first leaf is needed; the others save time
                _keep_leaf(work, n, free_slot)
                free_slot += 1

        while child == _NO_POINT:  # climb to a node that has another child
            if depth < 0:
                return Progress(depth, fork, free_slot, generator_count, order)
            child = _next_child(cells[depth], points, paths[_CURRENT, depth], orbits, depth == fork)
            if child == _NO_POINT:
                if depth == fork:
                    length = _orbit_length(orbits, points, paths[_FIRST_KEPT, depth])
                    order = order * length if order < _OVERFLOW_ORDER else 0
                    fork -= 1
                depth -= 1

        paths[_CURRENT, depth] = child
        _individualize(cells, points, depth, child)
        depth += 1
    return Progress(depth, fork, free_slot, generator_count, order)


@kernel
def canonical_search(work: Labelling, n: int, count: int, nodes: int) -> tuple[int, int]:
    """Search below the partition `cells[0]`; return its stabilizer's order and generator count.

    The least leaf ends in `forms[BEST]`. The order is 0 if it overflows, or if `nodes` are too few.
    """
    end = continue_search(work, n, count, nodes, START)
    order = end.order if end.depth < 0 else 0
    return order, end.generator_count


@kernel
def first_orbit(work: Labelling, n: int, count: int, point: int) -> int:
    """Search, and return the length of a point's orbit if the canonical first point is in it.

    That is the point whose cell comes first in the least leaf. For other orbits return 0.
    """
    continue_search(work, n, count, wide(UNLIMITED), START)
    first = 0
    while work.forms[BEST, work.labels[BEST, first]] != 0:
        first += 1
    if work.orbits[first] != work.orbits[point]:
        return 0
    return _orbit_length(work.orbits, 3 * n, point)
