"""The distances of stabilizer codes and of subsystem codes.

The rows generate a *gauge group* G, whose *stabilizer* S is G meet its dual. The distance is the
least weight in the dual of S outside G. If the rows commute, S is G.
"""

from typing import NamedTuple

from dgcodes._algebra.binary import lowest_bit
from dgcodes._algebra.space import Space
from dgcodes._base.errors import InputError
from dgcodes._distance.bounds import Bounds
from dgcodes._distance.problem import Problem
from dgcodes._distance.search import Search, run


def _completing(subcode: Space, space: Space) -> list[int]:
    """Return the rows that complete a subcode's basis: those whose pivots the subcode lacks.

    A code's pivots are the lowest bits of its words, so the subcode's are among them.
    """
    pivot_mask = sum(map(lowest_bit, subcode.rows))
    return [row for row in space.rows if not lowest_bit(row) & pivot_mask]


class Subsystem(NamedTuple):
    """An [[n, k, r]] subsystem code. It is a stabilizer code if r = 0."""

    group: Space
    normalizer: Space  # the dual of S, which is the sum of G and its dual
    bare_logicals: list[int]  # 2k words that complete S to the dual of G

    @classmethod
    def of(cls, group: Space) -> "Subsystem":
        dual = group.dual()
        if dual.holds_all(group.rows):
            return cls(group, dual, _completing(group, dual))
        normalizer = Space.span(group.n, [*group.rows, *dual.rows])
        return cls(group, normalizer, _completing(normalizer.dual(), dual))

    @property
    def logical_qubits(self) -> int:
        return len(self.bare_logicals) // 2

    @property
    def gauge_qubits(self) -> int:
        stabilizers = 2 * self.group.n - self.normalizer.k
        return self.group.n - self.logical_qubits - stabilizers

    def problem(self) -> Problem:
        """Ask for a word of the normalizer outside G; with no logical qubit, for any word.

        A word is in G just when it commutes with the dual of G. The words of the normalizer
        commute with S already, so the bare logical operators are the whole test.
        """
        return Problem(self.normalizer, self.bare_logicals)

    def checked(self, found: Bounds) -> Bounds:
        """Hold a search's word against the definition, whatever way led to it."""
        word = found.word
        is_trivial = self.group.holds(word) if self.logical_qubits else word == 0
        if is_trivial or not self.normalizer.holds(word) or self.group.weight(word) != found.upper:
            raise AssertionError("the word that was found is not a logical operator of its weight")
        return found


class CssBounds(NamedTuple):
    """The bounds for operators of only X and of only Z. None means that there is no such one."""

    x: Bounds | None
    z: Bounds | None

    def either(self) -> Bounds:
        """Return the bounds on d, which is the smaller of the two distances."""
        both = [bounds for bounds in self if bounds is not None]
        lighter = min(both, key=lambda bounds: bounds.upper)
        behind = min(both, key=lambda bounds: bounds.lower)
        stopped = behind.stopped if behind.lower < lighter.upper else None
        return Bounds(behind.lower, lighter.upper, lighter.word, stopped)


def quantum_bounds(code: Subsystem) -> Bounds:
    """Return the bounds on the distance that the budget allows."""
    search = Search(code.problem())
    run([search])
    return code.checked(search.best)


def css_bounds(code: Subsystem) -> CssBounds:
    """Return the bounds on the X distance and the Z distance that the budget allows."""
    parts = code.normalizer.css_parts()
    if parts is None or code.group.css_parts() is None:
        raise InputError(
            "this is not a CSS code, so it has no X and Z distances: "
            "words of only X and words of only Z do not generate it"
        )
    whole = code.problem()
    searches = [Search(problem, "dx") for problem in whole.part(parts.x)]
    searches += [Search(problem, "dz") for problem in whole.part(parts.z)]
    run(searches)
    found = {search.name: code.checked(search.best) for search in searches}
    return CssBounds(found.get("dx"), found.get("dz"))
