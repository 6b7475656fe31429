"""What stands around a LaTeX matrix. Only a name and delimiters may share its formula."""

import re
from typing import NamedTuple

from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, shown

LONGEST_PROSE = 200

# Delimiters and spaces, which leave the matrix between them as it is.
_SPACE = r"\s|&|\\[!,;:]|\\(?:displaystyle|small|footnotesize|scriptsize|tiny)\b"
_OPENER = regex(
    rf"(?:{_SPACE}|(?:\\left|\\[bB]igg?l?|(?<!\\))[(\[]|\\left\\?[.{{]|(?<![\w}}])\{{)$"
)
_CLOSERS = regex(rf"(?:{_SPACE}|(?:\\right|\\[bB]igg?r?)?[)\]]|\\right\\?[.}}]|\}})*+")
# All else in a matrix's formula could change it. So before it must stand a name, the start of a
# formula or a word, and after it the end of a formula or a word.
_STRUCTURE = r"\\(?:begin|end|label|caption|text|tag|\w*section|documentclass|usepackage)\b"
_BREAK = r"[$,.;:]|\\[\[\]()\\]|\\(?:q?quad|centering|noindent|par|item|nonumber|notag)\b"
_WORD = r"(?<![\\\w])[A-Za-z]{2,}(?![_^])|[^\x00-\u2dff]"
_BEFORE_MATRIX = regex(
    rf"(?:^|=|{_BREAK}|{_STRUCTURE}.*[}}\]]|(?:{_WORD})(?:[ ~]\d+)?|\\\]|[.!?]\))$"
)
_AFTER_MATRIX = regex(rf"$|{_BREAK}|{_STRUCTURE}|{_WORD}|A [a-z]")
# These may end a formula, or only space or break it. An operator past them shows which.
_PAUSE = rf"(?:{_SPACE}|,|\\\\(?:\[[^\]]{{0,12}}\])?|\\(?:q?quad|nonumber|notag)\b)"
_PAUSES = regex(rf"{_PAUSE}*+")
_PAUSE_AT_END = regex(rf"{_PAUSE}$")
_OPERATOR = r"(?:[-+^|]|\\(?:cdot|times|otimes|oplus|mid|[pb]?mod)\b)"
_OPERATOR_AT_START = regex(_OPERATOR)
_OPERATOR_AT_END = regex(rf"(?<!-){_OPERATOR}$")
# Takes "G = circ" and "\text{circ}"; leaves "\text{The code: }".
_FUNCTION_AT_END = regex(r"= ?(?:\\text\{[^{}]*\}|[A-Za-z]+)$|\\text\{[a-z]+\}$")
# Takes "G =", "$" and "\begin{equation}"; leaves "\begin{document}".
_WITHIN_FORMULA = regex(r"(?:[=$]|\\[\[(]|\\begin\{(?:equation|align|gather|displaymath)\*?\})$")
# Takes the H_X of "H_X &=", and the whole of "G^{\rm T}" and "(Z \mid X)".
_NAME_AT_END = regex(r"((?:[\w\\^']|\{(?:[^{}]|\{[^{}]*\})*\}|(?<!\\)\([^()]*\))++)[\s&:]*=$")
_ENVIRONMENT_OR_LABEL = regex(r"\\(?:begin|label)\{[^{}]*\}|\\\\")
_DELIMITER = regex(r"(?:\\left|\\right)\\?[.{}]|[()\[\]]")
_BLANK_LINE = regex(r"\n\s*\n")


class Opening(NamedTuple):
    """How a matrix starts."""

    before: str = ""  # the text before its delimiters
    delimiters: int = 0

    @property
    def name(self) -> str:
        r"""The matrix's name, or nothing.

        >>> Opening(r"\begin{align}H_{\rm X} &=").name
        'H_{\\rm X}'
        """
        name = _NAME_AT_END.search(_ENVIRONMENT_OR_LABEL.sub(" ", self.before))
        return name[1] if name else ""


def opening_of(line: int, prose: str) -> Opening:
    """Check the text before a matrix."""
    before = _without_end(prose, _OPENER)
    is_operand = _OPERATOR_AT_END.search(_without_end(before, _PAUSE_AT_END))
    if is_operand or _FUNCTION_AT_END.search(before) or not _BEFORE_MATRIX.search(before):
        raise _in_formula(line, before[-12:])
    return Opening(before, len(_DELIMITER.findall(prose[len(before) :])))


def after_closers(prose: str) -> str:
    """Return the text after a matrix, without the delimiters that close it."""
    closers = _CLOSERS.match(prose)
    assert closers
    return prose[closers.end() :]


def has_ended(line: int, opening: Opening, prose: str, is_matrix_next: bool) -> bool:
    """Check the text after a matrix. Return False if more of it must be seen."""
    rest = after_closers(prose)
    closers = prose.removesuffix(rest)
    substance = _without_end(rest[:LONGEST_PROSE], _OPENER)  # less what opens the next matrix
    if is_matrix_next and not substance and not _parts_matrices(closers, opening):
        raise beside_another(line)
    following = substance if is_matrix_next else rest
    if substance and not _AFTER_MATRIX.match(following):
        raise _in_formula(line, following)

    pauses = _PAUSES.match(substance)
    assert pauses
    past_pauses = substance[pauses.end() :]
    if _OPERATOR_AT_START.match(past_pauses):
        raise _in_formula(line, past_pauses)
    if not past_pauses and not is_matrix_next:
        return False
    # Unequal numbers show that a pair of delimiters holds more than the matrix, as in (I \quad A).
    if len(_DELIMITER.findall(closers)) != opening.delimiters:
        cause = "the brackets around this matrix hold more than it"
        raise LineError(line, f"{cause}; write the whole matrix in one array")
    return True


def beside_another(line: int) -> LineError:
    return LineError(line, "this matrix stands beside another; write both in one array")


def _parts_matrices(between: str, opening: Opening) -> bool:
    """Decide whether space parts two codes. Within a formula, a line end is only a space."""
    if _WITHIN_FORMULA.search(opening.before):
        return bool(_BLANK_LINE.search(between))
    return "\n" in between


def _without_end(text: str, end: re.Pattern[str]) -> str:
    while match := end.search(text):
        text = text[: match.start()]
    return text


def _in_formula(line: int, text: str) -> LineError:
    return LineError(
        line,
        f"{shown(text.strip())} stands beside this matrix, which may be transposed, multiplied "
        "or extended by it; write the whole matrix in one array",
    )
