"""The algebra of `Code` against brute force."""

import pickle
from contextlib import suppress

import igraph
import networkx
import numpy as np
import pandas as pd
import pytest
import slow

import dgcodes
from dgcodes import Code, InputError, macwilliams


@pytest.mark.parametrize("n", range(1, 6))
def test_small_codes_agree_with_brute_force(rng, n):
    for _ in range(40):
        code = slow.random_code(rng, n, rng.choice([n, rng.randint(0, 2 * n)]), rng.randint(1, 6))
        words = slow.words_of(code)
        dual = slow.dual(code.generator_matrix().tolist(), n)
        assert len(words) == 2**code.k
        assert set(map(tuple, code.codewords().tolist())) == words
        assert slow.words_of(code.dual()) == dual
        assert code.weight_distribution() == slow.weights(code)
        assert macwilliams(code.weight_distribution()) == slow.weights(code.dual())
        assert code.minimum_distance() == slow.distance(code)
        assert code.is_self_dual() == (words == dual)
        assert code.is_self_orthogonal() == (words <= dual)
        assert code.is_formally_self_dual() == (slow.weights(code) == slow.weights(code.dual()))
        assert code.is_indecomposable() != slow.is_decomposable(words, n)


@pytest.mark.parametrize("n", range(1, 8))
def test_theorem_1_finds_a_form_exactly_when_a_choice_of_columns_works(rng, n):
    outcomes = set()
    for _ in range(60):
        code = slow.random_code(rng, n, n, rng.randint(1, 8))
        form = code.digraph_form()
        outcomes.add(form is not None)
        assert (form is not None) == slow.has_digraph_form(slow.words_of(code), n)
        if form:
            assert slow.apply(form.equivalence, code) == Code.from_digraph(form.adjacency)
            assert not form.adjacency.diagonal().any()
    assert outcomes == {True, False}


@pytest.mark.parametrize("n", [31, 32, 33, 63, 64, 65, 127, 128, 129, 256])
def test_long_codes_have_their_dual_and_digraph_form(rng, n):
    code = slow.disguise(rng, slow.random_digraph_code(rng, n))
    form, dual = code.digraph_form(), code.dual()
    assert slow.apply(form.equivalence, code) == Code.from_digraph6(form.digraph6)
    assert dual.k == n and dual.dual() == code
    some = code.generator_matrix().tolist()[::17]
    assert not any(slow.inner(u, v) for u in some for v in dual.generator_matrix().tolist())


def test_direct_sums_come_apart_again(rng):
    one, other = Code.circulant("w1001"), Code(["111", "www"])
    mixed = slow.disguise(rng, one.direct_sum(other))
    keys = sorted(part.canonical_key() for part in mixed.components())
    assert keys == sorted([one.canonical_key(), other.canonical_key()])


def test_every_constructor_gives_the_same_code():
    code, arcs = Code(["w10", "0w1", "10w"]), [(0, 1), (1, 2), (2, 0)]
    form = code.digraph_form()
    assert form.arcs == arcs
    assert {code} == {
        Code(np.array([[2, 1, 0], [0, 2, 1], [1, 0, 2]])),
        Code(pd.DataFrame(code.generator_matrix())),
        Code("w 1 0\n0 w 1\n1 0 w\nw^2 1 w"),
        Code.from_binary(code.binary_generator_matrix()),
        Code.from_paulis(["-ZX_", "IZX", "+XIZ"]),
        Code.from_digraph(igraph.Graph(arcs, directed=True)),
        Code.from_digraph(networkx.DiGraph(arcs)),
        Code.from_digraph(form.to_igraph()),
        Code.from_digraph(form.to_networkx()),
        Code.from_digraph6(form.digraph6),
        Code.circulant("w10"),
        pickle.loads(pickle.dumps(code)),
    }
    assert "wW1" in code and "100" not in code


def test_a_code_is_immutable():
    code = Code.circulant("w10")
    with pytest.raises(AttributeError):
        code.n = 4
    code.generator_matrix()[:] = 0
    assert code.generator_matrix().any()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Code(["w1", "w"]), "row 2"),
        (lambda: Code([[4]]), "not an element"),
        (lambda: Code([]), "no rows"),
        (lambda: Code(["1" * 2049]), "2048"),
        (lambda: Code.circulant("101"), "first row"),
        (lambda: Code.quadratic_residue(9), "prime"),
        (lambda: Code.from_binary([[1, 0, 1]]), "even"),
        (lambda: Code.from_key("dgc1:2:2:7"), "damaged"),
    ],
)
def test_bad_arguments_name_their_cause(make, cause):
    with pytest.raises(InputError, match=cause):
        make()


def test_every_public_name_resolves_and_is_documented():
    assert all(getattr(dgcodes, name).__doc__ for name in dgcodes.__all__)


def test_puncturing_and_shortening_agree_with_the_words(rng):
    for n in [*range(2, 7)] * 10:
        code, at = (
            slow.random_code(rng, n, rng.randint(0, n + 2)),
            rng.sample(range(n), rng.randrange(1, n)),
        )
        cut = {
            word: tuple(s for i, s in enumerate(word) if i not in at)
            for word in slow.words_of(code)
        }
        assert slow.words_of(code.puncture(at)) == set(cut.values())
        assert slow.words_of(code.shorten(at)) == {cut[w] for w in cut if not any(w[i] for i in at)}


def test_constructors_take_what_other_libraries_give():
    assert (
        Code.from_digraph6(b">>graph6<<Bw\n")
        == Code.circulant(["w", 1, 1])
        == Code.circulant([2, 1, 1])
    )
    assert Code.circulant(np.array([2, 1, 0])) == Code.circulant(b"w10")
    with pytest.raises(InputError, match=r"GF\(3\)"):
        Code(np.ones((2, 2), int).view(type("FieldArray", (np.ndarray,), {"order": 3})))


@pytest.mark.parametrize(
    "value",
    [
        None,
        7,
        2.5,
        True,
        "",
        b"\xff",
        [],
        [[]],
        [None],
        [1, 0],
        [[[1]]],
        {1: 2},
        {1},
        object(),
        np.array(3),
        np.zeros((2, 2, 2)),
        [[1.5]],
        range(3),
    ],
)
def test_no_constructor_answers_with_a_type_error(value):
    names = "from_binary from_paulis from_digraph from_digraph6 from_key circulant bordered"
    names += " quadratic_residue"
    for make in (
        Code,
        lambda x: Code.from_css(x, x),
        *(getattr(Code, name) for name in names.split()),
    ):
        with suppress(InputError):
            assert isinstance(make(value), Code)
