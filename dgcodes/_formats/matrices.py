"""Group rows into matrices, and decide what each matrix means."""

from collections.abc import Iterator

from dgcodes._algebra.digraphs import digraph_code
from dgcodes._algebra.notation import digit_rows
from dgcodes._algebra.space import Space, check_length, from_digits, from_halves, text_bits
from dgcodes._base.errors import InputError
from dgcodes._code import Code
from dgcodes._formats.brackets import Statements
from dgcodes._formats.latex import latex_events
from dgcodes._formats.layout import matrix_events
from dgcodes._formats.lines import MAX_ROWS, Source
from dgcodes._formats.rows import Gap, Row, Start


class MatrixReader:
    """Reads one file. `format` and `blank_lines` are the user's, or None to be worked out."""

    def __init__(self, source: Source, format: str | None, blank_lines: str | None) -> None:
        self._source, self._format, self._blank_lines = source, format, blank_lines
        self._statements = Statements(source)
        self._previous: str | None = None

    def codes(self, latex: bool) -> Iterator[tuple[int, Code]]:
        """Yield each matrix's first line and code."""
        source = self._source
        events = latex_events(source) if latex else matrix_events(source, self._statements)
        start, blocks, count = Start(1), list[list[Row]]([[]]), 0
        for event in events:
            if isinstance(event, Row):
                self._check_width(event, blocks[-1])
                blocks[-1].append(event)
                if (count := count + 1) > MAX_ROWS:
                    raise source.error(event.line, f"a matrix may have up to {MAX_ROWS} rows")
            elif isinstance(event, Start):
                yield from self._finish(start, blocks)
                start, blocks, count = event, [[]], 0
            elif isinstance(event, Gap) and blocks[-1]:
                if start.rows is None and self._are_separate(blocks):
                    yield from self._finish(start, blocks)
                    start, blocks, count = Start(event.line), [], 0
                blocks.append([])
        yield from self._finish(start, blocks)

    def _check_width(self, row: Row, above: list[Row]) -> None:
        if above and row.pauli != above[0].pauli:
            raise self._source.error(row.line, "Pauli strings and other rows are mixed here")
        if above and (width := len(above[0].symbols)) != len(row.symbols):
            message = f"this row has {len(row.symbols)} symbols, but the rows above have {width}"
            raise self._source.error(row.line, message)

    def _length(self, block: list[Row]) -> int:
        width = len(block[0].symbols)
        halves = self._format == "binary" or (not self._format and block[0].bar == width / 2)
        return width // 2 if halves else width

    def _are_separate(self, blocks: list[list[Row]]) -> bool:
        """Decide whether gaps end codes, as they do between unequal lengths or square matrices."""
        if self._blank_lines is None and len(blocks) > 1 and len(blocks[0]) + len(blocks[-1]) > 2:
            ends = blocks[0], blocks[-1]
            lengths = {self._length(block) for block in ends}
            if len(lengths) > 1 or all(len(block) in lengths for block in ends):
                self._blank_lines = "split"
                message = "read blank lines as the ends of codes; see --blank-lines"
                self._source.note("blank", blocks[1][0].line, message)
        return self._blank_lines == "split"

    def _finish(self, start: Start, blocks: list[list[Row]]) -> Iterator[tuple[int, Code]]:
        blocks = [block for block in blocks if block]
        if not blocks and start.rows is None:
            return
        if len(blocks) > 1 and start.rows is None:
            if self._are_separate(blocks):
                for index, block in enumerate(blocks):
                    yield self._code(Start(block[0].line) if index else start, block)
                return
            self._check_joining(blocks)
        yield self._code(start, [row for block in blocks for row in block])

    def _check_joining(self, blocks: list[list[Row]]) -> None:
        if self._blank_lines == "join":
            return
        line, rows = blocks[1][0].line, sum(map(len, blocks))
        if rows > self._length(blocks[0]) and sum(len(block) > 1 for block in blocks) > 1:
            raise self._source.error(
                line,
                "the gap above could start a new code or be part of one; "
                "say --blank-lines split or --blank-lines join",
            )
        message = "read the rows on both sides of the gap as one code; see --blank-lines"
        self._source.note("blank", line, message)

    def _meaning(self, start: Start, rows: list[Row]) -> str:
        """Name the format of a matrix. Only one of zeros and ones can have several."""
        if self._format or not rows:
            return self._format or "gf4"
        if rows[0].pauli or any(row.symbols.strip("01") for row in rows):
            return "pauli" if rows[0].pauli else "gf4"
        width = len(rows[0].symbols)
        if all(row.bar is not None for row in rows) or (start.n and width == 2 * start.n):
            return "binary"
        if start.format or self._statements.over_gf4 or self._previous == "gf4":
            return start.format or "gf4"
        others = ["binary"] * (width % 2 == 0) + ["adjacency"] * (width == len(rows))
        if others:
            flags = " or ".join(f"--format {name}" for name in ("gf4", *others))
            raise InputError(f"a matrix of zeros and ones can be read in several ways; say {flags}")
        return "gf4"

    def _without_header(self, rows: list[Row]) -> list[Row]:
        """Drop a first row such as 1,2,3 if the others write w, and mention it if they do not."""
        if len(rows) < 2 or not rows[0].counts_columns:
            return rows
        if any(row.symbols.strip("0123") for row in rows):
            self._source.note("title", rows[0].line, "skipped this line as column numbers")
            return rows[1:]
        message = "read this line as a row; if it only numbers the columns, delete it"
        self._source.note("numbers", rows[0].line, message)
        return rows

    def _code(self, start: Start, rows: list[Row]) -> tuple[int, Code]:
        rows, source = self._without_header(rows), self._source
        line = rows[0].line if rows else start.line
        with source.at(line):
            self._previous = meaning = self._meaning(start, rows)
        for row in rows:
            self._check_width(row, rows)
            with source.at(row.line):
                _check_row(row, meaning)
        with source.at(line):
            space = _space([row.symbols for row in rows], meaning, start.n or 0)
        if start.n not in (None, space.n) and start.n != len(rows[0].symbols):
            raise source.error(
                start.line, f"this says length {start.n}, but the rows have {space.n}"
            )
        if start.rows not in (None, len(rows)):
            raise source.error(start.line, f"this calls for {start.rows} rows, not {len(rows)}")
        return line, Code._of(space)


def _check_row(row: Row, meaning: str) -> None:
    if row.pauli != (meaning == "pauli"):
        raise InputError(f"this row is not in the format {meaning}")
    if meaning in ("binary", "adjacency") and row.symbols.strip("01"):
        raise InputError(f"a row in the format {meaning} has only zeros and ones")
    width = len(row.symbols)
    if meaning == "binary" and (width % 2 or row.bar not in (None, width // 2)):
        raise InputError("the halves A and B of this row are not equally long")


def _space(rows: list[str], meaning: str, n: int) -> Space:
    if rows:
        n = len(rows[0]) // 2 if meaning == "binary" else len(rows[0])
    check_length(n)
    if meaning == "binary":
        return Space.span(n, map(from_halves, rows))
    if meaning != "adjacency":
        return Space.span(n, map(from_digits, digit_rows(rows)))
    if len(rows) != n:
        raise InputError(f"an adjacency matrix is square, and this is {len(rows)} by {n}")
    return digraph_code([text_bits(row) for row in rows])
