"""The counters of the search by distance, and what each kind of work costs in *steps*.

Steps stand in for a clock, so that an estimate is the same on every machine. They never decide
which classes are found, or in what order. The costs are rough, and leave out the filling of tables,
which many children share. The published estimates depend on them.
"""

from typing import Any

import numpy as np

from dgcodes._base.jit import kernel

STEPS_A_SECOND = 4e8
# A call returns at its first chance after this many, a tenth of a second, so that a time limit can
# stop the search. The chances come between parents, and between orbits of far syndromes.
STEPS_A_CALL = 1 << 25

COST_OF_A_SYNDROME = 3  # to decide whether it is far
COST_OF_A_LINE_KEY = 25
COST_OF_A_PARTNER = 4  # to score the line through it
COST_OF_AN_IMAGE = 2  # of a syndrome under one generator
PARTNER_TESTS_IN_A_STEP = 2
REFINEMENTS_IN_A_SEARCH = 6

_TALLY = np.dtype(
    [
        ("steps", "i8"),  # in this call
        ("children", "i8"),  # kept in this call
        ("lines", "i8"),  # that the parent in hand allows, as far as they have been counted
        ("stamp", "i8"),  # the last one handed out
    ]
)
# A record of that type. A kernel reads and writes its fields in place, as attributes.
Tally = Any


def new_tally() -> Tally:
    return np.zeros(1, _TALLY)[0]


@kernel
def new_stamp(tally: Tally) -> int:
    """Return a number that no array holds yet. Marking with it spares clearing the array."""
    tally.stamp += 1
    return tally.stamp


@kernel
def cost_of_refining(length: int, word_count: int) -> int:
    """Return the steps in one round of refinement: a pass over the words for each coordinate."""
    return length * (word_count + 60)  # starting a pass costs as much as 60 words
