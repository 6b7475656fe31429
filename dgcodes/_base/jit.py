"""The decorators that compile a kernel with numba.

numba widens the arithmetic of a kernel to 64 bits, whatever its arrays hold.

numba optimizes each function and makes its machine code, and then does both again inside every
caller, so a kernel that is five calls deep is compiled six times. Here a kernel that another
kernel calls is only translated to LLVM's language. It is optimized once, as a part of the kernel
that Python called. That saves compile time, and lets a long kernel be cut into steps.
"""

from collections.abc import Callable
from functools import update_wrapper
from typing import Any, TypeVar, cast

from dgcodes._base.errors import OutOfReachError
from dgcodes._base.interrupts import ctrl_c_afterwards

# Every other module gets numba through this one.
with ctrl_c_afterwards():
    import numba
    from numba import types as types
    from numba.core.codegen import JITCodeLibrary
    from numba.core.compiler import Compiler
    from numba.extending import intrinsic as intrinsic
    from numba.extending import typeof_impl

    from dgcodes._base.kernel_cache import attach_cache

_Function = TypeVar("_Function", bound=Callable[..., Any])

if numba.config.DISABLE_JIT:
    raise OutOfReachError("the kernels need numba's 64-bit arithmetic; unset NUMBA_DISABLE_JIT")


class _PartLibrary(JITCodeLibrary):  # type: ignore[misc]
    """Code that is only ever linked into a caller.

    Nothing calls a part by its address: it has no wrapper for Python, and each caller holds a copy.

    numba has no setting for this, so a private method is replaced. If numba stops calling it,
    parts are compiled in full again, which costs only time, and tests/base/test_jit.py fails.
    """

    def _optimize_final_module(self) -> None:
        # A library holds two LLVM modules, both of which the cache stores. Callers link
        # `_shared_module` into themselves, and `_final_module` becomes machine code.
        self._shared_module = self._final_module.clone()
        _set_linkage(self._shared_module, "linkonce_odr")  # a caller keeps one copy, if it uses it
        _set_linkage(self._final_module, "available_externally")  # no machine code is made


def _set_linkage(module: Any, linkage: str) -> None:
    for function in module.functions:
        if not function.is_declaration:
            function.linkage = linkage


class _PartCompiler(Compiler):  # type: ignore[misc]
    """numba's usual passes, which write into a `_PartLibrary`."""

    def define_pipelines(self) -> Any:
        state = self.state
        state.library = _PartLibrary(state.targetctx.codegen(), state.func_id.func_qualname)
        state.library.enable_object_caching()  # as numba does, or the cache could not store it
        return super().define_pipelines()


class Kernel:
    """A compiled function: `whole` when Python calls it, and `part` when a kernel does."""

    def __init__(self, function: Callable[..., Any], *, allocates: bool) -> None:
        update_wrapper(self, function)
        options = {
            "nogil": True,  # so that threads run side by side
            "error_model": "numpy",  # division by zero gives 0, and so needs no test
            "no_cfunc_wrapper": True,  # C never calls a kernel
            "_nrt": allocates,
        }
        self.whole = numba.njit(function, **options)
        self.part = numba.njit(
            function, no_cpython_wrapper=True, pipeline_class=_PartCompiler, **options
        )
        attach_cache(self.whole, "whole")
        attach_cache(self.part, "part")

    def __call__(self, *arguments: Any, **keywords: Any) -> Any:
        return self.whole(*arguments, **keywords)


@typeof_impl.register(Kernel)  # type: ignore[untyped-decorator]
def _type_in_a_kernel(callee: Kernel, _context: Any) -> Any:
    return numba.typeof(callee.part)


def kernel(function: _Function) -> _Function:
    """Compile a function that allocates nothing, and so counts no references to its arrays.

    It may take slices of its arguments, but it returns no array and calls no allocating kernel.
    """
    return cast(_Function, Kernel(function, allocates=False))


def allocating_kernel(function: _Function) -> _Function:
    """Compile a function that creates arrays."""
    return cast(_Function, Kernel(function, allocates=True))
