"""The decorators that compile a kernel, and where the machine code is cached.

In a kernel every integer is an int64, and a word x + wz is the pair of masks x and z.
"""

import inspect
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import numba
from numba.core.caching import FunctionCache

from dgcodes._base.budget import current_budget
from dgcodes._base.errors import OutOfReachError
from dgcodes._base.sources import cache_home, source_digest

_F = TypeVar("_F", bound=Callable[..., Any])

if numba.config.DISABLE_JIT:
    raise OutOfReachError("the kernels need numba's 64-bit arithmetic; unset NUMBA_DISABLE_JIT")


class _Cache(FunctionCache):  # type: ignore[misc]
    """A cache that only ever saves time: a damaged one is emptied, and a full disk ignored."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            found = super().load_overload(signature, context)
        except MemoryError:
            raise
        except Exception:  # unpickling damaged bytes can raise anything
            found = None
            with suppress(OSError):
                self.flush()
        if found is None and (progress := current_budget().progress):
            progress(f"compiling {self._py_func.__name__.strip('_')}; this happens once")
        return found

    def save_overload(self, signature: Any, data: Any) -> None:
        with suppress(Exception):
            super().save_overload(signature, data)


def _cache(function: Callable[..., Any]) -> _Cache:
    """Open a kernel's cache.

    numba does not notice a change to a callee in another file, so the directory is named
    after a digest of the module and all that it imports.
    """
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or cache_home())
    directory = root / "dgcodes" / source_digest(Path(inspect.getfile(function)))
    # numba reads this setting here and now; the user's own kernels keep theirs.
    previous, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(directory)
    try:
        cache = _Cache(function)
    finally:
        numba.config.CACHE_DIR = previous
    if not Path(cache.cache_path).is_relative_to(directory):
        cache.disable()  # numba fell back on a directory that has no digest in its name
    return cache


def _compile(function: _F, *, allocates: bool) -> _F:
    options = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True, "_nrt": allocates}
    compiled = numba.njit(**options)(function)
    with suppress(OSError, RuntimeError):  # there is nowhere to write
        compiled._cache = _cache(function)
    return compiled


def kernel(function: _F) -> _F:
    """Compile a function that allocates nothing, and so counts no references to its arrays."""
    return _compile(function, allocates=False)


def allocating_kernel(function: _F) -> _F:
    """Compile a function that creates arrays."""
    return _compile(function, allocates=True)
