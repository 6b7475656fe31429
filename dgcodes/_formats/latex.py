"""Matrices in LaTeX: each array, tabular or matrix environment is one code."""

import re
from collections.abc import Iterator

from dgcodes._base.errors import InputError
from dgcodes._formats.lines import MAX_LINE, Source
from dgcodes._formats.rows import Event, Row, Start, parse_rows

_NAME = r"\{(?:array|tabular|[pbBvV]?(?:small)?matrix\*?)\}"
_COMMAND = re.compile(
    rf"\\begin{_NAME}(?:\[\w\])?(?:\s*\{{(?P<columns>(?:[lcr|\s\d*@]|\{{[^{{}}]*\}})*)\}})?"
    rf"|\\end{_NAME}|\\\\(?:\[[^\]]{{0,12}}\])?|\\cr\b"
)
_SPACING = re.compile(r"\\(?:hline|toprule|midrule|bottomrule|[,;! ])|[$~\t]")


def is_latex(text: str) -> bool:
    return "\\begin{" in text or "\\documentclass" in text


def _row(number: int, text: str, columns: str) -> Iterator[Row]:
    if not (text := _SPACING.sub(" ", text).strip()):
        return
    if text.startswith("&") or text.endswith("&"):
        raise InputError("this row has an empty cell; write 0 for zero")
    left, bar, right = columns.strip("| ").partition("|")
    for row in parse_rows(number, text.replace("&", ",")):
        yield row._replace(bar=len(row.symbols) // 2) if bar and left == right else row


def latex_events(source: Source) -> Iterator[Event]:
    """Yield the rows of every environment, and pass over the document around them."""
    opened, columns, text, number = 0, "", "", 0
    for line in source:
        at = 0
        with source.at(line.number):
            for command in (*_COMMAND.finditer(line.text), None):
                before = line.text[at : command.start() if command else None]
                if opened:
                    number = number if text.strip() else line.number
                    text += " " + before if before else ""
                elif before.count("&") > 1:
                    raise InputError("this row is outside any array or matrix environment")
                if len(text) > MAX_LINE // 64:
                    raise InputError("this row is far too long; is a \\\\ missing?")
                if command is None:
                    break
                at = command.end()
                if command[0].startswith("\\begin"):
                    if opened:
                        raise InputError("a matrix inside a matrix cannot be read")
                    opened, columns = line.number, (command["columns"] or "").replace(" ", "")
                    yield Start(line.number)
                elif opened:
                    yield from _row(number, text, columns)
                    text, opened = "", 0 if command[0].startswith("\\end") else opened
    if opened:
        raise source.error(opened, "this environment is never closed")
