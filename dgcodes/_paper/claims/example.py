"""Example 1, step by step. The paper gives the matrix C and chooses the columns to swap."""

from collections.abc import Iterable
from typing import Any

from dgcodes._algebra.digraphs import Digraph, digraph_form, swap_columns
from dgcodes._algebra.maps import move_words
from dgcodes._algebra.notation import digit_rows
from dgcodes._algebra.space import Space, bit_text, from_digits
from dgcodes._code import Code
from dgcodes._paper.claims.evidence import Evidence, Finding, code_of


def _words(given: dict[str, Any]) -> tuple[int, list[int], list[int]]:
    """Return n, the rows of C, and the coordinates to swap, counted from 0."""
    rows = digit_rows(given["example"])
    return len(rows), list(map(from_digits, rows)), [i - 1 for i in given["example_swaps"]]


def _halves(words: Iterable[int], n: int) -> list[str]:
    return [f"{bit_text(word >> n, n)}|{bit_text(word % 2**n, n)}" for word in words]


def _swapped(given: dict[str, Any]) -> tuple[int, list[int]]:
    n, words, swaps = _words(given)
    return n, move_words(swap_columns(n, swaps), words)


def example_digraph(given: dict[str, Any]) -> Digraph:
    n, words, swaps = _words(given)
    form = digraph_form(Space.span(n, words), swaps)
    assert form is not None  # there is one whenever the swaps are named
    return form[0]


def parameters(code: Code) -> str:
    return f"({code.n}, 2^{code.k}, {code.minimum_distance()})"


def example_parameters(evidence: Evidence) -> Finding:
    return Finding(parameters(Code(evidence.given["example"])))


def example_binary(evidence: Evidence) -> Finding:
    n, words, _ = _words(evidence.given)
    return Finding(_halves(words, n))


def example_swapped(evidence: Evidence) -> Finding:
    n, words = _swapped(evidence.given)
    return Finding(_halves(words, n))


def example_rank(evidence: Evidence) -> Finding:
    n, words = _swapped(evidence.given)
    return Finding(Space.span(n, (word % 2**n for word in words)).k)


def example_reduced(evidence: Evidence) -> Finding:
    n, words = _swapped(evidence.given)
    return Finding(_halves(Space.span(n, words).rows, n))


def example_adjacency(evidence: Evidence) -> Finding:
    digraph = example_digraph(evidence.given)
    return Finding([bit_text(row, len(digraph)) for row in digraph])


def example_equivalent(evidence: Evidence) -> Finding:
    code = code_of(example_digraph(evidence.given))
    equivalent = code.is_equivalent(Code(evidence.given["example"]))
    return Finding([parameters(code), equivalent], "by a map that was applied")
