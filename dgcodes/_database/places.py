"""Which file holds the classes of a length: the workflow's, the package's, or the user's cache."""

from collections.abc import Callable
from pathlib import Path

from dgcodes._algebra.arrays import as_integer
from dgcodes._base.errors import InputError, OutOfReachError
from dgcodes._base.files import PathLike
from dgcodes._base.sources import PACKAGE, source_digest
from dgcodes._base.user_cache import cache_home, make_folder, mark_used
from dgcodes._database.format import MAX_DATABASE_LENGTH, check_version

HOW_TO_BUILD = "build it with `dgcodes reproduce database`, which writes results/database"

# Computing these lengths takes a tenth of a second, but compiling the kernels takes far longer.
# A test holds the files against the code that writes the workflow's.
SHIPPED = PACKAGE / "_database" / "shipped"
MAX_SHIPPED_LENGTH = 6


def checked_length(n: int) -> int:
    """Return a length that the database has as a plain integer, and refuse anything else."""
    n = as_integer(n, "the length")
    if n > MAX_DATABASE_LENGTH:
        raise OutOfReachError(f"the database ends at length {MAX_DATABASE_LENGTH}, and this is {n}")
    if n < 1:
        raise InputError(f"the length must be 1 or more, not {n}")
    return n


def database_folder(directory: PathLike | None) -> Path:
    """Return the directory that the user named, or else the one that the workflow writes."""
    if directory is None:
        return Path("results", "database")
    return Path(directory)


def database_file(n: int, directory: PathLike | None, notify: Callable[[str], None]) -> Path:
    """Return the file of a length, after building it in the cache if there is no other.

    That takes up to a minute, and `notify` is told first. The file that is returned can be missing
    only if the user named the directory.
    """
    n = checked_length(n)
    name = f"n{n}.csv.gz"
    path = database_folder(directory) / name
    must_be_there = directory is not None and n > 1  # the workflow writes no file for length 1
    if must_be_there or path.exists():
        check_version(path.parent)
        return path
    if n <= MAX_SHIPPED_LENGTH:
        return SHIPPED / name
    cached = _cache_folder() / name
    if not cached.exists():
        _build(cached, n, notify)
    mark_used(cached.parent)
    return cached


def how_to_mend(path: Path) -> str:
    """Say what to do about a damaged file, which depends on where it came from."""
    folder = path.resolve().parent
    if folder == SHIPPED:
        return "install dgcodes again"
    if folder == _cache_folder().resolve():
        return "delete it, and it is built again"
    return f"delete it and {HOW_TO_BUILD}"


def _cache_folder() -> Path:
    """Name it after the writer and all that it imports, so no other version's file is read."""
    digest = source_digest(PACKAGE / "_database" / "representatives.py")
    return cache_home() / "dgcodes" / f"database-{digest}"


def _build(path: Path, n: int, notify: Callable[[str], None]) -> None:
    try:
        make_folder(path.parent)
    except OSError as error:
        raise InputError(f"{path.parent}: {error.strerror}; {HOW_TO_BUILD}") from None
    notify(f"building the database of length {n} in {path.parent}; this happens once")
    from dgcodes._database.representatives import write_length

    write_length(path, n)
