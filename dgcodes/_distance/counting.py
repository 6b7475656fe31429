"""Count the weights of all words with a kernel, in cosets that are short tasks."""

from collections.abc import Callable

import numpy as np

from dgcodes._algebra.limbs import to_limbs
from dgcodes._algebra.space import Space
from dgcodes._base.bits import Array, Ints, aligned, span
from dgcodes._base.budget import current_budget
from dgcodes._distance.weight_kernels import Coset, count_weight_pairs

# The sums of this many rows stay in the first cache.
_TABLE_ROWS = 10
# A task lists the sums of this many rows, in about a hundredth of a second.
_TASK_ROWS = 24


def span_table(rows: Ints) -> Ints:
    """Return all sums of the rows, with limb j of the sum t at [j, t]."""
    table = aligned(rows.shape[1], 1 << len(rows))
    for j, sums in enumerate(table):
        span(rows[:, j].copy(), len(rows), sums)
    return table


def total_over_bases(count: Callable[[Ints], Array], rows: Ints, work: str) -> Ints:
    """Add up what a function counts from each sum of the rows, and report on that work."""
    budget = current_budget()
    tasks = 1 << len(rows)

    def run(task: int) -> Array:
        is_chosen = task >> np.arange(len(rows)) & 1 == 1
        return count(np.bitwise_xor.reduce(rows[is_chosen], axis=0))

    total = np.zeros(1, np.int64)
    for done, counts in enumerate(budget.map(run, range(tasks), tasks > 1)):
        total = total + counts
        budget.report(f"weights: {done / tasks:.0%} of {work}")
    return total


def by_all_words(space: Space) -> list[int]:
    """Return A_0 to A_n, from a table of the first rows' sums under a Gray code of the others."""
    current_budget().afford(1 << space.k)
    width = space.n + 1
    rows = to_limbs(space.rows, space.n)
    table = span_table(rows[:_TABLE_ROWS])

    def count(base: Ints) -> Array:
        counters = aligned(1, table.shape[1] // 2)[0]
        counts = np.zeros(width * width, np.int32)
        coset = Coset(base, rows[_TABLE_ROWS:_TASK_ROWS], table)
        count_weight_pairs(coset, width, counters, counts)
        by_pair = counts.reshape(width, width)
        return by_pair.sum(axis=0) + by_pair.sum(axis=1)

    return total_over_bases(count, rows[_TASK_ROWS:], f"2^{space.k} words").tolist()
