"""The database as a table: load it or compute it afresh, filter it, and find a class in it."""

import io
import zlib
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import IO, Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from dgcodes._algebra.digraph6 import adjacency_masks
from dgcodes._base.budget import current_budget
from dgcodes._base.errors import InputError
from dgcodes._base.files import PathLike
from dgcodes._circulants.families import KINDS
from dgcodes._code import Code
from dgcodes._database.fingerprints import fingerprints
from dgcodes._database.format import (
    CIRCULANT_COLUMNS,
    CLASS_COLUMNS,
    FLAGS,
    MAX_DATABASE_LENGTH,
    check_version,
    header,
)
from dgcodes._database.places import (
    HOW_TO_BUILD,
    check_database_length,
    database_file,
    database_folder,
    how_to_mend,
)

_TEXT_COLUMNS = ("digraph6", "kind", "first_row", "weight_distribution", "generator_matrix")


def read_frame(file: Path | IO[bytes], columns: Sequence[str]) -> pd.DataFrame:
    """Read a database file, with its flags as booleans."""
    types: dict[str, Any] = {name: str if name in _TEXT_COLUMNS else "int64" for name in columns}
    try:
        frame = pd.read_csv(file, dtype=types, keep_default_na=False)
    except FileNotFoundError:
        raise InputError(f"there is no database file {file}; {HOW_TO_BUILD}") from None
    except (ValueError, EOFError, OSError, zlib.error) as error:
        advice = f"; {how_to_mend(file)}" if isinstance(file, Path) else ""
        raise InputError(f"{file} cannot be read ({error}){advice}") from None
    for name in columns:
        if name not in frame:
            raise InputError(f"{file}, line 1: the column {name} is missing")
    flags = [name for name in FLAGS if name in columns]
    for name in flags:
        wrong = frame.index[~frame[name].isin((0, 1))]
        if len(wrong):
            line = wrong[0] + 2  # the header is line 1
            raise InputError(f"{file}, line {line}: {name} must be 0 or 1")
    return frame.astype(dict.fromkeys(flags, bool))


def classify(n: int) -> pd.DataFrame:
    """Compute the database of a length n <= 7 afresh: the classes that Tables 1-4 count.

    Those are the codes of connected digraphs, 49 of length 4. `classify_codes(4)` and
    `dgcodes classify --length 4` give 80, with direct sums and codes that have no digraph form.

    >>> classify(4).groupby("d").size().to_dict()
    {1: 27, 2: 21, 3: 1}
    """
    check_database_length(n)
    from dgcodes._database.representatives import classes_of_length, database_rows

    rows = database_rows(classes_of_length(n), n)
    text = b"".join([header(CLASS_COLUMNS), *rows])
    return read_frame(io.BytesIO(text), CLASS_COLUMNS)


def _filtered(
    frame: pd.DataFrame, exactly: Mapping[str, object], at_least: Mapping[str, int | None]
) -> pd.DataFrame:
    """Keep the rows whose columns have the given values. A value of None asks nothing."""
    for column, value in exactly.items():
        if value is not None:
            frame = frame[frame[column] == value]
    for column, least in at_least.items():
        if least is not None:
            frame = frame[frame[column] >= least]
    return frame


def load_database(
    n: int,
    *,
    directory: PathLike | None = None,
    d: int | None = None,
    min_d: int | None = None,
    aut_order: int | None = None,
    min_aut_order: int | None = None,
    formally_self_dual: bool | None = None,
    isodual: bool | None = None,
    self_dual: bool | None = None,
) -> pd.DataFrame:
    """Return the classes of connected digraph codes of a length n <= 7 that pass the filters.

    The index is a class's row in the file. Without a `directory`, the file is that of
    results/database if there is one. Otherwise lengths up to 6 come with the package, and
    length 7 is built once in the user's cache.

    >>> load_database(5, d=3, self_dual=True).aut_order.tolist()
    [120]
    """
    path = database_file(n, directory, current_budget().report)
    return _filtered(
        read_frame(path, CLASS_COLUMNS),
        exactly={
            "d": d,
            "aut_order": aut_order,
            "formally_self_dual": formally_self_dual,
            "isodual": isodual,
            "self_dual": self_dual,
        },
        at_least={"d": min_d, "aut_order": min_aut_order},
    )


def load_circulants(
    n: int | None = None,
    *,
    directory: PathLike | None = None,
    kind: str | None = None,
    aut_order: int | None = None,
    min_aut_order: int | None = None,
    self_dual: bool | None = None,
) -> pd.DataFrame:
    """Return the classes of Table 5 that pass the filters, from results/database by default.

    A length that the file does not cover gives no rows; docs/database.md says which it covers.
    """
    if kind is not None and kind not in KINDS:
        raise InputError(f"the kinds are {' and '.join(map(repr, KINDS))}, not {kind!r}")
    folder = database_folder(directory)
    check_version(folder)
    return _filtered(
        read_frame(folder / "circulant.csv", CIRCULANT_COLUMNS),
        exactly={"n": n, "kind": kind, "aut_order": aut_order, "self_dual": self_dual},
        at_least={"aut_order": min_aut_order},
    )


class _Index:
    """A file's rows by invariants of their codes. These narrow a search, and never end it."""

    def __init__(self, path: Path) -> None:
        self.frame = read_frame(path, CLASS_COLUMNS)
        self._path = path
        self._groups: Any = self.frame.groupby(["weight_distribution", "aut_order"]).indices
        self._fingerprints: dict[tuple[str, int], NDArray[np.uint64]] = {}  # of groups met so far

    def candidates(self, code: Code, digraph6: str) -> list[int]:
        """List the rows that might hold the class of a code with this digraph form."""
        weights = " ".join(map(str, code.weight_distribution()))
        group = (weights, code.automorphism_order())
        if group not in self._groups:
            return []
        rows = self._groups[group]
        if group not in self._fingerprints:
            digraphs = self.frame["digraph6"].iloc[rows]
            self._fingerprints[group] = self._fingerprints_of(digraphs, code.n)
        (wanted,) = self._fingerprints_of([digraph6], code.n)
        return rows[self._fingerprints[group] == wanted].tolist()

    def _fingerprints_of(self, digraphs: Iterable[str], n: int) -> NDArray[np.uint64]:
        # An entry that is too short is padded with NULs, which `adjacency_masks` refuses.
        lines = np.array([text.encode() for text in digraphs])
        masks = adjacency_masks(lines.view(np.uint8).reshape(len(lines), -1))
        if masks is None or masks.shape[1] != n:
            raise InputError(
                f"{self._path} has a damaged digraph6 entry; {how_to_mend(self._path)}"
            )
        return fingerprints(masks)


@lru_cache(maxsize=MAX_DATABASE_LENGTH)
def _index_of(path: Path, _modified: int) -> _Index:
    """Index a file. The time of modification is only there to make a changed file a new key."""
    return _Index(path)


def find_class(code: Code, *, directory: PathLike | None = None) -> "pd.Series[Any] | None":
    """Return the database row of a code's class, named by its index.

    The database holds the indecomposable codes with a digraph form. Any other code of length up to
    7 gives None, and a longer one raises `OutOfReachError`. For a direct sum, look up each of its
    `components`.

    >>> int(find_class(Code.quadratic_residue(5)).aut_order)
    120
    """
    check_database_length(code.n)
    form = code.digraph_form() if code.is_indecomposable() else None
    if form is None:
        return None
    path = database_file(code.n, directory, current_budget().report)
    modified = path.stat().st_mtime_ns if path.exists() else 0  # reading it reports a missing one
    index = _index_of(path.resolve(), modified)
    for place in index.candidates(code, form.digraph6):
        row = index.frame.iloc[place]
        if code.is_equivalent(Code.from_digraph6(row["digraph6"])):
            return row
    raise InputError(f"{path} lacks this code's class, so it is incomplete; {how_to_mend(path)}")
