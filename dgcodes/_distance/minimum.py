"""The minimum distance, and all words up to a weight."""

from dataclasses import dataclass

from dgcodes._algebra.limbs import SMALL_DIMENSION, from_limbs
from dgcodes._algebra.space import Space, embed
from dgcodes._base.budget import current_budget
from dgcodes._base.errors import OutOfReachError


@dataclass
class Bounds:
    """lower <= d <= upper, which is the weight of `word`. `stopped` says why they differ."""

    lower: int
    upper: int
    word: int
    stopped: OutOfReachError | None = None


def _tighten(space: Space, bounds: Bounds, enough: int) -> None:
    """Raise the lower bound until it meets the upper one, or reaches `enough`."""
    from dgcodes._distance.levels import information_sets, schedule

    budget, step = current_budget(), 2 if space.is_even() else 1
    for each, level, bound in schedule(information_sets(space, min(bounds.upper, enough))):
        bounds.lower = min(bounds.upper, max(bounds.lower, bound + -bound % step))
        if bounds.lower >= min(bounds.upper, enough):
            return
        for found, done in each.walk(level, bounds.upper - 1, None):
            for word in [] if found is None else from_limbs(found, space.n):
                if space.weight(word) < bounds.upper:
                    bounds.upper, bounds.word = space.weight(word), word
            if bounds.lower >= bounds.upper:
                return
            budget.report(f"distance: {bounds.lower} <= d <= {bounds.upper}, level {done:.0%} done")
    bounds.lower = bounds.upper


def _of_summand(space: Space, enough: int) -> Bounds:
    if space.k <= SMALL_DIMENSION:
        n, low, words = space.n, (1 << space.n) - 1, space.words()[1:]
        weights = [((word | word >> n) & low).bit_count() for word in words]
        return Bounds(d := min(weights), d, words[weights.index(d)])
    word = min(space.rows, key=space.weight)
    bounds = Bounds(1, space.weight(word), word)
    try:
        if min(bounds.upper, enough) > 1:
            _tighten(space, bounds, enough)
    except OutOfReachError as error:
        bounds.stopped = error
    return bounds


def distance_bounds(space: Space) -> Bounds:
    """Return the bounds that the budget allows, for a code that is not the zero code."""
    if space.k <= 8:
        return _of_summand(space, space.n)
    word = min(space.rows, key=space.weight)
    best = Bounds(space.weight(word), space.weight(word), word)
    for coordinates, summand in sorted(space.components(), key=lambda part: part[1].k):
        if summand.k:
            bounds = _of_summand(summand, best.upper)
            best.lower, best.stopped = min(best.lower, bounds.lower), bounds.stopped or best.stopped
            if bounds.upper < best.upper:
                best.upper, best.word = bounds.upper, embed(bounds.word, coordinates, space.n)
    if best.lower == best.upper:
        best.stopped = None
    return best


def exact_distance(space: Space) -> int:
    """Return d, or raise the error that stopped the search."""
    bounds = distance_bounds(space)
    if bounds.stopped:
        raise type(bounds.stopped)(f"{bounds.stopped}; {bounds.lower} <= d <= {bounds.upper}")
    return bounds.upper


def light_words(space: Space, limit: int, most: int) -> set[int] | None:
    """Return the non-zero words of weight <= limit, or None if there are more than `most`."""
    from dgcodes._distance.levels import information_sets, schedule

    budget, words = current_budget(), set()
    for each, level, bound in schedule(information_sets(space, limit + 1)):
        if bound > limit:
            break
        for found, done in each.walk(level, limit, most):
            if found is None:
                return None
            words.update(from_limbs(found, space.n))
            if len(words) > most:
                return None
            budget.report(
                f"words up to weight {limit}: all below {bound} found, {done:.0%} of next"
            )
    return words
