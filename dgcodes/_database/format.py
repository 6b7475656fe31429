"""The files of a database. docs/database.md is the specification."""

import json
from collections.abc import Iterable
from pathlib import Path

from dgcodes._base.errors import InputError
from dgcodes._base.files import PathLike, atomic_by_suffix, write_text

VERSION = 1
MAX_DATABASE_LENGTH = 7

FLAGS = ("formally_self_dual", "isodual", "self_dual")
CLASS_COLUMNS = ("digraph6", "d", "aut_order", *FLAGS, "weight_distribution")
CIRCULANT_COLUMNS = ("n", "kind", "first_row", "d", "aut_order", "self_dual", "weight_distribution")
OPTIMAL_COLUMNS = (
    "digraph6",
    "n",
    "d",
    "aut_order",
    *FLAGS,
    "weight_distribution",
    "generator_matrix",
    "kind",
    "first_row",
)


def header(columns: Iterable[str]) -> bytes:
    return (",".join(columns) + "\n").encode()


def write_rows(path: PathLike, columns: Iterable[str], rows: Iterable[bytes]) -> None:
    """Write a header, and then blocks of whole lines."""
    with atomic_by_suffix(path) as stream:
        stream.write(header(columns))
        for block in rows:
            stream.write(block)


def write_version(path: PathLike) -> None:
    write_text(path, json.dumps({"format": VERSION}) + "\n")


def check_version(directory: Path) -> None:
    """Refuse a database from a later release. One with no format.json is version 1."""
    path = directory / "format.json"
    if not path.exists():
        return
    try:
        version = json.loads(path.read_bytes())["format"]
    except (ValueError, KeyError, TypeError):
        raise InputError(f'{path}, line 1: this should read {{"format": {VERSION}}}') from None
    if version != VERSION:
        raise InputError(f"{path}: this is format {version}, and this release reads {VERSION}")
