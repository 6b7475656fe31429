"""Joins, shifts, halves and clusters, each forced on codes small enough to list."""

import numpy as np
import pytest
import slow

from dgcodes import Code, InputError, limits
from dgcodes._distance import costs, enumeration, levels, minimum, proof
from dgcodes._distance.clusters import Clusters


@pytest.fixture(params=["listing", "joins", "clusters"])
def method(request, monkeypatch):
    """Plan every code as if it were large, and make one method look free."""
    monkeypatch.setattr(minimum, "SMALL_DIMENSION", 1)
    monkeypatch.setattr(proof, "_CHEAP", -1)
    monkeypatch.setattr(enumeration, "_ORDERS_TRIED", 1)
    monkeypatch.setattr(proof.Proof, "_decoding", lambda *_: iter(lambda: 1e30, None))
    for module in (proof, enumeration):
        monkeypatch.setattr(module, "LARGE", -1)
    if request.param == "joins":
        for name in ("_WINDOW", "_ENTRY", "_LOOK"):
            monkeypatch.setattr(costs, name, 0)
        monkeypatch.setattr(costs, "_PAIR", 1e-3)
        monkeypatch.setattr(levels, "_TASK_COST", 4)
    if request.param == "clusters":
        monkeypatch.setattr(Clusters, "forecast", lambda *_: (0, -0.5))
        monkeypatch.setattr("dgcodes._distance.clusters.light_basis", lambda s: list(s.rows))
    costs.plan.cache_clear()
    yield request.param
    costs.plan.cache_clear()


def random_stabilizer(rng, n, rows, zeros):
    """Take commuting rows one by one. With many zeros the code is often impure."""
    words = []
    while len(words) < rows:
        word = rng.choices([0] * zeros + [1, 2, 3], k=n)
        words += [word] * (not any(slow.inner(word, other) for other in words))
    return Code(words)


def random_css(rng, n):
    hx = [rng.choices((0, 1), k=n) for _ in range(n // 2 - 1)]
    checks = [row >> 1 for row in Code(hx).dual().generator_matrix() if not (row & 1).any()]
    return Code.from_css(hx, [sum(rng.sample(checks, 2)) % 2 for _ in range(n // 2)])


def quantum_distance(code):
    logicals = slow.words_of(code.dual()) - slow.words_of(code)
    return min(map(np.count_nonzero, logicals)) if logicals else slow.distance(code)


def check_quantum(code):
    bounds, d = code.quantum_distance_bounds(), quantum_distance(code)
    assert bounds.d == d == code.n - bounds.pauli.count("I")
    assert bounds.word in code.dual() and (bounds.word in code) == (code.k == code.n)
    assert code.is_pure() == ((slow.distance(code) or d) >= d)


def test_the_distance(rng, method):
    shapes = [(7, 9), (9, 13), (11, 11), (12, 8), (13, 13)]
    shapes += [] if method == "clusters" else [(17, 15), (21, 9), (33, 14), (65, 9), (130, 8)]
    for n, k in shapes * 2:
        code = slow.random_code(rng, n, k, rng.choice([1, 3] if n < 30 else [9, 25]))
        bounds = code.distance_bounds()
        assert bounds.d == slow.distance(code) == n - bounds.word.count("0")
        assert bounds.word in code


def test_the_distance_of_codes_that_a_shift_fixes(rng, method):
    for m in [*range(6, 11 if method == "clusters" else 17)] * 3:
        code = Code.circulant(["w", *rng.choices("01", k=m - 1)], bordered=rng.random() < 0.5)
        assert code.minimum_distance() == slow.distance(code)


def test_the_words_of_each_weight(rng, method):
    for n, k in (9, 13), (15, 14), (67, 10):
        code = slow.random_code(rng, n, k, 1 if n < 60 else 20)
        limit = slow.distance(code) + 2
        found = [tuple(map("01wW".index, word)) for word in code.words(limit)]
        light = [word for word in slow.words_of(code) if 0 < n - word.count(0) <= limit]
        assert sorted(found) == sorted(light)
        assert found == sorted(found, key=np.count_nonzero)


def test_the_quantum_distance(rng, method):
    for n in [*range(2, 10)] * 3:
        check_quantum(
            random_stabilizer(rng, n, rng.randint(max(1, n - 2), n + 1), rng.choice([1, 9]))
        )
    for n in (6, 8, 9, 10):
        css = random_css(rng, n)
        check_quantum(css)
        check_quantum(slow.disguise(rng, css))
        assert css.is_css()


SHOR = "ZZ_______ _ZZ______ ___ZZ____ ____ZZ___ ______ZZ_ _______ZZ XXXXXX___ ___XXXXXX"


def test_impure_codes(rng, method):
    shor = Code.from_paulis(SHOR)
    five = Code.from_paulis("XZZX__ _XZZX_ X_XZZ_ ZX_XZ_ _____Z")
    for code in (shor, five, slow.disguise(rng, shor)):
        assert (code.quantum_distance(), code.is_pure()) == (3, False)


def toric(size):
    shift, same = np.roll(np.eye(size, dtype=int), 1, 1), np.eye(size, dtype=int)
    a, b = np.kron(shift + same, same), np.kron(same, shift + same)
    return Code.from_css(np.hstack([a, b]), np.hstack([b.T, a.T]))


def test_a_sparse_code_is_recognized_in_disguise(rng):
    with limits(words=2**32):
        assert slow.disguise(rng, toric(9)).quantum_distance() == 9


def test_a_stabilizer_out_of_reach_gets_bounds_and_a_logical_operator(rng):
    upper = slow.random_digraph_code(rng, 120).digraph_form().adjacency
    rows = Code.from_digraph(upper ^ upper.T).generator_matrix()
    code = Code([np.bitwise_xor.reduce(rows[rng.sample(range(120), 61)]) for _ in range(110)])
    with limits(words=2**22):
        bounds = code.quantum_distance_bounds()
    assert bounds.d is None and bounds.upper == 120 - bounds.word.count("0")
    assert bounds.word in code.dual() and bounds.word not in code


def test_rows_that_do_not_commute_are_refused():
    with pytest.raises(InputError, match="do not commute"):
        Code.from_paulis("XX ZI").quantum_distance()
