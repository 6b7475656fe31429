"""What a release wrote still opens, and what it offered is still there."""

import json
import pickle
import re

import pytest
from project import ROOT, Project
from surface import surface

from dgcodes import Code, classify, load_circulants, load_database, read_codes
from dgcodes._runs import store

RELEASED = ROOT / "tests/released"
CODES = [Code.bordered("w1001"), Code.circulant("w11"), Code.circulant("w"), Code(["110", "011"])]


@pytest.mark.parametrize("path", sorted(RELEASED.glob("formats/*")), ids=lambda path: path.stem)
def test_written_codes_read_the_same(path):
    expected = CODES[: 3 if path.stem in ("digraph6", "graph6", "edges", "adjacency") else 4]
    if path.stem == "key":
        assert path.read_text().split() == [code.canonical_key() for code in CODES]
        expected = [code.canonical_form() for code in CODES]
    assert list(read_codes(path)) == expected


def test_a_pickled_code_a_database_and_a_shard_open():
    assert pickle.loads((RELEASED / "code.pickle").read_bytes()) == CODES[0]
    assert load_database(3, directory=RELEASED / "database").equals(classify(3))
    assert load_circulants(6, directory=RELEASED / "database").aut_order.tolist() == [2160]
    shard = store.load(RELEASED / "n2-22/bordered.0-of-1.json")
    assert [entry["d"] for entry in shard[:5]] == [2, 2, 3, 3, 4]


@pytest.mark.parametrize("path", sorted(RELEASED.glob("surface-*")), ids=lambda path: path.stem)
def test_a_call_that_worked_still_does(path):
    now = surface()
    for name, before in json.loads(path.read_text()).items():
        if name.startswith("dgcodes "):
            assert set(before) <= set(now[name]), name
        else:
            assert now[name][: len(before)] == before, name
            assert all("=" in added for added in now[name][len(before) :]), name


def test_the_surface_grows_only_on_purpose():
    """To accept a change: python tests/surface.py > tests/released/surface-current.json"""
    assert surface() == json.loads((RELEASED / "surface-current.json").read_text())


def test_the_targets_and_config_keys_remain(tmp_path):
    project = Project(tmp_path)
    (tmp_path / "config.yaml").write_text("max_length: 5\nmax_circulant_length: 13\nshards: 64\n")
    rules = re.findall(r"(?m)^\w+", project.run("--list-rules"))
    assert set((RELEASED / "targets.txt").read_text().split()) <= set(rules)
