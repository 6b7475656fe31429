"""Equivalence under all maps, the local ones, or the permutations."""

from dgcodes._algebra.local import local_map
from dgcodes._algebra.maps import UNCHANGED, Equivalence, Points, from_points, move
from dgcodes._base.errors import InputError
from dgcodes._symmetry.canonical import Symmetry


def _search(source: Symmetry, target: Symmetry, maps: str) -> Points | None:
    if maps == "local":
        return local_map(source.space, target.space)
    if maps == "permutations":
        source = Symmetry(source.space, keep_symbols=True)
        target = Symmetry(target.space, keep_symbols=True)
    return source.map_to(target)


def _is_of_kind(equivalence: Equivalence, maps: str) -> bool:
    if maps == "local":
        return all(i == target for i, target in enumerate(equivalence.permutation))
    if maps == "permutations":
        return all(images == UNCHANGED for images in equivalence.symbol_maps)
    return True


def find_map(source: Symmetry, target: Symmetry, maps: str) -> Equivalence | None:
    """Return a map of the named kind that has been applied and checked, or None."""
    if maps not in ("all", "local", "permutations"):
        raise InputError(f"the maps are 'all', 'local' or 'permutations', not {maps!r}")
    one = source.space
    other = target.space
    if one == other:
        return from_points(range(3 * one.n))
    if one.n != other.n or one.k != other.k:
        return None
    points = _search(source, target, maps)
    if points is None:
        return None
    equivalence = from_points(points)
    if move(points, one) != other or not _is_of_kind(equivalence, maps):
        raise AssertionError("the map that was found does not work")
    return equivalence
