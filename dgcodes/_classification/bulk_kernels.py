"""The loops of `short_codes`, each over an array of short codes."""

from dgcodes._base.bits import Array, Ints, echelon, mix, popcount, wide
from dgcodes._base.jit import kernel
from dgcodes._classification.packed_kernels import (
    canonical_row,
    distance_of,
    list_words,
    load_rows,
    one_word_of,
)
from dgcodes._classification.short_kernels import canonize, structure_flags
from dgcodes._symmetry.labelling_kernels import Labelling


@kernel
def write_digraphs(classes: Array, work: Labelling, masks: Array) -> None:
    """Write each class's digraph, as each vertex's out-neighbours. Every class must have one.

    As in Theorem 1, exchange x and z on some coordinates to make the z of the rows independent.
    With n <= 8, trying the sets in turn soon succeeds, and needs no matroid intersection.
    The stored databases hold the digraphs that this order of trials gives.
    """
    xs = work.rows[0]
    zs = work.rows[1]
    for index in range(len(classes)):
        n = wide(classes[index].n)
        for exchanged in range(1 << n):
            load_rows(work, n, classes[index].rows)
            for row in range(n):
                change = (xs[row] ^ zs[row]) & exchanged
                xs[row] ^= change
                zs[row] ^= change
            echelon(xs, zs, n)
            if zs[n - 1]:  # rows with a pivot in z come first, so all have one: this is Gamma + wI
                break
        for row in range(n):
            masks[index, row] = xs[row] & ~(1 << row)  # dropping a loop swaps w and w^2


@kernel
def canonize_rows(codes: Array, work: Labelling, scores: Ints) -> None:
    """Replace each code's packed rows by those of its canonical form."""
    for index in range(len(codes)):
        rows = codes[index]
        n = wide(0)
        for row in range(len(rows)):
            n += rows[row] != 0
        load_rows(work, n, rows)
        canonize(work, n, scores)
        for row in range(n):
            rows[row] = canonical_row(work, n, row)


@kernel
def describe(classes: Array, work: Labelling, scores: Ints) -> None:
    """Fill in each `CLASS` record from its length and rows."""
    for index in range(len(classes)):
        record = classes[index]
        n = wide(record.n)
        load_rows(work, n, record.rows)
        record.aut_order = canonize(work, n, scores).order
        list_words(work, n)
        weights = wide(0)
        for j in range(1 << n):
            weights += one_word_of(popcount(work.words[0, j] | work.words[1, j]))
        record.weights = weights
        record.d = distance_of(weights)
        record.flags = structure_flags(work, n)


@kernel
def insert_forms(forms: Ints, table: Ints, is_new: Array) -> None:
    """Put forms in a hash table that has room for them, and mark those that were not there.

    A form is two integers of four rows each. Its first row is not 0, so 0 marks an empty slot.
    The table's length is a power of two. The hash only picks the first slot to compare with.
    """
    last_slot = len(table) - 1
    for index in range(len(forms)):
        low = forms[index, 0]
        high = forms[index, 1]
        slot = (mix(mix(low) + high) >> 24) & last_slot
        while table[slot, 0] and (table[slot, 0] != low or table[slot, 1] != high):
            slot = (slot + 1) & last_slot
        is_new[index] = table[slot, 0] == 0
        table[slot, 0] = low
        table[slot, 1] = high
