"""A graph or digraph as one pair of vertices a line, as networkx and igraph write it."""

import re
import sys
from collections.abc import Iterator
from itertools import groupby

from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._reading import SEPARATOR
from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.container.lines import Line, Lines
from dgcodes._reading.events import Boundary, Event, Graph
from dgcodes._reading.facts import Format, Vertices, nearest
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, Notes

# Takes "0 1", "a,b" and networkx's "0 1 {}"; leaves "0 1 {'weight': 2}".
_PAIR = regex(
    r"""
    "?([^\s,;"]{1,40})"?  [\s,;]+  "?([^\s,;"]{1,40})"?
    (?:\s\{(?:'weight':\ 1(?:\.0)?)?\})?  [,;]*
    """,
    re.VERBOSE,
)
_VERTEX_NUMBER = regex("0|[1-9][0-9]{0,3}")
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
    for line in lines:
        if line.comment:
            said = claims_in(line.comment, line.number, Voice.COMMENT)
            declared = nearest(said, Format) or declared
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
    return Graph(first_line, ends, vertices, declared.name if declared else None)
