"""Hold a code against its stated parameters.

A k means one of several things. In [[n, k]] it counts logical qubits, in (n, 2^k) bits, and in
[n, k] symbols of a field. A bare k may be any of these, and passes if one of them fits.
"""

from dgcodes._algebra.binary import Echelon
from dgcodes._algebra.space import Space
from dgcodes._algebra.words import inner_products
from dgcodes._reading.events import Block
from dgcodes._reading.facts import (
    Role,
    Shape,
    Size,
    Trait,
    binding,
    stating,
)
from dgcodes._reading.meaning.candidate import Candidate
from dgcodes._reading.meaning.roles import role_of
from dgcodes._reading.records import LineError, Options, shown


def logical_qubits(space: Space, options: Options) -> int:
    """Return the k of the stabilizer code, or of the subsystem code of a gauge group.

    The rank of the group's inner products is twice the number of gauge qubits.
    """
    if not options.gauge:
        return space.n - space.k
    gauge_qubits = Echelon(inner_products(space.rows, space.rows, space.n)).rank // 2
    return space.n - space.k + gauge_qubits


def disagreement(size: Size, block: Block, code: Candidate, options: Options) -> str | None:
    """Say how the number of words differs from a stated one, or return None if it does not."""
    if size.logical_qubits is not None:
        return _of_logical_qubits(size.logical_qubits, code, options)
    if size.bits is not None:
        return _of_bits([size.bits], code)
    if size.dimension is not None:
        if code.are_operators and size.dimension == logical_qubits(code.space, options):
            return None  # [n, k] written for [[n, k]]
        return _of_bits(_bits_of_dimension(size.dimension, size.field, block, options), code)
    if size.any_k is not None:
        return _of_bare_k(size.any_k, block, code, options)
    return None


def _bits_found(code: Candidate) -> set[int]:
    """List the b for which 2^b words pass.

    The user may ask for --linear on top of a heading that counts the additive span, so both pass.
    """
    if code.is_kernel or code.linear_claim:
        return {code.space.k}
    return {code.space.k, code.span.k}


def _of_bits(allowed: list[int], code: Candidate) -> str | None:
    """Require 2^b words for one of some b. The message names the first."""
    if _bits_found(code) & set(allowed):
        return None
    hint = "; see --linear" if code.span.linear_span().k == allowed[0] else ""
    return f"that calls for 2^{allowed[0]} words, and the rows give 2^{code.space.k}{hint}"


def _of_logical_qubits(stated: int, code: Candidate, options: Options) -> str | None:
    found = logical_qubits(code.space, options)
    bits = code.space.n - stated
    if stated == found or bits in _bits_found(code):
        return None
    if options.gauge or bits < 0:
        return f"the rows leave {found} logical qubits"
    return _of_bits([bits], code)


def _bits_of_dimension(k: int, field: int | None, block: Block, options: Options) -> list[int]:
    """List the b for which an [n, k] code may have 2^b words."""
    if field == 2:
        return [k, 2 * k] if options.linear else [k]
    may_be_binary = block.is_binary and field != 4
    return [2 * k, k] if may_be_binary else [2 * k]


def _of_bare_k(k: int, block: Block, code: Candidate, options: Options) -> str | None:
    if not code.are_operators:
        difference = _of_bits([2 * k, k], code)
        may_be_stabilizer = code.span.n - k in (code.span.k, code.span.linear_span().k)
        if difference and may_be_stabilizer:
            return f"{difference}; if k counts logical qubits, say --quantum"
        return difference
    found = logical_qubits(code.space, options)
    may_count_rows = role_of(block.claims) is not Role.STABILIZERS
    if k == found or (may_count_rows and k in _bits_found(code)):
        return None
    hint = "; see --linear" if logical_qubits(code.span.linear_span(), options) == k else ""
    return f"the rows leave {found} logical qubits{hint}"


def may_be_another_code(size: Size, block: Block, code: Candidate) -> bool:
    """A stabilizer's title may name the classical code that it is made from."""
    return code.are_operators and size.dimension is not None and block.is_pauli


def _has_shape(shape: Shape, block: Block, code: Candidate) -> bool:
    height = len(block.rows)
    n = code.span.n
    if sorted(shape) in (sorted([height, block.width]), sorted([height, n])):
        return True
    return code.are_operators and shape == (n, n - code.span.k)


def check_sizes(block: Block, code: Candidate, options: Options) -> None:
    """Refuse a code that a heading gives other parameters."""
    for shape, claim in binding(block.claims, Shape):
        if not _has_shape(shape, block, code):
            found = f"{len(block.rows)} by {block.width}"
            raise LineError(
                claim.line, f"{shown(claim.quote)} is not the size of this {found} matrix"
            )
    is_subsystem = stating(block.claims, Trait.SUBSYSTEM) and not options.gauge
    for size, claim in binding(block.claims, Size):
        if may_be_another_code(size, block, code):
            continue
        if size.height not in (None, len(block.rows)):
            cause = f"calls for {size.height} rows, not {len(block.rows)}"
        elif size.n not in (None, code.space.n):
            cause = f"says length {size.n}, but the rows have {code.space.n}"
        elif is_subsystem or options.css_part:
            continue
        elif difference := disagreement(size, block, code, options):
            cause = f"does not hold: {difference}"
            if block.is_binary and code.format == "gf4" and size.logical_qubits is not None:
                cause += "; if this is half of a CSS code, give both halves with --css HX HZ"
        else:
            continue
        raise LineError(claim.line or block.line, f"{shown(claim.quote)} {cause}")
