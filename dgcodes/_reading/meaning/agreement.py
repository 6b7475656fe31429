"""Hold a code against what its file says. A binding claim can refuse it, and a remark warns."""

from collections.abc import Sequence
from typing import NamedTuple

from dgcodes._algebra.binary import Echelon
from dgcodes._algebra.space import Space
from dgcodes._algebra.words import inner_products
from dgcodes._reading.events import Block
from dgcodes._reading.facts import (
    Bits,
    Claim,
    Field,
    Levels,
    Role,
    Size,
    Span,
    Trait,
    binding,
    nearest,
    remarks,
    stating,
)
from dgcodes._reading.meaning.roles import foreign_field_error, role_of
from dgcodes._reading.records import LineError, Notes, Options, shown

_NOT_THE_ROWS = {Trait.TRANSPOSED: "transposed", Trait.PARTIAL: "only a part of the generators"}
_GAUGE_ADVICE = "its distance needs its gauge operators, and --quantum --gauge"


class Candidate(NamedTuple):
    """A matrix as read in one format."""

    format: str
    space: Space  # the code
    span: Space  # the additive span of the rows
    words: Sequence[int]  # the rows, if they generate the code
    are_operators: bool  # on qubits
    is_kernel: bool
    linear_claim: Claim | None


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
        for field, claim in _foreign_remarks(block):
            # Digits could be in any ring, and a letter could generate any field with a power.
            if has_only_digits or (field.size and not _is_prime(field.size)):
                raise foreign_field_error(field, claim)

    for trait, meaning in _NOT_THE_ROWS.items():
        said = stating(block.claims, trait)
        if said and not options.rows and not _shows_identity(block, trait):
            cause = f"{shown(said.quote)} says that this matrix is {meaning}; write out all rows"
            raise LineError(said.line, f"{cause}, or say --rows generators if these are they")
    subsystem = stating(block.claims, Trait.SUBSYSTEM)
    if subsystem and options.quantum and not options.gauge and not options.rows:
        cause = f"{shown(subsystem.quote)} is a subsystem code; {_GAUGE_ADVICE}"
        raise LineError(subsystem.line, cause)
    if not has_format and not block.is_pauli:
        _refuse_numbers(block)


def _shows_identity(block: Block, trait: Trait) -> bool:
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


def _foreign_remarks(block: Block) -> list[tuple[Field, Claim]]:
    """List the remarks of another alphabet, but for those about a code of another length."""
    lengths = (None, block.width, block.width // 2)
    found = remarks(block.claims, Field)
    return [
        (field, claim) for field, claim in found if field.is_foreign and field.length in lengths
    ]


def _is_prime(number: int) -> bool:
    return all(number % factor for factor in range(2, min(number, 1000)))


def _logical_qubits(space: Space, options: Options) -> int:
    """Return the k of the stabilizer code, or of the subsystem code of a gauge group.

    The rank of the group's inner products is twice the number of gauge qubits.
    """
    if not options.gauge:
        return space.n - space.k
    gauge_qubits = Echelon(inner_products(space.rows, space.rows, space.n)).rank // 2
    return space.n - space.k + gauge_qubits


def _disagreement(size: Size, block: Block, code: Candidate, options: Options) -> str | None:
    """Say how the number of words differs from a stated one, or return None if it does not."""
    space = code.space
    # --linear may be asked for on top of a heading that counts the additive span.
    sizes = {space.k} if code.is_kernel else {space.k, code.span.k}
    if size.logical_qubits is not None:
        found = _logical_qubits(space, options)
        if size.logical_qubits == found or space.n - size.logical_qubits in sizes:
            return None
        wanted = space.n - size.logical_qubits
        if options.gauge or wanted < 0:
            return f"the rows leave {found} logical qubits"
        allowed = [wanted]
    elif size.bits is not None:
        allowed = [size.bits]
    elif size.dimension is not None or size.any_k is not None:
        k = size.dimension if size.any_k is None else size.any_k
        assert k is not None
        if code.are_operators and k == _logical_qubits(space, options):
            return None
        may_be_binary = size.any_k is not None or (block.is_binary and size.field != 4)
        allowed = [k] if size.field == 2 else [2 * k, k] if may_be_binary else [2 * k]
        if size.field == 2 and options.linear:
            allowed.append(2 * k)
        if code.are_operators and size.any_k is not None:
            if role_of(block.claims) is not Role.STABILIZERS and k in sizes:
                return None
            return f"the rows leave {_logical_qubits(space, options)} logical qubits"
    else:
        return None
    if sizes & set(allowed):
        return None
    hint = "; see --linear" if code.span.linear_span().k == allowed[0] else ""
    return f"that calls for 2^{allowed[0]} words, and the rows give 2^{space.k}{hint}"


def _may_be_another_code(size: Size, block: Block, code: Candidate) -> bool:
    """A stabilizer's title may name the classical code that it is made from."""
    return code.are_operators and size.dimension is not None and block.is_pauli


def check_sizes(block: Block, code: Candidate, options: Options) -> None:
    """Refuse a code that a heading gives other parameters."""
    is_subsystem = stating(block.claims, Trait.SUBSYSTEM) and not options.gauge
    for size, claim in binding(block.claims, Size):
        if _may_be_another_code(size, block, code):
            continue
        if size.height not in (None, len(block.rows)):
            cause = f"calls for {size.height} rows, not {len(block.rows)}"
        elif size.n not in (None, code.space.n):
            cause = f"says length {size.n}, but the rows have {code.space.n}"
        elif is_subsystem or options.css_part:
            continue
        elif difference := _disagreement(size, block, code, options):
            cause = f"does not hold: {difference}"
            if block.is_binary and code.format == "gf4" and size.logical_qubits is not None:
                cause += "; if this is half of a CSS code, give both halves with --css HX HZ"
        else:
            continue
        raise LineError(claim.line or block.line, f"{shown(claim.quote)} {cause}")


def note_choices(block: Block, code: Candidate, options: Options, notes: Notes) -> None:
    """Tell the user where the file's words, and not a flag, decided the code."""
    if code.format == "binary" and block.width % 2:
        notes.add("signs", block.line, "read the odd column as signs, which a code does not have")
    if code.linear_claim and not options.linear:
        quote = shown(code.linear_claim.quote)
        notes.add("linear", block.line, f"took the GF(4)-linear span as with --linear, for {quote}")
    if code.is_kernel and not options.rows:
        notes.add("kernel", block.line, "took the kernel of these checks, as with --rows checks")


def note_remarks(block: Block, code: Candidate, options: Options, notes: Notes) -> None:
    """Quote each remark that could be about this code and disagrees with it."""
    warnings = [
        *_size_warnings(block, code, options),
        *_role_warnings(block, code, options),
        *_kind_warnings(block, code, options),
        *_qudit_warnings(block, code, options),
    ]
    for claim, message in warnings:
        notes.add("remark", claim.line, f"this says {shown(claim.quote)}, but {message}")


def _size_warnings(block: Block, code: Candidate, options: Options) -> list[tuple[Claim, str]]:
    sizes = [each for each in remarks(block.claims, Size) if each[0].n == code.space.n]
    sizes += [
        each for each in binding(block.claims, Size) if _may_be_another_code(each[0], block, code)
    ]
    is_subsystem = any(claim.fact is Trait.SUBSYSTEM for claim in block.claims)
    if options.css_part or (is_subsystem and not options.gauge):
        return []
    warnings = []
    for size, claim in sizes:
        if size.n != code.space.n or size == Size(size.n):
            continue
        difference = _disagreement(size, block, code, options)
        if difference is None:
            return []  # the others speak of related codes
        warnings.append((claim, difference))
    return warnings[-1:]


def _role_warnings(block: Block, code: Candidate, options: Options) -> list[tuple[Claim, str]]:
    if options.rows:
        return []
    warnings = []
    said = dict(remarks(block.claims, Role))
    is_named = role_of(block.claims) is not None
    if Role.CHECKS in said and not code.are_operators and not code.is_kernel and not is_named:
        warnings.append((said[Role.CHECKS], "the rows were read as generators; see --rows checks"))
    if Role.GAUGE in said and not options.gauge:
        warnings.append((said[Role.GAUGE], "all rows were read as generators; see --gauge"))
    if Role.LOGICALS in said and code.are_operators and code.space.k >= code.space.n:
        warnings.append((said[Role.LOGICALS], "all rows were read as generators"))
    return warnings


def _qudit_warnings(block: Block, code: Candidate, options: Options) -> list[tuple[Claim, str]]:
    """Quote `d = 3` or `dim = 3`, unless the rows bear out a distance or a code's dimension."""
    if nearest(block.claims, Field) == Field("GF(4)", 4) or _foreign_remarks(block):
        return []
    states_k = any(
        isinstance(claim.fact, Size) and claim.fact != Size(claim.fact.n) for claim in block.claims
    )
    return [
        (claim, "the rows were read over GF(4); if it counts a qudit's levels, this is wrong")
        for levels, claim in remarks(block.claims, Levels)
        if not (levels.name == "d" and states_k)  # the d of n, k and d
        if _looks_like_qudits(levels, block, code, options) or not _fits(levels, code, options)
    ]


def _looks_like_qudits(levels: Levels, block: Block, code: Candidate, options: Options) -> bool:
    """Recognize operators that do not commute on qubits, and digits that stop at 2."""
    # Without --quantum, Pauli strings may spell any additive code, and d its distance.
    is_doubtful = options.quantum or levels.name != "d" or not block.is_pauli
    should_commute = code.are_operators and is_doubtful and not options.gauge
    if should_commute and not code.span.is_self_orthogonal():
        return not options.css_part
    symbols = {symbol for row in block.rows for symbol in row.symbols}
    return levels.number == 3 and not block.is_pauli and symbols - {"0", "1"} == {"2"}


def _fits(levels: Levels, code: Candidate, options: Options) -> bool:
    """Decide whether the number could be the distance or the dimension, without a search."""
    space = code.space
    number = levels.number
    if levels.name == "levels":
        return False
    if levels.name == "dim" and code.are_operators:
        logical_qubits = _logical_qubits(space, options)
        return logical_qubits >= 0 and number in (logical_qubits, 1 << logical_qubits, 1 << space.n)
    if levels.name == "dim":
        return space.k in (number, 2 * number)
    if code.are_operators:
        return options.css_part or 2 * (number - 1) <= space.k  # the quantum Singleton bound
    return all(space.weight(word) >= number for word in space.rows)


def _kind_warnings(block: Block, code: Candidate, options: Options) -> list[tuple[Claim, str]]:
    space = code.space
    warnings = [(claim, "the rows were read over GF(4)") for _, claim in _foreign_remarks(block)]
    # A remark that gives another length speaks of another code.
    other_lines = {claim.line for size, claim in remarks(block.claims, Size)}
    other_lines -= {claim.line for size, claim in remarks(block.claims, Size) if size.n == space.n}
    said = {claim.fact: claim for claim in block.claims if claim.line not in other_lines}

    if Trait.SUBSYSTEM in said and not options.gauge:
        warnings.append((said[Trait.SUBSYSTEM], f"a subsystem code is not read; {_GAUGE_ADVICE}"))
    elif Trait.SUBSYSTEM in said and space.is_self_orthogonal():
        warnings.append((said[Trait.SUBSYSTEM], "this subsystem code has no gauge operators here"))
    for trait in _NOT_THE_ROWS:
        if trait in said and not options.rows and not _shows_identity(block, trait):
            warnings.append((said[trait], "the rows were read as they stand"))
    if Trait.LEGEND in said:
        usual = "from the left, with 2 for w and Z, and 3 for w^2 and Y"
        warnings.append((said[Trait.LEGEND], f"the rows were read {usual}"))
    if Trait.Z_FIRST in said and code.format == "binary" and not said[Trait.Z_FIRST].binding:
        warnings.append((said[Trait.Z_FIRST], "the rows were read as (X | Z)"))
    may_be_linear = Span.LINEAR in said and not code.are_operators and not block.is_binary
    if may_be_linear and space.linear_span().k > space.k:
        warnings.append((said[Span.LINEAR], "the rows were spanned additively; see --linear"))
    return warnings
