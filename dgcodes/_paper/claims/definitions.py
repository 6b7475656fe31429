"""The statements of the introduction."""

from itertools import permutations
from math import factorial

import igraph
import numpy as np

from dgcodes._classification.records import CONNECTED, FORMALLY_SELF_DUAL, ISODUAL, SELF_DUAL
from dgcodes._code import Code
from dgcodes._paper.claims.evidence import Evidence, Finding


def symbol_maps(_: Evidence) -> Finding:
    """Work with logarithms: w^e is scaled to w^(e + a) and conjugated to w^2e."""
    maps = {tuple((e + a) * power % 3 for e in range(3)) for a in range(3) for power in (1, 2)}
    return Finding([len(maps), maps == set(permutations(range(3)))])


def number_of_maps(_: Evidence) -> Finding:
    orders = {n: Code(["0" * n]).dual().automorphism_order() for n in range(1, 9)}
    holds = all(order == 6**n * factorial(n) for n, order in orders.items())
    return Finding(holds, "the group of the whole space, n <= 8")


def beta_order(code: Code) -> int:
    """Count the permutations of 3n binary coordinates that fix beta(C) and beta(GF(4)^n).

    The second code is spanned by its words of weight 2, so those stand for it.
    """
    sums = np.arange(1, 2**code.k)[:, None] >> np.arange(code.k) & 1
    lightest = np.kron(np.eye(code.n, dtype=int), 1 - np.eye(3, dtype=int))
    words = np.vstack([sums @ code.beta() % 2, lightest])
    graph = igraph.Graph.Biadjacency(words.tolist())
    return int(
        graph.count_automorphisms(color=[0] * len(sums) + [1] * 3 * code.n + [2] * 3 * code.n)
    )


def beta_groups(evidence: Evidence) -> Finding:
    classes = evidence.codes(5)
    named = [Code(evidence.given["example"]), *map(Code.circulant, evidence.given["length_13"])]
    holds = all(beta_order(c) == c.automorphism_order() == r["aut_order"] for c, r in classes)
    holds &= all(beta_order(code) == code.automorphism_order() for code in named)
    scope = (
        f"orders of all {len(classes)} classes with n <= 5, Example 1 and both (13, 2^13, 6) codes"
    )
    return Finding(holds, scope)


def duality_chain(evidence: Evidence) -> Finding:
    holds, classes = True, evidence.codes(5)
    for code, record in classes:
        dual = code.dual()
        same_weights = code.weight_distribution() == dual.weight_distribution()
        found = [code == dual, code.is_equivalent(dual), same_weights]
        flags = [bool(record["flags"] & flag) for flag in (SELF_DUAL, ISODUAL, FORMALLY_SELF_DUAL)]
        holds &= found == sorted(found) == flags
    return Finding(holds, f"all {len(classes)} classes with n <= 5")


def _highest(evidence: Evidence, flags: int) -> dict[int, int]:
    return {n: max(census.by_distance(flags)) for n, census in evidence.censuses.items()}


def singleton_bound(evidence: Evidence) -> Finding:
    highest, best = _highest(evidence, 0), evidence.circulants
    holds = all(d <= n // 2 + 1 for n, d in highest.items())
    holds &= bool((best["d"] <= best["n"] // 2 + 1).all())
    return Finding(holds, f"every class with n <= {max(highest)}, and the best circulants")


def extremal_labels(evidence: Evidence) -> Finding:
    holds = True
    for code, record in evidence.codes(5):
        gap = code.n // 2 + 1 - record["d"]
        holds &= (code.is_extremal(), code.is_near_extremal()) == (gap == 0, gap == 1)
    lengths = [str(n) for n, d in _highest(evidence, 0).items() if d == n // 2 + 1]
    return Finding(
        bool(holds), f"all classes with n <= 5; extremal codes exist at n = {', '.join(lengths)}"
    )


def two_million(evidence: Evidence) -> Finding:
    total = evidence.census(7).total(CONNECTED)
    return Finding(total > 2_000_000, f"there are {total:,}")
