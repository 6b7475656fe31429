"""Canonical forms, maps and groups."""

from contextlib import suppress
from math import factorial

import numpy as np
import pytest
import slow

from dgcodes import Code, OutOfReachError
from dgcodes._algebra import bliss
from dgcodes._symmetry import code_graph, graph_words


@pytest.mark.parametrize("n", [1, 2, 3])
def test_classes_and_groups_agree_with_trying_every_map(rng, n):
    codes = [slow.random_code(rng, n, rng.randint(0, 2 * n), rng.randint(1, 4)) for _ in range(20)]
    for code in codes:
        orbit, group = slow.orbit(slow.words_of(code), n), code.automorphism_group()
        assert group.order * len(orbit) == 6**n * factorial(n)
        assert slow.group_order(group.generators, n) == group.order
        assert code.is_isodual() == (slow.words_of(code.dual()) in orbit)
        for other in codes:
            same = slow.words_of(other) in orbit
            assert (code.canonical_key() == other.canonical_key()) == same
            assert code.is_equivalent(other) == same


def check_invariance(rng, code):
    other = slow.disguise(rng, code)
    assert other.canonical_key() == code.canonical_key()
    assert Code.from_key(code.canonical_key()) == code.canonical_form()
    assert other.automorphism_order() == code.automorphism_order()
    assert slow.apply(code.equivalence_to(other), code) == other
    assert all(slow.apply(each, code) == code for each in code.automorphism_group().generators)


@pytest.mark.parametrize("n", [4, 6, 9, 13, 16, 20])
def test_answers_do_not_change_under_an_equivalence(rng, n):
    for _ in range(6):
        rows = rng.choice([n, n, rng.randint(0, 2 * n)])
        check_invariance(rng, slow.random_code(rng, n, rows, rng.choice([1, 1, 5])))
    check_invariance(rng, Code.circulant("w" + "".join(rng.choices("01", k=n - 1))))


@pytest.mark.parametrize("n", [31, 33, 64, 65, 129])
def test_long_codes_of_low_and_high_rate(rng, n):
    code = slow.random_code(rng, n, 6)
    check_invariance(rng, code)
    assert code.dual().automorphism_order() == code.automorphism_order()


@pytest.mark.parametrize("setting", ["_DENSE_VERTICES", "_FEW_WORDS", "_MANY_WORDS"])
def test_each_route_to_the_group_gives_the_same_order(rng, monkeypatch, setting):
    codes = [slow.random_code(rng, 7, 7, rng.randint(1, 4)) for _ in range(12)]
    codes += [Code.bordered("w1001"), Code.circulant("w111011111010")]
    orders = [code.automorphism_order() for code in codes]
    monkeypatch.setattr(code_graph if "DENSE" in setting else graph_words, setting, 0)
    for code, order in zip(codes, orders, strict=True):
        fresh = slow.disguise(rng, code)
        group = fresh.automorphism_group()
        assert group.order == order
        assert order > 3000 or slow.group_order(group.generators, code.n) == order
        check_invariance(rng, fresh)


def test_the_orbit_gives_the_group_when_the_words_run_out(rng, monkeypatch):
    codes = [slow.random_code(rng, 6, 6) for _ in range(10)]
    orders = [code.automorphism_order() for code in codes]
    monkeypatch.setattr(graph_words, "may_list", lambda space: False)
    monkeypatch.setattr(graph_words, "MAX_LIGHT_WORDS", 8)
    followed_orbits = 0
    for code, order in zip(codes, orders, strict=True):
        fresh = slow.disguise(rng, code)
        with suppress(OutOfReachError), monkeypatch.context() as patch:
            patch.setattr(graph_words, "_MAX_ORBIT", 100)
            followed_orbits += graph_words.choose_graph(fresh._space, False).orbit is not None
            assert fresh.automorphism_order() == order
            check_invariance(rng, fresh)
    assert followed_orbits
    monkeypatch.setattr(graph_words, "MAX_LIGHT_WORDS", 0)
    with pytest.raises(OutOfReachError, match="more than 0 words"):
        Code.circulant("w1001").canonical_key()


def test_igraph_lists_the_vertices_in_canonical_order(rng):
    """Its docstring describes the inverse, with which relabelled copies would not agree."""
    edges = np.array([(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (2, 6)])
    forms = set()
    for _ in range(10):
        copy = np.array(rng.sample(range(7), 7))[edges]
        order = bliss.SparseGraph(copy, [0] * 7).canonical_permutation()
        forms.add(frozenset(frozenset(map(order.index, edge)) for edge in copy.tolist()))
    assert len(forms) == 1


def test_huge_groups_are_exact():
    zero = Code(["0" * 40])
    assert zero.automorphism_order() == zero.dual().automorphism_order() == 6**40 * factorial(40)
    assert Code.circulant("w" + "0" * 69).automorphism_order() == 2**70 * factorial(70)
    assert Code(["1" * 30, "w" * 30]).automorphism_order() == 6 * factorial(30)


def test_sizes_never_share_a_key():
    codes = [Code(["0" * n]) for n in range(1, 9)]
    assert len({each.canonical_key() for code in codes for each in (code, code.dual())}) == 16


# Users store keys, so these never change. They cover nauty, BLISS and the direct sum.
PINNED = {
    "w": "dgc1:1:1:2",
    "w00": "dgc1:3:3:081020",
    "w1001": "dgc1:5:5:0c11e22e4348390",
    "w101001110000": (
        "dgc1:13:13:10c500135fd0022639004283d0080edd01009a102016690400c700802789100169c20"
        "017854000ad080025e6000"
    ),
    "w01101111111111010000110": (
        "dgc1:24:24:0c354a10000113323a100002e6060210000461330210000856d93a100010936442000"
        "020b0e16a100040f299ec1000803c4766000100f4dcd0000200301d0e1004002435741008002c2ab"
        "8101000cfcc7c0020004b5fd20040004da3d2108000bb268a01000009b2ce020000eca0700400003"
        "dd2b2180000805a9c20000032125640000034a994800000e80f35000000"
    ),
}


@pytest.mark.parametrize("row", PINNED)
def test_keys_are_pinned(row):
    assert Code.circulant(row).canonical_key() == PINNED[row]


def test_the_generators_of_a_large_code_need_no_canonical_form(monkeypatch):
    monkeypatch.delattr("dgcodes._symmetry.canonical.choose_graph")
    code = Code.circulant("w01101111111111010000110")
    group = code.automorphism_group()
    assert slow.group_order(group.generators, code.n) == group.order
