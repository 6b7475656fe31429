"""Grow codes of distance d or more by one line, and keep each class once.

A child of P is a pair (a, b) of syndromes, up to Aut(P) and exchanging b with a + b. It is
kept if a is its canonical point. docs/algorithms.md gives the argument.
"""

from typing import Any, NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints, trailing_zeros, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.syndrome_kernels import (
    Tables,
    extended,
    load_code,
    new_tables,
    score_with,
    syndrome,
    tabulate,
    tabulate_action,
    visit_orbit,
    weight_with,
)
from dgcodes._symmetry.labelling_kernels import (
    UNLIMITED,
    Labelling,
    canonical_search,
    first_orbit,
    new_labelling,
    rank_keys,
    refine,
)

# An order can pass 2^63, so it is held as its odd part times 64 plus its number of twos.
NODE = np.dtype([("columns", "i4", 36), ("order", "i8"), ("rank", "i4"), ("d", "i4")])
TRIVIAL = 64
# A call returns after about this many steps, which take a tenth of a second.
STEPS = 1 << 25
_NO_LINE = 1 << 40, 1 << 41


class Growth(NamedTuple):
    """Scratch space. The last four describe the parent in hand."""

    units: Ints
    actions: Ints  # [0]: generators of Aut(P); [1]: of the stabilizer of a
    seen: Ints  # [0, a] and [1, b]: a stamp, once the orbit has been visited
    queue: Ints
    stamps: Ints  # [0]: the last one used
    last: Ints  # a row of the tables, and the line to add to it
    points: Ints  # the syndromes that a new line may hold
    scores: Ints  # [s]: for those syndromes and 0
    allowed: Ints  # [s]: the parent's stamp if s is one of them


def new_workspace(n: int, checks: int) -> tuple[Tables, Growth, Labelling]:
    size = 1 << checks
    shapes = 64, (2, 3 * n, 2, 2048), (2, size), size, 1, 3, size, size, size
    growth = Growth(*(np.zeros(shape, np.int64) for shape in shapes))
    return new_tables(n, checks), growth, new_labelling(n, 1 << n)


@kernel
def _scaled(order: int, times: int, over: int) -> int:
    """Return a packed order times one number over another, which divides twice the order."""
    up, down = trailing_zeros(times), trailing_zeros(over)
    return (order >> 6) // (over >> down) * (times >> up) * 64 + (order & 63) + up - down


@kernel
def _line_scores(scores: Ints, size: int, a: int, b: int) -> tuple[int, int, int]:
    """Return the scores that a new line's own points have in the child."""
    first, second = scores[a] if a < size else 0, scores[b] if b < size else 0
    third = scores[a ^ b] if a ^ b < size else 0
    total = scores[0] + first + second + third
    return (
        extended(first, total - first),
        extended(second, total - second),
        extended(third, total - third),
    )


@kernel
def _key_line(work: Labelling, i: int, first: int, second: int, third: int) -> int:
    """Give a line's points their keys, and return the least. The least of all is canonical."""
    line = ((first + second + third) >> 2 & 0x3FFFFFFF) << 32
    work.keys[3 * i], work.keys[3 * i + 1] = line | first, line | second
    work.keys[3 * i + 2] = line | third
    return line | min(first, second, third)


@kernel
def _canonical_orbit(
    tables: Tables, growth: Growth, work: Labelling, columns: Array, m: int, rank: int
) -> int:
    """Return the orbit length of the point (m, 1), or 0 if it is not canonical."""
    a, b, n, keys = wide(columns[2 * m]), wide(columns[2 * m + 1]), m + 1, work.keys
    (row, last_a, last_b), own, tied = growth.last, keys[3 * m], 0
    scores, size = tables.scores[row], tables.sizes[row]
    for i in range(m):
        for p in range(3 * i, 3 * i + 3):
            s, shifted = syndrome(columns, p), wide(0)
            for point in (a, b, a ^ b):
                shifted += score_with(scores, size, s ^ point, last_a, last_b)
            keys[p] = extended(score_with(scores, size, s, last_a, last_b), shifted)
        tables.state[1] += 25
        if _key_line(work, i, keys[3 * i], keys[3 * i + 1], keys[3 * i + 2]) < own:
            return 0
    for p in range(3 * n):
        tied += keys[p] == own
    if tied == 1:
        return 1
    cell, count = work.cells[0], load_code(work, columns, n, rank, growth.units)
    rank_keys(keys, cell, 3 * n)
    refine(work, n, count, cell)
    tables.state[1] += n * (count + 60)
    if cell[3 * m] != 0:
        return 0
    tied = 0
    for p in range(3 * n):
        tied += cell[p] == 0
    if tied == 1:
        return 1
    tables.state[1] += 6 * n * (count + 60)
    return first_orbit(work, n, count, 3 * m)


@kernel
def _stabilize(
    tables: Tables, growth: Growth, work: Labelling, child: Any, m: int, a: int, slot: int
) -> int:
    """Tabulate generators of the parent's automorphisms that fix the syndrome a; count them.

    They are those of the code with one more line that meets the span only in a.
    """
    columns, n, rank = child.columns, m + 1, wide(child.rank)
    columns[2 * m], columns[2 * m + 1] = a, 1 << rank
    count = load_code(work, columns, n, rank + 1, growth.units)
    for p in range(3 * n):
        work.cells[0, p] = p if p >= 3 * m else 0
    _, found = canonical_search(work, n, count, wide(UNLIMITED))
    tables.state[1] += 6 * n * (count + 60)
    for g in range(found):
        tabulate_action(work.generators[g], columns, m, growth.units, growth.actions[slot, g])
    return found


@kernel
def _offer(
    tables: Tables,
    growth: Growth,
    work: Labelling,
    nodes: Array,
    m: int,
    line: tuple[int, int, int],
) -> int:
    """Try the line (a, b) that stands for some pairs on nodes[0]; return 1 if it is kept.

    A kept child takes the place of nodes[0], and the parent moves on to nodes[1].
    """
    (a, b, pairs), child, size = line, nodes[0], 1 << nodes[0].rank
    first, second, third = _line_scores(growth.scores, size, a, b)
    if _key_line(work, m, first, second, third) < work.keys[3 * m]:
        return 0
    child.columns[2 * m], child.columns[2 * m + 1] = a, b
    rank = wide(child.rank + (max(a, b) >= size) + (b >= 2 * size))
    orbit = _canonical_orbit(tables, growth, work, child.columns, m, rank)
    if orbit == 0:
        return 0
    nodes[1] = child
    child.order, child.rank = _scaled(child.order, 2 * orbit, pairs), rank
    row, last_a, last_b = growth.last
    for s in (a, b, a ^ b):
        child.d = min(
            child.d, 1 + weight_with(tables.least[row], tables.sizes[row], s, last_a, last_b)
        )
    return 1


@kernel
def _list_points(tables: Tables, growth: Growth, columns: Array, m: int, rank: int, d: int) -> int:
    """List and score the syndromes of weight d - 1 or more, and return their number."""
    row = wide(max(m - 1, 0))
    tabulate(tables, columns, row, d)
    a, b = (wide(columns[2 * row]), wide(columns[2 * row + 1])) if m else _NO_LINE
    least, scores, size, far = (
        tables.least[row],
        tables.scores[row],
        tables.sizes[row],
        tables.far[row],
    )
    old, count = tables.far_counts[row] if row else 1, wide(0)
    growth.stamps[0] += 1
    growth.scores[0] = score_with(scores, size, wide(0), a, b)
    for j in range(old + (1 << rank) - size):
        s = size + j - old if j >= old else wide(far[j]) if row else wide(0)
        if weight_with(least, size, s, a, b) >= d - 1:
            growth.points[count], growth.allowed[s] = s, growth.stamps[0]
            growth.scores[s] = score_with(scores, size, s, a, b)
            count += 1
    tables.state[1] += 3 * (old + (1 << rank) - size)
    if count**3 > 64 << 2 * rank:  # there will be enough children to repay a table of its own
        tabulate(tables, columns, m, d)
        row, (a, b) = m, _NO_LINE
    growth.last[0], growth.last[1], growth.last[2] = row, a, b
    return count


@kernel
def grow(
    tables: Tables,
    growth: Growth,
    work: Labelling,
    parents: Array,
    goal: tuple[int, int, int, int],
    start: int,
    extensions: Ints,
    out: Array,
) -> tuple[int, int, float, int]:
    """Write children until `out` is nearly full or the allowed steps are spent.

    `goal` is the parents' length m, the final length, the final rank and d. The first parent
    resumes at its point `start`. Adds each parent's labelled children to `extensions`.
    Returns the parents done, where the next resumes, the part of it done, and the children.
    """
    (m, n, checks, d), count, steps = goal, 0, tables.state[1]
    room, allowed = len(out) - len(growth.points) - 4, growth.allowed
    scores, seen = growth.scores, growth.seen[1]
    for index in range(len(parents)):
        out[count] = parent = parents[index]
        rank, size = wide(parent.rank), 1 << parent.rank
        points = growth.points[: _list_points(tables, growth, parent.columns, m, rank, d)]
        fewest, most, stamp = checks - rank - 2 * (n - m - 1), checks - rank, growth.stamps[0]
        if most == 0 and len(points) < min(d, 2):
            continue
        if start == 0 and most >= 2:
            extensions[index] += 1
            count += _offer(tables, growth, work, out[count:], m, (size, 2 * size, wide(1)))
        actions, covered = growth.actions[0, :0], 0
        if parent.order != TRIVIAL and fewest <= 1:
            found = _stabilize(tables, growth, work, out[count], m, wide(0), wide(0))
            actions = growth.actions[0, :found]
        for position in range(len(points) if fewest <= 1 else 0):
            a = points[position]
            if growth.seen[0, a] == stamp:
                continue
            if position > start and (count > room or tables.state[1] - steps > STEPS):
                return index, position, covered / len(points), count
            orbit = visit_orbit(a, actions, wide(0), growth.seen[0], stamp, growth.queue)
            covered += orbit
            if position < start:
                continue
            if most >= 1:
                extensions[index] += 3 * orbit
                count += _offer(tables, growth, work, out[count:], m, (a, size, orbit))
                count += _offer(tables, growth, work, out[count:], m, (size, a, 2 * orbit))
            partners = 0
            for j in range(len(points) if fewest <= 0 else 0):
                partners += allowed[np.uint64(a ^ points[j])] == stamp
            tables.state[1] += len(points) // 2 if fewest <= 0 else 0
            if partners == 0:
                continue
            extensions[index] += orbit * partners
            fixing = actions if orbit == 1 else actions[:0]
            if orbit > 1 and _scaled(parent.order, wide(1), orbit) != TRIVIAL:
                found = _stabilize(tables, growth, work, out[count], m, a, wide(1))
                fixing = growth.actions[1, :found]
            own = growth.stamps[0] = growth.stamps[0] + 1
            tables.state[1] += partners * (4 + 2 * len(fixing))
            for j in range(len(points)):
                b = points[j]
                if allowed[a ^ b] != stamp or b > a ^ b:
                    continue
                first, second, third = _line_scores(scores, size, a, b)
                if first <= min(second, third) and seen[b] != own:
                    pairs = orbit * visit_orbit(b, fixing, a, seen, own, growth.queue)
                    count += _offer(tables, growth, work, out[count:], m, (a, b, pairs))
        start = 0
        if count > room or tables.state[1] - steps > STEPS:
            return index + 1, 0, 0.0, count
    return len(parents), 0, 0.0, count
