"""A page of Grassl's code tables: its bounds and construction, then a matrix, then notes."""

import re
from collections.abc import Iterator

from dgcodes._base.errors import InputError
from dgcodes._formats.blocks import Event
from dgcodes._formats.fields import Alphabet
from dgcodes._formats.headings import heading
from dgcodes._formats.lines import LineError, Lines
from dgcodes._formats.matrices import records
from dgcodes._formats.records import Item, Options
from dgcodes._formats.rows import is_row, parse_rows

_TOP = re.compile(r"Bounds on |Construction of an? ")
_CAPTION = re.compile(r"(?i)(?:stabili[sz]er|generator) matrix:?")


def _events(lines: Lines) -> Iterator[Event]:
    head, in_matrix, started = None, False, False
    for line in (line for line in lines if line.text):
        text = line.text.strip()
        try:
            with lines.at(line.number):
                if _TOP.match(text) and not head and (head := heading(line.number, text)):
                    started = True
                elif not started:
                    raise lines.error(line.number, "this is not a code table's page", foreign=True)
                elif head and _CAPTION.fullmatch(text):
                    yield head
                    head, in_matrix = None, True
                elif in_matrix and re.fullmatch(r"\[.*|.*\]", text):
                    yield from parse_rows(line.number, text.strip("[]"), Alphabet())
                elif text.startswith("[") and is_row(text):
                    raise InputError("this row is not under the page's matrix")
                else:
                    in_matrix = False
        except LineError as error:
            yield error


def read(lines: Lines, options: Options) -> Iterator[Item]:
    return records(lines, _events(lines), options)
