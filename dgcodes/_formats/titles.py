"""Tell a title or a header row from a row with a mistake in it, which must not be skipped."""

import re

from dgcodes._algebra.notation import shown
from dgcodes._formats.lines import SPREADSHEET_ERROR, Line, Lines

KEY = re.compile(r"[\s,;]*dgc\d+:")

_MAX_TITLE = 1 << 13
_SYMBOL = re.compile(r"[0-3](\.0*)?|[wWω](\^?2|²)?|[IXYZ_]|\\?omega.*")
_WORD = re.compile(r"(?<![^\W_])(?:[A-Z]?[a-z]{3,}\d*|[A-Z][a-z]{2}|[A-Z]{3,})(?![^\W_])")
_FOREIGN_WORD = re.compile(r"[^\x00-\x7f\Wω²]{2,}")
_NUMBERED = re.compile(r"[A-Za-z]+[_.]?(\d+)")
_NAME_ONLY = re.compile(r"[A-Za-z]\w*'? *[:=]")
_LOGICAL = re.compile(
    r"(?:[xz]|the)?(?:logical|destab|encoded[xz]|observable)(?!.*(?:code|qubit|stabili[sz]er.))\w*"
    r"|destabili[sz]ers?|(?:[xz]\d*(?:l|bar|log)|(?:l|bar|overline|log)[xz]|l)\d*"
)
_NOUN = r"(?:type)?(?:(?:parity)?checks?|stabili[sz]ers?|generators?)?(?:matrix)?"
_HALF = re.compile(rf"{_NOUN}[hgs]([xz])|([xz])(?=.){_NOUN}|(?=..){_NOUN}([xz])")


def tokens(text: str) -> list[str]:
    """Split a line at spaces and delimiters."""
    return re.findall(r"[^\s,;|]+", text)


def counts_columns(cells: list[str]) -> bool:
    """Decide whether the cells are 0, 1, 2, ... or 1, 2, 3, ..."""
    return any(cells == [str(i + start) for i in range(len(cells))] for start in (0, 1))


def _names_columns(cells: list[str]) -> bool:
    if len(cells) < 2 or len(set(cells)) < len(cells):
        return False
    if counts_columns(cells):
        return int(cells[-1]) > 3
    if all(numbered := [_NUMBERED.fullmatch(cell) for cell in cells]):
        return not all(match[0][0] in "wWXYZ" for match in numbered if match)
    letters = "".join(cells)
    return len(letters) == len(cells) and letters.isalpha() and bool(letters.strip("wWωIXYZixyz"))


def is_title(text: str) -> bool:
    """Decide whether a line is words or column names, and not mostly symbols."""
    if len(text) > _MAX_TITLE or text.lstrip()[:1] in "&+-" or re.search(SPREADSHEET_ERROR, text):
        return False
    if KEY.match(text):
        return False
    cells = tokens(text)
    if _names_columns(cells) or _NAME_ONLY.fullmatch(text.strip(" \t,;")):
        return True
    words = [
        word
        for word in _WORD.findall(text)
        if word.lower() not in ("omega", "alpha", "bar", "wbar", "overline")
        and sum(letter in "wixyz" for letter in word.lower()) < 0.6 * len(word)
    ]
    symbols = sum(bool(_SYMBOL.fullmatch(cell)) for cell in cells)
    if symbols >= 2 and 2 * symbols > len(cells):
        return False
    if any(re.fullmatch(r"[+-]?[01wWIXYZ_]{4,}", cell) for cell in cells):
        return False  # a row with a label
    return bool(words or _FOREIGN_WORD.search(text))


def role_of(name: str) -> str | None:
    """Say what a title, label or variable stands for: "x" or "z" checks, or "logical" operators."""
    plain = re.sub(r"[\W_]", "", re.sub("[\u0304\u0305]", "bar", name[:200])).lower()
    if _LOGICAL.fullmatch(plain):
        return "logical"
    match = _HALF.fullmatch(plain)
    return match and (match[1] or match[2] or match[3])


def skip_title(lines: Lines, line: Line) -> None:
    """Say that a line is left out."""
    lines.note("title", line.number, f"skipped {shown(line.text.strip(' ,;'))} as a title")
