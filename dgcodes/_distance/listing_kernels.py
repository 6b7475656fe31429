"""List the words of one level of an information set, and keep the light ones.

Each coordinate of the set owns a *block* of one or three *terms*: the non-zero sums of its one
or two pivot rows. A word of level t is a sum of t terms from distinct blocks, plus any sum of
the free rows. Every word is a row of limbs.
"""

from typing import NamedTuple

import numpy as np

from dgcodes._base.bits import Ints, popcount, trailing_zeros, wide
from dgcodes._base.jit import allocating_kernel, kernel

# Entries in a table of sums: enough to amortize the outer loop, few enough to stay in cache.
TABLE_SIZE = 1 << 14
_HEAVIER_THAN_ANY_WORD = 1 << 20


class Goal(NamedTuple):
    """Which words a search reports."""

    max_weight: int
    only_lighter: bool  # each word found lowers max_weight, so one lightest word is left
    logicals: Ints  # if there are any, a word counts only if it anticommutes with one


class Blocks(NamedTuple):
    """The terms of an information set, block by block."""

    terms: Ints
    after: Ints  # after[e] is the first term of the block that follows the term e's


class SumTable(NamedTuple):
    """All sums of `depth` terms from distinct blocks, in the order of their first terms."""

    sums: Ints  # sums[j, t] is limb j of entry t, so that loops over the entries vectorize
    begins: Ints  # the entries from begins[e] on are those that use no term before e
    depth: int


class Piece(NamedTuple):
    """The *heads* base + any sum of the free rows + `depth` terms from `first` on.

    A word of the piece is a head plus a table entry whose blocks all come after the head's.
    """

    base: Ints
    free: Ints
    first: int
    depth: int


class Heads(NamedTuple):
    """Where a walk through the heads of a piece stands."""

    sums: Ints  # sums[i] is the base, some free rows and the first i terms; the last is the head
    # untried[i] is the next term to add to sums[i]. So the last is the first term that the
    # head's table entry may use.
    untried: Ints
    gray_steps: Ints  # its one entry counts the sums of the free rows that have been begun


@allocating_kernel
def blocks_of(rows: Ints, rank: int, pairs: int) -> Blocks:
    """Return the blocks of reduced rows, of which the first `pairs` blocks have two rows each."""
    count = rank + pairs
    terms = np.empty((count, rows.shape[1]), np.int64)
    after = np.empty(count, np.int64)
    for block in range(pairs):
        for j in range(rows.shape[1]):
            terms[3 * block, j] = rows[2 * block, j]
            terms[3 * block + 1, j] = rows[2 * block + 1, j]
            terms[3 * block + 2, j] = rows[2 * block, j] ^ rows[2 * block + 1, j]
        for e in range(3 * block, 3 * block + 3):
            after[e] = 3 * block + 3
    for e in range(3 * pairs, count):
        for j in range(rows.shape[1]):
            terms[e, j] = rows[e - pairs, j]
        after[e] = e + 1
    return Blocks(terms, after)


@allocating_kernel
def sums_table(blocks: Blocks, max_depth: int, max_entries: int) -> SumTable:
    """Tabulate the sums of as many terms as fit, up to `max_depth`.

    The sums of one more term that start with the term e are e plus each sum of later blocks.
    """
    count, limbs = blocks.terms.shape
    sums = np.empty((limbs, 1), np.int64)
    begins = np.empty(count + 1, np.int64)
    for j in range(limbs):
        sums[j, 0] = 0
    for e in range(count + 1):
        begins[e] = 0
    for depth in range(max_depth):
        longer_begins = np.empty(count + 1, np.int64)
        longer_begins[0] = 0
        for e in range(count):
            later_sums = sums.shape[1] - begins[blocks.after[e]]
            longer_begins[e + 1] = longer_begins[e] + later_sums
        if longer_begins[count] > max_entries:
            return SumTable(sums, begins, depth)
        longer_sums = np.empty((limbs, longer_begins[count]), np.int64)
        for e in range(count):
            for j in range(limbs):
                source = sums[j, begins[blocks.after[e]] :]
                target = longer_sums[j, longer_begins[e] :]
                term = blocks.terms[e, j]
                for t in range(len(source)):
                    target[t] = source[t] ^ term
        sums = longer_sums
        begins = longer_begins
    return SumTable(sums, begins, max_depth)


@kernel
def weigh(head: Ints, sums: Ints, begin: int, weights: Ints) -> int:
    """Write the weights of head + each table entry from `begin` on, and return the least."""
    least = _HEAVIER_THAN_ANY_WORD
    for j in range(0, len(head), 2):
        x = head[j]
        z = head[j + 1]
        xs = sums[j, begin:]
        zs = sums[j + 1, begin:]
        least = _HEAVIER_THAN_ANY_WORD  # only the last pair of limbs sees whole weights
        for t in range(len(xs)):
            earlier_limbs = weights[t] if j else 0
            weights[t] = earlier_limbs + popcount((x ^ xs[t]) | (z ^ zs[t]))
            least = min(least, weights[t])
    return least


@kernel
def counts(word: Ints, logicals: Ints) -> bool:
    """Decide whether a non-zero word counts, as `Goal` defines it."""
    for i in range(len(logicals)):
        product = 0
        for j in range(logicals.shape[1]):
            product ^= word[j] & logicals[i, j ^ 1]  # x meets z, and z meets x
        if popcount(product) & 1:
            return True
    return len(logicals) == 0


@kernel
def gray_step(word: Ints, rows: Ints, step: int) -> None:
    """Add one row, so that the steps 0 to 2^len(rows) - 1 pass each sum of the rows once."""
    if step:
        row = trailing_zeros(step)
        for j in range(len(word)):
            word[j] ^= rows[row, j]


@allocating_kernel
def before_first_head(piece: Piece, blocks: Blocks) -> Heads:
    """Return a walk that has no term left to try, and so goes on to its first sum of free rows."""
    sums = np.empty((piece.depth + 1, blocks.terms.shape[1]), np.int64)
    untried = np.empty(piece.depth + 1, np.int64)
    gray_steps = np.empty(1, np.int64)
    for j in range(len(piece.base)):
        sums[0, j] = piece.base[j]
    for position in range(len(untried)):
        untried[position] = len(blocks.terms)
    gray_steps[0] = 0
    return Heads(sums, untried, gray_steps)


@kernel
def next_head(heads: Heads, piece: Piece, blocks: Blocks, begins: Ints) -> bool:
    """Move on to the next head of a piece; False if none is left.

    For each sum of the free rows, this is a depth-first search through the terms. A term is
    passed over, with all later ones, once no table entry starts at it or after it, since then none
    could follow it. A table of depth 0, whose `begins` are all 0, can follow any term. A piece of
    depth 0 has no terms to search, so each call takes only the next sum of the free rows.

    Rows are added over their whole width, since a join keeps its key and sample after the limbs.
    """
    sums = heads.sums
    untried = heads.untried
    position = piece.depth - 1  # of the term to change
    while position < piece.depth:
        if position < 0:
            step = heads.gray_steps[0]
            if step == 1 << len(piece.free):
                return False
            gray_step(sums[0], piece.free, step)
            heads.gray_steps[0] = step + 1
            untried[0] = piece.first
            position = 0
            continue
        e = untried[position]
        if e < len(blocks.terms) and (begins[e] < begins[-1] or begins[-1] == 0):
            for j in range(sums.shape[1]):
                sums[position + 1, j] = sums[position, j] ^ blocks.terms[e, j]
            untried[position] = e + 1
            untried[position + 1] = blocks.after[e]
            position += 1
        else:
            position -= 1
    return True


@kernel
def keep(word: Ints, out: Ints, found: int) -> int:
    """Write a word if there is room, and count it in any case."""
    if found < len(out):
        for j in range(out.shape[1]):
            out[found, j] = word[j]
    return found + 1


@allocating_kernel
def light_sums(piece: Piece, blocks: Blocks, table: SumTable, goal: Goal, out: Ints) -> int:
    """Write the words of a piece that meet the goal, as far as there is room; return how many.

    Invariant: a word's terms, in the order of their blocks, split in one way into a head and a
    table entry. So each word of the piece is weighed exactly once.
    """
    limbs = len(piece.base)
    depth = piece.depth
    heads = before_first_head(piece, blocks)
    head = heads.sums[depth]
    weights = np.empty(table.sums.shape[1], np.int64)
    word = np.empty(limbs, np.int64)
    max_weight = goal.max_weight
    found = wide(0)
    while next_head(heads, piece, blocks, table.begins):
        begin = table.begins[heads.untried[depth]]
        if weigh(head, table.sums, begin, weights) > max_weight:
            continue
        for t in range(table.sums.shape[1] - begin):
            if not 0 < weights[t] <= max_weight:
                continue
            for j in range(limbs):
                word[j] = head[j] ^ table.sums[j, begin + t]
            if counts(word, goal.logicals):
                if goal.only_lighter:
                    found = wide(0)
                    max_weight = weights[t] - 1
                found = keep(word, out, found)
    return found
