"""What stands around the symbols of a row on its line: a label, quotes and empty cells."""

import re
from typing import NamedTuple

from dgcodes._reading.claims import is_only_a_name
from dgcodes._reading.container.lines import Lines, cells_of
from dgcodes._reading.literal.outline import BRACKETS_IN_CELL
from dgcodes._reading.literal.rows import is_bit_pairs, resembles_row, symbols_in, tidied
from dgcodes._reading.patterns import regex

# Takes "g1 = XZ", "Logical X: XX", "S[1] = w 1", "| M1 | X | Z |", "(1) XZ" and "logical,XZ".
# It leaves "1 w".
_LABEL = regex(
    r"""
      (?P<name> [A-Za-z\\][\w\\{}^\u0304\u0305\ .-]{0,40}?(?:[(\[]\d{1,4}[)\]])? | \d{1,4} )
      \s*(?::=|=|:)\s*(?=\S)
    | \|?\ *(?P<short> [gsSGMK]_?\d{1,4} | [XZ]_?bar | \d{1,4}[.)] | \(\d{1,4}\) )
      [\s,;|]+(?=[+-]?\ ?[IXYZ_])                                   # only before Pauli letters
    | \|?\ *(?P<cell> [A-Za-z][a-v]{2}[\w\ ]{0,20}? | [XZ]_?L\d* )
      \ *[,;|\t]\ *(?=[+-]?[IXYZ_]{2,}[\ |]*$)                       # only before one whole string
    """,
    re.VERBOSE,
)
_BRACKET_OR_QUOTE = regex(r"""[()\[\]{}<⟨"']""")
# Takes "w" and 'w' with their quotes; leaves Julia's P"XZ".
_QUOTED_CELL = regex(r"""(?<![\w)\]])(["'])(?P<cell>(?:(?!\1).)*)\1(?!\w)""")
_CODE_SPAN = regex(r"`([+-]?[IXYZ_]{2,})`")  # Markdown's, around a Pauli string
# A bracket, an assignment or an unpaired quote, none of which a spreadsheet writes.
_SIGN_OF_A_PROGRAM = regex(r"""[()\[\]{}=<⟨"]|\w'""")
_SHORT_NUMBER = regex(r"[1-9]\d{0,3}|0")
# Takes the values in "z = Z(4)" and "n = 5, k = 1"; leaves "Z(4) Z(2)".
_SETTING_VALUE = regex(r"Z\([^()]*\)(?:\^\d+)?$|\d+[,;] ?\w+ ?[=:]")
_STARTS_WITH_EMPTY_CELL = regex(r"\s*[,;]")
# Takes ",w 1 0" and ",XZZ", whose comma parts two rows; leaves ",w,1" and ",w".
_COMMA_BEFORE_ROW = regex(r"\s*,[^,]{2,}")
DELIMITER = regex(r"[,;\t]")  # of a spreadsheet's cells


class Labelled(NamedTuple):
    """A line, parted after its label. The label may be empty."""

    label: str
    value: str


def labelled(text: str) -> Labelled:
    match = _LABEL.match(text)
    if not match:
        return Labelled("", text)
    return Labelled(match["name"] or match["short"] or match["cell"], text[match.end() :])


def without_cell_quotes(text: str) -> str:
    """Drop the quotes that a spreadsheet puts around cells. A program's strings keep theirs.

    >>> without_cell_quotes('"w","1"'), without_cell_quotes('"w 1", "0 1"')
    ('w,1', '"w 1", "0 1"')
    """
    if "`" in text:
        text = _CODE_SPAN.sub(r"\1", text)
    if '"' not in text and "'" not in text:
        return text
    if _SIGN_OF_A_PROGRAM.search(_QUOTED_CELL.sub("", text)):
        return text
    cells = [match["cell"] for match in _QUOTED_CELL.finditer(text) if match["cell"]]
    if len(cells) > 1 and any(map(_is_several_symbols, cells)):
        return text
    return _QUOTED_CELL.sub(r"\g<cell>", text)


def _is_several_symbols(cell: str) -> bool:
    return len(cells_of(tidied(cell))) > 1 and resembles_row(cell)


def may_be_bare_rows(line: Labelled, below: Lines) -> bool:
    """Leave out text with brackets, which is for the grammar, and settings such as n = 12."""
    if _has_brackets_or_quotes(line.value):
        return is_bit_pairs(line.value)  # (1,0) (0,1) (1,1)
    if not line.label or line.label[-1].isdigit():
        return True
    value = line.value.rstrip(";, ")
    if _SHORT_NUMBER.fullmatch(value):
        return _is_unspaced_row(line.label, value, below)
    return not _SETTING_VALUE.match(value)


def _has_brackets_or_quotes(text: str) -> bool:
    if not _BRACKET_OR_QUOTE.search(text):
        return False
    return bool(_BRACKET_OR_QUOTE.search(BRACKETS_IN_CELL.sub("", text)))


def _is_unspaced_row(label: str, number: str, below: Lines) -> bool:
    """Take the 110 of `Hx = 110` for a row: it is under a name for bits, or over a row like it."""
    is_bits = not number.strip("01")
    if is_bits and len(label) > 1 and is_only_a_name(label):
        return True
    following = below.next_text().strip(";, \\\"'")
    is_unspaced = len(cells_of(following)) == 1
    return len(number) > 2 and is_unspaced and symbols_in(following) == len(number)


def holes_in(line: str) -> tuple[int, ...]:
    """Return the places of a spreadsheet row's empty cells, but for those at its end.

    >>> holes_in(",w,1,,"), holes_in("w\\t\\t1")
    ((0,), (1,))
    """
    if not _STARTS_WITH_EMPTY_CELL.match(line) and "\t\t" not in line.strip():
        return ()
    if _COMMA_BEFORE_ROW.fullmatch(line.rstrip(" ,;\t")):
        return ()
    cells = DELIMITER.split(line.rstrip(" ,;\t"))
    return tuple(index for index, cell in enumerate(cells) if not cell.strip())
