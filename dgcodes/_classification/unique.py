"""The first code of each class in a stream."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.words import to_packed
from dgcodes._base.budget import keeps_limits
from dgcodes._classification.records import MAX_LENGTH
from dgcodes._code import Code

if TYPE_CHECKING:
    from dgcodes._classification.short_codes import FormSet


class Seen:
    """The classes met so far, by canonical forms.

    (n, 2^n) codes with n <= 8 go by the compiled form, and all others by their keys. Which of the
    two applies depends only on n and k, so no class can be in both sets.
    """

    def __init__(self) -> None:
        self._keys: set[str] = set()
        self._short_forms: FormSet | None = None  # made on first use, since it loads numba

    def add(self, code: Code) -> bool:
        """Add a code, and say whether its class is new."""
        if code.k == code.n <= MAX_LENGTH:
            packed = [to_packed(row, code.n) for row in code._space.rows]
            padding = [0] * (MAX_LENGTH - code.n)
            return bool(self.add_short(np.array([packed + padding], np.uint16))[0])
        key = code.canonical_key()
        is_new = key not in self._keys
        self._keys.add(key)
        return is_new

    def add_short(self, rows: NDArray[np.uint16]) -> NDArray[np.bool_]:
        """Add codes as packed rows, and say of each whether its class is new."""
        from dgcodes._classification.short_codes import FormSet, forms_of

        if self._short_forms is None:
            self._short_forms = FormSet()
        return self._short_forms.add(forms_of(rows))


@keeps_limits
def unique_codes(codes: Iterable[Code]) -> Iterator[Code]:
    """Yield the first code of each class, in order. Memory follows the number of classes.

    >>> len(list(unique_codes(map(Code.circulant, ["w10", "w01", "w11", "w1"]))))
    3
    """
    return filter(Seen().add, codes)
