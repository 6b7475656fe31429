"""Stabilizer and subsystem codes at their real sizes, through the library and the command."""

import json
from collections import Counter

import families
import numpy as np
import pytest
import slow

from dgcodes import Code, InputError, format_code, limits
from dgcodes._distance import orbits
from dgcodes._distance.light_checks import recover_light_words
from dgcodes._distance.quantum import Subsystem
from dgcodes._distance.search import Search, run

GROSS = families.bicycle((12, 6), [(3, 0), (0, 1), (0, 2)], [(0, 3), (1, 0), (2, 0)])


@pytest.mark.parametrize(
    ("code", "d"),
    [
        pytest.param(GROSS, 12, id="bicycle"),
        pytest.param(families.toric(12), 12, id="toric"),
        pytest.param(families.rotated_surface(17), 17, id="surface"),
        pytest.param(families.colour(11), 11, id="colour"),
        pytest.param(families.shor(21, 20), 20, id="Shor"),
    ],
)
def test_structure_is_found_in_disguise(rng, code, d):
    with limits(words=2**27):
        assert slow.disguise(rng, code).quantum_distance() == d


def test_the_light_words_of_a_long_sparse_code(rng):
    """Weight 4 has the faces and vertices. Weight 6 has two of a kind that share an edge, and
    a face with one of its corners.
    """
    with limits(words=2**27):
        words = list(slow.disguise(rng, families.toric(12)).words(7))
    assert len(set(words)) == len(words)
    assert Counter(288 - word.count("0") for word in words) == {4: 288, 6: 576 + 576}


def test_all_the_lightest_checks_are_recovered(rng):
    light = recover_light_words(slow.disguise(rng, GROSS)._space)
    assert len(light.basis) == 132
    assert list(map(GROSS._space.weight, light.essential)) == [6] * 144


def x_and_z_problems(code):
    return Subsystem.of(code._space).problem().simpler()


def graph_of(problem):
    checks, trivial = map(recover_light_words, (problem.checks, problem.trivial))
    return orbits.tanner_graph(problem, checks.essential, trivial.essential)


def test_a_bicycle_code_has_at_most_two_orbits_and_equivalent_parts(rng):
    x, z = map(graph_of, x_and_z_problems(slow.disguise(rng, GROSS)))
    assert len(orbits.orbits_of_points(x)) <= 2
    assert orbits.are_equivalent(x, z)


def test_a_wrong_graph_gives_no_wrong_map():
    """With no words in it, the graph has every permutation of the coordinates."""
    code = families.hypergraph_product(families.chain(2), families.chain(3))
    x, z = x_and_z_problems(code)
    empty_x, empty_z = (orbits.tanner_graph(problem, [], []) for problem in (x, z))
    assert not orbits.are_equivalent(empty_x, empty_z)
    assert all(len(orbit) <= 4 for orbit in orbits.orbits_of_points(empty_x))


def test_impure_codes(rng):
    ancilla = Code.from_paulis("XZZX__ _XZZX_ X_XZZ_ ZX_XZ_ _____Z")
    for code in (families.shor(3, 3), ancilla, slow.disguise(rng, families.shor(3, 3))):
        assert (code.quantum_distance(), code.is_pure()) == (3, False)
    assert families.colour(3).is_pure() and GROSS.is_pure() is False


def test_a_stabilizer_out_of_reach_gets_bounds_and_a_logical_operator(rng):
    upper = slow.random_digraph_code(rng, 120).digraph_form().adjacency
    rows = Code.from_digraph(upper ^ upper.T).generator_matrix()
    code = Code([np.bitwise_xor.reduce(rows[rng.sample(range(120), 61)]) for _ in range(110)])
    reports = []
    with limits(words=2**24, progress=reports.append):
        bounds = code.quantum_distance_bounds()
    assert bounds.d is None and bounds.upper == 120 - bounds.word.count("0")
    assert bounds.word in code.dual() and bounds.word not in code
    assert reports[-1] == f"distance: {bounds.lower} <= d <= {bounds.upper}"


def test_rows_that_do_not_commute_are_refused():
    with pytest.raises(InputError, match="do not commute"):
        Code.from_paulis("XX ZI").quantum_distance()


def test_the_x_and_z_distances():
    assert families.shor(5, 3).css_distances() == (3, 5)
    assert families.bacon_shor(3, 4).css_distances(gauge=True) == (4, 3)
    assert Code.from_paulis("Z_ _Z").css_distances() == (None, 1)
    with pytest.raises(InputError, match="not a CSS code"):
        families.cyclic("XZZX_").css_distances()


def test_a_long_subsystem_code(rng):
    code = slow.disguise(rng, families.bacon_shor(17, 19))
    assert code.subsystem_qubits() == (1, 16 * 18)
    assert code.quantum_distance(gauge=True) == 17


def test_the_command_gives_each_type_with_its_operator(cli):
    code = families.bacon_shor(2, 3)
    arguments = "distance", "-", "--gauge", "--by-type"
    lines = cli(*arguments, stdin=format_code(code)).stdout.splitlines()
    assert [line.partition(", attained")[0] for line in lines] == [
        "[[6, 1, 2, 2]]: d = 2",
        "dx = 3",
        "dz = 2",
    ]
    answer = json.loads(cli(*arguments, "--json", stdin=format_code(code)).stdout)
    assert (answer["gauge_qubits"], answer["d"], answer["dx"], answer["dz"]) == (2, 2, 3, 2)
    assert sorted(answer["dx_pauli"]) == list("IIIXXX")


def test_a_time_limit_leaves_bounds_on_each_type(cli):
    arguments = "distance", "-", "--by-type", "--json", "--time-limit", 0
    done = cli(*arguments, stdin=format_code(GROSS), status=3)
    answer = json.loads(done.stdout)
    for name, letter in (("dx", "X"), ("dz", "Z")):
        assert answer[name] is None and f"{name} is out of reach" in done.stderr
        assert answer[f"{name}_lower"] < 12 <= answer[f"{name}_upper"]
        assert answer[f"{name}_pauli"].count(letter) == answer[f"{name}_upper"]


def test_an_interrupted_search_never_passes_for_a_finished_one():
    search = Search(Subsystem.of(GROSS._space).problem())
    with limits(words=0):
        run([search])
    with pytest.raises(StopIteration):
        search.advance()
    assert search.best.value is None
