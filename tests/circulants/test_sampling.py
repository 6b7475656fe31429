"""The sampled search, against the exhaustive one and against no sieve at all."""

import numpy as np
import pytest

from dgcodes import Code, InputError, limits, sample_circulants, search_circulants
from dgcodes._algebra.digraphs import digraph_code
from dgcodes._base.errors import MismatchError
from dgcodes._circulants import sampling, unions
from dgcodes._circulants.families import (
    InvariantRows,
    Shape,
    invariant_families,
    multipliers,
    row_text,
)


def distance(digraph):
    return Code._of(digraph_code(digraph)).minimum_distance()


@pytest.mark.parametrize("n", [2, 3, 6, 9, 13, 14])
def test_with_enough_tries_it_finds_the_optimum(n):
    found = sample_circulants(n)
    assert found.finished
    assert found.d == found.code.minimum_distance() == search_circulants(n).d


def test_the_result_depends_on_neither_threads_nor_the_sieve(monkeypatch):
    with limits(threads=1):
        expected = sample_circulants(21, tries=20, seed=5)
    monkeypatch.setattr(unions, "_FIRST_ROUNDS", 1)
    monkeypatch.setattr(unions, "_ALL_ROUNDS", 2)
    monkeypatch.setattr(unions, "_HANDFUL", 2)
    monkeypatch.setattr(unions, "_BATCH", 3)
    with limits(threads=3):
        assert sample_circulants(21, tries=20, seed=5) == expected


def test_a_length_may_be_a_numpy_integer_but_not_a_fraction():
    assert sample_circulants(np.int64(9), tries=np.int64(5)) == sample_circulants(9, tries=5)
    assert search_circulants(np.int64(9)) == search_circulants(9)
    with pytest.raises(InputError, match="tries is a whole number"):
        sample_circulants(9, tries=1e6)


def assert_the_sieve_stops_at(d, family):
    member = family.members(range(1))
    assert len(family.may_beat(member, d - 1, rounds=600)) == 1
    assert len(family.may_beat(member, d, rounds=600)) == 0


@pytest.mark.parametrize("shape", [Shape(17, 17), Shape(20, 21), Shape(63, 64), Shape(64, 64)])
def test_the_sieve_drops_a_sparse_circulant_only_if_it_is_no_better(rng, shape):
    for _ in range(8):
        last = shape.m - 1  # at length 64 this is the sign bit
        row = sum(1 << i for i in [last, *rng.sample(range(1, last), 6)])
        code = Code.circulant(row_text(row, shape.m), bordered=shape.bordered)
        family = sampling._family(InvariantRows(row, flips=()), shape, "key")
        assert distance(family.in_full(family.base)) == code.minimum_distance()
        assert_the_sieve_stops_at(code.minimum_distance(), family)


@pytest.mark.parametrize("n", [5, 18, 33, 64])
def test_the_sieve_drops_any_sparse_digraph_only_if_it_is_no_better(rng, n):
    for _ in range(8):
        others = [[head for head in range(n) if head != tail] for tail in range(n)]
        digraph = [sum(1 << head for head in rng.sample(heads, min(7, n - 2))) for heads in others]
        assert_the_sieve_stops_at(distance(digraph), unions.Family.of("key", digraph, orbits=[]))


def test_a_family_is_shuffled_without_repeats():
    for family in sampling.circulant_families(12, seed=0)[0]:
        size = 2 ** len(family.orbits)
        assert len({member.tobytes() for member in family.members(range(size))}) == size


@pytest.mark.parametrize("m", [1, 2, 5, 8, 12])
def test_the_signed_multipliers_that_fix_a_row_have_their_family(m):
    all_entries = 2**m - 2

    def symmetries(row):
        images = {u: sum((row >> i & 1) << i * u % m for i in range(m)) for u in multipliers(m)}
        return {(u, row ^ image) for u, image in images.items() if row ^ image in (0, all_entries)}

    listed = []
    for base, flips in invariant_families(m):
        rows = {base}
        for flip in flips:
            rows |= {row ^ flip for row in rows}
        listed.append(rows)
    groups = {row: symmetries(row) for row in range(0, 2**m, 2)}
    for group in groups.values():
        assert {row for row, own in groups.items() if group <= own} in listed


def test_a_wrong_distance_is_not_confirmed():
    with pytest.raises(MismatchError, match="but has 4"):
        sampling.confirm(6, sampling.Sample(5, "bordered", "w1001"))
    with pytest.raises(MismatchError, match="no circulant first row"):
        sampling.confirm(6, sampling.Sample(4, "circulant", "w1001"))
