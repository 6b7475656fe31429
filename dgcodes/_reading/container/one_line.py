"""Formats with a code on each line: nauty's strings, the arcs of `directg -T`, and keys."""

import re
from collections.abc import Callable, Iterator
from itertools import takewhile

import numpy as np

from dgcodes._algebra.arrays import from_arcs
from dgcodes._algebra.digraph6 import adjacency_masks, from_digraph6
from dgcodes._algebra.digraphs import digraph_code
from dgcodes._algebra.space import Space
from dgcodes._base.errors import InputError
from dgcodes._reading.container.lines import LONG_QUOTES, Lines, opens_bracket
from dgcodes._reading.events import Boundary
from dgcodes._reading.literal.titles import is_title
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import Batch, Item, LineError, Notes, Reading, Record, shown
from dgcodes._symmetry.keys import key_space

NAUTY_HEADERS = (">>digraph6<<", ">>graph6<<", ">>sparse6<<")
_FIRST_COLUMN = regex(r"""[\s,;"']*([^\s,;"']*)""")
# Words with a column of numbers after them are a damaged record, and not a header.
_COLUMN_OF_NUMBERS = regex(r"[\t,;][0-9]+[\t,;]")
# Takes "TrueFalseTrue" and "[FalseTrue", which at some lengths are valid graph6 by chance.
_BOOLEANS = regex(r"(?i)\W*(?:true|false){2}")
# Takes H_stabs = [ and "G_rows": [, whose names are valid graph6 by chance; leaves Bw d=2.
_ASSIGNMENT = regex(r"""[^\s,;]++\s++(?::?=|<-|:(?![?-~]))|["']\w++["']\s*+[:=]""")
# Below this many lines, NumPy's overhead outweighs decoding them one by one.
_SHORTEST_BATCH = 64

Parser = Callable[[str], Space]


def first_column(text: str) -> str:
    match = _FIRST_COLUMN.match(text)
    return match[1] if match else ""


def parse_graph(text: str) -> Space:
    if text.startswith(";"):
        raise InputError("incremental sparse6 is not read; pass the file through nauty's copyg -s")
    if _ASSIGNMENT.match(text):
        raise InputError("this line is an assignment, and no graph")
    return digraph_code(from_digraph6(first_column(text)))


def parse_key(text: str) -> Space:
    return key_space(first_column(text))


def parse_arcs(text: str) -> Space:
    """Read the numbers of vertices and of arcs, and then each arc's ends.

    Further columns are ignored, as long as they cannot be taken for one more arc.
    """
    text = text.replace('"', "").strip(" \t,;")
    first = re.split(r"[\t,;]", text, maxsplit=1)[0].split()
    in_one_column = len(first) > 1
    cells = first if in_one_column else re.findall(r"[^\s,;]+", text)
    if len(cells) < 2 or not all(map(_is_count, cells[:2])):
        raise InputError("an edge list starts with the numbers of vertices and of arcs")
    needed = 2 * int(cells[1])
    ends = cells[2 : 2 + needed]
    for end in ends:
        if not _is_count(end):
            raise InputError(f"{shown(end)} is not a vertex")

    spare = len(list(takewhile(str.isdigit, cells[2 + needed :])))
    most_spare = 0 if in_one_column else 1  # two more numbers could be one more arc
    if len(ends) < needed or spare > most_spare:
        found = len(ends) + spare
        raise InputError(f"{cells[1]} arcs need {needed} vertex numbers, but this line has {found}")
    arcs = zip(map(int, ends[::2]), map(int, ends[1::2]), strict=True)
    return digraph_code(from_arcs(int(cells[0]), arcs))


def _is_count(cell: str) -> bool:
    is_number = cell.isascii() and cell.isdigit() and len(cell) < 9
    return is_number and (cell[0] != "0" or cell == "0")


def can_parse(parse: Parser, text: str) -> bool:
    if _BOOLEANS.match(text):
        return False
    try:
        parse(text)
    except InputError:
        return False
    return True


def is_header(text: str) -> bool:
    """Decide whether a line above the first record may be skipped."""
    opens_string = text.endswith(LONG_QUOTES)
    is_statement = ":=" in text or "\\begin" in text
    is_json = text.startswith(('{"', "[{"))
    if opens_bracket(text) or opens_string or is_statement or is_json:
        return False
    if _COLUMN_OF_NUMBERS.search(text):
        return False
    return is_title(text.replace('"', ""))


def line_items(lines: Lines, parse: Parser, notes: Notes) -> Iterator[Item | Boundary]:
    """Yield each line's code as soon as the line is there."""
    has_started = False
    to_read_singly = 0  # lines that have failed as a batch, and are not tried again
    for line in lines:
        if not line.text or line.text in NAUTY_HEADERS:
            continue
        try:
            space = parse(line.text)
        except InputError as error:
            if has_started or not is_header(line.text):
                yield LineError(line.number, str(error))
                yield Boundary.END_OF_CODE
            else:
                notes.skipped(line.number, line.text)
            continue
        has_started = True
        yield Record(line.number, Reading(space), line.raw)

        to_read_singly -= 1
        if parse is parse_graph and to_read_singly <= 0:
            texts = lines.equally_long()
            if batch := _batch(line.number + 1, texts):
                lines.skip(texts)
                yield batch
            else:
                to_read_singly = len(texts)


def _batch(line: int, texts: list[str]) -> Batch | None:
    """Decode equally long lines in one go, if all are short digraphs or graphs."""
    text = "".join(texts)
    if len(texts) < _SHORTEST_BATCH or not text or not text.isascii():
        return None
    characters = np.frombuffer(text.encode(), np.uint8).reshape(len(texts), -1)
    masks = adjacency_masks(characters)
    return None if masks is None else Batch(line, texts, masks)
