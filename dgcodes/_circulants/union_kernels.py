"""Put digraphs together from orbits of arcs."""

from dgcodes._base.bits import Ints
from dgcodes._base.jit import kernel


@kernel
def toggle_orbits(digraphs: Ints, picks: Ints, unions: Ints) -> None:
    """In each digraph j, toggle the arcs of the orbits that the bits of picks[j] choose.

    unions[place, byte] is the union of the orbits that a byte chooses in that place of a pick.
    """
    for j in range(len(digraphs)):
        digraph = digraphs[j]
        for place in range(len(unions)):
            byte = (picks[j] >> (8 * place)) & 0xFF
            union = unions[place, byte]
            for entry in range(len(digraph)):
                digraph[entry] ^= union[entry]
