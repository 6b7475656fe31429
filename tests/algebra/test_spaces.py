"""Elimination, listing and long codes, each against its definition."""

from itertools import product

import numpy as np
import pytest
import slow

from dgcodes import Code, OutOfReachError, macwilliams
from dgcodes._algebra import binary, limbs, listing, local, words
from dgcodes._algebra.maps import in_place, move
from dgcodes._algebra.space import MAX_CODE_LENGTH, Space, direct_sum
from dgcodes._base.warmup import Allowance


def dot(u, v):
    return (u & v).bit_count() % 2


def random_space(rng, n, rows):
    return Space.span(n, [rng.getrandbits(2 * n) for _ in range(rows)])


@pytest.mark.parametrize("width", [1, 7, 8, 9])
def test_elimination_keeps_the_span_and_reduces_it(rng, width):
    for count in [*range(8)] * 5:
        vectors = [rng.getrandbits(width) for _ in range(count)]
        span = set(binary.all_sums(vectors))
        basis = binary.Echelon(vectors)
        assert {v for v in range(2**width) if v in basis} == span

        rows = binary.reduced(vectors, width)
        pivots = [binary.lowest_bit(row) for row in rows]
        assert sorted(binary.all_sums(rows)) == sorted(span)
        assert pivots == sorted(pivots)
        assert [row & sum(pivots) for row in rows] == pivots

        null = [v for v in range(2**width) if not any(dot(v, row) for row in rows)]
        assert sorted(binary.all_sums(binary.null_space(vectors, width))) == null


@pytest.mark.parametrize("width", [1, 8, 21, 64, 150])
def test_reducing_by_tables_gives_the_same_basis(rng, width):
    for rank, count in product((0, 3, 20, 160), (1, 9, 170)):
        columns = rng.choice([-1, rng.getrandbits(width)])
        spanning = [rng.getrandbits(width) & columns for _ in range(rank)]
        vectors = binary.multiply([rng.getrandbits(rank) for _ in range(count)], spanning, width)
        assert binary._reduced_by_tables(vectors, width) == binary.reduced(vectors, width)


@pytest.mark.parametrize(("count", "width"), [(0, 3), (5, 9), (65, 1), (72, 70), (99, 0)])
def test_transposing_swaps_the_indices(rng, count, width):
    rows = [rng.getrandbits(width) for _ in range(count)]
    columns = [sum((row >> j & 1) << i for i, row in enumerate(rows)) for j in range(width)]
    assert binary.transpose(rows, width) == columns


@pytest.mark.parametrize("n", [1, 5, 64, 65, 130])
def test_layouts_convert_back(rng, n):
    some = [rng.getrandbits(2 * n) for _ in range(4)]
    symbols = limbs.to_symbols(some, n)
    assert ["".join(map(str, row)) for row in symbols] == [words.to_digits(w, n) for w in some]
    assert limbs.from_symbols(symbols) == some
    assert limbs.from_limbs(limbs.to_limbs(some, n), n) == some
    assert limbs.from_limbs(limbs.to_limbs([], n), n) == []
    if n <= 8:
        assert [words.from_packed(words.to_packed(w, n), n) for w in some] == some


@pytest.mark.parametrize("few_words", [0, 100])
def test_the_first_anticommuting_pair_is_named(rng, monkeypatch, few_words):
    monkeypatch.setattr(words, "_FEW_WORDS", few_words)
    for n, count in product([1, 4, 9], [*range(12)] * 3):
        some = [rng.getrandbits(2 * n) & rng.getrandbits(2 * n) for _ in range(count)]
        rows = limbs.to_symbols(some, n).tolist()
        pairs = [(i, j) for j in range(count) for i in range(j) if slow.inner(rows[i], rows[j])]
        assert words.anticommuting_pair(some, n) == (pairs[0] if pairs else None)


def test_shortening_is_dual_to_puncturing(rng):
    for n in [*range(2, 12), 70] * 4:
        space = random_space(rng, n, rng.randint(0, 2 * n))
        kept = sorted(rng.sample(range(n), rng.randrange(1, n)))
        assert space.shorten(kept) == space.dual().restrict(kept).dual()


@pytest.mark.parametrize("n", [1, 6, 32, 33, 64, 65, 300])
def test_a_listing_agrees_with_weighing_each_word(rng, n):
    for rows in (0, 1, 4, 9):
        space = random_space(rng, n, rows)
        listed = listing.Listing(space)
        every_word = space.words()
        weights = [space.weight(word) for word in every_word]
        assert listed.distribution() == [weights.count(w) for w in range(n + 1)]
        weight = rng.choice(weights)
        assert listed.of_weight(weight) == [w for w in every_word if space.weight(w) == weight]
        occurring = sorted(set(weights[1:]))
        assert list(listing.listed_by_weight(space)) == list(map(listed.of_weight, occurring))
        if space.k:
            assert listed.lightest() == min(every_word[1:], key=space.weight)
        for count in (1, 2, 40):
            logicals = [rng.getrandbits(2 * n) for _ in range(count)]
            if counted := [w for w in every_word if words.anticommutes(w, logicals, n)]:
                assert listed.lightest(logicals) == min(counted, key=space.weight)


def test_a_stream_changes_to_the_kernels_for_good(rng, monkeypatch):
    monkeypatch.setattr(listing, "_LISTED_WORDS", Allowance(3 << 18))
    small, middle, large = (random_space(rng, 30, k) for k in (12, 18, 19))
    assert not listing.should_list(large)
    assert [listing.should_list(middle) for _ in range(5)] == [True, True, True, False, False]
    assert listing.should_list(small)


@pytest.mark.parametrize(("n", "rows"), [(20, 19), (40, 3), (300, 310)])
def test_a_sample_of_the_equations_finds_a_local_map(rng, n, rows):
    space = random_space(rng, n, rows)
    image = move(in_place(rng.choices(slow.SYMBOL_MAPS, k=n)), space)
    assert move(local.local_map(space, image), space) == image
    assert local.local_map(space, random_space(rng, n, rows)) is None


def test_the_smallest_samples_give_the_same_local_maps(rng, monkeypatch):
    """With one word a round, most candidates are false, and must be caught."""
    pairs = [(random_space(rng, 3, k), random_space(rng, 3, k)) for k in [2, 3, 4] * 40]
    expected = [local.local_map(*pair) is not None for pair in pairs]
    monkeypatch.setattr(local, "_SAMPLE", 1)
    monkeypatch.setattr(local, "_SMALL_BASIS", 0)
    for (one, other), is_equivalent in zip(pairs, expected, strict=True):
        found = local.local_map(one, other)
        assert (found is not None) == is_equivalent
        assert found is None or move(found, one) == other
    assert set(expected) == {True, False}


def test_the_longest_codes_come_apart_and_have_duals(rng):
    parts = [random_space(rng, 64, 30) for _ in range(MAX_CODE_LENGTH // 64)]
    space = direct_sum(parts)
    assert space == Space.span(space.n, reversed(space.rows))
    assert [summand.space for summand in space.components()] == parts
    assert space.dual() == direct_sum([part.dual() for part in parts])
    assert space.shorten(range(64)) == parts[0]
    assert np.array_equal(Code._of(space).generator_matrix()[0, 64:], np.zeros(space.n - 64))


def test_macwilliams_at_a_great_length():
    repetition = (1, *[0] * 299, 3)
    dual = macwilliams(repetition)
    assert dual[:3] == (1, 0, 3 * 300 * 299 // 2)
    assert macwilliams(dual) == repetition


@pytest.mark.parametrize("counts", [[], [2, 0], [1.9, 0], [1, -1, 4], [1, 2]])
def test_macwilliams_refuses_what_counts_no_code(counts):
    with pytest.raises(ValueError, match="not the weight distribution"):
        macwilliams(counts)


def test_groups_and_keys_stop_at_length_256():
    code = Code(["1" * 257])
    other = Code(["w" * 257])
    for question in (
        code.canonical_key,
        code.automorphism_order,
        lambda: code.is_equivalent(other),
    ):
        with pytest.raises(OutOfReachError, match="256"):
            question()
    assert code.is_equivalent(other, "local")
