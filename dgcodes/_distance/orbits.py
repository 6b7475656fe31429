"""The symmetries of a sparse problem, from BLISS on the graph of its light words.

The graph only suggests maps. Each is applied to the code before it is used, so a wrong or
incomplete graph costs time and never truth. `_symmetry` has the exact group of a short code;
here any subgroup will do, at any length.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from dgcodes._algebra.limbs import to_symbols
from dgcodes._algebra.maps import Points, move_words
from dgcodes._base.budget import current_budget
from dgcodes._distance.problem import Problem

_UNUSED_POINT, _POINT, _CHECK, _TRIVIAL_WORD = range(4)


class TannerGraph(NamedTuple):
    """A problem, and a graph whose first 3n vertices are the points."""

    problem: Problem
    graph: Any
    colours: list[int]


def tanner_graph(problem: Problem, checks: Sequence[int], trivial: Sequence[int]) -> TannerGraph:
    """Join each coordinate's points in a triangle, and each word to the points that it has."""
    import igraph

    n = problem.space.n
    points = np.arange(3 * n)
    next_in_triangle = points - points % 3 + (points + 1) % 3
    symbols = to_symbols([*checks, *trivial], n)
    words, coordinates = np.nonzero(symbols)
    word_points = 3 * coordinates + symbols[words, coordinates] - 1
    starts = np.concatenate([points, 3 * n + words])
    ends = np.concatenate([next_in_triangle, word_points])
    colours = [_UNUSED_POINT] * 3 * n + [_CHECK] * len(checks) + [_TRIVIAL_WORD] * len(trivial)
    for point in problem.points:
        colours[point] = _POINT
    graph = igraph.Graph(len(colours), zip(starts.tolist(), ends.tolist(), strict=True))
    return TannerGraph(problem, graph, colours)


def is_equivalence(points: Points, source: Problem, target: Problem) -> bool:
    """Decide whether a permutation keeps weights, and maps the words that count onto each other."""
    coordinates = np.reshape(points, (-1, 3)) // 3
    if (coordinates != coordinates[:, :1]).any():
        return False
    for ours, theirs in ((source.space, target.space), (source.trivial, target.trivial)):
        if ours.k != theirs.k or not theirs.holds_all(move_words(points, ours.rows)):
            return False
    return True


def orbits_of_points(tanner: TannerGraph) -> list[list[int]]:
    """Return the orbits of the problem's points under the checked maps, the largest first."""
    problem = tanner.problem
    budget = current_budget()
    with budget.alarm():
        generators = tanner.graph.automorphism_group(sh="fsm", color=tanner.colours)
    orbit_of = {point: [point] for point in problem.points}
    for generator in generators:
        budget.check()
        points = tuple(generator[: 3 * problem.space.n])
        is_news = any(orbit_of.get(points[point]) is not orbit for point, orbit in orbit_of.items())
        if not is_news or not is_equivalence(points, problem, problem):
            continue
        for point in problem.points:
            smaller, larger = sorted([orbit_of[point], orbit_of[points[point]]], key=len)
            if smaller is not larger:
                larger += smaller
                orbit_of.update(dict.fromkeys(smaller, larger))
    orbits = [orbit for point, orbit in orbit_of.items() if point == orbit[0]]
    return sorted(orbits, key=len, reverse=True)


def are_equivalent(one: TannerGraph, other: TannerGraph) -> bool:
    """Look for a checked map between two problems of one length. False proves nothing."""
    if sorted(one.colours) != sorted(other.colours):
        return False
    with current_budget().alarm():
        is_found, mapping, _ = one.graph.isomorphic_bliss(
            other.graph, return_mapping_12=True, sh1="fsm", color1=one.colours, color2=other.colours
        )
    if not is_found:
        return False
    return is_equivalence(tuple(mapping[: 3 * one.problem.space.n]), one.problem, other.problem)
