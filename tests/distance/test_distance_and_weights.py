"""The compiled enumerations against listing every word."""

import subprocess
import sys

import pytest
import slow

from dgcodes import Code, OutOfReachError, TimeLimitError, limits, macwilliams
from dgcodes._algebra import listing
from dgcodes._distance import counting, levels, light_weights
from dgcodes._distance.enumeration import light_words
from dgcodes._distance.minimum import clamped_distance


@pytest.mark.parametrize("n", [9, 14, 20, 31, 32, 33, 63, 64, 65, 127, 128, 129, 300])
@pytest.mark.parametrize("path", ["numpy", "kernels"])
def test_distance_and_weights_agree_with_brute_force(rng, n, path, request, monkeypatch):
    monkeypatch.setattr(listing, "ALWAYS_LISTED_DIMENSION", 18)
    if path == "kernels":
        request.getfixturevalue("kernels")
    for zeros in (1, 12):
        code = slow.random_code(rng, n, rng.randint(13, 15), zeros)
        bounds = code.distance_bounds()
        assert code.weight_distribution() == slow.weights(code)
        assert bounds.d == slow.distance(code) == n - bounds.word.count("0")
        assert bounds.word in code


def test_work_split_over_threads_gives_the_same_answers(rng, kernels, monkeypatch):
    monkeypatch.setattr(levels, "_TASK_COST", 64)
    monkeypatch.setattr(levels, "LARGE", 16)
    monkeypatch.setattr(counting, "_TASK_ROWS", 12)
    for n in (14, 17, 40):
        code = slow.random_code(rng, n, 15)
        with limits(threads=3):
            assert code.minimum_distance() == slow.distance(code)
            assert code.weight_distribution() == slow.weights(code)


@pytest.mark.parametrize("n", range(6, 18))
def test_light_counts_and_moments_give_the_whole_distribution(rng, n, monkeypatch):
    monkeypatch.setattr(light_weights, "_TASK_ROWS", 12)
    for zeros in (1, 3, 9):
        code = slow.random_code(rng, n, n + rng.randint(-1, 1), zeros)
        t = rng.randrange(n)
        light = light_weights.light_counts(light_weights.choose_sides(code._space), t)
        dual = light_weights.light_counts(light_weights.choose_sides(code.dual()._space), n - t - 1)
        assert tuple(light_weights.complete(n, code.k, light, dual)) == slow.weights(code)


def test_both_weight_routes_agree_where_the_light_one_is_chosen(rng):
    for code in (slow.random_digraph_code(rng, 22), Code.quadratic_residue(23, bordered=True)):
        assert light_weights.by_sides(code._space) == counting.by_all_words(code._space)


def test_the_disguised_code_of_length_30(rng):
    code = slow.disguise(rng, Code.quadratic_residue(29, bordered=True))
    distribution = code.weight_distribution()
    assert code.minimum_distance() == 12
    assert distribution[12] == 118_755 and macwilliams(distribution) == distribution


def test_high_rate_codes_are_counted_through_their_duals():
    code = Code(["1" * 100]).dual()
    assert code.minimum_distance() == 1
    assert sum(code.weight_distribution()) == 2**199


def test_a_limit_leaves_bounds_and_never_a_guess(rng):
    code = slow.random_digraph_code(rng, 200)
    with limits(seconds=0):
        bounds = code.distance_bounds()
        with pytest.raises(TimeLimitError, match="<= d <="):
            code.minimum_distance()
    assert bounds.d is None and 1 <= bounds.lower < bounds.upper == 200 - bounds.word.count("0")
    with pytest.raises(OutOfReachError, match=r"2\^200"):
        code.weight_distribution()


def test_a_clamped_distance(rng, kernels):
    code = slow.random_code(rng, 24, 13)
    d = slow.distance(code)
    for low, high in ((0, 99), (d - 1, d), (d, d + 1), (d + 2, 99), (0, d - 2)):
        assert clamped_distance(code._space, low, high) == min(max(d, low), high)


def test_words_heavier_than_the_length_end(rng):
    assert sum(map(len, light_words(slow.random_code(rng, 9, 7)._space, 50))) == 2**7 - 1
    assert not list(light_words(Code(["00"])._space, 2))


def test_the_greatest_length(rng, kernels):
    code = slow.random_code(rng, 2048, 11)
    assert code.weight_distribution() == slow.weights(code)
    assert code.minimum_distance() == slow.distance(code)


FIRST_ANSWERS = """
import sys
from dgcodes import Code
code = Code.quadratic_residue(17, bordered=True)
high_rate = Code(["1" * 40, "w" * 40, "01wW" * 10]).dual()
stabilizer = Code.quadratic_residue(29, bordered=True).shorten(range(6))
print(
    code.distance_bounds().d,
    code.weight_distribution()[6],
    len(list(code.words(6))),
    code.quantum_distance(),
    high_rate.minimum_distance(),
    sum(high_rate.weight_distribution()) == 2**77,
    stabilizer.k == 18 and stabilizer.quantum_distance(),
    "numba" in sys.modules,
)
"""


def test_first_answers_need_no_numba(kernels, capsys):
    """The same program gives the same answers here, where the kernels do all the work."""
    done = subprocess.run([sys.executable, "-c", FIRST_ANSWERS], capture_output=True, text=True)
    exec(FIRST_ANSWERS, {})
    *answers, has_numba = done.stdout.split()
    assert answers == capsys.readouterr().out.split()[:-1] and "False" not in answers
    assert has_numba == "False"
