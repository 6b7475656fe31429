"""The databases, as the library writes, loads and searches them."""

import gzip

import pytest
import slow

from dgcodes import Code, InputError, OutOfReachError, classify, find_class, load_database
from dgcodes._database import loading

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


@pytest.mark.parametrize("few", [0, 200])
def test_a_disguised_class_is_found(rng, monkeypatch, few):
    monkeypatch.setattr(loading, "_FEW", few)
    frame = load_database(6)
    for index in rng.sample(range(len(frame)), 15):
        assert (
            find_class(slow.disguise(rng, Code.from_digraph6(frame.digraph6[index]))).name == index
        )


def test_codes_outside_the_database():
    assert find_class(Code(["w0", "0w"])) is find_class(Code(["11"])) is None
    with pytest.raises(OutOfReachError, match="ends at length 7"):
        find_class(Code.circulant("w1000000"))


def test_stored_files_open_and_damaged_ones_are_refused(tmp_path):
    (path := tmp_path / "n2.csv.gz").write_bytes(gzip.compress(STORED.encode()))
    assert load_database(2, directory=tmp_path).aut_order.tolist() == [12, 4]
    with pytest.raises(InputError, match="dgcodes reproduce database"):
        load_database(3, directory=tmp_path)
    path.write_bytes(path.read_bytes()[:-9])
    with pytest.raises(InputError, match="cannot be read"):
        load_database(2, directory=tmp_path)
    (tmp_path / "format.json").write_text('{"format": 2}')
    with pytest.raises(InputError, match="format 2"):
        load_database(2, directory=tmp_path)
