"""Canonize circulant codes from their lightest words."""

import numpy as np

from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._circulants.families import Shape
from dgcodes._circulants.form_kernels import Forms, canonize
from dgcodes._circulants.shift_kernels import LightWords, list_light_words
from dgcodes._symmetry.labelling_kernels import new_labelling

# Room for the words of a few hundred ordinary codes. Too little costs a second listing.
_FIRST_CAPACITY = 1 << 20


def _light_words(first_rows: Ints, shape: Shape, max_weight: int) -> LightWords:
    """List a shift of every non-zero word up to a weight, for each code."""
    starts = np.empty(len(first_rows) + 1, np.int64)
    capacity = _FIRST_CAPACITY
    while True:
        light = LightWords(np.empty((capacity, 2), np.int64), starts)
        list_light_words(first_rows, shape, max_weight, one_is_enough=False, light=light)
        if starts[-1] <= capacity:
            return light
        capacity = starts[-1]


def _no_forms(count: int, n: int) -> Forms:
    return Forms(np.zeros((count, 2 * n), np.int64), np.zeros(count, np.int64))


def _forms_from_weight(first_rows: Ints, shape: Shape, max_weight: int) -> Forms:
    """Canonize those of the codes that their words up to a weight generate."""
    light = _light_words(first_rows, shape, max_weight)
    most_words = shape.m * int(np.diff(light.starts).max())
    work = new_labelling(shape.n, most_words)
    basis = np.empty((2, 2 * shape.n), np.int64)
    forms = _no_forms(len(first_rows), shape.n)
    canonize(first_rows, shape, light, work, basis, forms)
    return forms


def canonical_forms(first_rows: list[int], shape: Shape, d: int) -> Forms:
    """Canonize codes of distance d, each from its words up to the least weight that generates it.

    That weight is the same for equivalent codes, so their forms can be compared.
    """
    rows = np.array(first_rows, np.int64)
    forms = _no_forms(len(rows), shape.n)
    for max_weight in range(d, shape.n + 1):
        pending = forms.aut_orders == 0
        if not pending.any():
            break
        current_budget().check()
        found = _forms_from_weight(rows[pending], shape, max_weight)
        forms.matrices[pending] = found.matrices
        forms.aut_orders[pending] = found.aut_orders
    return forms
