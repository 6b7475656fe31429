"""The rows in a stretch of text that has no brackets.

Separators have ranks: a space binds tightest, then a comma, then a semicolon or a line end. With
one rank the text is one row, unless its items are whole rows themselves. With two, the looser
parts the rows.
"""

import re
from collections.abc import Iterator
from itertools import accumulate

from dgcodes._base.errors import InputError
from dgcodes._reading.container.lines import cells_of
from dgcodes._reading.events import Kind, Row
from dgcodes._reading.limits import MAX_COLUMNS, check_height, check_row, check_width
from dgcodes._reading.literal.elements import Alphabet
from dgcodes._reading.literal.grammar import line_ends_before, line_ends_in
from dgcodes._reading.literal.paulis import is_whole_operator, pauli_row, refuse_damaged_operator
from dgcodes._reading.literal.titles import has_words
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, at_line, shown

ENOUGH_TO_JUDGE = 200  # characters, by which a text resembles a row or does not

_UP_TO_ROW_END = regex(r"[^;\n]*[;\n]?")
_RANKS = ";, "  # the loosest first
# Spaces around these marks part nothing.
_TIGHT_MARKS = (",", ";", "|", "*", "^", "⊗")
# Takes the spaces of "Z( 4 )" and "\bar w"; leaves that of "Z(4) Z(4)".
_SPACE_IN_CELL = regex(r"(?<=[({]) | (?=[)}])|(?<=\\bar) |(?<=\\overline) ")
_BAR_BETWEEN_COMMAS = regex(r",?\|,?")  # as in "1,0,|,0,1"
_BAR_BETWEEN_SEMICOLONS = regex(r";?\|;?")
# Takes the ⊗ of "X⊗Z" and "X1⊗Z2"; leaves those of "w^2⊗1" and "0⊗Z(4)", which part two cells.
_WITHIN_PAULI_STRING = regex(r"⊗(?=[IXYZ_](?!\())")
# Takes the sum in "a + 1"; leaves the signs in "+ X Z" and "0 1|1 0 +".
_SUM = regex(r"(?<=[\w}]) \+ (?=[\w\\])")
# Takes "10 01 11" and "(1,0) (0,1) (1,1)": the x and z of three coordinates or more.
_BIT_PAIRS = regex(r"(?:(?:[01]{2}|\([01], ?[01]\))(?:[\s,;]++|$)){3,}+")
_PAIR_IN_PARENTHESES = regex(r"\(([01]),([01])\)")
# Takes "- 0 1|1 0" and "01|10|+1".
_SIGNED_BITS = regex(
    r"""
    (?P<before> [+-]? )  [ ,;|]?
    (?P<bits> [01][01 ,;]* \| [01](?:[ ,;]?[01])*+ )  [ ,;|]?
    (?P<after> [+-]1? | )
    """,
    re.VERBOSE,
)
# Takes "X Z"; leaves "XZZ IXZ" and "X1 Z2".
_SPACED_LETTERS = regex(r"[IXYZ_] [IXYZ_](?![\d_(])")
# Takes "1. 0 w"; leaves NumPy's floats, "1. 0. 2." and "1.|0.".
_ROW_NUMBER = regex(r"[1-3]\.[ |](?!\d\.(?: |\||$))")
_FIRST_CELL = regex(r"[^ ,;|]*")
_BRACKETS_AND_QUOTES = regex(r"""["'()\[\]{}]""")
_SEPARATORS_AND_SIGNS = regex(r"[\s,;|+*⊗-]")
_VERSION_OR_WORD = regex(r"\d\.\d+\.\d|[a-v]{3}")
# Of a text's characters. "XZQXI" has 0.8 and is a row with a mistake; "Hx" has 0 and is a name.
_SHARE_OF_SYMBOLS = 0.6
_LONGEST_UNSPACED_SYMBOL = len("\\overline{\\omega}")
RULE = regex(r"-[-|+ ]+")  # Sage's line between the blocks of a matrix
_ELEMENT_CHARACTERS = frozenset("0123wWω^²")
_SYMBOL_CHARACTERS = _ELEMENT_CHARACTERS | frozenset("IXYZ_")


def rows_in(line: int, text: str, alphabet: Alphabet) -> list[Row]:
    """Return the rows of a text in which line ends count as spaces.

    >>> [row.symbols for row in rows_in(1, "w 1 0; 0 1 w + 1", Alphabet())]
    ['w10', '01v']
    >>> [row.symbols for row in rows_in(1, "X, Z, Z", Alphabet())]
    ['122']
    """
    text = tidied(text)
    if not text:
        return []
    if is_bit_pairs(text):
        text = _PAIR_IN_PARENTHESES.sub(r"\1\2", text)

    parts = [text]
    if between_rows := _separator_of_rows(text, alphabet):
        check_height(line, text.count(between_rows))
        parts = text.split(between_rows)
    _refuse_empty_cell(line, parts)
    rows = [_row(line, part, alphabet) for part in parts]
    refuse_column(rows)
    return rows


def _separators_in(text: str) -> list[str]:
    return [separator for separator in _RANKS if separator in text]


def _separator_of_rows(text: str, alphabet: Alphabet) -> str | None:
    """Return the loosest separator if it parts rows. A space never does."""
    separators = _separators_in(text)
    if separators in ([], [" "]):
        return None
    loosest = separators[0]
    first_item = text.partition(loosest)[0]
    if len(separators) > 1 or _is_whole_row(first_item, loosest, alphabet):
        return loosest
    return None


def _refuse_empty_cell(line: int, cells: list[str]) -> None:
    if "" in cells:
        raise LineError(line, f"cell {cells.index('') + 1} of this row is empty; write 0 for zero")


def _three_ranks(line: int) -> LineError:
    return LineError(line, "this mixes three kinds of separator, so its rows cannot be told")


def refuse_column(rows: list[Row]) -> None:
    """Refuse several rows of one symbol each, which are more likely one row."""
    if len(rows) > 1 and all(len(row.symbols) == 1 and not row.is_sparse for row in rows):
        raise LineError(rows[0].line, "this is one column; write a row with spaces or commas")


def rows_of_lines(line: int, text: str, alphabet: Alphabet) -> list[Row]:
    """Read a text whose line ends and semicolons end rows."""
    parts = list(_parts_with_lines(line, text))
    rows: list[Row] = []
    for start, part in parts:
        found = [] if RULE.fullmatch(part.strip()) else rows_in(start, part, alphabet)
        # If one part holds several rows, the ends of the parts must mean something else.
        is_list = len(parts) > 1 and len(found) > 1
        if is_list and (are_crowded(found) or _SPACED_LETTERS.search(tidied(part))):
            raise _three_ranks(start)
        rows += found
        check_height(start, len(rows))
    return rows


def _parts_with_lines(line: int, text: str) -> Iterator[tuple[int, str]]:
    """Yield what stands between the ends of rows, each with the line where it starts."""
    for part in _UP_TO_ROW_END.findall(text):
        content = part.removesuffix(";")
        if content.strip():
            yield line + line_ends_before(content), content
        line += line_ends_in(part)


def rows_of_string(line: int, text: str, alphabet: Alphabet) -> list[Row]:
    """Read a string. Where it is one line of whole Pauli strings, spaces part them."""
    words = text.split()
    is_one_line = "\n" not in text.strip()
    if is_one_line and len(words) > 1 and all(map(is_whole_operator, words)):
        text = "\n".join(words)
    return rows_of_lines(line, text, alphabet) if "\n" in text else rows_in(line, text, alphabet)


def tidied(text: str) -> str:
    """Remove every space that is no separator, and the separators at both ends.

    After this, each space, comma and semicolon parts two cells or two rows.

    >>> tidied(" - X ⊗ Z ,"), tidied("1 & w + 1 | w ^ 2")
    ('-XZ', '1,w+1|w^2')
    """
    text = " ".join(text.replace("\\otimes", "⊗").split())
    if "," not in text and not text.startswith("&"):  # which is digraph6
        text = text.replace("&", ",")  # LaTeX's
    if text[:2] in ("+ ", "- "):
        text = text[0] + text[2:]
    for mark in _TIGHT_MARKS:
        if mark in text:
            text = text.replace(f" {mark}", mark).replace(f"{mark} ", mark)
    # Each test below only spares a long row a pass that would find nothing.
    if "+" in text:
        text = _SUM.sub("+", text)
    if "( " in text or "{" in text or "\\" in text:
        text = _SPACE_IN_CELL.sub("", text)
    if "|" in text:
        # Beside a tighter separator, a semicolon ends a row, as in "|1,w|;|w,1|".
        has_tighter = "," in text or " " in text
        bar_as_a_cell = _BAR_BETWEEN_COMMAS if has_tighter else _BAR_BETWEEN_SEMICOLONS
        text = bar_as_a_cell.sub("|", text)
    if "⊗" in text:
        text = _WITHIN_PAULI_STRING.sub("", text)
        # Beside spaces, which may part rows, the sign stays, and its cell is then refused.
        if " " not in text:
            text = text.replace("⊗", " ")
    return text.strip(",; ")


def is_bit_pairs(text: str) -> bool:
    return bool(_BIT_PAIRS.fullmatch(text))


def _is_whole_row(item: str, separator: str, alphabet: Alphabet) -> bool:
    """Decide whether the first item of a list is a row, and not one cell of a row."""
    if len(item) < 2 or alphabet.is_element(item):
        return False
    if is_whole_operator(item):
        return True
    if "|" in item:
        return all(len(side) > 1 and side.isdigit() for side in item.split("|")[:2])
    # Between commas, 12 and 101 are more likely numbers.
    return set(item) <= _ELEMENT_CHARACTERS and (separator == ";" or not item.isdigit())


def _row(line: int, text: str, alphabet: Alphabet) -> Row:
    separators = _separators_in(text)
    if len(separators) > 1:
        raise _three_ranks(line)
    if separators:
        check_width(line, text.count(separators[0]) + 1)
    elif len(text) > _LONGEST_UNSPACED_SYMBOL * MAX_COLUMNS:
        check_width(line, len(text))

    if is_bit_pairs(text):
        text = text.replace(separators[0], "|")
    first_cell = _FIRST_CELL.findall(text, 0, ENOUGH_TO_JUDGE)[0]
    # After F<x> := GF(4), x is no Pauli letter.
    is_declared = alphabet.declares(first_cell) or alphabet.is_run_of_one_name(first_cell)
    row = None if is_declared else pauli_row(line, text.strip("|"))
    if row is None:
        row = _symbol_row(line, text, alphabet)
    check_row(row)
    return row


def _signed_bits(text: str) -> tuple[str, int]:
    """Part (X | Z) from its sign, which is returned as a power of i. Other rows have none."""
    signed = _SIGNED_BITS.fullmatch(text) if "+" in text or "-" in text else None
    if not signed:
        return text, 0
    phase = 2 if "-" in signed["before"] + signed["after"] else 0
    bits = signed["bits"]
    left, right = (sum(map(str.isdigit, side)) for side in bits.split("|"))
    # In "+1 0 1|1 0" and "+1|0 1", the first 1 leaves the sides unequal, so it is the sign's.
    if signed["before"] and bits[0] == "1" and left != right:
        bits = bits[1:].lstrip(" ,;|")
    return bits, phase


def _symbol_row(line: int, text: str, alphabet: Alphabet) -> Row:
    text, phase = _signed_bits(text)
    spaced = text.strip("|").replace(",", " ").replace(";", " ")
    if _ROW_NUMBER.match(spaced):
        raise LineError(line, f"{shown(spaced[:2])} may number this row; delete it")
    sides = [_symbols(line, side.split(" "), alphabet) for side in spaced.split("|")]
    symbols = "".join(sides)
    # Bars around every cell only draw a table.
    is_ruled = len(sides) == len(symbols) and (len(symbols) > 3 or text.startswith("|"))
    bars = () if is_ruled else tuple(accumulate(map(len, sides[:-1])))
    return Row(line, symbols, Kind.SYMBOLS, bars, phase)


def _symbols(line: int, cells: list[str], alphabet: Alphabet) -> str:
    _refuse_empty_cell(line, cells)
    try:
        with at_line(line):
            return alphabet.symbols(cells) if len(cells) > 1 else alphabet.unspaced(cells[0])
    except LineError:
        refuse_damaged_operator(line, cells)
        _refuse_sides_without_bar(line, cells)
        raise


def _refuse_sides_without_bar(line: int, cells: list[str]) -> None:
    are_bits = not "".join(cells).strip("01")
    if are_bits and len(cells) == 2 and len(cells[0]) == len(cells[1]) > 1:
        cause = "these are two strings of bits; if they are X and Z, put | between them"
        raise LineError(line, cause)


def is_row(text: str) -> bool:
    """Decide whether a line is one row or several, bare or in brackets."""
    try:
        return bool(rows_in(0, text.strip("[] ").replace('"', ""), Alphabet()))
    except InputError:
        return False


def symbols_in(text: str) -> int:
    """Count the symbols of bare rows. Any other text has none."""
    try:
        return sum(len(row.symbols) for row in rows_in(0, text, Alphabet()))
    except InputError:
        return 0


def resembles_row(text: str) -> bool:
    """Decide whether a text is mostly symbols, so that it must be read and never skipped.

    >>> resembles_row("XZQXI"), resembles_row("Steane"), resembles_row("1.0.2")
    (True, False, False)
    """
    text = _BRACKETS_AND_QUOTES.sub(" ", text[:ENOUGH_TO_JUDGE])
    if len(cells_of(tidied(text))) > 2 and not has_words(text) and "=" not in text:
        return True
    characters = _SEPARATORS_AND_SIGNS.sub("", text)
    if _VERSION_OR_WORD.search(characters):
        return False
    symbols = sum(character in _SYMBOL_CHARACTERS for character in characters)
    return len(characters) > 1 and symbols >= _SHARE_OF_SYMBOLS * len(characters)


def are_crowded(rows: list[Row]) -> bool:
    """Decide whether these rows of one line would be in doubt if other lines stood by.

    `1 0, 0 1` over `1 1, 0 1` has three ranks. A list of Pauli strings may wrap anywhere.
    """
    return len(rows) > 1 and rows[0].kind is Kind.SYMBOLS
