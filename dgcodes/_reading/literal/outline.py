"""Tell a program's statement from a line of words, by what stands outside its brackets.

The *outline* of a line has one mark in place of each string and each bracket. That of a statement
is names and operators around such marks, and that of a title has words side by side.
"""

from dgcodes._reading.container.lines import Lines
from dgcodes._reading.literal import languages
from dgcodes._reading.patterns import regex

# Characters at the start of a line, which are enough to tell its kind.
START = 400
GROUP = "§"  # the mark

# Takes the brackets of Z(4), w^{2} and \bar{w}, which belong to a cell; leaves those of "f(4)".
BRACKETS_IN_CELL = regex(
    r"(?<=[IXYZ])\([\d ^,]+\)|(?<=[_^])\{[^{}]*\}|\\(?:bar|overline)\{[^{}]*\}"
)
# Takes "XZ" and 'XZ' with their quotes; leaves the apostrophes of "Shor's and Steane's".
STRING = regex(r""""[^"]*"|(?<!\w)'[^']*'(?!\w)""")
INNERMOST_BRACKET = regex(r"[(\[{<⟨][^()\[\]{}<>⟨⟩]*[)\]}>⟩]")
_STILL_OPEN = regex(r"""[(\[{<⟨"].*""")

# These four are matched against outlines.
# Takes "Steane code" and "§ quantum"; leaves "G = np.array§".
_WORDS_SIDE_BY_SIDE = regex(rf"[^\W\d]{{2}}\w* +[\w{GROUP}]|{GROUP}(?::? +|-|_\w+ +)[^\W\d]{{2}}")
# Takes "G =", "F.<w> =", "F, w =" and "n: 5"; leaves "Table 1: x".
_ASSIGNS = regex(r"[^\W\d][\w.]*(?:\.?<\w+>|, ?\w+)? ?(?:=|<-|: ?\d+$)")
# Takes "X checks: §"; leaves "X checks:".
_NAMED_LIST = regex(rf"[\w -]+: ?{GROUP}[,;]?")
# Takes "[[1, 0", "[" alone and "np.array(["; leaves "[1 0]", which is a row of its own.
_STARTS_LITERAL = regex(r"\[\s*(?:\[|$)|\{|[\w.]+\(\s*(?:[\[{]|$|\w+[,(])")


def outline_of(text: str) -> str:
    """Put one mark for each string and bracket, even for one that is still open.

    >>> outline_of("G = f([1, 2], 'a') + [[3,")
    'G = f§ + §'
    """
    text = BRACKETS_IN_CELL.sub("", text[:START])
    text = STRING.sub(GROUP, text)
    while INNERMOST_BRACKET.search(text):
        text = INNERMOST_BRACKET.sub(GROUP, text)
    return _STILL_OPEN.sub(GROUP, text)


def is_prose(text: str) -> bool:
    return bool(_WORDS_SIDE_BY_SIDE.search(outline_of(text)))


def is_statement(text: str, below: Lines, follows_statement: bool) -> bool:
    """Decide whether a line that is not bare rows is for the grammar. A literal alone is.

    A wrong answer loses nothing in silence: the grammar accounts for every piece or refuses, and
    `headings.hides_row` refuses a title with data in it.
    """
    outline = outline_of(text)
    if outline.endswith("=") and not outline.endswith(":="):
        return bool(_STARTS_LITERAL.match(below.next_text()))  # else `G =` is a title over rows
    if ":=" in outline or _starts_as_program(text):
        return True
    is_quoted_key = text[0] in "\"'" and outline.startswith(f"{GROUP}:")
    if is_quoted_key:
        return True

    if modifier := languages.MODIFIER.match(outline):
        outline = outline[modifier.end() :]
    if _ASSIGNS.match(outline) or _NAMED_LIST.fullmatch(outline):
        value = outline.partition("=")[2]
        is_sentence = GROUP in outline and _WORDS_SIDE_BY_SIDE.search(value)  # G = the [5,3] code
        return not is_sentence
    if _WORDS_SIDE_BY_SIDE.search(outline):
        return False
    return GROUP in outline or (follows_statement and text.endswith(";"))


def _starts_as_program(text: str) -> bool:
    starts = (languages.IMPORT, languages.CONTROL, languages.KEYWORD)
    return any(start.match(text) for start in starts) or text.startswith(languages.CLIFFORD)
