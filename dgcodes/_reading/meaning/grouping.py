"""Gather loose rows into matrices, and give each matrix the claims that speak of it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from dgcodes._reading.events import Block, Boundary, Event, Gap, Graph, Kind, Row, Words, check_fits
from dgcodes._reading.facts import (
    Claim,
    CssPart,
    Field,
    Format,
    Role,
    Size,
    Span,
    Trait,
    as_remarks,
    binding,
    nearest,
    remarks,
    stating,
)
from dgcodes._reading.limits import check_height, check_row
from dgcodes._reading.meaning.roles import Place, foreign_field_error, slot_of
from dgcodes._reading.records import Batch, LineError, Notes, Options, Record

# A file of comments alone must not fill the memory.
_MOST_PENDING = 256
_MAY_GO_ON = (Span.LINEAR, Trait.Z_FIRST, Trait.TRANSPOSED)


class Afterwords(NamedTuple):
    """Remarks after the last matrix of a code."""

    claims: list[Claim]


Grouped = Block | Graph | Afterwords | Boundary | Record | Batch | LineError


@dataclass
class _Run:
    """Rows with no gap between them."""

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
    """Runs of rows wait here until it is clear whether they are one matrix or several."""

    def __init__(self, options: Options, notes: Notes) -> None:
        self._format = options.format
        self._blank_lines = options.blank_lines  # None until the user or the file shows it
        self._notes = notes
        self._runs: list[_Run] = []
        self._pending: list[Claim] = []  # said since the last row
        self._has_title = False  # among what is pending
        self._has_gap = False
        self._standing: list[Claim] = []  # the field and the format, which hold until replaced
        self._of_last_title: list[Claim] = []  # which may head several matrices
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
            whole.claims[:0] = self._claims_of_new_matrix(is_named)
            self._block_above = whole
        yield whole

    def _take_claims(self) -> list[Claim]:
        """Return what is said of the matrix that starts here."""
        claims = self._standing + self._pending
        last_of_kind = {(type(each.fact), each.binding): each for each in claims if _lasts(each)}
        self._standing = list(last_of_kind.values())
        self._pending = []
        self._has_title = False
        self._has_gap = False
        return claims

    def _words(self, words: Words) -> Iterator[Grouped]:
        size = nearest(words.claims, Size)
        if size and words.parts_rows:  # a heading with parameters always starts a matrix
            yield from self._close()
            yield Boundary.END_OF_MATRIX
        elif words.parts_rows:
            yield from self._gap()
        self._pending += words.claims
        if len(self._pending) > 2 * _MOST_PENDING:
            older = self._pending[:-_MOST_PENDING]
            kept = {type(each.fact): each for each in older if each.binding}
            self._pending[:-_MOST_PENDING] = kept.values()
        self._has_title |= words.parts_rows
        if size and size.height is not None:  # so that a record with no rows is not lost
            self._start_run(words.line)

    def _gap(self) -> Iterator[Grouped]:
        if self._runs and self._runs[0].stated_height is not None:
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
        # A rule under a title only underlines it.
        is_underline = boundary is Boundary.END_OF_MATRIX and (self._has_title or not had_rows)
        if self._pending and not is_underline:
            afterwords = [claim for claim in self._pending if not (claim.binding and _lasts(claim))]
            self._pending = [claim for claim in self._pending if _lasts(claim)]
            self._has_title = False
            yield Afterwords(as_remarks(afterwords))
        yield boundary

    def _error(self, error: LineError) -> Iterator[Grouped]:
        """Report the first error in a run of rows at once, and drop the run."""
        if self._runs and self._starts_matrix(None):
            yield from self._close()
        if not self._runs or self._has_gap:
            self._start_run(error.line)
        run = self._runs[-1]
        if not run.is_spoiled:
            run.is_spoiled = True
            # Another alphabet explains a strange symbol better than the symbol does.
            fields = binding(run.claims + self._pending, Field)
            is_foreign = bool(fields) and fields[-1][0].is_foreign
            yield foreign_field_error(*fields[-1]) if is_foreign else error

    def _row(self, row: Row) -> Iterator[Grouped]:
        if self._pending and row.kind is not Kind.SYMBOLS and not self._has_title:
            # Pauli strings show their own letters, so "# X checks" need not part them.
            self._pending = [each for each in self._pending if not isinstance(each.fact, CssPart)]
        if self._runs and self._starts_matrix(row):
            yield from self._close()
        if not self._runs or self._has_gap:
            self._start_run(row.line)
        run = self._runs[-1]
        if self._pending:
            self._add_claims(run)
        try:
            if self._block_above:
                self._check_apart(row, self._block_above, has_title=run.has_title)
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
        has_title = self._has_title
        self._runs.append(_Run(line, self._claims_of_new_matrix(is_named=False), has_title))

    def _claims_of_new_matrix(self, is_named: bool) -> list[Claim]:
        """A title may head several matrices, so it leaves those with none of their own in doubt."""
        is_headed = self._has_title or bool(binding(self._pending, Role))
        claims = self._take_claims()
        if is_headed or is_named:
            self._of_last_title = []
            if checks := stating(claims, Role.CHECKS):
                self._of_last_title.append(checks._replace(fact=Trait.PERHAPS_CHECKS))
            self._of_last_title += as_remarks(each for each in claims if each.fact in _MAY_GO_ON)
            return claims
        return claims + self._of_last_title

    def _add_claims(self, run: _Run) -> None:
        """Give a run what comments among its rows say, each fact once."""
        known = {(each.fact, each.binding) for each in run.claims}
        said = [each for each in self._take_claims() if (each.fact, each.binding) not in known]
        if len(run.claims) < _MOST_PENDING:
            run.claims += said

    def _starts_matrix(self, row: Row | None) -> bool:
        """Decide whether the pending words give the next row another place than those above."""
        if not self._pending and not self._has_title:
            return False
        is_pauli = row is not None and row.kind is not Kind.SYMBOLS
        above = slot_of(self._runs[0].claims, is_pauli)
        if any(each.binding and isinstance(each.fact, Role | CssPart) for each in self._pending):
            is_renamed = slot_of(self._pending, is_pauli) != above
            is_whole = above.part is not None or above.place is Place.ASIDE
            return is_renamed or (self._has_title and is_whole)
        if stating(self._pending, Trait.PERHAPS_CHECKS) and self._has_title:
            return not is_pauli and above.place is not Place.CHECKS
        if above.place is Place.ASIDE:
            roles = {role for role, _ in remarks(self._pending, Role)}
            return self._has_title or bool(roles - {Role.LOGICALS, Role.OTHER})
        return self._has_title and above.part is not None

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
        if self._blank_lines is None and len(self._runs) > 1:
            ends = (self._runs[0], self._runs[-1])
            lengths = {self._length(run) for run in ends}
            are_square = all(len(run.rows) in lengths for run in ends)
            has_matrix = any(len(run.rows) > 1 for run in ends)
            if has_matrix and 0 not in lengths and (len(lengths) > 1 or are_square):
                self._blank_lines = "split"
                message = "read blank lines as the ends of codes; see --blank-lines"
                self._notes.add("blank", self._runs[1].line, message)

    def _close(self) -> Iterator[Grouped]:
        """Yield the waiting runs, as one matrix or as several."""
        if not self._runs:
            return
        self._settle_gaps()
        are_separate = self._blank_lines == "split"
        runs = self._runs
        self._runs = []
        for index, group in enumerate([[run] for run in runs] if are_separate else [runs]):
            if index:
                yield Boundary.END_OF_MATRIX
            if not any(run.is_spoiled for run in group):
                try:
                    yield self._joined(group)
                except LineError as error:
                    yield error

    def _joined(self, runs: list[_Run]) -> Block:
        first, *later = runs
        rows = [row for run in runs for row in run.rows]
        if later and self._blank_lines is None:
            is_tall = len(rows) > self._length(first) > 0
            # Labels tell what later rows are, whatever gap stands above them.
            unlabelled = [run for run in later if not run.rows[0].label or first.rows[0].label]
            are_matrices = sum(len(run.rows) > 1 for run in (first, *unlabelled)) > 1
            is_sparse_pair = are_matrices and first.rows[0].is_sparse
            are_headed = any(run.has_title or remarks(run.claims, Size) for run in later)
            if are_headed or (is_tall and are_matrices) or is_sparse_pair:
                raise LineError(
                    later[0].line,
                    "the gap above could start a new code or be part of one; "
                    "say --blank-lines split or --blank-lines join",
                )
            message = "read the rows on both sides of the gap as one code; see --blank-lines"
            self._notes.add("blank", later[0].line, message)
        check_height(first.line, len(rows))
        for run in later:
            check_fits(run.rows[0], rows[0])
        claims = list(dict.fromkeys(claim for run in runs for claim in run.claims))
        return Block(rows[0].line if rows else first.line, rows, claims)


def _lasts(claim: Claim) -> bool:
    """Decide whether a claim holds for all later matrices, until another of its kind comes."""
    if claim.binding:
        return isinstance(claim.fact, Field | Format)
    # A remark such as "q = 3" casts doubt on all digits below it.
    return isinstance(claim.fact, Field) and claim.fact.is_foreign and claim.fact.length is None
