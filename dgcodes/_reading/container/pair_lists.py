"""A graph or digraph as pairs of vertices: one a line, as networkx writes them, or under a key."""

import re
import sys
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Any

from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._reading import SEPARATOR
from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.container.lines import Line, Lines
from dgcodes._reading.container.settings import whole_number
from dgcodes._reading.events import Boundary, Event, Graph
from dgcodes._reading.facts import Claim, Format, Size, Vertices, nearest
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, Notes, shown

# Takes "0 1", "a,b" and networkx's "0 1 {}"; leaves "0 1 {'weight': 2}".
_PAIR = regex(
    r"""
    "?([^\s,;"]{1,40})"?  [\s,;]+  "?([^\s,;"]{1,40})"?
    (?:\s\{(?:'weight':\ 1(?:\.0)?)?\})?  [,;]*
    """,
    re.VERBOSE,
)
_VERTEX_NUMBER = regex("0|[1-9][0-9]{0,3}")
# Takes "nodes", "num_vertices" and "vertex_count"; leaves "node_labels".
_KEY_OF_VERTICES = regex(r"(?:(?:n|num|number_of)_?)?(?:nodes|vertices)|(?:node|vertex)_count|V")
_HEADER = regex(r"(?i)\W?(?:source|from|tail)\W+(?:target|to|head)\W?")


def is_numbered_edge(text: str) -> bool:
    """Decide whether a line is two different vertex numbers."""
    pair = _PAIR.fullmatch(text)
    if not pair or pair[1] == pair[2]:
        return False
    return all(map(_VERTEX_NUMBER.fullmatch, pair.groups()))


def pair_events(lines: Lines, notes: Notes) -> Iterator[Event]:
    for is_separator, own in groupby(lines, lambda line: line.text == SEPARATOR):
        try:
            if not is_separator and (graph := _graph(own, notes)):
                yield graph
        except LineError as error:
            yield error
        yield Boundary.END_OF_CODE


def _graph(lines: Iterator[Line], notes: Notes) -> Graph | None:
    ends: list[str] = []
    first_line = 0
    vertices = None
    declared = None
    counts: list[Claim] = []  # of the last comment that may give the number of vertices
    for line in lines:
        if line.comment:
            said = claims_in(line.comment, line.number, Voice.COMMENT)
            declared = nearest(said, Format) or declared
            counts = [each for each in said if isinstance(each.fact, Size | Vertices)] or counts
            if stated := nearest(said, Vertices):
                first_line = first_line or line.number
                vertices = stated.number
        if not line.text:
            continue
        if not ends and _HEADER.fullmatch(line.text):
            notes.skipped(line.number, line.text)
            continue
        pair = _PAIR.fullmatch(line.text)
        if not pair:
            raise LineError(line.number, "this line should be two vertices")
        first_line = first_line or line.number
        ends += map(sys.intern, pair.groups())  # millions of ends have few names
        if len(ends) > 2 * MAX_CODE_LENGTH**2:
            raise LineError(line.number, "there are more pairs than any graph has")
    if not first_line:
        return None
    if vertices is None and _starts_with_counts(ends):
        raise LineError(
            first_line,
            "this line may count the vertices and the pairs; if so write `# vertices: N` in its "
            "place, for vertices 0 to N - 1, and if it is a pair move it down",
        )
    return Graph(first_line, ends, vertices, declared.name if declared else None, tuple(counts))


def _starts_with_counts(ends: list[str]) -> bool:
    """Recognize a first line `n m` over m pairs of numbers, from 0 to n - 1 or from 1 to n."""
    later_pairs = len(ends) // 2 - 1
    if later_pairs < 1 or ends[1] != str(later_pairs):
        return False
    if not all(map(_VERTEX_NUMBER.fullmatch, {ends[0], *ends[2:]})):
        return False
    n = int(ends[0])
    used = set(map(int, ends[2:]))
    return max(used) < n or (max(used) == n and 0 not in used)


def graph_of_object(entries: Mapping[str, Any], key: str, n: int | None, line: int) -> Graph:
    """Read the pairs under a key. Another key may count or list the vertices."""
    pairs = entries[key]
    if not all(hasattr(pair, "__len__") and len(pair) == 2 for pair in pairs):
        raise LineError(line, "each edge should be a pair of vertices")
    ends = [str(end) for pair in pairs for end in pair]
    for other_key in filter(_KEY_OF_VERTICES.fullmatch, entries):
        vertices = entries[other_key]
        if (count := whole_number(vertices)) is not None:
            has_isolated_vertex = count != len(set(ends))  # if not, they may be numbered from 1
            n = count if has_isolated_vertex else n
        elif hasattr(vertices, "__len__") and not isinstance(vertices, str):
            return Graph(line, _places_in(list(map(str, vertices)), ends, line), len(vertices))
    return Graph(line, ends, n)


def _places_in(vertices: list[str], ends: list[str], line: int) -> list[str]:
    """Number each end by its place in a list of the vertices."""
    place_of = {vertex: str(place) for place, vertex in enumerate(vertices)}
    if len(place_of) < len(vertices):
        raise LineError(line, "a vertex is listed twice")
    for end in ends:
        if end not in place_of:
            raise LineError(line, f"an edge ends in {shown(end)}, which is not a listed vertex")
    return [place_of[end] for end in ends]
