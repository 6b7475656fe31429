"""QDistRnd's complex Matrix Market files: the entry a + bi is the symbol a + wb."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from dgcodes._algebra.space import Space, check_length
from dgcodes._base.errors import InputError
from dgcodes._code import Code
from dgcodes._formats.lines import MAX_ROWS, Source
from dgcodes._formats.titles import tokens

BANNER = "%%MatrixMarket matrix coordinate complex general"


def is_banner(comment: str) -> bool:
    return comment.lower().startswith("%%matrixmarket")


@dataclass
class _Matrix:
    line: int
    banner: str
    shape: list[int] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    filled: list[int] = field(default_factory=list)

    def add(self, text: str) -> None:
        if tokens(self.banner.lower()) != BANNER.lower().split():
            raise InputError(f"only files that start with '{BANNER}' say which part is X and Z")
        cells, count = tokens(text), 4 if self.shape else 3
        if len(cells) != count or not all(
            re.fullmatch(r"[+-]?[0-9]{1,9}(\.0*)?", c) for c in cells
        ):
            what = (
                "row, column, real and imaginary part" if self.shape else "rows, columns, entries"
            )
            raise InputError(f"this line should be {count} whole numbers: {what}")
        numbers = [int(cell.partition(".")[0]) for cell in cells]
        if not self.shape:
            check_length(numbers[1])
            if not 0 <= numbers[0] <= MAX_ROWS:
                raise InputError(f"a matrix may have up to {MAX_ROWS} rows, not {numbers[0]}")
            self.shape, self.rows, self.filled = numbers, [0] * numbers[0], [0] * numbers[0]
            return
        (i, j, x, z), (k, n, _) = numbers, self.shape
        if not (1 <= i <= k and 1 <= j <= n):
            raise InputError(f"entry ({i}, {j}) lies outside the {k} by {n} matrix")
        if self.filled[i - 1] >> j & 1:
            raise InputError(f"entry ({i}, {j}) is given twice")
        self.filled[i - 1] |= 1 << j
        self.rows[i - 1] |= (z & 1 | (x & 1) << n) << (j - 1)

    def code(self, source: Source) -> tuple[int, Code]:
        if not self.shape:
            raise source.error(self.line, "this matrix has no line with its size")
        if (found := sum(row.bit_count() for row in self.filled)) != self.shape[2]:
            raise source.error(self.line, f"this matrix has {found} of {self.shape[2]} entries")
        return self.line, Code._of(Space.span(self.shape[1], self.rows))


def read_mtx(source: Source) -> Iterator[tuple[int, Code]]:
    """Yield the code of each matrix in the file."""
    matrix = None
    for line in source:
        if is_banner(line.comment):
            if matrix:
                yield matrix.code(source)
            matrix = _Matrix(line.number, line.comment)
        elif named := re.match(r"%\s*Field:\s*(GF\([\d^ ]{1,12}\))", line.comment, re.IGNORECASE):
            if named[1].upper().replace(" ", "") not in ("GF(2)", "GF(2^1)"):
                message = f"the entries are over {named[1]}, but X and Z parts must be over GF(2)"
                raise source.error(line.number, message)
        elif line.text:
            with source.at(line.number):
                if matrix is None:
                    raise InputError(f"an mtx file starts with '{BANNER}'")
                matrix.add(line.text)
    if matrix:
        yield matrix.code(source)
