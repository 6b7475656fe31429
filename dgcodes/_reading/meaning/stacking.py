"""Stack the matrices of one code into one. The ones of Hx become X, and those of Hz become Z."""

from dgcodes._algebra.words import anticommuting_pair, from_binary_row, from_digits
from dgcodes._reading.events import Block, Kind, Row, check_fits
from dgcodes._reading.facts import CssPart, binding, nearest
from dgcodes._reading.limits import check_height, check_row
from dgcodes._reading.meaning.roles import role_claim
from dgcodes._reading.records import LineError, Options, shown

LETTER_OF_PART = {CssPart.X: "1", CssPart.Z: "2"}


def stacked(blocks: list[Block], options: Options) -> Block:
    """Return one matrix with the rows and the claims of all."""
    halves = _halves_to_convert(blocks, options)
    rows: list[Row] = []
    for block in blocks:
        is_half = any(block is half for half in halves)
        own = _as_operators(block) if is_half else block.rows
        if rows and own:
            _check_widths(block, own[0], rows[0], is_css=bool(halves))
        rows += own
    check_height(blocks[0].line, len(rows))
    return Block(blocks[0].line, rows, [claim for block in blocks for claim in block.claims])


def _halves_to_convert(blocks: list[Block], options: Options) -> list[Block]:
    """Return the matrices whose ones are X or Z. The others are read as they stand."""
    halves = [block for block in blocks if _is_bare_part(block)]
    for half in halves:
        if not half.is_binary:
            raise LineError(
                half.line,
                "Hx and Hz have only zeros and ones. Lists of qubits go under JSON's checks.X and "
                "checks.Z, and entries in GF(4) make a code on qudits, which is not supported",
            )
    has_both = {nearest(block.claims, CssPart) for block in blocks} >= set(CssPart)
    if not has_both:
        is_wanted_alone = options.format and len(blocks) == 1
        if halves and not is_wanted_alone:
            raise LineError(
                halves[0].line,
                "this is half of a CSS code; give both halves with --css HX HZ, "
                "or name a --format to read it alone",
            )
        return []
    if options.format in ("binary", "pairs"):
        # The user may mean whole operators, or only that Hx and Hz are bits. The rows show which.
        return [] if _are_whole_operators(halves, options.format) else halves
    for half in halves:
        check_row(half.rows[0], is_gf4=True)
    if len(halves) == 2:
        _refuse_whole_operators(halves, options)
        if not options.gauge:  # gauge operators need not commute
            _refuse_sides_of_one_matrix(*halves)
    return halves


def _is_bare_part(block: Block) -> bool:
    """Pauli strings show their letter themselves, and so do (X | Z) rows with one side zero."""
    if not block.rows or block.is_pauli or not binding(block.claims, CssPart):
        return False
    return not _are_whole_operators([block], block.barred_format)


def _are_whole_operators(parts: list[Block], format: str | None) -> bool:
    """Decide whether, in a format of bits, the X checks have no Z and the Z checks no X."""
    if format not in ("binary", "pairs"):
        return False
    for block in parts:
        n = block.width // 2
        x_side = slice(0, n) if format == "binary" else slice(0, None, 2)
        z_side = slice(n, 2 * n) if format == "binary" else slice(1, None, 2)
        other_side = z_side if nearest(block.claims, CssPart) is CssPart.X else x_side
        if any(row.symbols[other_side].strip("0") for row in block.rows):
            return False
    return True


def operators_in(block: Block) -> list[Row]:
    """Return the rows of Pauli strings or of a CSS half as Pauli strings, and none for others."""
    if block.is_pauli:
        return block.rows
    return _as_operators(block) if block.is_binary and _is_bare_part(block) else []


def _as_operators(block: Block) -> list[Row]:
    part = nearest(block.claims, CssPart)
    assert part
    return [
        Row(row.line, row.symbols.replace("1", LETTER_OF_PART[part]), Kind.PAULI)
        for row in block.rows
    ]


def _check_widths(block: Block, row: Row, above: Row, is_css: bool) -> None:
    if is_css and not above.is_sparse and len(row.symbols) != len(above.symbols):
        counts = f"{len(row.symbols)} columns, but the other half has {len(above.symbols)}"
        raise LineError(block.line, f"this half of the CSS code has {counts}")
    check_fits(row, above)


def _refuse_whole_operators(parts: list[Block], options: Options) -> None:
    """Refuse two parts that are more likely (X | Z) rows without their bars."""
    width = parts[0].width
    has_two_sides = width > 2 and width % 2 == 0
    if not options.format and has_two_sides and _are_whole_operators(parts, "binary"):
        raise LineError(
            parts[0].line,
            "these could be (X | Z) rows, or Hx and Hz with no qubit in common; "
            "say --format binary or --format gf4",
        )


def _refuse_sides_of_one_matrix(first: Block, second: Block) -> None:
    """Refuse two parts that are more likely the X and the Z of (X | Z)."""
    if (len(first.rows), first.width) != (len(second.rows), second.width):
        return
    n = first.width
    remedy = "write them side by side as X|Z"
    if not role_claim(first.claims):
        names = [claim.quote for _, claim in binding(first.claims + second.claims, CssPart)]
        raise LineError(
            first.line,
            f"{shown(names[0])} and {shown(names[-1])} could be a CSS code or the two sides of "
            f"one matrix; name them Hx and Hz, or {remedy}",
        )
    pairs = zip(first.rows, second.rows, strict=True)
    side_by_side = [from_binary_row(left.symbols + right.symbols) for left, right in pairs]
    as_css = [from_digits(row.symbols) for block in (first, second) for row in _as_operators(block)]
    if not anticommuting_pair(side_by_side, n) and anticommuting_pair(as_css, n):
        raise LineError(
            first.line,
            "Hx and Hz commute as the two sides of one matrix, but not as a CSS code; "
            f"{remedy}, give them with --css HX HZ, or say --gauge for gauge operators",
        )
