"""The statements of a script or a session, in any of the languages. Nothing is evaluated."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from dgcodes._reading.claims import Voice, claims_in, is_only_a_name
from dgcodes._reading.events import Block, Boundary, Event, Graph, Kind, Row, Words
from dgcodes._reading.facts import Claim, CssPart, Field, Role, Trait, as_remarks, stating
from dgcodes._reading.literal import languages
from dgcodes._reading.literal.calls import (
    GF2,
    GF4,
    Scope,
    Wrapping,
    cannot_read,
    has_literal,
    unwrap,
)
from dgcodes._reading.literal.declarations import declare
from dgcodes._reading.literal.grammar import Bracket, Piece, Quoted, Text, source, split, walk
from dgcodes._reading.literal.languages import Quirk, call_named
from dgcodes._reading.literal.matrices import Setting, apply_wrapping, matrices_of
from dgcodes._reading.literal.rows import is_row, resembles_row
from dgcodes._reading.literal.shape import Depth, flat_text, is_flat
from dgcodes._reading.records import LineError, Notes

# Takes "G :=", "F<w> :=", "F, w =", "self.hx =" and "X checks:"; leaves "G ==".
_TARGET = re.compile(
    r"""
    \s*(?P<name>[^\W\d][\w.\ \\{}^\u0304\u0305-]{0,40}?)
    (?:\.?<(?P<generator>\w{1,20})>|,\ ?(?P<second>\w{1,20}))?
    \s*(?P<operator>:=|<-|=(?![=>])|:)\s*
    """,
    re.VERBOSE,
)
_AFTER_KEY = re.compile(r"\s*(?::|=>|->)\s*")
_COMMA = re.compile(",")
# A semicolon, or a comma before another assignment.
_STATEMENT_END = re.compile(r";|(?:^|(?<=\d)),(?=\s*\w+ ?:?[:=])")


class Assignment(NamedTuple):
    """A statement, with an empty name if it assigns nothing."""

    name: str
    value: list[Piece]
    operator: str = ""
    generator: str = ""


def assignment_of(pieces: list[Piece]) -> Assignment:
    first, *rest = pieces
    if isinstance(first, Quoted) and rest and isinstance(rest[0], Text):
        if after := _AFTER_KEY.match(rest[0].text):
            return Assignment(first.text, _after(rest[0], after.end()) + rest[1:], ":")
    elif isinstance(first, Text):
        start = modifier.end() if (modifier := languages.MODIFIER.match(first.text)) else 0
        if target := _TARGET.match(first.text, start):
            value = _after(first, target.end()) + rest
            generator = target["generator"] or target["second"] or ""
            return Assignment(target["name"], value, target["operator"], generator)
        pieces = _after(first, start) + rest
    return Assignment("", pieces)


def _after(text: Text, start: int) -> list[Piece]:
    rest = text.text[start:]
    return [Text(text.line, rest)] if rest.strip() else []


class Script:
    """Reads statements one after another, and remembers the names that they bind."""

    def __init__(self, notes: Notes) -> None:
        self.scope = Scope()
        self._notes = notes
        self._has_colon_equals = False  # which tells Magma from Sage
        self._of_output: list[Claim] = []

    def take_output_claims(self) -> list[Claim]:
        """Return what the skipped commands say of the output that follows them."""
        claims = self._of_output
        self._of_output = []
        return claims

    def events(self, pieces: list[Piece], setting: Setting) -> Iterator[Event]:
        """Read the statements of one line."""
        for statement in split(pieces, _STATEMENT_END):
            assignment = assignment_of(statement)
            self._has_colon_equals |= assignment.operator == ":="
            line = statement[0].line
            setting = setting._replace(is_magma=self._has_colon_equals or setting.is_magma)
            if records := _records_in(assignment.value):
                for record in records:
                    yield from self._record(record, setting)
            elif self._holds_data(assignment):
                yield from self._data(assignment, line, setting)
            else:
                if setting.has_prompt:  # so that the outputs of two commands stay apart
                    yield Boundary.END_OF_MATRIX
                yield from self._other(assignment, source(statement), line)

    def _holds_data(self, assignment: Assignment) -> bool:
        value = assignment.value
        if len(value) == 1 and isinstance(value[0], Bracket) and not value[0].name:
            return has_literal(value) or resembles_row(source(value))
        is_field = bool(value) and languages.FIELD_CALL.match(source(value[:1], limit=40))
        if is_field and not any(
            isinstance(each, Bracket) for each in walk(value[:1]) if each is not value[0]
        ):
            return has_literal(value[1:])  # and not its generator's name, as in GF(4, "w2")
        return has_literal(value) or any(_is_row_in_parentheses(each) for each in value[:1])

    def _record(self, record: Bracket, setting: Setting) -> Iterator[Event]:
        """Read the entries of a dictionary whose keys name matrices, as one code."""
        entries = [assignment_of(entry) for entry in split(record.pieces, _COMMA)]
        yield Boundary.END_OF_CODE
        for entry in entries:
            if inner := _records_in(entry.value):
                for each in inner:
                    yield from self._record(each, setting)
            elif not entry.name and has_literal(entry.value):
                raise cannot_read(record.line, source(entry.value))
            elif is_only_a_name(entry.name) and has_literal(entry.value):
                yield from self._data(entry, entry.value[0].line, setting)
            else:
                words = f"{entry.name} = {source(entry.value)}"
                said = claims_in(words, record.line, Voice.PROSE)
                yield Words(record.line, [c for c in said if not isinstance(c.fact, Role)])
        yield Boundary.END_OF_CODE

    def _data(self, assignment: Assignment, line: int, setting: Setting) -> Iterator[Event]:
        name = assignment.name
        named = claims_in(name, line, Voice.NAME)
        of_output = self.take_output_claims()
        if of_output and not name:
            yield Words(line, of_output, is_title=True)
        if stating(named, Role.LOGICALS) or stating(named, Role.OTHER):
            yield Block(line, [], named)
            return
        if stating(named, Role.EDGES) or setting.holds_pairs:
            yield _graph(assignment.value, line)
            return

        wrapping = unwrap(assignment.value, self.scope)
        if wrapping.names or not wrapping.literals:
            raise cannot_read(line, source(assignment.value))
        if wrapping.fields and wrapping.fields[-1].is_foreign:
            yield Words(line, [Claim(wrapping.fields[-1], line, source(assignment.value))])
        is_numbered = name[-1:].isdigit()
        setting = setting._replace(is_among_rows=is_numbered or setting.is_among_rows)
        nest = matrices_of(wrapping, self.scope, setting)

        is_bare = not wrapping.claims and Quirk.SIZES not in wrapping.quirks
        is_string = isinstance(wrapping.literals[0], Quoted)
        if nest.depth is Depth.ROW and is_bare and (not name or setting.is_among_rows or is_string):
            yield from self._loose_rows(name, nest.matrices[0], wrapping, line)
        elif not name and not wrapping.calls and _is_pauli_list(nest.depth, nest.matrices[0]):
            # A second list of Pauli strings may be another code, or more generators.
            yield Words(line, [], is_title=True)
            yield from nest.matrices[0]
        else:
            if nest.depth is Depth.ROW and is_bare and _is_comma_list(wrapping):
                message = "read this flat list as one row; a matrix needs brackets for each row"
                self._notes.add("flat", line, message)
            for rows in nest.matrices:
                block = Block(line, rows, named + self._field_of_cells(assignment, line))
                apply_wrapping(wrapping, block, setting)
                if name:
                    self.scope.matrices[name] = block if len(nest.matrices) == 1 else None
                yield block

    def _loose_rows(
        self, name: str, rows: list[Row], wrapping: Wrapping, line: int
    ) -> Iterator[Event]:
        """Yield a row that joins those on the lines around it."""
        block = Block(line, rows, self._field_of_cells(Assignment(name, []), line))
        apply_wrapping(wrapping, block, Setting())
        if block.claims:
            yield Words(line, block.claims)
        if name:
            self.scope.matrices[name] = None
        yield from (row._replace(label=name) for row in rows)

    def _field_of_cells(self, assignment: Assignment, line: int) -> list[Claim]:
        """Claim the field that cells such as Z(4)^0 name, and start afresh for the next matrix."""
        order = self.scope.alphabet.named_field
        self.scope.alphabet.named_field = 0
        if order == 2 and _is_as_first_release_wrote(assignment):
            order = 4
        return [Claim(GF4 if order == 4 else GF2, line, "its entries")] if order else []

    def _other(self, assignment: Assignment, text: str, line: int) -> Iterator[Event]:
        """Read a statement with no matrix in it, which must not change or replace one."""
        value = source(assignment.value)
        if languages.IMPORT.match(text):
            return
        if languages.CONTROL.match(text):
            raise cannot_read(line, text)
        if self._matrices_named_in(assignment.value):
            self._use(assignment, text, line)
            return
        if any(_makes_code(piece) for piece in walk(assignment.value)):
            raise cannot_read(line, text)

        said = claims_in(value, line, Voice.CALL)
        fields = [claim for claim in said if isinstance(claim.fact, Field)]
        name = assignment.name
        if name and declare(self.scope, name, assignment.generator, value, line):
            if self.scope.alphabet.is_gf4 and not fields and name not in self.scope.numbers:
                fields = [Claim(GF4, line, text)]
            yield Words(line, fields + claims_in(f"{name} = {value}", line, Voice.PROSE))
            return
        if len(value) > 2 and not fields and (is_row(value) or resembles_row(value)):
            raise cannot_read(line, text)
        self._notes.skipped(line, text)
        yield Words(line, fields, is_title=True)
        if name in self.scope.matrices:
            self.scope.matrices[name] = None
        roles = [claim for claim in said if isinstance(claim.fact, Role | CssPart | Trait)]
        if roles:
            self._of_output = roles
        self._of_output += as_remarks(claim for claim in said if claim not in roles + fields)

    def _matrices_named_in(self, pieces: list[Piece]) -> bool:
        texts = (each.text if isinstance(each, Text) else each.name for each in walk(pieces))
        words = re.findall(r"\w+", " ".join(texts))
        names = self.scope.matrices
        return any(word in names or f"self.{word}" in names for word in words)

    def _use(self, assignment: Assignment, text: str, line: int) -> None:
        """Read a statement that makes a code of a named matrix, or only asks about it."""
        value = assignment.value
        is_query = languages.QUERY.match(source(value)) and not re.fullmatch(r"\w+", source(value))
        if is_query or (not assignment.name and languages.QUERY.match(text)):
            self._notes.skipped(line, text)
            for piece in walk(value):
                if _makes_code(piece):
                    self._wrap_named([piece], text, line)
        elif self._is_css_of_named_parts(value):
            self._notes.skipped(line, text)
        else:
            block = self._wrap_named(value, text, line)
            if assignment.name:
                block.claims += _roles_of_alias(assignment.name, line)
                self.scope.matrices[assignment.name] = block

    def _is_css_of_named_parts(self, value: list[Piece]) -> bool:
        """Recognize CSSCode(hx, hz), which says no more than the names do."""
        call = value[0]
        if len(value) > 1 or not isinstance(call, Bracket) or "css" not in call.name.lower():
            return False
        names = [source(assignment_of(each).value) for each in split(call.pieces, _COMMA)]
        parts = [claim.fact for name in names for claim in claims_in(name, 0, Voice.NAME)]
        are_bound = all(name in self.scope.matrices for name in names)
        return are_bound and {CssPart.X, CssPart.Z} <= set(parts) and bool(call_named(call.name))

    def _wrap_named(self, value: list[Piece], text: str, line: int) -> Block:
        wrapping = unwrap(value, self.scope)
        block = self.scope.matrices[wrapping.names[0]] if len(wrapping.names) == 1 else None
        if block is None or wrapping.literals or Quirk.RIGHT_TO_LEFT in wrapping.quirks:
            raise cannot_read(line, text)
        apply_wrapping(wrapping, block, Setting(is_magma=self._has_colon_equals))
        return block


def _roles_of_alias(name: str, line: int) -> list[Claim]:
    return [
        claim
        for claim in claims_in(name, line, Voice.NAME)
        if claim.fact is not Trait.PERHAPS_CHECKS
    ]


def _makes_code(piece: Piece) -> bool:
    call = call_named(piece.name) if isinstance(piece, Bracket) and piece.name else None
    return call is not None and bool(call.facts)


def _is_row_in_parentheses(piece: Piece) -> bool:
    is_parenthesis = isinstance(piece, Bracket) and not piece.name
    return is_parenthesis and resembles_row(source([piece]))


def _is_pauli_list(depth: Depth, rows: list[Row]) -> bool:
    return depth is Depth.MATRIX and bool(rows) and rows[0].kind is not Kind.SYMBOLS


def _is_comma_list(wrapping: Wrapping) -> bool:
    literal = wrapping.literals[0]
    return isinstance(literal, Bracket) and is_flat(literal) and "," in flat_text(literal)


def _is_as_first_release_wrote(assignment: Assignment) -> bool:
    """Recognize `G := [` alone on a line, over an indented row.

    This is the one place where layout decides a field. dgcodes 1.0 and 1.1 wrote GAP matrices so,
    with no `format:` comment, and their zeros and ones are in GF(4).
    """
    if not re.fullmatch(r"G\d*", assignment.name) or assignment.operator != ":=":
        return False
    matrix, *others = assignment.value
    if others or not isinstance(matrix, Bracket) or matrix.name or len(matrix.pieces) < 2:
        return False
    line_end, first_row, *_ = matrix.pieces
    is_padded = isinstance(first_row, Bracket) and flat_text(first_row).startswith(" ")
    return line_end == Text(matrix.line, "\n") and is_padded


def _records_in(value: list[Piece]) -> list[Bracket]:
    """Return the dictionary that a value is, or those that it lists."""
    bracket = value[0] if len(value) == 1 else None
    if not isinstance(bracket, Bracket):
        return []
    call = call_named(bracket.name) if bracket.name else None
    takes_keywords = call is not None and Quirk.KEYWORDS in call.quirks
    if takes_keywords or (bracket.opener == "{" and not bracket.name):
        if is_flat(bracket):
            return []
        entries = map(assignment_of, split(bracket.pieces, _COMMA))
        is_keyed = any(entry.name and has_literal(entry.value) for entry in entries)
        return [bracket] if is_keyed else []
    members = [each for each in bracket.pieces if not isinstance(each, Text)]
    if bracket.name or not members or not _records_in([members[0]]):
        return []
    records = [record for each in members for record in _records_in([each])]
    return records if len(records) == len(members) else []


def _graph(value: list[Piece], line: int) -> Graph:
    """Read a list of pairs of vertices."""
    outer = value[0]
    if len(value) > 1 or not isinstance(outer, Bracket) or outer.name:
        raise cannot_read(line, source(value))
    parts = split(outer.pieces, re.compile(r"[;\n]" if is_flat(outer) else r"[,;\s]"))
    pairs = [re.findall(r"""[^\s,()\[\]{}"]+""", source(part)) for part in parts]
    if any(len(pair) != 2 for pair in pairs):
        raise LineError(line, "each edge should be a pair of vertices")
    return Graph(line, [end for pair in pairs for end in pair])
