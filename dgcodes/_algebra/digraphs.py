"""Digraph codes, and Theorem 1 as an algorithm. A digraph is each vertex's out-neighbour mask."""

from collections import deque
from collections.abc import Collection, Sequence

from dgcodes._algebra.maps import Points, compose, move, move_words
from dgcodes._algebra.space import Space, residue, set_bits, transpose

Digraph = tuple[int, ...]


def digraph_code(digraph: Sequence[int]) -> Space:
    """Return the code of Gamma + wI. A loop puts w^2 on the diagonal."""
    n = len(digraph)
    return Space(n, tuple(1 << i | row << n for i, row in enumerate(digraph)))


def circulant_digraph(row: int, m: int, bordered: bool) -> Digraph:
    """Return the shifts of a first row, after a vertex joined both ways to all if bordered."""
    every = (1 << m) - 1
    shifts = [(row << i | row >> (m - i)) & every for i in range(m)]
    return (every << 1, *(shift << 1 | 1 for shift in shifts)) if bordered else tuple(shifts)


def _add_column(pivots: dict[int, int], column: int, i: int, n: int) -> bool:
    """Add coordinate i's column if it is independent. Bits from n up record the combination."""
    rest = residue(column | 1 << (n + i), pivots)
    if independent := rest & ((1 << n) - 1) != 0:
        pivots[rest & -rest] = rest
    return independent


def _augment(columns: list[int], chosen: dict[int, int], start: int) -> bool:
    """Give one more coordinate a column, along a shortest path of exchanges.

    If there is none, the coordinates reached span too little for any choice (Rado).
    """
    n = len(columns) // 2
    pivots: dict[int, int] = {}
    for i, column in chosen.items():
        _add_column(pivots, columns[column], i, n)
    displaced_by: dict[int, int | None] = {start: None}
    queue = deque([start])
    while queue:
        i = queue.popleft()
        for column in (i, n + i):
            rest = residue(columns[column], pivots)
            if rest & ((1 << n) - 1):
                step: int | None = column
                while step is not None:
                    chosen[step % n], step = step, displaced_by[step % n]
                return True
            for other in set_bits(rest >> n):
                if other not in displaced_by:
                    displaced_by[other] = column
                    queue.append(other)
    return False


def columns_to_swap(space: Space) -> list[int] | None:
    """Return coordinates where a_i should replace b_i to give B full rank, or None if none do.

    This is matroid intersection: independent columns, at most one from each coordinate.
    """
    n = space.n
    if space.k != n:
        return None
    if space.rows[-1] & ((1 << n) - 1):
        return []
    columns, chosen = transpose(space.rows, 2 * n), {}
    pivots: dict[int, int] = {}
    for column in range(2 * n):
        if column % n not in chosen and _add_column(pivots, columns[column], column % n, n):
            chosen[column % n] = column
    if not all(i in chosen or _augment(columns, chosen, i) for i in range(n)):
        return None
    return [i for i in range(n) if chosen[i] >= n]


def at_coordinates(n: int, coordinates: Collection[int], images: tuple[int, ...]) -> Points:
    """Return the map that gives 1, w, w^2 the same images at each of some coordinates."""
    return tuple(
        3 * i + s - 1 for i in range(n) for s in (images if i in coordinates else (1, 2, 3))
    )


def swap_columns(n: int, coordinates: Collection[int]) -> Points:
    """Return the map that exchanges a_i and b_i, which is 1 and w."""
    return at_coordinates(n, coordinates, (2, 1, 3))


def vertex_rows(space: Space) -> list[int] | None:
    """Return the basis that is Gamma + wI after one exchange of symbols at every coordinate.

    If there is one, a permutation of the coordinates can only permute its rows.
    """
    for images in ((1, 2, 3), (2, 1, 3), (3, 2, 1)) if space.k == space.n else ():
        rows = move(points := at_coordinates(space.n, range(space.n), images), space).rows
        if rows[-1] % (1 << space.n):
            return move_words(points, rows)
    return None


def digraph_form(
    space: Space, swaps: Collection[int] | None = None
) -> tuple[Digraph, Points] | None:
    """Return a digraph with an equivalent code and the map to that code, as Theorem 1 does."""
    n, swaps = space.n, columns_to_swap(space) if swaps is None else swaps
    if swaps is None:
        return None
    swap = swap_columns(n, set(swaps))
    rows = [row >> n for row in (move(swap, space) if swaps else space).rows]
    loops = {i for i, row in enumerate(rows) if row >> i & 1}
    digraph = tuple(row & ~(1 << i) for i, row in enumerate(rows))
    points = compose(swap, at_coordinates(n, loops, (1, 3, 2)))
    if (move(points, space) if swaps or loops else space) != digraph_code(digraph):
        raise AssertionError("the map does not lead to the digraph code")
    return digraph, points
