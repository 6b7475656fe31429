"""The layouts in which dgcodes 1.0 and 1.1 wrote GAP and Magma, with no `format:` comment."""

from dgcodes._reading.literal.assignments import Assignment
from dgcodes._reading.literal.grammar import Bracket, Text, source, walk
from dgcodes._reading.literal.shape import flat_text, is_flat
from dgcodes._reading.patterns import regex

_NAME = regex(r"G\d*")
_MAGMA_START = regex(r"Matrix\(F, \d+, \d+, \[")


def is_our_old_gap(assignment: Assignment) -> bool:
    """Recognize `G := [` alone on a line, over a row that starts with `[ `.

    This is the one place where layout decides a field: zeros and ones here are in GF(4).
    """
    if not _NAME.fullmatch(assignment.name) or assignment.operator != ":=":
        return False
    matrix, *others = assignment.value
    if others or not isinstance(matrix, Bracket) or matrix.name or len(matrix.pieces) < 2:
        return False
    line_end, first_row, *_ = matrix.pieces
    if not isinstance(first_row, Bracket) or not is_flat(first_row):
        return False
    is_padded = flat_text(first_row).startswith(" ")
    return line_end == Text(matrix.line, "\n") and is_padded


def is_our_old_magma(assignment: Assignment) -> bool:
    """Recognize `G := Matrix(F, 2, 3, [` at the end of a line. Every code was called G."""
    if assignment.name != "G" or assignment.operator != ":=":
        return False
    if not _MAGMA_START.match(source(assignment.value)):
        return False
    brackets = [each for each in walk(assignment.value) if isinstance(each, Bracket)]
    entries = brackets[1]  # the first is the call
    return flat_text(entries).startswith("\n") or not entries.pieces
