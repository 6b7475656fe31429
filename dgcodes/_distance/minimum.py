"""The minimum distance, the quantum distance, and the words of each weight."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra.limbs import SMALL_DIMENSION, from_limbs
from dgcodes._algebra.space import Space, anticommutes, embed, independent
from dgcodes._base.budget import current_budget
from dgcodes._base.errors import OutOfReachError
from dgcodes._distance.bounds import Bounds, together


def _lightest(space: Space, words: list[int] | tuple[int, ...], checks: list[int]) -> int:
    """Return the first of the lightest words that count."""
    n, low = space.n, (1 << space.n) - 1
    if checks:
        words = [word for word in words if anticommutes(word, checks, n)]
    weights = [((word | word >> n) & low).bit_count() for word in words]
    return words[weights.index(min(weights))]


def distance_bounds(
    space: Space, *, logical: bool = False, between: tuple[int, int] = (0, 1 << 20)
) -> Bounds:
    """Return the bounds that the budget allows, for a code that is not the zero code.

    With `logical`, the code holds its dual, and only words outside the dual count. The search
    also ends once d is known to be below between[0], or to be between[1] or more.
    """
    best, proofs = Bounds(1, space.n + 1, 0, enough=between[1]), []
    whole = [(list(range(space.n)), space)]
    for coordinates, summand in space.components() if space.k > 8 else whole:
        dual = summand.dual().rows if logical else ()
        checks = independent([*dual, *summand.rows])[len(dual) :] if logical else []
        if summand.k > len(dual):
            small = summand.k <= SMALL_DIMENSION
            word = _lightest(summand, summand.words()[1:] if small else summand.rows, checks)
            lift = partial(embed, coordinates=coordinates, n=space.n)
            best.offer(summand.weight(word), word if summand is space else lift(word))
            if not small and best.wanted > 1:
                from dgcodes._distance.proof import Proof

                proofs.append(Proof(summand, checks, best, lift).steps())
    try:
        for lower in together(proofs, best):
            best.lower = min(lower, best.upper)
            if best.upper < between[0]:
                return best
            if best.lower < best.wanted:
                current_budget().report(f"distance: {best.lower} <= d <= {best.upper}")
        best.lower = best.wanted
    except OutOfReachError as error:
        best.lower = min(best.lower, best.upper)
        best.stopped = error if best.lower < best.wanted else None
    return best


def lightest_of_digraphs(masks: NDArray[np.uint8]) -> NDArray[np.intp]:
    """Return the word that `distance_bounds` finds, for each of many digraphs with n <= 8."""
    count, n = masks.shape
    xs, zs = np.zeros((count, 1 << n), np.uint8), np.arange(1 << n, dtype=np.uint8)
    for row in range(n):
        xs[:, 1 << row : 2 << row] = xs[:, : 1 << row] ^ masks[:, row, None]
    z = np.bitwise_count(xs | zs)[:, 1:].argmin(axis=1) + 1
    return z | xs[np.arange(count), z].astype(np.intp) << n


def quantum_bounds(stabilizer: Space) -> Bounds:
    """Bound the least weight in the dual outside the stabilizer, or in it if they are equal."""
    dual, has_logicals = stabilizer.dual(), stabilizer.k < stabilizer.n
    found = distance_bounds(dual, logical=has_logicals)
    if (
        not dual.holds(found.word)
        or stabilizer.holds(found.word) == has_logicals
        or dual.weight(found.word) != found.upper
    ):
        raise AssertionError("the word that was found is not a logical operator of its weight")
    return found


def words_by_weight(space: Space, heaviest: int) -> Iterator[tuple[int, Iterator[list[int]]]]:
    """Yield each weight that may occur up to a limit, with batches of its non-zero words."""
    if space.k <= SMALL_DIMENSION:
        for weight, words in groupby(sorted(space.words()[1:], key=space.weight), space.weight):
            yield from [(weight, iter([list(words)]))] if weight <= heaviest else []
        return
    from dgcodes._distance.enumeration import light_words
    from dgcodes._distance.levels import weights_of

    def batches(weight: int) -> Iterator[list[int]]:
        for words in light_words(space, weight):
            yield from_limbs(words[weights_of(words) == weight], space.n)

    least = distance_bounds(space, between=(0, heaviest + 1)).exact()
    for weight in range(least, min(heaviest, space.n) + 1, 2 if space.is_even() else 1):
        yield weight, batches(weight)
