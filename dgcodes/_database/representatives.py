"""From classes to the lines of a database file.

An array of classes has the type `CLASS` of `_classification/records.py`. Each element holds a basis
`rows`, and `n`, `d`, `aut_order`, `flags` and `weights`. `flags` has a bit for each property, such
as ISODUAL. `weights` is one integer, with the number of words of weight j in byte j - 1.
"""

from collections.abc import Iterator
from functools import cache

import numpy as np

from dgcodes._base.bits import Array
from dgcodes._base.files import PathLike
from dgcodes._classification import records
from dgcodes._classification.duality import duality_flags
from dgcodes._classification.lengthening import classes_up_to
from dgcodes._classification.short_codes import digraphs_of
from dgcodes._database.format import CLASS_COLUMNS, write_rows

# Lines are put together this many at a time, which bounds the memory.
_CHUNK = 1 << 17
# In the order of their columns.
_FLAG_BITS = (records.FORMALLY_SELF_DUAL, records.ISODUAL, records.SELF_DUAL)


def classes_of_length(n: int) -> Array:
    """Classify one length in this process, with the duality flags."""
    classes = classes_up_to(n)
    classes = classes[classes["n"] == n]
    classes["flags"] |= duality_flags(classes)
    return classes


def _digraph6_of(masks: Array) -> Array:
    """Do what `to_digraph6` does for millions of digraphs: "&", n, and six arcs a character."""
    count, n = masks.shape
    width = 2 + (n * n + 5) // 6
    text = np.full((count, width), ord("?"), np.uint8)  # "?" stands for 0
    text[:, 0] = ord("&")
    text[:, 1] += n
    for tail, heads in enumerate(np.ascontiguousarray(masks.T)):
        for head in range(n):
            character, bit = divmod(tail * n + head, 6)
            has_arc = heads >> head & 1
            text[:, 2 + character] += has_arc << (5 - bit)  # the first arc is the highest bit
    return text.view(f"S{width}").ravel()


def _file_order(distances: Array, digraph6: Array) -> Array:
    """Return the permutation that sorts classes by falling d, and then by digraph6."""
    by_digraph6 = np.argsort(digraph6)
    negated_distances = -distances[by_digraph6].astype(np.int8)  # they are stored unsigned
    by_distance = np.argsort(negated_distances, kind="stable")  # ties keep the first order
    return by_digraph6[by_distance]


def database_rows(classes: Array, n: int) -> Iterator[bytes]:
    """Yield blocks of lines for the classes of length n that are codes of connected digraphs.

    So a direct sum is left out, and so is a code with no digraph form. The classes must have their
    duality flags.
    """

    @cache  # many classes differ only in their digraphs
    def rest_of_line(d: int, aut_order: int, flags: int, weights: int) -> bytes:
        marks = ",".join("1" if flags & bit else "0" for bit in _FLAG_BITS)
        distribution = " ".join(map(str, records.unpacked_weights(weights, n)))
        return f",{d},{aut_order},{marks},{distribution}\n".encode()

    classes = classes[(classes["n"] == n) & records.are_connected(classes)]
    digraph6 = _digraph6_of(digraphs_of(classes, n))
    order = _file_order(classes["d"], digraph6)
    for start in range(0, len(order), _CHUNK):
        chosen = order[start : start + _CHUNK]
        chunk = classes[chosen]
        fields = [chunk[field].tolist() for field in ("d", "aut_order", "flags", "weights")]
        lines = zip(digraph6[chosen].tolist(), map(rest_of_line, *fields), strict=True)
        yield b"".join(digraph + rest for digraph, rest in lines)


def write_length(path: PathLike, n: int) -> None:
    """Classify a length, and write its file."""
    write_rows(path, CLASS_COLUMNS, database_rows(classes_of_length(n), n))
