"""Local maps and permutations against trying them all, and the point search against BLISS."""

from itertools import permutations, product

import numpy as np
import pytest
import slow

from dgcodes import Code, Equivalence, unique_codes
from dgcodes._symmetry import canonical, colour_kernels, point_search


def random_map(rng, n, kind):
    order = rng.sample(range(n), n) if kind == "permutations" else range(n)
    symbols = rng.choices(slow.SYMBOL_MAPS, k=n) if kind == "local" else [(1, 2, 3)] * n
    return Equivalence(order, symbols)


def every_map(n, kind):
    if kind == "local":
        return [(range(n), symbols) for symbols in product(slow.SYMBOL_MAPS, repeat=n)]
    return [(order, [(1, 2, 3)] * n) for order in permutations(range(n))]


def random_graph_state(rng, n, density):
    upper = np.triu([[rng.random() < density for _ in range(n)] for _ in range(n)], 1)
    return Code.from_digraph(upper | upper.T)


@pytest.mark.parametrize("kind", ["local", "permutations"])
@pytest.mark.parametrize("n", [1, 2, 3, 4])
def test_restricted_maps_agree_with_trying_them_all(rng, n, kind):
    codes = [slow.random_code(rng, n, rng.randint(0, 2 * n), rng.randint(1, 3)) for _ in range(12)]
    for code in codes + [random_graph_state(rng, n, 0.5) for _ in range(6)]:
        rows = code.generator_matrix().tolist()
        orbit = {slow.span([slow.move(r, *each) for r in rows], n) for each in every_map(n, kind)}
        others = [slow.disguise(rng, code) for _ in range(6)]
        for other in [*others, *codes, slow.apply(random_map(rng, n, kind), code)]:
            found = code.equivalence_to(other, maps=kind)
            assert bool(found) == (slow.words_of(other) in orbit)
            assert not found or slow.apply(found, code) == other


@pytest.mark.parametrize(("n", "density"), [(9, 1), (40, 0.04), (70, 0.5), (256, 0.02)])
def test_long_graph_states_are_equivalent_to_their_images(rng, n, density):
    code = random_graph_state(rng, n, density)
    other = slow.apply(random_map(rng, n, "local"), code)
    assert slow.apply(code.equivalence_to(other, "local"), code) == other
    assert not code.is_equivalent(random_graph_state(rng, n, 0.3), "local")
    code = slow.apply(Equivalence(range(n), [rng.choice(slow.SYMBOL_MAPS)] * n), code)
    other = slow.apply(random_map(rng, n, "permutations"), code)
    assert slow.apply(code.equivalence_to(other, "permutations"), code) == other


@pytest.mark.parametrize(("n", "k"), [(10, 9), (16, 16), (70, 9)])
def test_permutations_of_longer_codes(rng, n, k):
    code = slow.random_code(rng, n, k)
    other = slow.apply(random_map(rng, n, "permutations"), code)
    assert slow.apply(code.equivalence_to(other, "permutations"), code) == other
    assert not code.is_equivalent(slow.disguise(rng, code), "permutations")


@pytest.fixture
def searching_points(monkeypatch):
    """Use the point search on codes that are small enough for a quick test."""
    monkeypatch.setattr(canonical, "MAX_LISTED_DIMENSION", 12)


@pytest.mark.usefixtures("searching_points")
@pytest.mark.parametrize("effort_a_call", [1, 1 << 25], ids=["a node a call", "one call"])
def test_the_point_search_agrees_with_the_code_graph(rng, monkeypatch, effort_a_call):
    monkeypatch.setattr(point_search, "_EFFORT_A_CALL", effort_a_call)
    codes = [slow.random_code(rng, n, k, z) for n, k, z in [(15, 15, 1), (14, 13, 7), (63, 13, 1)]]
    codes += [Code.circulant(["w", *rng.choices("01", k=m)]) for m in [*range(12, 17)] * 2]
    codes += [Code.quadratic_residue(13, bordered=True), Code.circulant("w" + "1" * 24)]
    for code in codes:
        other, group = slow.disguise(rng, code), code.automorphism_group()
        assert slow.apply(code.equivalence_to(other), code) == other
        assert group.order > 3000 or slow.group_order(group.generators, code.n) == group.order
        with monkeypatch.context() as patch:
            patch.setattr(canonical._Indecomposable, "searched", None)
            assert slow.disguise(rng, code).automorphism_order() == group.order
        for another in (each for each in codes if each.n == code.n):
            assert other.is_equivalent(another) == (code.canonical_key() == another.canonical_key())


@pytest.mark.usefixtures("searching_points")
def test_a_search_that_gives_up_on_one_side_still_finds_the_map(rng, monkeypatch):
    code = Code.quadratic_residue(13)
    order = code.automorphism_order()
    monkeypatch.setattr(point_search, "_EFFORT", 0)
    other = slow.disguise(rng, code)
    assert code.is_equivalent(other)
    assert code._symmetry._searched_labelling() and not other._symmetry._searched_labelling()
    assert other.automorphism_order() == order


def test_unique_keeps_the_first_code_of_each_key(rng):
    codes = [slow.random_code(rng, n, rng.choice([n, n - 1]), 3) for n in [1, 2, 3, 4, 8, 9] * 30]
    codes += [slow.disguise(rng, code) for code in codes]
    firsts = {}
    for code in codes:
        firsts.setdefault(code.canonical_key(), code)
    assert list(unique_codes(codes)) == list(firsts.values())


@pytest.mark.parametrize("n", [5, 30, 63])
def test_refining_by_tables_gives_the_plain_sums(n):
    generator = np.random.default_rng(n)
    words = generator.integers(0, 2**n, (2, 9000))
    cell = generator.integers(0, 9, 3 * n)
    scratch = np.zeros(9000, np.int64)
    plain, by_tables = np.zeros((2, 3 * n), np.int64)
    colour_kernels._sum_colours_plainly(words, 9000, n, cell, scratch, plain)
    colour_kernels._sum_colours_by_tables(words, 9000, n, cell, scratch, by_tables)
    assert len(set(plain.tolist())) == 3 * n
    assert by_tables.tolist() == plain.tolist()
