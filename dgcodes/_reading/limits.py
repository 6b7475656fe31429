"""How large an input may be. Each limit leaves room for any code of the greatest length."""

from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._reading.events import Row
from dgcodes._reading.facts import Claim
from dgcodes._reading.records import LineError

# (X | Z) and a column of signs.
MAX_COLUMNS = 2 * MAX_CODE_LENGTH + 1
# A basis has up to 2n rows, and files often list dependent rows as well.
MAX_ROWS = 8 * MAX_CODE_LENGTH
# Of a line, a statement or an array. GAP spells 2n by n entries in up to 12 characters each.
MAX_CHARACTERS = 32 * MAX_CODE_LENGTH**2
# Of a statement. Indented JSON is not a statement, and has only the limit on characters.
MAX_LINES = 1 << 18
MAX_DEPTH = 12
# Of one matrix, so that a file of comments alone does not fill the memory.
MOST_CLAIMS = 256


class TooLongError(LineError):
    """The line is a row, and its only fault is its length."""


def distinct_claims(claims: list[Claim]) -> list[Claim]:
    """Keep each fact once, and of too many the last, before claims are copied to many matrices."""
    by_gist = {each.gist: each for each in claims}
    return list(by_gist.values())[-MOST_CLAIMS:]


def check_width(line: int, columns: int) -> None:
    """Refuse a row that is too long in every format, before any work is spent on it."""
    if columns > MAX_COLUMNS:
        raise _too_long(line, columns)


def check_row(row: Row, is_gf4: bool = False) -> None:
    """Refuse a row that is too long for its symbols. Only bits may take two to a coordinate."""
    columns = len(row.symbols)
    check_width(row.line, columns)
    if columns > MAX_CODE_LENGTH and not row.is_sparse and (is_gf4 or not row.is_binary):
        raise _too_long(row.line, columns)


def _too_long(line: int, columns: int) -> TooLongError:
    cause = f"this row has {columns} symbols, but the length limit is {MAX_CODE_LENGTH}"
    return TooLongError(line, cause)


def check_height(line: int, rows: int) -> None:
    if rows > MAX_ROWS:
        raise LineError(line, f"a matrix may have up to {MAX_ROWS} rows")
