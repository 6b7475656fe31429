"""Matrix Market files. In QDistRnd's complex ones, the entry a + bi is the symbol a + wb."""

import re
from collections.abc import Iterator
from itertools import dropwhile, groupby

from dgcodes._algebra.notation import shown
from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._base.errors import InputError
from dgcodes._formats.blocks import Event
from dgcodes._formats.fields import declared_field
from dgcodes._formats.lines import MAX_ROWS, Line, LineError, Lines
from dgcodes._formats.matrices import records
from dgcodes._formats.meanings import Matrix
from dgcodes._formats.records import Item, Options
from dgcodes._formats.rows import Row
from dgcodes._formats.titles import tokens

BANNER = "%%MatrixMarket matrix coordinate complex general"
_KINDS = re.compile(
    r"%%matrixmarket matrix (coordinate|array) (complex|pattern|real|double|(?:unsigned-)?integer)"
    r" (general|symmetric|hermitian|skew-symmetric)"
)
_FIELD = re.compile(r"(?i)%+\s*Field:?\s*(\S.{0,60})")
_NUMBER = re.compile(r"[+-]?[0-9]{1,9}(?:\.[0-9]{0,30})?(?:[eE][+-]?[0-9]{1,2})?")


def is_banner(line: Line) -> bool:
    return not line.text and line.comment[:14].lower() == "%%matrixmarket"


def _numbers(text: str, count: int) -> list[int]:
    cells = tokens(text)
    if len(cells) != count or not all(
        _NUMBER.fullmatch(c) and float(c).is_integer() for c in cells
    ):
        raise InputError(f"this line should be {count} whole numbers")
    return [int(float(cell)) for cell in cells]


class _Entries:
    def __init__(self, line: Line, format: str | None) -> None:
        if not (kinds := _KINDS.fullmatch(" ".join(tokens(line.comment.lower())))):
            raise InputError(f"{shown(line.comment[15:])} is not a kind of Matrix Market matrix")
        self.line, self.sparse, self.symmetry = line.number, kinds[1] == "coordinate", kinds[3]
        self.parts = {"complex": 2, "pattern": 0}.get(kinds[2], 1)
        self.modulo_2, self._digits = False, format == "gf4" and self.parts == 1
        self._cells: dict[tuple[int, int], int] = {}
        self._shape: list[int] = []

    def _places(self) -> Iterator[tuple[int, int]]:
        """List the entries that a dense file holds, in its order."""
        for j in range(1, self._shape[1] + 1):
            first = {"general": 1, "skew-symmetric": j + 1}.get(self.symmetry, j)
            yield from ((i, j) for i in range(first, self._shape[0] + 1))

    def add(self, text: str) -> None:
        if not self._shape:
            k, n, *_ = self._shape = _numbers(text, 2 + self.sparse)
            if not (0 <= k <= MAX_ROWS and 1 <= n <= 2 * MAX_CODE_LENGTH + 1):
                raise InputError(
                    f"a matrix has up to {MAX_ROWS} rows and a length from 1 to {MAX_CODE_LENGTH}"
                )
            if self.symmetry != "general" and k != n:
                raise InputError(f"a {self.symmetry} matrix is square")
            self._rest = self._places()
            return
        numbers, (k, n, *_) = _numbers(text, 2 * self.sparse + self.parts), self._shape
        i, j, *values = numbers if self.sparse else (*next(self._rest, (k + 1, n)), *numbers)
        if not (1 <= i <= k and 1 <= j <= n):
            raise InputError(f"entry ({i}, {j}) lies outside the {k} by {n} matrix")
        place = (i, j) if self.symmetry == "general" else (max(i, j), min(i, j))
        if place in self._cells:
            raise InputError(f"entry ({i}, {j}) is given twice")
        if self._digits and not self.modulo_2 and values[0] in (2, 3):
            self._cells[place] = values[0]
        elif self.modulo_2 or all(abs(value) <= 1 for value in values):
            self._cells[place] = sum(
                (value & 1) << part for part, value in enumerate(values or [1])
            )
        else:
            raise InputError(
                "this entry is not 0 or 1, so the field is not GF(2); see --format gf4"
            )

    def matrix(self) -> Matrix:
        if not self._shape:
            raise InputError("this matrix has no line with its size")
        k, n, *stated = self._shape
        found, count = len(self._cells), stated[0] if stated else len([*self._places()])
        if found != count:
            raise InputError(f"this matrix has {found} of {count} entries")
        grid = [["0"] * n for _ in range(max(k, 1))]
        for (i, j), symbol in self._cells.items():
            grid[i - 1][j - 1] = str(symbol)
            if self.symmetry != "general":
                grid[j - 1][i - 1] = str(symbol)
        rows = [Row(self.line, "".join(row)) for row in grid]
        return Matrix(self.line, rows, 2, "gf4" if self.parts == 2 else None)


def _matrix(lines: Lines, own: Iterator[Line]) -> Matrix:
    if not is_banner(banner := next(own)):
        raise lines.error(banner.number, "an mtx file starts with %%MatrixMarket")
    with lines.at(banner.number):
        entries = _Entries(banner, lines.format)
        for line in own:
            with lines.at(line.number):
                if said := _FIELD.match(line.comment):
                    if declared_field(f"over {said[1].upper()}") != 2:
                        raise InputError(f"the entries are over {said[1]}, but must be over GF(2)")
                    entries.modulo_2 = True
                if line.text:
                    entries.add(line.text)
        return entries.matrix()


def _events(lines: Lines) -> Iterator[Event]:
    banners = 0

    def matrix_number(line: Line) -> int:
        nonlocal banners
        return (banners := banners + is_banner(line))

    content = dropwhile(lambda line: not line.text and not is_banner(line), lines)
    for _, own in groupby(content, matrix_number):
        try:
            yield _matrix(lines, own)
        except LineError as error:
            yield error
        yield Matrix(0)


def read(lines: Lines, options: Options) -> Iterator[Item]:
    return records(lines, _events(lines), options)
