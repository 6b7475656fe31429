"""One small code is answered without numba, so a new user waits for no compiler."""

import os

import pytest
import slow

from dgcodes import Code, write_codes

COMMANDS = [
    "info a --generators",
    "info a --quantum",
    "distance a",
    "canon a",
    "equivalent a b",
    "find --length 6 --distance 4",
    "find --bordered w1001",
    "best 30",
]


@pytest.mark.parametrize("command", COMMANDS)
def test_nothing_is_compiled_or_loaded(rng, cli, tmp_path, command):
    code = Code.quadratic_residue(17, bordered=True)  # it has 2^18 words, the most that we list
    for name in "ab":
        write_codes(tmp_path / name, [slow.disguise(rng, code)])
    done = cli(*command.split(), env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    assert done.stdout
    imported = done.stderr.split()
    assert "dgcodes._cli" in imported
    assert "numba" not in imported
