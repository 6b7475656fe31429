"""What work is forecast to cost. The unit is the time that it takes to weigh one short word.

Costs only choose between methods that are all complete, so a wrong one loses time and no word.
`SetShape` is different: its counts are exact, and work that it counts as empty is skipped.
"""

from functools import lru_cache
from math import comb
from typing import NamedTuple

from dgcodes._base.bits import Ints

# Work above this cost, a few milliseconds, is worth threads and a search for a better method.
LARGE = 1 << 23
# Proofs with a step that costs more than this, an hour or two, are ranked by how far they get.
HORIZON = 2.0**44

# The most coordinates in a join's sample, and the most bits in its key.
SAMPLED = 32
_MOST_KEY_BITS = 14
# A join keeps a start for each term and key. With many terms, the keys are cut short to fit.
_MOST_STARTS = 1 << 23
# With more spare weight than this, a sample of 32 coordinates would pass too many words.
_MOST_SPARE = 13
_DEEPEST_TABLE = 8
_MOST_TABLE_LIMBS = 3 << 20
# Counts are cut off here, so that they fit in a float.
_MOST_WORDS = 1 << 900

# The chance that a bit is 1, in a sum of dense rows.
_FAIR = 0.5

# The measured costs of a join.
_COST_OF_A_WINDOW = 3e5
_STARTS_OF_A_MEASURED_WINDOW = 1 << 21
_COST_OF_AN_ENTRY = 12
_COST_OF_A_HEAD = 40
_COST_OF_A_PAIR = 0.3
_COST_OF_WEIGHING_A_LIMB_PAIR = 6


class Forecast(NamedTuple):
    """What a method needs to finish a proof. Of two forecasts, the smaller is the better."""

    shortfall: int  # how far below the goal its bound stops, at the horizon
    cost: float

    def exceeds(self, cost: float) -> bool:
        return self.shortfall > 0 or self.cost > cost


class SetShape(NamedTuple):
    """The size of an information set."""

    pairs: int  # blocks of two rows
    singles: int  # blocks of one row
    free: int  # rows that vanish on the set
    n: int  # the length of the code
    density: float  # about what share of a row's symbols is non-zero; only forecasts use it

    @property
    def blocks(self) -> int:
        return self.pairs + self.singles

    def first_term(self, block: int) -> int:
        """The pairs come first, with three terms each, and then the singles with one."""
        return block + 2 * min(block, self.pairs)

    def block_of(self, term: int) -> int:
        return term // 3 if term < 3 * self.pairs else term - 2 * self.pairs

    @property
    def terms(self) -> int:
        return 3 * self.pairs + self.singles

    @property
    def key_bits(self) -> int:
        return min(_MOST_KEY_BITS, (_MOST_STARTS // self.terms).bit_length() - 1)

    def sums(self, terms: int, skipped: int = 0) -> int:
        """Count the sums of some terms from distinct blocks, leaving out the first few blocks."""
        pairs = max(0, self.pairs - skipped)
        singles = max(0, self.blocks - skipped - pairs)
        return _count_sums(pairs, singles, terms)

    def has_words(self, level: int, max_weight: int) -> bool:
        """Decide whether a level may have a word up to a weight. None is lighter than its level."""
        return level <= min(max_weight, self.blocks)

    def level_size(self, level: int) -> int:
        return self.sums(level) << self.free


@lru_cache(maxsize=1 << 14)
def _count_sums(pairs: int, singles: int, terms: int) -> int:
    return sum(comb(pairs, j) * 3**j * comb(singles, terms - j) for j in range(terms + 1))


class LevelPlan(NamedTuple):
    """The cheapest way through one level."""

    cost: float
    join_depth: int = 0  # the depth of a join's table, or 0 to list the whole level


def _cost_of_a_pair(shape: SetShape, spare: int, chance_of_one: float) -> float:
    """Return the cost of a head and an entry whose keys agree.

    The sample rules out nearly all sums of dense rows. Many sums of sparse rows pass it, and are
    weighed in full.
    """
    if chance_of_one == _FAIR:
        return _COST_OF_A_PAIR
    share_passing = sum(
        comb(SAMPLED, ones) * chance_of_one**ones * (1 - chance_of_one) ** (SAMPLED - ones)
        for ones in range(spare + 1)
    )
    return _COST_OF_A_PAIR + share_passing * _COST_OF_WEIGHING_A_LIMB_PAIR * _limb_pairs(shape)


def _join_plans(shape: SetShape, level: int, spare: int) -> list[LevelPlan]:
    """Return a plan for each depth of table that fits in memory."""
    outside = shape.n - shape.blocks
    windows = spare + 1
    if windows > outside or spare > _MOST_SPARE:
        return []
    bits_a_coordinate = 2 if shape.pairs else 1
    window_sizes = [(outside + j) // windows for j in range(windows)]
    key_bits = shape.key_bits
    setup_cost = _COST_OF_A_WINDOW * max(
        1, (shape.terms << key_bits) / _STARTS_OF_A_MEASURED_WINDOW
    )
    chance_of_one = min(_FAIR, level * shape.density)
    key_sizes = [min(key_bits, size * bits_a_coordinate) for size in window_sizes]
    share_agreeing = sum((1 - chance_of_one) ** size for size in key_sizes)
    pairs = share_agreeing * shape.level_size(level)
    pairs_cost = pairs * _cost_of_a_pair(shape, spare, chance_of_one)
    plans = []
    for depth in range(1, min(level, _DEEPEST_TABLE) + 1):
        head_depth = level - depth
        entries = shape.sums(depth, skipped=head_depth)
        if entries * _limb_pairs(shape) <= _MOST_TABLE_LIMBS:
            share_with_entries = (1 - depth / shape.blocks) ** head_depth
            heads_cost = _COST_OF_A_HEAD * shape.level_size(head_depth) * share_with_entries
            window_cost = setup_cost + _COST_OF_AN_ENTRY * entries + heads_cost
            plans.append(LevelPlan(windows * window_cost + pairs_cost, depth))
    return plans


def _limb_pairs(shape: SetShape) -> int:
    return (shape.n + 63) // 64


def listing_cost(shape: SetShape, level: int) -> float:
    return float(min(shape.level_size(level), _MOST_WORDS) * _limb_pairs(shape))


@lru_cache(maxsize=1 << 14)
def plan_level(shape: SetShape, level: int, max_weight: int) -> LevelPlan:
    """Choose between listing a level and joining it."""
    if not shape.has_words(level, max_weight):
        return LevelPlan(0)
    listing = LevelPlan(listing_cost(shape, level))
    if listing.cost >= _MOST_WORDS:
        return listing
    return min([listing, *_join_plans(shape, level, spare=max_weight - level)])


def reduction_cost(rows: Ints) -> int:
    """Return the cost of reducing rows of limbs on an information set."""
    return rows.size * len(rows) // 2
