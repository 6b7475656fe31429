"""The first code of each class in a stream."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from dgcodes._classification.records import MAX_LENGTH
from dgcodes._code import Code

if TYPE_CHECKING:
    from dgcodes._classification.short_codes import FormSet


class Seen:
    """The classes met so far, by canonical forms. Short half-rate codes use a compiled one."""

    def __init__(self) -> None:
        self._keys: set[str] = set()
        self._short: FormSet | None = None

    def add_short(self, rows: NDArray[np.uint16]) -> NDArray[np.bool_]:
        """Add codes as packed rows, and say of each whether its class is new."""
        from dgcodes._classification.short_codes import FormSet, forms_of

        self._short = self._short or FormSet()
        return self._short.add(forms_of(rows))

    def add(self, code: Code) -> bool:
        if (n := code.n) == code.k <= MAX_LENGTH:
            packed = [row >> n | row % (1 << n) << 8 for row in code._space.rows]
            return bool(self.add_short(np.array([packed + [0] * (MAX_LENGTH - n)], np.uint16))[0])
        before = len(self._keys)
        self._keys.add(code.canonical_key())
        return len(self._keys) > before


def unique_codes(codes: Iterable[Code]) -> Iterator[Code]:
    """Yield the first code of each class, in order. Memory follows the number of classes.

    >>> len(list(unique_codes(map(Code.circulant, ["w10", "w01", "w11", "w1"]))))
    3
    """
    return filter(Seen().add, codes)
