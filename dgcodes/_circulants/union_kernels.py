"""Put digraphs together from orbits of arcs."""

from dgcodes._base.bits import Ints, trailing_zeros
from dgcodes._base.jit import kernel


@kernel
def toggle_orbits(digraphs: Ints, picks: Ints, orbits: Ints) -> None:
    """In each digraph j, toggle the arcs of orbits[i] for each bit i that picks[j] has."""
    for j in range(len(digraphs)):
        digraph = digraphs[j]
        remaining = picks[j]
        while remaining:
            orbit = orbits[trailing_zeros(remaining)]
            remaining &= remaining - 1
            for entry in range(len(digraph)):
                digraph[entry] ^= orbit[entry]
