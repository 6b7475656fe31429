"""The file that lists the paper's statements."""

import os
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from dgcodes._base.errors import InputError
from dgcodes._base.files import PathLike


class Given(NamedTuple):
    """The objects that the paper defines, as opposed to what it says about them."""

    example: list[str]  # the rows of Example 1's matrix C
    example_swaps: list[int]  # the coordinates whose columns it swaps, counted from 1
    length_13: list[str]  # the first rows of the circulants that it prints
    length_24: list[str]


class Statement(NamedTuple):
    """One thing that the paper says."""

    section: str
    says: str
    check: str | None = None  # the function that recomputes it; None for a cited result
    paper: Any = True  # the value that the check must find


def read_statements(path: PathLike) -> tuple[Given, list[Statement]]:
    """Return the objects that the paper gives, and what it says."""
    try:
        content = yaml.safe_load(Path(path).read_bytes())
        statements = []
        for section, entries in content["sections"].items():
            statements += [Statement(section, **entry) for entry in entries]
        given = Given(**content["given"])
    except (yaml.YAMLError, KeyError, TypeError, AttributeError) as error:
        raise InputError(f"{os.fspath(path)}: {error}") from None
    for statement in statements:
        if statement.check is None and statement.paper is not True:
            raise InputError(f"{os.fspath(path)}: this has a value but no check: {statement.says}")
    return given, statements
