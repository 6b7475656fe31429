"""The decorators that compile a kernel with numba. In a kernel every integer is an int64."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba

from dgcodes._base.errors import OutOfReachError
from dgcodes._base.kernel_cache import attach_cache

_Function = TypeVar("_Function", bound=Callable[..., Any])

if numba.config.DISABLE_JIT:
    raise OutOfReachError("the kernels need numba's 64-bit arithmetic; unset NUMBA_DISABLE_JIT")


def _compile(function: _Function, *, allocates: bool) -> _Function:
    compiled = numba.njit(
        function,
        nogil=True,  # so that threads run side by side
        error_model="numpy",  # no test for zero before each division
        no_cfunc_wrapper=True,  # C never calls a kernel
        _nrt=allocates,
    )
    attach_cache(compiled)
    return compiled


def kernel(function: _Function) -> _Function:
    """Compile a function that allocates nothing, and so counts no references to its arrays."""
    return _compile(function, allocates=False)


def allocating_kernel(function: _Function) -> _Function:
    """Compile a function that creates arrays."""
    return _compile(function, allocates=True)
