"""Which of a code's words become vertices of its code graph.

Every choice made here depends only on the class of the code: an equivalence takes the words
chosen for one code to those chosen for the other. Canonical keys are stored by users, so a
change to any such choice, or to any constant below, needs a new key version.
"""

from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

import numpy as np

from dgcodes._algebra.binary import Echelon
from dgcodes._algebra.incidence import incidence
from dgcodes._algebra.listing import listed_by_weight, may_list
from dgcodes._algebra.maps import Points, compose, move
from dgcodes._algebra.space import Space
from dgcodes._base.budget import current_budget
from dgcodes._base.errors import OutOfReachError
from dgcodes._distance.minimum import words_by_weight
from dgcodes._symmetry.code_graph import CodeGraph

MAX_GRAPH_LENGTH = 256
MAX_LIGHT_WORDS = 500_000
# Above this many new words of one weight, only their rarest colour classes enter the graph.
_FEW_WORDS = 128
# Before a weight with more than _MANY_WORDS words, an orbit of up to _SHORT_ORBIT codes is tried.
_MANY_WORDS = 2_000
_SHORT_ORBIT = 48
# The longest orbit that is followed when nothing else is left.
_MAX_ORBIT = 5_000

# Each code of an orbit, with a map that takes the first code to it.
Orbit = dict[Space, Points]


class TooManyWordsError(OutOfReachError):
    """The words up to the next weight are more than a graph may hold."""


class ChosenGraph(NamedTuple):
    """A code's graph. If its words do not generate the code, also the code's orbit under it."""

    graph: CodeGraph
    orbit: Orbit | None


def check_graph_length(n: int) -> None:
    """Refuse a code that is too long for a code graph, before any work is done."""
    if n > MAX_GRAPH_LENGTH:
        raise OutOfReachError(
            f"groups, keys and equivalence need a length up to {MAX_GRAPH_LENGTH}, and this is {n}"
        )


def _listed_weight_classes(space: Space) -> Iterator[list[int]]:
    # The order within a weight changes no key, but it shows in `Code.code_graph` and in which of
    # several right maps is returned. So it stays as released: sorted only above dimension 12.
    for words in listed_by_weight(space):
        yield sorted(words) if space.k > 12 else words


def _searched_weight_classes(space: Space) -> Iterator[list[int]]:
    room = MAX_LIGHT_WORDS
    for _, batches in words_by_weight(space, space.n):
        words = list(islice(chain.from_iterable(batches), room + 1))
        room -= len(words)
        if room < 0:
            raise TooManyWordsError(f"its code graph needs more than {MAX_LIGHT_WORDS:,} words")
        if words:
            yield sorted(words)


def _weight_classes(space: Space) -> Iterator[list[int]]:
    """Yield the non-zero words of each weight that occurs, the lightest first.

    This does not ask `should_list`: listing beats the kernels here even once they are loaded.
    """
    if may_list(space):
        return _listed_weight_classes(space)
    return _searched_weight_classes(space)


def generating_words(space: Space) -> list[int]:
    """Return the paper's choice: all words of weight d, d + 1 and so on, until they generate."""
    check_graph_length(space.n)
    chosen: list[int] = []
    span = Echelon()
    for words in _weight_classes(space):
        chosen += words
        span.extend(words, full_rank=space.k)
        if span.rank == space.k:
            break
    return chosen


def colour_classes(words: Sequence[int], n: int) -> list[list[int]]:
    """Split words into classes that every equivalence respects, the rarest first.

    A word's colour sums, over its pairs of points, a hash of how many words share the pair.
    The floats hold integers far below 2^53, so the products are exact on every machine.
    """
    has_point = incidence(words, n)
    blocks = np.array_split(has_point, 1 + len(words) // 4096)  # to bound the memory

    shared = np.zeros((3 * n, 3 * n), np.int64)  # how many words have both of two points
    for block in blocks:
        shared += (block.T.astype(float) @ block).astype(np.int64)
    hashed = (shared * (shared + 12345) % 65521).astype(float)
    colours = np.concatenate([((block @ hashed) * block).sum(axis=1) for block in blocks])

    classes: dict[float, list[int]] = {}
    for colour, word in zip(colours.tolist(), words, strict=True):
        classes.setdefault(colour, []).append(word)
    rarest_first = sorted(classes, key=lambda colour: (len(classes[colour]), colour))
    return [classes[colour] for colour in rarest_first]


def _orbit(space: Space, graph: CodeGraph, longest: int) -> Orbit | None:
    """Return the images of the code under the graph's group, or None if they are too many."""
    budget = current_budget()
    # Moving one entry of a matrix takes as long as a kernel needs for 512 words, at most. A limit
    # must stop even the short try, since going on without it would lead to another key.
    words_a_member = 512 * space.n * space.k * len(graph.generators)
    orbit = {space: tuple(range(3 * space.n))}
    queue = [space]
    for member in queue:  # which grows meanwhile
        budget.afford(words_a_member * len(orbit))
        for generator in graph.generators:
            budget.report(f"following an orbit of codes: {len(orbit):,} so far")
            image = move(generator, member)
            if image in orbit:
                continue
            if len(orbit) == longest:
                return None
            orbit[image] = compose(orbit[member], generator)
            queue.append(image)
    return orbit


def _grow_span(words: list[int], span: Echelon, space: Space) -> list[int]:
    """Add the words of one weight to `span`. Return those of the classes that enlarged it.

    Classes are taken or left whole, since only a whole class is the same for equivalent codes.
    """
    new_words = [word for word in words if word not in span]
    classes = colour_classes(new_words, space.n) if len(new_words) > _FEW_WORDS else [new_words]
    taken = []
    for members in classes:
        rank_before = span.rank
        span.extend(members, full_rank=space.k)
        if span.rank > rank_before:
            taken += members
    return taken


def choose_graph(space: Space, keep_symbols: bool) -> ChosenGraph:
    """Build the graph from the lightest words outside the span of lighter ones.

    Every automorphism of the code permutes these words, so it is one of the graph's. If they
    generate the code, the converse holds too. If that would take too many words, the graph's
    group is larger, and the code's is the stabilizer in the returned orbit.
    """
    graph = CodeGraph(space.n, [], keep_symbols)
    span = Echelon()
    is_orbit_untried = False  # for the present graph; the empty one is not worth a try
    try:
        for words in _weight_classes(space):
            if is_orbit_untried and len(words) > _MANY_WORDS:
                is_orbit_untried = False
                if orbit := _orbit(space, graph, _SHORT_ORBIT):
                    return ChosenGraph(graph, orbit)
            taken = _grow_span(words, span, space)
            if taken:
                graph = CodeGraph(space.n, [*graph.words, *taken], keep_symbols)
                is_orbit_untried = True
            if span.rank == space.k:
                break
    except TooManyWordsError:
        orbit = _orbit(space, graph, _MAX_ORBIT) if graph.words else None
        if orbit is None:
            raise
        return ChosenGraph(graph, orbit)
    return ChosenGraph(graph, None)
