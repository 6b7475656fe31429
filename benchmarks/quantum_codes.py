"""The stabilizers that the quantum benchmark times."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from benchmarks.library import ROW_56, disguised
from dgcodes import Code

_Monomials = list[tuple[int, int]]


class Checks(NamedTuple):
    """A CSS code as its users have it."""

    hx: np.ndarray
    hz: np.ndarray

    def code(self) -> Code:
        return Code.from_css(self.hx, self.hz)


def _identity(size: int) -> np.ndarray:
    return np.eye(size, dtype=np.uint8)


def bicycle(a: _Monomials, b: _Monomials, sizes: tuple[int, int]) -> Checks:
    """Return the bivariate bicycle code of two polynomials, given by their exponents."""
    xs, ys = map(_identity, sizes)

    def matrix(terms: _Monomials) -> np.ndarray:
        monomials = [np.kron(np.roll(xs, i, 1), np.roll(ys, j, 1)) for i, j in terms]
        return np.bitwise_xor.reduce(monomials)

    left = matrix(a)
    right = matrix(b)
    return Checks(np.hstack([left, right]), np.hstack([right.T, left.T]))


def toric(side: int) -> Checks:
    return bicycle([(0, 0), (1, 0)], [(0, 0), (0, 1)], (side, side))


def bicycle_252() -> Checks:
    return bicycle([(0, 0), (39, 2), (33, 1)], [(0, 0), (4, 2), (33, 2)], (42, 3))


def bicycle_288() -> Checks:
    return bicycle([(3, 0), (0, 2), (0, 7)], [(0, 3), (1, 0), (2, 0)], (12, 12))


def _classical_checks() -> np.ndarray:
    """Draw checks of four bits each, three on every bit, until they give a [32, 8, 8] code.

    A bit that is drawn twice for one check cancels, so a few checks and bits may have fewer.
    """
    generator = np.random.default_rng(0)
    while True:
        checks = np.zeros((24, 32), np.uint8)
        sockets = np.arange(96)
        np.bitwise_xor.at(checks, (sockets // 4, generator.permutation(sockets) // 3), 1)
        # With every X as a check as well, the dual has only words of X.
        code = Code.from_css(_identity(32), checks).dual()
        if code.k == 8 and code.minimum_distance() == 8:
            return checks


def product_1600() -> Checks:
    """Return the hypergraph product of a random sparse code with itself."""
    checks = _classical_checks()
    each_check, each_bit = map(_identity, checks.shape)
    hx = np.hstack([np.kron(checks, each_bit), np.kron(each_check, checks.T)])
    hz = np.hstack([np.kron(each_bit, checks), np.kron(checks.T, each_check)])
    return Checks(hx, hz)


def shor_121() -> Checks:
    same = _identity(11)
    neighbours = same[:-1] + same[1:]
    return Checks(np.kron(neighbours, np.ones((1, 11), np.uint8)), np.kron(same, neighbours))


def within_reach_of_peers() -> Iterator[Code]:
    """Shortening a self-dual code gives a dense stabilizer. The last two are sparse."""
    yield disguised(Code.quadratic_residue(29, bordered=True).shorten(range(2)))
    for length, logicals in ((36, 4), (48, 5)):
        upper = np.triu(np.random.default_rng(length).integers(0, 2, (length, length)), 1)
        yield Code.from_digraph(upper | upper.T).shorten(range(logicals))
    yield disguised(Code.circulant(ROW_56).shorten(range(2)))
    yield bicycle([(3, 0), (0, 1), (0, 2)], [(0, 3), (1, 0), (2, 0)], (12, 6)).code()
    yield toric(10).code()
