"""The code of one matrix: its format, what its rows are, and how they span."""

from collections.abc import Callable
from typing import NamedTuple

from dgcodes._algebra.binary import text_bits
from dgcodes._algebra.digraphs import digraph_code
from dgcodes._algebra.space import Space, check_length
from dgcodes._algebra.words import from_binary_row, from_digits, swap_xz, times_omega
from dgcodes._base.errors import InputError
from dgcodes._reading.events import Block
from dgcodes._reading.facts import (
    Claim,
    CssPart,
    Field,
    Format,
    Layout,
    Role,
    Size,
    Span,
    Trait,
    binding,
    nearest,
    stating,
)
from dgcodes._reading.literal.elements import digit_rows
from dgcodes._reading.meaning import cautions, refusals, signs, sizes, tidying
from dgcodes._reading.meaning.candidate import Candidate
from dgcodes._reading.meaning.roles import role_of
from dgcodes._reading.records import LineError, Notes, Options, Reading, at_line, shown

# These formats name a language or a container, and leave open what the entries are.
_LANGUAGES = ("magma", "gap", "latex")
_CONTAINERS = ("mtx", "json", "alist")


class _RowsInDoubtError(LineError):
    """The rows fit a format, but only --rows can say what they are."""


class _Rows(NamedTuple):
    """The rows of a matrix as words of length n."""

    n: int
    words: list[int]


def reading_of(block: Block, options: Options, notes: Notes) -> Reading:
    """Return the one code that a matrix stands for, or say which flags would settle it."""
    named = _named_formats(block, options)
    with at_line(block.line):
        block = tidying.written_out(block, notes)
        refusals.refuse_other_objects(block, options, has_format=bool(named))
        candidates = _candidates(block, _possible_formats(block, named, options), options)
    if len({each.space for each in candidates}) > 1:
        raise _ambiguity(block, [each.format for each in candidates])

    chosen = candidates[0]
    cautions.note_choices(block, chosen, options, notes)
    cautions.note_remarks(block, chosen, options, notes)
    if options.quantum and not options.gauge:
        signs.note_minus_identity(block, chosen, notes)
    return Reading(chosen.space, chosen.words)


def _candidates(block: Block, formats: list[str], options: Options) -> list[Candidate]:
    """Read a matrix in each format that it fits. If it fits none, raise the first one's error."""
    candidates = []
    errors = []
    for format in formats:
        try:
            candidates.append(_candidate(block, format, options))
        except _RowsInDoubtError:  # the format fits, so no other may win by default
            if len(formats) == 1:
                raise
            raise _ambiguity(block, formats) from None
        except InputError as error:
            errors.append(error)
    if not candidates:
        raise errors[0]
    return candidates


def _named_formats(block: Block, options: Options) -> list[str]:
    """List the user's format and that of a `format:` comment, as far as they speak of entries."""
    declared = nearest(block.claims, Format)
    names = [options.format, declared.name if declared else None]
    return [name for name in names if name and name not in _CONTAINERS]


def _possible_formats(block: Block, named: list[str], options: Options) -> list[str]:
    """Name the formats that fit a matrix. Only one of zeros and ones can have several."""
    # A named format speaks of the bits of Hx and Hz, which stacking has turned into Pauli letters.
    has_both_halves = {part for part, _ in binding(block.claims, CssPart)} == set(CssPart)
    exact = [name for name in named if name not in _LANGUAGES]
    if exact and not (block.is_pauli and has_both_halves):
        return exact[:1]
    if block.is_pauli:
        return ["pauli"]
    if not block.is_binary:
        _refuse_larger_halves(block, options)
        _refuse_weighted_graph(block)
        return ["gf4"]
    return _formats_of_bits(block, has_language=bool(named), options=options)


def _formats_of_bits(block: Block, has_language: bool, options: Options) -> list[str]:
    """Go by words for the layout, then by bars, then by a stated length, and then by the field."""
    said = nearest(block.claims, Layout)
    if said:
        return [said.format]
    if block.barred_format:
        return [block.barred_format]
    if has_language or not block.rows:
        return ["gf4"]
    size = nearest(block.claims, Size)
    if size and size.n and block.width in (2 * size.n, 2 * size.n + 1):
        return ["binary"]
    field = nearest(block.claims, Field)
    is_stabilizer = options.quantum or role_of(block.claims) is Role.STABILIZERS
    has_length = size is not None and size.n is not None
    if field and field.size == 4 and (has_length or not is_stabilizer):
        return ["gf4"]
    return ["gf4", "binary", "pairs", "adjacency"]


def _refuse_larger_halves(block: Block, options: Options) -> None:
    """Refuse (X | Z) with other entries than bits. A bar in (I | A) is harmless."""
    said = nearest(block.claims, Layout)
    if not block.barred_format and said != Layout("binary"):
        return
    if all(row.symbols.isdigit() for row in block.rows):
        raise InputError(
            "(X | Z) has entries other than 0 and 1, as for qudits over GF(3) or Z4, which are "
            "not supported; say --format gf4 if 2 and 3 are w and w^2"
        )
    if options.quantum or said or role_of(block.claims) is Role.STABILIZERS:
        raise InputError(
            "(X | Z) with entries in GF(4) is a code on qudits, which is not supported; "
            "say --format gf4 if each entry is one qubit's"
        )


def _refuse_weighted_graph(block: Block) -> None:
    """Refuse digits called an adjacency matrix. With w on its diagonal, it is Γ + ωI already."""
    has_only_digits = all(row.symbols.isdigit() for row in block.rows)
    if has_only_digits and nearest(block.claims, Layout) == Layout("adjacency"):
        raise InputError(
            "an adjacency matrix has only zeros and ones; say --format gf4 if 2 and 3 are w and w^2"
        )


def _ambiguity(block: Block, formats: list[str]) -> LineError:
    flags = " or ".join(f"--format {format}" for format in formats)
    if block.width % 2:
        flags = flags.replace("binary", "binary (if the last column is signs)")
    return LineError(
        block.line,
        f"these zeros and ones can be read in several ways; say {flags}, "
        "or --css HX HZ if they are half of a CSS code. If this file has both halves, "
        "give them the titles Hx and Hz and no --format",
    )


def _gf4(block: Block) -> _Rows:
    """Read one symbol or Pauli letter for each coordinate."""
    size = nearest(block.claims, Size)
    n = block.width or (size.n if size and size.n else 0)
    digits = digit_rows([row.symbols for row in block.rows])
    return _Rows(n, list(map(from_digits, digits)))


def _binary(block: Block) -> _Rows:
    """Read (A | B). An odd column holds signs: the last, unless a bar sets the first apart."""
    if not block.rows:
        return _gf4(block)
    if block.barred_format == "pairs":
        return _pairs(block)
    if not block.barred_format and any(row.bars for row in block.rows):
        raise InputError("the sides A and B of this row are not equally long")
    if block.width < 2:
        raise InputError("(A | B) has at least two columns")
    return _of_sides(block, [signs.without_sign(row) for row in block.rows])


def _pairs(block: Block) -> _Rows:
    if block.width % 2:
        raise InputError("pairs of bits make an even number of columns")
    return _of_sides(block, [row.symbols[::2] + row.symbols[1::2] for row in block.rows])


def _of_sides(block: Block, rows: list[str]) -> _Rows:
    """Read rows of all x bits and then all z bits, or the reverse if the title says (Z | X)."""
    n = block.width // 2
    words = list(map(from_binary_row, rows))
    if stating(block.claims, Trait.Z_FIRST):
        words = [swap_xz(word, n) for word in words]
    return _Rows(n, words)


def _adjacency(block: Block) -> _Rows:
    n = block.width
    if len(block.rows) != n:
        raise InputError(f"an adjacency matrix is square, and this is {len(block.rows)} by {n}")
    return _Rows(n, list(digraph_code([text_bits(row.symbols) for row in block.rows]).rows))


_READERS: dict[str, Callable[[Block], _Rows]] = {
    "gf4": _gf4,
    "pauli": _gf4,
    "binary": _binary,
    "pairs": _pairs,
    "adjacency": _adjacency,
}


def _candidate(block: Block, format: str, options: Options) -> Candidate:
    """Read a matrix in one format, and hold the code against what is stated of it."""
    if options.css_part and block.is_pauli:
        raise InputError("these are operators, not a matrix of 0s and 1s; put both in one file")
    if format not in _READERS or (block.rows and block.is_pauli != (format == "pauli")):
        raise InputError(f"this matrix is not in the format {format}")
    if format not in ("gf4", "pauli") and not block.is_binary:
        raise InputError(f"a row in the format {format} has only zeros and ones")
    n, words = _READERS[format](block)
    check_length(n)

    are_operators = _are_operators(block, format, options)
    span = Space.span(n, words)
    linear_claim = _linear_claim(block, span, are_operators, options)
    is_linear = options.linear or linear_claim is not None
    is_kernel = _is_kernel(block, options, are_operators, is_linear)
    if is_kernel:
        space = kernel(span, is_linear)
    elif is_linear:
        space = span.linear_span()
    else:
        space = span
    generators = [] if is_kernel else words
    candidate = Candidate(format, space, span, generators, are_operators, is_kernel, linear_claim)
    sizes.check_sizes(block, candidate, options)
    return candidate


def kernel(checks: Space, is_linear: bool) -> Space:
    """Return the trace dual, or for a linear code the c with H c^T = 0.

    The trace dual of a linear code is its Hermitian dual, so conjugating H first gives the latter.
    """
    if not is_linear:
        return checks.dual()
    z_bits = (1 << checks.n) - 1  # a word is z | x << n
    # The conjugate of x + ωz is (x + z) + ωz.
    conjugates = [row ^ ((row & z_bits) << checks.n) for row in checks.rows]
    multiples = [times_omega(row, checks.n) for row in conjugates]
    return Space.span(checks.n, conjugates + multiples).dual()


def _are_operators(block: Block, format: str, options: Options) -> bool:
    """Decide whether the rows act on qubits. Then even "checks" generate the code."""
    size = nearest(block.claims, Size)
    return (
        options.quantum
        or options.css_part
        or format in ("pauli", "binary", "pairs")
        or role_of(block.claims) in (Role.STABILIZERS, Role.GAUGE)
        or bool(binding(block.claims, CssPart))
        or (size is not None and size.logical_qubits is not None)
    )


def _linear_claim(block: Block, span: Space, are_operators: bool, options: Options) -> Claim | None:
    """Return the words, if any, by which the file asks for the GF(4)-linear span."""
    field = nearest(block.claims, Field)
    if (field and field.size == 2 and block.is_binary) or block.is_pauli:
        return None
    claim = stating(block.claims, Span.LINEAR)
    if claim and stating(block.claims, Span.ADDITIVE):
        raise InputError("this matrix makes both a linear and an additive code; keep one")
    if claim or are_operators or stating(block.claims, Span.ADDITIVE):
        return claim
    are_titled_checks = role_of(block.claims) is Role.CHECKS
    are_checks = options.rows == "checks" if options.rows else are_titled_checks
    return _size_of_linear_span(block, span, are_checks)


def _size_of_linear_span(block: Block, span: Space, are_checks: bool) -> Claim | None:
    """Return an [n, k]_4 that only the linear span fits.

    It states 4^k words. Additive codes are written so too, and their 2k rows give as many.
    """
    additive_bits = span.k
    for size, stated in binding(block.claims, Size):
        if size.field != 4:
            continue
        k = size.dimension or 0
        stated_bits = 2 * (span.n - k) if are_checks else 2 * k
        if additive_bits < stated_bits and span.linear_span().k == stated_bits:
            return stated
    return None


def _is_kernel(block: Block, options: Options, are_operators: bool, is_linear: bool) -> bool:
    """Decide whether the rows are checks, so that the code is their kernel."""
    if options.rows:
        return options.rows == "checks" and not options.quantum and not options.css_part
    if are_operators:
        return False
    checks = stating(block.claims, Role.CHECKS)
    generators = stating(block.claims, Role.GENERATORS)
    if checks and generators:
        raise _rows_in_doubt(block, checks, "may say")
    if checks:
        knows_which_kernel = is_linear or stating(block.claims, Span.ADDITIVE)
        if not knows_which_kernel:
            raise _rows_in_doubt(block, checks, "says")
        return True
    perhaps = stating(block.claims, Trait.PERHAPS_CHECKS)
    if perhaps and not generators:
        raise _rows_in_doubt(block, perhaps, "may say")
    return False


def _rows_in_doubt(block: Block, claim: Claim, verb: str) -> _RowsInDoubtError:
    return _RowsInDoubtError(
        claim.line or block.line,
        f"{shown(claim.quote)} {verb} that these rows are parity checks; say --rows checks "
        "--linear for H c^T = 0, --rows checks for the trace dual, or --rows generators",
    )
