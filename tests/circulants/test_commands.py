"""What `search --family` and `classify --to` print."""

import json
from dataclasses import asdict

from dgcodes import classify_codes, parse_codes, sample_cayley

SAMPLE = ("search", "--length", 14, "--sample", "--tries", 50, "--seed", 2)


def test_the_command_gives_the_cayley_digraph_that_the_library_does(cli):
    expected = sample_cayley(14, tries=50, seed=2)
    fields = json.loads(cli(*SAMPLE, "--family", "cayley", "--json").stdout)
    assert fields == asdict(expected) | {"exhaustive": False}

    heading, group, digraph6 = cli(*SAMPLE, "--family", "cayley").stdout.splitlines()
    assert f"d = {expected.d}" in heading and "not exhaustive" in heading
    assert expected.group in group
    assert digraph6 == expected.digraph6


def test_an_unknown_family_is_refused(cli):
    assert "choose from circulant, cayley" in cli(*SAMPLE, "--family", "paley", status=2).stderr


def test_each_class_is_written_or_is_named_as_left_out(cli):
    codes = [found.code for found in classify_codes(3)]
    with_form = [code for code in codes if code.digraph_form()]
    done = cli("classify", "--length", 3, "--to", "digraph6", status=2)
    written = [code.canonical_key() for code in parse_codes(done.stdout)]
    assert written == [code.canonical_key() for code in with_form]
    assert done.stderr.count("is left out") == len(codes) - len(with_form) > 0
