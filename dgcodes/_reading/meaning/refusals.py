"""Refuse a matrix that is no code over GF(4), or not all of one, in whatever format."""

from dgcodes._reading.events import Block
from dgcodes._reading.facts import (
    GF4,
    Claim,
    Field,
    Layout,
    Role,
    Trait,
    binding,
    binds_any,
    nearest,
    remarks,
    stating,
)
from dgcodes._reading.meaning.roles import foreign_field_error, role_of
from dgcodes._reading.records import LineError, Options, shown

NOT_THE_ROWS = {Trait.TRANSPOSED: "transposed", Trait.PARTIAL: "only a part of the generators"}
GAUGE_ADVICE = "its distance needs its gauge operators, and --quantum --gauge"


def refuse_other_objects(block: Block, options: Options, has_format: bool) -> None:
    """Refuse a matrix that is said to be over another alphabet, or not to hold the rows.

    `has_format` says that a flag or a `format:` comment tells what the entries are. That settles
    every doubt about them, but does not overrule a field that the file states.
    """
    entries_are_open = not has_format and not block.is_pauli
    _refuse_stated_field(block, entries_are_open)
    if entries_are_open:
        _refuse_remarked_field(block)
    if not options.rows:
        _refuse_other_rows(block, options)
    if entries_are_open and _has_2_or_3(block):
        _refuse_numbers_beside_w(block)
        _refuse_lists_of_numbers(block)


def _has_only_digits(block: Block) -> bool:
    return all(row.symbols.isdigit() for row in block.rows)


def _has_2_or_3(block: Block) -> bool:
    return any("2" in row.symbols or "3" in row.symbols for row in block.rows)


def _refuse_stated_field(block: Block, entries_are_open: bool) -> None:
    stated = binding(block.claims, Field)
    if not stated:
        return
    field, claim = stated[-1]
    if field.is_foreign:
        raise foreign_field_error(field, claim)
    if field.size == 2 and entries_are_open and _has_only_digits(block) and not block.is_binary:
        cause = f"{shown(claim.quote)} says GF(2), but there are other entries than 0 and 1"
        raise LineError(claim.line, f"{cause}; say --format gf4 if 2 and 3 are w and w^2")


def _refuse_remarked_field(block: Block) -> None:
    """Digits could be in any ring, and a letter could generate any field that is not prime."""
    if nearest(block.claims, Field) == GF4:
        return
    for field, claim in foreign_remarks(block):
        has_generator = field.size and not _is_prime(field.size)
        if has_generator or _has_only_digits(block):
            raise foreign_field_error(field, claim)


def _refuse_other_rows(block: Block, options: Options) -> None:
    for trait, meaning in NOT_THE_ROWS.items():
        said = stating(block.claims, trait)
        if said and not shows_identity(block, trait):
            cause = f"{shown(said.quote)} says that this matrix is {meaning}; write out all rows"
            raise LineError(said.line, f"{cause}, or say --rows generators if these are they")
    subsystem = stating(block.claims, Trait.SUBSYSTEM)
    if subsystem and options.quantum and not options.gauge:
        cause = f"{shown(subsystem.quote)} is a subsystem code; {GAUGE_ADVICE}"
        raise LineError(subsystem.line, cause)


def shows_identity(block: Block, trait: Trait) -> bool:
    """Under the title (I | A), rows that start with I are the whole matrix."""
    height = len(block.rows)
    if trait is not Trait.PARTIAL or not 1 < height < block.width:
        return False
    units = ["0" * i + "1" + "0" * (height - 1 - i) for i in range(height)]
    left = [row.symbols[:height] for row in block.rows]
    right = [row.symbols[-height:] for row in block.rows]
    return units in (left, right)


def _refuse_numbers_beside_w(block: Block) -> None:
    """Refuse 2 and 3 among letters, if they stand only where numbers would.

    That is the first row, which may be a heading, and the first and the last column.
    """
    inside = [row.symbols[1:-1] for row in block.rows[1:]]
    if _has_only_digits(block) or any("2" in each or "3" in each for each in inside):
        return
    line = next(row.line for row in block.rows if "2" in row.symbols or "3" in row.symbols)
    raise LineError(
        line,
        "this has 2 or 3 beside w; delete any row numbers, sizes or weights, "
        "or say --format gf4 if 2 and 3 are w and w^2",
    )


def _refuse_lists_of_numbers(block: Block) -> None:
    """Refuse rows that repeat no digit, where they more likely list vertices or qubits."""
    if binds_any(block.claims, Field, Layout):
        return
    repeats_a_digit = any(len(set(row.symbols)) < block.width for row in block.rows)
    if repeats_a_digit or not _has_only_digits(block):
        return
    height = len(block.rows)
    if block.width == 2 and height > 2:
        raise LineError(
            block.line,
            "these pairs can be read in several ways; "
            "say --format edgelist or --format arclist, or --format gf4 if they are rows",
        )
    are_rising = all(list(row.symbols) == sorted(row.symbols) for row in block.rows)
    are_operators = role_of(block.claims) in (Role.STABILIZERS, Role.CHECKS)
    are_too_many_for_chance = height > 1 and block.width > 2
    if are_rising and block.width > 1 and (are_operators or are_too_many_for_chance):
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
    """Decide this for a field's order. Those that people write are powers of small primes."""
    return all(number % factor for factor in range(2, min(number, 1000)))
