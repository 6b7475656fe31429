"""The statements of Section 1, "Introduction"."""

from itertools import permutations
from math import factorial

import igraph
import numpy as np

from dgcodes._classification.records import CONNECTED, FORMALLY_SELF_DUAL, ISODUAL, SELF_DUAL
from dgcodes._code import Code
from dgcodes._paper.claims.evidence import Evidence, Finding, KnownClass
from dgcodes._paper.claims.plain import row_choices


def symbol_maps(_: Evidence) -> Finding:
    """Count the maps of a coordinate, and compare them with the permutations of 1, w, w^2.

    The symbol w^e is its exponent e. Scaling by w^a adds a, and conjugation doubles.
    """
    exponents = range(3)
    maps = set()
    for scale in exponents:
        scaled = tuple((e + scale) % 3 for e in exponents)
        conjugated = tuple(2 * e % 3 for e in scaled)
        maps |= {scaled, conjugated}
    return Finding([len(maps), maps == set(permutations(exponents))])


def number_of_maps(_: Evidence) -> Finding:
    """There are 6^n n! maps. Each of them is an automorphism of the whole space GF(4)^n."""

    def holds(n: int) -> bool:
        whole_space = Code(["0" * n]).dual()
        return whole_space.automorphism_order() == 6**n * factorial(n)

    return Finding(all(holds(n) for n in range(1, 9)), "the group of the whole space, n <= 8")


def _beta_order(code: Code) -> int:
    """Count the permutations of 3n binary coordinates that fix beta(C) and beta(GF(4)^n).

    beta writes 0, 1, w, w^2 as 000, 011, 101, 110.
    The permutations are the automorphisms of a graph that joins each word to its ones.
    beta(GF(4)^n) is spanned by its 3n words of weight 2, so those stand for it.
    """
    code_words = row_choices(code.k)[1:] @ code.beta() % 2
    symbol_images = 1 - np.eye(3, dtype=int)  # 011, 101 and 110
    space_words = np.kron(np.eye(code.n, dtype=int), symbol_images)
    graph = igraph.Graph.Biadjacency(np.vstack([code_words, space_words]).tolist())
    colours = [0] * len(code_words) + [1] * len(space_words) + [2] * (3 * code.n)
    return int(graph.count_automorphisms(color=colours))


def beta_groups(evidence: Evidence) -> Finding:
    """The group through beta has the order of the library's group and the classification's."""
    classes = evidence.classes(longest=5)
    on_classes = all(
        _beta_order(known.code) == known.code.automorphism_order() == known.aut_order
        for known in classes
    )
    printed = [Code(evidence.given.example), *map(Code.circulant, evidence.given.length_13)]
    on_printed = all(_beta_order(code) == code.automorphism_order() for code in printed)
    return Finding(
        on_classes and on_printed,
        f"orders of all {len(classes)} classes with n <= 5, Example 1 and both (13, 2^13, 6) codes",
    )


def duality_chain(evidence: Evidence) -> Finding:
    """Self-dual implies isodual, which implies formally self-dual, each by its definition."""

    def holds(known: KnownClass) -> bool:
        code = known.code
        dual = code.dual()
        self_dual = code == dual
        isodual = code.is_equivalent(dual)
        formally_self_dual = code.weight_distribution() == dual.weight_distribution()
        if self_dual and not isodual:
            return False
        if isodual and not formally_self_dual:
            return False
        return (
            known.has(SELF_DUAL) == self_dual
            and known.has(ISODUAL) == isodual
            and known.has(FORMALLY_SELF_DUAL) == formally_self_dual
        )

    classes = evidence.classes(longest=5)
    return Finding(all(map(holds, classes)), f"all {len(classes)} classes with n <= 5")


def _singleton(n: int) -> int:
    return n // 2 + 1


def _highest_distances(evidence: Evidence) -> dict[int, int]:
    """Return the highest distance of any class, for each classified length."""
    return {n: max(census.by_distance()) for n, census in evidence.censuses.items()}


def singleton_bound(evidence: Evidence) -> Finding:
    """No code that we know has d above floor(n/2) + 1."""
    highest = _highest_distances(evidence)
    circulants = zip(evidence.circulants["n"], evidence.circulants["d"], strict=True)
    holds = all(d <= _singleton(n) for n, d in [*highest.items(), *circulants])
    return Finding(holds, f"every class with n <= {max(highest)}, and the best circulants")


def extremal_labels(evidence: Evidence) -> Finding:
    """The library uses the words extremal and near-extremal as the paper defines them."""

    def holds(known: KnownClass) -> bool:
        bound = _singleton(known.code.n)
        if known.code.is_extremal() != (known.d == bound):
            return False
        return known.code.is_near_extremal() == (known.d == bound - 1)

    highest = _highest_distances(evidence)
    lengths = ", ".join(str(n) for n, d in highest.items() if d == _singleton(n))
    return Finding(
        all(map(holds, evidence.classes(longest=5))),
        f"all classes with n <= 5; extremal codes exist at n = {lengths}",
    )


def two_million(evidence: Evidence) -> Finding:
    """Table 1's total for length 7 is over two million."""
    total = evidence.census(7).total(CONNECTED)
    return Finding(total > 2_000_000, f"there are {total:,}")
