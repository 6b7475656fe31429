"""Tell a file's format from its first lines."""

import re
from collections.abc import Callable
from itertools import islice

from dgcodes._algebra.notation import pauli_digits
from dgcodes._base.errors import InputError
from dgcodes._code import Code
from dgcodes._formats import FORMATS
from dgcodes._formats.latex import is_latex
from dgcodes._formats.layout import is_row
from dgcodes._formats.lines import Line, Source
from dgcodes._formats.mtx import is_banner
from dgcodes._formats.one_line import edges_line, first_column, graph_line
from dgcodes._formats.titles import KEY, is_title, tokens

_SAMPLE = 32
_DIRECTIVE = re.compile(rf"(?:#|%|//) *format: *({'|'.join(FORMATS)})[\s,;]*")


def declared_format(source: Source) -> str | None:
    """Return the format that a comment above the first line of text names."""
    for line in source.preview():
        if line.text and not is_title(line.text):
            break
        if is_banner(line.comment):
            return "mtx"
        if match := _DIRECTIVE.fullmatch(line.comment):
            return match[1]
    return None


def sample(source: Source) -> list[Line]:
    """Return the first lines that have text."""
    return list(islice((line for line in source.preview() if line.text), _SAMPLE))


def is_document(source: Source) -> bool:
    """Decide whether the file is LaTeX."""
    return any(is_latex(line.text) for line in sample(source))


def _parses(parse: Callable[[str], Code], text: str) -> bool:
    try:
        parse(text)
    except InputError:
        return False
    return True


def _is_pauli(text: str) -> bool:
    return pauli_digits(first_column(text)) is not None


def _is_edge_list(source: Source, lines: list[Line]) -> bool:
    """Small edge lists are also rows of the digits 0 to 3, so every sampled line gets a say."""
    if not _parses(edges_line, lines[0].text):
        cells = tokens(lines[0].text[:4096])
        numbers = len(cells) > 3 and all(cell.isdigit() for cell in cells)
        return numbers and cells[0] not in ("0", "1", "2", "3") and len(cells[0]) < 4
    rows = [tokens(line.text) for line in lines]
    if not all(is_row(line.text) for line in lines):
        following = "".join(rows[1]) if len(rows) > 1 else "w"
        return len(rows[0]) != 3 or bool(following.strip("01"))  # not a code table's n,k,d
    if not all(_parses(edges_line, line.text) for line in lines):
        return (
            len({len(row) for row in rows}) > 1
            and len(rows[0]) > 3
            and _parses(edges_line, lines[1].text)
        )
    if len({len(row) for row in rows}) == 1:
        if not any("".join(row).strip("01") for row in rows) or all(len(row) == 3 for row in rows):
            return False
        message = "read as an edge list; say --format gf4 if these are symbols"
        source.note("edges", lines[0].number, message)
    return True


def detect(source: Source) -> str | None:
    """Return the name of a format with one code a line, or None for matrices."""
    lines = sample(source)
    data = [line for line in lines if not is_title(line.text)]
    if not data:  # a graph6 string can spell a word
        return "graph6" if any(_parses(graph_line, line.text) for line in lines) else None
    text = data[0].text
    first = first_column(text)
    if KEY.match(first):
        return "key"
    if _is_pauli(text) or is_row(text.partition("|")[0]):
        return "edges" if _is_edge_list(source, data) else None
    if re.fullmatch(r">>\w+6<<.*|[&:][?-~]+|\+[?-~]*[?-HJ-W\[-^`-hj-w{-~][?-~]*|&.*", first):
        return None if is_latex(text) or re.fullmatch(r"\+[IXYZ_]{2}.*", first) else "digraph6"
    if _parses(graph_line, text) or (
        re.fullmatch(r"[?-~]{2,}", first) and re.search("[?@]", first)
    ):
        return "graph6"
    return "edges" if _is_edge_list(source, data) else None
