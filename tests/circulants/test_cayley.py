"""The groups, their families and the search through them, each against a slow twin."""

from itertools import combinations, product

import igraph
import numpy as np
import pytest
import slow

from dgcodes import Code, InputError, OutOfReachError, limits, sample_cayley
from dgcodes._algebra.digraph6 import from_digraph6, to_digraph6
from dgcodes._base.errors import MismatchError
from dgcodes._circulants import cayley, unions
from dgcodes._circulants.groups import Semidirect, semidirect_products


def arcs_of(digraph):
    vertices = range(len(digraph))
    return {(tail, head) for tail in vertices for head in vertices if digraph[tail] >> head & 1}


def keeps(permutation, arcs):
    return {(permutation[tail], permutation[head]) for tail, head in arcs} == arcs


def every_member(family):
    stored = family.members(range(2 ** len(family.orbits)))
    return [family.in_full(member) for member in stored]


def canonical_table(group):
    """Label a graph of the multiplication table, in which each product joins its three elements."""
    size = group.order
    colours = [0] * size
    edges = []
    for left, right in product(range(size), repeat=2):
        entry = len(colours)
        colours += [1, 2, 3]
        edges += [(entry, entry + 1), (entry, entry + 2)]
        edges += [(entry, group.product(left, right)), (entry + 1, left), (entry + 2, right)]
    graph = igraph.Graph(len(colours), edges, vertex_attrs={"colour": colours})
    graph = graph.permute_vertices(graph.canonical_permutation(color=colours))
    return tuple(graph.vs["colour"]), frozenset(graph.get_edgelist())


@pytest.mark.parametrize("order", [1, 2, 8, 12, 16, 18, 20, 21])
def test_each_semidirect_product_is_listed_once(order):
    every = [
        Semidirect(a, order // a, r)
        for a in range(1, order + 1)
        for r in range(a)
        if order % a == 0 and (r ** (order // a) - 1) % a == 0
    ]
    listed = [canonical_table(group) for group in semidirect_products(order)]
    assert len(listed) == len(set(listed))
    assert set(listed) == {canonical_table(group) for group in every}


@pytest.mark.parametrize("order", [1, 12, 55, 64])
def test_the_generators_move_the_identity_everywhere_and_keep_products(rng, order):
    for group in semidirect_products(order):
        x, y = group.generators()
        reached = {0}
        for _ in range(order):
            reached |= {generator[each] for generator in (x, y) for each in reached}
        assert len(reached) == order
        for _ in range(20):
            one, two, three = (rng.randrange(order) for _ in range(3))
            times = group.product
            assert times(times(one, two), three) == times(one, times(two, three))


@pytest.mark.parametrize(
    "generators",
    [[], [(1, 2, 3, 0)], [(1, 0, 2, 3)], [(1, 0, 3, 2), (2, 3, 0, 1)]],
    ids=["trivial", "cyclic", "two fixed vertices", "reverses every arc"],
)
def test_the_families_are_all_the_graphs_and_digraphs_that_a_group_keeps(generators):
    rows = [[mask for mask in range(16) if not mask >> vertex & 1] for vertex in range(4)]
    digraphs = [
        digraph
        for digraph in product(*rows)
        if all(keeps(generator, arcs_of(digraph)) for generator in generators)
    ]
    graphs = [each for each in digraphs if {arc[::-1] for arc in arcs_of(each)} == arcs_of(each)]
    families, _ = cayley.families_of(4, [cayley.Action("given", generators, False)], seed=0)
    expected = [graphs] if graphs == digraphs else [graphs, digraphs]
    assert [sorted(every_member(family)) for family in families] == expected


@pytest.mark.parametrize("n", [2, 3, 7, 8])
def test_the_search_gives_the_first_of_the_best_members(n):
    families, _ = cayley.families_of(n, cayley.cayley_actions(n), seed=3)
    families.sort(key=lambda family: len(family.orbits))
    members = [to_digraph6(member) for family in families for member in every_member(family)]
    distances = [slow.distance(Code.from_digraph6(member)) for member in members]
    found = sample_cayley(n, seed=3)
    assert found.finished
    assert found.d == max(distances)
    assert found.digraph6 == members[distances.index(found.d)]


@pytest.mark.parametrize("n", [21, 22, 64])
def test_each_member_has_its_group_and_its_border(n):
    for family, action in zip(*cayley.families_of(n, cayley.cayley_actions(n), 0), strict=True):
        arcs = arcs_of(family.in_full(family.members(range(1))[0]))
        border = [n - 1] if action.bordered else []
        assert all(keeps([*generator, *border], arcs) for generator in action.generators)
        for vertex, last in product(range(n - 1), border):
            assert {(vertex, last), (last, vertex)} <= arcs


def test_orbits_past_the_first_64_are_picked_too():
    families, _ = cayley.families_of(12, [cayley.Action("given", [], False)], seed=0)
    directed = families[1]
    members = [arcs_of(directed.in_full(member)) for member in directed.members(range(60))]
    assert len(set().union(*members)) == len(directed.orbits) == 132
    assert not set.intersection(*members)
    assert all(one != other for one, other in combinations(members, 2))


def test_a_seed_gives_one_code_whatever_the_threads_and_the_sieve(monkeypatch):
    with limits(threads=1):
        expected = sample_cayley(21, tries=12, seed=5)
        assert sample_cayley(21, tries=12, seed=6) != expected
    monkeypatch.setattr(unions, "_FIRST_ROUNDS", 1)
    monkeypatch.setattr(unions, "_ALL_ROUNDS", 2)
    monkeypatch.setattr(unions, "_HANDFUL", 2)
    monkeypatch.setattr(unions, "_BATCH", 5)
    with limits(threads=3):
        assert sample_cayley(21, tries=12, seed=5) == expected


def test_length_36_has_a_cayley_code_better_than_every_circulant():
    found = sample_cayley(36, tries=2**16)
    assert (found.d, found.group, found.bordered) == (12, "Z18 x Z2", False)
    assert found.code.minimum_distance() == 12


def test_the_given_permutations_keep_the_digraph():
    three_cycles = [1, 2, 3, 4, 0, 6, 7, 8, 9, 5, 11, 12, 13, 14, 10, 15]
    found = sample_cayley(16, permutations=[three_cycles], tries=500)
    assert (found.group, found.bordered) == ("given", False)
    assert keeps(three_cycles, arcs_of(from_digraph6(found.digraph6)))
    assert found.d == found.code.minimum_distance()
    assert sample_cayley(16, permutations=np.array([three_cycles], np.uint8), tries=500) == found


def test_a_light_word_that_all_members_share_costs_no_exact_distances(monkeypatch):
    measured = []
    measure = unions.clamped_distance

    def counting(*arguments):
        measured.append(arguments)
        return measure(*arguments)

    monkeypatch.setattr(unions, "clamped_distance", counting)
    for one, other in combinations(range(6), 2):
        # If swapping two vertices keeps a digraph, their rows add up to a word of weight 2.
        swap = list(range(12))
        swap[one], swap[other] = other, one
        measured.clear()
        assert sample_cayley(12, permutations=[swap], tries=2000).d == 2
        assert len(measured) <= 2


NOT_PERMUTATIONS = {
    "too short": ([[1, 0]], "has 2 entries, but there are 3"),
    "counted from 1": ([[0, 1, 2], [2, 3, 1]], r"permutations\[1\] has the entry 3"),
    "negative": ([[0, 1, -1]], "has the entry -1"),
    "repeated": ([[0, 1, 1]], "the entry 1 twice"),
    "fractions": ([[0.0, 1.0, 2.0]], "whole numbers"),
    "booleans": ([[False, True, 2]], "whole numbers"),
    "cycles": ([[(0, 1), (2,)]], "whole numbers"),
    "not in a list": ([1, 2, 0], "goes inside a list"),
    "a mapping": ([{0: 1, 1: 2, 2: 0}], "of type dict"),
    "a set": ([{0, 1, 2}], "of type set"),
    "text": ("(0,1,2)", "not str"),
    "a number": (3, "not int"),
}


@pytest.mark.parametrize(("given", "reason"), NOT_PERMUTATIONS.values(), ids=NOT_PERMUTATIONS)
def test_what_is_not_a_permutation_is_refused(given, reason):
    with pytest.raises(InputError, match=reason):
        sample_cayley(3, permutations=given)


def test_other_bad_arguments_are_refused():
    with pytest.raises(OutOfReachError, match="ends at length 64"):
        sample_cayley(65)
    with pytest.raises(InputError, match="1 or more"):
        sample_cayley(5, tries=0)
    with pytest.raises(InputError, match="the seed is a whole number"):
        sample_cayley(5, seed=1.0)


def test_the_blocks_try_each_member_once(monkeypatch):
    monkeypatch.setattr(cayley, "_SHARD_TRIES", 10)
    shards = [cayley.cayley_shard(5, block) for block in range(3)]
    # Z5 has 2^2 graphs and 2^4 digraphs, Z4 has 2^2 and 2^3, and Z2 x Z2 has 2^3 graphs.
    assert [shard["tries"] for shard in shards] == [4 + 10 + 4 + 8 + 8, 6, 0]
    assert shards[0]["d"] == 3
    assert (shards[2]["d"], shards[2]["digraph6"]) == (0, "")


def test_a_wrong_distance_is_not_confirmed():
    found = sample_cayley(6)
    cayley.confirm_digraph6(found.digraph6, 4)
    with pytest.raises(MismatchError, match="but has 4"):
        cayley.confirm_digraph6(found.digraph6, 3)
