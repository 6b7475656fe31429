"""From a tree of brackets to rows, matrices and lists of matrices.

In one bracket the loosest rank of separator parts the rows, and the next parts the cells. A line
end ranks with the semicolon, except in a row's own bracket, where it only wraps a long row.
"""

from enum import IntEnum
from itertools import pairwise, starmap
from typing import NamedTuple

from dgcodes._algebra.space import MAX_CODE_LENGTH
from dgcodes._reading.events import Kind, Row, check_fits
from dgcodes._reading.facts import GF2
from dgcodes._reading.limits import check_height, check_row, check_width
from dgcodes._reading.literal.calls import Scope, Wrapping, cannot_read, unwrap
from dgcodes._reading.literal.elements import LONGEST_CELL
from dgcodes._reading.literal.grammar import (
    CONTINUED,
    Bracket,
    Piece,
    Quoted,
    Text,
    line_ends_in,
    parse_content,
    source,
    without_space,
)
from dgcodes._reading.literal.languages import Quirk, call_named
from dgcodes._reading.literal.rows import (
    RULE,
    is_bit_pairs,
    refuse_column,
    rows_in,
    rows_of_lines,
    rows_of_string,
    tidied,
)
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, at_line

_PAULI_LETTERS = frozenset("IXYZ_ixyz")
_STARTS_WITH_LITERAL = regex(r"""\s*[\[({"']""")
_COERCION = regex(r"^\s*[FK]\w? ?\|")  # Magma's [F | 1, 0]


class Depth(IntEnum):
    ROW = 1
    MATRIX = 2
    MATRICES = 3


class Nest(NamedTuple):
    """What a literal holds. A row is kept as one matrix of one row, and nothing as one of none."""

    depth: Depth
    matrices: list[list[Row]]

    @classmethod
    def of_rows(cls, rows: list[Row]) -> "Nest":
        return cls(Depth.ROW if len(rows) == 1 else Depth.MATRIX, [rows])


def is_flat(literal: Piece) -> bool:
    return isinstance(literal, Bracket) and all(isinstance(each, Text) for each in literal.pieces)


def flat_text(bracket: Bracket) -> str:
    """Return the text of a flat bracket, without Magma's field."""
    text = "".join(each.text for each in bracket.pieces if isinstance(each, Text))
    return _COERCION.sub("", text)


def is_over_lines(text: str) -> bool:
    """Decide whether a line end stands between the entries, continued or not."""
    return line_ends_in(text.strip()) > 0


class Shaper:
    """Reads the literals of one statement. `quirks` are those of the calls around them."""

    def __init__(self, scope: Scope, quirks: Quirk) -> None:
        self._scope = scope
        self._alphabet = scope.alphabet
        self._quirks = quirks

    def nest(self, literal: Quoted | Bracket, expects_row: bool = False) -> Nest:
        """Read a literal.

        A row is expected inside another bracket, among rows like it, and in `vector(...)`. Line
        ends then only wrap that row, and a column such as [1; 0; w] is that row.
        """
        if isinstance(literal, Quoted):
            return self._string(literal)
        if any(isinstance(each, Text) and ";;" in each.text for each in literal.pieces):
            raise LineError(literal.line, "Julia's ;; joins sideways; write each row whole")
        literal = self.with_cells_inline(literal)
        if is_flat(literal):
            return self._flat(literal, expects_row)
        items = without_space(literal.pieces)
        if literal.opener == "(" and len(items) == 1 and not isinstance(items[0], Text):
            return self._item(items[0], expects_row)  # parentheses that only group
        return self.list_of(literal.pieces)

    def list_of(self, pieces: list[Piece]) -> Nest:
        """Read literals with only separators between them, as one level more."""
        items = [each for each in pieces if not isinstance(each, Text)]
        line = items[0].line
        check_height(line, len(items))
        separators = _separators(pieces)
        nests = [self._item(each, expects_row=True) for each in items]
        # Sage prints a rule between blocks as a row of its own. It is empty here, and has no depth.
        nests = [each for each in nests if any(each.matrices)] or nests[:1]
        are_strings = isinstance(items[0], Quoted)
        if are_strings and len(nests) == 1:  # ["XZ"] is a further row among others, as "XZ" is
            return nests[0]

        depths = {each.depth for each in nests}
        if len(depths) > 1 or Depth.MATRICES in depths:
            raise LineError(line, "these brackets do not nest as rows in a matrix do")
        are_columns = separators == {" "} and depths == {Depth.ROW} and _is_julia_vector(items[0])
        if len(separators) > 1 or are_columns:
            cause = "these stand side by side; put one kind of separator between whole rows"
            raise LineError(line, cause)
        matrices = [each.matrices[0] for each in nests]
        if depths == {Depth.MATRIX}:
            if len(matrices) > 1 and not _are_listed(separators, items):
                raise LineError(line, "this matrix is made of blocks; write each row whole")
            return Nest(Depth.MATRICES, matrices)

        rows = [row for (row,) in matrices]
        _check_all_fit(rows)
        if are_strings:
            refuse_column(rows)
        return Nest(Depth.MATRIX, [rows])

    def flat_matrix(self, bracket: Bracket, height: int | None, width: int | None) -> list[Row]:
        """Cut a flat list into rows, by a stated height, width or both."""
        line = bracket.line
        text = flat_text(bracket)
        if width and width > MAX_CODE_LENGTH:  # refused by its first row, unless that is bits
            check_width(line, width)
            first_row = _cells(text[: width * LONGEST_CELL])[:width]
            with at_line(line):
                check_row(Row(line, self._alphabet.symbols(first_row)))
        with at_line(line):
            entries = self._alphabet.symbols(_cells(text))
        stated = " by ".join(str(each) for each in (height, width) if each is not None)
        if width is None:
            width = len(entries) // (height or 1)
        is_filled = width > 0 and len(entries) % width == 0
        if not is_filled or height not in (None, len(entries) // width):
            raise LineError(line, f"{len(entries)} entries do not fill a matrix of size {stated}")
        check_width(line, width)
        check_height(line, len(entries) // width)
        return [Row(line, entries[at : at + width]) for at in range(0, len(entries), width)]

    def _item(self, item: Quoted | Bracket, expects_row: bool) -> Nest:
        """Read a member of a list, which may have a call of its own, as Pauli('XZ') does."""
        if isinstance(item, Quoted) or not item.name:
            return self.nest(item, expects_row)
        wrapping = unwrap([item], self._scope)
        is_foreign = any(field.is_foreign for field in wrapping.fields)
        if len(wrapping.literals) != 1 or not wrapping.says_nothing or is_foreign:
            raise cannot_read(item.line, source([item]))
        shaper = Shaper(self._scope, self._quirks | wrapping.quirks)
        nest = shaper.nest(wrapping.literals[0], expects_row=True)
        for rows in nest.matrices:
            check_entries(wrapping, rows)
        return nest

    def with_cells_inline(self, bracket: Bracket) -> Bracket:
        """Drop quotes from around single cells, and brackets from around pairs of bits."""
        others = [each for each in bracket.pieces if not isinstance(each, Text)]
        if not others or not all(map(self._is_cell, others)):
            return bracket
        texts = [
            source([each]) if isinstance(each, Bracket) else each.text for each in bracket.pieces
        ]
        text = "".join(texts)
        if isinstance(others[0], Bracket) and not is_bit_pairs(tidied(text)):
            return bracket
        return bracket._replace(pieces=[Text(bracket.line, text)])

    def _is_cell(self, piece: Quoted | Bracket) -> bool:
        if piece.name:
            return False
        if isinstance(piece, Bracket):
            return piece.opener == "(" and len(source(piece.pieces, limit=8)) <= len("1, 0")
        return piece.text in _PAULI_LETTERS or self._alphabet.is_element(tidied(piece.text))

    def _string(self, string: Quoted) -> Nest:
        if string.name and not call_named(string.name):
            raise cannot_read(string.line, source([string]))
        if string.name == "S":  # QuantumClifford's stabilizer, whose rows spaces may part
            rows = rows_of_string(string.line, string.text, self._alphabet)
            return Nest(Depth.MATRIX, [rows])
        if _STARTS_WITH_LITERAL.match(string.text) and not is_bit_pairs(tidied(string.text)):
            return self._literals_in(string)
        if "\n" in string.text:
            rows = rows_of_lines(string.line, string.text, self._alphabet)
            refuse_column(rows)
        else:
            rows = rows_in(string.line, string.text, self._alphabet)
        is_one_cell = bool(rows) and len(rows[0].symbols) == 1 and rows[0].kind is Kind.SYMBOLS
        if not rows or is_one_cell:
            raise LineError(string.line, "this string is too short to be a row")
        return Nest.of_rows([self._as_called(row) for row in rows])

    def _literals_in(self, string: Quoted) -> Nest:
        """Read a string that holds a printed matrix, or rows in brackets."""
        content = parse_content(string)
        first, *others = without_space(content.pieces)
        if others or isinstance(first, Text):
            return self.nest(content)
        return self._item(first, expects_row=False)

    def _as_called(self, row: Row) -> Row:
        """Number the qubits as the library does whose call holds the string."""
        if Quirk.RIGHT_TO_LEFT in self._quirks and row.kind is Kind.PAULI:
            return row._replace(symbols=row.symbols[::-1])
        if Quirk.FROM_0 in self._quirks and row.kind is Kind.SPARSE:
            return row._replace(kind=Kind.SPARSE_FROM_0)
        return row

    def _flat(self, bracket: Bracket, expects_row: bool) -> Nest:
        """Read a bracket with only text in it. Within a row's own, a line end only wraps."""
        line = bracket.line
        text = flat_text(bracket)
        if self._quirks & (Quirk.RIGHT_TO_LEFT | Quirk.FROM_0):
            raise cannot_read(line, source([bracket]))  # these calls have other codes for numbers
        has_semicolon = ";" in text.strip().rstrip(";")
        if expects_row and not has_semicolon:
            rows = [] if RULE.fullmatch(text) else rows_in(line, text, self._alphabet)
            if len(rows) > 1 and "\n" in text.strip():
                raise LineError(line, "this mixes three kinds of separator within one row")
            return Nest.of_rows(rows)
        rows = rows_of_lines(line, text, self._alphabet)
        is_column = len(rows) > 1 and all(len(row.symbols) == 1 for row in rows)
        if is_column and expects_row:  # as Julia writes a vector: [1; 0; w]
            return Nest.of_rows(rows_in(line, text, self._alphabet))
        refuse_column(rows)
        _check_all_fit(rows)
        return Nest.of_rows(rows)


def _cells(text: str) -> list[str]:
    return tidied(text).replace(",", " ").split(" ")


def _check_all_fit(rows: list[Row]) -> None:
    for row in rows:
        check_fits(row, rows[0])


def _is_julia_vector(item: Piece) -> bool:
    """Recognize the columns of [[1, 0] [0, 1]] and [[1; 0] [0; 1]], as Julia writes them."""
    if not isinstance(item, Bracket) or item.opener != "[":
        return False
    return any(separator in flat_text(item) for separator in ",;")


def _are_listed(separators: set[str], items: list[Quoted | Bracket]) -> bool:
    """Decide whether matrices are listed, and not stacked as MATLAB's [A; B] stacks them."""
    are_nested = all(isinstance(each, Bracket) and not is_flat(each) for each in items)
    is_numpy_print = are_nested and separators == {"\n"}
    return separators == {","} or is_numpy_print


def _separators(pieces: list[Piece]) -> set[str]:
    """Return the ranks that stand between the literals, each as a space, a comma or a line end."""
    texts = [each for each in pieces if isinstance(each, Text)]
    for text in texts:
        _refuse_stray(text)
    ranks = {_rank(each.text) for each in pieces[1:-1] if isinstance(each, Text)}
    if any(starmap(_touch, pairwise(pieces))):
        ranks.add(" ")
    # NumPy wraps a list of strings wherever the line is full.
    has_strings = any(isinstance(each, Quoted) for each in pieces)
    has_semicolon = any(";" in each.text for each in texts)
    if ranks == {" ", "\n"} and has_strings and not has_semicolon:
        return {"\n"}
    return ranks


def _rank(separator: str) -> str:
    if "," in separator:
        return ","
    if ";" in separator or "\n" in separator:
        return "\n"
    return " "


def _touch(left: Piece, right: Piece) -> bool:
    return not isinstance(left, Text) and isinstance(right, Bracket) and right.opener == "["


def _refuse_stray(between_literals: Text) -> None:
    line, text = between_literals
    stray = text.strip(" \t,;\n" + CONTINUED)
    if stray.startswith("..."):
        raise LineError(line, "dots stand for rows that were left out; give them all")
    if stray:
        raise cannot_read(line, " ".join(stray.split()))


def check_entries(wrapping: Wrapping, rows: list[Row]) -> None:
    """Refuse entries that the calls around them would change."""
    if any(field.is_foreign for field in wrapping.fields):  # which is refused later, by its name
        return
    if Quirk.RESIDUES in wrapping.quirks or GF2 in wrapping.fields:
        _refuse_integers(rows)
    is_over_gf2 = wrapping.fields[-1:] == [GF2] or Quirk.BITS in wrapping.quirks
    for row in rows:
        if is_over_gf2 and not row.is_binary:
            cause = "this matrix is over GF(2), but has other entries than 0 and 1"
            raise LineError(row.line, cause)


def _refuse_integers(rows: list[Row]) -> None:
    """Refuse 2 and 3 where the language would reduce them modulo 2."""
    for row in rows:
        if row.kind is Kind.SYMBOLS and ("2" in row.symbols or "3" in row.symbols):
            cause = "here the integers 2 and 3 are taken modulo 2, not as w and w^2; write w"
            raise LineError(row.line, cause)
