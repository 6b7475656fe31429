"""(n, 2^n) codes with n <= 8 in bulk. A code is eight packed rows, of which n are not zero."""

import numpy as np

from dgcodes._base.bits import Array
from dgcodes._classification.records import CLASS, MAX_LENGTH
from dgcodes._classification.short_kernels import canonical_forms, describe, insert_forms
from dgcodes._symmetry.labelling_kernels import Labelling, new_labelling


def short_labelling() -> Labelling:
    return new_labelling(MAX_LENGTH, 1 << MAX_LENGTH)


def digraph_rows(masks: Array, n: Array | int) -> Array:
    """Return Gamma + wI, given each vertex's out-neighbours. Columns from n on are ignored."""
    rows, vertices = np.zeros((len(masks), MAX_LENGTH), np.uint16), np.arange(masks.shape[1])
    rows[:, vertices] = (masks | 256 << vertices) * (vertices < np.reshape(n, (-1, 1)))
    return rows


def forms_of(rows: Array) -> Array:
    """Return each code's canonical form. It is not the form that a `dgc1` key spells."""
    forms = np.array(rows, np.uint16, order="C")
    canonical_forms(forms, short_labelling(), np.zeros(3 * MAX_LENGTH, np.int64))
    return forms


def described(rows: Array) -> Array:
    """Return each code's `CLASS` record, without the duality flags."""
    classes = np.zeros(len(rows), CLASS)
    classes["rows"], classes["n"] = rows, np.count_nonzero(rows, axis=1)
    describe(classes, short_labelling(), np.zeros(3 * MAX_LENGTH, np.int64))
    return classes


class FormSet:
    """A set of canonical forms, at two machine words each."""

    def __init__(self) -> None:
        self._table, self._count = np.zeros((16, 2), np.int64), 0

    def add(self, forms: Array) -> Array:
        """Add forms in order, and say of each whether it was new."""
        if len(self._table) < (room := 2 * (self._count + len(forms))):
            old, self._count = self.forms(), 0
            self._table = np.zeros((1 << room.bit_length(), 2), np.int64)
            self.add(old)
        fresh = np.empty(len(forms), np.bool_)
        insert_forms(np.ascontiguousarray(forms).view(np.int64), self._table, fresh)
        self._count += int(fresh.sum())
        return fresh

    def forms(self) -> Array:
        return self._table[self._table[:, 0] != 0].view(np.uint16)
