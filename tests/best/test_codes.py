"""Derived codes against their definitions, the choice among codes, and the shipped table."""

import subprocess
import sys

import pytest

from dgcodes._algebra.digraph6 import to_digraph6
from dgcodes._base.errors import InputError, MismatchError
from dgcodes._best.choosing import choose_codes
from dgcodes._best.confirming import confirm_codes
from dgcodes._best.delsarte import dual_solutions
from dgcodes._best.derivation import derive, puncture_and_shorten, puncture_subcode
from dgcodes._best.shipped import best_code
from dgcodes._best.upper import best_rows
from dgcodes._code import Code
from dgcodes._paper.best_table import best_table

LENGTH_18 = {"n": 18, "d": 8, "kind": "bordered", "first_row": "w1011100000011101"}


def random_digraph(rng, n):
    return tuple(rng.getrandbits(n) & ~(1 << vertex) for vertex in range(n))


def code_of(digraph):
    return Code.from_digraph6(to_digraph6(digraph))


def words_without(words, deleted):
    return Code([[s for i, s in enumerate(word) if i not in deleted] for word in words])


def empty_circulant(n):
    return {"n": n, "d": 1, "kind": "circulant", "first_row": "w" + "0" * (n - 1)}


def test_the_step_along_an_arc_shortens_at_its_head_and_punctures_at_its_tail(rng):
    for _ in range(40):
        digraph = random_digraph(rng, rng.randint(3, 7))
        tail, head = rng.sample(range(len(digraph)), 2)
        if not digraph[tail] >> head & 1:
            with pytest.raises(ValueError, match="no arc"):
                puncture_and_shorten(digraph, tail, head)
            continue
        words = [word for word in code_of(digraph).codewords().tolist() if word[head] == 0]
        by_definition = words_without(words, {tail, head})
        derived = code_of(puncture_and_shorten(digraph, tail, head))
        assert derived == by_definition.digraph_form().code


def test_deleting_a_vertex_punctures_a_subcode(rng):
    for _ in range(20):
        digraph = random_digraph(rng, rng.randint(2, 7))
        vertex = rng.randrange(len(digraph))
        words = [word for word in code_of(digraph).codewords().tolist() if word[vertex] < 2]
        assert code_of(puncture_subcode(digraph, vertex)) == words_without(words, {vertex})


def test_a_loop_is_no_arc_to_shorten_along():
    assert len(derive((0b0110, 0b1100, 0b1001, 0b1011), 2)) == 2
    with pytest.raises(ValueError, match="too low"):
        derive((0b0110, 0b1100, 0b1001, 0b1000), 2)


def test_one_good_code_serves_the_shorter_lengths_that_a_search_covers():
    poor = [empty_circulant(n) for n in (9, 14, 15, 16, 17, 19)]
    chosen = choose_codes([], [], [*poor, LENGTH_18], [])
    assert [(code["n"], code["d"], code["construction"]) for code in chosen] == [
        (9, 3, "subcode of length 18 punctured 5 times and shortened 4 times"),
        (14, 6, "length 18 punctured twice and shortened twice"),
        (15, 6, "subcode of length 18 punctured twice and shortened once"),
        (16, 7, "length 18 punctured once and shortened once"),
        (17, 7, "subcode of length 18 punctured once"),
        (18, 8, "sampled bordered circulant"),
        (19, 1, "sampled circulant"),
    ]
    for code in confirm_codes(chosen)[:4]:
        words = Code.from_digraph6(code["digraph6"]).codewords()
        assert (words[1:] != 0).sum(axis=1).min() == code["d"]


def test_a_cayley_digraph_is_taken_only_if_it_is_better():
    digraph6 = Code.bordered(LENGTH_18["first_row"]).digraph_form().digraph6
    cayley = {"n": 18, "d": 8, "group": "Z17", "bordered": True, "digraph6": digraph6}
    nothing = {"n": 19, "d": 0, "group": "", "bordered": False, "digraph6": ""}
    (better,) = choose_codes([], [empty_circulant(18)], [], [cayley, nothing])
    (equal,) = choose_codes([], [LENGTH_18], [], [cayley])
    assert better["construction"] == "bordered Cayley digraph of Z17"
    assert equal["construction"] == "bordered circulant"


def test_only_a_derived_code_may_have_a_higher_distance_than_was_said():
    (found,) = choose_codes([], [LENGTH_18], [], [])
    assert confirm_codes([found | {"d": 7, "derived": True}])[0]["d"] == 8
    for wrong in ({"d": 7}, {"d": 9}, {"d": 9, "derived": True}, {"n": 17}):
        with pytest.raises(MismatchError, match="has length 18 and d = 8"):
            confirm_codes([found | wrong])


def test_other_tables_are_only_compared():
    rows = best_rows(choose_codes([], [LENGTH_18], [], []), [], dual_solutions(18))
    texts = best_table(rows, {18: 9}).texts()
    assert texts["best.csv"].splitlines() == [
        "n,d,upper,construction,digraph6,best_elsewhere",
        f"18,8,8,bordered circulant,{rows[0].digraph6},9",
    ]
    assert "is below it at 18" in texts["best.md"]


def test_the_shipped_codes_have_their_lengths_and_the_short_ones_their_distances():
    for n in range(2, 65):
        best = best_code(n)
        assert (best.n, best.code.n, best.code.k) == (n, n, n)
        assert best.d <= best.upper <= n // 2 + 1
        if n <= 42:  # `make check-published` confirms the rest
            assert best.code.minimum_distance() == best.d


def test_the_shipped_codes_beat_the_circulants_where_other_constructions_do():
    at_least = {26: 10, 27: 10, 36: 12, 42: 13, 52: 15, 56: 16, 60: 17}
    assert all(best_code(n).d >= d for n, d in at_least.items())


@pytest.mark.parametrize("n", [1, 65, -3])
def test_a_length_outside_the_table_is_refused(n):
    with pytest.raises(InputError, match="from 2 to 64"):
        best_code(n)


def test_a_shipped_code_needs_no_compiler():
    program = (
        "import sys\n"
        "from dgcodes._cli.best import best\n"
        "best(64, 'gf4', False)\n"
        "assert not {'numba', 'pandas'} & set(sys.modules)"
    )
    output = subprocess.check_output([sys.executable, "-c", program], text=True)
    assert Code(output.splitlines()) == best_code(64).code
