"""Delsarte's linear programming bound, with proofs that anyone can check by adding integers.

K_k(i) is the Krawtchouk number: the coefficient of y^k in (1 + 3y)^(n - i) (1 - y)^i.
"""

from math import comb
from typing import TypedDict

from dgcodes._algebra.macwilliams import krawtchouk
from dgcodes._base.errors import MismatchError
from dgcodes._best.simplex import Simplex


class DualSolution(TypedDict):
    """A proof that no (n, 2^n) code has distance d or more."""

    n: int
    d: int
    coefficients: list[int]  # y_0 to y_n, of the function f(i) = the sum of y_k K_k(i)


def _krawtchouk_number(n: int, k: int, i: int) -> int:
    """Return K_k(i) by the binomial theorem, so that `check` shares nothing with the solver."""
    return sum((-1) ** j * comb(i, j) * 3 ** (k - j) * comb(n - i, k - j) for j in range(k + 1))


def check(solution: DualSolution) -> None:
    """Fail unless a solution proves what it says.

    Let a code C have A_i words of weight i, and its dual B_k. By MacWilliams's identity, the sum
    of A_i f(i) is |C| times the sum of y_k B_k. That is at least |C| y_0 if no y_k is negative.
    It is at most f(0) if f(i) <= 0 at every weight from d on. So |C| y_0 <= f(0).

    >>> check(DualSolution(n=4, d=4, coefficients=[4, 1, 0, 0, 0]))  # f(i) = 16 - 4i
    """
    n = solution["n"]
    d = solution["d"]
    y = solution["coefficients"]

    def require(holds: bool, fault: str) -> None:
        if not holds:
            raise MismatchError(f"n = {n}: the dual solution against d = {d} {fault}")

    def f(i: int) -> int:
        return sum(y_k * _krawtchouk_number(n, k, i) for k, y_k in enumerate(y) if y_k)

    are_whole = all(isinstance(y_k, int) for y_k in y)
    require(len(y) == n + 1 and are_whole, f"is not {n + 1} whole numbers")
    require(y[0] > 0 and min(y) >= 0, "has a coefficient that is too low")
    require(all(f(i) <= 0 for i in range(d, n + 1)), "is positive at a weight of d or more")
    require(f(0) < 2**n * y[0], f"allows 2^{n} words")


def solve(n: int) -> DualSolution:
    """Return a proof against the lowest distance that the linear program can rule out.

    The program maximizes z = A_d + ... + A_n while no B_k is negative. The constraints add up to
    z < 4^n, so z is finite. Lowering d allows one more variable, so one tableau serves every d.

    The simplex's dual solution says that y_0 z <= y_1 K_1(0) + ... + y_n K_n(0), term by term:
    y_0 <= -(y_1 K_1(i) + ... + y_n K_n(i)) for each A_i. Since K_0 is 1, that is f(i) <= 0.
    """
    numbers = krawtchouk(n)  # numbers[i][k] is K_k(i)
    weights = range(n, 0, -1)  # of the words that each variable counts
    # B_k >= 0 reads -(A_1 K_k(1) + ... + A_n K_k(n)) <= K_k(0).
    matrix = [[-numbers[i][k] for i in weights] for k in range(1, n + 1)]
    program = Simplex(matrix, limits=numbers[0][1:])

    # With no variable allowed, the tableau is optimal as it stands: it has only the zero word.
    solution = DualSolution(n=n, d=n + 1, coefficients=[1] + [0] * n)
    for d in weights:
        program.allow_next_variable()
        most_words = 1 + program.maximize()  # the zero word, and those of weight d or more
        if most_words >= 2**n:
            break
        scale, multiples = program.dual_solution()
        solution = DualSolution(n=n, d=d, coefficients=[scale, *multiples])
    check(solution)
    return solution


def dual_solutions(longest: int) -> list[DualSolution]:
    """Solve the linear program for each length from 2."""
    return [solve(n) for n in range(2, longest + 1)]
