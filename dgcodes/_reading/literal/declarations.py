"""Statements that give a name to a field, an element or a number."""

import re

from dgcodes._reading.facts import GF4, Field
from dgcodes._reading.literal import languages
from dgcodes._reading.literal.calls import Scope
from dgcodes._reading.literal.rows import tidied
from dgcodes._reading.patterns import regex

_CALL = regex(r"([\w.]+) ?\((.*)\)")
# Takes the b of GF(4, 'b') and of GF(4, name="b").
_GENERATOR_NAME = regex(r', ?(?:names? ?= ?)?"([^\W\d]\w*)"')
# Takes "q" and "2^m", where the file gives the letter no value; leaves "[1, 0]".
_OPEN_ORDER = regex(r"\w+(?: ?(?:\^|\*\*) ?\w+)?")
_POWER_OF = {"1": 0, "w": 1, "v": 2}


def declare(scope: Scope, name: str, generator: str, value: str, line: int) -> bool:
    """Bind a name, and say whether the value was one of those things.

    `generator` is the second name in F<w> := GF(4) or in F, w = finite_field(2, 2).
    """
    _forget(scope, name)
    if field := declared_field(scope, value, line):
        scope.fields[name] = field
        quoted = _GENERATOR_NAME.search(value)
        if generator := generator or (quoted[1] if quoted else ""):
            scope.alphabet.declare(generator, 1 if field == GF4 else None)
        scope.alphabet.is_gf4 = field == GF4
        return True
    if generator:
        scope.alphabet.declare(generator, None)
        return "PolynomialRing" in value
    if re.fullmatch("[0-9]{1,6}", value):
        scope.numbers[name] = int(value)
        if scope.alphabet.knows(name):
            scope.alphabet.declare(name, None)
        return True
    return _declare_element(scope, name, value, line)


def _forget(scope: Scope, name: str) -> None:
    scope.fields.pop(name, None)
    scope.ones.pop(name, None)
    scope.numbers.pop(name, None)


def declared_field(scope: Scope, value: str, line: int) -> Field | None:
    """Return the field or ring that a value is, and not one that it only mentions."""
    if value in scope.fields:
        return scope.fields[value]
    call = _CALL.fullmatch(value)
    if not call:
        return None
    field = scope.field_of(value, line)
    is_field_call = languages.FIELD_CALL.fullmatch(call[1])
    if field and (is_field_call or field.size is None):
        return field
    if is_field_call and _OPEN_ORDER.fullmatch(call[2]):
        return Field(value, None)  # which need not be GF(4)
    return None


def _declare_element(scope: Scope, name: str, value: str, line: int) -> bool:
    power = None
    if asked := languages.GENERATOR.fullmatch(value):
        field = scope.field_of(asked[1] or asked[2], line)
        power = 1 if field == GF4 else None
    elif (call := _CALL.fullmatch(value)) and call[1] == "One":
        power = 0
        value = call[2]
    elif not value.isdigit() and scope.alphabet.is_element(cell := tidied(value)):
        power = _POWER_OF.get(scope.alphabet.symbols([cell]))

    if power is None:
        if scope.alphabet.knows(name):
            scope.alphabet.declare(name, None)
        return False
    scope.alphabet.declare(name, power)
    if power:
        scope.alphabet.is_gf4 = True
    elif field := scope.field_of(value, line):
        scope.ones[name] = field
    return True
