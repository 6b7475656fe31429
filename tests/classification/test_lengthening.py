"""The compiled classification against the paper's method, the library and the certificates."""

from collections import Counter
from itertools import combinations, product
from pathlib import Path

import numpy as np
import pytest
import slow

from dgcodes import Code, TimeLimitError, count_classes, count_connected_digraphs, limits
from dgcodes._algebra.words import to_packed
from dgcodes._base.errors import MismatchError
from dgcodes._classification import parent_kernels, records, score_kernels
from dgcodes._classification.census import Census, by_length, censuses_of
from dgcodes._classification.duality import duality_flags
from dgcodes._classification.lengthening import children, classes_up_to
from dgcodes._classification.packed_kernels import load_rows
from dgcodes._classification.records import spaces_of
from dgcodes._classification.short_codes import new_point_scores, short_labelling
from dgcodes._classification.short_kernels import score_points
from dgcodes._classification.streaming import stream_shard
from dgcodes._database.representatives import database_rows
from dgcodes._paper.certificates import class_certificates, report_certificates
from dgcodes._paper.claims import small_digraphs as by_digraphs

OEIS = Path(__file__).parents[2] / "workflow/resources/self_dual_counts.csv"


@pytest.fixture(scope="module")
def classes():
    found = classes_up_to(6)
    found["flags"] |= duality_flags(found)
    return found


@pytest.mark.parametrize("n", range(1, 6))
def test_both_classifications_give_the_same_classes(classes, n):
    digraphs = by_digraphs.connected_digraphs(n)
    connected = classes[classes["flags"] & records.CONNECTED == records.CONNECTED]
    ours = spaces_of(connected[connected["n"] == n])
    assert len(digraphs) == count_connected_digraphs(n)
    assert by_digraphs.same_classes(by_digraphs.one_of_each_class(digraphs), ours)
    assert not by_digraphs.same_classes(by_digraphs.one_of_each_class(digraphs), ours[1:])


def check_records(sample):
    """Hold every field of some records against the general routines and the slow ones."""
    for record, space in zip(sample, spaces_of(sample), strict=True):
        code = Code._of(space)
        flags = {
            records.DIGRAPH: code.digraph_form() is not None,
            records.INDECOMPOSABLE: code.is_indecomposable(),
            records.FORMALLY_SELF_DUAL: slow.weights(code) == slow.weights(code.dual()),
            records.ISODUAL: code.is_isodual(),
            records.SELF_DUAL: code == code.dual(),
        }
        assert record["flags"] == sum(flag for flag, holds in flags.items() if holds)
        assert record["d"] == slow.distance(code)
        assert record["aut_order"] == code.automorphism_order()
        assert (1, *record["weights"].tobytes()[: code.n]) == slow.weights(code)


def test_each_record_agrees_with_the_library(classes):
    check_records(np.concatenate([classes[:300], classes[300::71]]))


def test_records_of_lengths_7_and_8_agree_with_the_library(rng, classes):
    parents = classes[classes["n"] == 6]
    for _ in (7, 8):
        parents = children(parents[rng.sample(range(len(parents)), 60)])
        marked = parents.copy()
        marked["flags"] |= duality_flags(marked)
        dual = marked[marked["flags"] & records.FORMALLY_SELF_DUAL != 0]
        for pool in (marked, dual):
            check_records(pool[rng.sample(range(len(pool)), min(60, len(pool)))])


def test_rows_of_length_8_hold_counts_that_fill_a_byte():
    star = Code.bordered("w000000")
    weights = slow.weights(star)
    rows = [to_packed(row, 8) for row in star._space.rows]
    packed = np.frombuffer(bytes(weights[1:]), "<i8")[0]
    record = np.array([(rows, packed, 1, 8, 2, records.CONNECTED)], records.CLASS)
    digraph6, *_, written = next(database_rows(record, 8)).decode().split(",")
    assert tuple(map(int, written.split())) == weights and weights[8] > 127
    assert Code.from_digraph6(digraph6).is_equivalent(star)


@pytest.mark.parametrize("shards", [1, 7])
def test_streamed_shards_add_up_to_the_stored_classes(classes, shards):
    parts = [stream_shard(6, shard, shards) for shard in range(shards)]
    total = by_length(Census.from_json(census.to_json()) for census, _ in parts)[6]
    assert total == Census.of(6, classes[classes["n"] == 6])
    assert sum(len(kept) for _, kept in parts) == total.total(records.CONNECTED | records.ISODUAL)


def certify(found):
    return report_certificates(class_certificates(by_length(censuses_of(found)), OEIS)).text


def test_dropping_or_doubling_one_class_breaks_both_certificates(rng, classes):
    assert "hold exactly" in certify(classes)
    index = rng.randrange(1000, len(classes))
    for broken in (np.delete(classes, index), np.append(classes, classes[index])):
        with pytest.raises(MismatchError, match=r"(?s)Mass formula, n = 6.*Burnside count, n = 6"):
            certify(broken)


def test_burnside_counts_the_classes_of_every_size():
    vectors = [(a, b) for a in range(4) for b in range(4)]
    codes = {Code(rows) for size in range(1, 5) for rows in combinations(vectors, size)}
    sizes = Counter(form.k for form in {code.canonical_form() for code in codes})
    assert [count_classes(2, k) for k in range(5)] == [sizes[k] for k in range(5)]


def test_the_split_scores_are_those_of_the_childs_own_words(rng, classes):
    m = 4
    work = short_labelling()
    parent = parent_kernels.new_parent()
    scores = score_kernels.new_scores()
    rows = np.zeros(records.MAX_LENGTH, np.uint16)
    split = new_point_scores()
    direct = new_point_scores()
    for record in classes[classes["n"] == m]:
        load_rows(work, m, record["rows"])
        parent_kernels.list_cosets(parent, work, m)
        score_kernels.tabulate_scores(scores, parent, m)
        for u, v in product([0, *rng.sample(range(1, 2**m), 4)], repeat=2):
            pair = parent_kernels.Pair(u, v)
            score_kernels.write_child_scores(scores, m, pair, split)
            parent_kernels.write_child_rows(parent, m, pair, rows)
            load_rows(work, m + 1, rows)
            score_points(work, m + 1, direct)
            assert split.tolist() == direct.tolist()


def test_the_manuals_example_of_lengthening(classes):
    short = classes[classes["n"] <= 2]
    examples = [["w"], ["10", "w0"], ["w0", "0w"], ["w1", "0w"], ["w1", "1w"]]
    assert [Code._of(space) for space in spaces_of(short)] == [Code(rows) for rows in examples]
    assert short["aut_order"].tolist() == [2, 36, 8, 4, 12]


def test_lengthening_and_duality_keep_to_a_time_limit(classes):
    with limits(seconds=0):
        with pytest.raises(TimeLimitError):
            classes_up_to(6)
        with pytest.raises(TimeLimitError):
            duality_flags(classes)


def test_walsh_hadamard_is_the_character_sum():
    table = np.random.default_rng(0).integers(-99, 99, (16, 3), np.int32)
    signs = [[(-1) ** (a & v).bit_count() for a in range(16)] for v in range(16)]
    expected = signs @ table
    score_kernels.walsh_hadamard(table, 16, 3)
    assert (table == expected).all()
