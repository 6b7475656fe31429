"""A code in a notebook."""

import numpy as np

from dgcodes import Code, limits


def test_a_small_code_shows_its_parameters_and_its_whole_matrix():
    shown = Code(["w1W", "011"])._repr_html_()
    assert "(3, 2^2) additive code over GF(4)" in shown
    assert ">ω  0  ω\n0  1  1<" in shown


def test_a_large_code_shows_a_corner_and_searches_nothing():
    code = Code(np.random.default_rng(0).integers(0, 4, (200, 200)))
    with limits(seconds=0, words=0):
        shown = code._repr_html_()
    assert "(200, 2^200)" in shown
    assert shown.count("⋯") == shown.count("\n") - 1 == 24
    assert "⋮" in shown
