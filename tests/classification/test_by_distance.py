"""The classification by distance, against the lengthening, Burnside's lemma and brute force."""

from collections import Counter
from itertools import combinations, product
from math import factorial

import numpy as np
import pytest
import slow

from dgcodes import Code, OutOfReachError, classify_codes, count_codes, estimate_codes, limits
from dgcodes._base.errors import MismatchError
from dgcodes._classification import by_distance
from dgcodes._classification.counting import count_classes
from dgcodes._database.representatives import classes_of_length
from dgcodes._paper.optimal import merged_shards, optimal_distances, optimal_shard


@pytest.mark.parametrize("n", range(2, 7))
def test_half_rate_codes_agree_with_the_lengthening(n):
    theirs = classes_of_length(n)
    for d in range(1, n // 2 + 3):
        ours = Counter((each.d, each.aut_order) for each in classify_codes(n, d=d))
        assert ours == Counter(theirs[theirs["d"] >= d][["d", "aut_order"]].tolist())
    assert count_codes(n) == count_classes(n)


@pytest.mark.parametrize(
    ("n", "k"), [(1, 0), (1, 2), (2, 1), (2, 3), (3, 1), (3, 2), (3, 4), (3, 5)]
)
def test_other_rates_agree_with_listing_every_code(n, k):
    words = list(product(range(4), repeat=n))
    codes = {Code([words[0], *rows]) for rows in combinations(words, min(k, 2 * n - k))}
    codes = [code if k <= n else code.dual() for code in codes]
    classes = {code.canonical_key(): code for code in codes if code.k == k}
    for d in range(1, n + 1):
        found = list(classify_codes(n, k, d))
        wanted = [key for key, code in classes.items() if (slow.distance(code) or d) >= d]
        assert sorted(each.code.canonical_key() for each in found) == sorted(wanted)
        for each in found:
            assert each.d == slow.distance(each.code)
            assert each.aut_order == each.code.automorphism_order()


def test_the_codes_of_length_8_are_those_that_the_lengthening_counted():
    assert count_codes(8, d=4) == 101_714


def test_the_order_depends_on_neither_threads_nor_batches(monkeypatch):
    with limits(threads=1):
        expected = list(classify_codes(6, 5, 2))
    monkeypatch.setattr(by_distance, "_BATCH", 5)
    with limits(threads=3):
        assert list(classify_codes(6, 5, 2, force=True)) == expected


def test_a_group_order_past_64_bits_is_exact():
    (whole_space,) = classify_codes(16, 32, force=True)
    assert whole_space.aut_order == 6**16 * factorial(16) > 2**64


def test_the_manuals_example_of_growing():
    search = by_distance.Search(3, 3, 2)
    nodes = np.concatenate(list(search.classes()))
    columns = nodes["columns"][:, :6].tolist()
    assert columns == [[1, 2, 4, 1, 6, 1], [1, 2, 4, 1, 6, 2], [1, 2, 1, 2, 4, 1]]
    assert [level.mass for level in search.levels] == [1, 15, 432]


def test_shards_that_would_never_part_are_refused():
    with pytest.raises(ValueError, match="below 4"):
        next(by_distance.Search(4, 4, 2).classes(shard=1, shards=2, split=4))


def test_a_miscounted_shard_fails_the_certificate():
    shards = [optimal_shard(7, shard, 2) for shard in range(2)]
    assert merged_shards(shards) == merged_shards([optimal_shard(7)])
    shards[0]["levels"][-1] = (1, 1, 0)
    with pytest.raises(MismatchError, match="length 7"):
        merged_shards(shards)


def test_optimal_distances_come_with_an_empty_search():
    entries = optimal_distances(11)
    assert [entry["d"] for entry in entries] == [2, 2, 3, 3, 4, 4, 4, 4, 5, 5]
    assert all(count_codes(n, d=d) == 0 for n, d in {entry["empty"] for entry in entries})


def test_what_is_out_of_reach_is_refused_with_the_estimate():
    assert 0.3 < estimate_codes(7, d=3).classes / count_codes(7, d=3) < 3
    with pytest.raises(OutOfReachError, match=r"about .* classes"):
        count_codes(14, d=6)
