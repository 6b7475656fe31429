"""Refuse a matrix that is no code over GF(4), or not all of one, in whatever format."""


from dgcodes._reading.events import Block
from dgcodes._reading.facts import (
    Bits,
    Claim,
    Field,
    Role,
    Trait,
    binding,
    nearest,
    remarks,
    stating,
)
from dgcodes._reading.meaning.roles import foreign_field_error, role_of
from dgcodes._reading.records import LineError, Options, shown

NOT_THE_ROWS = {Trait.TRANSPOSED: "transposed", Trait.PARTIAL: "only a part of the generators"}
GAUGE_ADVICE = "its distance needs its gauge operators, and --quantum --gauge"


def refuse_other_objects(block: Block, options: Options, has_format: bool) -> None:
    """Refuse a matrix that is said to be over another alphabet, or not to hold the rows."""
    has_only_digits = not block.is_pauli and all(row.symbols.isdigit() for row in block.rows)
    stated = binding(block.claims, Field)
    if stated:
        field, claim = stated[-1]
        if field.is_foreign:
            raise foreign_field_error(field, claim)
        if field.size == 2 and has_only_digits and not block.is_binary and not has_format:
            cause = f"{shown(claim.quote)} says GF(2), but there are other entries than 0 and 1"
            raise LineError(claim.line, f"{cause}; say --format gf4 if 2 and 3 are w and w^2")
    if not has_format and not block.is_pauli and nearest(block.claims, Field) != Field("GF(4)", 4):
        for field, claim in foreign_remarks(block):
            # Digits could be in any ring, and a letter could generate any field with a power.
            if has_only_digits or (field.size and not _is_prime(field.size)):
                raise foreign_field_error(field, claim)

    for trait, meaning in NOT_THE_ROWS.items():
        said = stating(block.claims, trait)
        if said and not options.rows and not shows_identity(block, trait):
            cause = f"{shown(said.quote)} says that this matrix is {meaning}; write out all rows"
            raise LineError(said.line, f"{cause}, or say --rows generators if these are they")
    subsystem = stating(block.claims, Trait.SUBSYSTEM)
    if subsystem and options.quantum and not options.gauge and not options.rows:
        cause = f"{shown(subsystem.quote)} is a subsystem code; {GAUGE_ADVICE}"
        raise LineError(subsystem.line, cause)
    if not has_format and not block.is_pauli:
        _refuse_numbers(block)


def shows_identity(block: Block, trait: Trait) -> bool:
    """Under the title (I | A), rows that start with I are the whole matrix."""
    height = len(block.rows)
    if trait is not Trait.PARTIAL or not 1 < height < block.width:
        return False
    units = ["0" * i + "1" + "0" * (height - 1 - i) for i in range(height)]
    left = [row.symbols[:height] for row in block.rows]
    right = [row.symbols[-height:] for row in block.rows]
    return units in (left, right)


def _refuse_numbers(block: Block) -> None:
    """Refuse 2 and 3 where they more likely count something than stand for ω and ω²."""
    with_numbers = [row for row in block.rows if "2" in row.symbols or "3" in row.symbols]
    if not with_numbers:
        return
    if not all(row.symbols.isdigit() for row in block.rows):
        raise LineError(
            with_numbers[0].line,
            "this has 2 or 3 beside w; delete any row numbers, sizes or weights, "
            "or say --format gf4 if 2 and 3 are w and w^2",
        )
    if any(each.binding and isinstance(each.fact, Field | Bits) for each in block.claims):
        return
    height = len(block.rows)
    are_sets = all(len(set(row.symbols)) == block.width for row in block.rows)
    are_sorted = all(list(row.symbols) == sorted(row.symbols) for row in block.rows)
    is_operator = role_of(block.claims) in (Role.STABILIZERS, Role.CHECKS)
    if are_sets and block.width == 2 and height > 2:
        raise LineError(
            block.line,
            "these pairs can be read in several ways; "
            "say --format edgelist or --format arclist, or --format gf4 if they are rows",
        )
    if (
        are_sets
        and are_sorted
        and block.width > 1
        and (is_operator or min(height, block.width - 1) > 1)
    ):
        raise LineError(
            block.line,
            "these may be lists of qubits, which only JSON's checks.X and checks.Z can hold; "
            "say --format gf4 if they are rows",
        )


def foreign_remarks(block: Block) -> list[tuple[Field, Claim]]:
    """List the remarks of another alphabet, but for those about a code of another length."""
    lengths = (None, block.width, block.width // 2)
    found = remarks(block.claims, Field)
    return [
        (field, claim) for field, claim in found if field.is_foreign and field.length in lengths
    ]


def _is_prime(number: int) -> bool:
    return all(number % factor for factor in range(2, min(number, 1000)))
