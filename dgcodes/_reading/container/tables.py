"""Tables with a code in each row, as the workflow writes them in CSV, Markdown and LaTeX."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from dgcodes._algebra.digraph6 import from_digraph6
from dgcodes._algebra.digraphs import digraph_code
from dgcodes._algebra.space import Space
from dgcodes._base.errors import InputError
from dgcodes._reading.container.lines import Line, Lines
from dgcodes._reading.container.settings import whole_number
from dgcodes._reading.events import Boundary
from dgcodes._reading.literal.rows import is_row
from dgcodes._reading.literal.values import space_of_circulant
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import Item, LineError, Reading, Record, at_line, shown

# A caption and LaTeX's preamble may stand above the header.
_LINES_ABOVE_HEADER = 12
_GRAPH_COLUMNS = {"digraph6", "graph6", "sparse6"}
_CODE_COLUMN = regex(r"(?i)graph6|sparse6|first\\?.row")
_RULE = regex(r"[-:|+ ]+|\\(?:\w+rule|hline|end\w*head|end\w*foot)")
_LATEX_ESCAPES = {"textbackslash": "\\", "textasciitilde": "~", "textasciicircum": "^"}
_LATEX_ESCAPES |= {"textasciigrave": "`", "textbar": "|"}


def _delimited_cells(delimiter: str) -> Callable[[str], list[str]]:
    def cells_of(text: str) -> list[str]:
        is_quoted = '"' in text
        cells = (
            next(csv.reader([text], delimiter=delimiter)) if is_quoted else text.split(delimiter)
        )
        return list(map(str.strip, cells))

    return cells_of


def _markdown_cells(text: str) -> list[str]:
    cells = re.split(r"(?<!\\)\|", text.strip().removeprefix("|"))
    if not cells[-1]:
        cells.pop()
    return [_without_code_span(cell.strip()).replace("\\|", "|") for cell in cells]


def _without_code_span(cell: str) -> str:
    fence = "`" * (len(cell) - len(cell.lstrip("`")))
    return cell[len(fence) : -len(fence)].strip() if fence and cell.endswith(fence) else cell


def _latex_cells(text: str) -> list[str]:
    def unescaped(escape: re.Match[str]) -> str:
        return escape[2] or _LATEX_ESCAPES.get(escape[1], escape[0])

    cells = [cell.strip() for cell in re.split(r"(?<=\s)&", text.strip().removesuffix("\\\\"))]
    cells = [re.sub(r"^\\texttt\{(.*)\}$|^\$(.*)\$$", r"\1\2", cell) for cell in cells]
    return [re.sub(r"\\([a-z]+)\{\}|\\([{}_&])", unescaped, cell) for cell in cells]


_WAYS_TO_SPLIT = (*map(_delimited_cells, ",;\t"), _markdown_cells, _latex_cells, str.split)


class Header(NamedTuple):
    line: int
    text: str
    columns: list[str]
    cells_of: Callable[[str], list[str]]


def has_code_column(columns: Iterable[str]) -> bool:
    names = set(columns)
    return bool(names & _GRAPH_COLUMNS) or {"first_row", "kind"} <= names


def find_header(lines: Lines) -> Header | None:
    """Look for a header that names a column of codes. Only in Markdown may it stand alone."""
    for line in islice((line for line in lines.ahead() if line.text), _LINES_ABOVE_HEADER):
        if is_row(line.text):
            return None
        if len(line.text) > 1000 or not _CODE_COLUMN.search(line.text):
            continue
        for cells_of in _WAYS_TO_SPLIT:
            columns = [cell.lower().replace(" ", "_") for cell in cells_of(line.raw)]
            is_sentence = cells_of is str.split and "n" not in columns
            is_markdown = cells_of is _markdown_cells and line.text.startswith("|")
            is_table = len(columns) > 1 or is_markdown
            if is_table and has_code_column(columns) and not is_sentence:
                return Header(line.number, line.text, columns, cells_of)
    return None


def table_items(lines: Lines, header: Header) -> Iterator[Item | Boundary]:
    """Yield the code of each row under a header. Around a typeset table is only prose."""
    is_typeset = header.cells_of in (_markdown_cells, _latex_cells)
    for line in lines:
        if line.number <= header.line or not line.text or _RULE.fullmatch(line.text):
            continue
        if line.text.replace(" ", "") == header.text.replace(" ", ""):  # repeated on each page
            continue
        try:
            if not is_typeset or "|" in line.text or "&" in line.text:
                yield _record(line, header)
        except LineError as error:
            yield error
            yield Boundary.END_OF_CODE


def _record(line: Line, header: Header) -> Record:
    try:
        cells = header.cells_of(line.raw)
    except csv.Error as error:
        raise LineError(line.number, f"this row of the table is damaged: {error}") from None
    if any(cells[len(header.columns) :]):
        counts = f"{len(cells)} cells, but the header has {len(header.columns)}"
        raise LineError(line.number, f"this row has {counts}")
    with at_line(line.number):
        record = code_in_columns(dict(zip(header.columns, cells, strict=False)), line.number)
    # With the code first, a command that filters can print the row as it is, without its header.
    has_code_first = header.columns[0] in _GRAPH_COLUMNS
    return record._replace(raw=line.raw) if has_code_first else record


def code_in_columns(row: Mapping[str, str], line: int) -> Record:
    """Read a code from the named cells of a row, and check its length against the column n."""
    graph = row.get("digraph6") or row.get("graph6") or row.get("sparse6")
    if graph:
        space = digraph_code(from_digraph6(graph))
    elif row.get("first_row"):
        space = _circulant(row["first_row"], row.get("kind", ""))
    else:
        raise InputError("the cell for this row's code is empty")
    stated = whole_number(row.get("n"))
    if stated is not None and stated != space.n:
        raise InputError(f"this row says n = {stated}, but its code has length {space.n}")
    return Record(line, Reading(space))


def _circulant(text: str, kind: str) -> Space:
    if kind not in ("circulant", "bordered"):
        raise InputError(f"the kind of a first row is circulant or bordered, not {shown(kind)}")
    return space_of_circulant(text, bordered=kind == "bordered")
