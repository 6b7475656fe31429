"""Canonical forms and automorphism groups.

Every choice made here depends only on the class of the code. Canonical keys are stored by
users, so a change to any such choice needs a new key version.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import chain, islice, pairwise
from math import factorial, prod
from typing import TYPE_CHECKING

from dgcodes._algebra.binary import Echelon
from dgcodes._algebra.digraphs import vertex_rows
from dgcodes._algebra.limbs import SMALL_DIMENSION
from dgcodes._algebra.maps import Points, compose, invert, move, sift
from dgcodes._algebra.space import Space, direct_sum
from dgcodes._base.budget import current_budget
from dgcodes._base.errors import OutOfReachError
from dgcodes._distance.minimum import words_by_weight
from dgcodes._symmetry.code_graph import CodeGraph, colour_classes

if TYPE_CHECKING:
    from dgcodes._symmetry.point_search import Searched

MAX_LIGHT_WORDS = 500_000
MAX_ORBIT = 5_000
# Above this many words of one weight, only their rarest colour classes enter the graph.
_FEW_WORDS = 128
# A short orbit is cheaper than a graph with this many more words.
_MANY_WORDS, _SHORT_ORBIT = 2_000, 48
_TOO_MANY = f"its code graph needs more than {MAX_LIGHT_WORDS:,} words"


def _weight_classes(space: Space) -> Iterator[list[int] | None]:
    """Yield the words of each weight that occurs, and None once there are too many."""
    room = MAX_LIGHT_WORDS
    for _, batches in words_by_weight(space, space.n):
        words = list(islice(chain.from_iterable(batches), room + 1))
        if (room := room - len(words)) < 0:
            yield None
        elif words:
            yield words if space.k <= SMALL_DIMENSION else sorted(words)


def generating_words(space: Space) -> list[int]:
    """Return all words of weight d, d + 1 and so on, until they generate the code."""
    chosen: list[int] = []
    pivots = Echelon()
    for words in _weight_classes(space):
        if words is None:
            raise OutOfReachError(_TOO_MANY)
        chosen += words
        pivots.extend(words, space.k)
        if pivots.rank == space.k:
            break
    return chosen


def _orbit(space: Space, graph: CodeGraph, most: int) -> dict[Space, Points] | None:
    """Return the images of the code under the graph's group, each with a map that gives it."""
    budget, orbit, queue = current_budget(), {space: tuple(range(3 * space.n))}, [space]
    for member in queue:
        # Moving one entry of a matrix in Python takes as long as a kernel needs for 512 words.
        budget.afford(512 * space.n * space.k * len(graph.generators) * len(orbit))
        for generator in graph.generators:
            budget.report(f"following an orbit of codes: {len(orbit):,} so far")
            if (image := move(generator, member)) not in orbit:
                if len(orbit) == most:
                    return None
                orbit[image] = compose(orbit[member], generator)
                queue.append(image)
    return orbit


def _graph_and_orbit(
    space: Space, keep_symbols: bool
) -> tuple[CodeGraph, dict[Space, Points] | None]:
    """Build the graph from the lightest words outside the span of lighter ones.

    If they generate the code, its group is the graph's. If that would take too many words,
    the graph's group is larger, and the code's is the stabilizer in the returned orbit.
    """
    graph, tried = CodeGraph(space.n, [], keep_symbols), True
    pivots = Echelon()
    for words in _weight_classes(space):
        if words is None or (len(words) > _MANY_WORDS and not tried):
            tried, most = True, _SHORT_ORBIT if words else MAX_ORBIT
            if graph.words and (orbit := _orbit(space, graph, most)):
                return graph, orbit
        if words is None:
            raise OutOfReachError(_TOO_MANY)
        fresh = [word for word in words if word not in pivots]
        for part in colour_classes(fresh, space.n) if len(fresh) > _FEW_WORDS else [fresh]:
            rank = pivots.rank
            pivots.extend(part, space.k)
            if pivots.rank > rank:
                graph, tried = CodeGraph(space.n, [*graph.words, *part], keep_symbols), False
        if pivots.rank == space.k:
            break
    return graph, None


class _Summand:
    """An indecomposable code. A map preserves the inner product, so its dual serves as well."""

    def __init__(self, coordinates: list[int], space: Space, keep_symbols: bool) -> None:
        self.space, self._keep_symbols = space, keep_symbols
        self.points = tuple(3 * i + s for i in coordinates for s in range(3))
        self._smaller = space.dual() if space.k > space.n else space
        self._fixed_rows = vertex_rows(space) if keep_symbols else None

    @cached_property
    def searched(self) -> "Searched | None":
        if self._smaller.k <= SMALL_DIMENSION or self.space.n > 63 or self._fixed_rows:
            return None
        from dgcodes._symmetry.point_search import point_search

        return point_search(self._smaller, self._keep_symbols, MAX_LIGHT_WORDS)

    @cached_property
    def _built(self) -> tuple[CodeGraph, dict[Space, Points] | None]:
        if self._fixed_rows:
            return CodeGraph(self.space.n, self._fixed_rows, keep_symbols=True), None
        return _graph_and_orbit(self._smaller, self._keep_symbols)

    @cached_property
    def labelling(self) -> Points:
        graph, orbit = self._built
        if orbit is None:
            return graph.labelling
        maps = [compose(points, graph.labelling) for points in orbit.values()]
        return min(maps, key=lambda points: move(points, self._smaller))

    @cached_property
    def form(self) -> Space:
        return move(self.labelling, self.space)

    @property
    def order(self) -> int:
        if self.searched:
            return self.searched.order
        graph, orbit = self._built
        return graph.order // (len(orbit) if orbit else 1)

    @property
    def generators(self) -> list[Points]:
        if self.searched:
            return self.searched.generators
        graph, orbit = self._built
        if orbit is None:
            return graph.generators
        return sift(  # Schreier's lemma
            compose(compose(points, generator), invert(orbit[move(generator, member)]))
            for member, points in orbit.items()
            for generator in graph.generators
        )

    @property
    def canonical_points(self) -> Points:
        """The points of the whole code that this summand holds, in canonical order."""
        return compose(invert(self.labelling), self.points)


class Symmetry:
    """A code's canonical form and group, put together from those of its summands."""

    def __init__(self, space: Space, keep_symbols: bool = False) -> None:
        self.space = space
        self._keep_symbols = keep_symbols

    @cached_property
    def _summands(self) -> list[_Summand]:
        if self.space.n > 256:
            raise OutOfReachError("groups, keys and equivalence stop at length 256")
        return [_Summand(*part, self._keep_symbols) for part in self.space.components()]

    @cached_property
    def _sorted(self) -> list[_Summand]:
        if len(self._summands) == 1:
            return self._summands
        return sorted(self._summands, key=lambda summand: summand.form)

    @property
    def form(self) -> Space:
        """The one code of the class that every member gives."""
        return direct_sum([summand.form for summand in self._sorted])

    @property
    def labelling(self) -> Points:
        """A map from the code to `form`."""
        return invert([point for summand in self._sorted for point in summand.canonical_points])

    @property
    def order(self) -> int:
        order = prod(summand.order for summand in self._summands)
        if len(self._summands) > 1:
            order *= prod(map(factorial, Counter(part.form for part in self._summands).values()))
        return order

    def map_to(self, other: "Symmetry") -> Points | None:
        """Return the map through a canonical form, if the two codes have the same one."""
        if len(self._summands) != len(other._summands):
            return None
        one, two, *more = *self._summands, *other._summands
        if not more and one.searched and two.searched:
            ours, theirs = one.searched.labelling, two.searched.labelling
        else:
            ours, theirs = self.labelling, other.labelling
        same = move(ours, self.space) == move(theirs, other.space)
        return compose(ours, invert(theirs)) if same else None

    def _moving(self, sources: Points, targets: Points) -> Points:
        moves = dict(zip(sources, targets, strict=True))
        return tuple(moves.get(point, point) for point in range(3 * self.space.n))

    @property
    def generators(self) -> list[Points]:
        """Generators for the first of each run of equivalent summands, and swaps along the run."""
        found = []
        for before, summand in pairwise([None, *self._sorted]):
            if before and summand and before.form == summand.form:
                one, other = before.canonical_points, summand.canonical_points
                found.append(self._moving(one + other, other + one))
            elif summand:
                points = summand.points
                found += [self._moving(points, compose(g, points)) for g in summand.generators]
        return found
