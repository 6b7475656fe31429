"""Load and filter the databases, and find a code's class in them."""

import io
import zlib
from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import IO, Any

import pandas as pd

from dgcodes._base.budget import current_budget
from dgcodes._base.errors import InputError, OutOfReachError
from dgcodes._base.files import PathLike
from dgcodes._base.sources import PACKAGE, cache_home, source_digest
from dgcodes._code import Code
from dgcodes._database.format import (
    CIRCULANT_COLUMNS,
    CLASS_COLUMNS,
    FLAGS,
    MAX_DATABASE_LENGTH,
    check_version,
    header,
    write_rows,
)

_BUILT = Path("results", "database")
_HOW = "build it with `dgcodes reproduce database`"
_TEXT = ("digraph6", "kind", "first_row", "weight_distribution")
# With more candidates than this, the compiled canonical form is worth loading.
_FEW = 200


def read_frame(file: Path | IO[bytes], columns: Sequence[str]) -> pd.DataFrame:
    """Read a database file, with its flags as booleans."""
    types: dict[str, Any] = {name: str if name in _TEXT else "int64" for name in columns}
    try:
        frame = pd.read_csv(file, dtype=types, keep_default_na=False)
    except FileNotFoundError:
        raise InputError(f"there is no database file {file}; {_HOW}") from None
    except (ValueError, EOFError, OSError, zlib.error) as error:
        raise InputError(f"{file} cannot be read ({error}); delete it and {_HOW}") from None
    if missing := [name for name in columns if name not in frame]:
        raise InputError(f"{file}, line 1: the column {missing[0]} is missing")
    return frame.astype({name: bool for name in FLAGS if name in columns})


def check_database_length(n: int) -> None:
    if n > MAX_DATABASE_LENGTH:
        raise OutOfReachError(f"the database ends at length {MAX_DATABASE_LENGTH}, and this is {n}")
    if n < 1:
        raise InputError(f"the length must be 1 or more, not {n}")


def classify(n: int) -> pd.DataFrame:
    """Compute the database of a length n <= 7 afresh: the classes that Tables 1-4 count.

    >>> classify(4).groupby("d").size().to_dict()
    {1: 27, 2: 21, 3: 1}
    """
    check_database_length(n)
    from dgcodes._database.representatives import classes_of_length, database_rows

    text = b"".join([header(CLASS_COLUMNS), *database_rows(classes_of_length(n), n)])
    return read_frame(io.BytesIO(text), CLASS_COLUMNS)


def _cached(n: int, notify: Callable[[str], None]) -> Path:
    """Return the user's own copy of a file, and build it the first time."""
    digest = source_digest(
        PACKAGE / "_database/representatives.py", PACKAGE / "_database/format.py"
    )
    path = cache_home() / "dgcodes" / f"database-{digest}" / f"n{n}.csv.gz"
    if not path.exists():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"{path.parent}: {error.strerror}; {_HOW}") from None
        notify(f"building the database of length {n} in {path.parent}; this happens once")
        from dgcodes._database.representatives import classes_of_length, database_rows

        write_rows(path, CLASS_COLUMNS, database_rows(classes_of_length(n), n))
    return path


def database_file(n: int, directory: PathLike | None, notify: Callable[[str], None]) -> Path:
    check_database_length(n)
    path = Path(_BUILT if directory is None else directory) / f"n{n}.csv.gz"
    if not path.exists() and (directory is None or n == 1):
        return _cached(n, notify)
    check_version(path.parent)
    return path


def _filtered(frame: pd.DataFrame, **wanted: Any) -> pd.DataFrame:
    for name, value in wanted.items():
        if value is not None:
            column = frame[name.removeprefix("min_")]
            frame = frame[column >= value if name.startswith("min_") else column == value]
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
    results/database if there is one, and is otherwise built once in the user's cache.

    >>> load_database(5, d=3, self_dual=True).aut_order.tolist()
    [120]
    """
    frame = read_frame(database_file(n, directory, current_budget().report), CLASS_COLUMNS)
    frame = _filtered(frame, d=d, min_d=min_d, aut_order=aut_order, min_aut_order=min_aut_order)
    return _filtered(
        frame, formally_self_dual=formally_self_dual, isodual=isodual, self_dual=self_dual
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
    """Return the classes of Table 5 that pass the filters, from results/database by default."""
    check_version(folder := Path(_BUILT if directory is None else directory))
    frame = _filtered(read_frame(folder / "circulant.csv", CIRCULANT_COLUMNS), n=n, kind=kind)
    return _filtered(frame, aut_order=aut_order, min_aut_order=min_aut_order, self_dual=self_dual)


@lru_cache(maxsize=MAX_DATABASE_LENGTH)
def _indexed(path: Path, _modified: int) -> tuple[pd.DataFrame, dict[Any, Any]]:
    frame = read_frame(path, CLASS_COLUMNS)
    return frame, frame.groupby(["weight_distribution", "aut_order"]).indices


def find_class(code: Code, *, directory: PathLike | None = None) -> "pd.Series[Any] | None":
    """Return the database row of a code's class, named by its index.

    The database holds the indecomposable codes with a digraph form. Any other code gives None;
    look up the `components` of a decomposable one.

    >>> int(find_class(Code.quadratic_residue(5)).aut_order)
    120
    """
    check_database_length(code.n)
    if not code.is_indecomposable() or (form := code.digraph_form()) is None:
        return None
    path = database_file(code.n, directory, current_budget().report)
    frame, groups = _indexed(path.resolve(), path.stat().st_mtime_ns if path.exists() else 0)
    invariants = " ".join(map(str, code.weight_distribution())), code.automorphism_order()
    rows = groups.get(invariants, [])
    if len(rows) > _FEW:
        from dgcodes._database.representatives import same_class

        rows = rows[same_class(form.digraph6, frame["digraph6"].iloc[rows].tolist())]
    for row in rows:
        if code.is_equivalent(Code.from_digraph6(frame["digraph6"].iloc[row])):
            return frame.iloc[row]
    raise InputError(f"{path} lacks this code's class, so it is incomplete; delete it and {_HOW}")
