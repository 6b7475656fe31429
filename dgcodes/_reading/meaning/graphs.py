"""The code of a list of pairs of vertices."""

import re

from dgcodes._algebra.arrays import from_arcs
from dgcodes._algebra.binary import transpose
from dgcodes._algebra.digraphs import digraph_code
from dgcodes._algebra.space import Space
from dgcodes._reading import EDGE_LIST_FORMATS
from dgcodes._reading.events import Graph
from dgcodes._reading.records import LineError, Notes, at_line, shown


def space_of_graph(graph: Graph, format: str | None, notes: Notes) -> Space:
    """Only the user can say whether a pair is an edge or an arc."""
    if format not in EDGE_LIST_FORMATS:
        raise LineError(
            graph.line,
            "these pairs are edges or arcs; say --format edgelist or --format arclist",
        )
    number_of = _numbering(graph, notes)
    n = max(number_of.values(), default=-1) + 1 if graph.vertices is None else graph.vertices
    ends = map(number_of.__getitem__, graph.ends)
    with at_line(graph.line):
        digraph = from_arcs(n, zip(ends, ends, strict=True), may_repeat=format == "edgelist")
    if format == "edgelist":
        reverse = transpose(digraph, n)
        digraph = tuple(row | back for row, back in zip(digraph, reverse, strict=True))
    return digraph_code(digraph)


def _numbering(graph: Graph, notes: Notes) -> dict[str, int]:
    """Number named vertices as they appear. Numbers 1 to n become 0 to n - 1."""
    names = list(dict.fromkeys(graph.ends))
    words = [name for name in names if not re.fullmatch("[0-9]{1,9}", name)]
    if len(words) == len(names):
        first_pair = set(graph.ends[:2])
        if len(names) > 2 and first_pair.isdisjoint(graph.ends[2:]):
            message = "read the first pair as two vertices; if it is a header, start it with #"
            notes.add("vertices", graph.line, message)
        return {name: index for index, name in enumerate(names)}
    if words:
        cause = f"this graph has numbered vertices, but also one named {shown(words[0])}"
        raise LineError(graph.line, cause)

    used = set(map(int, names))
    first = 0
    if graph.vertices is None and used != set(range(len(used))):
        first = 1 if used == set(range(1, len(used) + 1)) else 0
        message = f"read the vertices as {first} to {max(used)}; `# vertices: N` means 0 to N - 1"
        notes.add("vertices", graph.line, message)
    return {name: int(name) - first for name in names}
