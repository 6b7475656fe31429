"""The statements about digraph codes, in the paper's second and third sections."""

from collections import Counter
from itertools import combinations, permutations, product
from typing import Any

import numpy as np

from dgcodes._algebra.digraphs import Digraph
from dgcodes._algebra.space import Space, reduced, set_bits, transpose
from dgcodes._classification.counting import count_connected_digraphs, euler_transform
from dgcodes._classification.records import CONNECTED, DIGRAPH, FORMALLY_SELF_DUAL
from dgcodes._code import Code
from dgcodes._paper.claims.evidence import Evidence, Finding, code_of
from dgcodes._paper.claims.small_digraphs import (
    MAX_VERTICES,
    all_digraphs,
    is_connected,
    one_of_each_class,
    same_classes,
)


def _reverse(digraph: Digraph) -> Digraph:
    return tuple(transpose(digraph, len(digraph)))


def proposition_1(evidence: Evidence) -> Finding:
    return evidence.on_digraphs(lambda digraph, code: code.dual() == code_of(_reverse(digraph)))


def _has_independent_choice(space: Space) -> bool:
    """Try the 2^n choices of columns, as the theorem states them."""
    n, columns = space.n, transpose(space.rows, 2 * space.n)
    choices = product(*zip(columns[:n], columns[n:], strict=True))
    return any(len(reduced(choice, n)) == n for choice in choices)


def theorem_1(evidence: Evidence) -> Finding:
    holds, classes = True, evidence.codes(6)
    for code, record in classes:
        form = code.digraph_form()
        holds &= (
            _has_independent_choice(code._space) == bool(form) == bool(record["flags"] & DIGRAPH)
        )
        holds &= form is None or code.transform(form.equivalence) == form.code
    return Finding(holds, f"all {len(classes):,} classes with n <= 6, each map applied")


def self_dual_when_undirected(evidence: Evidence) -> Finding:
    return evidence.on_digraphs(lambda g, code: (code == code.dual()) == (g == _reverse(g)))


def zero_column(evidence: Evidence) -> Finding:
    codes = [code for code, _ in evidence.codes(6) if not code.generator_matrix().any(axis=0).all()]
    return Finding(
        not any(code.digraph_form() for code in codes), f"all {len(codes)} such classes with n <= 6"
    )


def isomorphic_digraphs(_: Evidence) -> Finding:
    def relabelled(digraph: Digraph, order: tuple[int, ...]) -> Digraph:
        return tuple(sum(1 << order.index(j) for j in set_bits(digraph[i])) for i in order)

    holds = all(
        len({code_of(relabelled(g, order)).canonical_key() for order in permutations(range(n))})
        == 1
        for n in range(1, 5)
        for g in all_digraphs(n)
    )
    return Finding(holds, "every labelling of every digraph on up to 4 vertices")


def connected_digraph_counts(evidence: Evidence) -> Finding:
    generated = Counter(map(len, evidence.connected_digraphs))
    counts = [generated.get(n) or count_connected_digraphs(n) for n in range(2, 8)]
    return Finding(counts, f"generated for n <= {MAX_VERTICES}, and by Burnside's lemma beyond")


def _splits(code: Code) -> bool:
    """Look for a set of coordinates such that the code is the sum of its two projections."""
    space, every = code._space, set(range(code.n))
    sides = (side for size in range(1, code.n // 2 + 1) for side in combinations(every, size))
    return any(
        space.restrict(s).k + space.restrict(list(every - set(s))).k == space.k for s in sides
    )


def connected_is_indecomposable(evidence: Evidence) -> Finding:
    return evidence.on_digraphs(lambda g, c: is_connected(g) == c.is_indecomposable() != _splits(c))


def direct_sum_parameters(evidence: Evidence) -> Finding:
    holds = True
    for (one, first), (other, second) in product(evidence.codes(3), repeat=2):
        both = one.direct_sum(other)
        lightest = np.count_nonzero(both.codewords()[1:], axis=1).min()
        holds &= (both.n, both.k, lightest) == (
            one.n + other.n,
            both.n,
            min(first["d"], second["d"]),
        )
    return Finding(holds, "all pairs of classes with n <= 3")


def euler_totals(evidence: Evidence) -> Finding:
    censuses = evidence.censuses.values()
    totals = euler_transform([census.total(CONNECTED) for census in censuses])
    scope = f"against the decomposable classes themselves: t_n = {', '.join(map(str, totals))}"
    return Finding(totals == [census.total(DIGRAPH) for census in censuses], scope)


def code_graph_classifies(evidence: Evidence) -> Finding:
    found = [
        c._space for c, r in evidence.codes(MAX_VERTICES) if r["flags"] & CONNECTED == CONNECTED
    ]
    scope = (
        f"the same {len(found)} classes with n <= {MAX_VERTICES} as a method without code graphs"
    )
    return Finding(same_classes(one_of_each_class(evidence.connected_digraphs), found), scope)


def sums_of_rows(evidence: Evidence) -> Finding:
    def holds(_: Digraph, code: Code) -> bool:
        words = enumerate(code._space.words())
        return all(code._space.weight(word) >= rows.bit_count() for rows, word in words)

    return evidence.on_digraphs(holds)


def outdegree_zero(evidence: Evidence) -> Finding:
    return evidence.on_digraphs(lambda g, code: (0 in g) == (code.minimum_distance() == 1))


def z4_weights(evidence: Evidence) -> Finding:
    def holds(_: Digraph, code: Code) -> bool:
        rows: Any = np.array([0, 2, 1, 3])[code.generator_matrix()]
        sums = (np.arange(2**code.n)[:, None] >> np.arange(code.n) & 1) @ rows % 4
        weights = np.bincount(np.count_nonzero(sums, axis=1), minlength=code.n + 1)
        return tuple(weights) == code.weight_distribution()

    return evidence.on_digraphs(holds)


def formally_self_dual_6(evidence: Evidence) -> Finding:
    return Finding(evidence.census(6).by_distance(CONNECTED | FORMALLY_SELF_DUAL).get(3))


def formally_self_dual_7(evidence: Evidence) -> Finding:
    return Finding(evidence.census(7).by_distance(CONNECTED | FORMALLY_SELF_DUAL).get(4))
