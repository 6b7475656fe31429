"""The groups Z_a : Z_b of one order, each once, and a group's orbits on the arcs of a digraph."""

from collections.abc import Sequence
from typing import NamedTuple

from dgcodes._circulants.permutations import Permutation


class Semidirect(NamedTuple):
    """The group of the a * b elements x^i y^j, in which x^a = y^b = 1 and y x = x^r y.

    The element x^i y^j has the number i + a * j, so the identity is 0.

    >>> dihedral = Semidirect(3, 2, 2)
    >>> str(dihedral), dihedral.product(1, 3), dihedral.product(3, 1)
    ('Z3 : Z2 (2)', 4, 5)
    """

    a: int
    b: int
    r: int

    def __str__(self) -> str:
        if self.b == 1:
            return f"Z{self.a}"
        if self.r == 1:
            return f"Z{self.a} x Z{self.b}"
        return f"Z{self.a} : Z{self.b} ({self.r})"

    @property
    def order(self) -> int:
        return self.a * self.b

    def product(self, left: int, right: int) -> int:
        """Multiply two elements: x^i y^j x^k y^m = x^(i + r^j k) y^(j + m)."""
        j, i = divmod(left, self.a)
        m, k = divmod(right, self.a)
        x_exponent = (i + pow(self.r, j, self.a) * k) % self.a
        y_exponent = (j + m) % self.b
        return x_exponent + self.a * y_exponent

    def generators(self) -> list[Permutation]:
        """Return how x and y permute the elements, by multiplying from the left."""
        x = 1 % self.a
        y = self.a % self.order
        elements = range(self.order)
        return [tuple(self.product(left, right) for right in elements) for left in (x, y)]


def _powers(group: Semidirect, element: int) -> list[int]:
    """List the distinct powers of an element, from the identity on."""
    powers = [0]
    while (following := group.product(powers[-1], element)) != 0:
        powers.append(following)
    return powers


def _presentations(group: Semidirect) -> set[Semidirect]:
    """Return every (a, b, r) that gives a group isomorphic to this one.

    Each comes from an explicit isomorphism: two elements that satisfy the relations of x and y,
    and whose powers meet only in the identity, so that their a * b products are the whole group.
    """
    cycles = [_powers(group, element) for element in range(group.order)]
    found = set()
    for x, x_powers in enumerate(cycles):
        for y, y_powers in enumerate(cycles):
            if len(x_powers) * len(y_powers) != group.order:
                continue
            y_inverse = y_powers[-1]
            conjugate = group.product(group.product(y, x), y_inverse)
            if conjugate in x_powers and set(x_powers) & set(y_powers) == {0}:
                found.add(Semidirect(len(x_powers), len(y_powers), x_powers.index(conjugate)))
    return found


def semidirect_products(order: int) -> list[Semidirect]:
    """List the groups Z_a : Z_b of an order up to isomorphism, each with its largest a, least r.

    >>> [str(group) for group in semidirect_products(12)]
    ['Z12', 'Z6 x Z2', 'Z6 : Z2 (5)', 'Z3 : Z4 (2)']
    """
    groups = []
    seen: set[Semidirect] = set()
    for a in range(order, 0, -1):
        b, remainder = divmod(order, a)
        if remainder:
            continue
        for r in range(a):
            group = Semidirect(a, b, r)
            if pow(r, b, a) == 1 % a and group not in seen:
                groups.append(group)
                seen |= _presentations(group)
    return groups


Arc = tuple[int, int]  # from a tail to a head


def _orbit(arc: Arc, generators: Sequence[Permutation], undirected: bool) -> set[Arc]:
    orbit = {arc}
    unexplored = [arc]
    while unexplored:
        tail, head = unexplored.pop()
        images = {(generator[tail], generator[head]) for generator in generators}
        if undirected:
            images.add((head, tail))
        unexplored.extend(images - orbit)
        orbit |= images
    return orbit


def arc_orbits(n: int, generators: Sequence[Permutation], undirected: bool) -> list[list[int]]:
    """Split the arcs on n vertices into orbits, in the order of their least arcs.

    Each orbit is a digraph: every vertex's mask of out-neighbours. If `undirected`, an orbit
    also holds the reverse of each of its arcs.

    >>> arc_orbits(3, [(1, 2, 0)], undirected=False)
    [[2, 4, 1], [4, 1, 2]]
    """
    orbits = []
    seen: set[Arc] = set()
    for tail in range(n):
        for head in range(n):
            if tail == head or (tail, head) in seen:
                continue
            arcs = _orbit((tail, head), generators, undirected)
            seen |= arcs
            masks = [0] * n
            for source, target in arcs:
                masks[source] |= 1 << target
            orbits.append(masks)
    return orbits
