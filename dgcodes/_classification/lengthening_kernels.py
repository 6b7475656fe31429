"""Lengthening with canonical augmentation: every class of length m + 1 from those of length m.

`parent_kernels` defines the child (u, v) of a parent P. Its *new point* is (m, 1), which has the
number 3m and is always valid. A child is kept if it passes two tests:

1. its new point is in the child's canonical orbit of valid points;
2. (u, v) is the first pair of its orbit under Aut(P).

Given one parent from each class, that keeps one child from each class that has a valid point.
docs/algorithms/lengthening.md proves it.
"""

from typing import NamedTuple

from dgcodes._base.bits import Array, Ints, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.packed_kernels import distance_of, list_words, load_rows
from dgcodes._classification.parent_kernels import (
    MAX_PAIRS,
    Action,
    Pair,
    Parent,
    Weights,
    list_cosets,
    tabulate_action,
    tabulate_weights,
    visit_orbit,
    was_visited,
    write_child_rows,
)
from dgcodes._classification.records import CONNECTED, DIGRAPH, ClassRecord
from dgcodes._classification.score_kernels import (
    Scores,
    loses_for_every_u,
    new_point_score,
    tabulate_rivals,
    tabulate_scores,
    write_child_scores,
)
from dgcodes._classification.short_kernels import Group, canonize, start_partition, structure_flags
from dgcodes._symmetry.labelling_kernels import Labelling, first_orbit, refine


class Workspace(NamedTuple):
    """The first four describe the parent in hand. The others serve one code at a time."""

    parent: Parent
    action: Action
    weights: Weights
    scores: Scores
    labelling: Labelling
    point_scores: Ints


class Progress(NamedTuple):
    """How far a call of `lengthen` came."""

    parents: int
    children: int


@kernel
def _prepare_parent(work: Workspace, record: ClassRecord) -> Group:
    """Tabulate all that the children of a parent share, and return its group."""
    m = wide(record.n)
    load_rows(work.labelling, m, record.rows)
    group = canonize(work.labelling, m, work.point_scores)
    list_cosets(work.parent, work.labelling, m)
    tabulate_action(work.action, work.parent, m, work.labelling.generators[: group.generator_count])
    tabulate_weights(work.weights, work.parent, m)
    tabulate_scores(work.scores, work.parent, m)
    return group


@kernel
def _first_cell_size(cell: Ints, n: int) -> int:
    size = 0
    for p in range(3 * n):
        size += cell[p] == 0
    return size


@kernel
def _settle_tie(child: Labelling, m: int, pair: Pair, point_scores: Ints) -> int:
    """Return the orbit length of the loaded child's new point, or 0 if it is not canonical.

    The canonical orbit is that of the point which the canonical labelling puts first. Each stage
    only splits cells and keeps their order, so that point never leaves the first cell. The new
    point starts there, since no point outscores it and it precedes its twin.
    """
    n = m + 1
    new_point = 3 * m
    cell = child.cells[0]
    # If (m, w) is invalid, (m, w^2) is the new point's twin. The partition hides their swap.
    twins = 2 if pair.u == 0 or pair.v == 0 else 1

    start_partition(child, n, point_scores)
    if _first_cell_size(cell, n) == 1:
        return twins

    list_words(child, n)
    refine(child, n, 1 << n, cell)  # one round
    if cell[new_point] != 0:
        return 0
    if _first_cell_size(cell, n) == 1:
        return twins

    return twins * first_orbit(child, n, 1 << n, new_point)


@kernel
def _write_children(work: Workspace, record: ClassRecord, stamp: int, out: Array) -> int:
    """Write the children of a parent that pass both tests, and return their number.

    `stamp` differs from parent to parent. Aut(P) keeps scores, so an orbit of pairs is either
    passed over whole for its scores, or is visited from its first pair.
    """
    m = wide(record.n)
    group = _prepare_parent(work, record)
    rivals = work.scores.rivals
    count = 0
    for v in range(1 << m):
        if loses_for_every_u(work.scores, m, v):
            continue
        tabulate_rivals(work.scores, m, v)
        score = new_point_score(work.scores, v)
        for u in range(1 << m):
            pair = Pair(u, v)
            if rivals[u] > score or was_visited(work.action, m, pair, stamp):
                continue
            stabilizer_order = group.order
            if group.order > 1:  # stamp the rest of the orbit, which will then fail test 2
                pair_orbit = visit_orbit(work.action, m, group.generator_count, pair, stamp)
                stabilizer_order = group.order // pair_orbit

            child = out[count]  # the next child overwrites it, unless it is kept
            write_child_rows(work.parent, m, pair, child.rows)
            point_orbit = 1  # if the new point alone has the best score
            if rivals[u] == score:
                load_rows(work.labelling, m + 1, child.rows)
                write_child_scores(work.scores, m, pair, work.point_scores)
                point_orbit = _settle_tie(work.labelling, m, pair, work.point_scores)
            if point_orbit == 0:
                continue

            child.n = m + 1
            child.aut_order = stabilizer_order * point_orbit
            child.weights = work.weights.by_v[v] + work.weights.by_u[u]
            child.d = distance_of(child.weights)
            if record.flags == CONNECTED:  # then only (0, 0) splits, and all have digraph forms
                child.flags = CONNECTED if u or v else DIGRAPH
            else:
                load_rows(work.labelling, m + 1, child.rows)
                child.flags = structure_flags(work.labelling, m + 1)
            count += 1
    return count


@kernel
def lengthen(work: Workspace, parents: Array, first: int, out: Array) -> Progress:
    """Fill `out` with the children of parents[first:], while any parent's are sure to fit.

    Both arrays hold `CLASS` records. A workspace serves one array of parents, each of them once.
    """
    count = 0
    for index in range(first, len(parents)):
        if len(out) - count <= MAX_PAIRS:
            return Progress(index - first, count)
        stamp = index + 1  # a new workspace holds zeros
        count += _write_children(work, parents[index], stamp, out[count:])
    return Progress(len(parents) - first, count)
