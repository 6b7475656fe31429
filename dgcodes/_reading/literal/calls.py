"""Account for all that stands around a literal: calls, fields, sizes and options."""

import re
from dataclasses import dataclass, field

from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.events import Block
from dgcodes._reading.facts import GF2, GF4, Claim, Fact, Field, Layout, Span, nearest
from dgcodes._reading.literal import languages
from dgcodes._reading.literal.elements import Alphabet
from dgcodes._reading.literal.grammar import Bracket, Piece, Quoted, Text, source, split, walk
from dgcodes._reading.literal.languages import Call, Quirk, call_named
from dgcodes._reading.literal.rows import ENOUGH_TO_JUDGE, is_row, resembles_row
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, shown

# Magma parts arguments with | and : as well.
_BETWEEN_ARGUMENTS = regex(r"[,|]|:(?!=)")
_NAME_AND_OPERATOR = regex(r"(\w+) ?[-+*/%&|^@~]")
_SHAPE = regex(r"\(\d+, ?\d+\)")
_KEYWORD_ARGUMENT = regex(r"(\w+) ?:?= ?(.*)")
_SIZE = regex("[0-9]{1,8}")
_MODULO_2 = regex(r"\.?% ?2")
# Takes "Z(4)^0", "% 2" and "np.uint8" whole, and any other mark alone.
_WORD = regex(r"Z\([^()]*\)(?:\^\d+)?|\.?% ?\d+|[\w.]+|\S")
# Takes "Z(2)" and "Z(4)^0"; leaves "Z(4)".
_GAP_ONE = regex(r"Z\(2\)(?:\^\d+)?|Z\((?:4|2\^2)\)\^0")
# Takes the p and the m of "GF(p^m)" and of "GF(p, m)"; leaves the w of "GF(4, 'w')".
_NAME_IN_ORDER = regex(r"(?<=[(^*,= ])[^\W\d]\w*+(?= ?[)^*,])")
# A field's name that the file uses without declaring it.
_USUAL_FIELD_NAME = regex(r"[FK]\d?|GF\d?")


@dataclass
class Scope:
    """The names that earlier statements have bound."""

    alphabet: Alphabet = field(default_factory=Alphabet)
    fields: dict[str, Field] = field(default_factory=dict)
    ones: dict[str, Field] = field(default_factory=dict)  # each the 1 of a field
    numbers: dict[str, int] = field(default_factory=dict)
    # A name refers to the very block that `Holding` still holds, so claims can be added to it.
    # A *closed* name refers to None, and any use of it is refused. Its rows were loose, have been
    # passed on, or were spoiled by an error.
    matrices: dict[str, Block | None] = field(default_factory=dict)
    has_colon_equals: bool = False  # which tells Magma from Sage

    def close_matrix(self, name: str) -> None:
        """Refuse any later use of a name that stood for a matrix, and now means something else."""
        if name in self.matrices:
            self.matrices[name] = None

    def starts_with_matrix(self, text: str) -> bool:
        """Decide whether a text starts with the name of a matrix and then an operator."""
        start = _NAME_AND_OPERATOR.match(text)
        return start is not None and start[1] in self.matrices

    def is_array_attribute(self, name: str) -> bool:
        """Recognize G.shape, where G is a matrix."""
        owner, _, attribute = name.rpartition(".")
        return owner in self.matrices and attribute in languages.ARRAY_ATTRIBUTES

    def field_of(self, text: str, line: int) -> Field | None:
        """Return the field that a name or a call stands for."""
        if text in self.fields:
            return self.fields[text]
        # As in q := 2; F := GF(q^2);
        text = _NAME_IN_ORDER.sub(lambda name: str(self.numbers.get(name[0], name[0])), text)
        return nearest(claims_in(text, line, Voice.CALL), Field)


@dataclass
class Wrapping:
    """The literals or named matrices within an expression, and what the rest of it says."""

    literals: list[Quoted | Bracket] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)
    calls: list[str] = field(default_factory=list)
    quirks: Quirk = Quirk.NONE
    sizes: list[int] = field(default_factory=list)
    fields: list[Field] = field(default_factory=list)
    times_one_of: Field | None = None

    @property
    def says_nothing(self) -> bool:
        return not (self.claims or self.sizes or self.names)


def is_literal(piece: Piece) -> bool:
    """Decide whether a piece is written-out data, and not a call, an index or a remark."""
    if isinstance(piece, Text):
        return False
    if isinstance(piece, Quoted):
        is_long = len(piece.text) > 1 or bool(piece.name)
        return resembles_row(piece.text) or (is_long and is_row(piece.text))
    if piece.name:
        return piece.opener == "[" and piece.name in languages.ENTRY_TYPES
    return piece.opener != "("


def has_literal(pieces: list[Piece]) -> bool:
    return any(map(is_literal, walk(pieces)))


def is_row_in_declared_letter(text: str, scope: Scope) -> bool:
    """Recognize a text that is a row only by a name that the file gives to ω."""
    start = text[:ENOUGH_TO_JUDGE]
    with_w = "".join("w" if scope.alphabet.declares(letter) else letter for letter in start)
    return with_w != start and resembles_row(with_w)


def unwrap(pieces: list[Piece], scope: Scope) -> Wrapping:
    """Find the data in an expression. Refuse anything around it that could change it."""
    wrapping = Wrapping()
    _Unwrapper(wrapping, scope).expression(pieces)
    return wrapping


def cannot_read(line: int, text: str) -> LineError:
    return LineError(line, f"cannot read {shown(text)} here; give the matrix itself")


class _Unwrapper:
    def __init__(self, wrapping: Wrapping, scope: Scope) -> None:
        self._wrapping = wrapping
        self._scope = scope

    def expression(self, pieces: list[Piece]) -> None:
        before: Piece | None = None
        for piece in pieces:
            follows_call = isinstance(before, Bracket) and bool(before.name)
            if isinstance(piece, Text):
                self._words(piece)
            elif isinstance(piece, Quoted):
                self._string(piece, is_argument=len(pieces) == 1)
            elif piece.name and not is_literal(piece):
                self._call(piece)
            elif piece.opener == "(" and follows_call:
                self._arguments(piece)  # as in GF(4)([[2, 1]])
            else:
                self._wrapping.literals.append(piece)
                if piece.name == "Bool":
                    self._wrapping.quirks |= Quirk.BITS
            before = piece
        self._check_products(pieces)

    def _check_products(self, pieces: list[Piece]) -> None:
        """The only product that changes nothing is that with a field's one."""
        stars = sum(each.text.count("*") for each in pieces if isinstance(each, Text))
        if stars > (1 if self._wrapping.times_one_of else 0):
            raise cannot_read(pieces[0].line, "*")

    def _string(self, string: Quoted, is_argument: bool) -> None:
        is_data = is_literal(string) or is_row_in_declared_letter(string.text, self._scope)
        if is_argument and self._wrapping.calls and not is_data:
            self._wrapping.claims += claims_in(string.text, string.line, Voice.PROSE)
        else:
            self._wrapping.literals.append(string)

    def _words(self, text: Text) -> None:
        wrapping = self._wrapping
        scope = self._scope
        for word in _WORD.findall(text.text):
            if word in scope.matrices:
                wrapping.names.append(word)
            elif word in scope.fields:
                wrapping.fields.append(scope.fields[word])
            elif word in scope.ones or _GAP_ONE.fullmatch(word):
                self._times_one(scope.ones.get(word) or scope.field_of(word, text.line))
            elif word in scope.numbers and wrapping.calls:
                wrapping.sizes.append(scope.numbers[word])
            elif _SIZE.fullmatch(word) and wrapping.calls:
                wrapping.sizes.append(int(word))
            elif _MODULO_2.fullmatch(word):
                wrapping.quirks |= Quirk.RESIDUES
            elif languages.NUMBER_TYPE.fullmatch(word):
                self._cast(word)
            elif word not in ("*", "!", ",", ";") and not self._is_undeclared_field(word):
                raise cannot_read(text.line, word)

    def _is_undeclared_field(self, word: str) -> bool:
        """Recognize the F of Matrix(F, ...) in a file that leaves out its declaration."""
        wrapping = self._wrapping
        is_before_data = bool(wrapping.calls) and not wrapping.literals and not wrapping.names
        return is_before_data and bool(_USUAL_FIELD_NAME.fullmatch(word))

    def _times_one(self, field: Field | None) -> None:
        self._wrapping.times_one_of = field or GF2
        if field and field.is_foreign:
            self._wrapping.fields.append(field)
        self._wrapping.quirks |= Quirk.RESIDUES

    def _call(self, bracket: Bracket) -> None:
        wrapping = self._wrapping
        name = bracket.name
        if name == "One":
            self._times_one(self._scope.field_of(source(bracket.pieces), bracket.line))
            return
        if call := call_named(name):
            self._known_call(bracket, call)
            return
        has_data = has_literal(bracket.pieces) or self._names_matrix(bracket)
        is_field_name = name in self._scope.fields or languages.FIELD_CALL.fullmatch(name)
        if has_data and is_field_name:  # galois makes an array this way
            wrapping.calls.append(name)
            wrapping.fields += filter(None, [self._scope.field_of(name, bracket.line)])
            self._arguments(bracket)
        elif not has_data and (named := self._scope.field_of(source([bracket]), bracket.line)):
            if not (is_field_name or named.is_foreign):
                raise cannot_read(bracket.line, name)
            wrapping.fields.append(named)
        else:
            raise cannot_read(bracket.line, name)

    def _names_matrix(self, bracket: Bracket) -> bool:
        return source(bracket.pieces).partition(",")[0] in self._scope.matrices

    def _known_call(self, bracket: Bracket, call: Call) -> None:
        wrapping = self._wrapping
        wrapping.calls.append(bracket.name)
        wrapping.quirks |= call.quirks
        self._claim(bracket, *call.facts)
        arguments = split(bracket.pieces, _BETWEEN_ARGUMENTS)
        if Quirk.SCALARS in call.quirks:
            self._take_scalars(bracket, arguments)
        if call.quirks & (Quirk.DEGREE | Quirk.MODULUS):
            self._take_field_number(bracket, call, arguments)
        sizes_before = len(wrapping.sizes)
        for argument in arguments:
            self._argument(argument)
        is_sized = Quirk.SIZES in wrapping.quirks
        if len(wrapping.sizes) > sizes_before and not is_sized:
            raise cannot_read(bracket.line, source([bracket]))

    def _take_scalars(self, bracket: Bracket, arguments: list[list[Piece]]) -> None:
        """Read the K of AdditiveCode(K, G) or AdditiveCode<F, K, n | G>. GF(4) makes it linear."""
        place = 1 if bracket.opener == "<" else 0
        scalars = None
        if len(arguments) > place + 1:
            scalars = self._scope.field_of(source(arguments[place]), bracket.line)
        if scalars and not scalars.is_foreign:
            del arguments[place]
        self._claim(bracket, Span.LINEAR if scalars == GF4 else Span.ADDITIVE)

    def _take_field_number(
        self, bracket: Bracket, call: Call, arguments: list[list[Piece]]
    ) -> None:
        """Read the number in gf(G, m) or mod(G, p)."""
        number = source(arguments.pop()) if len(arguments) == 2 else "1"
        order = f"2^{number}" if Quirk.DEGREE in call.quirks else number
        named = self._scope.field_of(f"GF({order})", bracket.line)
        if named is None:
            raise cannot_read(bracket.line, number)
        self._wrapping.fields.append(named)

    def _arguments(self, bracket: Bracket) -> None:
        for argument in split(bracket.pieces, _BETWEEN_ARGUMENTS):
            self._argument(argument)

    def _argument(self, argument: list[Piece]) -> None:
        first = argument[0]
        keyword = _KEYWORD_ARGUMENT.fullmatch(source(argument)) if isinstance(first, Text) else None
        if isinstance(first, Bracket) and _SHAPE.fullmatch(source(argument)):
            self._arguments(first)  # as in reshape((2, 3))
        elif not keyword:
            self.expression(argument)
        else:
            self._keyword(first, keyword)

    def _keyword(self, piece: Piece, keyword: re.Match[str]) -> None:
        name, value = keyword.groups()
        if name == "dtype":
            self._cast(value)
        elif name == "order" and (named := self._scope.field_of(keyword[0], piece.line)):
            self._wrapping.fields.append(named)
        elif name == "ExtendedFormat" and value == "true":
            self._claim(piece, Layout("binary"))
            self._wrapping.fields.append(GF2)
        elif name == "LinearSpan" and value == "true":
            self._claim(piece, Span.LINEAR)
        elif name in ("ExtendedFormat", "LinearSpan") and value == "false":
            return  # which is Magma's default
        elif name not in languages.HARMLESS_KEYWORDS:
            raise cannot_read(piece.line, keyword[0])

    def _cast(self, number_type: str) -> None:
        if "bool" in number_type:
            self._wrapping.quirks |= Quirk.BITS

    def _claim(self, piece: Piece, *facts: Fact) -> None:
        quote = source([piece]) if isinstance(piece, Text) else piece.name
        self._wrapping.claims += [Claim(fact, piece.line, quote) for fact in facts]
