"""The matrices of one expression: its literals, held against what the calls around them say."""

from typing import NamedTuple

from dgcodes._reading.events import Block
from dgcodes._reading.facts import Claim
from dgcodes._reading.literal.calls import GF2, Scope, Wrapping, cannot_read
from dgcodes._reading.literal.grammar import CONTINUED, Bracket, Piece, Text, source
from dgcodes._reading.literal.languages import Quirk
from dgcodes._reading.literal.shape import (
    Depth,
    Nest,
    Shaper,
    flat_text,
    is_flat,
    is_over_lines,
    refuse_integers,
)
from dgcodes._reading.records import LineError

# Magma and NumPy wrap a row when its line is about this long.
_FULL_LINE = range(64, 81)


class Setting(NamedTuple):
    """What the surroundings of a statement tell about its literal."""

    is_among_rows: bool = False  # the line before or after it is a row in brackets
    has_prompt: bool = False
    is_named: bool = False
    is_magma: bool = False  # and not Sage, which has a Matrix(F, n, [...]) too
    right_to_left: bool = False
    holds_pairs: bool = False  # the user says that this is a list of edges


class Sizes(NamedTuple):
    height: int | None = None
    width: int | None = None


def _sizes(wrapping: Wrapping, setting: Setting, line: int) -> Sizes:
    """Say what the numbers in a call mean. A single one is Magma's width, but Sage's height."""
    sizes = wrapping.sizes
    if len(sizes) > 2:
        raise LineError(line, "a matrix has two sizes at most")
    if len(sizes) != 1:
        return Sizes(*sizes)
    is_sage = "matrix" in wrapping.calls or "MatrixSpace" in wrapping.calls
    if is_sage or ("Matrix" in wrapping.calls and not setting.is_magma):
        return Sizes(height=sizes[0])
    return Sizes(width=sizes[0])


def matrices_of(wrapping: Wrapping, scope: Scope, setting: Setting) -> Nest:
    """Read the literals of an expression."""
    quirks = wrapping.quirks | Quirk.RIGHT_TO_LEFT if setting.right_to_left else wrapping.quirks
    shaper = Shaper(scope, quirks)
    first, *others = wrapping.literals
    if others:  # as in AdditiveCode<F, 3 | [w, 1, 0], [0, 1, w]>
        pieces: list[Piece] = [first]
        for literal in others:
            pieces += [Text(literal.line, ","), literal]
        nest = shaper.list_of(pieces)
        takes_rows = not wrapping.calls or bool(wrapping.claims) or Quirk.SIZES in quirks
        if not takes_rows or (nest.depth is not Depth.MATRIX and wrapping.calls):
            raise cannot_read(first.line, source([others[0]]))
        return nest
    if Quirk.ONE_ROW in quirks:
        return shaper.nest(first, is_inner=True)
    if isinstance(first, Bracket):
        first = shaper.with_cells_inline(first)
    if not isinstance(first, Bracket) or not is_flat(first):
        return shaper.nest(first)

    text = flat_text(first)
    if wrapping.sizes and ";" not in text:
        rows = shaper.flat_matrix(first, *_sizes(wrapping, setting, first.line))
        return Nest(Depth.MATRIX, [rows])
    if not is_over_lines(text):
        return shaper.nest(first, is_inner=setting.is_among_rows)
    return _over_lines(first, shaper, setting)


def _over_lines(bracket: Bracket, shaper: Shaper, setting: Setting) -> Nest:
    """Read one bracket over several lines, which is a matrix or else a wrapped row."""
    text = flat_text(bracket).strip()
    first_line, *_, last_line = text.replace(CONTINUED, "\n").split("\n")
    is_full = len(first_line) in _FULL_LINE and ";" not in text
    try:
        nest = shaper.nest(bracket)
    except LineError:
        last_is_shorter = len(last_line.split()) < len(first_line.split())
        is_printed_row = is_full and last_is_shorter and not setting.is_named
        if ";" in text or not (setting.is_among_rows or is_printed_row):
            raise
        return shaper.nest(bracket, is_inner=True)

    if nest.depth is Depth.ROW and not setting.is_among_rows:
        raise LineError(
            bracket.line,
            "this list runs over several lines, but nothing says where its rows end; "
            "put each row in brackets of its own",
        )
    if nest.depth is Depth.MATRIX and setting.is_among_rows and ";" not in text:
        as_row = shaper.nest(bracket, is_inner=True)
        if as_row.depth is Depth.ROW and not is_full:
            raise LineError(
                bracket.line,
                "this could be a matrix or one wrapped row; "
                "put a row on one line, or a line --- between matrices",
            )
        return as_row
    return nest


def apply_wrapping(wrapping: Wrapping, block: Block, setting: Setting) -> None:
    """Check a matrix against the calls around it, and add what they claim."""
    line = block.line
    sizes = _sizes(wrapping, setting, line)
    if sizes.width not in (None, block.width):
        raise LineError(line, f"the rows do not have the {sizes.width} entries that this calls for")
    if sizes.height not in (None, len(block.rows)):
        raise LineError(line, f"this calls for {sizes.height} rows, not {len(block.rows)}")

    fields = sorted(wrapping.fields, key=lambda field: field.is_foreign)
    is_foreign = any(field.is_foreign for field in fields)
    if not is_foreign and (Quirk.RESIDUES in wrapping.quirks or GF2 in fields):
        refuse_integers(block.rows)
    is_over_gf2 = fields[-1:] == [GF2] or Quirk.BITS in wrapping.quirks
    if is_over_gf2 and not block.is_binary:
        raise LineError(line, "this matrix is over GF(2), but has other entries than 0 and 1")
    # GAP's one of GF(2) is that of GF(4) as well, so it says least.
    if wrapping.times_one_of and (block.is_binary or wrapping.times_one_of != GF2):
        fields.insert(0, wrapping.times_one_of)
    block.claims += [Claim(field, line, field.name) for field in fields]
    block.claims += wrapping.claims
