"""Tell the user what the file's words decided, and quote those that disagree with the code."""

from dgcodes._reading.events import Block
from dgcodes._reading.facts import (
    GF4,
    Claim,
    CssPart,
    Field,
    Layout,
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
from dgcodes._reading.meaning.candidate import Candidate
from dgcodes._reading.meaning.refusals import (
    GAUGE_ADVICE,
    NOT_THE_ROWS,
    foreign_remarks,
    shows_identity,
)
from dgcodes._reading.meaning.roles import role_of
from dgcodes._reading.meaning.sizes import disagreement, logical_qubits, may_be_another_code
from dgcodes._reading.meaning.stacking import LETTER_OF_PART
from dgcodes._reading.records import Notes, Options, shown

# The words that disagree, and how the rows were read instead.
_Warning = tuple[Claim, str]


def note_choices(block: Block, code: Candidate, options: Options, notes: Notes) -> None:
    """Tell the user where the file's words, and not a flag, decided the code."""
    if code.format == "binary" and block.width % 2:
        notes.add("signs", block.line, "read the odd column as signs, which a code does not have")
    systematic = stating(block.claims, Trait.PARTIAL)
    is_by_bar_alone = code.format == "binary" and not (options.format or options.quantum)
    if systematic and is_by_bar_alone and role_of(block.claims) is not Role.STABILIZERS:
        message = f"read the bar of {shown(systematic.quote)} as that of (X | Z); see --format gf4"
        notes.add("bar", systematic.line, message)
    if code.linear_claim and not options.linear:
        quote = shown(code.linear_claim.quote)
        notes.add("linear", block.line, f"took the GF(4)-linear span as with --linear, for {quote}")
    if code.is_kernel and not options.rows:
        notes.add("kernel", block.line, "took the kernel of these checks, as with --rows checks")


def note_remarks(block: Block, code: Candidate, options: Options, notes: Notes) -> None:
    """Quote each remark that could be about this code and disagrees with it."""
    warnings = [
        *_size_warnings(block, code, options),
        *_dimension_warnings(block, code),
        *_role_warnings(block, code, options),
        *_next_code_warnings(block, code),
        *_css_warnings(block, code, options),
        *_kind_warnings(block, code, options),
        *_qudit_warnings(block, code, options),
    ]
    for claim, message in warnings:
        notes.add("remark", claim.line, f"this says {shown(claim.quote)}, but {message}")


def _size_warnings(block: Block, code: Candidate, options: Options) -> list[_Warning]:
    """Quote the last parameters of this length, if none of them fits the code."""
    sizes = remarks(block.claims, Size)
    for size, claim in binding(block.claims, Size):
        if may_be_another_code(size, block, code):
            sizes.append((size, claim))
    is_subsystem = any(claim.fact is Trait.SUBSYSTEM for claim in block.claims)
    if options.css_part or (is_subsystem and not options.gauge):
        return []
    warnings = []
    for size, claim in sizes:
        if size.n != code.space.n or not size.has_k:
            continue
        difference = disagreement(size, block, code, options)
        if difference is None:
            return []  # the others speak of related codes
        warnings.append((claim, difference))
    return warnings[-1:]


def _dimension_warnings(block: Block, code: Candidate) -> list[_Warning]:
    """Quote a bare k that fits the additive span as 2^k, and the linear span as 4^k."""
    if code.are_operators or block.is_binary or stating(block.claims, Span.ADDITIVE):
        return []
    k = code.space.k
    stated = [each for each in block.claims if isinstance(each.fact, Size) and each.fact.any_k == k]
    if not stated or code.space.linear_span().k != 2 * k:
        return []
    return [(stated[-1], "the rows were spanned additively; see --linear if it means 4^k words")]


def _role_warnings(block: Block, code: Candidate, options: Options) -> list[_Warning]:
    if options.rows:
        return []
    warnings = []
    said = dict(remarks(block.claims, Role))
    is_named = role_of(block.claims) is not None
    if Role.CHECKS in said and not code.are_operators and not code.is_kernel and not is_named:
        warnings.append((said[Role.CHECKS], "the rows were read as generators; see --rows checks"))
    if Role.GAUGE in said and not options.gauge:
        warnings.append((said[Role.GAUGE], "all rows were read as generators; see --gauge"))
    if code.are_operators and (logicals := _remark_of_logicals(block, code, options)):
        warnings.append((logicals, "all rows were read as generators"))
    return warnings


def _is_among_rows(claim: Claim, block: Block) -> bool:
    return bool(block.rows) and block.rows[0].line < claim.line <= block.rows[-1].line


def _remark_of_logicals(block: Block, code: Candidate, options: Options) -> Claim | None:
    """Return words that may tell of logical operators among the stabilizers.

    Such operators often leave no logical qubit, or rows that do not commute.
    """
    has_no_logical_qubit = code.space.k >= code.space.n
    for _, claim in reversed(remarks(block.claims, Role)):
        if claim.fact is Role.LOGICALS and (has_no_logical_qubit or _is_among_rows(claim, block)):
            return claim
    if options.gauge or not block.rows:
        return None
    hints = [
        claim
        for trait, claim in remarks(block.claims, Trait)
        if trait is Trait.PERHAPS_LOGICALS and claim.line >= block.rows[0].line
    ]
    if hints and (has_no_logical_qubit or not code.span.is_self_orthogonal()):
        return hints[-1]
    return None


def _next_code_warnings(block: Block, code: Candidate) -> list[_Warning]:
    """Quote a code's name or parameters among the rows, where another code may start."""
    warnings = []
    for claim in block.claims:
        fact = claim.fact
        has_parameters = isinstance(fact, Size) and fact.n == code.space.n and fact.has_k
        may_head_a_code = has_parameters or fact is Trait.PERHAPS_NEXT_CODE
        if may_head_a_code and not claim.binding and _is_among_rows(claim, block):
            warnings.append((claim, "the rows above and below it were read as one code; see ---"))
    return warnings


def _css_warnings(block: Block, code: Candidate, options: Options) -> list[_Warning]:
    """Quote what speaks against the way in which two halves were joined."""
    halves = dict(binding(block.claims, CssPart))
    if len(halves) < len(CssPart) or not block.is_pauli:
        return []
    warnings = []
    for part, claim in remarks(block.claims, CssPart):
        if not _is_among_rows(claim, block):
            continue
        below = next(row for row in block.rows if row.line >= claim.line)
        if LETTER_OF_PART[part] not in below.symbols:
            warnings.append((claim, "the next row was read as part of the other half"))
    # With --quantum this is an error later, and gauge operators need not commute.
    if not (options.quantum or options.gauge or code.span.is_self_orthogonal()):
        message = "they do not commute with the X half, with which they were read as one code"
        warnings.append((halves[CssPart.Z], message))
    return warnings


def _qudit_warnings(block: Block, code: Candidate, options: Options) -> list[_Warning]:
    """Quote `d = 3` or `dim = 3`, unless the rows bear out a distance or a code's dimension."""
    if nearest(block.claims, Field) == GF4 or foreign_remarks(block):
        return []
    states_k = any(isinstance(each.fact, Size) and each.fact.has_k for each in block.claims)
    message = "the rows were read over GF(4); if it counts a qudit's levels, this is wrong"
    warnings = []
    for levels, claim in remarks(block.claims, Levels):
        if levels.name == "d" and states_k:  # the d of n, k and d
            continue
        if _looks_like_qudits(levels, block, code, options) or not _fits(levels, code, options):
            warnings.append((claim, message))
    return warnings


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
        k = logical_qubits(space, options)
        return k >= 0 and number in (k, 2**k, 2**space.n)  # of the code space, or of all states
    if levels.name == "dim":
        return space.k in (number, 2 * number)
    if code.are_operators:
        return options.css_part or 2 * (number - 1) <= space.k  # the quantum Singleton bound
    return all(space.weight(word) >= number for word in space.rows)


def _kind_warnings(block: Block, code: Candidate, options: Options) -> list[_Warning]:
    space = code.space
    warnings = [(claim, "the rows were read over GF(4)") for _, claim in foreign_remarks(block)]
    # A remark that gives another length speaks of another code.
    sizes = remarks(block.claims, Size)
    lines_with_sizes = {claim.line for _, claim in sizes}
    lines_with_this_length = {claim.line for size, claim in sizes if size.n == space.n}
    other_lines = lines_with_sizes - lines_with_this_length
    said = {claim.fact: claim for claim in block.claims if claim.line not in other_lines}

    if Trait.SUBSYSTEM in said and not options.gauge:
        warnings.append((said[Trait.SUBSYSTEM], f"a subsystem code is not read; {GAUGE_ADVICE}"))
    elif Trait.SUBSYSTEM in said and space.is_self_orthogonal():
        warnings.append((said[Trait.SUBSYSTEM], "this subsystem code has no gauge operators here"))
    for trait in NOT_THE_ROWS:
        if trait in said and not options.rows and not shows_identity(block, trait):
            warnings.append((said[trait], "the rows were read as they stand"))
    if Trait.PERHAPS_TRANSPOSED in said:
        read_as = f"an alist gives its columns first, so it was read as {len(block.rows)} rows"
        warnings.append((said[Trait.PERHAPS_TRANSPOSED], read_as))
    if Trait.LEGEND in said:
        usual = "from the left, with 2 for w and Z, and 3 for w^2 and Y"
        warnings.append((said[Trait.LEGEND], f"the rows were read {usual}"))
    if Trait.Z_FIRST in said and code.format == "binary" and not said[Trait.Z_FIRST].binding:
        warnings.append((said[Trait.Z_FIRST], "the rows were read as (X | Z)"))
    if block.is_binary and not options.format:
        for layout, claim in remarks(block.claims, Layout):
            if layout.format != code.format:
                warnings.append((claim, f"the rows were read as with --format {code.format}"))
    may_be_linear = Span.LINEAR in said and not code.are_operators and not block.is_binary
    if may_be_linear and space.linear_span().k > space.k:
        warnings.append((said[Span.LINEAR], "the rows were spanned additively; see --linear"))
    return warnings
