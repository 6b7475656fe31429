"""Example 1, step by step. The paper gives the matrix C and chooses the columns to swap.

Each step is taken by the functions that find any code's digraph form.
"""

from collections.abc import Iterable

from dgcodes._algebra.binary import bit_text
from dgcodes._algebra.digraphs import Digraph, digraph_form, swap_columns
from dgcodes._algebra.maps import move_words
from dgcodes._algebra.space import Space
from dgcodes._algebra.words import from_digits
from dgcodes._code import Code
from dgcodes._paper.claims.evidence import Evidence, Finding, code_of, parameters
from dgcodes._paper.claims.statements import Given

_AS_DIGITS = str.maketrans("wW", "23")


def _rows(given: Given) -> list[int]:
    """Return the rows of C as words. C is square, so there are n of them."""
    return [from_digits(row.translate(_AS_DIGITS)) for row in given.example]


def _swaps(given: Given) -> list[int]:
    """Return the coordinates to swap, counted from 0."""
    return [coordinate - 1 for coordinate in given.example_swaps]


def _swapped_rows(given: Given) -> list[int]:
    rows = _rows(given)
    return move_words(swap_columns(len(rows), _swaps(given)), rows)


def _a_half(word: int, n: int) -> int:
    return word >> n


def _b_half(word: int, n: int) -> int:
    return word % 2**n


def _binary_matrix(rows: Iterable[int], n: int) -> list[str]:
    """Write the rows of A + wB as the lines of (A | B)."""
    return [f"{bit_text(_a_half(row, n), n)}|{bit_text(_b_half(row, n), n)}" for row in rows]


def example_digraph(given: Given) -> Digraph:
    """Return Gamma, the digraph of Figure 1."""
    rows = _rows(given)
    form = digraph_form(Space.span(len(rows), rows), _swaps(given))
    assert form is not None  # the paper's swaps give B' full rank, as `example_rank` checks
    digraph, _ = form
    return digraph


def example_parameters(evidence: Evidence) -> Finding:
    """Find (n, 2^k, d) of the code of C."""
    return Finding(parameters(Code(evidence.given.example)))


def example_binary(evidence: Evidence) -> Finding:
    """Write (A | B), where C = A + wB."""
    rows = _rows(evidence.given)
    return Finding(_binary_matrix(rows, len(rows)))


def example_swapped(evidence: Evidence) -> Finding:
    """Write (A' | B'), which is (A | B) with a_i and b_i swapped at the chosen coordinates."""
    rows = _swapped_rows(evidence.given)
    return Finding(_binary_matrix(rows, len(rows)))


def example_rank(evidence: Evidence) -> Finding:
    """Find the rank of B'."""
    rows = _swapped_rows(evidence.given)
    n = len(rows)
    b_rows = [_b_half(row, n) for row in rows]
    return Finding(Space.span(n, b_rows).k)


def example_reduced(evidence: Evidence) -> Finding:
    """Write (Gamma' | I). It is the reduced basis, whose pivots run through B' first."""
    rows = _swapped_rows(evidence.given)
    n = len(rows)
    return Finding(_binary_matrix(Space.span(n, rows).rows, n))


def example_adjacency(evidence: Evidence) -> Finding:
    """Write Gamma, which is Gamma' with its diagonal cleared."""
    digraph = example_digraph(evidence.given)
    return Finding([bit_text(row, len(digraph)) for row in digraph])


def example_equivalent(evidence: Evidence) -> Finding:
    """Find the parameters of the code of Gamma + wI, and whether it is equivalent to that of C."""
    code = code_of(example_digraph(evidence.given))
    printed = Code(evidence.given.example)
    equivalence = code.equivalence_to(printed)
    is_equivalent = equivalence is not None and code.transform(equivalence) == printed
    return Finding([parameters(code), is_equivalent], "by a map that was applied")
