"""The signs of operators. A code has none, but some leave no state for a stabilizer to fix."""

from collections.abc import Sequence

from dgcodes._algebra.binary import null_space, set_bits, transpose
from dgcodes._reading.events import Block, Row
from dgcodes._reading.meaning.candidate import Candidate
from dgcodes._reading.records import Notes


def _has_sign_first(row: Row) -> bool:
    n = len(row.symbols) // 2
    return n > 1 and row.bars == (1, n + 1) and len(row.symbols) % 2 == 1


def without_sign(row: Row) -> str:
    """Return the bits of an (X | Z) row. An odd column is its sign."""
    if _has_sign_first(row):
        return row.symbols[1:]
    return row.symbols[: len(row.symbols) // 2 * 2]


def _phase(row: Row, format: str) -> int:
    if format != "binary" or len(row.symbols) % 2 == 0:
        return row.phase
    return 2 * int(row.symbols[0 if _has_sign_first(row) else -1])


def note_minus_identity(block: Block, code: Candidate, notes: Notes) -> None:
    """Warn if the rows, with their signs, generate -I."""
    phases = [_phase(row, code.format) for row in block.rows]
    has_signs = code.format == "pauli" or (code.format == "binary" and block.width % 2)
    if not (has_signs or any(phases)) or len(code.words) != len(phases):
        return
    culprit = _culprit(code.words, phases, code.span.n, code.span.k)
    if culprit is not None and code.span.is_self_orthogonal():
        notes.add(
            "signs",
            block.rows[culprit].line,
            "the signs put -I in the group, so it fixes no state; the answer ignores the signs",
        )


def _culprit(words: Sequence[int], phases: list[int], n: int, rank: int) -> int | None:
    """Return the last row of some product that is -I, for commuting rows.

    A row with the phase i squares to -I. Otherwise the sign of a product that is ±I is
    multiplicative, so a basis of the dependencies among the rows shows whether one is -I.
    """
    for index, phase in enumerate(phases):
        if phase % 2:
            return index
    z_bits = (1 << n) - 1  # a word is z | x << n
    is_plain_css = not any(phases) and not any(word >> n and word & z_bits for word in words)
    if rank == len(words) or is_plain_css:
        return None
    for dependency in null_space(transpose(words, 2 * n), len(words)):
        members = set_bits(dependency)
        product = 0
        power_of_i = 0  # the product so far is i^power X^x Z^z
        for index in members:
            x = words[index] >> n
            z = words[index] & z_bits
            ys = (x & z).bit_count()  # each is iXZ
            passings = (product & z_bits & x).bit_count()  # each Z that an X passes gives -1
            power_of_i += phases[index] + ys + 2 * passings
            product ^= words[index]
        if power_of_i % 4:
            return members[-1]
    return None
