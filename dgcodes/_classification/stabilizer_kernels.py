"""The automorphisms of a code that is given by its lines, and their orbits on its syndromes.

An automorphism permutes the cosets of the code, and so acts linearly on the syndromes.
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints, span, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.nodes import MAX_RANK
from dgcodes._classification.syndrome_kernels import syndrome_of
from dgcodes._symmetry.labelling_kernels import UNLIMITED, Labelling, canonical_search

# A linear map on the syndromes is two tables, each for half of their bits.
_LOW_BITS = MAX_RANK // 2
_LOW_SIZE = 1 << _LOW_BITS


class Orbits(NamedTuple):
    """A group of automorphisms, and which of its orbits have been visited."""

    maps: Ints  # [generator, 0, low bits] ^ [generator, 1, high bits] is a syndrome's image
    stamps: Ints  # [s]: the stamp of the last visit. Each use of the group takes a new stamp
    queue: Ints  # scratch: the orbit in hand
    images: Ints  # scratch: a linear map, by its values on single bits


def new_orbits(n: int, checks: int) -> Orbits:
    return Orbits(
        maps=np.empty((3 * n, 2, _LOW_SIZE), np.int64),  # a search finds fewer than 3n
        stamps=np.zeros(1 << checks, np.int64),
        queue=np.empty(1 << checks, np.int64),
        images=np.zeros(MAX_RANK, np.int64),
    )


@kernel
def _load_checks(work: Labelling, columns: Array, m: int, rank: int) -> None:
    """Load the dual code. Bit r of all the columns is its row r, with x and z exchanged."""
    for i in range(m):
        for row in range(rank):
            work.rows[1, row] |= (columns[2 * i] >> row & 1) << i
            work.rows[0, row] |= (columns[2 * i + 1] >> row & 1) << i


@kernel
def _load_generators(work: Labelling, columns: Array, m: int) -> None:
    """Load the code itself. The columns are in echelon form already, so this is no elimination.

    A column that is the next power of two is a pivot. Any other is the sum of the pivots that its
    bits name, which gives a word of syndrome 0.
    """
    pivots = work.keys  # scratch: [r] is the place of the column 2^r
    rank = 0
    for j in range(2 * m):
        if columns[j] == 1 << rank:
            pivots[rank] = j
            rank += 1
            continue
        row = j - rank
        work.rows[j % 2, row] = 1 << j // 2  # even columns belong to x, and odd ones to z
        for bit in range(rank):
            pivot = pivots[bit]
            work.rows[pivot & 1, row] |= (columns[j] >> bit & 1) << (pivot >> 1)


@kernel
def load_code(work: Labelling, columns: Array, m: int, rank: int) -> int:
    """Load a code or its dual, whichever is smaller, with all its words; return their number.

    An equivalence keeps the inner product, so a code and its dual have the same automorphisms.
    """
    for row in range(m):
        work.rows[0, row] = 0
        work.rows[1, row] = 0
    if rank < m:
        _load_checks(work, columns, m, rank)
    else:
        _load_generators(work, columns, m)
    dimension = min(rank, 2 * m - rank)
    span(work.rows[0], dimension, work.words[0])
    span(work.rows[1], dimension, work.words[1])
    return 1 << dimension


@kernel
def _tabulate_map(generator: Ints, columns: Array, m: int, images: Ints, table: Ints) -> None:
    """Tabulate an automorphism: it takes each point's syndrome to that of the point's image."""
    rank = 0
    for j in range(2 * m):
        if columns[j] == 1 << rank:
            point = 3 * (j // 2) + j % 2
            images[rank] = syndrome_of(columns, generator[point])
            rank += 1
    span(images, wide(min(rank, _LOW_BITS)), table[0])
    span(images[_LOW_BITS:], wide(max(rank - _LOW_BITS, 0)), table[1])


@kernel
def find_stabilizer(
    orbits: Orbits, work: Labelling, columns: Array, m: int, rank: int, fixed: int
) -> int:
    """Tabulate generators of the automorphisms that fix a syndrome, and return their number.

    Add a line that meets the span only in that syndrome; this overwrites line m of `columns`. The
    longer code's words with 0 at m give the code, those with 1 give the syndrome's coset, and
    there are no others. So its automorphisms that fix each point of m are the ones sought.
    """
    columns[2 * m] = fixed
    columns[2 * m + 1] = 1 << rank
    word_count = load_code(work, columns, m + 1, rank + 1)
    for p in range(3 * (m + 1)):  # one cell for the old points, and one for each new point
        work.cells[0, p] = 0 if p < 3 * m else p  # a cell is named by the points before it
    _, generator_count = canonical_search(work, m + 1, word_count, wide(UNLIMITED))
    for index in range(generator_count):
        _tabulate_map(work.generators[index], columns, m, orbits.images, orbits.maps[index])
    return generator_count


@kernel
def visit_orbit(orbits: Orbits, maps: Ints, start: int, shift: int, stamp: int) -> int:
    """Stamp the orbit of a syndrome under some maps and under adding `shift`; return its length."""
    orbits.stamps[start] = stamp
    orbits.queue[0] = start
    length = 1
    done = 0
    while done < length:
        s = orbits.queue[done]
        done += 1
        for index in range(len(maps) + 1):
            if index < len(maps):
                image = maps[index, 0, s & (_LOW_SIZE - 1)] ^ maps[index, 1, s >> _LOW_BITS]
            else:
                image = s ^ shift
            if orbits.stamps[image] != stamp:
                orbits.stamps[image] = stamp
                orbits.queue[length] = image
                length += 1
    return length
