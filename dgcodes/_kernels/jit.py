"""The decorators that compile a kernel, and where the machine code is cached."""

import inspect
import os
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import numba

from dgcodes._sources import source_digest

_F = TypeVar("_F", bound=Callable[..., Any])


@cache
def _cache_directory(source: str) -> str | None:
    """Return a writable directory for one module's kernels, or None if there is none.

    numba does not notice a change to a callee in another file, so the directory is named
    after a digest of the module and all that it imports.
    """
    home = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or home)
    directory = root / "dgcodes" / source_digest(Path(source))
    try:
        directory.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=directory).close()
    except OSError:
        return None
    return str(directory)


def _compile(function: _F, *, allocates: bool) -> _F:
    directory = _cache_directory(inspect.getfile(function))
    # numba reads this setting while it decorates; the user's own kernels keep theirs.
    previous, numba.config.CACHE_DIR = numba.config.CACHE_DIR, directory or ""
    try:
        return numba.njit(
            cache=directory is not None,
            nogil=True,
            error_model="numpy",
            no_cfunc_wrapper=True,
            _nrt=allocates,
        )(function)
    finally:
        numba.config.CACHE_DIR = previous


def kernel(function: _F) -> _F:
    """Compile a function that allocates nothing, and so counts no references to its arrays."""
    return _compile(function, allocates=False)


def allocating_kernel(function: _F) -> _F:
    """Compile a function that creates arrays."""
    return _compile(function, allocates=True)
