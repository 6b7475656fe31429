"""The circulant search against trying every first row."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
import slow

from dgcodes import Code, InputError, OutOfReachError, TimeLimitError, limits, search_circulants
from dgcodes._base.errors import MismatchError
from dgcodes._circulants import classes as circulant_classes
from dgcodes._circulants import exhaustive as circulants
from dgcodes._circulants import forms
from dgcodes._circulants.exhaustive import ShardId
from dgcodes._circulants.families import (
    KINDS,
    block_length,
    multiplier_orbits,
    multipliers,
    row_text,
    shape_of,
)


@pytest.mark.parametrize("n", range(2, 12))
def test_the_search_finds_the_classes_that_brute_force_does(n):
    codes = [
        Code.circulant("w" + "".join(tail), bordered=bordered)
        for bordered in (False, True)
        for tail in product("01", repeat=n - 1 - bordered)
    ]
    distances = [slow.distance(code) for code in codes]
    highest = max(distances)
    best = {code.canonical_form() for code, d in zip(codes, distances, strict=True) if d == highest}
    found = search_circulants(n)
    assert (found.d, found.codes) == (highest, len(best))
    assert found.self_dual == sum(code.is_self_dual() for code in best)
    for row in found.classes.itertuples():
        code = Code.circulant(row.first_row, bordered=row.kind == "bordered")
        assert (row.aut_order, row.self_dual) == (code.automorphism_order(), code.is_self_dual())
        best.remove(code.canonical_form())


@pytest.mark.parametrize(("n", "kind"), list(product([13, 20, 27, 31, 32, 33, 36, 40], KINDS)))
def test_the_search_keeps_just_the_rows_of_a_distance(rng, n, kind):
    m = block_length(n, kind)
    rows = [2 * rng.getrandbits(m - 1) for _ in range(40)]
    codes = [Code.circulant(row_text(row, m), bordered=m < n) for row in rows]
    distances = [code.minimum_distance() for code in codes]
    for d in range(1, max(distances) + 2):
        expected = [row for row, own in zip(rows, distances, strict=True) if own >= d]
        assert circulants._reaching(np.array(rows), shape_of(n, kind), d).tolist() == expected


@pytest.mark.parametrize(("n", "kind"), list(product([2, 7, 12, 13, 21, 26], KINDS)))
def test_the_exact_test_needs_no_help_from_the_sieve(rng, monkeypatch, n, kind):
    monkeypatch.setattr(circulants, "_sieved", lambda rows, shape, d: rows)
    shape = shape_of(n, kind)
    rows = [2 * rng.getrandbits(shape.m - 1) for _ in range(60)]
    codes = [Code.circulant(row_text(row, shape.m), bordered=shape.bordered) for row in rows]
    distances = np.array([code.minimum_distance() for code in codes])
    for d in range(1, distances.max() + 2):
        expected = np.array(rows)[distances >= d]
        assert circulants._reaching(np.array(rows), shape, d).tolist() == expected.tolist()


@pytest.mark.parametrize("m", [1, 2, 9, 12, 13])
def test_shards_hold_the_least_row_of_each_orbit_once(m):
    least = {
        min(sum((row >> i & 1) << i * unit % m for i in range(m)) for unit in multipliers(m))
        for row in range(0, 2**m, 2)
    }
    listed = []
    for shard in range(3):
        for batch in circulants._leaders(m, shard, 3):
            listed += batch.rows.tolist()
    assert sorted(listed) == sorted(least)
    assert multiplier_orbits(m) == len(least)


@pytest.mark.parametrize("capacity", [1, 2**20], ids=["too little room", "enough room"])
def test_compiled_forms_split_rows_as_the_library_does(monkeypatch, capacity):
    monkeypatch.setattr(forms, "_FIRST_CAPACITY", capacity)
    found = circulants.search_shard(15, "circulant", 1)
    rows = found.rows[:120]
    compiled = forms.canonical_forms(rows, shape_of(15, "circulant"), found.d)
    matrices = [matrix.tobytes() for matrix in compiled.matrices]
    keys = [Code.circulant(row_text(row, 15)).canonical_key() for row in rows]
    pairs = set(zip(matrices, keys, strict=True))
    assert len(pairs) == len(set(keys)) == len(set(matrices)) < len(rows)


def searched(n, floor, total=1):
    ids = [ShardId(kind, number, total) for kind in KINDS for number in range(total)]
    return {each: circulants.search_shard(n, each.kind, floor, each.number, total) for each in ids}


def check_merge_is_refused(n, probed, shards, message):
    with pytest.raises(MismatchError, match=message):
        circulant_classes.classify_survivors(n, probed, shards)


def test_a_missing_shard_is_never_counted_even_if_it_is_empty():
    shards = searched(9, 4, total=2)  # there is one run, so one shard has all the leaders
    del shards[next(each for each in shards if shards[each].tested == 0)]
    check_merge_is_refused(9, circulants.probe(9), shards, "not those from 0 to 1")


def test_a_shard_that_stopped_early_is_never_counted():
    shards = searched(13, 6)
    shards[ShardId("bordered", 0, 1)].tested -= 1
    check_merge_is_refused(13, circulants.probe(13), shards, "cover")


def test_a_copy_of_a_shard_cannot_stand_in_for_another_of_its_size():
    probed = circulants.probe(14)
    shards = searched(14, probed.floor, total=2)
    first = ShardId("circulant", 0, 2)
    second = ShardId("circulant", 1, 2)
    copy = replace(shards[first], tested=shards[second].tested)
    check_merge_is_refused(14, probed, shards | {second: copy}, "the same first row")
    del shards[second]
    of_another_cut = ShardId("circulant", 0, 1)
    check_merge_is_refused(14, probed, shards | {of_another_cut: copy}, "not those from 0 to 1")


@pytest.mark.parametrize("floor", [1, 7], ids=["lower", "higher"])
def test_shards_from_another_floor_are_never_counted(floor):
    shards = searched(13, floor)
    check_merge_is_refused(13, circulants.probe(13), shards, "did not begin from the floor 6")


def test_a_probe_that_no_shard_bears_out_is_never_counted():
    probed = replace(circulants.probe(13), d=7)
    check_merge_is_refused(13, probed, searched(13, probed.floor), "no shard")


def test_the_probe_keeps_a_time_limit_without_a_signal():
    with limits(seconds=0), pytest.raises(TimeLimitError):
        circulants.probe(13)


def test_too_many_survivors_leave_the_count_empty(monkeypatch):
    counted = circulant_classes.best_circulants(15)
    for module in (circulants, circulant_classes):
        monkeypatch.setattr(module, "ALWAYS_COUNTED_LENGTH", 10)
        monkeypatch.setattr(module, "MAX_COUNTED_ORBITS", counted.orbits - 1)
    found = search_circulants(15)
    assert (found.d, found.codes, found.self_dual) == (counted.d, None, counted.self_dual)
    assert found.code.minimum_distance() == found.d


def test_lengths_out_of_range_are_refused():
    with pytest.raises(InputError, match="2 or more"):
        search_circulants(1)
    with pytest.raises(OutOfReachError, match="ends at length 40"):
        search_circulants(41)
