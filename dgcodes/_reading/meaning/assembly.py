"""Gather matrices into codes: Hx with Hz, and stabilizers with gauge operators.

The matrices of one code are its *members*. A code is passed on only once the next matrix is
known not to belong to it, so no code comes out of a record that is then refused.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from dgcodes._reading.events import Block, Boundary, Graph
from dgcodes._reading.facts import Claim, CssPart, Role, Size, binding
from dgcodes._reading.meaning.grouping import Afterwords, Grouped
from dgcodes._reading.meaning.labels import parted_by_labels
from dgcodes._reading.meaning.neighbours import doubt_of_next_code
from dgcodes._reading.meaning.roles import Section, Slot, role_claim, role_of, slot_of
from dgcodes._reading.meaning.stacking import stacked
from dgcodes._reading.records import Batch, LineError, Notes, Options, Record, shown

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
            blocks = parted_by_labels(whole, self._options)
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
                members = [] if self._is_past_boundary else list(self._slots.values())
                if members and (doubt := doubt_of_next_code(members, block, self._notes)):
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
