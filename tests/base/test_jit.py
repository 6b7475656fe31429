"""A kernel that another calls is linked into it, and gets no machine code of its own."""

import pytest

from dgcodes._base.jit import kernel


@kernel
def triple(value):
    return 3 * value


@kernel
def one_more_than_triple(value):
    return triple(value) + 1


def test_a_callee_is_compiled_only_as_a_part_of_its_caller(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    assert one_more_than_triple(2) == 7
    assert not triple.whole.signatures
    (assembly,) = triple.part.inspect_asm().values()
    assert "triple" in one_more_than_triple.whole.inspect_llvm().popitem()[1]
    assert not any(line.startswith("\tret") for line in assembly.splitlines())
    assert triple(2) == 6


def test_a_closure_is_refused():
    factor = 3
    with pytest.raises(TypeError, match="closure"):
        kernel(lambda value: factor * value)
