"""The statements of Section 3, "Classification"."""

from collections import Counter
from itertools import combinations, permutations, product

import numpy as np

from dgcodes._algebra.binary import Echelon, set_bits
from dgcodes._algebra.digraphs import Digraph
from dgcodes._classification.counting import count_connected_digraphs, euler_transform
from dgcodes._classification.records import CONNECTED, DIGRAPH, FORMALLY_SELF_DUAL
from dgcodes._code import Code
from dgcodes._paper.claims.evidence import Evidence, Finding, KnownClass, code_of
from dgcodes._paper.claims.plain import row_choices, weights_of
from dgcodes._paper.claims.small_digraphs import (
    MAX_VERTICES,
    all_digraphs,
    is_connected,
    one_of_each_class,
    same_classes,
)

# The paper's map of 0, 1, w, w^2 to Z4.
_TO_Z4 = np.array([0, 2, 1, 3])


def _relabelled(digraph: Digraph, order: tuple[int, ...]) -> Digraph:
    """Return the digraph whose vertex i is the vertex order[i] of the given one."""
    rows = []
    for old_tail in order:
        heads = [order.index(old_head) for old_head in set_bits(digraph[old_tail])]
        rows.append(sum(1 << head for head in heads))
    return tuple(rows)


def isomorphic_digraphs(_: Evidence) -> Finding:
    """All labellings of a digraph give equivalent codes."""

    def holds(digraph: Digraph) -> bool:
        orders = permutations(range(len(digraph)))
        keys = {code_of(_relabelled(digraph, order)).canonical_key() for order in orders}
        return len(keys) == 1

    always = all(holds(digraph) for n in range(1, 5) for digraph in all_digraphs(n))
    return Finding(always, "every labelling of every digraph on up to 4 vertices")


def connected_digraph_counts(evidence: Evidence) -> Finding:
    """Count the connected digraphs on 2 to 7 vertices."""
    generated = Counter(len(digraph) for digraph in evidence.connected_digraphs)
    counts = [generated[n] for n in range(2, MAX_VERTICES + 1)]
    counts += [count_connected_digraphs(n) for n in range(MAX_VERTICES + 1, 8)]
    return Finding(counts, f"generated for n <= {MAX_VERTICES}, and by Burnside's lemma beyond")


def _is_direct_sum(code: Code) -> bool:
    """Try every way to part the coordinates in two.

    A code lies in the direct sum of its projections on the parts, so it is that sum exactly
    when their dimensions add up to its own.
    """
    n = code.n
    rows = code._space.rows
    for size in range(1, n // 2 + 1):
        for part in combinations(range(n), size):
            coordinates = sum(1 << i for i in part)
            bits = coordinates | coordinates << n  # a word is z | x << n
            on_part = Echelon(row & bits for row in rows)
            on_rest = Echelon(row & ~bits for row in rows)
            if on_part.rank + on_rest.rank == code.k:
                return True
    return False


def connected_is_indecomposable(evidence: Evidence) -> Finding:
    """A digraph is connected exactly when its code is no direct sum."""

    def holds(digraph: Digraph, code: Code) -> bool:
        by_definition = not _is_direct_sum(code)
        return is_connected(digraph) == by_definition == code.is_indecomposable()

    return evidence.on_digraphs(holds)


def direct_sum_parameters(evidence: Evidence) -> Finding:
    """A direct sum is an (n + n', 2^(n + n'), min(d, d')) code."""

    def holds(one: KnownClass, other: KnownClass) -> bool:
        total = one.code.direct_sum(other.code)
        length = one.code.n + other.code.n
        weights = weights_of(total.codewords())
        d = weights[weights > 0].min()
        return total.n == length and total.k == length and d == min(one.d, other.d)

    pairs = product(evidence.classes(longest=3), repeat=2)
    always = all(holds(one, other) for one, other in pairs)
    return Finding(always, "all pairs of classes with n <= 3")


def euler_totals(evidence: Evidence) -> Finding:
    """The Euler transform of the indecomposable digraph codes counts all digraph codes."""
    censuses = evidence.censuses.values()
    transformed = euler_transform([census.total(CONNECTED) for census in censuses])
    classified = [census.total(DIGRAPH) for census in censuses]
    shown = ", ".join(map(str, transformed))
    return Finding(
        transformed == classified, f"against the decomposable classes themselves: t_n = {shown}"
    )


def code_graph_classifies(evidence: Evidence) -> Finding:
    """The code graphs of all connected digraphs give the classes that the lengthening finds."""
    by_code_graphs = one_of_each_class(evidence.connected_digraphs)
    classes = evidence.classes(longest=MAX_VERTICES)
    by_lengthening = [known.code._space for known in classes if known.has(CONNECTED)]
    return Finding(
        same_classes(by_code_graphs, by_lengthening),
        f"the same {len(by_lengthening)} classes with n <= {MAX_VERTICES} "
        "as a method without code graphs",
    )


def sums_of_rows(evidence: Evidence) -> Finding:
    """A sum of i rows of Gamma + wI has weight at least i."""

    def holds(_: Digraph, code: Code) -> bool:
        choices = row_choices(code.n)
        chosen_rows = choices[:, :, None] * code.generator_matrix()
        words = np.bitwise_xor.reduce(chosen_rows, axis=1)  # GF(4) adds as bits do
        return bool((weights_of(words) >= weights_of(choices)).all())

    return evidence.on_digraphs(holds)


def outdegree_zero(evidence: Evidence) -> Finding:
    """A digraph code has d = 1 exactly when some vertex has outdegree zero."""

    def holds(digraph: Digraph, code: Code) -> bool:
        has_sink = any(out_neighbours == 0 for out_neighbours in digraph)
        return has_sink == (code.minimum_distance() == 1)

    return evidence.on_digraphs(holds)


def z4_weights(evidence: Evidence) -> Finding:
    """The sums of distinct rows of 2 Gamma + I over Z4 have the code's weight distribution."""

    def holds(_: Digraph, code: Code) -> bool:
        rows = _TO_Z4[code.generator_matrix()]
        words = row_choices(code.n) @ rows % 4
        distribution = np.bincount(weights_of(words), minlength=code.n + 1)
        return tuple(distribution) == code.weight_distribution()

    return evidence.on_digraphs(holds)


def _formally_self_dual(evidence: Evidence, n: int, d: int) -> Finding:
    counts = evidence.census(n).by_distance(CONNECTED | FORMALLY_SELF_DUAL)
    return Finding(counts.get(d, 0))


def formally_self_dual_6(evidence: Evidence) -> Finding:
    """Count the formally self-dual (6, 2^6, 3) codes."""
    return _formally_self_dual(evidence, n=6, d=3)


def formally_self_dual_7(evidence: Evidence) -> Finding:
    """Count the formally self-dual (7, 2^7, 4) codes."""
    return _formally_self_dual(evidence, n=7, d=4)
