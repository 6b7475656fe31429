"""Grow codes of distance d or more by one line, and keep each class once.

A child of the parent P adds a line (a, b) whose three syndromes are far. Its *new point* is the
symbol 1 at the new coordinate, whose syndrome is a. Two lines give equivalent children, with the
new points matched, exactly when Aut(P) and exchanging b with a + b take one to the other. One line
is *offered* from each such orbit, and its child is kept if the new point is canonical.

A line's *gain* is how much it raises the rank. With `size` the number of P's syndromes, the
lines are these. docs/algorithms/by-distance.md proves that they suffice.

    gain 2: (size, 2 size)
    gain 1: (a, size), (size, a) and (size, size + a), for each far a below `size`
    gain 0: (a, b), for far a, b and a + b below `size`
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints, trailing_zeros, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.far_kernels import Far, list_far, list_partners, new_far
from dgcodes._classification.key_kernels import (
    is_tied,
    leads_its_line,
    new_line_scores,
    settle_tie,
    write_keys,
    write_old_keys,
)
from dgcodes._classification.nodes import NODE, Node
from dgcodes._classification.stabilizer_kernels import (
    Orbits,
    find_stabilizer,
    new_orbits,
    visit_orbit,
)
from dgcodes._classification.step_kernels import (
    COST_OF_A_PARTNER,
    COST_OF_AN_IMAGE,
    PARTNER_TESTS_IN_A_STEP,
    REFINEMENTS_IN_A_SEARCH,
    STEPS_A_CALL,
    Tally,
    cost_of_refining,
    new_stamp,
    new_tally,
)
from dgcodes._classification.syndrome_kernels import (
    Line,
    Lookup,
    Tables,
    least_weight,
    lookup,
    new_tables,
)
from dgcodes._symmetry.labelling_kernels import Labelling, new_labelling


class Goal(NamedTuple):
    """The codes sought: their length, their rank 2n - k, and their least distance."""

    n: int
    checks: int
    d: int


class Task(NamedTuple):
    """What one call of `grow` is given."""

    parents: Array  # `NODE` records
    m: int  # their length
    start: int  # the first parent resumes at this place in its list of far syndromes
    line_counts: Ints  # zeros, which become the lines that each parent allows, as far as it is done


class Stop(NamedTuple):
    """Where a call of `grow` ended."""

    done: int  # the parents that are finished
    start: int  # where the next one resumes
    fraction: float  # how much of that one is done


class Trial(NamedTuple):
    """What `_offer` needs. numba passes a tuple field by field, so a small one is faster."""

    node: Array  # one `NODE` record: the parent, with the line on offer after its own
    keys: Ints  # of the child's points
    labelling: Labelling
    kept: Array  # output: `NODE` records, of which `tally.children` are filled
    tally: Tally


class Workspace(NamedTuple):
    """The arrays of one thread. They serve one goal, since the tables depend on its d."""

    tables: Tables
    far: Far
    orbits_of_a: Orbits  # under Aut(P)
    orbits_of_b: Orbits  # under the stabilizer of the a in hand
    trial: Trial
    batch: int  # a call stops once it has kept more children than this


class _Order(NamedTuple):
    """The number odd * 2^twos."""

    odd: int
    twos: int


class _Parent(NamedTuple):
    m: int
    rank: int
    order: _Order
    table: Lookup
    far_scores: Ints
    far_count: int
    stamp: int  # marks its far syndromes, and their visited orbits
    least_gain: int  # with less, the remaining lines could not reach the goal's rank
    most_gain: int  # with more, the child would pass it


class _Reached(NamedTuple):
    """How far the offers came in a parent's list of far syndromes."""

    place: int  # the list's length, if the parent is finished
    stamped: int  # the syndromes in the orbits before that place


def new_workspace(goal: Goal, batch: int) -> Workspace:
    # Between two chances to stop come one line of gain 2, two of gain 1, and one for each b.
    capacity = batch + 3 + (1 << goal.checks)
    trial = Trial(
        node=np.zeros(1, NODE),
        keys=np.zeros(3 * goal.n, np.int64),
        labelling=new_labelling(goal.n, 1 << goal.n),
        kept=np.empty(capacity, NODE),
        tally=new_tally(),
    )
    return Workspace(
        tables=new_tables(goal.n, goal.checks),
        far=new_far(goal.checks),
        orbits_of_a=new_orbits(goal.n, goal.checks),
        orbits_of_b=new_orbits(goal.n, goal.checks),
        trial=trial,
        batch=batch,
    )


@kernel
def _as_order(number: int) -> _Order:
    twos = trailing_zeros(number)
    return _Order(number >> twos, twos)


@kernel
def _write_order(child: Node, parent_order: _Order, line_orbit: int, point_orbit: int) -> None:
    """Set |Aut(child)| to 2 |Aut(P)| / line_orbit * point_orbit. The 2 is for the exchange."""
    over = _as_order(line_orbit)
    times = _as_order(2 * point_orbit)
    child.odd = parent_order.odd // over.odd * times.odd
    child.twos = parent_order.twos - over.twos + times.twos


@kernel
def _gain(line: Line, size: int) -> int:
    if line.b == 2 * size:
        return 2
    if line.a >= size or line.b >= size:
        return 1
    return 0


@kernel
def _offer(trial: Trial, parent: _Parent, line: Line, line_orbit: int) -> None:
    """Keep the child of a line if its new point is canonical. The line's orbit has that length."""
    a, b = line
    m = parent.m
    size = 1 << parent.rank
    scores = new_line_scores(parent.far_scores, size, line)
    if not leads_its_line(scores):
        return
    columns = trial.node[0].columns
    columns[2 * m] = a
    columns[2 * m + 1] = b
    write_keys(trial.keys, m, scores)
    if not write_old_keys(parent.table, columns, m, trial.keys, trial.tally):
        return
    rank = parent.rank + _gain(line, size)
    point_orbit = 1
    if is_tied(trial.keys, m):
        point_orbit = settle_tie(trial.labelling, trial.keys, columns, m, rank, trial.tally)
        if point_orbit == 0:
            return

    trial.kept[trial.tally.children] = trial.node[0]
    child = trial.kept[trial.tally.children]
    trial.tally.children += 1
    child.rank = rank
    _write_order(child, parent.order, line_orbit, point_orbit)
    for s in (a, b, a ^ b):  # the new words are a symbol, and a word with that symbol's syndrome
        child.d = min(wide(child.d), 1 + least_weight(parent.table, s))


@kernel
def _stabilize(work: Workspace, parent: _Parent, orbits: Orbits, fixed: int) -> int:
    """Put the parent's automorphisms that fix a syndrome in `orbits`; count their generators."""
    n = parent.m + 1
    rank = parent.rank + 1
    word_count = 1 << min(rank, 2 * n - rank)
    work.trial.tally.steps += REFINEMENTS_IN_A_SEARCH * cost_of_refining(n, word_count)
    columns = work.trial.node[0].columns
    return find_stabilizer(orbits, work.trial.labelling, columns, parent.m, parent.rank, fixed)


@kernel
def _offer_partners(
    work: Workspace, parent: _Parent, group: Ints, a: int, orbit: int, partners: int
) -> None:
    """Offer the lines (a, b) of gain 0: one b from each orbit of a's stabilizer and the exchange.

    `group` generates Aut(P), and a's orbit under it has the given length. a's partners are listed
    in rising order, so an orbit of b is met first at its least member. Two shortcuts spare
    stamping an orbit:

    - b > a + b shows that b is not that member;
    - if a does not lead its line, `_offer` would reject it, and so too for all b of the orbit.
    """
    tally = work.trial.tally
    if orbit == 1:
        stabilizer = group
    elif parent.order == _as_order(orbit):
        stabilizer = group[:0]  # only the identity fixes a
    else:
        generator_count = _stabilize(work, parent, work.orbits_of_b, a)
        stabilizer = work.orbits_of_b.maps[:generator_count]
    stamp = new_stamp(tally)
    size = 1 << parent.rank
    for place in range(partners):
        b = work.far.partners[place]
        line = Line(a, b)
        if b > a ^ b or not leads_its_line(new_line_scores(parent.far_scores, size, line)):
            continue
        if work.orbits_of_b.stamps[b] != stamp:
            orbit_of_b = visit_orbit(work.orbits_of_b, stabilizer, b, a, stamp)
            _offer(work.trial, parent, line, orbit * orbit_of_b)
    tally.steps += partners * (COST_OF_A_PARTNER + COST_OF_AN_IMAGE * len(stabilizer))


@kernel
def _must_stop(tally: Tally, batch: int) -> bool:
    return tally.children > batch or tally.steps > STEPS_A_CALL


@kernel
def _offer_lines(work: Workspace, parent: _Parent, start: int) -> _Reached:
    """Offer one line from each orbit, and count all the lines in `tally.lines`.

    An orbit of far syndromes is handled at the place of its first member a. Those before `start`
    were handled by an earlier call, and are only stamped again.
    """
    tally = work.trial.tally
    size = 1 << parent.rank
    if start == 0 and parent.most_gain >= 2:
        tally.lines += 1
        _offer(work.trial, parent, Line(size, 2 * size), wide(1))
    if parent.least_gain == 2:
        return _Reached(parent.far_count, parent.far_count)

    generator_count = 0
    if parent.order != _as_order(wide(1)):
        generator_count = _stabilize(work, parent, work.orbits_of_a, wide(0))  # all fix 0
    group = work.orbits_of_a.maps[:generator_count]
    stamped = 0
    for place in range(parent.far_count):
        a = work.far.syndromes[place]
        if work.orbits_of_a.stamps[a] == parent.stamp:
            continue
        if place > start and _must_stop(tally, work.batch):
            return _Reached(place, stamped)
        orbit = visit_orbit(work.orbits_of_a, group, a, wide(0), parent.stamp)
        stamped += orbit
        if place < start:
            continue
        if parent.most_gain >= 1:
            tally.lines += 3 * orbit
            _offer(work.trial, parent, Line(a, size), orbit)
            # The exchange gives (size, size + a), so this orbit is twice as long.
            _offer(work.trial, parent, Line(size, a), 2 * orbit)
        if parent.least_gain <= 0:
            tally.steps += parent.far_count // PARTNER_TESTS_IN_A_STEP
            partners = list_partners(work.far, parent.far_count, a, parent.stamp)
            tally.lines += orbit * partners
            if partners:
                _offer_partners(work, parent, group, a, orbit, partners)
    return _Reached(parent.far_count, stamped)


@kernel
def _prepare_parent(work: Workspace, goal: Goal, m: int) -> _Parent:
    """List the far syndromes of the parent in `work.trial.node`."""
    node = work.trial.node[0]
    rank = wide(node.rank)
    listed = list_far(work.far, work.tables, node.columns, m, rank, goal.d, work.trial.tally)
    lines_after_the_child = goal.n - m - 1
    return _Parent(
        m=m,
        rank=rank,
        order=_Order(node.odd, wide(node.twos)),
        table=lookup(work.tables, listed.row, listed.line),
        far_scores=work.far.scores,
        far_count=listed.length,
        stamp=listed.stamp,
        least_gain=goal.checks - rank - 2 * lines_after_the_child,
        most_gain=goal.checks - rank,
    )


@kernel
def grow(work: Workspace, goal: Goal, task: Task) -> Stop:
    """Write the children of some parents, in order, until a batch is full or the steps are spent.

    Every call makes progress, and calls that resume each other write what one long call would.
    """
    tally = work.trial.tally
    tally.steps = 0
    tally.children = 0
    for index in range(len(task.parents)):
        work.trial.node[0] = task.parents[index]
        parent = _prepare_parent(work, goal, task.m)
        # If d > 1 then 0 is not far, so a line of gain 0 needs different far syndromes.
        has_no_line = parent.most_gain == 0 and goal.d > 1 and parent.far_count < 2
        if not has_no_line:
            tally.lines = 0
            start = task.start if index == 0 else wide(0)
            reached = _offer_lines(work, parent, start)
            task.line_counts[index] = tally.lines
            if reached.place < parent.far_count:
                return Stop(index, reached.place, reached.stamped / parent.far_count)
        if _must_stop(tally, work.batch):
            return Stop(index + 1, 0, 0.0)
    return Stop(len(task.parents), 0, 0.0)
