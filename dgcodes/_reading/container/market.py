"""Matrix Market files. In QDistRnd's complex ones, the entry a + bi is the symbol a + wb."""

from collections.abc import Iterator

from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._base.errors import InputError
from dgcodes._reading import MARKET_BANNER
from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.container.lines import Lines, cells_of
from dgcodes._reading.events import Block, Boundary, Event, Row
from dgcodes._reading.facts import Claim, Field, Layout, as_remarks, nearest
from dgcodes._reading.limits import MAX_COLUMNS, MAX_ROWS
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, shown

_ANY_BANNER = regex(r'(?i)[\s"]*%+ ?MatrixMarket')
_KINDS = regex(
    r"%%matrixmarket matrix (?P<layout>coordinate|array)"
    r" (?P<entries>complex|pattern|real|double|(?:unsigned-)?integer)"
    r" (?P<symmetry>general|symmetric|hermitian|skew-symmetric)"
)
_FIELD_LINE = regex(r"(?i)%+\s*Field:?\s*(\S.{0,60})")
_NUMBER = regex(r"[+-]?[0-9]{1,9}(?:\.[0-9]{0,30})?(?:[eE][+-]?[0-9]{1,2})?")
_NOT_GIVEN = ord(".")


def is_banner(text: str) -> bool:
    """Recognize the first line, even if it is mistyped: its entries must not pass for rows."""
    return bool(_ANY_BANNER.match(text))


def market_events(lines: Lines, format: str | None) -> Iterator[Event]:
    """Yield the matrix under each banner."""
    matrix: _Matrix | None = None
    is_spoiled = False
    for number, raw in lines.raw():
        text, percent, comment = raw.partition("%")
        try:
            if percent and is_banner(raw):
                yield from _finished(matrix)
                matrix = None
                is_spoiled = False
                matrix = _Matrix(number, raw, has_digits=format == "gf4")
            elif matrix and not text.startswith(("#", "```")):
                if percent:
                    matrix.add_comment(number, percent + comment)
                if text.strip(' \t,;"'):
                    matrix.add_line(text)
            elif not is_spoiled and format == "mtx" and text.strip()[:1].isdigit():
                raise InputError("a Matrix Market file starts with %%MatrixMarket")
        except InputError as error:
            yield LineError(number, str(error))
            matrix = None
            is_spoiled = True
    yield from _finished(matrix)


def _finished(matrix: "_Matrix | None") -> Iterator[Event]:
    try:
        if matrix:
            yield matrix.block()
    except LineError as error:
        yield error
    yield Boundary.END_OF_CODE


def _whole_numbers(text: str, count: int) -> list[int]:
    cells = text.split()
    if len(cells) == count and text.isascii() and len(text) < 40 and "".join(cells).isdigit():
        return list(map(int, cells))  # the usual line, three times as fast
    cells = cells_of(text)
    is_whole = all(_NUMBER.fullmatch(cell) and float(cell).is_integer() for cell in cells)
    if len(cells) != count or not is_whole:
        raise InputError(f"this line should be {count} whole numbers")
    return [int(float(cell)) for cell in cells]


class _Matrix:
    """The entries under one banner. With `has_digits`, 2 and 3 are w and w^2."""

    def __init__(self, line: int, banner: str, has_digits: bool) -> None:
        kinds = _KINDS.fullmatch(" ".join(cells_of(banner.lower())))
        if not kinds:
            raise InputError(
                f"{shown(banner)} is not a Matrix Market banner, which reads like {MARKET_BANNER}"
            )
        self._line = line
        self._is_sparse = kinds["layout"] == "coordinate"
        self._symmetry = kinds["symmetry"]
        self._numbers_in_entry = {"complex": 2, "pattern": 0}.get(kinds["entries"], 1)
        self._has_digits = has_digits and self._numbers_in_entry == 1
        self._is_modulo_2 = False
        self._claims: list[Claim] = []
        self._grid: list[bytearray] = []
        self._height = 0
        self._width = 0
        self._expected = 0
        self._found = 0
        self._dense_places: Iterator[tuple[int, int]] = iter(())

    def add_comment(self, line: int, comment: str) -> None:
        field_line = _FIELD_LINE.match(comment)
        if not field_line:
            self._claims += as_remarks(claims_in(comment, line, Voice.COMMENT))
            return
        field = nearest(claims_in(f"over {field_line[1].upper()}", line, Voice.TITLE), Field)
        if not field or field.size != 2:
            raise InputError(f"the entries are over {field_line[1]}, but must be over GF(2)")
        self._is_modulo_2 = True

    def add_line(self, text: str) -> None:
        if not self._grid:
            self._set_size(text)
            return
        if self._is_sparse:
            row, column, *values = _whole_numbers(text, 2 + self._numbers_in_entry)
        else:
            values = _whole_numbers(text, self._numbers_in_entry)
            below_the_matrix = (self._height + 1, self._width)  # so one entry too many is refused
            row, column = next(self._dense_places, below_the_matrix)
        if not (1 <= row <= self._height and 1 <= column <= self._width):
            size = f"{self._height} by {self._width}"
            raise InputError(f"entry ({row}, {column}) lies outside the {size} matrix")
        if self._grid[row - 1][column - 1] != _NOT_GIVEN:
            raise InputError(f"entry ({row}, {column}) is given twice")

        digit = ord("0") + self._symbol(values)
        self._grid[row - 1][column - 1] = digit
        if self._symmetry != "general":
            self._grid[column - 1][row - 1] = digit
        self._found += 1

    def _set_size(self, text: str) -> None:
        height, width, *entries = _whole_numbers(text, 3 if self._is_sparse else 2)
        is_gf4 = self._has_digits or self._numbers_in_entry == 2
        max_width = MAX_CODE_LENGTH if is_gf4 else MAX_COLUMNS
        if not (0 <= height <= MAX_ROWS and 1 <= width <= max_width):
            raise InputError(
                f"a matrix has up to {MAX_ROWS} rows and a length from 1 to {MAX_CODE_LENGTH}"
            )
        if self._symmetry != "general" and height != width:
            raise InputError(f"a {self._symmetry} matrix is square")
        self._height = height
        self._width = width
        # A matrix of no rows gets one of zeros, which spans the same and keeps the length.
        self._grid = [bytearray([_NOT_GIVEN]) * width for _ in range(max(height, 1))]
        columns = range(1, width + 1)
        self._dense_places = ((row, j) for j in columns for row in self._dense_rows(j))
        self._expected = entries[0] if entries else sum(len(self._dense_rows(j)) for j in columns)

    def _dense_rows(self, column: int) -> range:
        """List the rows for which a dense file has an entry in a column."""
        first = {"general": 1, "skew-symmetric": column + 1}.get(self._symmetry, column)
        return range(first, self._height + 1)

    def _symbol(self, values: list[int]) -> int:
        if not values:
            return 1
        real = values[0]
        imaginary = values[1] if len(values) > 1 else 0
        if self._is_modulo_2 or (-1 <= real <= 1 and -1 <= imaginary <= 1):
            return real % 2 + 2 * (imaginary % 2)
        if self._has_digits and real in (2, 3):
            return real
        raise InputError("this entry is not 0 or 1, so the field is not GF(2); see --format gf4")

    def block(self) -> Block:
        if not self._grid:
            raise LineError(self._line, "this matrix has no line with its size")
        if self._found != self._expected:
            counts = f"{self._found} of {self._expected}"
            raise LineError(self._line, f"this matrix has {counts} entries")
        rows = [Row(self._line, row.decode().replace(".", "0")) for row in self._grid]
        if self._numbers_in_entry == 2:
            self._claims.append(Claim(Layout("gf4"), self._line, "complex"))
        return Block(self._line, rows, self._claims)
