"""Lines that stand above rows and look like data themselves, and titles that hide data."""

from itertools import islice

from dgcodes._reading import SEPARATOR
from dgcodes._reading.claims import Voice, claims_in, is_only_a_name
from dgcodes._reading.container.lines import Lines, cells_of, opens_bracket
from dgcodes._reading.facts import Claim, Layout, Shape, Size
from dgcodes._reading.literal.outline import (
    GROUP,
    INNERMOST_BRACKET,
    START,
    STRING,
    is_prose,
    outline_of,
)
from dgcodes._reading.literal.row_lines import DELIMITER
from dgcodes._reading.literal.rows import is_row, resembles_row, symbols_in
from dgcodes._reading.literal.titles import counts_columns, has_words, is_title
from dgcodes._reading.patterns import regex

_COUNT = regex("[0-9]{1,4}")
_POSITIVE_COUNT = regex(r"[1-9]\d{0,3}")
_NOT_ALPHANUMERIC = regex(r"\W")
# With these, "x+1 ⊗ x" is a row in a declared letter, though x and 1 may be parts of a name.
_ARITHMETIC = regex(r"[\w ][+*⊗] ?\w")
_SIGN_OF_A_NAME = regex(rf"[=:]|\w{GROUP}")  # in an outline: an assignment, a label or a call
_AROUND_SIDES = regex(r"[\s()\[\]:]")
_AROUND_BITS = regex(r'[\s,;|\[\]"]')
# Takes "G := ", "G = [5" and "f("; leaves "Q = [[5,1,3]]" and "over GF(4)".
_SIGN_OF_A_STATEMENT = regex(r":=|= ?\[(?!\[)|\w(?<!GF)\(|\w[\[<]")
# Takes "(6, 2^6)", "[6,3]_4" and "[6,3]:"; leaves "[3, 2, 1]", which may be a row.
_SIGN_OF_PARAMETERS = regex(r"^\[\[|[24]\^|\]_|:$")
# Takes "rows: [" and "see [[w, 1]]"; leaves "see [3]".
_OPENS_MATRIX = regex(r"[\[{(]\s*$|\[\s*\[")
_NESTED_BRACKETS = regex(r"[\[{(]\s*[\[{(]")
# Takes the "H: g1 =" of "H: g1 = w 1 0"; stops at a bracket.
_LAST_LABEL = regex(r"[^(\[{]*[:=]")
# What pandas and people write over a column that names the rows.
_HEADS_OF_ROW_NAMES = ("", "id", "index", "row", "no", "name", "generator")
_SIGNS = ("sign", "phase", "r")
_BEYOND_BITS = regex("[23wWω]")
_ROWS_ASKED = 64


def names_sides(text: str) -> bool:
    """Recognize the title (X|Z), which would pass for a Pauli string."""
    return len(text) <= START and _AROUND_SIDES.sub("", text) in ("X|Z", "Z|X")


def _without_parameters(text: str) -> str:
    """Blank out each [[n,k,d]], [n,k,d] and (n, 2^k). Bits such as [1,0,1] are a row."""
    for claim in claims_in(text, 0, Voice.TITLE):
        is_bracketed_size = isinstance(claim.fact, Size) and claim.quote[0] in "[("
        has_only_bits = not claim.quote.strip("[]01, ")
        if is_bracketed_size and not has_only_bits:
            text = text.replace(claim.quote, " ")
    return text


def is_title_with_parameters(text: str, below: Lines) -> bool:
    """Tell a title such as `[[5,1,3]] code` from a literal, though both have brackets."""
    if len(text) > START or _SIGN_OF_A_STATEMENT.search(text):
        return False
    rest = _without_parameters(text)
    if rest == text or "[" in rest or "]" in rest:
        return False
    if has_words(rest):
        return "=" not in rest or is_prose(rest)
    if not _SIGN_OF_PARAMETERS.search(text.lstrip(" :,;")):
        return False
    if not is_row(text.strip(" :,;")):
        return True
    # [[3,1,2]] is also a matrix of one row. It is a title only if rows follow it.
    following = below.next_text()
    return bool(following) and not following.startswith(("[[", "---"))


def is_heading(text: str) -> bool:
    """Decide whether a line that is no row and no statement may be read as words.

    Beside a title, this takes parameters and short names such as `H_x`, which have no real word.
    """
    if is_title(text):
        return True
    if len(text) > START or text[0] in "&+-":  # a damaged digraph6 or Pauli string
        return False
    rest = _without_parameters(text)
    if rest != text:
        return not resembles_row(_NOT_ALPHANUMERIC.sub("", rest))
    return is_only_a_name(text) and not resembles_row(text) and not _ARITHMETIC.search(text)


def hides_row(title: str) -> bool:
    """Decide whether a title has data in it: in a string, in a bracket or after a label."""
    rest = _without_parameters(title)[:START].rstrip(" ,;\t")
    if _OPENS_MATRIX.search(rest):
        return True
    if any(resembles_row(string[1:-1]) for string in STRING.findall(rest)):
        return True
    in_brackets = [bracket[1:-1] for bracket in INNERMOST_BRACKET.findall(rest)]
    after_colon = rest.partition(":")[2].strip()
    if any(map(_is_long_row, [*in_brackets, after_colon])):
        return True
    return ends_in_labelled_row(rest)


def ends_in_labelled_row(text: str) -> bool:
    """Recognize a row after the last of any number of labels, as in `H: g1 = w 1 0`."""
    match = _LAST_LABEL.match(text[:START])
    if not match:
        return False
    rest = text[match.end() :].removesuffix("...")  # by which MATLAB continues a row
    rest = rest.strip(" ,;\t")
    if names_sides(rest):
        return False
    has_symbols = symbols_in(rest) > 1
    if is_only_a_name(match[0]):
        return has_symbols or (len(cells_of(rest)) > 1 and resembles_row(rest))
    return has_symbols and not rest.isdigit()  # which leaves "the code with n = 120"


def _is_long_row(text: str) -> bool:
    """Leave out the (X|Z) of a heading, and a number such as the one in "Qubits: 120"."""
    is_long = len(_NOT_ALPHANUMERIC.sub("", text)) > 2
    return is_long and is_row(text) and not _POSITIVE_COUNT.fullmatch(text)


def heads_row_names(text: str, below: Lines) -> bool:
    """Recognize a header such as pandas writes, over a first column that names the rows."""
    first, *others = map(str.strip, _delimited(text))
    if not others or "" in others or first.lower() not in _HEADS_OF_ROW_NAMES:
        return False
    if not counts_columns(others) and not is_title(text):
        return False
    if "[" in text or hides_row(text):
        return False
    row_name, *row = _delimited(below.next_text())
    return bool(row_name) and len(row) == len(others)


def heads_printed_frame(text: str, below: Lines) -> bool:
    """Recognize the 0 1 2 that pandas prints over a first row that starts with its index, 0."""
    numbers = text.split() if text.startswith("0 ") else []
    if len(numbers) < 3 or not counts_columns(numbers):
        return False
    row = below.next_text().split()
    return row[:1] == ["0"] and len(row) == 1 + len(numbers)


def other_column(header: str, below: Lines) -> str | None:
    """Return the `weight` of a header c1,c2,c3,weight, whose column may be no coordinate.

    Bits and Pauli strings have a place for signs. Rows over GF(4) have none.
    """
    names = [name.strip() for name in _delimited(header)]
    numbered = [name for name in names if name[-1:].isdigit()]
    if len(numbered) <= 2:
        return None
    others = [name for name in names if not name[-1:].isdigit()]
    rows = islice(below.texts_ahead(), _ROWS_ASKED)
    is_over_gf4 = any(map(_BEYOND_BITS.search, rows))
    if not is_over_gf4:
        others = [name for name in others if name.lower() not in _SIGNS]
    return others[-1] if 0 < len(others) < len(numbered) else None


def _delimited(text: str) -> list[str]:
    return DELIMITER.split(text.rstrip(" \t,;"))


def shape_in(text: str, below: Lines) -> Shape | None:
    """Recognize a line such as `3 7`, right above something that is no row of two cells."""
    cells = cells_of(text[:START])
    if len(cells) != 2 or not all(map(_POSITIVE_COUNT.fullmatch, cells)):
        return None
    following = below.next_in_paragraph()
    if not following or following == SEPARATOR:
        return None
    names_something = has_words(following) or _SIGN_OF_A_NAME.search(outline_of(following))
    opens_angle = following.startswith(("<", "⟨")) and not following.endswith((">", "⟩"))
    goes_on = opens_bracket(following) or opens_angle
    is_matrix = goes_on or _NESTED_BRACKETS.match(following)
    if len(cells_of(following[:START])) == 2 and not names_something and not is_matrix:
        return None
    return Shape(*map(int, cells))


class NumberHeadings:
    """Recognizes a code table's `n,k,d`, by the row of bits under it.

    Over 2n bits it heads the n - k rows of a stabilizer, and over n bits the k rows of a binary
    code. Once a file has shown the first kind, every such line is of that kind, even where no row
    or a damaged row follows.
    """

    def __init__(self) -> None:
        self._heads_stabilizers = False

    def claims(self, line: int, text: str, below: Lines, is_after_row: bool) -> list[Claim]:
        """Return what the line states, or nothing if it is no such heading."""
        cells = cells_of(text[:START])
        if len(cells) != 3 or not all(map(_COUNT.fullmatch, cells)):
            return []
        n = int(cells[0])
        k = int(cells[1])
        if k > n or n == 0:
            return []

        if not self._heads_stabilizers:
            if is_after_row:
                return []
            following = below.next_text()
            bits = _AROUND_BITS.sub("", following)
            width = 0 if bits.strip("01") else len(bits)
            # 3,1,1 over 1,0,1 is two rows of three cells, where 3,1,1 over 101 is a heading.
            is_a_row_too = width == len(cells) and bits != following
            if width == n and not is_a_row_too:
                return [Claim(Size(n, bits=k, height=k), line, text)]
            if width != 2 * n:
                return []
            self._heads_stabilizers = True
        return [Claim(Size(n, height=n - k), line, text), Claim(Layout("binary"), line, text)]
