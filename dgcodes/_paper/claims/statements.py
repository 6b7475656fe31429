"""The file that lists the paper's statements."""

import os
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from dgcodes._base.errors import InputError
from dgcodes._base.files import PathLike


class Statement(NamedTuple):
    """`check` names the function that recomputes it, and is None for a cited result."""

    section: str
    says: str
    check: str | None = None
    paper: Any = True


def read_statements(path: PathLike) -> tuple[dict[str, Any], list[Statement]]:
    """Return the objects that the paper gives, such as generators, and what it says."""
    try:
        data = yaml.safe_load(Path(path).read_bytes())
        sections = data["sections"].items()
        return data["given"], [Statement(name, **row) for name, rows in sections for row in rows]
    except (yaml.YAMLError, KeyError, TypeError, AttributeError) as error:
        raise InputError(f"{os.fspath(path)}: {error}") from None
