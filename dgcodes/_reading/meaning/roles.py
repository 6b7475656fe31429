"""Which slot a matrix has in a code, going by its claims."""

from enum import Enum, auto
from typing import NamedTuple

from dgcodes._reading.facts import Claim, CssPart, Field, Role, Trait, binding, nearest, stating
from dgcodes._reading.records import LineError, shown

# These say more than "generators" and "checks" do, wherever they stand.
_SPECIFIC = (Role.STABILIZERS, Role.GAUGE, Role.LOGICALS, Role.OTHER)


class Section(Enum):
    MAIN = auto()  # generators or stabilizers
    CHECKS = auto()  # which may be another code than the generators beside them
    GAUGE = auto()
    ASIDE = auto()  # no part of the code


class Slot(NamedTuple):
    """A code has room for one matrix in each slot."""

    section: Section
    part: CssPart | None


def role_claim(claims: list[Claim]) -> Claim | None:
    """Return the claim that says best what the rows are."""
    roles = [claim for role, claim in binding(claims, Role) if role is not Role.EDGES]
    specific = [claim for claim in roles if claim.fact in _SPECIFIC]
    return next(reversed(specific or roles), None)


def role_of(claims: list[Claim]) -> Role | None:
    claim = role_claim(claims)
    return claim.fact if claim and isinstance(claim.fact, Role) else None


def slot_of(claims: list[Claim], is_pauli: bool) -> Slot:
    role = role_of(claims)
    part = nearest(claims, CssPart)
    if role in (Role.LOGICALS, Role.OTHER):
        return Slot(Section.ASIDE, part)
    if role is Role.GAUGE:
        return Slot(Section.GAUGE, part)
    may_be_checks = role is Role.CHECKS or (not role and stating(claims, Trait.PERHAPS_CHECKS))
    if may_be_checks and not part and not is_pauli:
        return Slot(Section.CHECKS, None)
    return Slot(Section.MAIN, part)


def refuse_mixed_title(claims: list[Claim]) -> None:
    """Refuse rows under a title such as "Stabilizers and logical operators"."""
    chosen = role_claim(claims)
    if chosen is None or chosen.fact not in _SPECIFIC:
        return
    for role, claim in binding(claims, Role):
        is_same_title = (claim.line, claim.quote) == (chosen.line, chosen.quote)
        if is_same_title and role is not chosen.fact and role is not Role.EDGES:
            raise LineError(
                claim.line,
                f"{shown(claim.quote)} names two kinds of rows; give each kind its own title, "
                "or say --rows generators if all of them generate the code",
            )


def foreign_field_error(field: Field, claim: Claim) -> LineError:
    """Refuse an alphabet by its name."""
    cause = f"{shown(claim.quote)} says {field.name}, and only codes over GF(4) are supported"
    if not claim.binding:
        cause += "; name a --format if it does not apply"
    return LineError(claim.line, cause)
