"""Commas that part rows in most languages, but do not in MATLAB and Julia."""

import re

from dgcodes._reading.literal.grammar import CONTINUED, Bracket, Piece, Text, source, walk
from dgcodes._reading.literal.shape import flat_text, is_flat
from dgcodes._reading.records import LineError, shown

SUFFIXES = (".m", ".jl")
# What a line of MATLAB or Julia may have, and one of Python has not.
_SIGN = re.compile(
    r"""
      ^\s*(?: % | \#= | julia> | >>\  | (?:using|function|const)\ \w | (?:clc|clear|end)\b )
    | (?<![\w.])(?:gf|disp|println|fprintf|logical)\( | \b(?:Bool|U?Int\d*)\[
    | \]\)?(?:;\s*(?:%|$) | \s+%\ *[^\W\d]{2})      # the end of a statement
    | \w\ ?;\ ?\w+\ \w                              # the end of a row
    """,
    re.VERBOSE,
)
_SPACED_CELLS = re.compile(r"[\w)] +\w")
_BREAK = re.compile(f"[;\n{CONTINUED}]")


def shows_matlab_or_julia(line: str) -> bool:
    return bool(_SIGN.search(line[:200]) or _SIGN.search(line[-200:]))


def joined_by_commas(pieces: list[Piece]) -> Bracket | None:
    """Find `[[2 1], [1 0]]` or `[2 1, 1 0]` on one line, or `[[2, 1], [1, 0]]` in MATLAB's gf."""
    is_in_gf = False
    for piece in walk(pieces):
        if not isinstance(piece, Bracket):
            continue
        is_in_gf |= piece.name == "gf"
        if piece.opener == "[" and _has_commas_between_rows(piece, is_in_gf):
            return piece
    return None


def _has_commas_between_rows(bracket: Bracket, is_in_gf: bool) -> bool:
    if is_flat(bracket):
        text = flat_text(bracket).strip()
        first, comma, _ = text.partition(",")
        return bool(comma) and _is_spaced_row(first) and not _BREAK.search(text)
    rows = [each for each in bracket.pieces if isinstance(each, Bracket)]
    between = "".join(each.text for each in bracket.pieces[1:-1] if isinstance(each, Text)).strip()
    if len(rows) < 2 or "," not in between or rows[0].line != rows[-1].line:
        return False
    return rows[0].opener == "[" and (is_in_gf or _is_spaced_row(flat_text(rows[0])))


def _is_spaced_row(text: str) -> bool:
    """Leave out Pauli letters, which neither language would take bare."""
    return "," not in text and bool(_SPACED_CELLS.search(text)) and not re.search("[IXYZ]", text)


def sideways_error(bracket: Bracket) -> LineError:
    return LineError(
        bracket.line,
        f"this file looks like MATLAB or Julia, where the commas of {shown(source([bracket]))} "
        "do not part rows; put ; between rows, or only spaces within one row",
    )
