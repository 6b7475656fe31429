"""The statements of Section 4, "Circulant Directed Graph Codes", about whole families."""

from itertools import product
from math import ceil

from dgcodes._algebra.maps import UNCHANGED, Equivalence
from dgcodes._circulants.families import KINDS, block_length
from dgcodes._code import Code
from dgcodes._paper.best_codes import circulant_code
from dgcodes._paper.claims.evidence import Evidence, Finding, parameters

_LENGTHS = range(2, 13)
_EVERY_ROW = f"every first row, n <= {_LENGTHS[-1]}"
_ODD_PRIMES = (3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47)
_EVERY_PRIME = f"p <= {_ODD_PRIMES[-1]}"


def _family(n: int, kind: str) -> list[Code]:
    """Return the code of every first row."""
    tails = product("01", repeat=block_length(n, kind) - 1)
    return [circulant_code(kind, "w" + "".join(tail)) for tail in tails]


def circulant_family_size(_: Evidence) -> Finding:
    """There are 2^(n-1) different circulant codes."""
    holds = all(len(set(_family(n, "circulant"))) == 2 ** (n - 1) for n in _LENGTHS)
    return Finding(holds, _EVERY_ROW)


def bordered_family_size(_: Evidence) -> Finding:
    """There are 2^(n-2) different bordered circulant codes."""
    holds = all(len(set(_family(n, "bordered"))) == 2 ** (n - 2) for n in _LENGTHS)
    return Finding(holds, _EVERY_ROW)


def reversal_gives_dual(code: Code, kind: str) -> bool:
    """Apply the map in the proof of Proposition 2: reverse the coordinates but for the border.

    The border, where there is one, is coordinate 0.
    """
    border = code.n - block_length(code.n, kind)
    permutation = (*range(border), *reversed(range(border, code.n)))
    reversal = Equivalence(permutation, symbol_maps=(UNCHANGED,) * code.n)
    return code.transform(reversal) == code.dual()


def proposition_2(_: Evidence) -> Finding:
    """Circulant and bordered circulant codes are isodual."""
    holds = all(
        reversal_gives_dual(code, kind)
        for n in _LENGTHS
        for kind in KINDS
        for code in _family(n, kind)
    )
    return Finding(holds, f"{_EVERY_ROW}, by the map in the proof")


def group_divisibility(evidence: Evidence) -> Finding:
    """The size of the circulant block, n or n - 1, divides the order of the group."""
    on_short_codes = all(
        code.automorphism_order() % block_length(n, kind) == 0
        for n in range(2, 10)
        for kind in KINDS
        for code in _family(n, kind)
    )
    best = evidence.circulants
    on_best_codes = all(
        aut_order % block_length(n, kind) == 0
        for n, kind, aut_order in zip(best["n"], best["kind"], best["aut_order"], strict=True)
    )
    scope = "every first row for n <= 9, and every class in the database"
    return Finding(on_short_codes and on_best_codes, scope)


def undirected_family_size(_: Evidence) -> Finding:
    """There are 2^ceil((n-1)/2) circulant codes whose matrix Gamma + wI is symmetric."""

    def holds(n: int) -> bool:
        matrices = [code.generator_matrix() for code in _family(n, "circulant")]
        undirected = [matrix for matrix in matrices if (matrix == matrix.T).all()]
        return len(undirected) == 2 ** ceil((n - 1) / 2)

    return Finding(all(holds(n) for n in _LENGTHS), _EVERY_ROW)


def paley_codes(_: Evidence) -> Finding:
    """For p = 1 modulo 4, the quadratic residue code is self-dual."""
    codes = [Code.quadratic_residue(p) for p in _ODD_PRIMES if p % 4 == 1]
    return Finding(all(code.is_self_dual() for code in codes), _EVERY_PRIME)


def paley_tournament_codes(_: Evidence) -> Finding:
    """For p = 3 modulo 4, the quadratic residue code is isodual and not self-dual."""
    codes = [Code.quadratic_residue(p) for p in _ODD_PRIMES if p % 4 == 3]
    are_isodual = all(reversal_gives_dual(code, "circulant") for code in codes)
    any_self_dual = any(code.is_self_dual() for code in codes)
    return Finding(are_isodual and not any_self_dual, _EVERY_PRIME)


def bordered_residues_self_dual(_: Evidence) -> Finding:
    """Find the parameters of the bordered quadratic residue codes that are called self-dual."""
    codes = [Code.quadratic_residue(p, bordered=True) for p in (5, 13, 29)]
    return Finding([parameters(code) for code in codes if code.is_self_dual()])


def bordered_residues_isodual(_: Evidence) -> Finding:
    """Find the parameters of the bordered quadratic residue codes that are called isodual."""
    codes = [Code.quadratic_residue(p, bordered=True) for p in (3, 7, 11)]
    return Finding([parameters(code) for code in codes if code.is_isodual()])
