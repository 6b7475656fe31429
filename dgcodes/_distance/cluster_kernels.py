"""Grow clusters of points until they satisfy every check.

The search is a tree. A node is a cluster, and its *candidates* are the open points that fail one
check which the cluster fails. If it fails none, they are all open points. A point is *closed* if
the cluster uses its coordinate, or if it has had its turn as a candidate of this node or of one
above.
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints, wide
from dgcodes._base.jit import kernel
from dgcodes._distance.listing_kernels import counts

# In place of a check to mend.
_DEAD_END = -1
_ANY_POINT = -2


class Lists(NamedTuple):
    """List i is items[i, :sizes[i]]. Items are unsigned, which spares tests for negative ones."""

    items: Array
    sizes: Array


class Tree(NamedTuple):
    """All that decides the search's tree."""

    checks_of: Lists  # the checks that each point fails
    members_of: Lists  # the points that fail each check
    roots: Array  # the points that occur in the code, orbit by orbit
    is_leader: Array  # whether a point is the first of its orbit, and so starts clusters
    logicals: Ints
    weight: int  # of the words that are wanted
    least_rest: int  # a cluster that is a word grows on only if it lacks at least this many points


class Branch(NamedTuple):
    """A share of the tree. A *path* names a node by each candidate's place among its siblings.

    The branch holds the nodes from `path` on, in the order of the search, whose paths agree
    with it in the first `fixed` places. A node's candidates depend on its path alone, so
    walking down the path again restores the state in which an earlier task paused.

    Each place of the path but the last names a node that had children in that task. So the walk
    takes one step for each of them. The last place has not been tried yet. It may be that of a
    point that is no leader, or lie just past the last candidate.
    """

    path: Ints
    fixed: int


class Outcome(NamedTuple):
    steps: int
    found: int  # how many words have been written
    unfinished: int  # the length of the path that has been written to go on from, or 0


class _State(NamedTuple):
    """The cluster of the first `depth` chosen points, and the nodes above it.

    Invariant: closures[p] is the number of the cluster's points at p's coordinate, plus the number
    of depths at which p is among the first `tried` candidates. So p is open exactly when it is 0.
    """

    is_failing: Array  # for each check
    closures: Array  # for each point
    claimed_at: Ints  # for each point, the last step at which a check claimed it
    failing: Lists  # for each depth
    candidates: Array  # for each depth
    tried: Ints  # for each depth, how many candidates have had their turn
    ends: Ints  # for each depth, how many are to have one


@kernel
def _toggle(tree: Tree, state: _State, point: int, change: int) -> None:
    """Put a point into the cluster (change 1), or take it out again (change -1)."""
    for j in range(tree.checks_of.sizes[point]):
        state.is_failing[tree.checks_of.items[point, j]] ^= 1
    first = np.uint64(point) // np.uint64(3) * np.uint64(3)
    for j in range(3):
        state.closures[first + np.uint64(j)] += change


@kernel
def _list_failing(tree: Tree, state: _State, point: int, depth: int) -> int:
    """List the failing checks, just after a point was put in at a depth; return how many."""
    before = state.failing.items[depth]
    after = state.failing.items[depth + 1]
    count = np.uint64(0)
    # Each check is written, and kept only if the count moves past it. That needs no branch.
    for j in range(state.failing.sizes[depth]):
        after[count] = before[j]
        count += state.is_failing[before[j]]
    for j in range(tree.checks_of.sizes[point]):
        check = tree.checks_of.items[point, j]
        after[count] = check
        count += state.is_failing[check]
    state.failing.sizes[depth + 1] = count
    return wide(count)  # type: ignore[arg-type]


@kernel
def _check_to_mend(tree: Tree, state: _State, depth: int, step: int) -> int:
    """Return the failing check with the fewest open members, unless the cluster is a dead end.

    Invariant: each failing check needs one more point from its open members. A check *claims*
    its members if no open one is claimed yet. The claims are disjoint, so the cluster needs at
    least as many more points as there are claims.
    """
    members = tree.members_of.items
    room = tree.weight - depth
    best_check = _DEAD_END
    fewest = members.shape[1] + 1
    for i in range(state.failing.sizes[depth]):
        check = state.failing.items[depth, i]
        open_count = 0
        is_shared = False
        for j in range(tree.members_of.sizes[check]):
            is_open = state.closures[members[check, j]] == 0
            open_count += is_open
            is_shared |= is_open & (state.claimed_at[members[check, j]] == step)
        if not is_shared:
            room -= 1
            if room < 0 or open_count == 0:  # a check with no open member is never shared
                return _DEAD_END
            for j in range(tree.members_of.sizes[check]):
                state.claimed_at[members[check, j]] = step
        if open_count < fewest:
            fewest = open_count
            best_check = wide(check)
    return best_check


@kernel
def _list_candidates(tree: Tree, state: _State, depth: int, check: int) -> int:
    """List a check's open members, or all open points, as candidates; return how many."""
    if check == _ANY_POINT:
        points = tree.roots
    else:
        points = tree.members_of.items[check, : tree.members_of.sizes[check]]
    count = 0
    for j in range(len(points)):
        point = points[j]
        state.candidates[depth, count] = point
        count += state.closures[point] == 0
    state.tried[depth] = 0
    return count


@kernel
def _skip_to(branch: Branch, state: _State, depth: int, count: int) -> int:
    """Close the candidates before the branch's path, and return where its candidates end."""
    place = branch.path[depth]
    for j in range(place):
        state.closures[state.candidates[depth, j]] += 1
    state.tried[depth] = place
    return place + 1 if depth < branch.fixed else count


@kernel
def _last_tried(state: _State, depth: int) -> int:
    return wide(state.candidates[depth, state.tried[depth] - 1])


@kernel
def _write_word(state: _State, size: int, word: Ints) -> None:
    for j in range(len(word)):
        word[j] = 0
    for depth in range(size):
        coordinate, place_in_triple = divmod(_last_tried(state, depth), 3)
        symbol = place_in_triple + 1
        x_limb = 2 * (coordinate >> 6)
        word[x_limb] |= (symbol & 1) << (coordinate & 63)
        word[x_limb + 1] |= (symbol >> 1) << (coordinate & 63)


def new_state(tree: Tree) -> _State:
    """Return the state of the empty cluster."""
    points, most_failed = tree.checks_of.items.shape
    depths = tree.weight + 1
    candidates = np.empty((depths, len(tree.roots)), np.uint32)
    candidates[0] = tree.roots
    return _State(
        is_failing=np.zeros(len(tree.members_of.sizes), np.uint32),
        closures=np.zeros(points, np.int32),
        claimed_at=np.zeros(points, np.int64),
        failing=Lists(
            np.empty((depths, depths * most_failed), np.uint32), np.zeros(depths, np.int64)
        ),
        candidates=candidates,
        tried=np.zeros(depths, np.int64),
        ends=np.zeros(depths, np.int64),
    )


@kernel
def grow_clusters(
    tree: Tree, branch: Branch, state: _State, max_steps: int, words: Ints, path: Ints
) -> Outcome:
    """Search a branch from a new state, until the steps are spent or `words` is full.

    `max_steps` must exceed the length of the branch's path, so that a pause comes after it and
    never at a fixed place.

    Invariant: let v be a word of the wanted weight. If the cluster lies in v and the rest of v is
    open, then the same holds for exactly one child: that of the first candidate that lies in v.
    There is one, since v satisfies any check that the cluster fails. So v is written once, if it
    counts and no word within it leaves a rest lighter than `least_rest`.

    At depth 0 only a leader has a child, so v must hold the leader of the first orbit that it
    meets. Some image of v does. Without orbits every point is a leader, and so v itself does.
    """
    most_failed = tree.checks_of.items.shape[1]  # the longest list decides the width
    ends = state.ends
    depth = wide(0)
    steps = wide(0)
    found = wide(0)
    ends[0] = _skip_to(branch, state, depth, len(tree.roots))
    while True:
        if state.tried[depth] == ends[depth]:
            if depth == 0:
                return Outcome(steps, found, 0)
            for j in range(state.tried[depth]):  # the node is done, so its candidates reopen
                state.closures[state.candidates[depth, j]] -= 1
            depth -= 1
            _toggle(tree, state, _last_tried(state, depth), wide(-1))
            continue
        if steps == max_steps or found == len(words):
            for j in range(depth):
                path[j] = state.tried[j] - 1
            path[depth] = state.tried[depth]
            return Outcome(steps, found, depth + 1)

        state.tried[depth] += 1
        point = _last_tried(state, depth)
        state.closures[point] += 1
        if depth == 0 and not tree.is_leader[point]:
            continue
        steps += 1
        _toggle(tree, state, point, wide(1))
        failing = _list_failing(tree, state, point, depth)
        room = tree.weight - depth - 1
        check = _DEAD_END
        if failing > 0:
            if failing <= most_failed * room:
                check = _check_to_mend(tree, state, depth + 1, steps)
        elif room == 0:
            _write_word(state, depth + 1, words[found])
            found += counts(words[found], tree.logicals)
        elif room >= tree.least_rest:
            check = _ANY_POINT
        if check == _DEAD_END:
            _toggle(tree, state, point, wide(-1))
            continue

        depth += 1
        ends[depth] = _list_candidates(tree, state, depth, check)
        # Until the first step that does not descend, the search is on the branch's path.
        is_first_descent = steps == depth
        if is_first_descent and depth < len(branch.path):
            ends[depth] = _skip_to(branch, state, depth, ends[depth])
