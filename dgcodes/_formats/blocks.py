"""Group rows into matrices, at gaps and headings."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from dgcodes._formats.lines import MAX_ROWS, LineError, Lines
from dgcodes._formats.meanings import Matrix
from dgcodes._formats.rows import Row


class Gap(NamedTuple):
    """A blank line or a title, which may or may not end a matrix."""

    line: int
    titled: bool = False


# A matrix ends the one before, and takes the rows that follow. An error spoils the one in hand.
Event = Row | Gap | Matrix | LineError


class Grouping:
    """`blank_lines` is the user's choice, or None until the file shows it."""

    def __init__(self, lines: Lines, blank_lines: str | None) -> None:
        self._lines, self._blank_lines = lines, blank_lines
        self._begin(Matrix(0))

    def _begin(self, head: Matrix) -> None:
        self._head, self._blocks, self._count = head, [list(head.rows)], 0
        self._titled = False

    def matrices(self, events: Iterable[Event]) -> Iterator[Matrix | LineError]:
        """Yield each error at once, and each matrix that had none."""
        for event in events:
            if isinstance(event, Matrix):
                if event.rows and not any(self._blocks):  # a title or heading above brackets
                    head = self._head
                    event = replace(
                        event,
                        role=event.role or head.role,
                        n=head.n,
                        k=head.k,
                        linear=event.linear or head.linear,
                    )
                yield from self._finish()
                self._begin(event)
            elif isinstance(event, Gap):
                if self._blocks[-1] and self._head.height is None and self._are_separate():
                    yield from self._finish()
                    self._begin(Matrix(0, size=self._head.size))
                self._titled |= event.titled and bool(self._blocks[0])
                self._blocks += [[]] if self._blocks[-1] else []
            elif self._count <= MAX_ROWS:
                self._count += 1
                block = self._blocks[-1]
                error = event if isinstance(event, LineError) else self._fault(event)
                if error and all(row.symbols for row in block):
                    yield error
                block.append(event if isinstance(event, Row) and not error else Row(event.line, ""))
        yield from self._finish()

    def _fault(self, row: Row) -> LineError | None:
        if self._count > MAX_ROWS:
            return self._lines.error(row.line, f"a matrix may have up to {MAX_ROWS} rows")
        return mismatch(self._lines, row, self._blocks[-1][0]) if self._blocks[-1] else None

    def _length(self, block: list[Row]) -> int:
        matrix = Matrix(0, [max(block, key=lambda row: len(row.symbols))])
        halves = self._lines.format in ("binary", "pairs") or (
            not self._lines.format and matrix.drawn
        )
        return matrix.width // 2 if halves else matrix.width

    def _are_separate(self) -> bool:
        """Decide whether gaps end codes, as they do between unequal lengths or square matrices."""
        blocks = [block for block in self._blocks if block]
        if self._blank_lines is None and len(blocks) > 1 and len(blocks[0]) + len(blocks[-1]) > 2:
            ends = blocks[0], blocks[-1]
            lengths = {self._length(block) for block in ends}
            if (
                ends[0][0].kind != "sparse"
                and 0 not in lengths
                and (len(lengths) > 1 or all(len(block) in lengths for block in ends))
            ):
                self._blank_lines = "split"
                message = "read blank lines as the ends of codes; see --blank-lines"
                self._lines.note("blank", blocks[1][0].line, message)
        return self._blank_lines == "split"

    def _finish(self) -> Iterator[Matrix | LineError]:
        head, blocks = self._head, [block for block in self._blocks if block]
        parts = [[row for block in blocks for row in block]]
        if len(blocks) > 1 and head.height is None and self._are_separate():
            parts = blocks
        elif len(blocks) > 1 and head.height is None and self._blank_lines is None:
            line, tall = blocks[1][0].line, len(parts[0]) > self._length(blocks[0])
            titled = self._titled and len(blocks) == len(self._blocks)
            if titled or (tall and sum(len(block) > 1 for block in blocks) > 1):
                yield self._lines.error(
                    line,
                    "the gap above could start a new code or be part of one; "
                    "say --blank-lines split or --blank-lines join",
                )
                return
            message = "read the rows on both sides of the gap as one code; see --blank-lines"
            self._lines.note("blank", line, message)
        for index, rows in enumerate(parts):
            if (rows or head.height is not None) and all(row.symbols for row in rows):
                yield replace(Matrix(0, size=head.size) if index else head, rows=rows)


def mismatch(lines: Lines, row: Row, first: Row) -> LineError | None:
    """Say why a row cannot stand under another."""
    if first.symbols and row.kind != first.kind:
        return lines.error(row.line, "Pauli strings and other rows are mixed here")
    if row.kind != "sparse" and len(first.symbols) not in (0, len(row.symbols)):
        counts = f"{len(row.symbols)} symbols, but the rows above have {len(first.symbols)}"
        return lines.error(row.line, f"this row has {counts}")
    return None
