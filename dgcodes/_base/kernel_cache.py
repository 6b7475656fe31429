"""Keep the kernels' machine code between runs, in a directory that many machines may share.

numba's own cache will not do. It misses a change to a callee in another file. It also writes an
index and numbered data files without a lock, so two processes can leave the entry of one CPU or
signature pointing at the machine code of another.

Here there is no index. Each compiled signature is one file, which is named after all that its
machine code depends on, holds that description again, and appears by an atomic rename. In
whatever order processes write, a file is used only for what it was compiled for.

The cache only ever saves time. If anything about it fails, the kernel is compiled afresh.
"""

import hashlib
import inspect
import os
import pickle
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

import llvmlite
import numba
import numpy as np
from numba.core import serialize, sigutils
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.compiler_lock import global_compiler_lock

from dgcodes._base.budget import PauseNotice, current_budget
from dgcodes._base.files import atomic
from dgcodes._base.interrupts import ctrl_c_afterwards
from dgcodes._base.sources import edited_while_running, source_digest
from dgcodes._base.user_cache import cache_home, make_folder, mark_used

# Several times the slowest kernel's compile time. Only a suspended process is waited for so long.
_LONGEST_WAIT_SECONDS = 60
# The settings in `numba.config` that change the machine code, other than the CPU.
_SETTINGS = ("OPT", "BOUNDSCHECK", "LOOP_VECTORIZE", "SLP_VECTORIZE", "DEBUGINFO_DEFAULT")
_CHECKSUM_BYTES = hashlib.sha256().digest_size


class Build(NamedTuple):
    """All that the machine code of a module's kernels depends on."""

    platform: str
    cpu: str
    cpu_features: str
    source: str  # the digest of the module and of all that it imports
    tools: str  # the versions and settings of what compiles it


class Entry(NamedTuple):
    """What one file of the cache was compiled for."""

    build: Build
    kernel: str
    signature: str

    @property
    def path(self) -> Path:
        root = Path(os.environ.get("NUMBA_CACHE_DIR") or cache_home())
        directory = f"{self.build.cpu}-{_short_hash(self.build)}"
        return root / "dgcodes" / directory / f"{self.kernel}-{_short_hash(self.signature)}.nbc"


def _short_hash(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:16]


def _read(entry: Entry) -> Any:
    """Return what `_write` stored for this very entry, or raise an error."""
    data = entry.path.read_bytes()
    checksum = data[:_CHECKSUM_BYTES]
    body = data[_CHECKSUM_BYTES:]
    if hashlib.sha256(body).digest() != checksum:
        raise ValueError("the file is damaged")
    stored_entry, machine_code = pickle.loads(body)
    if stored_entry != entry:
        raise ValueError("the file was compiled for something else")
    return machine_code


def _write(entry: Entry, machine_code: Any) -> None:
    body = serialize.dumps((entry, machine_code))
    with atomic(entry.path) as stream:
        stream.write(hashlib.sha256(body).digest())
        stream.write(body)


@contextmanager
def _turn_to_compile(entry: Entry) -> Iterator[None]:
    """Wait while another process compiles this entry, so that the work is done once.

    Nothing but time depends on this. The system frees the lock of a process that is killed.
    """
    descriptor = None
    try:
        with suppress(OSError, ImportError):  # there is nowhere to write, or there are no locks
            make_folder(entry.path.parent)  # which also clears out unused ones
            descriptor = os.open(entry.path.with_suffix(".lock"), os.O_RDWR | os.O_CREAT, 0o666)
            _wait_for_lock(descriptor)
        yield
    finally:
        if descriptor is not None:
            os.close(descriptor)


def _wait_for_lock(descriptor: int) -> None:
    """Take the lock, or give up after a while and go on without it."""
    import fcntl

    deadline = time.monotonic() + _LONGEST_WAIT_SECONDS
    while time.monotonic() < deadline:
        try:
            fcntl.lockf(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            return
        except (BlockingIOError, PermissionError):  # systems differ in how they say "taken"
            time.sleep(0.02)


def _announce(name: str) -> None:
    progress = current_budget().progress
    if progress:
        progress(PauseNotice(f"compiling {name.strip('_')}, which is then cached"))


def _tools() -> str:
    versions = [package.__version__ for package in (numba, llvmlite, np)]
    settings = [getattr(numba.config, name, None) for name in _SETTINGS]
    return repr([sys.implementation.cache_tag, versions, settings])


class _KernelCache(NullCache):  # type: ignore[misc]
    """The cache of one kernel. numba calls `load_overload`, and `save_overload` after a miss."""

    def __init__(self, dispatcher: Any, role: str) -> None:
        self._dispatcher = dispatcher
        self._role = role
        self._function = dispatcher.py_func
        self._load_or_compile = dispatcher.compile

    def _entry(self, signature: Any) -> Entry | None:
        """Return None if the files on disk cannot be trusted to be the code that is running."""
        file = Path(inspect.getfile(self._function))
        try:
            source = source_digest(file)
            if edited_while_running(file):
                return None
        except OSError:
            return None
        platform, cpu, cpu_features = self._dispatcher.targetctx.codegen().magic_tuple()
        build = Build(platform, cpu, cpu_features, source, _tools())
        kernel = f"{self._function.__module__}.{self._function.__qualname__}.{self._role}"
        argument_types, _ = sigutils.normalize_signature(signature)
        return Entry(build, kernel, repr(argument_types))

    def load_overload(self, signature: Any, context: Any) -> Any:
        """Return None for a file that is missing or damaged, and numba then compiles."""
        context.refresh()
        entry = self._entry(signature)
        if entry is None:
            return None
        mark_used(entry.path.parent)
        try:
            return CompileResult._rebuild(context, *_read(entry))
        except MemoryError:
            raise
        except Exception:  # unpickling can raise anything
            return None

    def save_overload(self, signature: Any, result: Any) -> None:
        entry = self._entry(signature)
        holds_addresses_of_this_process = result.library.has_dynamic_globals
        if entry is None or holds_addresses_of_this_process:
            return
        with suppress(Exception):
            _write(entry, result._reduce())

    def compile_in_turn(self, signature: Any) -> Any:
        """Stand in for the kernel's `compile`, which looks in the cache once it has its turn.

        numba's own lock comes first, since a file lock does not keep this process's other threads
        out. A caller's file lock is taken before its callee's, so no two processes wait in a ring.
        """
        entry = self._entry(signature)
        with ctrl_c_afterwards():
            if entry is None or os.path.exists(entry.path):
                return self._load_or_compile(signature)
            _announce(self._function.__name__)
            with global_compiler_lock, _turn_to_compile(entry):
                return self._load_or_compile(signature)


def attach_cache(dispatcher: Any, role: str) -> None:
    """Make a compiled function use this cache. `role` tells two of one source apart."""
    if dispatcher.py_func.__closure__:
        raise TypeError("a kernel cannot be a closure, since its source would not describe it")
    cache = _KernelCache(dispatcher, role)
    dispatcher._cache = cache
    dispatcher.compile = cache.compile_in_turn
