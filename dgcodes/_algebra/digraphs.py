"""Digraph codes, and Theorem 1 as an algorithm.

A generator matrix A + wB has two binary columns at each coordinate. Column i is B's (the z bits)
and column n + i is A's (the x bits). The code is a digraph code, but for loops, when B has full
rank. Theorem 1 gets there by swapping the two columns at some coordinates.
"""

from collections import deque
from collections.abc import Collection, Sequence

from dgcodes._algebra.binary import Echelon, set_bits, transpose
from dgcodes._algebra.maps import UNCHANGED, Points, SymbolMap, compose, in_place, move, move_words
from dgcodes._algebra.space import Space

# The mask of each vertex's out-neighbours.
Digraph = tuple[int, ...]

_SWAP_1_AND_OMEGA = (2, 1, 3)
_SWAP_1_AND_OMEGA_SQUARED = (3, 2, 1)
_CONJUGATE = (1, 3, 2)


def digraph_code(digraph: Sequence[int]) -> Space:
    """Return the code of Gamma + wI. A loop puts w^2 on the diagonal."""
    n = len(digraph)
    return Space(n, tuple(1 << i | row << n for i, row in enumerate(digraph)))


def circulant_digraph(row: int, m: int, bordered: bool) -> Digraph:
    """Return the m shifts of a first row. A border is vertex 0, joined both ways to all."""
    every_vertex = (1 << m) - 1
    shifts = [(row << i | row >> (m - i)) & every_vertex for i in range(m)]
    if not bordered:
        return tuple(shifts)
    return (every_vertex << 1, *(shift << 1 | 1 for shift in shifts))


class _Choice:
    """Independent columns of an n by 2n binary matrix, at most one from each coordinate.

    The methods name a column by its number.
    """

    def __init__(self, columns: list[int]) -> None:
        self._columns = columns
        self._n = len(columns) // 2
        self.column_at: dict[int, int] = {}  # the chosen column of each coordinate that has one
        # Each row is a sum of chosen columns, above n bits that mark those columns' coordinates.
        self._basis = Echelon()

    def _residue(self, column: int) -> int:
        """Return a number with a bit from n up if the column is outside the chosen ones' span.

        Otherwise return the mask of the coordinates whose chosen columns add up to it.
        """
        return self._basis.residue(self._columns[column] << self._n)

    def take(self, column: int) -> None:
        """Choose a column, unless its coordinate has one or it depends on the chosen ones."""
        coordinate = column % self._n
        if coordinate in self.column_at:
            return
        rest = self._residue(column)
        if rest >> self._n:
            self._basis.add(rest | 1 << coordinate)
            self.column_at[coordinate] = column

    def _exchanges(self, start: int) -> list[int] | None:
        """Search breadth first for columns that give one more coordinate a column.

        A column that is a sum of chosen ones can displace any of them. The coordinate that loses
        its column must then take one in turn, until one takes a column outside the span.
        """
        displaced_by: dict[int, int | None] = {start: None}  # a column, for each coordinate reached
        queue = deque([start])
        while queue:
            coordinate = queue.popleft()
            for column in (coordinate, self._n + coordinate):
                rest = self._residue(column)
                if rest >> self._n:
                    path = [column]
                    earlier = displaced_by[coordinate]
                    while earlier is not None:
                        path.append(earlier)
                        earlier = displaced_by[earlier % self._n]
                    return path
                for other in set_bits(rest):
                    if other not in displaced_by:
                        displaced_by[other] = column
                        queue.append(other)
        return None

    def augment(self, coordinate: int) -> bool:
        """Give one more coordinate a column, and say whether that was possible.

        The path is a shortest one, so no new column's sum uses a column that is displaced further
        along. The exchanges thus form a triangular system, and the columns stay independent.
        If there is no path, the coordinates reached span too little for any choice (Rado).
        """
        path = self._exchanges(coordinate)
        if path is None:
            return False
        chosen = self.column_at | {column % self._n: column for column in path}
        self.column_at = {}
        self._basis = Echelon()
        for column in chosen.values():
            self.take(column)
        return True


def _is_digraph_code(space: Space) -> bool:
    """Decide whether an (n, 2^n) code has B = I, as it does if even the last pivot lies in z."""
    z_bits = (1 << space.n) - 1
    return space.rows[-1] & z_bits != 0


def columns_to_swap(space: Space) -> list[int] | None:
    """Return coordinates where a_i should replace b_i to give B full rank, or None if none do.

    This is matroid intersection: a greedy choice, then one augmenting path for each gap.
    """
    n = space.n
    if space.k != n:
        return None
    if _is_digraph_code(space):
        return []
    choice = _Choice(transpose(space.rows, 2 * n))
    for column in range(2 * n):
        choice.take(column)
    for i in range(n):
        if i not in choice.column_at and not choice.augment(i):
            return None
    return [i for i in range(n) if choice.column_at[i] >= n]


def at_coordinates(n: int, coordinates: Collection[int], images: SymbolMap) -> Points:
    """Return the map that gives 1, w, w^2 the same images at each of some coordinates."""
    symbol_maps: list[SymbolMap] = [UNCHANGED] * n
    for i in coordinates:
        symbol_maps[i] = images
    return in_place(symbol_maps)


def swap_columns(n: int, coordinates: Collection[int]) -> Points:
    """Return the map that exchanges a_i and b_i, which is 1 and w."""
    return at_coordinates(n, coordinates, _SWAP_1_AND_OMEGA)


def vertex_rows(space: Space) -> list[int] | None:
    """Return the basis that is Gamma + wI once the symbols are renamed alike at all coordinates.

    The three renamings tried make z, x and x + z the new z. Permuting the coordinates takes these
    rows to those of the permuted code, so they can stand for the code in its graph.
    """
    if space.k != space.n:
        return None
    for images in (UNCHANGED, _SWAP_1_AND_OMEGA, _SWAP_1_AND_OMEGA_SQUARED):
        exchange = at_coordinates(space.n, range(space.n), images)
        exchanged = move(exchange, space)
        if _is_digraph_code(exchanged):
            return move_words(exchange, exchanged.rows)  # an exchange is its own inverse
    return None


def digraph_form(
    space: Space, swaps: Collection[int] | None = None
) -> tuple[Digraph, Points] | None:
    """Return a digraph with an equivalent code and the map to that code, as Theorem 1 does.

    `swaps` are the coordinates whose columns are swapped. By default they are searched for.
    If they are given, they must give B full rank.
    """
    n = space.n
    if swaps is None:
        swaps = columns_to_swap(space)
    if swaps is None:
        return None

    # After the swaps, reducing the basis makes B the identity, and A the adjacency matrix.
    swap = swap_columns(n, swaps)
    swapped = move(swap, space) if swaps else space
    adjacency = [row >> n for row in swapped.rows]

    # A loop is w^2 on the diagonal. Conjugating turns it into w, and keeps the column's 0s and 1s.
    loops = [i for i, row in enumerate(adjacency) if row >> i & 1]
    digraph = tuple(row & ~(1 << i) for i, row in enumerate(adjacency))
    points = compose(swap, at_coordinates(n, loops, _CONJUGATE))

    image = move(points, space) if swaps or loops else space
    if image != digraph_code(digraph):
        raise AssertionError("the map does not lead to the digraph code")
    return digraph, points
