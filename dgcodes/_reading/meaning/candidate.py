"""One way to read a matrix, which is then held against what the file says."""

from collections.abc import Sequence
from typing import NamedTuple

from dgcodes._algebra.space import Space
from dgcodes._reading.facts import Claim


class Candidate(NamedTuple):
    """A matrix as read in one format."""

    format: str
    space: Space  # the code
    span: Space  # the additive span of the rows
    words: Sequence[int]  # the rows, if they generate the code
    are_operators: bool  # on qubits
    is_kernel: bool
    linear_claim: Claim | None  # the words, if any, by which the file asks for the linear span
