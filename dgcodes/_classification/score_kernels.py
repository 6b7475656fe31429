"""The scores of the points of all 4^m children of a parent, without listing any child's words.

`short_kernels` defines a score, and `parent_kernels` the letters a, u, v, G and T. Each score
here equals what `score_points` would give on the child. Write h for `weight_hash`, and

    own[f]      = the sum over a of (-1)^(f.a) h(wt(G(a)))
    coset[f, u] = the sum over a of (-1)^(f.a) h(wt(T(u) + G(a)) + 1).

These *spectra* are Walsh-Hadamard transforms. "Scores" in docs/algorithms/lengthening.md
derives each formula below from them.
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Array, Ints, popcount, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.packed_kernels import lone_symbol, packed_weight, symbol_at
from dgcodes._classification.parent_kernels import MAX_SIZE, Pair, Parent, masks_met
from dgcodes._classification.records import MAX_LENGTH
from dgcodes._classification.short_kernels import PENALTY, weight_hash


class Scores(NamedTuple):
    """In the child (u, v), a point p of the parent has the score by_v[p, v] + by_u[p, u].

    The entries have 32 bits, so that a vector instruction takes twice as many.
    """

    own_spectrum: Array  # [f, 0]
    coset_spectrum: Array  # [f, u]
    by_v: Array  # from the words (G(a), v.a)
    by_u: Array  # from the words (T(u) + G(a), w + v.a)
    least_by_u: Array  # [p]: the least of by_u[p]
    rivals: Array  # [u]: for the v in hand, the best score of any point but the new one


def new_scores() -> Scores:
    points = 3 * MAX_LENGTH
    return Scores(
        own_spectrum=np.zeros((MAX_SIZE, 1), np.int32),
        coset_spectrum=np.zeros((MAX_SIZE, MAX_SIZE), np.int32),
        by_v=np.zeros((points, MAX_SIZE), np.int32),
        by_u=np.zeros((points, MAX_SIZE), np.int32),
        least_by_u=np.zeros(points, np.int32),
        rivals=np.zeros(MAX_SIZE, np.int32),
    )


@kernel
def walsh_hadamard(table: Array, size: int, width: int) -> None:
    """Transform the first `width` columns of a table of `size` rows, in place."""
    bit = 1
    while bit < size:
        for a in range(size):
            if a & bit:
                continue
            low = table[a]
            high = table[a + bit]
            for u in range(width):
                low[u], high[u] = low[u] + high[u], low[u] - high[u]
        bit *= 2


@kernel
def _tabulate_spectra(scores: Scores, parent: Parent, m: int) -> None:
    size = 1 << m
    for a in range(size):
        word = parent.words[a]
        scores.own_spectrum[a, 0] = weight_hash(packed_weight(word))
        hashes = scores.coset_spectrum[a]
        for u in range(size):
            hashes[u] = weight_hash(packed_weight(word ^ parent.cosets[u]) + 1)
    walsh_hadamard(scores.own_spectrum, size, wide(1))
    walsh_hadamard(scores.coset_spectrum, size, size)


@kernel
def _column(parent: Parent, m: int, i: int, character: int) -> int:
    """Return f such that f.a is character.s, where s is the symbol of G(a) at i."""
    f = 0
    for row in range(m):
        f |= (popcount(character & symbol_at(parent.basis[row], i)) & 1) << row
    return f


@kernel
def _start_with_penalties(scores: Scores, parent: Parent, m: int, i: int, s: int) -> None:
    """Set both parts of the score of (i, s) to 0, less a penalty where they make it invalid."""
    by_v = scores.by_v[3 * i + s - 1]
    by_u = scores.by_u[3 * i + s - 1]

    # s at i alone is a word of the child if it is some G(a), and v.a = 0.
    alone = lone_symbol(s, i)
    a = masks_met(alone, parent.pivots, m)
    is_in_parent = parent.words[a] == alone
    for v in range(1 << m):
        is_in_child = is_in_parent and popcount(v & a) & 1 == 0
        by_v[v] = -PENALTY if is_in_child else 0

    # The child has only 0 and s at i if that holds for each row of P, and for T(u).
    parent_has_other = False
    for row in range(m):
        symbol = symbol_at(parent.basis[row], i)
        parent_has_other |= symbol != 0 and symbol != s
    for u in range(1 << m):
        symbol = symbol_at(parent.cosets[u], i)
        child_has_other = parent_has_other or (symbol != 0 and symbol != s)
        by_u[u] = 0 if child_has_other else -PENALTY


@kernel
def _add_hashes(scores: Scores, parent: Parent, m: int, i: int, s: int) -> None:
    """Add 8 times the hashes of the words through (i, s) to both parts of its score.

    For a symbol t, the mean of (-1)^(character.(s + t)) over the four 2-bit characters is 1 if
    t = s, and 0 if not. So each character brings one term from each spectrum.
    """
    by_v = scores.by_v[3 * i + s - 1]
    by_u = scores.by_u[3 * i + s - 1]
    own = scores.own_spectrum
    coset = scores.coset_spectrum
    for character in range(4):
        f = _column(parent, m, i, character)
        sign = -1 if popcount(character & s) & 1 else 1
        for_every_v = own[f, 0] + coset[f, 0]
        for v in range(1 << m):
            shifted = np.uint64(f ^ v)  # unsigned, so numba does not test for < 0
            by_v[v] += sign * (for_every_v + own[shifted, 0] - coset[shifted, 0])
        terms = coset[f]
        for u in range(1 << m):
            is_negative = popcount(character & (s ^ symbol_at(parent.cosets[u], i))) & 1
            by_u[u] += -2 * terms[u] if is_negative else 2 * terms[u]


@kernel
def tabulate_scores(scores: Scores, parent: Parent, m: int) -> None:
    """Fill in all that does not depend on the child."""
    _tabulate_spectra(scores, parent, m)
    for p in range(3 * m):
        i = p // 3
        s = p % 3 + 1
        _start_with_penalties(scores, parent, m, i, s)
        _add_hashes(scores, parent, m, i, s)
        by_u = scores.by_u[p]
        least = by_u[0]
        for u in range(1 << m):
            least = min(least, by_u[u])
        scores.least_by_u[p] = least


@kernel
def new_point_score(scores: Scores, v: int) -> int:
    """Return the score of (m, 1). Its words are the (G(a), 1) with v.a = 1, whatever u is."""
    return 4 * (scores.coset_spectrum[0, 0] - scores.coset_spectrum[v, 0])


@kernel
def loses_for_every_u(scores: Scores, m: int, v: int) -> bool:
    """Decide whether one point of the parent outscores the new point in all children (u, v)."""
    score = new_point_score(scores, v)
    for p in range(3 * m):  # noqa: SIM110 (numba has no generator expressions)
        if scores.by_v[p, v] + scores.least_by_u[p] > score:
            return True
    return False


@kernel
def tabulate_rivals(scores: Scores, m: int, v: int) -> None:
    """For each u, find the best score of any point but (m, 1). This is the innermost loop."""
    rivals = scores.rivals
    total = scores.coset_spectrum[0]
    signed = scores.coset_spectrum[v]
    # (m, w) and (m, w^2) score 4 (total + signed) and 4 (total - signed). The first is invalid
    # if u or v is 0.
    for u in range(1 << m):
        better = abs(signed[u]) if u and v else -signed[u]
        rivals[u] = 4 * (total[u] + better)
    for p in range(3 * m):
        from_v = scores.by_v[p, v]
        from_u = scores.by_u[p]
        for u in range(1 << m):
            rivals[u] = max(rivals[u], np.int32(from_v + from_u[u]))


@kernel
def write_child_scores(scores: Scores, m: int, pair: Pair, child_scores: Ints) -> None:
    """Write the scores of all 3(m + 1) points of one child."""
    for p in range(3 * m):
        child_scores[p] = scores.by_v[p, pair.v] + scores.by_u[p, pair.u]
    total = scores.coset_spectrum[0, pair.u]
    signed = scores.coset_spectrum[pair.v, pair.u]
    child_scores[3 * m] = new_point_score(scores, pair.v)
    child_scores[3 * m + 1] = 4 * (total + signed)
    child_scores[3 * m + 2] = 4 * (total - signed)
    if pair.u == 0:  # w at m alone is a word
        child_scores[3 * m + 1] -= PENALTY
    if pair.v == 0:  # every word has 0 or w at m
        child_scores[3 * m + 1] -= PENALTY
