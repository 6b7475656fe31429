"""Canonical forms and automorphism groups: of an indecomposable code, and then of a direct sum.

Canonical keys spell `Symmetry.form`, so a change to how it is found needs a new key version.
"""

from collections import defaultdict
from itertools import groupby, pairwise
from math import factorial, prod
from operator import attrgetter
from typing import TYPE_CHECKING

from dgcodes._algebra.digraphs import vertex_rows
from dgcodes._algebra.listing import MAX_LISTED_DIMENSION
from dgcodes._algebra.maps import Points, compose, invert, move, sift
from dgcodes._algebra.space import Space, Summand, direct_sum
from dgcodes._base.caching import cached_property
from dgcodes._symmetry.code_graph import CodeGraph
from dgcodes._symmetry.graph_words import ChosenGraph, check_graph_length, choose_graph

if TYPE_CHECKING:
    from dgcodes._symmetry.point_search import Searched

# The point search holds x and z in one int64 each. Length 64 would use the sign bit, and is left
# to the code graph.
_MAX_SEARCHED_LENGTH = 63


class _Indecomposable:
    """The canonical form and group of one summand, on its own coordinates."""

    def __init__(self, summand: Summand, keep_symbols: bool) -> None:
        space = summand.space
        self.space = space
        # Where each of its points lies in the whole code: a map from its points into those.
        self.points = tuple(3 * i + offset for i in summand.coordinates for offset in range(3))
        self._keep_symbols = keep_symbols
        # A map preserves the inner product, so it does to the dual what it does to the code.
        self._smaller = space.dual() if space.k > space.n else space
        self._vertex_rows = vertex_rows(space) if keep_symbols else None

    @cached_property
    def searched(self) -> "Searched | None":
        """The point search's answer, where it is likely to be faster than the graph's."""
        if self._smaller.k <= MAX_LISTED_DIMENSION or self._vertex_rows:
            return None
        if self.space.n > _MAX_SEARCHED_LENGTH:
            return None
        from dgcodes._symmetry.point_search import point_search  # this loads numba

        return point_search(self._smaller, self._keep_symbols)

    @cached_property
    def _chosen(self) -> ChosenGraph:
        if self._vertex_rows:
            graph = CodeGraph(self.space.n, self._vertex_rows, keep_symbols=True)
            return ChosenGraph(graph, None)
        return choose_graph(self._smaller, self._keep_symbols)

    @cached_property
    def labelling(self) -> Points:
        """A map to the canonical form.

        The graph's labelling is fixed only up to the graph's group. If that group moves the
        code, the labelled *orbit* is still canonical, and its least member is taken.
        """
        graph, orbit = self._chosen
        if orbit is None:
            return graph.labelling
        maps = [compose(to_member, graph.labelling) for to_member in orbit.values()]
        return min(maps, key=lambda points: move(points, self._smaller))

    @cached_property
    def form(self) -> Space:
        return move(self.labelling, self.space)

    @property
    def order(self) -> int:
        if self.searched:
            return self.searched.order
        graph, orbit = self._chosen
        if orbit is None:
            return graph.order
        return graph.order // len(orbit)

    @property
    def generators(self) -> list[Points]:
        if self.searched:
            return self.searched.generators
        graph, orbit = self._chosen
        if orbit is None:
            return graph.generators

        def round_trip(member: Space, generator: Points) -> Points:
            """Go from the code to a member of its orbit, on by a generator, and back."""
            way_back = invert(orbit[move(generator, member)])
            return compose(compose(orbit[member], generator), way_back)

        # By Schreier's lemma, these generate the stabilizer.
        return sift(round_trip(member, each) for member in orbit for each in graph.generators)

    @property
    def canonical_points(self) -> Points:
        """The points of the whole code that this summand holds, in canonical order."""
        return compose(invert(self.labelling), self.points)


class Symmetry:
    """A code's canonical form and group, put together from those of its summands.

    An equivalence can only permute the summands. With `keep_symbols`, the only maps allowed
    are the permutations of the coordinates. Nothing is computed until it is asked for.
    """

    def __init__(self, space: Space, keep_symbols: bool = False) -> None:
        self.space = space
        self._keep_symbols = keep_symbols

    @cached_property
    def _summands(self) -> list[_Indecomposable]:
        check_graph_length(self.space.n)
        return [_Indecomposable(each, self._keep_symbols) for each in self.space.components()]

    @cached_property
    def _classes(self) -> list[list[_Indecomposable]]:
        """The summands, grouped by equivalence and sorted by length and then by form."""
        of_length: defaultdict[int, list[_Indecomposable]] = defaultdict(list)
        for summand in self._summands:
            of_length[summand.space.n].append(summand)
        classes = []
        for _, summands in sorted(of_length.items()):
            if len(summands) == 1:  # a form may cost far more than a group, and is not needed
                classes.append(summands)
                continue
            summands.sort(key=attrgetter("form"))
            classes += [list(alike) for _, alike in groupby(summands, attrgetter("form"))]
        return classes

    @property
    def form(self) -> Space:
        """The one code of the class that every member gives."""
        return direct_sum([summand.form for alike in self._classes for summand in alike])

    @property
    def labelling(self) -> Points:
        """A map from the code to `form`."""
        in_canonical_order: list[int] = []
        for alike in self._classes:
            for summand in alike:
                in_canonical_order += summand.canonical_points
        return invert(in_canonical_order)

    @property
    def order(self) -> int:
        """The summands' orders, times m! for each m summands that are equivalent."""
        return prod(alike[0].order ** len(alike) * factorial(len(alike)) for alike in self._classes)

    @property
    def generators(self) -> list[Points]:
        """Generators for the first summand of each class, and swaps of each with the next."""
        found = []
        for alike in self._classes:
            first = alike[0]
            for generator in first.generators:
                found.append(self._moving(first.points, compose(generator, first.points)))
            for summand, next_summand in pairwise(alike):
                one = summand.canonical_points
                other = next_summand.canonical_points
                found.append(self._moving(one + other, other + one))
        return found

    def _moving(self, sources: Points, targets: Points) -> Points:
        """Return the map that takes some points to others, and fixes the rest."""
        images = list(range(3 * self.space.n))
        for source, target in zip(sources, targets, strict=True):
            images[source] = target
        return tuple(images)

    def _searched_labelling(self) -> Points | None:
        """Return the point search's labelling, if the code is indecomposable and has one."""
        searched = self._summands[0].searched if len(self._summands) == 1 else None
        return searched.labelling if searched else None

    def map_to(self, other: "Symmetry") -> Points | None:
        """Return the map through a canonical form, if the two codes have the same one."""
        if len(self._summands) != len(other._summands):
            return None
        # The two kinds of canonical form differ, so both codes must use the same kind.
        ours = self._searched_labelling()
        theirs = other._searched_labelling() if ours else None
        if ours is None or theirs is None:
            ours = self.labelling
            theirs = other.labelling
        if move(ours, self.space) != move(theirs, other.space):
            return None
        return compose(ours, invert(theirs))
