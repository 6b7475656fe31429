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
from dgcodes._reading.facts import Claim, Format, Size, Vertices, nearest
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
# Takes "(0, 1)" and "[0 1],"; leaves "[(0, 1)]".
_IN_BRACKETS = regex(r"[\[({] ?([^\[\](){}]*?) ?[\])}],?")
_HEADER = regex(r"(?i)\W?(?:source|from|tail)\W+(?:target|to|head)\W?")


def is_numbered_edge(text: str) -> bool:
    """Decide whether a line is two different vertex numbers."""
    pair = _PAIR.fullmatch(text)
    if not pair or pair[1] == pair[2]:
        return False
    return all(map(_VERTEX_NUMBER.fullmatch, pair.groups()))


def _pair_in(text: str) -> re.Match[str] | None:
    """Match a line with two vertices, bare or in one pair of brackets."""
    in_brackets = _IN_BRACKETS.fullmatch(text)
    return _PAIR.fullmatch(in_brackets[1] if in_brackets else text)


def is_bracketed_pair(text: str) -> bool:
    return bool(_IN_BRACKETS.fullmatch(text) and _pair_in(text))


def pair_events(lines: Lines, blank_lines: str | None, notes: Notes) -> Iterator[Event]:
    def parts_graphs(line: Line) -> bool:
        return line.text == SEPARATOR or (line.is_blank and blank_lines == "split")

    for is_separator, own in groupby(lines, parts_graphs):
        try:
            if not is_separator and (graph := _graph(own, notes, reports_gaps=not blank_lines)):
                yield graph
        except LineError as error:
            yield error
        yield Boundary.END_OF_CODE


def _graph(lines: Iterator[Line], notes: Notes, reports_gaps: bool) -> Graph | None:
    ends: list[str] = []
    first_line = 0
    vertices = None
    declared = None
    counts: list[Claim] = []  # of the last comment that may give the number of vertices
    has_gap = False  # since the last pair
    for line in lines:
        has_gap = has_gap or (line.is_blank and bool(ends))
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
        pair = _pair_in(line.text)
        if not pair:
            raise LineError(line.number, "this line should be two vertices")
        if has_gap and reports_gaps:
            message = "read the pairs on both sides of the gap as one graph; see --blank-lines"
            notes.add("blank", line.number, message)
        has_gap = False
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
