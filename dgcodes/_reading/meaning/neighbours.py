"""Refuse a matrix that has no slot in the code above, but may belong to it all the same."""

from string import digits

from dgcodes._algebra.words import from_digits, inner_products
from dgcodes._reading.events import Block
from dgcodes._reading.facts import CssPart, binding
from dgcodes._reading.meaning.roles import role_claim
from dgcodes._reading.meaning.stacking import operators_in
from dgcodes._reading.records import LineError, Notes, shown


def doubt_of_next_code(members: list[Block], block: Block, notes: Notes) -> LineError | None:
    """Return an error if a matrix right under the members of a code may not be another code."""
    return _doubt_of_more_members(members, block) or _doubt_of_two_codes(members[-1], block, notes)


def _doubt_of_more_members(members: list[Block], block: Block) -> LineError | None:
    """Refuse "Boundary X checks" under "Bulk X checks", if they commute with the code in hand.

    A title that the code has had already starts the next code.
    """
    blocks = [*members, block]
    has_css_part = any(binding(each.claims, CssPart) for each in blocks)
    titles = [role_claim(each.claims) for each in blocks]
    if not has_css_part or not all(titles):
        return None
    *above, own = (title.quote for title in titles if title)
    if own in above or not all(_commute(member, block) for member in members):
        return None
    return LineError(
        block.line,
        f"{shown(own)} may be part of the code above, or another code; "
        "join the rows of each kind under one title, or put a line --- between two codes",
    )


def _doubt_of_two_codes(above: Block, block: Block, notes: Notes) -> LineError | None:
    """Refuse two variables that may be one code, or a code and something else.

    Two matrices are two codes, unless they are operators that go together. A vector beside a
    matrix is in doubt, unless their names differ only by a number, as G and G2 do.
    """
    first = _name_of(above)
    second = _name_of(block)
    if not first or not second or first == second:  # the last has a message of its own
        return None
    is_series = first.rstrip(digits) == second.rstrip(digits)
    has_one_vector = (len(above.rows) == 1) != (len(block.rows) == 1)
    are_on_same_qubits = _are_on_same_qubits(above, block)
    may_be_one_code = are_on_same_qubits and _may_be_one_code(above, block)
    if may_be_one_code or (has_one_vector and not is_series):
        return LineError(
            block.line,
            f"{shown(second)} may be part of the code {shown(first)}, another code, or "
            "neither; join the two, put a line --- between them, or delete one",
        )
    if are_on_same_qubits:
        message = f"read {shown(first)} and {shown(second)} as two codes"
        notes.add("two codes", block.line, message)
    return None


def _are_on_same_qubits(first: Block, second: Block) -> bool:
    """Sparse strings do not show their length, so they may always be."""
    if not first.is_pauli or not second.is_pauli:
        return False
    return first.width == second.width or first.rows[0].is_sparse or second.rows[0].is_sparse


def _may_be_one_code(first: Block, second: Block) -> bool:
    """Recognize two lists of operators that commute with each other, or have one letter each.

    The second may then be more stabilizers, logical operators, or half of a gauge group.
    """
    return (_has_one_letter(first) and _has_one_letter(second)) or _commute(first, second)


def _commute(first: Block, second: Block) -> bool:
    """Decide whether two matrices are operators that commute. Sparse ones are taken to."""
    first_rows = operators_in(first)
    second_rows = operators_in(second)
    if not first_rows or not second_rows:
        return False
    if first_rows[0].is_sparse or second_rows[0].is_sparse:
        return True
    if first.width != second.width:
        return False
    first_words = [from_digits(row.symbols) for row in first_rows]
    second_words = [from_digits(row.symbols) for row in second_rows]
    return not any(inner_products(first_words, second_words, first.width))


def _has_one_letter(block: Block) -> bool:
    letters = set().union(*(row.symbols for row in block.rows))
    return len(letters - {"0"}) <= 1


def _name_of(block: Block) -> str:
    return block.name or (block.rows[0].label if block.rows else "")
