"""One cell of a matrix as an element of GF(4), however it is spelled."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from dgcodes._base.errors import InputError
from dgcodes._reading.facts import order_of
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import shown

_POWERS = "1wv"  # the symbols for 1, ω and ω²


class Habit(Enum):
    """A way of writing that larger fields share, so that some mixtures give them away."""

    INTEGER = auto()  # 2 or 3
    BORROWED = auto()  # a or α for ω, or a dot for zero, as systems print any field
    SUM = auto()  # a + 1
    SQUARE = auto()  # a^2


class Element(NamedTuple):
    """A symbol as `Kind.SYMBOLS` has it, and what its spelling tells."""

    symbol: str
    field: int = 0  # the order of the field that it names
    habits: frozenset[Habit] = frozenset()


_BORROWED = frozenset({Habit.BORROWED})
_CONSTANTS = {
    **dict.fromkeys(("0", "False", "false", "FALSE"), Element("0")),
    **dict.fromkeys(("1", "True", "true", "TRUE"), Element("1")),
    **{digit: Element(digit, habits=frozenset({Habit.INTEGER})) for digit in "23"},
    **dict.fromkeys((".", "·", "\\cdot"), Element("0", habits=_BORROWED)),
}
# How ω is spelled where nothing declares it. W is ω only if W^2 occurs: see `digit_rows`.
_OMEGAS = {
    **dict.fromkeys(("w", "ω", "ѡ", "⍵", "𝜔", "omega", "\\omega", "\\[Omega]"), Element("w")),
    "$.1": Element("w"),  # Magma's
    # Sage and galois use these for the generator of any field.
    **dict.fromkeys(("a", "α", "alpha", "\\alpha", "z2", "z_{2}"), Element("w", 0, _BORROWED)),
    **dict.fromkeys(("W", "Omega", "\\Omega"), Element("W")),
}
_MAGMA_GENERATOR = regex(r"[A-Z]\w{0,8}\.1")
_GAP_GENERATOR = regex(r"Z\((\d{1,9}(?:[\^,]\d{1,3})?)\)")
_FLOAT = regex(r"([0-3])\.0*(?:[eE][+-]?0+)?")
# Takes w^2, w**2, w^{2}, w² and w2; leaves w3.
_POWER = regex(r"(.+?)(?:(?:\^|\*\*)(?:(-?\d{1,3})|\{(-?\d{1,3})\})|²|(?<=[wWωa])2)")
# Takes \bar{w}, w̄, wbar, w+1 and 1+w, which all are ω².
_CONJUGATE = regex(
    r"\\(?:bar|overline)(?:\{(.+)\}|(.+))|(.+)(?:[\u0304\u0305]|bar)|(.+)\+1|1\+(.+)"
)
# One symbol of a row that has no separators.
_UNSPACED = regex(
    r"(?:\\(?:bar|overline)\{?)?(?:\\?omega|[wWωѡ⍵𝜔])\}?(?:\^2|\^\{2\}|[²2\u0304\u0305])?|."
)
_PLAIN = regex(r"[01wW]+|[0-3]+")
LONGEST_CELL = 40


class Alphabet:
    """The names that a file has declared, and the habits that it has shown so far."""

    def __init__(self) -> None:
        self.is_gf4 = False  # declared, so that any power of ω is one of three
        self._named_field = 0
        self._powers: dict[str, int | None] = {}  # None for a name that is no element
        self._known: dict[str, Element] = {}
        self._habits: frozenset[Habit] = frozenset()

    def declare(self, name: str, power: int | None) -> None:
        """Give a name to a power of ω, or with None to something else."""
        self._powers[name] = power
        self._known.clear()

    def take_named_field(self) -> int:
        """Return the order of the largest field that a cell has named since the last call, or 0."""
        order = self._named_field
        self._named_field = 0
        return order

    def declares(self, name: str) -> bool:
        return name in self._powers

    def is_run_of_one_name(self, cell: str) -> bool:
        """Recognize xxx, where the file has declared x as an element."""
        return len(set(cell)) == 1 and self._powers.get(cell[0]) is not None

    def knows(self, name: str) -> bool:
        return name in self._powers or name in _OMEGAS

    def is_element(self, cell: str) -> bool:
        try:
            return self.element(cell) is not None
        except InputError:
            return False

    def element(self, cell: str) -> Element | None:
        """Read a cell that has no spaces.

        >>> [Alphabet().element(cell).symbol for cell in ("Z(2^2)^2", "0*Z(2)", "a+1", "1.0")]
        ['v', '0', 'v', '1']
        """
        if cell not in self._known:
            found = self._parsed(cell) if len(cell) <= LONGEST_CELL else None
            if found is None:
                return None
            self._known[cell] = found
        return self._known[cell]

    def symbols(self, cells: Sequence[str]) -> str:
        """Read a row's cells, each distinct spelling once. A row that fails teaches nothing."""
        symbol_of = {}
        named_field = self._named_field
        habits = self._habits
        for cell in dict.fromkeys(cells):
            element = self.element(cell)
            if element is None:
                raise _not_an_element(cell)
            symbol_of[cell] = element.symbol
            named_field = max(named_field, element.field)
            habits |= element.habits
        if habits >= {Habit.BORROWED, Habit.INTEGER}:
            raise InputError(
                "this file has a, α or dots and the numbers 2 or 3 as well, so it is not over GF(4)"
            )
        if habits >= {Habit.SUM, Habit.SQUARE} and not self.is_gf4:
            raise InputError("a^2 and a + 1 both occur, as in a field larger than GF(4)")
        self._named_field = named_field
        self._habits = habits
        return "".join(map(symbol_of.__getitem__, cells))

    def unspaced(self, word: str) -> str:
        """Read a row that has no separators, or a single cell."""
        if _PLAIN.fullmatch(word) and not self._powers:
            return word
        if self.element(word):
            return self.symbols([word])
        cells = _UNSPACED.findall(word)
        if any(cell.isascii() and cell.isalpha() for cell in set(cells) - {"w", "W", "omega"}):
            raise _not_an_element(word)
        if re.search("[wWω][23]", word) and {"2", "3"} & set(cells):
            raise InputError("w2 could be w^2 or two symbols here; put spaces between the symbols")
        if "." in cells:
            raise _not_an_element(word)
        return self.symbols(cells)

    def _parsed(self, cell: str) -> Element | None:
        if cell in _CONSTANTS:
            return _CONSTANTS[cell]
        if number := _FLOAT.fullmatch(cell):
            return _CONSTANTS[number[1]]
        if cell.startswith("0*"):
            factor = self.element(cell[2:])
            return factor and factor._replace(symbol="0")
        if base := self._base(cell):
            return base
        if conjugate := _CONJUGATE.fullmatch(cell):
            base = self._base("".join(filter(None, conjugate.groups())))
            if base is None or base.symbol == "1":
                return None
            return self._power(base, 2, Habit.SUM if "+" in cell else None)
        if power := _POWER.fullmatch(cell):
            base = self._base(power[1])
            exponent = int(power[2] or power[3] or 2)
            if base and (0 <= exponent <= 2 or self.is_gf4 or base.field):
                return self._power(base, exponent, Habit.SQUARE)
        return None

    def _base(self, name: str) -> Element | None:
        """Read a name for an element that is not zero."""
        # A program that calls ω by another name may use w and a for anything.
        is_displaced = name in ("w", "a") and any(self._powers.values())
        if name in self._powers or is_displaced:
            power = self._powers.get(name)
            if power is None:
                raise InputError(f"{name} is not declared as an element of GF(4)")
            return Element(_POWERS[power], field=4 if power else 2)
        if gap := _GAP_GENERATOR.fullmatch(name):
            order = order_of(gap[1])
            if order not in (2, 4):
                raise InputError(f"this code is over GF({order}), and only GF(4) is supported")
            return Element("w" if order == 4 else "1", field=order)
        if _MAGMA_GENERATOR.fullmatch(name):
            return Element("w")
        return _OMEGAS.get(name)

    @staticmethod
    def _power(base: Element, exponent: int, habit: Habit | None) -> Element:
        if base.symbol == "W":  # which may yet turn out to be ω or ω²
            return Element("1WV"[exponent % 3])
        habits = base.habits | {habit} if base.habits and habit else base.habits
        symbol = _POWERS[_POWERS.index(base.symbol) * exponent % 3]
        return Element(symbol, base.field, habits)


def _not_an_element(cell: str) -> InputError:
    if cell in ("...", "…", "⋯", "\\dots", "\\cdots", "\\ldots", "\\vdots"):
        return InputError("dots stand for entries that were left out; give the whole matrix")
    hint = "use 0, 1, w and w^2"
    if not cell.isascii() or "?" in cell:
        hint += ", save the file as UTF-8 or name its code page with --encoding"
    return InputError(f"{shown(cell)} is not an element of GF(4); {hint}")


def digit_rows(rows: Sequence[str]) -> list[str]:
    """Turn the symbols of a whole matrix into digits. W is ω², unless W^2 shows that it is ω.

    >>> digit_rows(["0wW", "1v2"]), digit_rows(["WV"])
    (['023', '132'], ['23'])
    """
    has_capital_omega = any("V" in row for row in rows)
    if has_capital_omega and any("w" in row or "v" in row for row in rows):
        raise InputError("this matrix has both w and W^2, but W stands for w^2; use one letter")
    table = str.maketrans("wvWV", "2323" if has_capital_omega else "2333")
    return [row.translate(table) for row in rows]
