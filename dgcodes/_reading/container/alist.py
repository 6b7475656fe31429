"""MacKay's alist files, which list the ones of a binary matrix by columns and again by rows.

The first four lines hold the numbers of columns and rows, the greatest weight of a column
and of a row, each column's weight, and each row's weight. Zeros may pad the lists.
"""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.container.lines import Lines, cells_of
from dgcodes._reading.events import Block, Event, Row
from dgcodes._reading.facts import Claim, Trait, as_remarks
from dgcodes._reading.limits import check_height, check_width
from dgcodes._reading.records import LineError, shown


class _Numbers(NamedTuple):
    line: int
    values: list[int]


def _are_counts(cells: list[str]) -> bool:
    return all(cell.isascii() and cell.isdigit() and len(cell) < 9 for cell in cells)


def starts_alist(lines: Lines) -> bool:
    """Recognize two lines of two numbers, and then a longer line of as many as the first says."""
    head = []
    for text in islice(lines.texts_ahead(), 3):
        head.append(cells_of(text))
        if not _are_counts(head[-1]) or len(head[0]) != 2:
            return False
    return len(head) == 3 and len(head[1]) == 2 and len(head[2]) == int(head[0][0]) > 2


def alist_events(lines: Lines) -> Iterator[Event]:
    claims: list[Claim] = []
    numbers = _number_lines(lines, claims)
    sizes = _take(numbers, 2, "the numbers of columns and rows")
    width, height = sizes.values
    check_width(sizes.line, width)
    check_height(sizes.line, height)
    if height > width:
        quote = f"{width} {height}"
        claims.append(Claim(Trait.PERHAPS_TRANSPOSED, sizes.line, quote, binding=False))
    _take(numbers, 2, "the greatest weights")
    column_weights = _take(numbers, width, "the weights of the columns")
    row_weights = _take(numbers, height, "the weights of the rows")

    # A list of weight 0 is a blank line or all padding, so it is not among these.
    lists = (each for each in numbers if any(each.values))
    by_columns = _ones(lists, column_weights, height)
    by_rows = _ones(lists, row_weights, width)
    if extra := next(lists, None):
        raise LineError(
            extra.line, "this alist goes on after its last row, as one over a larger field does"
        )
    if by_rows != {(row, column) for column, row in by_columns}:
        raise LineError(sizes.line, "this alist's columns and rows give different matrices")

    grid = [bytearray(b"0") * width for _ in range(height)]
    for row, column in by_rows:
        grid[row][column] = ord("1")
    yield Block(sizes.line, [Row(sizes.line, row.decode()) for row in grid], claims)


def _number_lines(lines: Lines, claims: list[Claim]) -> Iterator[_Numbers]:
    """Yield the numbers of each line, and add what the comments say to `claims`."""
    for line in lines:
        if line.comment:
            claims += as_remarks(claims_in(line.comment, line.number, Voice.COMMENT))
        cells = cells_of(line.text)
        if not _are_counts(cells):
            cause = f"an alist of a binary matrix has only whole numbers, not {shown(line.text)}"
            raise LineError(line.number, cause)
        if cells:
            yield _Numbers(line.number, list(map(int, cells)))


def _take(numbers: Iterator[_Numbers], count: int, what: str) -> _Numbers:
    found = next(numbers, None)
    if found is None:
        raise LineError(0, f"this alist ends before {what}")
    if len(found.values) != count:
        raise LineError(found.line, f"in an alist this line has {count} numbers: {what}")
    return found


def _ones(lists: Iterator[_Numbers], weights: _Numbers, bound: int) -> set[tuple[int, int]]:
    """Read a list for each weight. Return each list's index with each of its members, from 0."""
    ones = set()
    for index, weight in enumerate(weights.values):
        if weight == 0:
            continue
        listed = next(lists, None)
        if listed is None:
            raise LineError(weights.line, "this alist ends before it has a list for each weight")
        members = [member for member in listed.values if member]
        if not len(members) == len(set(members)) == weight or max(members) > bound:
            cause = f"in this alist the line should have {weight} different numbers up to {bound}"
            raise LineError(listed.line, cause)
        ones |= {(index, member - 1) for member in members}
    return ones
