"""What the searches past the default sizes cost. Rounded from results/published/README.md."""

from typing import NamedTuple

from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH
from dgcodes._runs.plan import Plan


class Cost(NamedTuple):
    cpu_seconds: float
    disk_mb: int


_CLASSES_OF_LENGTH_8 = Cost(1450, 35)
_DIGRAPHS_ON_7_VERTICES = Cost(2500, 1200)
_OPTIMAL_CODES_OF_LENGTH_13 = Cost(2600, 1)
_BLOCK_OF_CIRCULANTS = Cost(20, 0)
_BLOCK_OF_CAYLEY_DIGRAPHS = Cost(10, 0)

_SECONDS_TO_SEARCH_LENGTH_36 = 1100
_SECONDS_TO_COUNT_THE_BEST = 120


def circulant_seconds(n: int) -> float:
    """Estimate the CPU time of one length's exhaustive search, or 0 for the paper's lengths."""
    if n <= PAPER_CIRCULANT_LENGTH:
        return 0
    # Each length has twice the first rows of the one before.
    return _SECONDS_TO_SEARCH_LENGTH_36 * 2.0 ** (n - 36) + _SECONDS_TO_COUNT_THE_BEST


def extra_cost(plan: Plan) -> Cost:
    """Estimate what all the targets of a plan cost beyond those of the default plan."""
    costs = [Cost(circulant_seconds(n), 1) for n in plan.long_circulant_lengths]
    if plan.streams_length_8:
        costs.append(_CLASSES_OF_LENGTH_8)
    if plan.max_digraph_length == 7:
        costs.append(_DIGRAPHS_ON_7_VERTICES)
    if plan.counts_length_13:
        costs.append(_OPTIMAL_CODES_OF_LENGTH_13)
    default = Plan()
    costs += [_BLOCK_OF_CIRCULANTS] * (len(plan.sampled_shards) - len(default.sampled_shards))
    costs += [_BLOCK_OF_CAYLEY_DIGRAPHS] * (len(plan.cayley_shards) - len(default.cayley_shards))
    return Cost(
        cpu_seconds=sum(cost.cpu_seconds for cost in costs),
        disk_mb=sum(cost.disk_mb for cost in costs),
    )
