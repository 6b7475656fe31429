"""Delsarte's linear programming bound, with proofs that anyone can check by adding integers.

K_k(i) is the Krawtchouk number: the coefficient of y^k in (1 + 3y)^(n - i) (1 - y)^i.
"""

from typing import TypedDict

from dgcodes._algebra.macwilliams import krawtchouk
from dgcodes._base.errors import MismatchError
from dgcodes._best.simplex import Simplex


class DualSolution(TypedDict):
    """A proof that no (n, 2^n) code has distance d or more."""

    n: int
    d: int
    coefficients: list[int]  # y_0 to y_n, of the function f(i) = the sum of y_k K_k(i)


def check(solution: DualSolution) -> None:
    """Fail unless a solution proves what it says.

    Let a code C have A_i words of weight i, and its dual B_k. By MacWilliams's identity, the sum
    of A_i f(i) is |C| times the sum of y_k B_k. That is at least |C| y_0 if no y_k is negative.
    It is at most f(0) if f(i) <= 0 at every weight that C may have. So |C| y_0 <= f(0).

    >>> check(DualSolution(n=2, d=3, coefficients=[1, 0, 0]))
    """
    n = solution["n"]
    d = solution["d"]
    y = solution["coefficients"]

    def require(holds: bool, fault: str) -> None:
        if not holds:
            raise MismatchError(f"n = {n}: the dual solution against d = {d} {fault}")

    are_whole = all(isinstance(y_k, int) for y_k in y)
    require(len(y) == n + 1 and are_whole, f"is not {n + 1} whole numbers")
    require(y[0] > 0 and min(y) >= 0, "has a coefficient that is too low")
    f = [sum(y[k] * krawtchouk(n)[i][k] for k in range(n + 1)) for i in range(n + 1)]
    require(all(f[i] <= 0 for i in range(d, n + 1)), "is positive at a weight of d or more")
    require(f[0] < 2**n * y[0], f"allows 2^{n} words")


def solve(n: int) -> DualSolution:
    """Return a proof against the lowest distance that the linear program can rule out.

    The program maximizes A_d + ... + A_n while no B_k is negative. Lowering d only frees one
    more variable, so one tableau serves every d.
    """
    weights = range(n, 0, -1)  # variable j is the number of words of weight n - j
    values = krawtchouk(n)
    # B_k >= 0 reads -(A_1 K_k(1) + ... + A_n K_k(n)) <= K_k(0).
    matrix = [[-values[i][k] for i in weights] for k in range(1, n + 1)]
    program = Simplex(matrix, limits=values[0][1:])

    d = n + 1
    while True:
        scale, multiples = program.dual_solution()
        solution = DualSolution(n=n, d=d, coefficients=[scale, *multiples])
        d -= 1
        most_words = 1 + program.maximize(free=range(n - d + 1))
        if most_words >= 2**n:
            check(solution)
            return solution


def dual_solutions(longest: int) -> list[DualSolution]:
    """Solve the linear program for each length from 2."""
    return [solve(n) for n in range(2, longest + 1)]
