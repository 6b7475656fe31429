"""Answers in bulk are those that each line gets alone, and a slow producer waits for none."""

import json
import subprocess
import sys

import pytest
import slow

from dgcodes import Code, format_code, parse_codes, unique_codes
from dgcodes._algebra.digraph6 import to_digraph6


@pytest.fixture
def lines(rng):
    """Long runs of each short length, with loops, and some other lines between them."""
    found = []
    for n, count in (3, 2100), (9, 3), (1, 70), (4, 300), (7, 70), (8, 70):
        found += [to_digraph6([rng.getrandbits(n) for _ in range(n)]) for _ in range(count)]
    return [*found, "Bg\tmore", *rng.choices(["Cr", "C~", "C?"], k=99)]


@pytest.mark.parametrize("command", ["distance", "canon", "info"])
def test_bulk_answers_are_the_single_ones(cli, lines, command):
    singly = "".join(f"{line}\n\n" for line in lines)
    answers = [
        cli(command, "-", "--json", stdin=text).stdout for text in ("\n".join(lines), singly)
    ]
    assert answers[0] == answers[1] and answers[0].count("\n") == len(lines)


def test_unique_passes_lines_through(rng, cli, lines):
    codes = parse_codes(text := "\n".join(lines))
    expected = [lines[codes.index(code)] for code in unique_codes(codes)]
    assert cli("unique", "-", stdin=text).stdout.splitlines() == expected
    assert cli("unique", "-", "--count", stdin=text).stdout == f"{len(expected)}\n"
    codes = [Code(["w1", "11"]), Code(["w1w"])]
    text = "\n---\n".join(map(format_code, codes + [slow.disguise(rng, code) for code in codes]))
    assert parse_codes(cli("unique", "-", stdin=text).stdout) == codes


def test_a_bad_line_in_a_run_is_named(cli):
    text = "&BP_\n" * 500 + "&BP!\n" + "&BP_\n" * 500
    done = cli("distance", "-", "--json", "--keep-going", stdin=text, status=2)
    answers = list(map(json.loads, done.stdout.splitlines()))
    assert len(answers) == 1001 and answers[500]["line"] == 501


@pytest.mark.parametrize("command", ["distance", "canon", "unique"])
@pytest.mark.parametrize("texts", [("&BP_", "&AW"), ("Bg", "A_"), ("4 1 0 1", "2 1 0 1")])
def test_each_line_is_answered_as_it_arrives(command, texts):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(
        ["timeout", "120", sys.executable, "-m", "dgcodes", command, "-"], **pipes
    ) as process:
        for text in texts:
            print(text, file=process.stdin, flush=True)
            assert process.stdout.readline().endswith("\n")
