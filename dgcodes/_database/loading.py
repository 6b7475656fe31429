"""The database as a table: load it or compute it afresh, filter it, and find a class in it."""

import gzip
import io
import zlib
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import islice
from numbers import Number
from pathlib import Path
from typing import IO, Any, NamedTuple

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
    checked_length,
    database_file,
    database_folder,
    how_to_mend,
)

_TEXT_COLUMNS = ("digraph6", "kind", "first_row", "weight_distribution", "generator_matrix")
_CATALOGUES_KEPT = MAX_DATABASE_LENGTH  # one for each length


def _line_of(path: Path, row_number: int) -> int:
    """Return the line on which a row stands. Blank lines count, though they hold no row."""
    with gzip.open(path) if path.suffix == ".gz" else open(path, "rb") as stream:
        filled_lines = (number for number, line in enumerate(stream, 1) if line.strip())
        next(filled_lines)  # the header
        return next(islice(filled_lines, row_number, None))


def _parsed(file: Path | IO[bytes], columns: Sequence[str]) -> pd.DataFrame:
    types: dict[str, Any] = {name: str if name in _TEXT_COLUMNS else "int64" for name in columns}
    return pd.read_csv(file, dtype=types, keep_default_na=False)


def _with_boolean_flags(frame: pd.DataFrame, columns: Sequence[str]) -> pd.DataFrame:
    return frame.astype({name: bool for name in FLAGS if name in columns})


def read_frame(path: Path, columns: Sequence[str]) -> pd.DataFrame:
    """Read a database file, with its flags as booleans."""
    try:
        frame = _parsed(path, columns)
    except FileNotFoundError:
        raise InputError(f"there is no database file {path}; {HOW_TO_BUILD}") from None
    except (ValueError, OverflowError, EOFError, OSError, zlib.error) as error:
        raise InputError(f"{path} cannot be read ({error}); {how_to_mend(path)}") from None
    for name in columns:
        if name not in frame:
            raise InputError(f"{path}, line 1: the column {name} is missing")
        if name in FLAGS:
            bad_rows = np.flatnonzero(~frame[name].isin((0, 1)))
            if len(bad_rows):
                line = _line_of(path, int(bad_rows[0]))
                raise InputError(f"{path}, line {line}: {name} must be 0 or 1")
    return _with_boolean_flags(frame, columns)


def _read_classes(path: Path, n: int) -> pd.DataFrame:
    """Read the file of a length. Its first row shows if another length's has taken its place."""
    frame = read_frame(path, CLASS_COLUMNS)
    if frame.empty:
        raise InputError(f"{path} holds no class; {how_to_mend(path)}")
    start_of_digraph6 = "&" + chr(ord("?") + n)
    if not frame["digraph6"].iloc[0].startswith(start_of_digraph6):
        line = _line_of(path, 0)
        raise InputError(
            f"{path}, line {line}: this is no digraph on {n} vertices; {how_to_mend(path)}"
        )
    return frame


def classify(n: int) -> pd.DataFrame:
    """Compute the database of a length n <= 7 afresh: the classes that Tables 1-4 count.

    Those are the codes of connected digraphs, 49 of length 4. `classify_codes(4)` and
    `dgcodes classify --length 4` give 80, with direct sums and codes that have no digraph form.

    >>> classify(4).groupby("d").size().to_dict()
    {1: 27, 2: 21, 3: 1}
    """
    n = checked_length(n)
    from dgcodes._database.representatives import classes_of_length, database_rows

    blocks = database_rows(classes_of_length(n), n)
    text = b"".join([header(CLASS_COLUMNS), *blocks])
    frame = _parsed(io.BytesIO(text), CLASS_COLUMNS)
    return _with_boolean_flags(frame, CLASS_COLUMNS)


def _filtered(
    frame: pd.DataFrame, exactly: Mapping[str, object], at_least: Mapping[str, int | None]
) -> pd.DataFrame:
    """Keep the rows whose columns have the given values. A value of None asks nothing."""
    for column, value in [*exactly.items(), *at_least.items()]:
        is_number = isinstance(value, Number | np.bool_)
        if value is not None and column not in _TEXT_COLUMNS and not is_number:
            wanted = "True or False" if column in FLAGS else "a number"
            raise InputError(f"a filter on {column} takes {wanted}, not {value!r}")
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
    n = checked_length(n)
    path = database_file(n, directory, current_budget().report)
    return _filtered(
        _read_classes(path, n),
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


class _Invariants(NamedTuple):
    """The two columns by which a file's rows are first sorted into buckets."""

    weight_distribution: str
    aut_order: int


class _Catalogue:
    """A file's rows by invariants of their codes. These narrow a search, and never end it."""

    def __init__(self, path: Path, n: int) -> None:
        self.frame = _read_classes(path, n)
        self._path = path
        self._n = n
        # Each bucket is an array of row numbers. It gets its fingerprints when it is first used.
        self._buckets: Any = self.frame.groupby(list(_Invariants._fields)).indices
        self._fingerprints: dict[_Invariants, NDArray[np.uint64]] = {}

    def candidates(self, code: Code, digraph6: str) -> list[int]:
        """List the numbers of the rows that might hold the class of a code with this digraph."""
        weights = " ".join(map(str, code.weight_distribution()))
        invariants = _Invariants(weights, code.automorphism_order())
        if invariants not in self._buckets:
            return []
        bucket = self._buckets[invariants]
        if invariants not in self._fingerprints:
            digraphs = self.frame["digraph6"].iloc[bucket]
            self._fingerprints[invariants] = self._fingerprints_of(digraphs)
        (wanted,) = self._fingerprints_of([digraph6])
        return bucket[self._fingerprints[invariants] == wanted].tolist()

    def _fingerprints_of(self, digraphs: Iterable[str]) -> NDArray[np.uint64]:
        # An entry that is too short is padded with NULs, which `adjacency_masks` refuses.
        entries = np.array([text.encode() for text in digraphs])
        characters = entries.view(np.uint8).reshape(len(entries), -1)
        masks = adjacency_masks(characters)
        if masks is None or masks.shape[1] != self._n:
            raise InputError(
                f"{self._path} has a damaged digraph6 entry; {how_to_mend(self._path)}"
            )
        return fingerprints(masks)


@lru_cache(maxsize=_CATALOGUES_KEPT)
def _cached_catalogue(path: Path, n: int, _modified: int) -> _Catalogue:
    """The time of modification is only there to make a changed file a new key."""
    return _Catalogue(path, n)


def _catalogue_of(path: Path, n: int) -> _Catalogue:
    if not path.exists():
        return _Catalogue(path, n)  # which says that it is missing
    return _cached_catalogue(path.resolve(), n, path.stat().st_mtime_ns)


def find_class(code: Code, *, directory: PathLike | None = None) -> "pd.Series[Any] | None":
    """Return the database row of a code's class, named by its index.

    The database holds the indecomposable codes with a digraph form. Any other code of length up to
    7 gives None, and a longer one raises `OutOfReachError`. For a direct sum, look up each of its
    `components`.

    >>> int(find_class(Code.quadratic_residue(5)).aut_order)
    120
    """
    checked_length(code.n)
    if not code.is_indecomposable():
        return None
    form = code.digraph_form()
    if form is None:
        return None
    path = database_file(code.n, directory, current_budget().report)
    catalogue = _catalogue_of(path, code.n)
    for row_number in catalogue.candidates(code, form.digraph6):
        row = catalogue.frame.iloc[row_number]
        if code.is_equivalent(Code.from_digraph6(row["digraph6"])):
            return row
    raise InputError(f"{path} lacks this code's class, so it is incomplete; {how_to_mend(path)}")
