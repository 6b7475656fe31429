"""What a file says of its alphabet: the field, and the names of its elements."""

import re
from dataclasses import dataclass, field

from dgcodes._base.errors import InputError

FIELD = re.compile(
    r"\b(?:galois\.)?(?:GF|FiniteField|GaloisField) ?\( ?(\d{1,9}(?: ?(?:[\^,]|\*\*) ?\d{1,3})?)"
    r"(?: ?,(?: ?names? ?=)? ?([A-Za-z]\w{0,19}))?[^()]{0,40}\)"
)
_ALSO_SIZED = re.compile(
    r"\bZ\( ?(\d{1,9}(?: ?[\^,] ?\d{1,3})?) ?\)|\border ?= ?(\d{1,9}(?:(?:\^|\*\*)\d{1,3})?)"
    r"|(?:\bG?F|\{F\}|𝔽)_\{?(\d{1,3}(?:\^\d)?)|over G?F(\d{1,3})\b|\]\]_?\{?(\d{1,3})\b"
    r"|Field(?: in \w{1,20})? of size (\d{1,9}(?:\^\d{1,3})?)"
)
_RING = re.compile(
    r"\b(?:Integer(?:s|Ring|ModRing)|Zmod\w{0,5}|ResidueClassRing|GaloisRing|GR|Rational(?:s|Field))"
    r" ?\([^()]{0,20}\)|\bIntegers mod \d+|\b(?:over |Field: ?)Z(?:_?\{?|/)\d+|(?:\{Z\}|ℤ)_?\{?\d+"
    r"|\bZ_?\d+[- ](?:linear|code)|(?i:\bternary\b|\bqutrits?\b)"
    r"|\bZmodnZ\b"
)
_POWER = r"(?: ?(?:\^|\*\*) ?\{?(-?\d{1,3})\}?)?"
# What Sage, galois and people call the generator when nothing declares it.
_USUAL = re.compile(r"\\alpha(?![a-zA-Z])|(?<![\w\\])(?:a|α|alpha|z2|z_\{2\})(?![^\W²])")


def size_of(text: str) -> int:
    base, *power = map(int, re.findall(r"\d+", text))
    return base ** min(power[0], 64) if power else base


def declared_field(text: str) -> int | None:
    """Return 4 if the text names GF(4), or else 2 if it names GF(2). Refuse any other alphabet."""
    if ring := _RING.search(text):
        raise InputError(f"this says {ring[0]}, and only codes over GF(4) are supported")
    sizes = {size_of(match[1]) for match in FIELD.finditer(text)}
    sizes |= {size_of("".join(groups)) for groups in _ALSO_SIZED.findall(text)}
    if other := sizes - {2, 4}:
        raise InputError(f"this code is over GF({min(other)}), and only GF(4) is supported")
    return max(sizes, default=None)


def other_alphabet(prose: str) -> str | None:
    """Say what a comment or a sentence mentions that is not GF(4) or GF(2)."""
    try:
        declared_field(prose[:500])
    except InputError as error:
        return str(error)
    found = re.search(r"\bZ_?4\b|\bmod(?:ulo)? ?[3-9]\b|\bq ?= ?(?:[35-9]|\d\d+)\b", prose[:500])
    return found and f"this says {found[0]}, and only codes over GF(4) are supported"


@dataclass
class Alphabet:
    """The field last declared, and each declared name as a power of w. None marks other names."""

    size: int | None = None
    names: dict[str, int | None] = field(default_factory=dict)
    _habits: set[str] = field(default_factory=set)

    def spelled(self, text: str) -> str:
        """Rewrite a row in terms of w."""
        if self.size == 4 or self.names:
            text = re.sub(rf"(?<![\w\\.])([^\W\d]\w*)(?![\w(.]){_POWER}", self._power, text)
        if _USUAL.search(text):
            text = _USUAL.sub("w", text)
            self._habits |= {"letter"} | {mark for mark in "+^" if mark in text}
        if re.search(r"(?<!\S)(?:\.|·|\\cdot)(?![^\s,|])", spaced := text.replace(",", ", ")):
            text = re.sub(r"(?<!\S)(?:\.|·|\\cdot)(?![^\s,|])", "0", spaced)
            self._habits.add("letter")
        if "letter" in self._habits and re.search(r"(?<![\^{\w(*])[23]", text):
            raise InputError("this has the numbers 2 or 3 as well, so it is not over GF(4)")
        if self._habits >= {"+", "^"} and self.size != 4:
            raise InputError("a^2 and a + 1 both occur, as in a field larger than GF(4)")
        return text

    def _power(self, match: re.Match[str]) -> str:
        name, has_generator = match[1], any(self.names.values())
        power = self.names.get(name, 1 if name in ("w", "a", "α") and not has_generator else 0)
        if power is None or (name in ("w", "a") and has_generator and name not in self.names):
            raise InputError(f"{name} is not declared as an element of GF(4)")
        if not power and name not in self.names:
            return match[0]
        return ("1", "w", "w^2")[power * int(match[2] or 1) % 3]
