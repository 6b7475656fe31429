"""The `Code` type. It names things as the paper does, and delegates the work."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import isqrt
from typing import Any

import numpy as np
from numpy.typing import NDArray

from dgcodes._algebra import arrays, digraph6, digraphs, maps
from dgcodes._algebra.limbs import to_symbols
from dgcodes._algebra.macwilliams import macwilliams
from dgcodes._algebra.maps import AutomorphismGroup, Equivalence
from dgcodes._algebra.space import Space, check_length, direct_sum
from dgcodes._algebra.words import (
    check_commuting,
    word_text,
)
from dgcodes._base.budget import keeps_limits
from dgcodes._base.caching import cached_property
from dgcodes._base.errors import InputError, OutOfReachError
from dgcodes._display import code_html
from dgcodes._distance import minimum, quantum, weights
from dgcodes._distance.bounds import Bounds
from dgcodes._reading import objects
from dgcodes._results import DigraphForm as DigraphForm
from dgcodes._results import DistanceBounds as DistanceBounds
from dgcodes._symmetry.canonical import Symmetry
from dgcodes._symmetry.code_graph import CodeGraph
from dgcodes._symmetry.equivalence import find_map
from dgcodes._symmetry.graph_words import generating_words
from dgcodes._symmetry.keys import key_space, key_text

Matrix = NDArray[np.uint8]
_MAX_LISTED = 20  # the highest dimension whose words `codewords` returns


class Code:
    """An additive (n, 2^k) code over GF(4): the sums of the rows of a generator matrix.

    A row is text such as "w 1 w^2" or "w1W", or a sequence in which 2 is w and 3 is w^2.
    Codes are immutable, and equal when they have the same words.

    >>> Code(["w11", "1w0", "10w"])
    (3, 2^3) additive code over GF(4)
    """

    _space: Space

    def __init__(self, generators: Any) -> None:
        self._remember("_space", objects.space_of_generators(generators))

    @classmethod
    def _of(cls, space: Space) -> Code:
        check_length(space.n)
        code = cls.__new__(cls)
        code._remember("_space", space)
        return code

    def _remember(self, name: str, value: object) -> None:
        """Set an attribute, which `__setattr__` refuses to everyone else."""
        self.__dict__[name] = value

    def _known(self, name: str) -> Any:
        """Return a value that has been computed already, or None. It never starts the work."""
        return self.__dict__.get(name)

    @classmethod
    def from_binary(cls, matrix: Any) -> Code:
        """Return the code of A + wB, given the 0/1 matrix (A | B)."""
        return cls._of(objects.space_of_binary(matrix))

    @classmethod
    def from_paulis(cls, strings: Iterable[str]) -> Code:
        """Return the code of Pauli strings, with X = 1, Z = w and Y = w^2. Signs are dropped."""
        return cls._of(objects.space_of_paulis(strings))

    @classmethod
    def from_css(cls, hx: Any, hz: Any) -> Code:
        """Return the CSS code of two binary check matrices, with X = 1 and Z = w."""
        return cls._of(objects.space_of_css(hx, hz))

    @classmethod
    def from_digraph(cls, graph: Any) -> Code:
        """Return the code of Gamma + wI, for a 0/1 matrix or an igraph or networkx graph."""
        return cls._of(objects.space_of_digraph(graph))

    @classmethod
    def _of_digraph(cls, digraph: digraphs.Digraph) -> Code:
        return cls._of(digraphs.digraph_code(digraph))

    @classmethod
    def from_digraph6(cls, text: str | bytes) -> Code:
        """Return the code of a digraph6, graph6 or sparse6 string."""
        text = arrays.as_text(text, "digraph6")
        return cls._of_digraph(digraph6.from_digraph6(text))

    @classmethod
    def from_key(cls, key: str) -> Code:
        """Return the code that a canonical key spells out."""
        return cls._of(key_space(arrays.as_text(key, "a key")))

    @classmethod
    def circulant(cls, first_row: str | Iterable[Any], *, bordered: bool = False) -> Code:
        """Return the code of a first row's cyclic shifts; a border adds coordinate 0.

        >>> Code.circulant("w101001110000").minimum_distance()
        6
        """
        return cls._of(objects.space_of_circulant(first_row, bordered))

    @classmethod
    def bordered(cls, first_row: str | Iterable[Any]) -> Code:
        """Return the bordered circulant code, which is one longer than the row."""
        return cls.circulant(first_row, bordered=True)

    @classmethod
    def quadratic_residue(cls, p: int, *, bordered: bool = False) -> Code:
        """Return the circulant code whose first row marks the squares modulo a prime."""
        p = arrays.as_integer(p, "p")
        check_length(p)
        if p < 2 or any(p % factor == 0 for factor in range(2, isqrt(p) + 1)):
            raise InputError(f"a quadratic residue code needs a prime, and {p} is not one")
        squares = {x * x % p for x in range(1, p)}
        row = "w" + "".join("1" if i in squares else "0" for i in range(1, p))
        return cls.circulant(row, bordered=bordered)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a Code is immutable")

    def __delattr__(self, name: str) -> None:
        raise AttributeError("a Code is immutable")

    def __reduce__(self) -> tuple[Any, ...]:
        # A pickle holds only the rows as text, so that it opens in every later release.
        rows = self._space.rows or (0,)  # the zero code keeps its length in a row of zeros
        return Code, ([word_text(row, self.n) for row in rows],)

    def __eq__(self, other: object) -> bool:
        return self._space == other._space if isinstance(other, Code) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._space)

    def __repr__(self) -> str:
        return f"({self.n}, 2^{self.k}) additive code over GF(4)"

    def _repr_html_(self) -> str:
        return code_html(repr(self), self._space)

    def __contains__(self, word: Any) -> bool:
        return self._space.holds(objects.word_of(word, self.n))

    @property
    def n(self) -> int:
        """The length."""
        return self._space.n

    @property
    def k(self) -> int:
        """The binary dimension: the code has 2^k words."""
        return self._space.k

    def generator_matrix(self) -> Matrix:
        """Return the reduced k by n generator matrix. A digraph code's is Gamma + wI."""
        return to_symbols(self._space.rows, self.n)

    def binary_generator_matrix(self) -> Matrix:
        """Return (A | B), where the generator matrix is A + wB."""
        matrix = self.generator_matrix()
        return np.hstack([matrix & 1, matrix >> 1]).astype(np.uint8)

    def beta(self) -> Matrix:
        """Return a generator matrix of the binary [3n, k] image under 1, w -> 011, 101."""
        images = np.array([[0, 0, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0]], np.uint8)
        return images[self.generator_matrix()].reshape(self.k, 3 * self.n)

    def codewords(self) -> Matrix:
        """Return all 2^k words, one a row, for k <= 20."""
        if self.k > _MAX_LISTED:
            raise OutOfReachError(f"2^{self.k} words are too many; the limit is 2^{_MAX_LISTED}")
        return to_symbols(self._space.words(), self.n)

    def words(self, max_weight: int) -> Iterator[str]:
        """Yield each non-zero word up to a weight, the lightest first, in little memory.

        >>> list(Code(["w100", "0www", "1111"]).words(3))
        ['w100', '0www', 'W011']
        """
        n = self.n
        batches = self._batches_of_words(max_weight)
        return (word_text(word, n) for batch in batches for word in batch)

    @keeps_limits
    def _batches_of_words(self, max_weight: int) -> Iterator[list[int]]:
        for weight_class in minimum.words_by_weight(self._space, max_weight):
            yield from weight_class.batches

    def linear_span(self) -> Code:
        """Return the smallest GF(4)-linear code that contains this one."""
        return Code._of(self._space.linear_span())

    def dual(self) -> Code:
        """Return the dual under the Hermitian trace inner product.

        For a digraph code this reverses every arc (Proposition 1).

        >>> Code.circulant("w10").dual() == Code.circulant("w01")
        True
        """
        return Code._of(self._space.dual())

    def puncture(self, at: int | Iterable[int]) -> Code:
        """Delete one coordinate or several, counted from 0, from every word."""
        return Code._of(self._space.restrict(self._coordinates_but(at)))

    def _coordinates_but(self, at: int | Iterable[int]) -> list[int]:
        coordinates = at if isinstance(at, Iterable) else [at]
        deleted = {arrays.as_integer(each, "a coordinate") for each in coordinates}
        outside = deleted.difference(range(self.n))
        if outside:
            raise InputError(
                f"there is no coordinate {min(outside)}; they run from 0 to {self.n - 1}"
            )
        kept = [each for each in range(self.n) if each not in deleted]
        if not kept:
            raise InputError("no coordinate would be left")
        return kept

    def shorten(self, at: int | Iterable[int]) -> Code:
        """Keep the words that are zero at some coordinates, and delete those coordinates.

        >>> Code.bordered("w1001").shorten(0)
        (5, 2^4) additive code over GF(4)
        """
        return Code._of(self._space.shorten(self._coordinates_but(at)))

    def direct_sum(self, other: Code) -> Code:
        """Return the code of all concatenations u || v."""
        return Code._of(direct_sum([self._space, other._space]))

    def components(self) -> list[Code]:
        """Return the indecomposable summands, in the order of their first coordinates."""
        return [Code._of(summand) for _, summand in self._space.components()]

    def is_indecomposable(self) -> bool:
        """Decide whether the code is no direct sum, however its coordinates are ordered."""
        return len(self._space.components()) == 1

    @cached_property
    def _weights(self) -> tuple[int, ...]:
        return weights.weight_distribution(self._space)

    def weight_distribution(self) -> tuple[int, ...]:
        """Return (A_0, ..., A_n), where A_i words have weight i."""
        return self._weights

    def weight_enumerator(self) -> str:
        """Return W(1, y) as text.

        >>> Code.quadratic_residue(5, bordered=True).weight_enumerator()
        '1 + 45y^4 + 18y^6'
        """
        return weights.polynomial(self.weight_distribution())

    def minimum_distance(self) -> int | None:
        """Return the least weight of a non-zero word, or None for the zero code."""
        if self.k == 0:
            return None
        return minimum.distance_bounds(self._space).exact()

    def distance_bounds(self) -> DistanceBounds | None:
        """Return d with a word of that weight; inside `limits`, the bounds proved in time."""
        if self.k == 0:
            return None
        return self._spelled_out(minimum.distance_bounds(self._space))

    def _spelled_out(self, found: Bounds) -> DistanceBounds:
        return DistanceBounds(found.lower, found.upper, word_text(found.word, self.n))

    def _subsystem(self, gauge: bool) -> quantum.Subsystem:
        """Take the code as a gauge group, or as a stabilizer, whose rows must commute."""
        if not gauge:
            check_commuting(self._space.rows, self.n)
        return quantum.Subsystem.of(self._space)

    def _quantum_bounds(self, gauge: bool = False) -> Bounds:
        """Search for the quantum distance. Only a search that finished is not repeated."""
        name = "_exact_dressed_bounds" if gauge else "_exact_quantum_bounds"
        bounds = self._known(name)
        if bounds is None:
            bounds = quantum.quantum_bounds(self._subsystem(gauge))
            if not bounds.stopped:
                self._remember(name, bounds)
        return bounds

    def quantum_distance(self, *, gauge: bool = False) -> int:
        """Return d of the [[n, n - k, d]] quantum code that has this code as its stabilizer.

        It is the least weight in the dual outside the code, or in the code if k = n. With
        `gauge`, the code is a subsystem code's gauge group, and d is the dressed distance.

        >>> Code.from_paulis("XZZX_ _XZZX X_XZZ ZX_XZ").quantum_distance()
        3
        """
        return self._quantum_bounds(gauge).exact()

    def quantum_distance_bounds(self, *, gauge: bool = False) -> DistanceBounds:
        """Return that d with a logical operator; inside `limits`, the bounds proved in time."""
        return self._spelled_out(self._quantum_bounds(gauge))

    def css_distances(self, *, gauge: bool = False) -> tuple[int | None, int | None]:
        """Return dx and dz: the least weights of a logical operator of only X, and of only Z.

        One is None only if there is no logical qubit, and no stabilizer of that type either.

        >>> Code.from_paulis(["ZZ_", "_ZZ"]).css_distances()
        (3, 1)
        """
        found = quantum.css_bounds(self._subsystem(gauge))
        dx = found.x.exact("dx") if found.x else None
        dz = found.z.exact("dz") if found.z else None
        return dx, dz

    def css_distance_bounds(
        self, *, gauge: bool = False
    ) -> tuple[DistanceBounds | None, DistanceBounds | None]:
        """Return dx and dz, each with an operator; inside `limits`, the bounds proved in time."""
        found = quantum.css_bounds(self._subsystem(gauge))
        dx = self._spelled_out(found.x) if found.x else None
        dz = self._spelled_out(found.z) if found.z else None
        return dx, dz

    def subsystem_qubits(self) -> tuple[int, int]:
        """Return k and r, the logical and gauge qubits of the code that has this gauge group.

        >>> Code.from_paulis(["XX__", "__XX", "Z_Z_", "_Z_Z"]).subsystem_qubits()
        (1, 1)
        """
        subsystem = self._subsystem(gauge=True)
        return subsystem.logical_qubits, subsystem.gauge_qubits

    def is_pure(self) -> bool:
        """Decide whether no word of this stabilizer is lighter than the quantum distance."""
        d = self.quantum_distance()
        if self.k in (0, self.n):  # there is no word, or d is the least weight of one
            return True
        # The search need only tell whether the code's own distance is below d.
        return minimum.clamped_distance(self._space, d - 1, d) == d

    def is_css(self) -> bool:
        """Decide whether words of only X and words of only Z generate the code."""
        return self._space.css_parts() is not None

    def is_extremal(self) -> bool:
        """Decide whether this is an (n, 2^n) code on the Singleton bound, d = n // 2 + 1."""
        return self.k == self.n and self.minimum_distance() == self.n // 2 + 1

    def is_near_extremal(self) -> bool:
        """Decide whether this is an (n, 2^n) code one below the Singleton bound."""
        return self.k == self.n and self.minimum_distance() == self.n // 2

    def is_self_orthogonal(self) -> bool:
        """Decide whether the code lies in its dual, as a stabilizer does."""
        return self._space.is_self_orthogonal()

    def is_self_dual(self) -> bool:
        """Decide whether the code equals its dual."""
        return self.k == self.n and self.is_self_orthogonal()

    @cached_property
    def _is_isodual(self) -> bool:
        if self.k != self.n:
            return False
        known_weights = self._known("_weights")
        if known_weights and macwilliams(known_weights) != known_weights:
            return False
        return self.is_self_dual() or self.is_equivalent(self.dual())

    def is_isodual(self) -> bool:
        """Decide whether the code is equivalent to its dual."""
        return self._is_isodual

    def is_formally_self_dual(self) -> bool:
        """Decide whether the code and its dual have the same weight enumerator."""
        if self.k != self.n:
            return False
        if self.is_self_dual() or self._known("_is_isodual"):
            return True
        return macwilliams(self._weights) == self._weights

    def digraph_form(self) -> DigraphForm | None:
        """Return an equivalent digraph code and the map to it, or None (Theorem 1).

        >>> Code(["11", "ww"]).digraph_form().digraph6
        '&AW'
        >>> print(Code(["10", "w0"]).digraph_form())
        None
        """
        found = digraphs.digraph_form(self._space)
        if found is None:
            return None
        digraph, point_map = found
        return DigraphForm(Code._of_digraph(digraph), maps.from_points(point_map))

    def transform(self, equivalence: Equivalence) -> Code:
        """Return the image of the code under a map."""
        if len(equivalence.permutation) != self.n:
            raise ValueError(f"the map has length {len(equivalence.permutation)}, not {self.n}")
        point_map = maps.to_points(equivalence)
        return Code._of(maps.move(point_map, self._space))

    @cached_property
    def _symmetry(self) -> Symmetry:
        return Symmetry(self._space)

    def code_graph(self) -> Any:
        """Return the paper's code graph for igraph: 3n symbols of `color` 0, then the words."""
        return CodeGraph(self.n, generating_words(self._space)).sparse

    def canonical_form(self) -> Code:
        """Return the one code that stands for this code's class."""
        return Code._of(self._symmetry.form)

    def canonical_key(self) -> str:
        """Return a line of text that two codes share exactly when they are equivalent."""
        return key_text(self._symmetry.form)

    def equivalence_to(self, other: Code, maps: str = "all") -> Equivalence | None:
        """Return a map onto the other code that has been applied and checked, or None.

        "local" maps keep each coordinate in place, and "permutations" keep the symbols.
        """
        return find_map(self._symmetry, other._symmetry, maps)

    def is_equivalent(self, other: Code, maps: str = "all") -> bool:
        """Decide whether one of the 6^n n! maps, or of the named kind, gives the other code."""
        return self.equivalence_to(other, maps) is not None

    def automorphism_order(self) -> int:
        """Return |Aut(C)| exactly.

        >>> Code.circulant("w111011111010").automorphism_order()
        78
        """
        return self._symmetry.order

    def automorphism_group(self) -> AutomorphismGroup:
        """Return Aut(C), with generators and its exact order."""
        generators = tuple(map(maps.from_points, self._symmetry.generators))
        return AutomorphismGroup(self._symmetry.order, generators)
