"""Sample the Cayley digraphs of the groups Z_a : Z_b, or the digraphs that any group keeps."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from dgcodes._algebra.digraph6 import from_digraph6, to_digraph6
from dgcodes._circulants.groups import arc_orbits, semidirect_products
from dgcodes._circulants.permutations import Permutation
from dgcodes._circulants.unions import Family, confirm_distance, count_tries, improving_members

# The members of each family that one shard tries.
_SHARD_TRIES = 1 << 19


class Action(NamedTuple):
    """A group that permutes the vertices. A border is one more vertex, the last."""

    group: str  # its name, for people
    generators: Sequence[Permutation]
    bordered: bool


class Sample(NamedTuple):
    """A digraph that a group keeps, and whose code has the distance d."""

    d: int
    group: str
    bordered: bool
    digraph6: str


def cayley_actions(n: int) -> list[Action]:
    """List each group Z_a : Z_b of order n, and then of order n - 1, acting on itself."""
    return [
        Action(str(group), group.generators(), bordered=order < n)
        for order in (n, n - 1)
        for group in semidirect_products(order)
    ]


def _family(n: int, action: Action, undirected: bool, seed: int) -> Family:
    """Return the unions of the group's orbits on arcs. A border is joined both ways to all."""
    direction = "undirected" if undirected else "directed"
    kind = "bordered" if action.bordered else "plain"
    key = f"{seed} {n} {action.group} {kind} {direction}"
    if not action.bordered:
        return Family.of(key, [0] * n, arc_orbits(n, action.generators, undirected))
    border = n - 1
    to_border = 1 << border
    to_all_others = to_border - 1
    base = [to_border] * border + [to_all_others]
    orbits = [[*orbit, 0] for orbit in arc_orbits(n - 1, action.generators, undirected)]
    return Family.of(key, base, orbits)


def families_of(n: int, actions: Sequence[Action], seed: int) -> tuple[list[Family], list[Action]]:
    """Return the undirected and the directed family of each group, and each family's group."""
    families = []
    owners = []
    for action in actions:
        undirected = _family(n, action, undirected=True, seed=seed)
        directed = _family(n, action, undirected=False, seed=seed)
        families.append(undirected)
        owners.append(action)
        # The two are the same if the group itself reverses every arc.
        if len(directed.orbits) > len(undirected.orbits):
            families.append(directed)
            owners.append(action)
    return families, owners


def improvements(n: int, actions: Sequence[Action], seed: int, wanted: range) -> Iterator[Sample]:
    """Try the wanted members of each family, and yield each that beats all before it."""
    families, owners = families_of(n, actions, seed)
    for found in improving_members(families, wanted):
        action = owners[found.family]
        yield Sample(found.d, action.group, action.bordered, to_digraph6(found.digraph))


def confirm_digraph6(digraph6: str, d: int) -> None:
    """Raise `MismatchError` unless a disguised copy of the digraph's code has the distance d."""
    confirm_distance(from_digraph6(digraph6), d, digraph6)


def cayley_shard(n: int, block: int) -> dict[str, Any]:
    """Try one block of each family's members with the default seed, and describe the best code.

    `tries` counts the digraphs of this block alone. A block past the end of every family has none,
    and gives d = 0.
    """
    actions = cayley_actions(n)
    wanted = range(block * _SHARD_TRIES, (block + 1) * _SHARD_TRIES)
    nothing = Sample(0, group="", bordered=False, digraph6="")
    best = max(improvements(n, actions, 0, wanted), key=lambda found: found.d, default=nothing)
    families, _ = families_of(n, actions, seed=0)
    return {"n": n, **best._asdict(), "tries": count_tries(families, wanted)}
