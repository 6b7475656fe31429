"""The formats with one code a line: nauty's three, lists of arcs and canonical keys."""

import re
from collections.abc import Callable, Iterator

import numpy as np

from dgcodes._algebra.arrays import from_arcs
from dgcodes._algebra.digraph6 import adjacency_masks, from_digraph6
from dgcodes._algebra.digraphs import digraph_code
from dgcodes._algebra.notation import shown
from dgcodes._algebra.space import Space
from dgcodes._base.errors import InputError
from dgcodes._code import Code
from dgcodes._formats.lines import Lines
from dgcodes._formats.records import Batch, Item, Options, Reading, Record
from dgcodes._formats.titles import KEY, is_title, skip_title, tokens

_FIRST_COLUMN = re.compile(r"[\s,;]*([^\s,;]*)")
_NUMBER = re.compile(r"[0-9]{1,6}")
# Words with a column of numbers after them are a damaged record, not a header.
_DATA_COLUMN = re.compile(r"[\t,;][0-9]+[\t,;]")
_HEADERS = (">>digraph6<<", ">>graph6<<", ">>sparse6<<")
_GRAPH_LIKE = re.compile(r">>\w+6<<|[&:]|\+[?-~]*[?-HJ-W\[-^`-hj-w{-~]|[?-~]*[?@][?-~]*$")
_SHORTEST_RUN = 64


def first_column(text: str) -> str:
    match = _FIRST_COLUMN.match(text)
    return match[1] if match else ""


def _graph(text: str) -> Space:
    return digraph_code(from_digraph6(first_column(text)))


def is_graph(text: str) -> bool:
    """Decide whether a line starts with one of nauty's strings."""
    try:
        return bool(_graph(text))
    except InputError:
        return False


def _edges(text: str) -> Space:
    """Read vertices, arcs and pairs. Further columns must not look like more arcs."""
    first = re.split(r"[\t,;]", text.strip(" \t,;"), maxsplit=1)[0].split()
    in_one_column = len(first) > 1 and not re.match(r"\s*\d+ *[,;]", text)
    cells = first if in_one_column else tokens(text)
    if len(cells) < 2 or not all(map(_NUMBER.fullmatch, cells[:2])):
        raise InputError("an edge list starts with the numbers of vertices and of arcs")
    n, arcs = int(cells[0]), int(cells[1])
    ends, extra = cells[2 : 2 + 2 * arcs], cells[2 + 2 * arcs :]
    for end in ends:
        if not _NUMBER.fullmatch(end):
            raise InputError(f"{shown(end)} is not a vertex")
    numbers = len(ends) + next((i for i, c in enumerate(extra) if not c.isdigit()), len(extra))
    if not 2 * arcs <= numbers <= 2 * arcs + (not in_one_column):
        raise InputError(f"{arcs} arcs need {2 * arcs} vertex numbers, but this line has {numbers}")
    pairs = zip(map(int, ends[::2]), map(int, ends[1::2]), strict=True)
    return digraph_code(from_arcs(n, pairs))


def _batch(lines: Lines, number: int) -> Batch | int:
    """Decode the lines that have arrived in one go, or return how many to read singly."""
    run = lines.source.run()
    if len(run) < _SHORTEST_RUN or not run[0] or not (text := "".join(run)).isascii():
        return len(run)
    masks = adjacency_masks(np.frombuffer(text.encode(), np.uint8).reshape(len(run), -1))
    if masks is None:
        return len(run)
    lines.source.skip(len(run))
    return Batch(number, run, masks)


def _read(
    lines: Lines,
    options: Options,
    name: str,
    parse: Callable[[str], Space],
    resembles: Callable[[str], object],
) -> Iterator[Item]:
    """Yield each line's code. Only the lines before the first code can be titles."""
    started, singly = False, 0
    for line in lines:
        if not line.text or line.text.strip() in _HEADERS:
            continue
        try:
            space = parse(line.text)
        except InputError as error:
            if started or not is_title(line.text) or _DATA_COLUMN.search(line.text):
                yield lines.error(line.number, error, foreign=not (started or resembles(line.text)))
            else:
                skip_title(lines, line)
            continue
        started, singly = True, singly - 1
        yield Record(
            line.number, {name: Reading(space.linear_span() if options.linear else space)}, line.raw
        )
        if parse is _graph and singly <= 0 and not options.linear:
            if isinstance(batch := _batch(lines, line.number + 1), Batch):
                yield batch
            else:
                singly = batch


def graphs(lines: Lines, options: Options) -> Iterator[Item]:
    return _read(lines, options, "graph6", _graph, lambda text: _GRAPH_LIKE.match(text[:200]))


def keys(lines: Lines, options: Options) -> Iterator[Item]:
    return _read(lines, options, "key", lambda t: Code.from_key(first_column(t))._space, KEY.match)


def edges(lines: Lines, options: Options) -> Iterator[Item]:
    sure = bool(lines.format)

    def parse(text: str) -> Space:
        nonlocal sure
        if not sure and re.fullmatch(r"1\W0(?:\W.*)?|[0-3]\W+0\W+[0-3]", text.strip(" ,;\t")[:99]):
            raise InputError("this is too short to be told from a row; say --format edges")
        space, sure = _edges(text), True
        return space

    def resembles(text: str) -> bool:
        cells = tokens(text[:4096])
        return (
            len(cells) > 3
            and all(map(str.isdigit, cells))
            and cells[0] not in "0123"
            and len(cells[0]) < 4
        )

    return _read(lines, options, "edges", parse, resembles)
