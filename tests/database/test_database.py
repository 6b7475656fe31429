"""The databases, as the library writes, loads and searches them."""

import gzip
import subprocess
import sys

import numpy as np
import pytest
import slow

from dgcodes import (
    Code,
    InputError,
    OutOfReachError,
    classify,
    find_class,
    load_circulants,
    load_database,
)
from dgcodes._database import loading, places
from dgcodes._database.representatives import write_length

# Format 1, as users have stored it. It must always open.
STORED = """digraph6,d,aut_order,formally_self_dual,isodual,self_dual,weight_distribution
&AW,2,12,1,1,1,1 0 3
&AO,1,4,1,1,0,1 1 2
"""


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_each_row_describes_its_digraph():
    frame = classify(5)
    codes = [Code.from_digraph6(text) for text in frame.digraph6]
    assert len({code.canonical_key() for code in codes}) == len(frame)
    for code, row in zip(codes, frame.itertuples(), strict=True):
        assert row.weight_distribution == " ".join(map(str, slow.weights(code)))
        assert (row.d, row.aut_order) == (slow.distance(code), code.automorphism_order())
        assert (row.isodual, row.self_dual) == (code.is_isodual(), code.is_self_dual())


def test_filters_combine():
    whole = load_database(5)
    part = load_database(5, min_d=2, isodual=True, self_dual=False, min_aut_order=4)
    assert len(part) and part.equals(whole.query("d > 1 & isodual & ~self_dual & aut_order > 3"))


def check_disguised_classes_are_found(rng, n, count, directory=None):
    frame = load_database(n)
    for index in rng.sample(range(len(frame)), count):
        code = slow.disguise(rng, Code.from_digraph6(frame.digraph6[index]))
        assert find_class(code, directory=directory).name == index


@pytest.mark.parametrize(("n", "count"), [(1, 1), (4, 49), (6, 100)])
def test_a_disguised_class_is_found(rng, n, count):
    check_disguised_classes_are_found(rng, n, count)


def test_equal_fingerprints_decide_nothing(rng, monkeypatch, tmp_path):
    monkeypatch.setattr(loading, "fingerprints", lambda masks: np.zeros(len(masks), np.uint64))
    write_length(tmp_path / "n5.csv.gz", 5)  # a file that has no index yet
    check_disguised_classes_are_found(rng, 5, 30, tmp_path)


@pytest.mark.parametrize("n", range(1, places.MAX_SHIPPED_LENGTH + 1))
def test_a_shipped_file_is_what_the_workflow_writes(n, tmp_path):
    """If this fails on purpose, docs/database.md says how to write the files again."""
    fresh = tmp_path / "fresh.csv"
    write_length(fresh, n)
    shipped = places.SHIPPED / f"n{n}.csv.gz"
    assert gzip.decompress(shipped.read_bytes()) == fresh.read_bytes()


def test_the_short_lengths_need_neither_numba_nor_a_cache(tmp_path, monkeypatch):
    cache = tmp_path / "cache"
    monkeypatch.setenv("XDG_CACHE_HOME", str(cache))
    command = [sys.executable, "-X", "importtime", "-m", "dgcodes", "find", "--circulant", "w10100"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "index=" in done.stdout
    assert "pandas" in done.stderr and "llvmlite" not in done.stderr  # numba imports llvmlite
    assert not cache.exists()


def test_a_longer_length_is_built_once_in_the_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setattr(places, "MAX_SHIPPED_LENGTH", 3)
    notices = []
    first = places.database_file(4, None, notices.append)
    assert places.database_file(4, None, notices.append) == first
    assert first.is_relative_to(tmp_path) and len(notices) == 1
    assert len(load_database(4)) == 49


def test_a_missing_class_or_a_damaged_digraph_is_refused(tmp_path):
    path = tmp_path / "n2.csv.gz"
    path.write_bytes(gzip.compress(STORED.replace("&AW,2,12", "&AW,2,13").encode()))
    with pytest.raises(InputError, match="incomplete"):
        find_class(Code.circulant("w1"), directory=tmp_path)
    (tmp_path / "other").mkdir()
    path = tmp_path / "other" / "n2.csv.gz"
    path.write_bytes(gzip.compress(f"{STORED}&é,2,12,1,1,1,1 0 3\n".encode()))
    with pytest.raises(InputError, match="damaged digraph6"):
        find_class(Code.circulant("w1"), directory=path.parent)


@pytest.mark.parametrize("text", ['{"format": "1"}', '{"format": true}', "[1]", "{"])
def test_a_version_that_is_no_number_is_refused(tmp_path, text):
    (tmp_path / "format.json").write_text(text)
    with pytest.raises(InputError, match="line 1: this should read"):
        load_database(2, directory=tmp_path)


def test_a_flag_is_0_or_1(tmp_path):
    (tmp_path / "n2.csv.gz").write_bytes(
        gzip.compress(STORED.replace("4,1,1,0", "4,1,2,0").encode())
    )
    with pytest.raises(InputError, match="line 3: isodual must be 0 or 1"):
        load_database(2, directory=tmp_path)


def test_an_error_counts_blank_lines(tmp_path):
    text = STORED.replace("4,1,1,0", "4,1,2,0").replace("\n", "\n\n")
    (tmp_path / "n2.csv.gz").write_bytes(gzip.compress(text.encode()))
    with pytest.raises(InputError, match="line 5: isodual"):
        load_database(2, directory=tmp_path)


def test_a_number_that_is_too_large_is_refused(tmp_path):
    text = STORED.replace(",12,", f",{10**23},")
    (tmp_path / "n2.csv.gz").write_bytes(gzip.compress(text.encode()))
    with pytest.raises(InputError, match="cannot be read"):
        load_database(2, directory=tmp_path)


def test_the_file_of_another_length_is_refused(tmp_path):
    (tmp_path / "n3.csv.gz").write_bytes(gzip.compress(STORED.encode()))
    with pytest.raises(InputError, match="line 2: this is no digraph on 3 vertices"):
        load_database(3, directory=tmp_path)


@pytest.mark.parametrize("function", [load_database, classify])
def test_a_length_is_a_whole_number(function):
    with pytest.raises(InputError, match="whole number, not float"):
        function(5.0)


@pytest.mark.parametrize("filters", [{"d": "3"}, {"min_d": "3"}, {"self_dual": "yes"}], ids=str)
def test_a_filter_of_the_wrong_type_is_not_an_empty_answer(filters):
    with pytest.raises(InputError, match="a filter on"):
        load_database(3, **filters)


def test_a_file_with_only_its_header_is_refused(tmp_path):
    (tmp_path / "n2.csv.gz").write_bytes(gzip.compress(STORED.splitlines()[0].encode()))
    with pytest.raises(InputError, match="holds no class"):
        load_database(2, directory=tmp_path)


def test_a_mistyped_kind_is_not_an_empty_answer():
    with pytest.raises(InputError, match="'circulant' and 'bordered'"):
        load_circulants(kind="border")


def test_codes_outside_the_database():
    assert find_class(Code(["w0", "0w"])) is find_class(Code(["11"])) is None
    with pytest.raises(OutOfReachError, match="ends at length 7"):
        find_class(Code.circulant("w1000000"))


def test_stored_files_open_and_damaged_ones_are_refused(tmp_path):
    path = tmp_path / "n2.csv.gz"
    path.write_bytes(gzip.compress(STORED.encode()))
    assert load_database(2, directory=tmp_path).aut_order.tolist() == [12, 4]
    with pytest.raises(InputError, match="dgcodes reproduce database"):
        load_database(3, directory=tmp_path)
    path.write_bytes(path.read_bytes()[:-9])
    with pytest.raises(InputError, match="cannot be read"):
        load_database(2, directory=tmp_path)
    (tmp_path / "format.json").write_text('{"format": 2}')
    with pytest.raises(InputError, match="format 2"):
        load_database(2, directory=tmp_path)
