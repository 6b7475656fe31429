"""The statements of a script or a session, in any of the languages. Nothing is evaluated."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from dgcodes._reading.claims import Voice, claims_in, is_only_a_name
from dgcodes._reading.events import Block, Boundary, Event, Graph, Kind, Row, Words
from dgcodes._reading.facts import Claim, CssPart, Field, Role, Trait, as_remarks, nearest, stating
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
from dgcodes._reading.literal.titles import has_words
from dgcodes._reading.records import LineError, Notes, shown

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
_RETURN = re.compile(r"return ")
_SEVERAL_NAMES = re.compile(r"\(?[^\W\d]\w*(?:, ?[^\W\d]\w*)+\)?")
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
        self._function = ""  # whose body is being read

    def enter(self, function: str, parameters: str) -> None:
        """Start a function's body. Its parameters may hold anything, even if one is called w."""
        self._function = function
        for name in re.findall(r"(?:^|[,;])[ *]*(\w+)", parameters):
            declare(self.scope, name, "", "", 0)
            if name in self.scope.matrices:
                self.scope.matrices[name] = None

    def starts_with_matrix(self, text: str) -> bool:
        """Decide whether a text starts with the name of a matrix and then an operator."""
        start = re.match(r"(\w+) ?[-+*/%&|^@~]", text)
        return start is not None and start[1] in self.scope.matrices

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
            setting = setting._replace(
                counts_columns=self._has_colon_equals or setting.counts_columns
            )
            if self._function and _RETURN.match(source(statement, limit=8)):
                assignment = assignment._replace(name=self._function)
                if _SEVERAL_NAMES.fullmatch(source(assignment.value)):  # as in return Hx, Hz
                    self._notes.skipped(line, source(statement))
                    self.scope.matrices[self._function] = None
                    continue
            if records := _records_in(assignment.value):
                for record in records:
                    yield from self._record(record, setting)
            elif _holds_data(assignment.value):
                is_bound = assignment.name in self.scope.matrices
                yield from self._data(assignment, line, setting)
                if is_bound:
                    self._note_reassignment(assignment, line)
            else:
                if setting.has_prompt:  # so that the outputs of two commands stay apart
                    yield Boundary.END_OF_MATRIX
                yield from self._other(assignment, source(statement), line)

    def _note_reassignment(self, assignment: Assignment, line: int) -> None:
        """Mention that both values count, though a program would keep only the last."""
        is_matrix = self.scope.matrices[assignment.name] is not None
        is_released = _is_gap_of_first_release(assignment) or _is_magma_of_first_release(assignment)
        if is_matrix and assignment.operator != ":" and not is_released:
            message = "is assigned again; read both values, so delete the first if it is replaced"
            self._notes.add("reassigned", line, f"{shown(assignment.name)} {message}")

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
                if has_literal(entry.value):
                    self._notes.skipped(record.line, words)
        yield Boundary.END_OF_CODE

    def _data(self, assignment: Assignment, line: int, setting: Setting) -> Iterator[Event]:
        name = assignment.name
        named = claims_in(name, line, Voice.NAME)
        of_output = self.take_output_claims()
        if of_output and not name:
            yield Words(line, of_output, parts_rows=True)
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
        setting = setting._replace(is_named=bool(name))
        nest = matrices_of(wrapping, self.scope, setting)

        is_bare = not wrapping.claims and Quirk.SIZES not in wrapping.quirks
        is_string = isinstance(wrapping.literals[0], Quoted)
        is_loose = not name or name[-1].isdigit() or setting.is_among_rows or is_string
        cell_claims = self._take_field_of_cells(line, _is_gap_of_first_release(assignment))
        if nest.depth is Depth.ROW and is_bare and is_loose:
            block = Block(line, nest.matrices[0], cell_claims)
            yield from self._loose_row(name, block, wrapping)
        elif not name and not wrapping.calls and _is_pauli_list(nest.depth, nest.matrices[0]):
            # A second list of Pauli strings may be another code, or more generators.
            yield Words(line, [], parts_rows=True)
            yield from nest.matrices[0]
        else:
            if nest.depth is Depth.ROW and is_bare and _is_comma_list(wrapping):
                message = "read this flat list as one row; a matrix needs brackets for each row"
                self._notes.add("flat", line, message)
            for rows in nest.matrices:
                block = Block(line, rows, named + cell_claims, name)
                apply_wrapping(wrapping, block, setting)
                if name:
                    self.scope.matrices[name] = block if len(nest.matrices) == 1 else None
                yield block

    def _loose_row(self, name: str, block: Block, wrapping: Wrapping) -> Iterator[Event]:
        """Yield a row that joins those on the lines around it."""
        apply_wrapping(wrapping, block, Setting())
        if block.claims:
            yield Words(block.line, block.claims)
        if name:
            self.scope.matrices[name] = None
        yield from (row._replace(label=name) for row in block.rows)

    def _take_field_of_cells(self, line: int, is_gf4_layout: bool) -> list[Claim]:
        """Claim the field that cells such as Z(4)^0 name, and start afresh for the next matrix."""
        order = self.scope.alphabet.named_field
        self.scope.alphabet.named_field = 0
        if not order:
            return []
        return [Claim(GF4 if order == 4 or is_gf4_layout else GF2, line, "its entries")]

    def _other(self, assignment: Assignment, text: str, line: int) -> Iterator[Event]:
        """Read a statement with no matrix in it, which must not change or replace one."""
        value = source(assignment.value)
        if languages.IMPORT.match(text):
            return
        if languages.CONTROL.match(text):
            raise cannot_read(line, text)
        if self.starts_with_matrix(assignment.name):  # as in G += 1
            raise cannot_read(line, text)
        if self._names_a_matrix(assignment.value):
            yield from self._use(assignment, text, line)
            return
        if any(_makes_code(piece) for piece in walk(assignment.value)):
            raise cannot_read(line, text)

        said = claims_in(value, line, Voice.CALL)
        fields = [claim for claim in said if isinstance(claim.fact, Field)]
        name = assignment.name
        is_declaration = bool(name) and declare(self.scope, name, assignment.generator, value, line)
        if is_declaration:
            if name in self.scope.fields:
                fields = [Claim(self.scope.fields[name], line, text)]
            if self.scope.alphabet.is_gf4 and not fields and name not in self.scope.numbers:
                fields = [Claim(GF4, line, text)]
            yield Words(line, fields + claims_in(f"{name} = {value}", line, Voice.PROSE))
            return
        is_foreign = any(claim.fact.is_foreign for claim in fields if isinstance(claim.fact, Field))
        has_rows = is_row(value) or (resembles_row(value) and not fields)
        has_rows |= any(self._is_quoted_row(piece) for piece in walk(assignment.value))
        if has_rows and len(value) > 2 and not is_foreign:
            raise cannot_read(line, text)
        self._notes.skipped(line, text)
        yield Words(line, fields, parts_rows=True)
        if name in self.scope.matrices:
            self.scope.matrices[name] = None
        roles = [claim for claim in said if isinstance(claim.fact, Role | CssPart | Trait)]
        if roles:
            self._of_output = roles
        self._of_output += as_remarks(claim for claim in said if claim not in roles + fields)

    def _is_quoted_row(self, piece: Piece) -> bool:
        """Recognize a string that is a row only by a name that the file gives to ω."""
        if not isinstance(piece, Quoted):
            return False
        start = piece.text[:200]
        with_w = "".join("w" if self.scope.alphabet.declares(each) else each for each in start)
        return with_w != start and resembles_row(with_w)

    def _names_a_matrix(self, pieces: list[Piece]) -> bool:
        texts = (each.text if isinstance(each, Text) else each.name for each in walk(pieces))
        words = re.findall(r"\w+", " ".join(texts))
        names = self.scope.matrices
        return any(word in names or f"self.{word}" in names for word in words)

    def _use(self, assignment: Assignment, text: str, line: int) -> Iterator[Event]:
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
            named = _roles_of_alias(assignment.name, line)
            parts = {nearest(block.claims, CssPart), nearest(named, CssPart)}
            if parts == set(CssPart):  # Hz = Hx makes a second matrix
                block = Block(line, block.rows, named, assignment.name)
                yield block
            else:
                block.claims += named
            if assignment.name:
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
        apply_wrapping(wrapping, block, Setting(counts_columns=self._has_colon_equals))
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


def _holds_data(value: list[Piece]) -> bool:
    """Decide whether a value has rows written out in it."""
    first = value[0] if value else None
    items = [each for each in value if not isinstance(each, Text) or each.text.strip(", \n")]
    are_bare = bool(items) and all(isinstance(each, Bracket) and not each.name for each in items)
    if are_bare and not has_words(source(value)):  # rows in parentheses
        return True
    if isinstance(first, Bracket) and not first.name and resembles_row(source(first.pieces)):
        return True
    if isinstance(first, Bracket) and languages.FIELD_CALL.fullmatch(first.name):
        has_brackets = any(isinstance(each, Bracket) for each in first.pieces)
        return has_literal(value if has_brackets else value[1:])  # GF(4, "w2") names ω
    return has_literal(value)


def _is_pauli_list(depth: Depth, rows: list[Row]) -> bool:
    return depth is Depth.MATRIX and bool(rows) and rows[0].kind is not Kind.SYMBOLS


def _is_comma_list(wrapping: Wrapping) -> bool:
    literal = wrapping.literals[0]
    return isinstance(literal, Bracket) and is_flat(literal) and "," in flat_text(literal)


def _is_gap_of_first_release(assignment: Assignment) -> bool:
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
    if not isinstance(first_row, Bracket) or not is_flat(first_row):
        return False
    is_padded = flat_text(first_row).startswith(" ")
    return line_end == Text(matrix.line, "\n") and is_padded


def _is_magma_of_first_release(assignment: Assignment) -> bool:
    """Recognize `G := Matrix(F, 2, 3, [` at the end of a line. Every code was called G."""
    if (assignment.name, assignment.operator) != ("G", ":="):
        return False
    if not re.match(r"Matrix\(F, \d+, \d+, \[", source(assignment.value)):
        return False
    _, entries, *_ = (each for each in walk(assignment.value) if isinstance(each, Bracket))
    return flat_text(entries).startswith("\n") or not entries.pieces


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
    records: list[Bracket] = []
    for member in [] if bracket.name else members:
        found = _records_in([member])
        if not found:
            return []
        records += found
    return records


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
