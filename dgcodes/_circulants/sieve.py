"""The sieve: drop most of a batch of digraphs cheaply, each for a light word of its code."""

from functools import cache
from random import Random

import numpy as np

from dgcodes._base.bits import Ints, aligned
from dgcodes._circulants.sieve_kernels import Decoder, drop_light

# Windows of up to this many vertices are decoded in 128 lanes, and larger ones in 64, so that the
# rows about fit a first-level cache of 32 KB. The wrong choice costs about 4%.
_SMALL_WINDOW = 18


def as_int64(masks: object) -> Ints:
    """Return an array of masks of up to 64 bits, with bit 63 as the sign."""
    return np.array(masks, np.uint64).view(np.int64)


@cache
def random_windows(vertices: int, rounds: int) -> Ints:
    """Choose a mask of half the vertices for each round. This decides the speed, never a result."""
    generator = Random(vertices)
    windows = []
    for _ in range(rounds):
        chosen = generator.sample(range(vertices), max(1, vertices // 2))
        windows.append(sum(1 << vertex for vertex in chosen))
    return as_int64(windows)


def _new_decoder(size: int) -> Decoder:
    """Allocate for windows of this many vertices."""
    lanes = 128 if size <= _SMALL_WINDOW else 64
    room = aligned(5 + 2 * size, lanes)
    first_rows, pivot_x, pivot_z, pivot_bit, light = room[:5]
    matrix = room[5:]
    return Decoder(
        xs=matrix[:size],
        zs=matrix[size:],
        first_rows=first_rows,
        pivot_x=pivot_x,
        pivot_z=pivot_z,
        pivot_bit=pivot_bit,
        light=light,
    )


def sieve(digraphs: Ints, block: int, d: int, windows: Ints) -> Ints:
    """Return, in order, some of the digraphs, among them all whose code has distance d or more.

    They are stored as `sieve_kernels` describes. A vertex that no window has need not be stored.
    All windows must have one size. `digraphs` is overwritten.
    """
    size = int(windows.view(np.uint64)[0]).bit_count()
    decoder = _new_decoder(size)
    count = drop_light(decoder, digraphs, block, d, windows)
    return digraphs[:count].copy()  # so that the whole batch can be freed
