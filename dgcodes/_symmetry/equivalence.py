"""Equivalence under all maps, the local ones, or the permutations."""

from dgcodes._algebra.local import local_map
from dgcodes._algebra.maps import UNCHANGED, Equivalence, from_points, move
from dgcodes._base.errors import InputError
from dgcodes._symmetry.canonical import Symmetry


def find_map(source: Symmetry, target: Symmetry, maps: str) -> Equivalence | None:
    """Return a map of the named kind that has been applied and checked, or None."""
    one, other, n = source.space, target.space, source.space.n
    if maps not in ("all", "local", "permutations"):
        raise InputError(f"the maps are 'all', 'local' or 'permutations', not {maps!r}")
    if one == other:
        return from_points(range(3 * n))
    if (n, one.k) != (other.n, other.k):
        return None
    if maps == "permutations":
        source, target = Symmetry(one, keep_symbols=True), Symmetry(other, keep_symbols=True)
    if (points := local_map(one, other) if maps == "local" else source.map_to(target)) is None:
        return None
    found = from_points(points)
    if (
        move(points, one) != other
        or (maps == "local" and found.permutation != tuple(range(n)))
        or (maps == "permutations" and set(found.symbol_maps) != {UNCHANGED})
    ):
        raise AssertionError("the map that was found does not work")
    return found
