"""The matrices of one expression: its literals, held against what the calls around them say."""

from typing import NamedTuple

from dgcodes._reading.events import Block
from dgcodes._reading.facts import GF2, Claim
from dgcodes._reading.literal.calls import Scope, Wrapping, cannot_read
from dgcodes._reading.literal.grammar import CONTINUED, Bracket, Piece, Text, source
from dgcodes._reading.literal.languages import Quirk
from dgcodes._reading.literal.shape import (
    Depth,
    Nest,
    Shaper,
    check_entries,
    flat_text,
    is_flat,
    is_over_lines,
)
from dgcodes._reading.records import LineError

# Magma and NumPy wrap a row when its line is about this long.
_FULL_LINE = range(64, 81)


class Surroundings(NamedTuple):
    """What the surroundings of a statement tell about its literal."""

    is_among_rows: bool = False  # the line before or after it is a row in brackets
    has_prompt: bool = False
    is_named: bool = False
    is_magma: bool = False  # and not Sage, which has a Matrix(F, n, [...]) too
    right_to_left: bool = False
    holds_pairs: bool = False  # the user says that this is a list of edges


class Dimensions(NamedTuple):
    height: int | None = None
    width: int | None = None


def _dimensions(wrapping: Wrapping, around: Surroundings, line: int) -> Dimensions:
    """Say what the numbers in a call mean. A single one is Magma's width, but Sage's height."""
    sizes = wrapping.sizes
    if len(sizes) > 2:
        raise LineError(line, "a matrix has two sizes at most")
    if len(sizes) != 1:
        return Dimensions(*sizes)
    is_only_sage = "matrix" in wrapping.calls or "MatrixSpace" in wrapping.calls
    is_either = "Matrix" in wrapping.calls
    if is_only_sage or (is_either and not around.is_magma):
        return Dimensions(height=sizes[0])
    return Dimensions(width=sizes[0])


def matrices_of(wrapping: Wrapping, scope: Scope, around: Surroundings) -> Nest:
    """Read the literals of an expression."""
    quirks = wrapping.quirks
    if around.right_to_left:
        quirks |= Quirk.RIGHT_TO_LEFT
    shaper = Shaper(scope, quirks)
    if len(wrapping.literals) > 1:
        return _listed(wrapping, shaper)
    (literal,) = wrapping.literals
    if Quirk.ONE_ROW in quirks:
        return shaper.nest(literal, expects_row=True)
    if isinstance(literal, Bracket):
        literal = shaper.with_cells_inline(literal)
    if not isinstance(literal, Bracket) or not is_flat(literal):
        return shaper.nest(literal)

    text = flat_text(literal)
    if wrapping.sizes and ";" not in text:
        height, width = _dimensions(wrapping, around, literal.line)
        return Nest(Depth.MATRIX, [shaper.flat_matrix(literal, height, width)])
    if not is_over_lines(text):
        return shaper.nest(literal, expects_row=around.is_among_rows)
    if ";" in text:
        return _with_semicolons(literal, shaper, around)
    return _with_line_ends(literal, shaper, around)


def _listed(wrapping: Wrapping, shaper: Shaper) -> Nest:
    """Read several literals as one list: bare, or as in AdditiveCode<F, 3 | [w, 1, 0], [0, 1, w]>.

    Another call's further arguments are no rows, as those of MATLAB's sparse(i, j, v) are not.
    """
    first, *others = wrapping.literals
    pieces: list[Piece] = [first]
    for literal in others:
        pieces += [Text(literal.line, ","), literal]
    nest = shaper.list_of(pieces)
    if not wrapping.calls:
        return nest
    takes_rows = wrapping.claims or wrapping.quirks & (Quirk.SIZES | Quirk.ROWS)
    if not takes_rows or nest.depth is not Depth.MATRIX:
        raise cannot_read(first.line, source([others[0]]))
    return nest


def _with_semicolons(bracket: Bracket, shaper: Shaper, around: Surroundings) -> Nest:
    nest = shaper.nest(bracket)
    if nest.depth is Depth.ROW and not around.is_among_rows:
        raise _rows_have_no_ends(bracket)
    return nest


def _with_line_ends(bracket: Bracket, shaper: Shaper, around: Surroundings) -> Nest:
    """Read a flat bracket over several lines: a matrix with a row a line, or one wrapped row.

    It is a wrapped row only among other rows, or where it looks as Magma and NumPy print one.
    Reading a literal twice is safe, since the alphabet only collects what cells show.
    """
    lines = flat_text(bracket).strip().replace(CONTINUED, "\n").split("\n")
    first_is_full = len(lines[0]) in _FULL_LINE
    last_is_shorter = len(lines[-1].split()) < len(lines[0].split())
    is_printed_row = first_is_full and last_is_shorter and not around.is_named
    try:
        by_lines = shaper.nest(bracket)
    except LineError:  # The lines may not be rows. If a cell is bad, it fails again below.
        if not around.is_among_rows and not is_printed_row:
            raise
        return _as_wrapped(shaper, bracket)

    if not around.is_among_rows:
        if by_lines.depth is Depth.ROW:  # each line ends in a comma
            raise _rows_have_no_ends(bracket)
        return by_lines
    if by_lines.depth is Depth.ROW:
        return by_lines
    wrapped = _as_wrapped(shaper, bracket)
    is_one_row = wrapped.depth is Depth.ROW  # else commas part it into rows, whatever the lines do
    if is_one_row and not first_is_full:
        raise LineError(
            bracket.line,
            "this could be a matrix or one wrapped row; "
            "put a row on one line, or a line --- between matrices",
        )
    return wrapped


def _as_wrapped(shaper: Shaper, bracket: Bracket) -> Nest:
    """Read a bracket as if it stood in another, where line ends only wrap a row."""
    return shaper.nest(bracket, expects_row=True)


def _rows_have_no_ends(bracket: Bracket) -> LineError:
    return LineError(
        bracket.line,
        "this list runs over several lines, but nothing says where its rows end; "
        "put each row in brackets of its own",
    )


def apply_wrapping(wrapping: Wrapping, block: Block, around: Surroundings) -> None:
    """Check a matrix against the calls around it, and add what they claim."""
    line = block.line
    sizes = _dimensions(wrapping, around, line)
    if sizes.width not in (None, block.width):
        raise LineError(line, f"the rows do not have the {sizes.width} entries that this calls for")
    if sizes.height not in (None, len(block.rows)):
        raise LineError(line, f"this calls for {sizes.height} rows, not {len(block.rows)}")

    check_entries(wrapping, block.rows)

    # The last claim of a field counts, and a foreign one must not be overruled.
    fields = sorted(wrapping.fields, key=lambda field: field.is_foreign)
    # GAP's one of GF(2) is that of GF(4) as well, so it says least.
    if wrapping.times_one_of and (block.is_binary or wrapping.times_one_of != GF2):
        fields.insert(0, wrapping.times_one_of)
    block.claims += [Claim(field, line, field.name) for field in fields]
    block.claims += wrapping.claims
