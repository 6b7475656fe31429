"""Commas and spaces that part rows in most languages, but do not in MATLAB and Julia."""

import re

from dgcodes._reading.literal.grammar import CONTINUED, Bracket, Piece, Text, source, walk
from dgcodes._reading.literal.shape import flat_text, is_flat
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, shown

SUFFIXES = (".m", ".jl")
# What a line of MATLAB or Julia may have, and one of Python has not.
_SIGN = regex(
    r"""
      ^\s*(?: % | \#= | julia> | >>\  | (?:using|function|const)\ \w | (?:clc|clear|end)\b )
    | (?<![\w.])(?:gf|disp|println|fprintf|logical)\( | \b(?:Bool|U?Int\d*)\[
    | \]\)?(?:;\s*(?:%|$) | \s+%\ *[^\W\d]{2})      # the end of a statement
    | \w\ ?;\ ?\w+\ \w                              # the end of a row
    """,
    re.VERBOSE,
)
_SPACED_CELLS = regex(r"[\w)] +\w")


def shows_matlab_or_julia(line: str) -> bool:
    return bool(_SIGN.search(line[:200]) or _SIGN.search(line[-200:]))


def joined_sideways(pieces: list[Piece], is_matlab: bool, has_dots: bool) -> Bracket | None:
    """Find a literal on one line that would be rows elsewhere, but is not in MATLAB and Julia.

    These are `[2 1, 1 0]`, `[[2 1], [1 0]]` and `[[2 1] [1 0]]`, and in MATLAB `[[2, 1], [1, 0]]`.
    In a statement that has MATLAB's dots, lines that are continued count as one. Without dots a
    line end parts rows there even after a comma, so a row that a comma continues is found too.
    """
    row_ends = {";", "\n"} if has_dots else {";", "\n", CONTINUED}
    for piece in walk(pieces):
        if not isinstance(piece, Bracket):
            continue
        is_matlab |= piece.name == "gf"
        if piece.opener != "[":
            continue
        own_text = _own_text(piece)
        if ";" in own_text and CONTINUED in own_text and is_flat(piece) and not has_dots:
            return piece
        if row_ends & set(own_text):
            continue
        if _has_commas_between_rows(piece) or _has_brackets_side_by_side(piece, is_matlab):
            return piece
    return None


def _own_text(bracket: Bracket) -> str:
    """Return what stands between a bracket's first item and its last, outside inner brackets."""
    if is_flat(bracket):
        return flat_text(bracket).strip()
    return "".join(each.text for each in bracket.pieces[1:-1] if isinstance(each, Text))


def _has_commas_between_rows(bracket: Bracket) -> bool:
    if not is_flat(bracket):
        return False
    first, comma, _ = flat_text(bracket).partition(",")
    return bool(comma) and _is_spaced_row(first)


def _has_brackets_side_by_side(bracket: Bracket, is_matlab: bool) -> bool:
    rows = [each for each in bracket.pieces if isinstance(each, Bracket)]
    if len(rows) < 2 or rows[0].opener != "[":
        return False
    return is_matlab or _is_spaced_row(flat_text(rows[0]))


def _is_spaced_row(text: str) -> bool:
    """Leave out Pauli letters, which neither language would take bare."""
    has_paulis = any(letter in text for letter in "IXYZ")
    return "," not in text and bool(_SPACED_CELLS.search(text)) and not has_paulis


def sideways_error(bracket: Bracket) -> LineError:
    return LineError(
        bracket.line,
        f"this file looks like MATLAB or Julia, where {shown(source([bracket]))} is joined "
        "sideways or has other rows; put ; between rows, and each row on one line",
    )
