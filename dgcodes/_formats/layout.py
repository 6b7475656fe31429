"""Sort the lines of a file of matrices into rows, titles and headers."""

import re
from collections.abc import Iterator

from dgcodes._algebra.notation import shown, symbols
from dgcodes._base.errors import InputError
from dgcodes._formats.brackets import PROMPT, Statements, declared_field
from dgcodes._formats.lines import Line, Source
from dgcodes._formats.rows import Event, Gap, Row, Start, parse_rows
from dgcodes._formats.titles import counts_columns, is_title, skip_title, tokens

SEPARATOR = "---"

_RULE = re.compile(r"[-=+|: ]*[-=]{3}[-=+|: ]*")
_PARAMETERS = re.compile(r"\[\[?\s*([0-9]{1,6})\s*,[\d\s,:/-]{1,30}\]\]?")
_STATEMENT = re.compile(r":=|\[|\]|(?i:matrix|array)\(|= ?GF\(")
_ROW_LABELS = ("", "id", "index", "row", "no", "name", "generator")


def _record_header(source: Source, line: Line, in_records: bool) -> Start | None:
    """Recognize a code table's n,k,d by the row of 2n bits that follows it."""
    cells = tokens(line.text)
    if len(cells) != 3 or not all(re.fullmatch("[0-9]{1,4}", cell) for cell in cells):
        return None
    n, k = int(cells[0]), int(cells[1])
    if not in_records:
        following = re.sub(r"[\s,;|\[\]]", "", source.upcoming()[: 16 * n])
        if following.strip("01") or len(following) != 2 * n or not n:
            return None
    return Start(line.number, "binary", n, n - k) if k <= n else None


def _has_label_column(source: Source, text: str) -> bool:
    """Recognize a header such as pandas writes, over a first column that numbers the rows."""
    if len(cells := re.split(r" *[,;\t] *", text.rstrip(" \t,;"))) < 2 or "" in cells[1:]:
        return False
    return (
        cells[0].lower() in _ROW_LABELS
        and (counts_columns(cells[1:]) or is_title(text))
        and len(re.split("[,;\t]", below := source.upcoming().rstrip(" \t,;"))) == len(cells)
        and below[0] not in ",;\t"
    )


def _heading(source: Source, line: Line, text: str) -> Start | None:
    """Recognize a line such as Magma's `[[6, 3, 2]] Quantum code over GF(2^2), stabilised by:`."""
    found = _PARAMETERS.search(text) if len(text) < 200 else None
    if not found or "=" in text or not re.search(r"(?i)code(?![(<])", text):
        return None
    if "linear" in text.lower():
        source.note("linear", line.number, "this names a linear code; see --linear")
    with source.at(line.number):
        return Start(line.number, "gf4" if declared_field(text) else None, int(found[1]))


def matrix_events(source: Source, statements: Statements) -> Iterator[Event]:
    """Yield the rows of a file in order, with everything that may separate two codes."""
    after_row = in_records = labelled = False
    for line in source:
        text = PROMPT.sub("", line.text)
        if not text:
            after_row &= not line.blank
            yield from [Gap(line.number)] if line.blank else []
            continue
        events: list[Event] = []
        if len(text) < 4096 and _RULE.fullmatch(text := text.rstrip(",; \t") or text):
            events = [Start(line.number) if text == SEPARATOR else Gap(line.number)]
        elif start := _heading(source, line, text) or _record_header(source, line, in_records):
            events, in_records = [start], start.rows is not None
        elif _STATEMENT.search(text):
            yield from statements.read(line)
            after_row = text.lstrip().startswith("[")
            continue
        elif not after_row and _has_label_column(source, text):
            source.note("title", line.number, "skipped this header and the row labels under it")
            labelled = True
        elif is_title(text):
            if after_row and not text.endswith(":") and not text.startswith("where "):
                message = f"{shown(text)} is not a row; if it is a remark, start it with #"
                raise source.error(line.number, message)
            with source.at(line.number):
                statements.over_gf4 |= "GF(4)" in text and declared_field(text)
            if text != "Generator matrix:":
                skip_title(source, line)
            events = [Gap(line.number)]
        else:
            with source.at(line.number):
                events = [*parse_rows(line.number, _bare(text, labelled))]
        after_row = any(isinstance(event, Row) for event in events)
        yield from events


def _bare(text: str, labelled: bool) -> str:
    """Take off a row's label, its parentheses, or LaTeX's line end."""
    if labelled:
        return re.sub(r"^[^,;\t]*[,;\t]", "", text)
    text = text.strip().removesuffix("\\\\")
    return text[1:-1] if text.startswith("(") and text.endswith(")") else text


def is_row(text: str) -> bool:
    """Decide whether a line is a row of GF(4) symbols."""
    try:
        return len(text) < 1 << 16 and bool(symbols(text.strip().strip("[]")))
    except InputError:
        return False
