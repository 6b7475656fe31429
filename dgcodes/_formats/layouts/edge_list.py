"""A graph or digraph as one pair of vertices a line, as networkx and igraph write it."""

import re
from collections.abc import Iterator
from itertools import groupby

from dgcodes._algebra.arrays import from_arcs
from dgcodes._algebra.digraphs import digraph_code
from dgcodes._algebra.notation import shown
from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._formats.lines import SEPARATOR, Line, LineError, Lines
from dgcodes._formats.records import Item, Options, Reading, Record
from dgcodes._formats.titles import skip_title

_PAIR = re.compile(
    r"([^\s,;]{1,40})[\s,;]{1,9}([^\s,;]{1,40})(?:\s\{(?:weight: 1(?:\.0)?)?\})?[,;]?"
)
_VERTEX = re.compile("0|[1-9][0-9]*")
_COLUMNS = re.compile(r"(?i)(?:source|from|tail)\W+(?:target|to|head)")


def _record(
    lines: Lines, number: int, pairs: list[tuple[str, str]], n: int | None, linear: bool
) -> Record:
    names = list(dict.fromkeys(name for pair in pairs for name in pair))
    index = {name: i for i, name in enumerate(names)}
    numbers = [bool(re.fullmatch("[0-9]{1,9}", name)) for name in names]
    if any(numbers) and not all(numbers):
        name = shown(names[numbers.index(False)])
        raise lines.error(number, f"this graph has numbered vertices, but also one named {name}")
    if all(numbers):
        used = set(map(int, names))
        first = int(n is None and used == set(range(1, len(used) + 1)))
        index = {name: int(name) - first for name in names}
        if n is None and used != set(range(len(used))):
            message = (
                f"read the vertices as {first} to {max(used)}; `# vertices: N` means 0 to N - 1"
            )
            lines.note("vertices", number, message)
    arcs = [(index[tail], index[head]) for tail, head in pairs]
    size = max(index.values(), default=-1) + 1 if n is None else n
    both = {*arcs, *(arc[::-1] for arc in arcs)}
    with lines.at(number):
        digraphs = {"edgelist": from_arcs(size, both), "arclist": from_arcs(size, arcs)}
    wanted = [lines.format] if lines.format else digraphs
    codes = {name: digraph_code(digraphs[name]) for name in wanted}
    return Record(number, {f: Reading(c.linear_span() if linear else c) for f, c in codes.items()})


def _pair(lines: Lines, line: Line) -> tuple[str, str]:
    """Unless the format is named, only numbers without loops look like a graph."""
    if match := _PAIR.fullmatch(line.text):
        tail, head = match.groups()
        if lines.format or (tail != head and all(map(_VERTEX.fullmatch, (tail, head)))):
            return tail, head
    raise lines.error(line.number, "this line should be two vertices")


def _graph(lines: Lines, own: Iterator[Line], linear: bool) -> Iterator[Record]:
    pairs: list[tuple[str, str]] = []
    number, n = 0, None
    for line in own:
        if stated := re.fullmatch(r"# ?vertices: ?([0-9]{1,9})", line.comment):
            number, n = number or line.number, int(stated[1])
        if not pairs and _COLUMNS.fullmatch(line.text[:40]):
            skip_title(lines, line)
        elif line.text:
            number = number or line.number
            pairs.append(_pair(lines, line))
        if len(pairs) > MAX_CODE_LENGTH**2:
            raise lines.error(line.number, "there are more pairs than any graph has")
    if number:
        yield _record(lines, number, pairs, n, linear)


def read(lines: Lines, options: Options) -> Iterator[Item]:
    for is_separator, own in groupby(lines, lambda line: line.text == SEPARATOR):
        try:
            yield from () if is_separator else _graph(lines, own, options.linear)
        except LineError as error:
            error.foreign = not lines.format
            yield error
