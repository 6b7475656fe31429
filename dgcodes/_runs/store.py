"""Intermediate files that say what they are, so that a damaged or stale one is never summed.

Each holds a checksum and a stamp. The stamp gives the format, the file's own name, the search
that made it (under the key `module`) and that search's version.
"""

import errno
import hashlib
import json
import os
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from dgcodes._base.files import PathLike, atomic, write_text
from dgcodes._runs.long_runs import version

FORMAT = 1

# zipfile raises RuntimeError for a damaged byte that seems to ask for a password or a new method.
_SIGNS_OF_DAMAGE = (ValueError, KeyError, TypeError, EOFError, RuntimeError, zipfile.BadZipFile)


class BadShardError(Exception):
    """An intermediate file cannot be trusted."""


def checksum(content: Any) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _stamp(path: PathLike, search: str) -> dict[str, Any]:
    # The directory gives the length, and the file the shard. The rest of the path may move.
    name = "/".join(Path(path).parts[-2:])
    return {"format": FORMAT, "name": name, "module": search, "version": version(search)}


def _check_stamp(path: PathLike, stamp: dict[str, Any]) -> None:
    if stamp["format"] != FORMAT:
        raise BadShardError(f"{path} has format {stamp['format']}, and this version reads {FORMAT}")
    expected = _stamp(path, stamp["module"])
    if stamp["name"] != expected["name"]:
        raise BadShardError(f"{path} is a misplaced copy of {stamp['name']}")
    # The first release wrote no version.
    if stamp.get("version", 1) != expected["version"]:
        raise BadShardError(f"{path} is stale: another version of the search made it")


@contextmanager
def _reading(path: PathLike) -> Iterator[None]:
    """Turn whatever a missing or damaged file raises into a `BadShardError`."""
    if not os.path.exists(path):
        raise BadShardError(f"{path} is missing")
    try:
        yield
    except _SIGNS_OF_DAMAGE:
        raise BadShardError(f"{path} is cut short or damaged") from None


def save(path: PathLike, search: str, content: Any) -> None:
    """Write JSON content that a search computed."""
    record = {**_stamp(path, search), "sha256": checksum(content), "content": content}
    write_text(path, json.dumps(record, separators=(",", ":")) + "\n")


def load(path: PathLike) -> Any:
    """Read what `save` wrote."""
    with _reading(path):
        record = json.loads(Path(path).read_bytes())
        _check_stamp(path, record)
        if record["sha256"] != checksum(record["content"]):
            raise ValueError("the checksum differs")
        return record["content"]


def save_array(path: PathLike, search: str, array: NDArray[Any]) -> None:
    """Write an array that a search computed. The zip container has the checksum."""
    with atomic(path) as stream:
        np.savez(stream, stamp=json.dumps(_stamp(path, search)), content=array)


def load_array(path: PathLike) -> NDArray[Any]:
    """Read what `save_array` wrote."""
    with _reading(path), open(path, "rb") as stream:
        _check_zip(stream)
        stream.seek(0)
        with np.load(stream) as archive:
            _check_stamp(path, json.loads(str(archive["stamp"])))
            return archive["content"]


def _check_zip(stream: BinaryIO) -> None:
    """NumPy reads only as much as a header asks for, and so may never reach the checksum."""
    try:
        damaged_member = zipfile.ZipFile(stream).testzip()
    except OSError as error:
        if error.errno not in (None, errno.EINVAL):  # the disk's own fault
            raise
        raise ValueError("a damaged offset or method") from None
    if damaged_member is not None:
        raise ValueError("the checksum differs")
