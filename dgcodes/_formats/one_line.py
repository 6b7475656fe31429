"""The formats with one code a line: digraph6, graph6, edge lists and canonical keys."""

import re
from collections.abc import Callable, Iterator

from dgcodes._algebra.arrays import from_arcs
from dgcodes._algebra.digraphs import digraph_code
from dgcodes._algebra.notation import shown
from dgcodes._base.errors import InputError
from dgcodes._code import Code
from dgcodes._formats.lines import Source
from dgcodes._formats.titles import is_title, skip_title, tokens

_FIRST_COLUMN = re.compile(r"[\s,;]*([^\s,;]*)")
_NUMBER = re.compile(r"[0-9]{1,6}")
# Words with a column of numbers after them are a damaged record, not a header.
_DATA_COLUMN = re.compile(r"[\t,;][0-9]+[\t,;]")
_HEADERS = (">>digraph6<<", ">>graph6<<")


def first_column(text: str) -> str:
    match = _FIRST_COLUMN.match(text)
    return match[1] if match else ""


def graph_line(text: str) -> Code:
    return Code.from_digraph6(first_column(text))


def key_line(text: str) -> Code:
    return Code.from_key(first_column(text))


def edges_line(text: str) -> Code:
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
    return Code._of(digraph_code(from_arcs(n, pairs)))


def read_lines(source: Source, parse: Callable[[str], Code]) -> Iterator[tuple[int, Code]]:
    """Yield each line's code. Only the lines before the first code can be titles."""
    started = False
    for line in source:
        if not line.text or line.text.strip() in _HEADERS:
            continue
        try:
            code = parse(line.text)
        except InputError as error:
            if started or not is_title(line.text) or _DATA_COLUMN.search(line.text):
                raise source.error(line.number, error) from None
            skip_title(source, line)
        else:
            started = True
            yield line.number, code
