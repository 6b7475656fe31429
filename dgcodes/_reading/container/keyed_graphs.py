"""A graph or digraph as pairs under a key, and what the keys beside it say."""

from collections.abc import Mapping
from typing import Any

from dgcodes._reading.container.settings import whole_number
from dgcodes._reading.events import Graph
from dgcodes._reading.facts import Claim
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, shown

# Takes "nodes", "num_vertices" and "vertex_count"; leaves "node_labels".
_KEY_OF_VERTICES = regex(
    r"(?i)(?:(?:n|num|number_?of)_?)?(?:nodes|vertices|qubits)|(?:node|vertex)_?count|order|v"
)
_KEY_OF_MORE_EDGES = regex(r"(?i)(?:self_?)?loops|(?:edge_?)?weights")
_FORMAT_IF_DIRECTED = {"True": "arclist", "False": "edgelist"}


def graph_under(
    key: str, entries: Mapping[str, Any], said: list[Claim], n: int | None, line: int
) -> Graph:
    """Read the pairs under a key. Another key may count or list the vertices."""
    pairs = entries[key]
    if not all(_is_list(pair) and len(pair) == 2 for pair in pairs):
        raise LineError(line, "each edge should be a pair of vertices")
    _refuse_more_edges(entries, line)
    ends = [str(end) for pair in pairs for end in pair]
    for other_key in filter(_KEY_OF_VERTICES.fullmatch, entries):
        vertices = entries[other_key]
        count = whole_number(vertices)
        # A count that the pairs bear out adds nothing, and they may be numbered from 1.
        if count not in (None, len(set(ends))):
            n = count
        elif _is_list(vertices) and not isinstance(vertices, str):
            if n not in (None, len(vertices)):
                raise LineError(line, f"this says n = {n}, but lists {len(vertices)} vertices")
            n = len(vertices)
            ends = _places_in(list(map(str, vertices)), ends, line)
            break
    format = _FORMAT_IF_DIRECTED.get(str(entries.get("directed")))
    return Graph(line, ends, n, format, tuple(said))


def _is_list(value: Any) -> bool:
    """Recognize a list, or anything else with a length, such as an array."""
    return hasattr(value, "__len__")


def _refuse_more_edges(entries: Mapping[str, Any], line: int) -> None:
    for key in filter(_KEY_OF_MORE_EDGES.fullmatch, entries):
        if _is_list(entries[key]) and len(entries[key]):
            cause = f"{shown(key)} may change this graph; give it as plain pairs alone"
            raise LineError(line, cause)


def _places_in(vertices: list[str], ends: list[str], line: int) -> list[str]:
    """Number each end by its place in a list of the vertices."""
    place_of = {vertex: str(place) for place, vertex in enumerate(vertices)}
    if len(place_of) < len(vertices):
        raise LineError(line, "a vertex is listed twice")
    for end in ends:
        if end not in place_of:
            raise LineError(line, f"an edge ends in {shown(end)}, which is not a listed vertex")
    return [place_of[end] for end in ends]
