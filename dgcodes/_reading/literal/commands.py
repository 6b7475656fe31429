"""Statements with no rows written in them. Each declares, uses a named matrix, or is skipped.

A statement is skipped only if it cannot change a matrix, make a code or hide a row. Any other
that is not understood is refused.
"""

from collections.abc import Iterator
from typing import NamedTuple

from dgcodes._reading.claims import Voice, claims_in, claims_of_setting
from dgcodes._reading.events import Block, Event, Words
from dgcodes._reading.facts import (
    GF4,
    Claim,
    CssPart,
    Field,
    Role,
    Trait,
    as_remarks,
    binding,
    nearest,
)
from dgcodes._reading.literal import languages
from dgcodes._reading.literal.assignments import Assignment, assignment_of, entries_of, holds_rows
from dgcodes._reading.literal.calls import Scope, cannot_read, is_row_in_declared_letter, unwrap
from dgcodes._reading.literal.declarations import declare
from dgcodes._reading.literal.grammar import Bracket, Piece, Quoted, Text, source, walk
from dgcodes._reading.literal.headings import ends_in_labelled_row
from dgcodes._reading.literal.languages import Quirk, call_named
from dgcodes._reading.literal.matrices import Surroundings, apply_wrapping
from dgcodes._reading.literal.row_lines import labelled
from dgcodes._reading.literal.rows import is_row, resembles_row
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, Notes

_WORD = regex(r"\w+")


class Command(NamedTuple):
    line: int
    text: str  # the whole statement, as messages quote it
    assignment: Assignment

    @property
    def refusal(self) -> LineError:
        return cannot_read(self.line, self.text)


class Commands:
    """Reads such statements. In a session, a skipped one may speak of the output under it."""

    def __init__(self, scope: Scope, notes: Notes) -> None:
        self._scope = scope
        self._notes = notes
        # What skipped commands have said since the last rows or title. A command that gives a role
        # replaces all that earlier ones said, since the output can only be its own.
        self._of_output: list[Claim] = []

    def take_output_claims(self) -> list[Claim]:
        """Return what was said of the output that starts here, as by `gap> CheckMat(C);`."""
        claims = self._of_output
        self._of_output = []
        return claims

    def events(self, command: Command) -> Iterator[Event]:
        assignment = command.assignment
        if languages.IMPORT.match(command.text):
            return
        if languages.CONTROL.match(command.text):
            raise command.refusal
        if self._scope.starts_with_matrix(assignment.name):  # as in G += 1
            raise command.refusal
        if self.names_a_matrix(assignment.value):
            yield from self._use(command)
        elif any(map(_makes_code, walk(assignment.value))):  # of a matrix that we never saw
            raise command.refusal
        elif self._declares(command):
            yield Words(command.line, self._claims_of_declaration(command))
        else:
            yield self._skip(command)

    def _declares(self, command: Command) -> bool:
        name, value, _, generator = command.assignment
        return bool(name) and declare(self._scope, name, generator, source(value), command.line)

    def _claims_of_declaration(self, command: Command) -> list[Claim]:
        """A field binds the matrices below. A number, as in `n = 5`, is only a remark."""
        scope = self._scope
        line = command.line
        name = command.assignment.name
        value = source(command.assignment.value)
        if name in scope.fields:
            fields = [Claim(scope.fields[name], line, command.text)]
        else:
            fields = _fields_among(claims_in(value, line, Voice.CALL))
        if not fields and scope.alphabet.is_gf4 and name not in scope.numbers:  # as in w := F.1
            fields = [Claim(GF4, line, command.text)]
        return fields + claims_of_setting(name, value, line)

    def _skip(self, command: Command) -> Words:
        """Pass over a statement, but keep what it says."""
        said = claims_in(source(command.assignment.value), command.line, Voice.CALL)
        fields = _fields_among(said)
        is_foreign = any(field.is_foreign for field, _ in binding(fields, Field))
        # A foreign field is refused later, and by its name.
        if not is_foreign and self._hides_row(command.assignment.value, bool(fields)):
            raise command.refusal
        self._notes.skipped(command.line, command.text)
        self._scope.close_matrix(command.assignment.name)

        roles = [claim for claim in said if isinstance(claim.fact, Role | CssPart | Trait)]
        if roles:
            self._of_output = roles
        self._of_output += as_remarks(claim for claim in said if claim not in roles + fields)
        return Words(command.line, fields, parts_rows=True)

    def _hides_row(self, value: list[Piece], names_field: bool) -> bool:
        text = source(value)
        if len(text) <= 2:  # as in s = w2
            return False
        if is_row(text) or (resembles_row(text) and not names_field):
            return True
        texts = [each.text for each in walk(value) if isinstance(each, Quoted)]
        if not names_field:
            texts.append(text)
        if any(is_row_in_declared_letter(each, self._scope) for each in texts):
            return True
        if any(map(_is_vector_of_r, walk(value))):
            return True
        inner = assignment_of(value)  # as in a = b = (1, w, 0)
        if inner.name and holds_rows(inner.value):
            return True
        label, rest = labelled(text)  # as in G := g1: w 1 0
        if label and (is_row(rest) or resembles_row(rest)):
            return True
        return ends_in_labelled_row(text)

    def names_a_matrix(self, value: list[Piece]) -> bool:
        texts = (each.text if isinstance(each, Text) else each.name for each in walk(value))
        names = self._scope.matrices
        words = _WORD.findall(" ".join(texts))
        return any(word in names or f"self.{word}" in names for word in words)

    def _use(self, command: Command) -> Iterator[Event]:
        """Read a statement that only asks about a named matrix, or else makes a code of it."""
        value = command.assignment.value
        if _is_query(command):
            if command.assignment.name in self._scope.matrices:  # as in G := Rank(G) * G
                raise command.refusal
            self._notes.skipped(command.line, command.text)
            for call in filter(_makes_code, walk(value)):  # as in MinimumWeight(LinearCode(G))
                self._wrapped_matrix([call], command)
        elif self._is_css_of_named_halves(value):
            self._notes.skipped(command.line, command.text)
        else:
            yield from self._rename(self._wrapped_matrix(value, command), command)

    def _rename(self, block: Block, command: Command) -> Iterator[Event]:
        """Give a matrix a further name, with its claims. Only `Hz = Hx` makes a second matrix."""
        name = command.assignment.name
        said = claims_in(name, command.line, Voice.NAME)
        if {nearest(block.claims, CssPart), nearest(said, CssPart)} == set(CssPart):
            block = Block(command.line, block.rows, said, name)
            yield block
        else:
            block.claims += said
        if name:
            self._scope.matrices[name] = block

    def _is_css_of_named_halves(self, value: list[Piece]) -> bool:
        """Recognize CSSCode(hx, hz), which says no more than the names do."""
        call, *others = value
        if others or not isinstance(call, Bracket):
            return False
        if "css" not in call.name.lower() or not call_named(call.name):
            return False
        names = [source(argument.value) for argument in entries_of(call)]
        if not all(name in self._scope.matrices for name in names):
            return False
        facts = {claim.fact for name in names for claim in claims_in(name, 0, Voice.NAME)}
        return facts >= set(CssPart)

    def _wrapped_matrix(self, value: list[Piece], command: Command) -> Block:
        """Return the one named matrix of a value, with the claims of the calls around it added."""
        wrapping = unwrap(value, self._scope)
        if len(wrapping.names) != 1 or wrapping.literals:
            raise command.refusal
        block = self._scope.matrices[wrapping.names[0]]
        # PauliList(rows) would reverse strings that are already read from the left.
        if block is None or Quirk.RIGHT_TO_LEFT in wrapping.quirks:
            raise command.refusal
        apply_wrapping(wrapping, block, Surroundings(is_magma=self._scope.has_colon_equals))
        return block


def _fields_among(claims: list[Claim]) -> list[Claim]:
    return [claim for claim in claims if isinstance(claim.fact, Field)]


def _is_query(command: Command) -> bool:
    """A name alone shows its matrix, but `H = G` gives it another name."""
    name = command.assignment.name
    value = source(command.assignment.value)
    if languages.QUERY.match(value) and not _WORD.fullmatch(value):
        return True
    return not name and bool(languages.QUERY.match(command.text))


def _is_vector_of_r(piece: Piece) -> bool:
    """Recognize c(1, 0, 2). R fills a matrix by columns unless told not to, so it is refused."""
    return isinstance(piece, Bracket) and piece.name == "c" and resembles_row(source([piece])[1:])


def _makes_code(piece: Piece) -> bool:
    if not isinstance(piece, Bracket) or not piece.name:
        return False
    call = call_named(piece.name)
    return call is not None and bool(call.facts)
