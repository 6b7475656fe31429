"""From `CLASS` records to the rows of a database file, and back to canonical forms."""

from collections.abc import Iterator, Sequence

import numpy as np

from dgcodes._algebra.digraph6 import adjacency_masks
from dgcodes._base.bits import Array
from dgcodes._classification import records
from dgcodes._classification.duality import duality_flags
from dgcodes._classification.lengthening import classes_up_to
from dgcodes._classification.short_codes import digraph_rows, forms_of, short_labelling
from dgcodes._classification.bulk_kernels import write_digraphs as digraph_forms

_CHUNK = 1 << 17
_FLAGS = records.FORMALLY_SELF_DUAL, records.ISODUAL, records.SELF_DUAL


def classes_of_length(n: int) -> Array:
    """Classify one length in this process, with the duality flags."""
    classes = classes_up_to(n)
    classes = classes[classes["n"] == n]
    classes["flags"] |= duality_flags(classes)
    return classes


def _digraph6(classes: Array, n: int) -> Array:
    masks = np.zeros((len(classes), n), np.uint8)
    digraph_forms(classes, short_labelling(), masks)
    width = (n * n + 5) // 6
    text = np.full((len(classes), 2 + width), 63, np.uint8)
    text[:, :2] = ord("&"), 63 + n
    for tail, column in enumerate(masks.T.copy()):
        for head in range(n):
            character, bit = divmod(tail * n + head, 6)
            text[:, 2 + character] += (column >> head & 1) << 5 - bit
    return text.view(f"S{2 + width}").ravel()


def _columns(n: int, weights: int, order: int, d: int, flags: int) -> bytes:
    marks = ",".join(str(int(flags & flag != 0)) for flag in _FLAGS)
    distribution = " ".join(map(str, weights.to_bytes(8, "little", signed=True)[:n]))
    return f",{d},{order},{marks},1 {distribution}\n".encode()


def database_rows(classes: Array, n: int) -> Iterator[bytes]:
    """Yield the lines for the connected classes of length n: by falling d, then by digraph6."""
    classes = classes[
        (classes["n"] == n) & (classes["flags"] & records.CONNECTED == records.CONNECTED)
    ]
    names = _digraph6(classes, n)
    order = np.argsort(names)
    order = order[np.argsort(n - classes["d"][order], kind="stable")]
    endings: dict[tuple[int, ...], bytes] = {}
    for start in range(0, len(order), _CHUNK):
        chosen = order[start : start + _CHUNK]
        part = classes[chosen]
        keys = zip(*(part[f].tolist() for f in ("weights", "aut_order", "d", "flags")), strict=True)
        yield b"".join(
            name + (endings.get(key) or endings.setdefault(key, _columns(n, *key)))
            for name, key in zip(names[chosen].tolist(), keys, strict=True)
        )


def same_class(target: str, candidates: Sequence[str]) -> list[int]:
    """List the digraph6 strings whose code has the same canonical form as the target's."""
    texts = np.array([target, *candidates], "S")
    masks = adjacency_masks(texts.view(np.uint8).reshape(len(texts), -1))
    assert masks is not None
    forms = forms_of(digraph_rows(masks, masks.shape[1]))
    return np.flatnonzero((forms[1:] == forms[0]).all(axis=1)).tolist()
