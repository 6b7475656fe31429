"""Tell by its outline whether a line is a labelled row, a statement or a heading."""

import re
from collections.abc import Callable

from dgcodes._reading.claims import Voice, claims_in, is_only_a_name
from dgcodes._reading.container.lines import cells_of
from dgcodes._reading.facts import Claim, Size
from dgcodes._reading.literal import languages
from dgcodes._reading.literal.rows import is_bit_pairs, is_row, resembles_row, tidied
from dgcodes._reading.literal.titles import has_words, is_title

_START = 400  # characters, which are enough to tell a line's kind

# Takes "g1 = XZ", "Logical X: XX", "S[1] = w 1", "M1 X Z" and "(1) XZ"; leaves "1 w".
_LABELLED = re.compile(
    r"""
      (?P<label> [A-Za-z\\][\w\\{}^\u0304\u0305\ .-]{0,40}?(?:[(\[]\d{1,4}[)\]])? | \d{1,4} )
      \s*(?::=|=|:)\s*(?=\S)
    | (?P<short> [gsSGMK]_?\d{1,4} | \d{1,4}[.)] | \(\d{1,4}\) )
      [\s,;|]+(?=[+-]?\ ?[IXYZ_])
    """,
    re.VERBOSE,
)
# The brackets that belong to a cell, as in Z(4) and w^{2}.
_IN_CELL = re.compile(r"(?<=[IXYZ])\([\d ^,]+\)|(?<=[_^])\{[^{}]*\}|\\(?:bar|overline)\{[^{}]*\}")
_STRUCTURE = re.compile(r"""[()\[\]{}<⟨"']""")
_STRING = re.compile(r""""[^"]*"|(?<!\w)'[^']*'(?!\w)""")
_QUOTED_CELL = re.compile(r"""(?<![\w)\]])(["'])((?:(?!\1).)*)\1(?!\w)""")
_INNERMOST = re.compile(r"[(\[{<⟨][^()\[\]{}<>⟨⟩]*[)\]}>⟩]")
_GROUP = "§"  # stands in an outline for a string or a bracket with all its content
# Takes "Steane code" and "§ quantum"; leaves "G = np.array§".
_PROSE = re.compile(rf"[^\W\d]{{2}}\w* +[\w{_GROUP}]|{_GROUP}(?::? +|-|_\w+ +)[^\W\d]{{2}}")
_ASSIGNS = re.compile(r"[^\W\d][\w.]*(?:\.?<\w+>|, ?\w+)? ?(?:=|<-|: ?\d+$)")
_NAMED_LIST = re.compile(rf"[\w -]+: ?{_GROUP}[,;]?")


def without_cell_quotes(text: str) -> str:
    """Drop the quotes that a spreadsheet puts around cells. A program's strings keep theirs."""
    if '"' not in text and "'" not in text:
        return text
    outside = _QUOTED_CELL.sub("", text)
    if re.search(r"""[()\[\]{}=<⟨"]|\w'""", outside):
        return text
    cells = [cell for _, cell in _QUOTED_CELL.findall(text) if cell]
    if len(cells) > 1 and any(
        len(cells_of(tidied(cell))) > 1 and resembles_row(cell) for cell in cells
    ):
        return text  # each string is a row
    return _QUOTED_CELL.sub(r"\2", text)


def label_and_value(text: str) -> tuple[str, str]:
    labelled = _LABELLED.match(text)
    if not labelled:
        return "", text
    return labelled["label"] or labelled["short"], text[labelled.end() :]


def may_be_rows(label: str, value: str, next_text: Callable[[], str]) -> bool:
    """Leave out text with brackets, and settings such as n = 12 and z = Z(4)."""
    if _STRUCTURE.search(value) and _STRUCTURE.search(_IN_CELL.sub("", value)):
        return is_bit_pairs(value)
    if not label or label[-1].isdigit():
        return True
    value = value.rstrip(";, ")
    if not re.fullmatch(r"[1-9]\d{0,3}|0", value):
        return not re.match(r"Z\([^()]*\)(?:\^\d+)?$|\d+, ?\w+ ?[=:]", value)
    # A short number is a row only under a name for bits, or over a row like itself.
    if len(label) > 1 and is_only_a_name(label) and not value.strip("01"):
        return True
    following = next_text().strip(";, ")
    return len(value) > 2 and len(following) == len(value) and is_row(following)


def names_sides(text: str) -> bool:
    """Recognize the title (X|Z), which would pass for a Pauli string."""
    return len(text) < 12 and re.sub(r"[\s()\[\]:]", "", text) in ("X|Z", "Z|X")


def holes_in(line: str) -> tuple[int, ...]:
    """Return the places of a spreadsheet row's empty cells, but for those at its end.

    >>> holes_in(",w,1,,"), holes_in("w\\t\\t1")
    ((0,), (1,))
    """
    if not re.match(r"\s*[,;]", line) and ("\t\t" not in line.strip()):
        return ()
    cells = re.split(r"[,;\t]", line.rstrip(" ,;\t"))
    return tuple(index for index, cell in enumerate(cells) if not cell.strip())


def _outline(text: str) -> str:
    """Put one mark for each string and bracket, even for one that is still open.

    >>> _outline("G = f([1, 2], 'a') + [[3,")
    'G = f§ + §'
    """
    text = _STRING.sub(_GROUP, _IN_CELL.sub("", text[:_START]))
    while (shorter := _INNERMOST.sub(_GROUP, text)) != text:
        text = shorter
    return re.sub(r"""[(\[{<⟨"].*""", _GROUP, text)


def _without_parameters(text: str, claims: list[Claim]) -> str:
    for claim in claims:
        if isinstance(claim.fact, Size) and claim.quote[0] in "[(":
            text = text.replace(claim.quote, " ")
    return text


def _states_parameters(text: str, next_text: Callable[[], str]) -> bool:
    """Tell the title [[5,1,3]] from a matrix of one row."""
    if len(text) > _START or re.search(r":=|= ?\[(?!\[)|\w[(\[<]", text.replace("GF(", "")):
        return False
    rest = _without_parameters(text, claims_in(text, 0, Voice.TITLE))
    if rest == text or re.search(r"[\[\]]", rest):
        return False
    if has_words(rest):
        return "=" not in rest or bool(_PROSE.search(_outline(rest)))
    numbers = text.strip(" :,;")
    if not numbers.startswith("[[") and not re.search(r"[24]\^|\]_|:$", text):
        return False  # one of several rows, with a mistake in it
    following = next_text()
    return not is_row(numbers) or bool(following and not following.startswith(("[[", "---")))


def is_statement(text: str, next_text: Callable[[], str], is_in_script: bool) -> bool:
    """Decide whether a line that is no row is a program's statement, or a literal."""
    if text[0] in "[(" and _is_plain_row(text):
        return True
    if _states_parameters(text, next_text):
        return False
    outline = _outline(text)
    if outline.endswith("=") and not outline.endswith(":="):
        # Under `G =`, rows may follow as well as a literal.
        return bool(re.match(r"\[\s*(?:\[|$)|\{|[\w.]+\(\s*(?:[\[{]|$|\w+[,(])", next_text()))
    if ":=" in outline or languages.IMPORT.match(text) or languages.CONTROL.match(text):
        return True
    if languages.KEYWORD.match(text) or text.startswith(languages.CLIFFORD):
        return True
    if text[0] in "\"'" and outline.startswith(f"{_GROUP}:"):
        return True  # a key
    if modifier := languages.MODIFIER.match(outline):
        outline = outline[modifier.end() :]
    if _ASSIGNS.match(outline) or _NAMED_LIST.fullmatch(outline):
        return not _PROSE.search(outline.partition("=")[2]) or _GROUP not in outline
    if _PROSE.search(outline):
        return False
    return _GROUP in outline or (is_in_script and text.endswith(";"))


def _is_plain_row(text: str) -> bool:
    """Spare the usual row in brackets the search for words."""
    return text[-1] in "])" and text[1:2] != "[" and not text[1:-1].strip("01wW^2 ,|\t")


def is_heading(text: str) -> bool:
    """Decide whether a line that is no row and no statement may be read as words."""
    if is_title(text):
        return True
    if len(text) > _START or text[0] in "&+-":
        return False
    rest = _without_parameters(text, claims_in(text, 0, Voice.TITLE))
    if rest != text:
        return not resembles_row(re.sub(r"\W", "", rest))
    return is_only_a_name(text) and not resembles_row(text)


def hides_row(text: str, claims: list[Claim]) -> bool:
    """Decide whether a title has data in it, which must not be skipped with it."""
    rest = _without_parameters(text[:_START], claims).rstrip(" ,;\t")
    if re.search(r"[\[{(]\s*$|\[\s*\[", rest):
        return True
    if any(resembles_row(string[1:-1]) for string in _STRING.findall(rest)):
        return True
    after_colon = rest.partition(":")[2].strip()
    candidates = [group[1:-1] for group in _INNERMOST.findall(rest)] + [after_colon]
    # Leave a number such as the one in "Distance: 3", and the (X|Z) of a heading.
    long_enough = (each for each in candidates if len(re.sub(r"\W", "", each)) > 2)
    return any(is_row(each) and not re.fullmatch(r"[1-9]\d{0,3}", each) for each in long_enough)
