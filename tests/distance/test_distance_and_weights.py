"""The compiled enumerations against listing every word."""

import pytest
import slow

from dgcodes import Code, OutOfReachError, TimeLimitError, limits, macwilliams
from dgcodes._algebra import listing
from dgcodes._distance import counting, levels, light_weights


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
        assert light_weights.by_light_words(code._space) == counting.by_all_words(code._space)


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
