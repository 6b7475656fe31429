"""`dgcodes best`, as a user runs it."""

import json

from dgcodes import best_code, parse_codes


def test_the_json_has_the_code_and_both_bounds(cli):
    assert json.loads(cli("best", 30, "--json").stdout) == {
        "n": 30,
        "d": 12,
        "upper": 12,
        "construction": "circulant",
        "digraph6": best_code(30).digraph6,
    }


def test_the_text_reads_back_as_the_code(cli):
    text = cli("best", 26).stdout
    assert text.startswith("# (26, 2^26, 10) code, and no code has d above 11")
    assert list(parse_codes(text)) == [best_code(26).code]


def test_with_a_format_standard_output_has_only_the_code(cli):
    done = cli("best", 13, "--to", "digraph6")
    assert done.stdout == best_code(13).digraph6 + "\n"
    assert "optimal" in done.stderr


def test_two_kinds_of_output_are_refused(cli):
    assert "not both" in cli("best", 13, "--to", "gf4", "--json", status=2).stderr
