"""(n, 2^n) codes with n <= 8 in bulk. A code is eight packed rows, of which n are not zero."""

import numpy as np

from dgcodes._base.bits import Array, Ints
from dgcodes._classification.bulk_kernels import (
    canonize_rows,
    describe,
    insert_forms,
    write_digraphs,
)
from dgcodes._classification.records import CLASS, MAX_LENGTH
from dgcodes._symmetry.labelling_kernels import Labelling, new_labelling


def short_labelling() -> Labelling:
    """Allocate for any short code, with all its words."""
    return new_labelling(MAX_LENGTH, 1 << MAX_LENGTH)


def new_point_scores() -> Ints:
    return np.zeros(3 * MAX_LENGTH, np.int64)


def digraph_rows(masks: Array, n: Array | int) -> Array:
    """Return Gamma + wI, given each vertex's out-neighbours. Columns from n on are ignored.

    `n` is one length for all the digraphs, or one for each.
    """
    vertices = np.arange(masks.shape[1])
    diagonal = 1 << (8 + vertices)
    is_vertex = vertices < np.reshape(n, (-1, 1))
    rows = np.zeros((len(masks), MAX_LENGTH), np.uint16)
    rows[:, vertices] = np.where(is_vertex, masks | diagonal, 0)
    return rows


def digraphs_of(classes: Array, n: int) -> Array:
    """Return each vertex's out-neighbours, for `CLASS` records of length n that have a digraph."""
    masks = np.zeros((len(classes), n), np.uint8)
    write_digraphs(classes, short_labelling(), masks)
    return masks


def forms_of(rows: Array) -> Array:
    """Return each code's canonical form. It is not the form that a `dgc1` key spells."""
    forms = np.array(rows, np.uint16, order="C")
    canonize_rows(forms, short_labelling(), new_point_scores())
    return forms


def described(rows: Array) -> Array:
    """Return each code's `CLASS` record, without the duality flags."""
    classes = np.zeros(len(rows), CLASS)
    classes["rows"] = rows
    classes["n"] = np.count_nonzero(rows, axis=1)
    describe(classes, short_labelling(), new_point_scores())
    return classes


class FormSet:
    """A set of canonical forms, in a hash table that is at most half full."""

    def __init__(self) -> None:
        self._table = np.zeros((16, 2), np.int64)  # a slot holds a form's 16 bytes
        self._count = 0

    def add(self, forms: Array) -> Array:
        """Add forms in order, and say of each whether it was new."""
        slots_needed = 2 * (self._count + len(forms))
        if len(self._table) < slots_needed:
            self._enlarge(1 << slots_needed.bit_length())
        is_new = self._insert(forms)
        self._count += int(is_new.sum())
        return is_new

    def forms(self) -> Array:
        is_filled = self._table[:, 0] != 0
        return self._table[is_filled].view(np.uint16)

    def _enlarge(self, slots: int) -> None:
        forms = self.forms()
        self._table = np.zeros((slots, 2), np.int64)
        self._insert(forms)

    def _insert(self, forms: Array) -> Array:
        is_new = np.empty(len(forms), np.bool_)
        insert_forms(np.ascontiguousarray(forms).view(np.int64), self._table, is_new)
        return is_new
