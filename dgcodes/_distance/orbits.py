"""The symmetries of a sparse problem, from BLISS on the graph of its light words.

The graph only suggests maps. Each is applied to the code before it is used, so a wrong or
incomplete graph costs time and never truth. `_symmetry` has the exact group of a short code;
here any subgroup will do, at any length.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from dgcodes._algebra.bliss import SparseGraph
from dgcodes._algebra.incidence import graph_edges
from dgcodes._algebra.maps import Points, move_words
from dgcodes._base.budget import current_budget
from dgcodes._distance.problem import Problem

_UNUSED_POINT, _POINT, _CHECK, _TRIVIAL_WORD = range(4)


class TannerGraph(NamedTuple):
    """A problem, and a graph whose first 3n vertices are the points."""

    problem: Problem
    graph: SparseGraph
    colours: list[int]  # sorted


def tanner_graph(problem: Problem, checks: Sequence[int], trivial: Sequence[int]) -> TannerGraph:
    """Join each coordinate's points in a triangle, and each word to the points that it has."""
    n = problem.space.n
    colours = [_UNUSED_POINT] * 3 * n + [_CHECK] * len(checks) + [_TRIVIAL_WORD] * len(trivial)
    for point in problem.points:
        colours[point] = _POINT
    graph = SparseGraph(graph_edges([*checks, *trivial], n), colours)
    return TannerGraph(problem, graph, sorted(colours))


def is_equivalence(images: Points, source: Problem, target: Problem) -> bool:
    """Decide whether a map keeps weights, and takes the words that count onto each other."""
    if sorted(images) != list(range(3 * target.space.n)):
        return False
    coordinates = np.reshape(images, (-1, 3)) // 3
    if (coordinates != coordinates[:, :1]).any():
        return False
    for ours, theirs in ((source.space, target.space), (source.trivial, target.trivial)):
        if ours.k != theirs.k or not theirs.holds_all(move_words(images, ours.rows)):
            return False
    return True


def orbits_of_points(tanner: TannerGraph) -> list[list[int]]:
    """Return the orbits of the problem's points under the checked maps, the largest first."""
    problem = tanner.problem
    budget = current_budget()
    orbit_of = {point: [point] for point in problem.points}
    for generator in tanner.graph.generators():
        budget.check()
        images = tuple(generator[: 3 * problem.space.n])
        is_news = any(orbit_of.get(images[point]) is not orbit for point, orbit in orbit_of.items())
        if not is_news or not is_equivalence(images, problem, problem):
            continue
        for point in problem.points:
            smaller, larger = sorted([orbit_of[point], orbit_of[images[point]]], key=len)
            if smaller is not larger:
                larger.extend(smaller)  # in place, so its own points need no update
                orbit_of.update(dict.fromkeys(smaller, larger))
    orbits = [orbit for point, orbit in orbit_of.items() if point == orbit[0]]
    return sorted(orbits, key=len, reverse=True)


def are_equivalent(one: TannerGraph, other: TannerGraph) -> bool:
    """Look for a checked map between two problems of one length. False proves nothing."""
    if one.colours != other.colours:
        return False
    # Each lists its vertices in their canonical order.
    ours = one.graph.canonical_permutation()
    theirs = other.graph.canonical_permutation()
    image_of = dict(zip(ours, theirs, strict=True))
    images = tuple(image_of[point] for point in range(3 * one.problem.space.n))
    return is_equivalence(images, one.problem, other.problem)
