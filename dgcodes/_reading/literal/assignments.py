"""The parts of a statement: the name that it assigns, and what kind of value it has."""

import re
from typing import NamedTuple

from dgcodes._reading.literal import languages
from dgcodes._reading.literal.calls import has_literal
from dgcodes._reading.literal.grammar import COMMA, Bracket, Piece, Quoted, Text, source, split
from dgcodes._reading.literal.languages import Quirk, call_named
from dgcodes._reading.literal.rows import resembles_row
from dgcodes._reading.literal.shape import flat_text, is_flat
from dgcodes._reading.literal.titles import has_words, is_title
from dgcodes._reading.patterns import regex

# Takes "G :=", "F<w> :=", "F, w =", "self.hx =" and "X checks:"; leaves "G ==".
_TARGET = regex(
    r"""
    \s*(?P<name>[^\W\d][\w.\ \\{}^\u0304\u0305-]{0,40}?)
    (?:\.?<(?P<generator>\w{1,20})>|,\ ?(?P<second>\w{1,20}))?
    \s*(?P<operator>:=|<-|=(?![=>])|:)\s*
    """,
    re.VERBOSE,
)
# What follows a quoted key in Python, Julia and Mathematica.
_AFTER_KEY = regex(r"\s*(?::|=>|->)\s*")
# Takes ";" and the comma of "n = 5, k = 1"; leaves that of "F, w = f()".
_STATEMENT_END = regex(r";|(?:^|(?<=\d)),(?=\s*\w+ ?:?[:=])")


class Assignment(NamedTuple):
    """A statement or a dictionary's entry. The name is empty if it assigns nothing."""

    name: str
    value: list[Piece]
    operator: str = ""
    generator: str = ""  # the w of F<w> := GF(4), or of F, w = finite_field(2, 2)


def statements_in(pieces: list[Piece]) -> list[list[Piece]]:
    return split(pieces, _STATEMENT_END)


def entries_of(bracket: Bracket) -> list[Assignment]:
    """Return the entries of a dictionary, or the arguments of a call."""
    return [assignment_of(entry) for entry in split(bracket.pieces, COMMA)]


def assignment_of(pieces: list[Piece]) -> Assignment:
    first, *rest = pieces
    if isinstance(first, Text):
        return _with_plain_name(first, rest)
    if isinstance(first, Quoted) and rest and isinstance(rest[0], Text):
        colon = _AFTER_KEY.match(rest[0].text)
        if colon:
            return Assignment(first.text, _text_from(rest[0], colon.end()) + rest[1:], ":")
    return Assignment("", pieces)


def _with_plain_name(first: Text, rest: list[Piece]) -> Assignment:
    modifier = languages.MODIFIER.match(first.text)
    start = modifier.end() if modifier else 0
    target = _TARGET.match(first.text, start)
    if not target:
        return Assignment("", _text_from(first, start) + rest)
    value = _text_from(first, target.end()) + rest
    ends_as_maple = target["operator"] == ":=" and source(value[-1:]) == ":"
    if ends_as_maple:
        value.pop()
    generator = target["generator"] or target["second"] or ""
    return Assignment(target["name"], value, target["operator"], generator)


def _text_from(text: Text, start: int) -> list[Piece]:
    rest = text.text[start:]
    return [Text(text.line, rest)] if rest.strip() else []


def holds_rows(value: list[Piece]) -> bool:
    """Decide whether a value has rows written out in it.

    Parentheses usually hold arguments, so they count only where they stand for rows.
    """
    if not value:
        return False
    if _is_only_brackets(value) and not has_words(source(value)):  # (1, w), (w, 1)
        return True
    first = value[0]
    if not isinstance(first, Bracket):
        return has_literal(value)
    if not first.name and resembles_row(source(first.pieces)):
        return True
    is_field = languages.FIELD_CALL.fullmatch(first.name)
    if is_field and not any(isinstance(each, Bracket) for each in first.pieces):
        return has_literal(value[1:])  # the string in GF(4, "w2") names ω, and is no row
    return has_literal(value)


def is_list_of_words(assignment: Assignment) -> bool:
    """Recognize YAML's `tags: [CSS, subsystem]`, where no item could be a row or a cell."""
    first, *others = assignment.value
    if assignment.operator != ":" or others or not isinstance(first, Bracket) or not is_flat(first):
        return False
    return all(map(is_title, flat_text(first).split(",")))


def _is_only_brackets(value: list[Piece]) -> bool:
    items = [each for each in value if not isinstance(each, Text) or each.text.strip(", \n")]
    return bool(items) and all(isinstance(each, Bracket) and not each.name for each in items)


def dictionaries_in(value: list[Piece]) -> list[Bracket]:
    """Return the dictionary that a value is, or those in a list of nothing else.

    A dictionary here is anything with a literal under a key: {"hx": [...]}, GAP's rec(...), or a
    call such as CSSCode(hx=[...], hz=[...]).
    """
    if len(value) != 1 or not isinstance(value[0], Bracket):
        return []
    bracket = value[0]
    if _may_have_keys(bracket):
        return [bracket] if _has_literal_under_key(bracket) else []
    if bracket.name:
        return []
    dictionaries: list[Bracket] = []
    for member in bracket.pieces:
        if isinstance(member, Text):
            continue
        found = dictionaries_in([member])
        if not found:
            return []
        dictionaries += found
    return dictionaries


def _may_have_keys(bracket: Bracket) -> bool:
    if not bracket.name:
        return bracket.opener == "{"
    call = call_named(bracket.name)
    return call is not None and Quirk.KEYWORDS in call.quirks


def _has_literal_under_key(bracket: Bracket) -> bool:
    if is_flat(bracket):
        return False
    return any(entry.name and has_literal(entry.value) for entry in entries_of(bracket))
