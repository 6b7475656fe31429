"""The linear program and the upper bounds, against slow and obvious twins."""

from fractions import Fraction
from itertools import combinations
from math import comb

import pytest

from dgcodes._base.errors import MismatchError
from dgcodes._best.delsarte import check, dual_solutions, solve
from dgcodes._best.simplex import Simplex
from dgcodes._best.upper import Excluded, Method, best_rows


def krawtchouk(n, k, i):
    return sum((-1) ** j * 3 ** (k - j) * comb(i, j) * comb(n - i, k - j) for j in range(k + 1))


def dot(one, other):
    return sum(a * b for a, b in zip(one, other, strict=True))


def solution_of(equations):
    """Solve a square system whose rows end in their right-hand sides, or return None."""
    rows = [list(map(Fraction, row)) for row in equations]
    for column in range(len(rows)):
        usable = [index for index in range(column, len(rows)) if rows[index][column]]
        if not usable:
            return None
        pivot = rows.pop(usable[0])
        pivot = [entry / pivot[column] for entry in pivot]
        rows = [[a - row[column] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
        rows.insert(column, pivot)
    return [row[-1] for row in rows]


def best_vertex(matrix, limits):
    """Maximize the sum of x >= 0 with matrix x <= limits, by trying every vertex."""
    size = len(matrix[0])
    faces = [[*row, limit] for row, limit in zip(matrix, limits, strict=True)]
    faces += [[-(i == j) for j in range(size)] + [0] for i in range(size)]
    points = filter(None, map(solution_of, combinations(faces, size)))
    return max(sum(x) for x in points if all(dot(face[:-1], x) <= face[-1] for face in faces))


def test_the_simplex_finds_the_best_vertex_and_proves_it(rng):
    for _ in range(30):
        matrix = [[rng.randint(-3, 5) for _ in range(3)] for _ in range(3)] + [[1, 1, 2]]
        limits = [rng.choice([0, 0, 4, 9]) for _ in range(3)] + [20]  # zeros make it degenerate
        program = Simplex(matrix, limits)
        for allowed in (1, 2, 3):
            program.allow_next_variable()
            highest = program.maximize()
            assert highest == best_vertex([row[:allowed] for row in matrix], limits)
        scale, multiples = program.dual_solution()
        assert dot(multiples, limits) == scale * highest
        assert all(dot(multiples, column) >= scale for column in zip(*matrix, strict=True))


@pytest.mark.parametrize("n", range(2, 8))
def test_no_lower_distance_can_be_ruled_out(n):
    def most_words(d):
        matrix = [[-krawtchouk(n, k, i) for i in range(d, n + 1)] for k in range(1, n + 1)]
        return 1 + best_vertex(matrix, [krawtchouk(n, k, 0) for k in range(1, n + 1)])

    d = solve(n)["d"]
    assert most_words(d - 1) >= 2**n
    assert d > n or most_words(d) < 2**n


def test_the_solution_at_length_30_proves_the_quadratic_residue_code_optimal():
    solution = solve(30)
    y = solution["coefficients"]
    f = [dot(y, [krawtchouk(30, k, i) for k in range(31)]) for i in range(31)]
    assert solution["d"] == 13
    assert min(y) >= 0 and max(f[13:]) <= 0 and f[0] < 2**30 * y[0]


def test_the_manuals_worked_example_is_the_solution_at_length_8():
    assert solve(8) == {"n": 8, "d": 5, "coefficients": [56, 35, 14, 3, 0, 0, 0, 0, 0]}


@pytest.mark.parametrize(
    ("n", "d", "coefficients", "fault"),
    [
        (4, 3, [4, 1, 0, 0, 0], "is positive at a weight"),
        (4, 4, [1, 1, 0, 0, -1], "too low"),
        (4, 4, [0, 1, 0, 0, 0], "too low"),
        (4, 4, [4.0, 1, 0, 0, 0], "whole numbers"),
        (4, 4, [4, 1], "whole numbers"),
        (4, 3, [6, 3, 1, 0, 0], r"allows 2\^4 words"),  # a (4, 2^4, 3) code exists
    ],
)
def test_a_false_solution_is_refused(n, d, coefficients, fault):
    with pytest.raises(MismatchError, match=fault):
        check({"n": n, "d": d, "coefficients": coefficients})


def test_a_bound_is_carried_as_single_steps_would_carry_it():
    def gives_excluded(n, k, d):
        if n == 9:
            return k >= 9 and d >= 5
        return gives_excluded(n - 1, k, d - 1) or gives_excluded(n - 1, k - 2, d)

    for n in range(9, 18):
        bound = Excluded(9, 5, Method.SEARCH).bound_at(n)
        assert gives_excluded(n, n, bound + 1) and not gives_excluded(n, n, bound)


def test_a_bound_is_not_carried_to_a_shorter_length():
    with pytest.raises(ValueError, match="from length 12 up to 14"):
        Excluded(14, 7, Method.SEARCH).bound_at(12)


def code(n, d):
    return {"n": n, "d": d, "construction": "", "digraph6": ""}


def test_each_length_takes_its_lowest_bound_and_never_one_from_a_longer_length():
    rows = best_rows([code(8, 4), code(11, 5)], [{"empty": [9, 5]}], dual_solutions(11))
    assert [(row.upper, row.reason) for row in rows] == [
        (4, Excluded(8, 5, Method.DELSARTE)),
        (5, Excluded(9, 5, Method.SEARCH)),
    ]


def test_the_table_refuses_a_false_proof_and_a_code_above_its_bound():
    with pytest.raises(MismatchError, match="dual solution"):
        best_rows([code(6, 3)], [], [solve(6) | {"d": 4}])
    with pytest.raises(MismatchError, match="above the upper bound 4"):
        best_rows([code(6, 5)], [], [solve(6)])
