"""What the labels beside rows say: which matrix each row belongs to."""

from collections.abc import Iterator

from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.events import UNNAMED, Block, Row
from dgcodes._reading.facts import Claim, CssPart, Role, Trait
from dgcodes._reading.limits import distinct_claims
from dgcodes._reading.meaning.roles import Section, Slot, refuse_mixed_title, slot_of
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import LineError, Options, shown

_NOT_IN_STEM = regex("[^a-w]")


def parted_by_labels(block: Block, options: Options) -> list[Block]:
    """Part a matrix whose rows have labels, by the sections that these give them."""
    if not any(row.label for row in block.rows):
        if not options.rows:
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
            _check_labels_agree(part.rows, options)
            _check_labels_differ(part.rows, options)
    return list(parts.values())


def _check_labels_agree(rows: list[Row], options: Options) -> None:
    """Refuse rows labelled g1, g2 and then E, unless the user says that all count."""
    first = _stem(rows[0].label)
    for row in rows:
        stems = {first, _stem(row.label)}
        is_subsystem = options.gauge and stems == {"s", "g"}
        if len(stems) > 1 and not is_subsystem and not options.rows:
            raise LineError(
                row.line,
                "this row is not labelled like those above; "
                "say --rows generators if it is a generator too",
            )


def _check_labels_differ(rows: list[Row], options: Options) -> None:
    """Refuse g1, g2 and g1 again, or several rows each for code1 and code2.

    Operators of X alone may be numbered apart from those of Z alone.
    """
    numbered = [row for row in rows if row.label[-1:].isdigit()]
    if options.rows or len({row.label for row in numbered}) < 2:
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
