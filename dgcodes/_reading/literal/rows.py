"""The rows in a stretch of text that has no brackets.

Separators have ranks: a space binds tightest, then a comma, then a semicolon or a line end. With
one rank the text is one row, unless its items are whole rows themselves. With two, the looser
parts the rows.
"""

import re
from itertools import accumulate

from dgcodes._base.errors import InputError
from dgcodes._reading.container.lines import cells_of
from dgcodes._reading.events import Kind, Row
from dgcodes._reading.limits import MAX_COLUMNS, check_height, check_row, check_width
from dgcodes._reading.literal.elements import Alphabet
from dgcodes._reading.literal.grammar import CONTINUED, line_ends_in
from dgcodes._reading.literal.paulis import is_whole_operator, pauli_row, refuse_damaged_operator
from dgcodes._reading.literal.titles import has_words
from dgcodes._reading.records import LineError, at_line

ENOUGH_TO_JUDGE = 200  # characters, by which a text resembles a row or does not

_ROW_END = re.compile(r"[;\n]")
_RANKS = ";, "  # the loosest first
# Spaces around these marks part nothing.
_TIGHT_MARKS = (",", ";", "|", "*", "^", "⊗")
_SPACE_IN_CELL = re.compile(r"(?<=[({]) | (?=[)}])|(?<=\\bar) |(?<=\\overline) ")
# Takes the ⊗ of "X⊗Z" and "X1⊗Z2"; leaves those of "w^2⊗1" and "0⊗Z(4)", which part two cells.
_WITHIN_PAULI_STRING = re.compile(r"⊗(?=[IXYZ_](?!\())")
# Takes the sum in "a + 1"; leaves the signs in "+ X Z" and "0 1|1 0 +".
_SUM = re.compile(r"(?<=[\w}]) \+ (?=[\w\\])")
# Takes "10 01 11" and "(1,0) (0,1) (1,1)": the x and z of three coordinates or more.
_BIT_PAIRS = re.compile(r"(?:(?:[01]{2}|\([01], ?[01]\))(?:[\s,;]++|$)){3,}+")
# Takes "- 0 1|1 0" and "01|10|+1".
_SIGNED_BITS = re.compile(
    r"(?P<before>[+-]?)[ ,;|]?(?P<bits>[01][01 ,;]*\|[01](?:[ ,;]?[01])*+)[ ,;|]?(?P<after>[+-]1?|)"
)
RULE = re.compile(r"-[-|+ ]+")  # Sage's line between the blocks of a matrix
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
        pairs = re.findall("..", re.sub("[^01]", "", text))
        return [_symbol_row(line, "|".join(pairs), alphabet)]

    ranks = [separator for separator in _RANKS if separator in text]
    parts = [text]
    if ranks and ranks[0] != " ":
        first = text.partition(ranks[0])[0]
        if len(ranks) > 1 or _is_whole_row(first, ranks[0], alphabet):
            check_height(line, text.count(ranks[0]))
            parts = text.split(ranks[0])
    if "" in parts:
        raise LineError(line, f"cell {parts.index('') + 1} of this row is empty; write 0 for zero")
    rows = [_row(line, part, alphabet) for part in parts]
    refuse_column(rows)
    return rows


def refuse_column(rows: list[Row]) -> None:
    """Refuse several rows of one symbol each, which are more likely one row."""
    if len(rows) > 1 and all(len(row.symbols) == 1 and not row.is_sparse for row in rows):
        raise LineError(rows[0].line, "this is one column; write a row with spaces or commas")


def rows_of_lines(line: int, text: str, alphabet: Alphabet) -> list[Row]:
    """Read a text whose line ends and semicolons end rows."""
    parts = _ROW_END.split(text)
    has_many_parts = sum(1 for part in parts if part.strip()) > 1
    rows: list[Row] = []
    at = 0
    for part in parts:
        start = line + line_ends_in(part[: len(part) - len(part.lstrip())])
        found = [] if RULE.fullmatch(part.strip()) else rows_in(start, part, alphabet)
        if has_many_parts and len(found) > 1 and (are_crowded(found) or _is_spaced(part)):
            raise LineError(
                start, "this mixes three kinds of separator, so its rows cannot be told"
            )
        rows += found
        check_height(start, len(rows))
        at += len(part) + 1
        line += part.count(CONTINUED) + text.startswith("\n", at - 1)
    return rows


def _is_spaced(part: str) -> bool:
    """Recognize Pauli strings with spaces between their letters."""
    return bool(re.search(r"[IXYZ_] [IXYZ_](?![\d_(])", tidied(part)))


def rows_of_string(line: int, text: str, alphabet: Alphabet) -> list[Row]:
    """Read a string. Where it is one line of whole Pauli strings, spaces part them."""
    words = text.split()
    is_one_line = "\n" not in text.strip()
    if is_one_line and len(words) > 1 and all(map(is_whole_operator, words)):
        text = "\n".join(words)
    return rows_of_lines(line, text, alphabet) if "\n" in text else rows_in(line, text, alphabet)


def tidied(text: str) -> str:
    """Remove every space that is no separator, and the separators at both ends."""
    text = " ".join(text.replace("\\otimes", "⊗").split())
    if "," not in text and not text.startswith("&"):  # which is digraph6
        text = text.replace("&", ",")  # LaTeX's
    if text[:2] in ("+ ", "- "):
        text = text[0] + text[2:]
    for mark in _TIGHT_MARKS:
        if mark in text:
            text = text.replace(f" {mark}", mark).replace(f"{mark} ", mark)
    if "+" in text:
        text = _SUM.sub("+", text)
    if "( " in text or "{" in text or "\\" in text:
        text = _SPACE_IN_CELL.sub("", text)
    if "|" in text:
        text = re.sub(r"[,;]?\|[,;]?", "|", text)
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
    separators = [separator for separator in _RANKS if separator in text]
    if len(separators) > 1:
        raise LineError(line, "this mixes three kinds of separator, so its rows cannot be told")
    if separators:
        check_width(line, text.count(separators[0]))
    elif len(text) > 16 * MAX_COLUMNS:
        check_width(line, len(text))

    first_cell = re.split("[ ,;|]", text[:50])[0]
    row = None if alphabet.declares(first_cell) else pauli_row(line, text.strip("|"))
    row = row or _symbol_row(line, text, alphabet)
    check_row(row)
    return row


def _symbol_row(line: int, text: str, alphabet: Alphabet) -> Row:
    phase = 0
    if ("+" in text or "-" in text) and (signed := _SIGNED_BITS.fullmatch(text)):
        phase = 2 if "-" in signed["before"] + signed["after"] else 0
        text = signed["bits"]

    spaced = text.strip("|").replace(",", " ").replace(";", " ")
    sides = [_symbols(line, side.split(" "), alphabet) for side in spaced.split("|")]
    symbols = "".join(sides)
    # Bars around every cell only draw a table.
    is_ruled = len(sides) == len(symbols) and (len(symbols) > 3 or text.startswith("|"))
    bars = () if is_ruled else tuple(accumulate(map(len, sides[:-1])))
    return Row(line, symbols, Kind.SYMBOLS, bars, phase)


def _symbols(line: int, cells: list[str], alphabet: Alphabet) -> str:
    if "" in cells:
        raise LineError(line, f"cell {cells.index('') + 1} of this row is empty; write 0 for zero")
    try:
        with at_line(line):
            return alphabet.symbols(cells) if len(cells) > 1 else alphabet.unspaced(cells[0])
    except LineError:
        refuse_damaged_operator(line, cells)
        if (
            len(cells) == 2
            and len(cells[0]) == len(cells[1]) > 1
            and not "".join(cells).strip("01")
        ):
            cause = "these are two strings of bits; if they are X and Z, put | between them"
            raise LineError(line, cause) from None
        raise


def is_row(text: str) -> bool:
    """Decide whether a line is one row or several, bare or in brackets."""
    try:
        return bool(rows_in(0, text.strip("[] ").replace('"', ""), Alphabet()))
    except InputError:
        return False


def resembles_row(text: str) -> bool:
    """Decide whether a text is mostly symbols, so that it must be read and never skipped.

    >>> resembles_row("XZQXI"), resembles_row("Steane"), resembles_row("1.0.2")
    (True, False, False)
    """
    text = re.sub(r"""["'()\[\]{}]""", " ", text[:ENOUGH_TO_JUDGE])
    if len(cells_of(tidied(text))) > 2 and not has_words(text) and "=" not in text:
        return True
    characters = re.sub(r"[\s,;|+*⊗-]", "", text)
    if re.search(r"\d\.\d+\.\d|[a-v]{3}", characters):
        return False
    symbols = sum(character in _SYMBOL_CHARACTERS for character in characters)
    return len(characters) > 1 and symbols >= 0.6 * len(characters)


def are_crowded(rows: list[Row]) -> bool:
    """Decide whether these rows of one line would be in doubt if other lines stood by.

    `1 0, 0 1` over `1 1, 0 1` has three ranks. A list of Pauli strings may wrap anywhere.
    """
    return len(rows) > 1 and rows[0].kind is Kind.SYMBOLS
