"""Sample families of digraphs that are unions of orbits of arcs, and confirm the best codes.

The sampled circulants and the Cayley digraphs differ only in the families that they bring here.
"""

from collections.abc import Iterator, Sequence
from hashlib import sha256
from typing import NamedTuple

import numpy as np

from dgcodes._algebra.digraphs import Digraph, circulant_digraph, digraph_code
from dgcodes._algebra.maps import move, random_map
from dgcodes._base.bits import Ints
from dgcodes._base.budget import current_budget
from dgcodes._base.errors import MismatchError
from dgcodes._circulants.sieve import as_int64, random_windows, sieve
from dgcodes._circulants.union_kernels import toggle_orbits
from dgcodes._distance.minimum import clamped_distance, distance_bounds

_BATCH = 1 << 13
# A thread gives its batch a few rounds of the sieve, which leave little of it. What is left gets
# many more, since an exact distance is far dearer. It gets them a handful at a time, so that few
# digraphs go through all the rounds only to be beaten by an earlier one.
_FIRST_ROUNDS = 48
_ALL_ROUNDS = 600
_HANDFUL = 32
_PICK_BITS = 64  # one machine word picks from this many orbits


def _shuffled(numbers: range, bits: int, key: str) -> Ints:
    """Return the images of some numbers under a permutation of 0 to 2^bits - 1 that a key fixes.

    The numbers are taken modulo 2^bits. Each step can then be undone: adding, multiplying by an odd
    number, and XORing the high bits into the low ones. It is the same on every machine.
    """
    values = np.arange(numbers.start, numbers.stop, dtype=np.uint64)
    low_bits = np.uint64(2**bits - 1)
    for constant in np.frombuffer(sha256(key.encode()).digest(), "<u8"):
        odd = (constant >> np.uint64(1)) | np.uint64(1)
        values = ((values + constant) * odd) & low_bits
        values ^= values >> np.uint64(bits // 2 + 1)
    return values.view(np.int64)


def _unions_by_byte(orbits: Ints) -> Ints:
    """Tabulate the 256 unions of each eight orbits in turn. Empty ones fill up the last eight."""
    padded = np.pad(orbits, [(0, -len(orbits) % 8), (0, 0)])
    unions = np.zeros((len(padded) // 8, 256, orbits.shape[1]), np.int64)
    for bit in range(8):
        size = 1 << bit
        unions[:, size : 2 * size] = unions[:, :size] | padded[bit::8, None]
    return unions


class Family(NamedTuple):
    """The digraphs that come from `base` by toggling the arcs of any of the disjoint `orbits`.

    `base` has no arcs but a border's, unless signed multipliers put half of an orbit there.

    The members are numbered from 0, in a shuffled order that `key` fixes. All digraphs here are
    stored as the sieve takes them: by each vertex's mask of out-neighbours, except that vertex 0
    stands for the first `block` vertices, whose masks are its cyclic shifts.
    """

    key: str
    base: Ints
    orbits: Ints  # one to a row
    block: int

    @classmethod
    def of(
        cls, key: str, base: Sequence[int], orbits: Sequence[Sequence[int]], block: int = 1
    ) -> "Family":
        return cls(key, as_int64(base), as_int64(orbits).reshape(len(orbits), len(base)), block)

    @property
    def n(self) -> int:
        return self.block - 1 + len(self.base)

    def numbers(self, wanted: range) -> range:
        """Return those of the wanted numbers that a member has."""
        return range(wanted.start, min(wanted.stop, 2 ** len(self.orbits)))

    def members(self, numbers: range) -> Ints:
        """Return one digraph for each number. The first 64 orbits already keep them distinct."""
        digraphs = np.tile(self.base, (len(numbers), 1))
        for first in range(0, len(self.orbits), _PICK_BITS):
            orbits = self.orbits[first : first + _PICK_BITS]
            key = f"{self.key} from orbit {first}" if first else self.key
            toggle_orbits(digraphs, _shuffled(numbers, len(orbits), key), _unions_by_byte(orbits))
        return digraphs

    def in_full(self, stored: Ints) -> Digraph:
        """Return the masks of all n vertices of a member."""
        first, *others = stored.view(np.uint64).tolist()
        in_block = first & (2**self.block - 1)
        beyond_block = first ^ in_block  # the same for every vertex of the block
        circulant = circulant_digraph(in_block, self.block, bordered=False)
        block_masks = [mask | beyond_block for mask in circulant]
        return (*block_masks, *others)

    def may_beat(self, digraphs: Ints, best: int, rounds: int) -> Ints:
        """Sieve some members, overwriting them. Each whose distance is above `best` is returned."""
        windows = random_windows(self.n, rounds)
        return sieve(digraphs, self.block, best + 1, windows)


def count_tries(families: Sequence[Family], wanted: range) -> int:
    """Count the members that have the wanted numbers. `len` could not count past 2^63."""
    ranges = [family.numbers(wanted) for family in families]
    return sum(max(0, numbers.stop - numbers.start) for numbers in ranges)


def confirm_distance(digraph: Digraph, d: int, name: str) -> None:
    """Compute a distance again on a disguised copy of the code, where no symmetry can help."""
    n = len(digraph)
    disguised = move(random_map(n, seed=n), digraph_code(digraph))
    actual = distance_bounds(disguised).exact()
    if actual != d:
        raise MismatchError(f"n = {n}: {name} is said to have d = {d}, but has {actual}")


class Improvement(NamedTuple):
    """A digraph whose code has the distance d, which is more than all before it have."""

    d: int
    digraph: Digraph
    family: int  # its family's place in the list


class _Task(NamedTuple):
    family: int
    numbers: range


class _Sieved(NamedTuple):
    """What is left of a task after the first rounds of the sieve."""

    task: _Task
    digraphs: Ints


def _tasks(families: Sequence[Family], wanted: range) -> Iterator[_Task]:
    """Cut the work into batches, taking the families from small to large."""
    by_size = sorted(range(len(families)), key=lambda index: len(families[index].orbits))
    for index in by_size:
        numbers = families[index].numbers(wanted)
        for start in range(numbers.start, numbers.stop, _BATCH):
            yield _Task(index, range(start, min(start + _BATCH, numbers.stop)))


def _improvements_in(batch: _Sieved, family: Family, best: int) -> Iterator[Improvement]:
    """Go through a batch in order, and yield each code that beats `best` and those before it."""
    for start in range(0, len(batch.digraphs), _HANDFUL):
        handful = batch.digraphs[start : start + _HANDFUL]
        left = family.may_beat(handful, best, _ALL_ROUNDS)
        while len(left):
            digraph = family.in_full(left[0])
            left = left[1:]
            # This is the distance if that beats `best`. A lighter word ends the work at once.
            d = clamped_distance(digraph_code(digraph), best, family.n + 1)
            if d > best:
                best = d
                yield Improvement(d, digraph, batch.task.family)
                left = family.may_beat(left, best, _ALL_ROUNDS)


def improving_members(families: Sequence[Family], wanted: range) -> Iterator[Improvement]:
    """Try the wanted members of each family, and yield each that beats all before it, confirmed.

    A digraph is dropped only when it is proved no better than an earlier one, so the result
    depends on neither the sieve nor the threads: `budget.map` gives the batches back in order.
    """
    budget = current_budget()
    n = families[0].n
    total = count_tries(families, wanted)
    best = 0
    tried = 0

    def sieve_task(task: _Task) -> _Sieved:
        family = families[task.family]
        digraphs = family.members(task.numbers)
        # A thread that runs ahead sees an older `best`, and only drops less. With none, it can
        # drop nothing.
        if best > 0:
            digraphs = family.may_beat(digraphs, best, _FIRST_ROUNDS)
        return _Sieved(task, digraphs)

    for batch in budget.map(sieve_task, _tasks(families, wanted)):
        for found in _improvements_in(batch, families[batch.task.family], best):
            best = found.d
            confirm_distance(found.digraph, found.d, "a sampled digraph")
            yield found
        tried += len(batch.task.numbers)
        budget.report(f"sampling length {n}: {tried / total:.0%} done, best d = {best}")
