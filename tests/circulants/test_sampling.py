"""The sampled search, against the exhaustive one and against no sieve at all."""

import numpy as np
import pytest

from dgcodes import Code, limits, sample_circulants, search_circulants
from dgcodes._base.errors import MismatchError
from dgcodes._circulants import sampling
from dgcodes._circulants.families import invariant_families, row_text


@pytest.mark.parametrize("n", [2, 3, 6, 9, 13, 14])
def test_with_enough_tries_it_finds_the_optimum(n):
    found = sample_circulants(n)
    assert found.finished and found.d == found.code.minimum_distance() == search_circulants(n).d


def test_the_result_depends_on_neither_threads_nor_the_sieve(monkeypatch):
    with limits(threads=1):
        expected = sample_circulants(21, tries=20, seed=5)
    monkeypatch.setattr(sampling, "_ROUNDS", 1)
    monkeypatch.setattr(sampling, "_BATCH", 3)
    with limits(threads=3):
        assert sample_circulants(21, tries=20, seed=5) == expected


@pytest.mark.parametrize(("m", "n"), [(17, 17), (20, 21), (63, 64), (64, 64)])
def test_the_sieve_never_drops_a_code_that_is_good_enough(rng, m, n):
    windows = np.array([rng.sample(range(n), n // 2) for _ in range(40)])
    for _ in range(8):
        row = sum(1 << i for i in rng.sample(range(1, m), 7))
        d = Code.circulant(row_text(row, m), bordered=m < n).minimum_distance()
        rows = np.array([row], np.uint64).view(np.int64)
        assert len(sampling._sieve(rows, m, n, d, windows)) == 1
        assert len(sampling._sieve(rows, m, n, n, windows)) == 0


def test_a_family_is_shuffled_without_repeats():
    for family in invariant_families(12):
        size = 1 << len(family.flips)
        assert len(set(sampling._rows(family, "key", 0, size).tolist())) == size


def test_a_wrong_distance_is_not_confirmed():
    with pytest.raises(MismatchError, match="but has 4"):
        sampling.confirm(6, sampling.Sample(5, "bordered", "w1001"))
