"""Gather loose rows into matrices, and give each matrix the claims that speak of it.

A *run* is rows with no blank line or title between them. Runs wait until a boundary, a whole
matrix or words for another slot close them. They then become one matrix, or one matrix each,
or an error where both are plausible. Every row ends up in a matrix, unless an error is reported
in place of that matrix.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from dgcodes._reading.events import Block, Boundary, Event, Gap, Graph, Kind, Row, Words, check_fits
from dgcodes._reading.facts import (
    Claim,
    CodeNumber,
    CssPart,
    Field,
    Format,
    Role,
    Size,
    Trait,
    Vertices,
    binding,
    binds_any,
    nearest,
    remarks,
    stating,
)
from dgcodes._reading.limits import MOST_CLAIMS, check_height, check_row
from dgcodes._reading.meaning.attribution import Attribution
from dgcodes._reading.meaning.roles import Section, foreign_field_error, slot_of
from dgcodes._reading.records import Batch, LineError, Notes, Options, Record, shown


class Afterwords(NamedTuple):
    """Remarks after the last matrix of a code."""

    claims: list[Claim]


Grouped = Block | Graph | Afterwords | Boundary | Record | Batch | LineError


@dataclass
class _Run:
    line: int
    claims: list[Claim]
    has_title: bool
    rows: list[Row] = field(default_factory=list)
    is_spoiled: bool = False

    @property
    def stated_height(self) -> int | None:
        size = nearest(self.claims, Size)
        return size.height if size else None


class Grouping:
    def __init__(self, options: Options, notes: Notes) -> None:
        self._format = options.format
        self._blank_lines = options.blank_lines  # None until the user or the file shows it
        self._notes = notes
        self._runs: list[_Run] = []
        self._said = Attribution()
        self._has_gap = False  # since the last row
        self._code_number: CodeNumber | None = None  # of the last heading that had one
        self._block_above: Block | None = None  # if no title or boundary has come since

    def grouped(self, events: Iterable[Event | Record | Batch]) -> Iterator[Grouped]:
        for event in events:
            if isinstance(event, Record | Batch):
                yield event
            elif isinstance(event, Row):
                yield from self._row(event)
            elif isinstance(event, Words):
                yield from self._words(event)
            elif isinstance(event, Gap):
                yield from self._gap()
            elif isinstance(event, Boundary):
                yield from self._boundary(event)
            elif isinstance(event, LineError):
                yield from self._error(event)
            else:
                yield from self._whole(event)
        yield from self._boundary(Boundary.END_OF_CODE)

    def _whole(self, whole: Block | Graph) -> Iterator[Grouped]:
        yield from self._close()
        if isinstance(whole, Block):
            is_named = bool(whole.name or binding(whole.claims, Role))
            whole.claims[:0] = self._said.take_for_new_matrix(is_named)
            self._has_gap = False
            self._block_above = whole
            yield whole
        else:
            yield self._with_vertices(whole)

    def _with_vertices(self, graph: Graph) -> Graph:
        """Give a list of pairs the number of vertices that a comment above it states."""
        said = self._said.take()
        if stated := nearest(said, Vertices):
            return graph._replace(vertices=stated.number)
        named = len(set(graph.ends)) if graph.vertices is None else graph.vertices
        for claim in (*said, *graph.counts):
            if _vertices_in(claim) > named:
                message = "is more than the pairs name; `# vertices: N` keeps isolated vertices"
                self._notes.add("vertices", claim.line, f"{shown(claim.quote)} {message}")
        return graph

    def _words(self, words: Words) -> Iterator[Grouped]:
        number = nearest(words.claims, CodeNumber)
        if number and number != self._code_number:
            self._code_number = number
            yield from self._boundary(Boundary.START_OF_CODE)
        size = nearest(words.claims, Size)
        if size and words.parts_rows:  # a heading with parameters always starts a matrix
            yield from self._close()
            yield Boundary.END_OF_MATRIX
        elif words.parts_rows:
            yield from self._gap()
        self._said.hear(words)
        if size and size.height is not None:  # so that a record with no rows is not lost
            self._start_run(words.line)

    def _gap(self) -> Iterator[Grouped]:
        if self._runs and self._runs[0].stated_height is not None:  # which says where it ends
            return
        self._has_gap = True
        self._settle_gaps()
        if self._runs and self._blank_lines == "split":
            yield from self._close()
            yield Boundary.END_OF_MATRIX

    def _boundary(self, boundary: Boundary) -> Iterator[Grouped]:
        had_rows = bool(self._runs)
        self._block_above = None
        yield from self._close()
        if boundary is Boundary.START_OF_CODE:
            yield Boundary.END_OF_CODE
            return
        # A rule under a title only underlines it.
        is_underline = boundary is Boundary.END_OF_MATRIX and (self._said.has_title or not had_rows)
        if self._said.pending and not is_underline:
            yield Afterwords(self._said.take_afterwords())
        yield boundary

    def _error(self, error: LineError) -> Iterator[Grouped]:
        """Report the first error in a run of rows at once, and drop the run."""
        # The bad line's kind is unknown. A wrong guess moves only which rows its error spoils.
        if self._starts_matrix(is_pauli=False):
            yield from self._close()
        if not self._runs or self._has_gap:
            self._start_run(error.line)
        run = self._runs[-1]
        if not run.is_spoiled:
            run.is_spoiled = True
            # Another alphabet explains a strange symbol better than the symbol does.
            fields = binding(run.claims + self._said.pending, Field)
            is_foreign = bool(fields) and fields[-1][0].is_foreign
            yield foreign_field_error(*fields[-1]) if is_foreign else error

    def _row(self, row: Row) -> Iterator[Grouped]:
        is_pauli = row.kind is not Kind.SYMBOLS
        if self._said.pending and is_pauli and not self._said.has_title:
            # Pauli strings show their own letters, so "# X checks" need not part them.
            self._said.forget_css_parts()
        if self._starts_matrix(is_pauli):
            yield from self._close()
        if not self._runs or self._has_gap:
            self._start_run(row.line)
        run = self._runs[-1]
        if self._said.pending:
            self._add_claims(run)
        try:
            if self._block_above:
                self._check_apart(row, self._block_above, has_title=run.has_title)
            # These two bound the memory at constant cost. `_joined` counts the rows exactly.
            check_height(row.line, sum(len(each.rows) for each in self._runs[-2:]) + 1)
            check_height(row.line, len(self._runs))
            check_row(row, is_gf4=self._format == "gf4")
            check_fits(row, run.rows[0] if run.rows else row)
        except LineError as error:
            yield from self._error(error)
        else:
            run.rows.append(row)

    def _check_apart(self, row: Row, above: Block, has_title: bool) -> None:
        """Refuse a loose row that may belong to the closed matrix above it."""
        self._block_above = None
        may_belong = row.is_sparse or len(row.symbols) == above.width
        is_renamed = binding(self._runs[-1].claims, Role) or row.label
        if may_belong and not has_title and not is_renamed and self._blank_lines != "split":
            raise LineError(
                row.line,
                "this row stands outside the matrix above; "
                "move it inside, or put a line --- between two codes",
            )

    def _start_run(self, line: int) -> None:
        has_title = self._said.has_title
        self._runs.append(_Run(line, self._said.take_for_new_matrix(is_named=False), has_title))
        self._has_gap = False

    def _add_claims(self, run: _Run) -> None:
        """Give a run what comments among its rows say, each fact once."""
        # A remark above the rows does not stand for its repeat among them, which may divide them.
        known = {each.gist for each in run.claims if each.binding or each.line > run.line}
        said = [each for each in self._said.take() if each.gist not in known]
        if len(run.claims) < MOST_CLAIMS:
            run.claims += said

    def _starts_matrix(self, is_pauli: bool) -> bool:
        """Decide whether the pending words give the next row another slot than the rows above.

        This is asked before any row joins the waiting runs, so they all have the first one's slot.
        The answer No joins nothing yet: a title still starts a new run, which `_close` judges.

        Words that name the rows decide by their slot. Words that do not can only end a CSS half
        or logical operators, since the rows below them have no claim to that name.
        """
        pending = self._said.pending
        has_title = self._said.has_title
        if not self._runs or (not pending and not has_title):
            return False
        above = slot_of(self._runs[0].claims, is_pauli)
        is_half = above.part is not None
        is_aside = above.section is Section.ASIDE
        if binds_any(pending, Role, CssPart):
            # A second title "Hx" starts another matrix, where a second "Stabilizers" may not.
            return slot_of(pending, is_pauli) != above or (has_title and (is_half or is_aside))
        if has_title and stating(pending, Trait.PERHAPS_CHECKS):
            # Pauli strings that are checks generate the code, so H gives them no other slot.
            return not is_pauli and above.section is not Section.CHECKS
        if is_aside:  # which ends at any title, or at a comment that names real rows
            roles = {role for role, _ in remarks(pending, Role)}
            return has_title or bool(roles - {Role.LOGICALS, Role.OTHER})
        return has_title and is_half

    def _length(self, run: _Run) -> int:
        """Return the length that the code of a run would have, or 0 if that is not clear."""
        if not run.rows or run.rows[0].is_sparse:
            return 0
        first = Block(run.line, run.rows[:1])
        declared = nearest(run.claims, Format)
        format = self._format or (declared.name if declared else first.barred_format)
        return first.width // 2 if format in ("binary", "pairs") else first.width

    def _settle_gaps(self) -> None:
        """Let gaps end codes from here on, once they part unequal lengths or square matrices."""
        if self._blank_lines is not None or len(self._runs) < 2:
            return
        ends = (self._runs[0], self._runs[-1])
        lengths = {self._length(run) for run in ends}
        may_be_double_spaced = all(len(run.rows) <= 1 for run in ends)
        if 0 in lengths or may_be_double_spaced:
            return
        are_square = all(len(run.rows) in lengths for run in ends)
        if len(lengths) > 1 or are_square:
            self._blank_lines = "split"
            message = "read blank lines as the ends of codes; see --blank-lines"
            self._notes.add("blank", self._runs[1].line, message)

    def _close(self) -> Iterator[Grouped]:
        """Yield the waiting runs, as one matrix or as several."""
        if not self._runs:
            return
        self._settle_gaps()
        runs = self._runs
        self._runs = []
        matrices = [[run] for run in runs] if self._blank_lines == "split" else [runs]
        for index, matrix in enumerate(matrices):
            if index:
                yield Boundary.END_OF_MATRIX
            if any(run.is_spoiled for run in matrix):  # its error is reported already
                continue
            try:
                yield self._joined(matrix)
            except LineError as error:
                yield error

    def _joined(self, runs: list[_Run]) -> Block:
        first, *later = runs
        rows = [row for run in runs for row in run.rows]
        has_open_gap = bool(later) and self._blank_lines is None
        if has_open_gap and self._may_be_several_codes(runs):
            raise LineError(
                later[0].line,
                "the gap above could start a new code or be part of one; "
                "say --blank-lines split or --blank-lines join",
            )
        check_height(first.line, len(rows))
        for run in later:
            check_fits(run.rows[0], rows[0])
        if has_open_gap:
            message = "read the rows on both sides of the gap as one code; see --blank-lines"
            self._notes.add("blank", later[0].line, message)
        claims = list(dict.fromkeys(claim for run in runs for claim in run.claims))
        return Block(rows[0].line if rows else first.line, rows, claims)

    def _may_be_several_codes(self, runs: list[_Run]) -> bool:
        """Recognize a later heading, or matrices that together have more rows than columns."""
        first, *later = runs
        if any(run.has_title or remarks(run.claims, Size) for run in later):
            return True
        if not first.rows[0].label:  # labels tell what later rows are, whatever gap is above them
            later = [run for run in later if not run.rows[0].label]
        matrices = sum(len(run.rows) > 1 for run in (first, *later))
        is_tall = sum(len(run.rows) for run in runs) > self._length(first) > 0
        return matrices > 1 and (is_tall or first.rows[0].is_sparse)


def _vertices_in(claim: Claim) -> int:
    """Return the number of vertices that a claim would give a graph, or 0 if it gives none."""
    if isinstance(claim.fact, Vertices):
        return claim.fact.number
    return (claim.fact.n or 0) if isinstance(claim.fact, Size) else 0
