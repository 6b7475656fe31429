"""The notation within words: fields such as GF(4), and parameters such as [[5,1,3]].

Only `claims.py` calls this.
"""

import re
from typing import NamedTuple

from dgcodes._reading.facts import Fact, Field, Levels, Size, Trait, order_of
from dgcodes._reading.patterns import regex

_ORDER = r"\d{1,9}(?:\ ?(?:\^|\*\*|,)\ ?\{?\d{1,3})?"  # 4, 2^2, 2**2 or 2, 2
_NO_OPEN_POWER = r"(?![24]\ ?(?:\^|\*\*)\ ?\{?[a-z])"  # GF(2^m) may be GF(2), GF(4) or neither
# Takes "GF(2^2)" and "\mathbb{F}_4"; leaves "F_q" and "Figure 4".
_FIELD = regex(
    rf"""
      \b(?:GF|FiniteField|GaloisField|finite_field)\}}?\ ?[(\[]\ ?{_NO_OPEN_POWER}({_ORDER})
    | \bgf\(([2-9]|\d{{2,9}})\)                             # but MATLAB's gf(2, 2) is an element
    | \bZ\(\ ?({_ORDER})\ ?\)                               # GAP's generator of the field
    | \border\ ?=\ ?(\d{{1,9}}(?:(?:\^|\*\*)\d{{1,3}})?)    # galois
    | (?:\bG?F|\{{F\}}|𝔽)_\{{?(\d{{1,3}}(?:\^\d)?)
    | (?:\bGF|\bover\ F|𝔽)(\d{{1,3}})\b
    | Field(?:\ in\ \w{{1,20}})?\ of\ size\ ({_ORDER})      # Sage
    | \b(?i:field|alphabet)(?:.size|.order)?\ ?[=:]\ ?"?F?(\d{{1,3}})\b(?![.^])
    | \b(?:q|p|modulus|characteristic|local.dim(?:ension)?)\ ?[=:]\ ?(\d{{1,3}})\b(?!\.)
    """,
    re.VERBOSE,
)
# Takes "Integers(4)" and "over Z_4"; leaves "Z_4 Z_5", which is a Pauli operator.
_RING = regex(
    r"""
      \b(?:Integer(?:s|Ring|ModRing)|Zmod\w{0,5}|ResidueClassRing|GaloisRing|GR
          |Rational(?:s|Field))\ ?\([^()]{0,20}\)
    | \bZmodnZ\b | \bmodulus\ ?[=:]\ ?4\b
    | \b(?:Integers\ )?mod(?:ulo)?\ ?(?:[3-9]|\d\d+)\b
    | \b(?i:over|field|ring|alphabet)[\ =:"]{1,4}(?P<name>Z(?:_?\{?|/)\d+)
    | (?:\{Z\}|ℤ)_?\{?(?!2\b)\d+
    | \bZ_?(?!2\b)\d+(?=[-\ ](?:linear|code))
    | \bZ_?[489](?=[-\ ](?:additive|generator\ matrix|parity|matrix))
    | (?<=[a-z](?:,\ |\ \())Z_?[489](?=\)?:?$)             # "octacode, Z4" and "octacode (Z4)"
    """,
    re.VERBOSE,
)
_NAMED_FIELDS = {
    r"ternary|qutrits?": Field("GF(3)", 3),
    r"qudits?|ququarts?|ququads?": Field("qudits", None),
    r"binary": Field("GF(2)", 2),
}

_COUNT = r"\d{1,6}"
_LENGTH = rf"\ ?(?P<n>{_COUNT})\ ?,\ ?"
_DISTANCE = r"(?:[,;][\\dgeqs\d\ ≥≤<>=.?-]{1,16})?"  # 3, d, >=5 or 4-5
_SUBSCRIPT = r"_\{?(?P<q>\d{1,3})"
# Takes [[5,1,3]] and [[9,1,4,3]]_2; leaves [[1,0],[0,1]].
_QUANTUM = regex(
    rf"""
    \[\[ {_LENGTH} (?P<k>{_COUNT})\ ? {_DISTANCE} (?P<fourth>,\ ?{_COUNT}\ ?)? \]\]
    (?: {_SUBSCRIPT} | (?P<bare_q>\d)\b )?
    """,
    re.VERBOSE,
)
# Takes [6,3,4]_4, [12,4.5] and Magma's [4, 1 1/2 : 3]; leaves [3].
_CLASSICAL = regex(
    rf"""
    (?<!\[)\[ {_LENGTH} (?P<k>{_COUNT}(?!/))? (?P<half>\ ?1/2|\.5)?\ ?
    (?::\ ?(?P<bits>{_COUNT})\ ?)? {_DISTANCE} \](?!\])
    (?:{_SUBSCRIPT})?
    """,
    re.VERBOSE,
)
# Takes (12, 2^12, 6) and (6, 4^{3}); leaves (6, 64).
_ADDITIVE = regex(rf"(?<!\()\({_LENGTH}(?P<base>[24])\^\{{?(?P<power>{_COUNT})\}}? ?{_DISTANCE}\)")
# Takes "n = 5", "num_qubits = 5" and "k: 1"; leaves "min = 5".
_SETTING = regex(r"(?<![\w-])([nk])(?:(?<=n)(?:um)?_?qubits)? ?:?[=:] ?(\d{1,6})\b")
# Takes "dim = 3", "num_levels: 3" and "d := 3"; leaves "seed = 3".
_LEVELS = regex(
    r"(?i)(?<![\w-])(?:(?P<d>d)|(?:\w{1,12}_)?(?:q?(?P<dim>dim)(?:ension)?|levels))"
    r'"? ?:?[=:] ?(?P<number>\d{1,3})\b'
)
_DOUBLE_BRACKETS = {"⟦": "[[", "⟧": "]]", "\\llbracket": "[[", "\\rrbracket": "]]", "\\!": ""}


class Stated(NamedTuple):
    """One set of parameters, and what else its notation implies."""

    quote: str
    size: Size
    implied: tuple[Fact, ...] = ()

    @property
    def facts(self) -> tuple[Fact, ...]:
        return self.size, *self.implied


def _field_of_size(size: int, length: int | None = None) -> Field:
    return Field(f"GF({size})", size, length)


def field_in(text: str) -> Field | None:
    """Return the alphabet that some words name. Of several, a foreign one comes first."""
    if ring := _RING.search(text):
        return Field(ring["name"] or ring[0], None)
    fields = [_field_of_size(order_of("".join(groups))) for groups in _FIELD.findall(text)]
    # An additive code names GF(2) for its scalars and GF(4) for its entries.
    fields.sort(key=lambda field: field.size != 4)
    # But the binary form of a code over GF(4) has its entries in GF(2).
    for words, field in _NAMED_FIELDS.items():
        if re.search(rf"(?i)(?<![a-z-])(?:{words})(?![a-z])", text):
            fields.insert(0, field)
    foreign = [field for field in fields if field.is_foreign]
    return next(iter(foreign or fields), None)


def levels_in(text: str) -> list[tuple[Levels, str]]:
    """List the settings that may give a qudit more than two levels, each with its words."""
    found = []
    for match in _LEVELS.finditer(text):
        name = (match["d"] or match["dim"] or "levels").lower()
        number = int(match["number"])
        is_distance = name == "d" and "dist" in text.lower()
        if number > 2 and not is_distance:
            found.append((Levels(number, name), match[0]))
    return found


def _quantum(match: re.Match[str]) -> Stated:
    n = int(match["n"])
    implied: list[Fact] = []
    if match["fourth"]:  # [[n, k, r, d]]
        implied.append(Trait.SUBSYSTEM)
    levels = int(match["q"] or match["bare_q"] or 2)
    if levels != 2:
        implied.append(Field(f"qudits over GF({levels})", None, n))
    return Stated(match[0], Size(n, logical_qubits=int(match["k"])), tuple(implied))


def _classical(match: re.Match[str], field: Field | None) -> Stated:
    n = int(match["n"])
    k = int(match["k"] or 0)
    implied: tuple[Fact, ...] = ()
    if match["q"]:
        field = _field_of_size(int(match["q"]), n)
        implied = (field,)
    if match["bits"]:
        size = Size(n, bits=int(match["bits"]))
    elif match["half"]:
        size = Size(n, bits=2 * k + 1)
    else:
        size = Size(n, dimension=k, field=field.size if field else None)
    return Stated(match[0], size, implied)


def _additive(match: re.Match[str]) -> Stated:
    bits_of_a_digit = 1 if match["base"] == "2" else 2
    return Stated(match[0], Size(int(match["n"]), bits=bits_of_a_digit * int(match["power"])))


def sizes_in(text: str, field: Field | None) -> list[Stated]:
    """List the parameters that some words state. `field` is the one that they name.

    >>> [each.size.logical_qubits for each in sizes_in("from [[6,0,4]] to ⟦5,1,3⟧", None)]
    [0, 1]
    """
    for written, plain in _DOUBLE_BRACKETS.items():
        text = text.replace(written, plain)
    stated = [_quantum(match) for match in _QUANTUM.finditer(text)]
    stated += [_additive(match) for match in _ADDITIVE.finditer(text)]
    for match in _CLASSICAL.finditer(text):
        # [5, 2] may cite two papers, and then it is neither a formula nor called a code.
        is_formula = text.endswith(("$", "\\("), 0, match.start())
        has_distance = match[0].count(",") > 1
        is_code = match["q"] or has_distance or is_formula or "code" in text.lower()
        if is_code and int(match["k"] or 0) <= int(match["n"]):
            stated.append(_classical(match, field))

    settings = {match[1]: match for match in _SETTING.finditer(text)}
    if not stated and settings:
        values = {name: int(match[2]) for name, match in settings.items()}
        quote = ", ".join(match[0] for match in settings.values())
        stated.append(Stated(quote, Size(values.get("n"), any_k=values.get("k"))))
    return stated
