"""One row of GF(4) symbols or Pauli letters, as people write it."""

import re

from dgcodes._base.errors import InputError

# Spellings are first reduced to w, W and ^2.
_OMEGA = re.compile(r"\\?[oO]mega|[ωѡ⍵]|𝜔|[$A-Z]\.1(?!\d)")
_BAR = re.compile(
    r"\\(?:bar|overline) *(?:\{ *w *\}|w)|w[\u0304\u0305]|\bwbar\b|\bw *\+ *1\b|\b1 *\+ *w\b"
)
_SQUARE = re.compile(r" ?(?:\^|\*\*) ?(?:\{ ?2 ?\}|2)|²|(?<=w)2")
_LOW_POWERS = {
    r"\b0 ?\* ?(?:w(?:\^2)?|1\b)|\bFalse\b|\bfalse\b": "0",
    r"w\^(?:0|\{0\})(?!\d)|\b[Tt]rue\b": "1",
    r"w\^(?:1|\{1\})(?!\d)": "w",
}
_GAP = re.compile(r"(0 *\* *)?Z\( *(2 *\^ *2|4|2) *\)(?: *\^ *(\d{1,3})(?!\d))?")
_FLOAT = re.compile(r"(?<![\d.])([0-3])\.0*(?:e[+-]?0+)?(?![\d.e])")
_DELIMITER = re.compile(r"[,;\t&|]")
_PLAIN = re.compile(r"[01wW]+|[0-3]+")
_DIGITS = str.maketrans("wWIXZY_ixzy", "23012300123")
_PAULI = re.compile(r"(?:[+-]? ?i(?=[ *]*[IXYZ_])|[+-]?1? ?\*|[+-]1?)? ?\*? ?([IXYZ_]+|[ixyz_]+)")


def shown(text: str) -> str:
    """Quote a piece of input for a message: short, and with no control characters."""
    return repr(text if len(text) <= 24 else text[:20] + "...")


def _gap_symbol(match: re.Match[str]) -> str:
    if match[1]:
        return "0"
    return "1" if match[2] == "2" else ("1", "w", "w^2")[int(match[3] or 1) % 3]


def cells(text: str) -> list[str]:
    """Split a row at its delimiters, or at spaces if it has none."""
    if not _DELIMITER.search(text):
        return text.split()
    parts = [part.strip() for part in _DELIMITER.split(text.strip(" ,;\t&|"))]
    if "" in parts and not _DELIMITER.search(text.replace("\t", "")):
        return text.split()  # tabs that only line the columns up
    if "" in parts:
        raise InputError(f"cell {parts.index('') + 1} of this row is empty; write 0 for zero")
    return [token for part in parts for token in part.split()]


def symbols(text: str) -> str:
    """Return a row as the characters 0 1 2 3 w W, with S for w^2 and T for W^2.

    >>> symbols("0, ω, w^2, 1"), symbols("w2w10"), symbols("Z(4) 0*Z(2)")
    ('0wS1', 'Sw10', 'w0')
    """
    if _PLAIN.fullmatch(text):
        return text
    text = _OMEGA.sub("w", _GAP.sub(_gap_symbol, re.sub("  +", " ", text)))
    for pattern, symbol in _LOW_POWERS.items():
        text = re.sub(pattern, symbol, text)
    if stray := re.search("[ST]", text):
        raise InputError(f"{shown(stray[0])} is not an element of GF(4); use 0, 1, w and w^2")
    plain = _BAR.sub("w^2", text)
    plain = _SQUARE.sub("^2", _FLOAT.sub(r"\1", plain.replace("$", "")))
    tokens = cells(plain.replace("w^2", "S").replace("W^2", "T"))
    for token in tokens:
        if token.strip("0123wWST") or (len(token) > 1 and len(tokens) > 1):
            wrong = token.lstrip("0123wWST")[:1] if len(tokens) == 1 else token
            wrong = wrong.replace("S", "w^2").replace("T", "W^2")
            hint = "use 0, 1, w and w^2"
            if not wrong.isascii() or "?" in wrong:
                hint += ", save the file as UTF-8 or name its code page with --encoding"
            raise InputError(f"{shown(wrong)} is not an element of GF(4); {hint}")
    row = "".join(tokens)
    if len(tokens) == 1 and re.search("w[23]", text) and re.search("[23]", row):
        raise InputError("w2 could be w^2 or two symbols here; put spaces between the symbols")
    return row


def digit_rows(rows: list[str]) -> list[str]:
    """Turn the `symbols` of a matrix into digits. W is w^2, unless W^2 shows that it is w."""
    capitals = any("T" in row for row in rows)
    if capitals and any("w" in row or "S" in row for row in rows):
        raise InputError("this matrix has both w and W^2, but W stands for w^2; use one letter")
    table = str.maketrans("wWST", "2233" if capitals else "2333")
    return [row.translate(table) for row in rows]


def pauli_digits(text: str) -> str | None:
    """Return a Pauli string's symbols as digits, without its sign, or None if it is not one.

    >>> pauli_digits("-iXYZ_")
    '1320'
    """
    match = _PAULI.fullmatch(text)
    return match[1].translate(_DIGITS) if match else None


def first_row(text: str) -> tuple[int, int]:
    """Return the mask and length of a circulant's first row, such as w101001110000."""
    (row,) = digit_rows([symbols(text.strip().strip("()[]").strip())])
    if row[:1] != "2" or row[1:].strip("01"):
        raise InputError(f"a first row is w and then 0s and 1s, as in w0110, not {shown(text)}")
    return int(row[:0:-1] + "0", 2), len(row)
