"""Gather matrices into codes: Hx with Hz, and stabilizers with gauge operators.

The matrices of one code are its *members*. A code is passed on only once the next matrix is
known not to belong to it, so no code comes out of a record that is then refused.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from string import digits

from dgcodes._algebra.words import from_digits, inner_products
from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.events import UNNAMED, Block, Boundary, Graph, Row
from dgcodes._reading.facts import Claim, CssPart, Role, Size, Trait, binding
from dgcodes._reading.limits import distinct_claims
from dgcodes._reading.meaning.grouping import Afterwords, Grouped
from dgcodes._reading.meaning.roles import (
    Section,
    Slot,
    refuse_mixed_title,
    role_claim,
    role_of,
    slot_of,
)
from dgcodes._reading.meaning.stacking import operators_in, stacked
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import Batch, LineError, Notes, Options, Record, shown

_NOT_IN_STEM = regex("[^a-w]")

Assembled = Block | Graph | Record | Batch | LineError


class Assembly:
    """Holds the matrices of the code in hand, each in its slot."""

    def __init__(self, options: Options, notes: Notes) -> None:
        self._options = options
        self._notes = notes

        # The code in hand. A member may still join it past a boundary, but an error there is not
        # its own.
        self._slots: dict[Slot, Block] = {}
        self._is_past_boundary = False  # since its last member

        # What the lines above leave to the next matrix. The end of a code clears all three.
        self._last_role: Claim | None = None  # of the matrix above
        self._stated_sizes: list[Claim] = []  # over matrices that were set aside before any member
        self._refused_at: int | None = None  # the line of an error whose code may go on below

        # For the error, if the file has nothing but matrices that are set aside.
        self._first_aside: Block | None = None
        self._has_output = False

    def codes(self, grouped: Iterable[Grouped]) -> Iterator[Assembled]:
        """Yield each code as one matrix. Errors and finished records pass through."""
        for item in grouped:
            if isinstance(item, Block):
                yield from self._block(item)
            elif isinstance(item, Afterwords):
                self._add_afterwords(item)
            elif isinstance(item, Boundary):
                yield from self._boundary(item)
            elif isinstance(item, LineError):
                yield from self._error(item)
            else:
                if self._slots:
                    yield from self._finish()
                self._has_output = True
                yield item
        if self._first_aside and not self._has_output:
            yield self._only_aside(self._first_aside)

    def _add_afterwords(self, afterwords: Afterwords) -> None:
        if self._slots:
            first = next(iter(self._slots.values()))
            first.claims += afterwords.claims

    def _boundary(self, boundary: Boundary) -> Iterator[Assembled]:
        self._is_past_boundary = True
        self._stated_sizes = []
        if boundary is Boundary.END_OF_CODE:
            self._last_role = None
            yield from self._finish()
            self._refused_at = None
        elif not self._awaits_members():
            yield from self._finish()

    def _error(self, error: LineError) -> Iterator[Assembled]:
        """Yield an error in place of the code in hand, or after it if a boundary parts the two."""
        unfinished = []  # members before a boundary, of whose code the bad matrix may be one too
        if self._is_past_boundary and self._lacks_a_member():
            unfinished = list(self._slots.values())
        elif self._is_past_boundary:
            yield from self._finish()
        self._slots = {}
        self._has_output = True
        self._refused_at = error.line
        yield error
        yield from map(self._member_of_refused, unfinished)

    def _lacks_a_member(self) -> bool:
        """Decide whether the code in hand has a lone half, or under --gauge a lone section."""
        halves_in = Counter(slot.section for slot in self._slots if slot.part)
        sections = {slot.section for slot in self._slots}
        return 1 in halves_in.values() or (self._options.gauge and len(sections) == 1)

    def _is_member(self, slot: Slot, block: Block) -> bool:
        """Decide whether a matrix is named as one of several that make a code."""
        return slot.part is not None or (self._options.gauge and self._is_section(block))

    def _is_section(self, block: Block) -> bool:
        """Decide whether a matrix is named as a subsystem code's stabilizers or gauge operators."""
        role = role_of(block.claims)
        if role is Role.CHECKS:
            return self._options.gauge
        return role in (Role.STABILIZERS, Role.GAUGE)

    def _member_of_refused(self, block: Block) -> LineError:
        cause = f"this matrix may be part of the code that is refused at line {self._refused_at}"
        return LineError(block.line, cause)

    def _awaits_members(self) -> bool:
        """Decide whether the code in hand is named as one that may have more matrices.

        Stabilizers wait even without --gauge, since gauge operators below would refuse them.
        """
        return any(slot.part or self._is_section(block) for slot, block in self._slots.items())

    def _only_aside(self, block: Block) -> Block | LineError:
        if self._options.rows and block.rows:
            return block
        claim = role_claim(block.claims)
        quote = shown(claim.quote if claim else "")
        remedy = "say --rows generators" if block.rows else "name them generators"
        cause = f"there are only {quote} here, and no generators"
        return LineError(block.line, f"{cause}; {remedy} to read them all the same")

    def _block(self, whole: Block) -> Iterator[Assembled]:
        try:
            blocks = self._by_labels(whole)
        except LineError as error:
            yield from self._error(error)
            return
        for block in blocks:
            self._pass_role_on(block)
            slot = self._slot(block)
            if slot.section is Section.ASIDE:
                self._set_aside(block)
                continue
            # The bad matrix has no known slot, so no later member can be paired with certainty.
            if self._refused_at is not None and self._is_member(slot, block):
                yield self._member_of_refused(block)
                continue
            self._refused_at = None
            if not self._joins(slot):
                if doubt := self._doubt_of_more_members(block) or self._doubt_of_two_codes(block):
                    yield from self._error(doubt)
                    return
                yield from self._finish()
            block.claims[:0] = self._stated_sizes
            self._stated_sizes = []
            self._slots[slot] = block
            self._is_past_boundary = False

    def _pass_role_on(self, block: Block) -> None:
        """Give a matrix that is headed only X or Z the role of the one above it."""
        if self._last_role and binding(block.claims, CssPart) and not role_claim(block.claims):
            block.claims.append(self._last_role)
        self._last_role = role_claim(block.claims)

    def _slot(self, block: Block) -> Slot:
        slot = slot_of(block.claims, block.is_pauli)
        if self._options.gauge and role_of(block.claims) is Role.GENERATORS:
            return slot._replace(section=Section.GAUGE)  # as Gx is, beside Sx
        if self._options.gauge and slot.section is Section.CHECKS:
            return slot._replace(section=Section.MAIN)  # an operator's checks are stabilizers
        return slot

    def _set_aside(self, block: Block) -> None:
        self._first_aside = self._first_aside or block
        if not self._slots:
            self._stated_sizes += [each for each in block.claims if isinstance(each.fact, Size)]
        claim = role_claim(block.claims)
        assert claim
        self._notes.add("aside", block.line, f"left out {shown(claim.quote)}: not generators")

    def _doubt_of_more_members(self, block: Block) -> LineError | None:
        """Refuse "Boundary X checks" under "Bulk X checks", if they commute with the code in hand.

        A title that the code has had already starts the next code.
        """
        members = list(self._slots.values())
        blocks = [*members, block]
        has_css_part = any(binding(each.claims, CssPart) for each in blocks)
        titles = [role_claim(each.claims) for each in blocks]
        if not members or self._is_past_boundary or not has_css_part or not all(titles):
            return None
        *above, own = (title.quote for title in titles if title)
        if own in above or not all(_commute(member, block) for member in members):
            return None
        return LineError(
            block.line,
            f"{shown(own)} may be part of the code above, or another code; "
            "join the rows of each kind under one title, or put a line --- between two codes",
        )

    def _doubt_of_two_codes(self, block: Block) -> LineError | None:
        """Refuse two variables that may be one code, or a code and something else.

        Two matrices are two codes, unless they are operators that go together. A vector beside a
        matrix is in doubt, unless their names differ only by a number, as G and G2 do.
        """
        if not self._slots or self._is_past_boundary:
            return None
        above = next(reversed(self._slots.values()))
        first = _name_of(above)
        second = _name_of(block)
        if not first or not second or first == second:  # the last has a message of its own
            return None
        is_series = first.rstrip(digits) == second.rstrip(digits)
        has_one_vector = (len(above.rows) == 1) != (len(block.rows) == 1)
        are_on_same_qubits = _are_on_same_qubits(above, block)
        may_be_one_code = are_on_same_qubits and _may_be_one_code(above, block)
        if may_be_one_code or (has_one_vector and not is_series):
            return LineError(
                block.line,
                f"{shown(second)} may be part of the code {shown(first)}, another code, or "
                "neither; join the two, put a line --- between them, or delete one",
            )
        if are_on_same_qubits:
            message = f"read {shown(first)} and {shown(second)} as two codes"
            self._notes.add("two codes", block.line, message)
        return None

    def _joins(self, slot: Slot) -> bool:
        """Decide whether a matrix belongs to the code in hand. If not, it starts the next code.

        Classical checks give a whole code, so they neither join a code nor are joined.
        """
        if slot in self._slots or slot.section is Section.CHECKS:
            return False
        # A section holds two matrices only as its X and Z halves. Gauge operators join anything,
        # so that without --gauge they refuse the code that they belong to.
        sections = (
            {Section.GAUGE} if slot.section is Section.GAUGE else {slot.section, Section.CHECKS}
        )
        rivals = [each for each in self._slots if each.section in sections]
        return all(each.part and slot.part for each in rivals)

    def _finish(self) -> Iterator[Assembled]:
        slots = self._slots
        self._slots = {}
        if not slots:
            return
        self._has_output = True
        try:
            self._check_gauge(slots)
            yield stacked(list(slots.values()), self._options)
        except LineError as error:
            yield error

    def _check_gauge(self, slots: dict[Slot, Block]) -> None:
        gauge = [block for slot, block in slots.items() if slot.section is Section.GAUGE]
        is_overruled = self._options.rows and len(gauge) == len(slots)
        if gauge and not self._options.gauge and not is_overruled:
            claim = role_claim(gauge[0].claims)
            assert claim
            raise LineError(
                claim.line,
                f"{shown(claim.quote)} are gauge operators, so this is a subsystem code; "
                "its distance is `dgcodes distance --quantum --gauge`",
            )

    def _by_labels(self, block: Block) -> list[Block]:
        """Part a matrix whose rows have labels, by the sections that these give them."""
        if not any(row.label for row in block.rows):
            if not self._options.rows:
                refuse_mixed_title(block.claims)
            return [block]
        parts: dict[Slot, Block] = {}
        # Each fact is kept once, since this list is searched again for every row.
        of_title = distinct_claims([each for each in block.claims if each.binding])
        for row in _with_labels_carried(block.rows):
            said = _label_claims(row)
            refuse_mixed_title(said)
            slot = slot_of(of_title + said, block.is_pauli)
            if slot not in parts:
                parts[slot] = Block(row.line, [], _without_mixed_title(block.claims) + said)
            parts[slot].rows.append(row)
        for slot, part in parts.items():
            if slot.section is not Section.ASIDE:
                self._check_labels_agree(part.rows)
                self._check_labels_differ(part.rows)
        return list(parts.values())

    def _check_labels_agree(self, rows: list[Row]) -> None:
        """Refuse rows labelled g1, g2 and then E, unless the user says that all count."""
        first = _stem(rows[0].label)
        for row in rows:
            stems = {first, _stem(row.label)}
            is_subsystem = self._options.gauge and stems == {"s", "g"}
            if len(stems) > 1 and not is_subsystem and not self._options.rows:
                raise LineError(
                    row.line,
                    "this row is not labelled like those above; "
                    "say --rows generators if it is a generator too",
                )

    def _check_labels_differ(self, rows: list[Row]) -> None:
        """Refuse g1, g2 and g1 again, or several rows each for code1 and code2.

        Operators of X alone may be numbered apart from those of Z alone.
        """
        numbered = [row for row in rows if row.label[-1:].isdigit()]
        if self._options.rows or len({row.label for row in numbered}) < 2:
            return
        seen = set()
        for row in numbered:
            letters = set(row.symbols) - {"0", UNNAMED}
            key = (row.label, *letters) if len(letters) == 1 else (row.label,)
            if key in seen:
                raise LineError(
                    row.line,
                    f"a second row is labelled {shown(row.label)}; put a line --- between two "
                    "codes, or say --rows generators if all these rows generate one",
                )
            seen.add(key)


def _are_on_same_qubits(first: Block, second: Block) -> bool:
    """Sparse strings do not show their length, so they may always be."""
    if not first.is_pauli or not second.is_pauli:
        return False
    return first.width == second.width or first.rows[0].is_sparse or second.rows[0].is_sparse


def _may_be_one_code(first: Block, second: Block) -> bool:
    """Recognize two lists of operators that commute with each other, or have one letter each.

    The second may then be more stabilizers, logical operators, or half of a gauge group.
    """
    return (_has_one_letter(first) and _has_one_letter(second)) or _commute(first, second)


def _commute(first: Block, second: Block) -> bool:
    """Decide whether two matrices are operators that commute. Sparse ones are taken to."""
    first_rows = operators_in(first)
    second_rows = operators_in(second)
    if not first_rows or not second_rows:
        return False
    if first_rows[0].is_sparse or second_rows[0].is_sparse:
        return True
    if first.width != second.width:
        return False
    first_words = [from_digits(row.symbols) for row in first_rows]
    second_words = [from_digits(row.symbols) for row in second_rows]
    return not any(inner_products(first_words, second_words, first.width))


def _has_one_letter(block: Block) -> bool:
    letters = set().union(*(row.symbols for row in block.rows))
    return len(letters - {"0"}) <= 1


def _with_labels_carried(rows: list[Row]) -> Iterator[Row]:
    """Let a name beside the first row, as in `Hx = 1 1 0`, stand for the rows under it too."""
    name = ""
    for row in rows:
        if row.label:
            is_name = bool(rows[0].label) and not row.label[-1].isdigit()
            name = row.label if is_name else ""
        yield row._replace(label=row.label or name)


def _label_claims(row: Row) -> list[Claim]:
    claims = claims_in(row.label, row.line, Voice.NAME) if row.label else []
    if row.is_binary:
        return claims
    # The letters of a Pauli string need no label.
    return [claim for claim in claims if not isinstance(claim.fact, CssPart)]


def _without_mixed_title(claims: list[Claim]) -> list[Claim]:
    """Where a title names two kinds of rows, only their labels can tell which is which."""
    try:
        refuse_mixed_title(claims)
    except LineError:
        return [claim for claim in claims if not isinstance(claim.fact, Role | Trait)]
    return list(claims)


def _name_of(block: Block) -> str:
    return block.name or (block.rows[0].label if block.rows else "")


def _stem(label: str) -> str:
    """Drop what numbers a label, and its X, Y or Z, so that g1, g_2 and gX3 have one stem.

    Where nothing is left, the stem still tells Z1 from 1, and 1 from no label at all.

    >>> _stem("gX3"), _stem("Z1"), _stem("1"), _stem("")
    ('g', 'X, Y or Z', 'a number', '')
    """
    if stem := _NOT_IN_STEM.sub("", label.lower()):
        return stem
    if any(map(str.isalpha, label)):
        return "X, Y or Z"
    return "a number" if label else ""
