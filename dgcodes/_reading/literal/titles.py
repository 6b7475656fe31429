"""Tell a line of words from a row with a mistake in it, which must never be skipped.

This decides only that a line is words. What they say is for `claims.py`.
"""

from dgcodes._reading.container.lines import SPREADSHEET_ERROR, cells_of
from dgcodes._reading.patterns import regex

_LONGEST_TITLE = 1 << 15  # a header may name every column
# Takes "2", "w^2" and "X"; leaves "4" and "q".
_SYMBOL = regex(r"[0-3](\.0*)?|[wWω](\^?2|²)?|[IXYZ_]|\\?omega.*")
_UNSPACED_ROW = regex(r"[+-]?[01wWIXYZ_]{4,}")
# Takes "code", "Steane" and "CSS"; leaves "w2" and "Hx".
_WORD = regex(r"(?<![^\W_])(?:[A-Z]?[a-z]{3,}\d*|[A-Z][a-z]{2}|[A-Z]{3,})(?![^\W_])")
_WORD_IN_OTHER_SCRIPT = regex(r"[^\x00-\x7f\Wω²]{2,}")
_WORDS_OF_ROWS = ("omega", "alpha", "bar", "wbar", "overline", "otimes", "true", "false")
_NUMBERED_NAME = regex(r"[A-Za-z]+[_.]?\d+")  # such as c1 and q_2
# Of a word's letters. With this many of w, i, x, y and z, it is a row in lower case.
_SHARE_OF_SYMBOL_LETTERS = 0.6
# Takes "G =", "H_{X}:" and "Hx"; leaves "XZ".
_NAME_ALONE = regex(r"[A-Za-z\\][\w\\{}^]*'? *[:=]|[HhLlGgSs]_?[XxZz]")
# Takes the start of digraph6, of a signed Pauli string and of a key, and a lost cell.
_DATA = regex(rf"[&+-]|dgc\d+:|.*{SPREADSHEET_ERROR}")


def counts_columns(cells: list[str]) -> bool:
    """Decide whether the cells are 0, 1, 2, ... or 1, 2, 3, ..."""
    return any(cells == [str(i + start) for i in range(len(cells))] for start in (0, 1))


def _names_columns(cells: list[str]) -> bool:
    """Recognize 1 2 3 4, c1 c2 c3 and A B C, unless each cell could be a symbol."""
    if len(cells) < 2 or len(set(cells)) < len(cells):
        return False
    if counts_columns(cells):
        return int(cells[-1]) > 3
    if all(map(_NUMBERED_NAME.fullmatch, cells)):
        return not all(cell[0] in "wWXYZ" for cell in cells)
    letters = "".join(cells)
    are_letters = len(letters) == len(cells) and letters.isalpha()
    return are_letters and bool(letters.strip("wWωIXYZixyz"))


def _is_word(word: str) -> bool:
    word = word.lower()
    if word.rstrip("0123") in _WORDS_OF_ROWS:
        return False
    symbol_letters = sum(letter in "wixyz" for letter in word)
    return symbol_letters < _SHARE_OF_SYMBOL_LETTERS * len(word)


def has_words(text: str) -> bool:
    return any(map(_is_word, _WORD.findall(text))) or bool(_WORD_IN_OTHER_SCRIPT.search(text))


def is_title(text: str) -> bool:
    """Decide whether a line is words or the names of columns.

    >>> is_title("Hexacode"), is_title("c1,c2,c3"), is_title("w 1 zero 1")
    (True, True, False)
    """
    text = text.strip(" \t,;")
    if len(text) > _LONGEST_TITLE or _DATA.match(text):
        return False
    cells = cells_of(text)
    if _names_columns(cells) or _NAME_ALONE.fullmatch(text):
        return True
    symbols = sum(1 for cell in cells if _SYMBOL.fullmatch(cell))
    if symbols >= 2 and 2 * symbols > len(cells):
        return False
    return has_words(text) and not any(map(_UNSPACED_ROW.fullmatch, cells))
