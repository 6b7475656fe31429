"""Lightest words as shortest cycles, in two graphs whose edges are points.

A closed walk in either graph adds up to a word of the code that is no heavier than the walk is
long. The edges are only the points that occur in the code, so the sum uses no symbol that a
check of weight 1 forbids. A lightest word that counts is such a walk.
This is plain Python, and compiles nothing.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from dgcodes._algebra.binary import set_bits
from dgcodes._base.budget import current_budget
from dgcodes._base.warmup import Allowance
from dgcodes._distance.bounds import ANY_WEIGHT
from dgcodes._distance.problem import Problem, point_word, syndromes_of_points

# The graph of syndromes is tried for a code whose dual has at most this dimension.
MAX_DUAL_DIMENSION = 18
# Following this many edges takes about a quarter of the time that loading the kernels does.
_FOLLOWED_EDGES = Allowance(1 << 20)
# In the graph of checks, the other end of a point that fails fewer than two.
_BOUNDARY = 0


class _Edge(NamedTuple):
    step: int  # the two ends, added bit by bit
    mark: int  # the point's word, and above it the point's products with the logical operators


class _AllowanceSpentError(Exception):
    """The kernels would by now be faster."""


def _marks(problem: Problem) -> dict[int, int]:
    """Return each point's mark. Marks add as words do."""
    n = problem.space.n
    products = syndromes_of_points(problem.logicals, n)
    return {point: point_word(point, n) | products[point] << 2 * n for point in problem.points}


def _shortest_cycle(
    problem: Problem, root: int, edges_at: Callable[[int], Sequence[_Edge]], shorter_than: int
) -> int | None:
    """Return a word that counts, and is no heavier than any closed walk through the root that does.

    None means that no such walk is shorter than the given length.

    Invariant: `reached` holds the mark of one shortest path to each vertex within `radius`. An
    edge and the paths to its two ends make a *loop*. A closed walk through the root is the sum
    of its edges' loops, and none of them is longer than it. So if it counts, a loop does.
    """
    word_bits = 2 * problem.space.n
    # A mark counts if it has a bit from here on.
    first_telling_bit = word_bits if problem.logicals else 0
    reached = {root: 0}
    frontier = {root: 0}
    radius = 0
    while frontier and 2 * radius + 1 < shorter_than:
        beyond: dict[int, int] = {}
        even_loop = 0  # of length 2 * radius + 2, which must wait for all those one shorter
        for vertex, path in frontier.items():
            for step, mark in edges_at(vertex):
                other = vertex ^ step
                longer_path = path ^ mark
                if other in reached:
                    loop = longer_path ^ reached[other]
                    if loop >> first_telling_bit:
                        return loop % (1 << word_bits)
                elif not even_loop:
                    first_path = beyond.setdefault(other, longer_path)
                    loop = longer_path ^ first_path
                    if loop >> first_telling_bit:
                        even_loop = loop
        if even_loop:
            return even_loop % (1 << word_bits)
        reached |= beyond
        frontier = beyond
        radius += 1
    return None


def by_syndromes(problem: Problem) -> int | None:
    """Return a lightest word that counts, or None once the kernels are worth loading.

    A graph with more vertices than the user's limit on words is left to the kernels too.

    The vertices are all syndromes, and each point leads from s to s plus its own syndrome. The
    points of a word, in any order, walk from zero back to zero.
    """
    vertices = 1 << problem.checks.k
    if _FOLLOWED_EDGES.left < 0 or vertices > current_budget().words:
        return None
    syndromes = syndromes_of_points(problem.checks.rows, problem.space.n)
    edges = [_Edge(syndromes[point], mark) for point, mark in _marks(problem).items()]

    def edges_at(_vertex: int) -> list[_Edge]:
        if not _FOLLOWED_EDGES.covers(len(edges)):
            raise _AllowanceSpentError
        return edges

    try:
        return _shortest_cycle(problem, 0, edges_at, ANY_WEIGHT)
    except _AllowanceSpentError:
        return None


def is_graph(problem: Problem, checks: Sequence[int]) -> bool:
    """Decide whether no point fails more than two checks, as in a part of a surface code."""
    syndromes = syndromes_of_points(checks, problem.space.n)
    return all(syndromes[point].bit_count() <= 2 for point in problem.points)


def by_graph_of_checks(problem: Problem, checks: Sequence[int], lighter_than: int) -> Iterator[int]:
    """Yield ever lighter words that count, below a weight. The last is a lightest.

    The checks must pass `is_graph`. The vertices are the checks and a boundary, and a point
    joins the checks that it fails. The points of a word meet each vertex an even number of
    times, so they fall into cycles, of which one counts.
    """
    syndromes = syndromes_of_points(checks, problem.space.n)
    edges_at = defaultdict(list)
    roots = set()
    for point, mark in _marks(problem).items():
        ends = [1 + check for check in set_bits(syndromes[point])]
        one, other = ends + [_BOUNDARY] * (2 - len(ends))
        for end in (one, other):
            edges_at[end].append(_Edge(one ^ other, mark))
        # A cycle that counts has a point that passes the same test alone, though it is no word
        # of the code. So it is enough to start from one end of each such point.
        if problem.counts(point_word(point, problem.space.n)):
            roots.add(one)
    for root in sorted(roots):
        current_budget().check()
        word = _shortest_cycle(problem, root, edges_at.__getitem__, lighter_than)
        if word is not None and problem.space.weight(word) < lighter_than:
            yield word
            lighter_than = problem.space.weight(word)
