"""Checks on the plain values that callers give."""

from collections.abc import Iterable
from numbers import Integral
from typing import Any

from dgcodes._algebra.digraphs import Digraph
from dgcodes._algebra.space import check_length
from dgcodes._base.errors import InputError


def as_text(value: Any, what: str) -> str:
    """Take a string or bytes, without the space around it."""
    if isinstance(value, bytes | bytearray):
        value = value.decode(errors="replace")
    if not isinstance(value, str):
        raise InputError(f"{what} is text, not {type(value).__name__}")
    return value.strip()


def as_integer(value: Any, what: str) -> int:
    if not isinstance(value, Integral):
        raise InputError(f"{what} is a whole number, not {type(value).__name__}")
    return int(value)


def from_arcs(n: int, arcs: Iterable[tuple[int, int]], *, may_repeat: bool = False) -> Digraph:
    """Return the digraph with these arcs on the vertices 0 to n - 1."""
    check_length(n)
    rows = [0] * n
    for tail, head in arcs:
        if tail >= n or head >= n:
            raise InputError(f"there is no vertex {max(tail, head)}; they run from 0 to {n - 1}")
        if rows[tail] >> head & 1 and not may_repeat:
            raise InputError(f"the arc from {tail} to {head} is given twice")
        rows[tail] |= 1 << head
    return tuple(rows)
