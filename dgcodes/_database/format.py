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


def write_rows(path: PathLike, columns: Iterable[str], blocks: Iterable[bytes]) -> None:
    """Write a header, and then blocks of whole lines."""
    with atomic_by_suffix(path) as stream:
        stream.write(header(columns))
        for block in blocks:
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
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except (ValueError, KeyError, TypeError):
        version = None
    if type(version) is not int:  # true is not a version, though Python takes it for 1
        raise InputError(f'{path}, line 1: this should read {{"format": {VERSION}}}')
    if version != VERSION:
        raise InputError(f"{path}: this is format {version}, and this release reads {VERSION}")
