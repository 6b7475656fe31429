"""Whole commands as a new user meets them: with an empty cache, and then again with that cache."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from benchmarks.library import disguised
from benchmarks.measure import (
    Row,
    agree,
    determined_fields,
    other_dgcodes,
    ratio_text,
    run,
    time_text,
)
from dgcodes import Code, write_codes

_COMMANDS = {
    "`info`, (13, 2^13, 6)": "info n13",
    "`info`, (18, 2^18, 6)": "info n18",
    "`distance`, (18, 2^18, 6)": "distance n18",
    "`canon`, (18, 2^18, 6)": "canon n18",
    "`equivalent`, (13, 2^13, 6)": "equivalent n13 n13-again",
    "`equivalent`, (18, 2^18, 6)": "equivalent n18 n18-again",
    "`find --length 6`": "find --length 6 --distance 4",
    "`classify --length 6`": "classify --length 6 --count",
    "`search --length 13`": "search --length 13",
}


class _Start(NamedTuple):
    """The CPU time of a command's first run, and of its second."""

    cold: float
    warm: float
    output: str

    def __str__(self) -> str:
        return f"cold {time_text(self.cold)}, warm {time_text(self.warm)}"


def _start(python: str, command: str, directory: Path) -> _Start:
    arguments = [python, "-m", "dgcodes", *command.split(), "--json"]
    with tempfile.TemporaryDirectory() as cache:
        settings = {"NUMBA_CACHE_DIR": cache, "XDG_CACHE_HOME": cache}
        cold = run(arguments, directory, settings)
        warm = run(arguments, directory, settings)
    return _Start(cold.cpu, warm.cpu, warm.output)


def _write_inputs(directory: Path) -> None:
    codes = {
        "n13": Code.circulant("w101001110000"),
        "n18": Code.quadratic_residue(17, bordered=True),
    }
    for name, code in codes.items():
        write_codes(directory / name, [code])
        write_codes(directory / f"{name}-again", [disguised(code)])


def rows() -> Iterator[Row]:
    """The ratio is of the cold times, against another dgcodes if one is named."""
    other_python = other_dgcodes()
    with tempfile.TemporaryDirectory() as scratch:
        directory = Path(scratch)
        _write_inputs(directory)
        for work, command in _COMMANDS.items():
            ours = _start(sys.executable, command, directory)
            if other_python:
                theirs = _start(other_python, command, directory)
                agree(work, determined_fields(ours.output), determined_fields(theirs.output))
                yield Row(work, str(ours), f"other: {theirs}", ratio_text(theirs.cold / ours.cold))
            else:
                yield Row(work, str(ours))
