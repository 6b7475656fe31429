"""List the *leaders*: the first rows that are least in their orbit under the multipliers.

Bit 0 of a first row is clear, so row number t is 2t. A *run* is the 256 consecutive rows that
differ only in the lowest byte of t. `images[multiplier, place, byte]` is the image of the row
whose number has that byte in that place, and zeros elsewhere.
"""

from typing import NamedTuple

from dgcodes._base.bits import Ints, mix
from dgcodes._base.jit import kernel

RUN = 256


class Share(NamedTuple):
    """One shard's share of the runs.

    The runs are dealt out in *turns*. Each turn gives every shard one of the next `shards` runs.
    """

    runs: int
    run_length: int  # RUN, unless there are fewer rows than that in all
    shard: int
    shards: int


@kernel
def _least_images(run: int, images: Ints, least: Ints) -> bool:
    """Write the least image of each row of a run, or stop and return False if it has no leader.

    It stops when one multiplier maps the whole run below its lowest row.
    A row's image is the image `high` of the bytes that the run shares, with that of its low byte.
    """
    lowest = 2 * RUN * run
    for low in range(RUN):
        least[low] = lowest + 2 * low
    for multiplier in range(len(images)):
        high = 0
        for place in range(1, images.shape[1]):
            byte = (run >> (8 * (place - 1))) & 0xFF
            high |= images[multiplier, place, byte]
        lows = images[multiplier, 0]
        largest_image = high | lows[RUN - 1]
        if largest_image < lowest:
            return False
        if high < lowest + 2 * RUN:  # otherwise every image lies beyond the run
            for low in range(RUN):
                least[low] = min(least[low], high | lows[low])
    return True


@kernel
def list_leaders(share: Share, turn: int, images: Ints, least: Ints, out: Ints) -> tuple[int, int]:
    """Write a shard's leaders from a turn on, while `out` has room for a whole run.

    Returns the next turn and the number written. `least` is scratch space for one run.
    """
    count = 0
    while turn * share.shards < share.runs and count + RUN <= len(out):
        # Leaders thin out in a regular pattern, so a scrambled offset evens out the shards.
        offset = (mix(turn) >> 20) & (0xFFFFFFFFFF)  # middle bits: well mixed, and never negative
        run = turn * share.shards + (share.shard + offset) % share.shards
        if run < share.runs and _least_images(run, images, least):
            for low in range(share.run_length):
                row = 2 * (RUN * run + low)
                out[count] = row  # the next row overwrites it, unless it is counted
                count += least[low] == row
        turn += 1
    return turn, count
