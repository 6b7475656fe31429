"""The statements of a script or a session, in any of the languages. Nothing is evaluated.

A statement holds dictionaries, or rows, or neither. The last kind is for `commands.py`.
"""

from collections.abc import Iterator

from dgcodes._reading.claims import Voice, claims_in, claims_of_setting, is_only_a_name
from dgcodes._reading.events import Block, Boundary, Event, Graph, Kind, Words
from dgcodes._reading.facts import GF2, GF4, Claim, CssPart, Role, binds_any, stating
from dgcodes._reading.limits import distinct_claims
from dgcodes._reading.literal.assignments import (
    Assignment,
    assignment_of,
    dictionaries_in,
    entries_of,
    holds_rows,
    is_list_of_words,
    statements_in,
)
from dgcodes._reading.literal.calls import (
    Scope,
    Wrapping,
    cannot_read,
    unwrap,
)
from dgcodes._reading.literal.commands import Command, Commands
from dgcodes._reading.literal.declarations import declare
from dgcodes._reading.literal.grammar import Bracket, Piece, Quoted, source, split
from dgcodes._reading.literal.languages import Quirk
from dgcodes._reading.literal.matrices import Surroundings, apply_wrapping, matrices_of
from dgcodes._reading.literal.old_versions import is_our_old_gap, is_our_old_magma
from dgcodes._reading.literal.shape import Depth, Nest, flat_text, is_flat
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, Notes, shown

# Takes the a and the b of "a: int, *b".
_PARAMETER = regex(r"(?:^|[,;])[ *]*(\w+)")
# Takes "Hx, Hz" and "(Hx, Hz)"; leaves "Hx".
_SEVERAL_NAMES = regex(r"\(?[^\W\d]\w*(?:, ?[^\W\d]\w*)+\)?")
_BETWEEN_BARE_PAIRS = regex(r"[;\n]")  # as in [0 1; 1 2]
_BETWEEN_BRACKETED_PAIRS = regex(r"[,;\s]")  # as in [(0, 1), (1, 2)]
_VERTEX = regex(r"""[^\s,()\[\]{}"]+""")


class Script:
    """Reads statements one after another. Its `scope` has the names that they have bound."""

    def __init__(self, notes: Notes) -> None:
        self.scope = Scope()
        self.commands = Commands(self.scope, notes)
        self._notes = notes
        self._function = ""  # whose body is being read

    def enter(self, function: str, parameters: str) -> None:
        """Start a function's body. Its parameters may hold anything, even if one is called w."""
        self._function = function
        for name in _PARAMETER.findall(parameters):
            declare(self.scope, name, generator="", value="", line=0)
            self.scope.close_matrix(name)

    def events(self, pieces: list[Piece], around: Surroundings) -> Iterator[Event]:
        """Read the statements that start on one line."""
        for statement in statements_in(pieces):
            yield from self._statement(statement, around)

    def _statement(self, statement: list[Piece], around: Surroundings) -> Iterator[Event]:
        line = statement[0].line
        text = source(statement)
        assignment = assignment_of(statement)
        if self.scope.is_array_attribute(assignment.name):
            raise cannot_read(line, text)
        if assignment.operator == ":=":
            self.scope.has_colon_equals = True
        if self.scope.has_colon_equals:
            around = around._replace(is_magma=True)

        if self._function and text.startswith("return "):
            assignment = assignment._replace(name=self._function)
            if _SEVERAL_NAMES.fullmatch(source(assignment.value)):  # each is read already
                self._notes.skipped(line, text)
                self.scope.matrices[self._function] = None
                return

        if dictionaries_in(assignment.value):
            yield from self._dictionaries(assignment, [], around)
        elif holds_rows(assignment.value) and not is_list_of_words(assignment):
            was_bound = assignment.name in self.scope.matrices
            try:
                yield from self._rows(assignment, line, around)
            except LineError:
                if self.commands.names_a_matrix(assignment.value):  # as (H @ H.T) does
                    raise cannot_read(line, text) from None
                raise
            if was_bound:
                self._note_reassignment(assignment, line)
        else:
            if around.has_prompt:  # so that the outputs of two commands stay apart
                yield Boundary.END_OF_MATRIX
            yield from self.commands.events(Command(line, text, assignment))

    def _note_reassignment(self, assignment: Assignment, line: int) -> None:
        """Mention that both values count, though a program would keep only the last."""
        is_matrix = self.scope.matrices[assignment.name] is not None
        is_title = assignment.operator == ":"
        if not is_matrix or is_title:
            return
        if is_our_old_gap(assignment) or is_our_old_magma(assignment):
            return
        message = "is assigned again; read both values, so delete the first if it is replaced"
        self._notes.add("reassigned", line, f"{shown(assignment.name)} {message}")

    def _dictionaries(
        self, assignment: Assignment, outer: list[Claim], around: Surroundings
    ) -> Iterator[Event]:
        """Read each dictionary of a value as a code. Its name and all around it speak of it.

        One that is named as rows, as in `gauge = {"X": ..., "Z": ...}`, is only part of a code.
        """
        dictionaries = dictionaries_in(assignment.value)
        of_name = claims_in(assignment.name, dictionaries[0].line, Voice.NAME)
        names_rows = is_only_a_name(assignment.name) and binds_any(of_name, Role, CssPart)
        is_part = names_rows and len(dictionaries) == 1
        for dictionary in dictionaries:
            yield Boundary.END_OF_MATRIX if is_part else Boundary.START_OF_CODE
            yield from self._entries(dictionary, outer + of_name, around)
            yield Boundary.END_OF_MATRIX if is_part else Boundary.END_OF_CODE

    def _entries(
        self, dictionary: Bracket, outer: list[Claim], around: Surroundings
    ) -> Iterator[Event]:
        """Read the entries whose keys name matrices. The others speak of each of these."""
        said = list(outer)
        with_rows = []
        for entry in entries_of(dictionary):
            if not entry.name and holds_rows(entry.value) and not dictionaries_in(entry.value):
                raise cannot_read(dictionary.line, source(entry.value))
            names_rows = is_only_a_name(entry.name) and holds_rows(entry.value)
            if names_rows or dictionaries_in(entry.value):
                with_rows.append(entry)
            else:
                said += self._other_entry(entry, dictionary.line)
        said = distinct_claims(said)
        if not with_rows:
            yield Words(dictionary.line, said)
        for entry in with_rows:
            if dictionaries_in(entry.value):
                yield from self._dictionaries(entry, said, around)
            else:
                yield Words(dictionary.line, said)
                yield from self._rows(entry, entry.value[0].line, around)

    def _other_entry(self, entry: Assignment, line: int) -> list[Claim]:
        value = source(entry.value)
        may_be_rows = is_only_a_name(entry.name) and not value.isdigit()  # as in "gauge": others
        if may_be_rows or holds_rows(entry.value):
            self._notes.skipped(line, f"{entry.name} = {value}")
        return claims_of_setting(entry.name, value, line)

    def _rows(self, assignment: Assignment, line: int, around: Surroundings) -> Iterator[Event]:
        """Read a value with rows in it, as what its name says that it is."""
        of_output = self.commands.take_output_claims()
        if of_output and not assignment.name:
            yield Words(line, of_output, parts_rows=True)
        of_name = claims_in(assignment.name, line, Voice.NAME)
        if stating(of_name, Role.LOGICALS) or stating(of_name, Role.OTHER):
            yield Block(line, [], of_name)  # which is left out, so its rows need not be legible
        elif stating(of_name, Role.EDGES) or around.holds_pairs:
            yield _graph(assignment.value, line)
        else:
            yield from self._matrices(assignment, of_name, line, around)

    def _matrices(
        self, assignment: Assignment, of_name: list[Claim], line: int, around: Surroundings
    ) -> Iterator[Event]:
        name = assignment.name
        wrapping = unwrap(assignment.value, self.scope)
        if wrapping.names or not wrapping.literals:
            raise cannot_read(line, source(assignment.value))
        if wrapping.fields and wrapping.fields[-1].is_foreign:
            # Said ahead, so that the field is blamed if a cell then fails.
            yield Words(line, [Claim(wrapping.fields[-1], line, source(assignment.value))])
        around = around._replace(is_named=bool(name))
        nest = matrices_of(wrapping, self.scope, around)
        of_cells = self._take_field_of_cells(assignment, line)

        is_bare_row = nest.depth is Depth.ROW and _says_nothing_of_shape(wrapping)
        if is_bare_row and _may_join_other_rows(name, wrapping, around):
            yield from self._loose_row(name, Block(line, nest.matrices[0], of_cells), wrapping)
            return
        if not name and not wrapping.calls and _is_pauli_list(nest):
            # A second list of Pauli strings may be another code, or more generators.
            yield Words(line, [], parts_rows=True)
            yield from nest.matrices[0]
            return

        if is_bare_row and _is_comma_list(wrapping.literals[0]):
            message = "read this flat list as one row; a matrix needs brackets for each row"
            self._notes.add("flat", line, message)
        if _is_magma_by_semicolon(wrapping, around, self.scope):
            message = "read the size as Magma's width, for the semicolon; Sage's is the height"
            self._notes.add("size", line, message)
        for rows in nest.matrices:
            block = Block(line, rows, of_name + of_cells, name)
            apply_wrapping(wrapping, block, around)
            if name:
                self.scope.matrices[name] = block if len(nest.matrices) == 1 else None
            yield block

    def _loose_row(self, name: str, block: Block, wrapping: Wrapping) -> Iterator[Event]:
        """Yield a row that joins those on the lines around it. Its name becomes its label."""
        apply_wrapping(wrapping, block, Surroundings())
        if block.claims:
            yield Words(block.line, block.claims)
        if name:
            self.scope.matrices[name] = None
        for row in block.rows:
            yield row._replace(label=name)

    def _take_field_of_cells(self, assignment: Assignment, line: int) -> list[Claim]:
        """Claim the field that cells such as Z(4)^0 name, and start afresh for the next matrix."""
        order = self.scope.alphabet.take_named_field()
        if not order:
            return []
        is_gf4 = order == 4 or is_our_old_gap(assignment)
        return [Claim(GF4 if is_gf4 else GF2, line, "its entries")]


def _is_magma_by_semicolon(wrapping: Wrapping, around: Surroundings, scope: Scope) -> bool:
    """Recognize `Matrix(F, 2, [...]);` where only its end tells the language."""
    has_one_size = "Matrix" in wrapping.calls and len(wrapping.sizes) == 1
    return has_one_size and around.is_magma and not scope.has_colon_equals


def _says_nothing_of_shape(wrapping: Wrapping) -> bool:
    """Decide whether no call makes the literal a whole matrix or a code."""
    return not wrapping.claims and Quirk.SIZES not in wrapping.quirks


def _may_join_other_rows(name: str, wrapping: Wrapping, around: Surroundings) -> bool:
    """Take `g1 = [w, 1]` and `S = "XZ"` for one row of several, and `G = [w, 1]` for a matrix."""
    is_numbered = name[-1:].isdigit()
    is_string = isinstance(wrapping.literals[0], Quoted)
    return not name or is_numbered or is_string or around.is_among_rows


def _is_pauli_list(nest: Nest) -> bool:
    rows = nest.matrices[0]
    return nest.depth is Depth.MATRIX and bool(rows) and rows[0].kind is not Kind.SYMBOLS


def _is_comma_list(literal: Quoted | Bracket) -> bool:
    return isinstance(literal, Bracket) and is_flat(literal) and "," in flat_text(literal)


def _graph(value: list[Piece], line: int) -> Graph:
    """Read a list of pairs of vertices."""
    outer, *others = value
    if others or not isinstance(outer, Bracket) or outer.name:
        raise cannot_read(line, source(value))
    between_pairs = _BETWEEN_BARE_PAIRS if is_flat(outer) else _BETWEEN_BRACKETED_PAIRS
    pairs = [_VERTEX.findall(source(part)) for part in split(outer.pieces, between_pairs)]
    if any(len(pair) != 2 for pair in pairs):
        raise LineError(line, "each edge should be a pair of vertices")
    return Graph(line, [end for pair in pairs for end in pair])
