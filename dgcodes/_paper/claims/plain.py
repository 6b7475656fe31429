"""Two definitions in their plainest form, for checks that should not lean on the library."""

from typing import Any

import numpy as np
from numpy.typing import NDArray


def row_choices(k: int) -> NDArray[Any]:
    """Return all 2^k choices among k rows, one a line, with the empty choice first.

    >>> row_choices(2).tolist()
    [[0, 0], [1, 0], [0, 1], [1, 1]]
    """
    return np.arange(2**k)[:, None] >> np.arange(k) & 1


def weights_of(words: NDArray[Any]) -> NDArray[Any]:
    """Return the number of non-zero symbols in each row."""
    return np.count_nonzero(words, axis=1)
