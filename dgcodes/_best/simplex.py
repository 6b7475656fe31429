"""The simplex method on Python integers. Floating point loses every digit at length 64.

No proof rests on this module: `delsarte.check` verifies what it finds.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd


def _eliminate(row: list[int], pivot_row: list[int], column: int) -> list[int]:
    """Clear a column of an equation. The pivot must be positive, so that no sign is turned."""
    factor = row[column]
    if factor == 0:
        return row
    pivot = pivot_row[column]
    combined = [pivot * own - factor * other for own, other in zip(row, pivot_row, strict=True)]
    divisor = gcd(*combined)
    return [entry // divisor for entry in combined]


class Simplex:
    """Maximize z = the sum of the variables x >= 0, subject to `matrix` x <= `limits`.

    The limits are not negative, so x = 0 is a start, and they must keep z finite.
    Each variable is held at zero until it is allowed, and they are allowed in order.
    Each row of the tableau is an equation in whole numbers. It lists the coefficients of the
    variables, those of the constraints' slacks, that of z, and then the right-hand side.

    >>> program = Simplex([[2, 1], [1, 3]], [4, 7])
    >>> program.allow_next_variable()
    >>> program.maximize()
    Fraction(2, 1)
    >>> program.allow_next_variable()
    >>> program.maximize()
    Fraction(3, 1)
    >>> program.dual_solution()  # 5 (x + y) = 2 (2x + y) + 1 (x + 3y) <= 2 * 4 + 1 * 7
    (5, [2, 1])
    """

    def __init__(self, matrix: Sequence[Sequence[int]], limits: Sequence[int]) -> None:
        variables = len(matrix[0])
        constraints = len(matrix)
        self._slacks = range(variables, variables + constraints)
        self._rows = []
        for index, (coefficients, limit) in enumerate(zip(matrix, limits, strict=True)):
            slack = [0] * constraints
            slack[index] = 1
            self._rows.append([*coefficients, *slack, 0, limit])
        self._basis = list(self._slacks)  # the column that each row solves for
        self._objective = [-1] * variables + [0] * constraints + [1, 0]
        self._allowed = 0

    def allow_next_variable(self) -> None:
        """Let one more variable grow. The next `maximize` goes on from the last optimum."""
        self._allowed += 1

    def _leaving_row(self, column: int) -> int:
        """Return the row whose constraint is the first to stop a column's variable growing.

        Among equals, take the row that solves for the lowest column.
        """
        room = {}
        for index, row in enumerate(self._rows):
            if row[column] > 0:
                room[index] = Fraction(row[-1], row[column])
        return min(room, key=lambda index: (room[index], self._basis[index]))

    def _pivot(self, leaving: int, column: int) -> None:
        pivot_row = self._rows[leaving]
        for index, row in enumerate(self._rows):
            if index != leaving:
                self._rows[index] = _eliminate(row, pivot_row, column)
        self._objective = _eliminate(self._objective, pivot_row, column)
        self._basis[leaving] = column

    def maximize(self) -> Fraction:
        """Return the highest z that the allowed variables can give.

        The lowest column on offer enters, and the lowest leaves. By Bland, that never cycles.
        """
        columns = [*range(self._allowed), *self._slacks]
        while True:
            improving = [column for column in columns if self._objective[column] < 0]
            if not improving:
                *_, z_coefficient, right_side = self._objective
                return Fraction(right_side, z_coefficient)
            entering = improving[0]
            self._pivot(self._leaving_row(entering), entering)

    def dual_solution(self) -> tuple[int, list[int]]:
        """Return the proof of the last `maximize`: a scale, and a multiple of each constraint.

        In the sum of those multiples, each allowed variable's coefficient is at least the scale.
        """
        *_, z_coefficient, _ = self._objective
        return z_coefficient, [self._objective[column] for column in self._slacks]
