"""Each method and reduction, forced on codes small enough to list."""

from itertools import permutations, product

import families
import numpy as np
import pytest
import slow

from dgcodes import Code
from dgcodes._algebra import listing
from dgcodes._algebra.maps import in_place, move
from dgcodes._algebra.words import from_digits
from dgcodes._base.warmup import Allowance
from dgcodes._distance import clusters, cycles, enumeration, search
from dgcodes._distance.css import renamed_as_css
from dgcodes._distance.light_checks import recover_light_words
from dgcodes._distance.problem import Problem
from dgcodes._distance.quantum import Subsystem, css_bounds, quantum_bounds

SPARSE_METHODS = ("cycles", "clusters")


def check_distance(code):
    bounds = code.distance_bounds()
    assert bounds.d == slow.distance(code) == code.n - bounds.word.count("0")
    assert bounds.word in code


def check_quantum(rng, group):
    """The search itself holds its word against the definition."""
    operators = families.logical_operators(group)
    for code in (group, slow.disguise(rng, group)):
        assert quantum_bounds(Subsystem.of(code._space)).value == families.least_weight(operators)
    if group.is_css():
        found = css_bounds(Subsystem.of(group._space))
        for bounds, symbol in ((found.x, 1), (found.z, 2)):
            of_one_type = operators[np.isin(operators, (0, symbol)).all(axis=1)]
            assert (bounds and bounds.value) == families.least_weight(of_one_type)


def test_the_distance(rng, method):
    shapes = [(7, 9), (9, 13), (11, 11), (12, 8), (13, 13)]
    if method not in SPARSE_METHODS:
        shapes += [(17, 15), (21, 9), (33, 14), (65, 9), (130, 8)]
    for n, k in shapes * 2:
        check_distance(slow.random_code(rng, n, k, rng.choice([1, 3] if n < 30 else [9, 25])))


def test_the_distance_of_codes_that_a_shift_fixes(rng, method):
    for m in [*range(6, 11 if method in SPARSE_METHODS else 17)] * 2:
        check_distance(Code.circulant(["w", *rng.choices("01", k=m - 1)], bordered=m % 3 == 0))


def check_words(code, limit):
    found = [tuple(map("01wW".index, word)) for word in code.words(limit)]
    light = [word for word in slow.words_of(code) if 0 < code.n - word.count(0) <= limit]
    assert sorted(found) == sorted(light)
    assert found == sorted(found, key=np.count_nonzero)


@pytest.mark.parametrize("method", ["listing", "joins"], indirect=True)
def test_the_words_of_each_weight(rng, method):
    for n, k in (9, 13), (15, 14), (67, 10):
        code = slow.random_code(rng, n, k, 1 if n < 60 else 20)
        check_words(code, slow.distance(code) + 2)


@pytest.mark.parametrize("method", ["clusters"], indirect=True)
def test_clusters_give_every_word_and_sums_of_disjoint_ones_too(rng, method, monkeypatch):
    monkeypatch.setattr(clusters, "_WORDS_OF_A_TASK", 3)
    monkeypatch.setattr(enumeration.Enumeration, "all_words", None)
    codes = [families.shor(3, 3), families.toric(2), families.colour(3), Code(["000"]).dual()]
    codes += [slow.random_code(rng, n, n, zeros) for n in (5, 7, 9) for zeros in (1, 12)]
    for code in codes:
        check_words(slow.disguise(rng, code), code.n)


def test_random_stabilizers(rng, method):
    for n in range(2, 10):
        rows = rng.randint(max(1, n - 2), n + 1)
        check_quantum(rng, families.random_stabilizer(rng, n, rows, rng.choice([1, 9])))
    for n in (6, 8, 9, 10):
        check_quantum(rng, families.random_css(rng, n))


def test_random_gauge_groups(rng, method):
    for n in range(3, 9):
        check_quantum(rng, slow.random_code(rng, n, rng.randint(2, n + 2), rng.choice([1, 5])))
        hx, hz = np.reshape(rng.choices((0, 1), k=2 * n * (n // 2)), (2, -1, n))
        check_quantum(rng, Code.from_css(hx, hz))


SYMMETRIC_OR_DEGENERATE = {
    "five qubits": families.cyclic("XZZX_"),
    "cyclic, 13 qubits": families.cyclic("XZ__ZX_______"),
    "five qubits and an ancilla": Code.from_paulis("XZZX__ _XZZX_ X_XZZ_ ZX_XZ_ _____Z"),
    "Steane": families.colour(3),
    "toric": families.bicycle((7, 1), [(0, 0), (1, 0)], [(0, 0), (3, 0)]),
    "rotated surface": families.rotated_surface(3),
    "oblong surface": families.hypergraph_product(families.chain(2), families.chain(4)),
    "bicycle": families.bicycle((3, 2), [(0, 0), (1, 0), (2, 1)], [(0, 0), (1, 1), (2, 0)]),
    "Shor": families.shor(3, 4),
    "Bacon-Shor": families.bacon_shor(3, 3),
}


@pytest.mark.parametrize("name", SYMMETRIC_OR_DEGENERATE)
def test_symmetric_and_degenerate_codes(rng, method, name):
    check_quantum(rng, SYMMETRIC_OR_DEGENERATE[name])


@pytest.mark.parametrize("method", ["clusters"], indirect=True)
def test_clusters_agree_with_enumeration_on_bicycle_codes(rng, method, monkeypatch):
    """These are too long to list, and have two orbits, a swap of X and Z, and deep clusters."""
    codes = []
    while len(codes) < 8:
        sizes = rng.choice([(3, 3), (6, 3), (7, 1), (15, 1), (7, 3)])
        a, b = (rng.sample(list(np.ndindex(sizes)), 3) for _ in range(2))
        code = families.bicycle(sizes, a, b)
        if code.k < code.n:
            codes.append(code)
    by_clusters = [slow.disguise(rng, code).quantum_distance() for code in codes]
    monkeypatch.undo()
    assert by_clusters == [code.quantum_distance() for code in codes]
    assert max(by_clusters) >= 6


def is_css_under_some_renaming(code):
    renamings = product(permutations((1, 2, 3)), repeat=code.n)
    return any(move(in_place(each), code._space).css_parts() for each in renamings)


def test_a_renaming_is_found_just_when_there_is_one(rng):
    answers = set()
    for n in [2, 3, 3, 4] * 6:
        code = slow.random_code(rng, n, rng.randint(1, 2 * n - 1), rng.choice([1, 3]))
        if code.is_indecomposable():
            is_found = renamed_as_css(code._space, code._space.dual()) is not None
            assert is_found == is_css_under_some_renaming(code)
            answers.add(is_found)
    assert answers == {True, False}


@pytest.mark.parametrize("n", [6, 12, 40, 130])
def test_a_renaming_is_found_however_lopsided_the_parts(rng, n):
    for x_rows, z_rows in product((1, 3, n // 2, n - 2), repeat=2):
        hx, hz = ([rng.choices((0, 1), k=n) for _ in range(rows)] for rows in (x_rows, z_rows))
        for _, space in slow.disguise(rng, Code.from_css(hx, hz))._space.components():
            renamed = renamed_as_css(space, space.dual())
            assert renamed.space.css_parts() and renamed.space == move(renamed.renaming, space)


def test_the_graph_of_syndromes(rng, monkeypatch):
    monkeypatch.setattr(listing, "MAX_LISTED_DIMENSION", 0)
    monkeypatch.setattr(search, "MAX_LISTED_DIMENSION", 0)
    monkeypatch.setattr(cycles, "_FOLLOWED_EDGES", Allowance(10**9))
    for n in [*range(2, 12)] * 3:
        check_distance(slow.random_code(rng, n, n + 4, rng.choice([1, 3])))
        check_quantum(rng, families.random_stabilizer(rng, n, max(1, n - 2), rng.choice([1, 9])))
    for code in SYMMETRIC_OR_DEGENERATE.values():
        check_quantum(rng, code)
    assert 0 < cycles._FOLLOWED_EDGES.left < 10**9


def test_the_kernels_take_over_when_the_allowance_is_spent(monkeypatch):
    monkeypatch.setattr(cycles, "_FOLLOWED_EDGES", Allowance(100))
    assert families.colour(5).quantum_distance() == 5
    assert cycles._FOLLOWED_EDGES.left < 0


def test_tasks_visit_each_cluster_once_however_they_are_cut(monkeypatch):
    x_part, _ = Subsystem.of(families.colour(7)._space).problem().simpler()
    checks = recover_light_words(x_part.checks).basis
    tree = clusters.Clusters(x_part, checks, spacing=1)._tree._replace(weight=6)
    visits = set()
    for steps in (1, 2, 7, 10**6):
        monkeypatch.setattr(clusters, "_STEPS_OF_A_TASK", steps)
        branches = [clusters.Branch(np.zeros(1, np.int64), fixed=0)]
        total = 0
        for branch in branches:
            searched = clusters._search(tree, 1, branch)
            total += searched.steps - (len(branch.path) - 1)  # less the walk down its path
            branches += searched.rest
        visits.add(total)
    assert len(visits) == 1 and visits.pop() > 100


def test_the_shortest_cycle_that_counts_in_random_graphs(rng):
    n = 22
    for _ in range(40):
        incidence = np.zeros((16, n), int)
        for edge in range(n):
            incidence[rng.sample(range(16), rng.choice([1, 2, 2, 2, 2])), edge] = 1
        code = Code.from_css(np.eye(n, dtype=int), incidence).dual()
        checks = [from_digits("".join(map(str, 2 * row))) for row in incidence]
        logicals = [rng.getrandbits(n) for _ in range(rng.randrange(3))]
        problem = Problem(code._space, logicals)
        weight = code._space.weight
        least = min(map(weight, filter(problem.counts, code._space.words())), default=None)
        found = cycles.by_graph_of_checks(problem, checks, n + 1)
        assert min(map(weight, found), default=None) == least
