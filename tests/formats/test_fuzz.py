"""Damaged input gives a code or an `InputError`. FUZZ_SECONDS runs the mutations for longer."""

import codecs
import importlib
import os
import pkgutil
import re
import time
from contextlib import suppress

import pytest
import spellings

from dgcodes import Code, InputError, _reading, format_code, parse_codes
from dgcodes._reading import FORMATS, INPUT_FORMATS
from dgcodes._reading.patterns import regex

pytestmark = pytest.mark.filterwarnings("ignore::dgcodes.InputWarning")

SEEDS = [format_code(Code.circulant("w1001"), name) for name in FORMATS]
for cases in (spellings.OF_CODE, spellings.BARE_BITS, spellings.OF_CSS, spellings.LINEAR):
    SEEDS += cases.values()
SEEDS += [text for text, _ in spellings.REFUSED.values()]
SEEDS += ["3 1\n1 3\n1 1 1\n3\n1\n1\n1\n1 2 3", "n,kind,first_row\n3,bordered,w1"]
OPTIONS = [{}] * 4 + [{"quantum": True}, {"gauge": True}, {"rows": "checks"}, {"linear": True}]
PIECES = [*"01wW23XYZI_&?@~+-|,;.*![]()<>{}\\\"'#%^:= \t\n²ω٣«\0", "99999", "9" * 5000, "GF("]
PIECES += ["Z(4)", "/*", "---", "\n\n", "\nHx\n", ":=", "\\\\", "\\begin{array}", "logical"]


def mutated(rng):
    text = rng.choice(SEEDS)
    for _ in range(rng.choice([1, 1, 2, 3, 8])):
        at = rng.randint(0, len(text))
        other = rng.choice(SEEDS)
        piece = rng.choice(["", rng.choice(PIECES), other[rng.randrange(len(other)) :][:40]])
        text = text[:at] + piece + text[at + rng.choice([0, 0, 1, 1, 3, 30]) :]
    return text


def test_edited_files_give_an_answer_or_a_clear_error(rng):
    end = time.monotonic() + float(os.environ.get("FUZZ_SECONDS", 0))
    count = 0
    while count < 3000 or time.monotonic() < end:
        count += 1
        text = mutated(rng)
        name = rng.choice([None] * 40 + list(INPUT_FORMATS))
        on_error = rng.choice([None, str])
        try:
            codes = parse_codes(text, format=name, on_error=on_error, **rng.choice(OPTIONS))
            assert all(isinstance(code, Code) for code in codes)
        except InputError as error:
            assert re.match(r"text(, line \d+)?: \S", str(error)), text


def test_random_bytes_give_an_answer_or_a_clear_error(rng):
    for head in [b"", b"\x1f\x8b", b"\x93NUMPY\1\0", codecs.BOM_UTF16, codecs.BOM_UTF32] * 100:
        with suppress(InputError):
            assert parse_codes(head + rng.randbytes(rng.randrange(40)))


def test_long_runs_of_nothing_are_read_or_refused():
    assert parse_codes("w" + " " * 10**6 + "1") == [Code(["w1"])]
    with pytest.raises(InputError, match="limit"):
        parse_codes("G := [" + "\n" * 300_000)


def test_every_pattern_compiles():
    """They are compiled at first use, so a rare one could otherwise fail only at a user's."""
    found = pkgutil.walk_packages(_reading.__path__, f"{_reading.__name__}.")
    modules = [importlib.import_module(each.name) for each in found]
    values = [value for module in modules for value in vars(module).values()]
    patterns = [value for value in values if isinstance(value, type(regex("")))]
    assert len(patterns) > 100
    for pattern in patterns:
        assert pattern.groups >= 0
