"""From `CLASS` records to the rows of a database file."""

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


def _digraph6(masks: Array) -> Array:
    """Do what `to_digraph6` does for millions of digraphs: "&", n, and six arcs a character."""
    count, n = masks.shape
    width = 2 + (n * n + 5) // 6
    text = np.full((count, width), ord("?"), np.uint8)  # "?" stands for 0
    text[:, 0] = ord("&")
    text[:, 1] += n
    for tail, heads in enumerate(np.ascontiguousarray(masks.T)):
        for head in range(n):
            character, bit = divmod(tail * n + head, 6)
            text[:, 2 + character] += (heads >> head & 1) << (5 - bit)
    return text.view(f"S{width}").ravel()


def database_rows(classes: Array, n: int) -> Iterator[bytes]:
    """Yield blocks of lines for the connected classes of length n: by falling d, then by digraph6.

    The `CLASS` records must have their duality flags.
    """

    @cache  # many classes differ only in their digraphs
    def rest_of_line(d: int, aut_order: int, flags: int, weights: int) -> bytes:
        marks = ",".join("1" if flags & bit else "0" for bit in _FLAG_BITS)
        distribution = " ".join(map(str, records.unpacked_weights(weights, n)))
        return f",{d},{aut_order},{marks},{distribution}\n".encode()

    classes = classes[(classes["n"] == n) & records.are_connected(classes)]
    names = _digraph6(digraphs_of(classes, n))
    by_name = np.argsort(names)
    distances = classes["d"][by_name].astype(np.int8)
    order = by_name[np.argsort(-distances, kind="stable")]
    for start in range(0, len(order), _CHUNK):
        chosen = order[start : start + _CHUNK]
        chunk = classes[chosen]
        fields = [chunk[field].tolist() for field in ("d", "aut_order", "flags", "weights")]
        lines = zip(names[chosen].tolist(), map(rest_of_line, *fields), strict=True)
        yield b"".join(name + rest for name, rest in lines)


def write_length(path: PathLike, n: int) -> None:
    """Classify a length, and write its file."""
    write_rows(path, CLASS_COLUMNS, database_rows(classes_of_length(n), n))
