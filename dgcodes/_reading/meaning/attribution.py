"""Which matrix some words speak of.

Words speak of the next matrix. A field and a format go on to all later ones, and a title casts
doubt on later ones that have no title of their own.
"""

from dgcodes._reading.events import Words
from dgcodes._reading.facts import (
    Claim,
    CodeNumber,
    CssPart,
    Field,
    Format,
    Role,
    Span,
    Trait,
    as_remarks,
    stating,
)
from dgcodes._reading.limits import MOST_CLAIMS

# What a title may say of all the matrices under it.
_MAY_GO_ON = (Span.LINEAR, Trait.Z_FIRST, Trait.TRANSPOSED)


class Attribution:
    def __init__(self) -> None:
        self.pending: list[Claim] = []  # said since the last row
        # Whether anything pending parts rows. A title does, and so does a skipped statement.
        self.has_title = False
        self._standing: list[Claim] = []  # the field and the format, which hold until replaced
        self._of_last_title: list[Claim] = []

    def hear(self, words: Words) -> None:
        self.pending += words.claims
        self.has_title |= words.parts_rows
        if len(self.pending) > 2 * MOST_CLAIMS:
            older = self.pending[:-MOST_CLAIMS]
            last_of_kind = {type(each.fact): each for each in older if each.binding}
            self.pending[:-MOST_CLAIMS] = last_of_kind.values()

    def forget_css_parts(self) -> None:
        self.pending = [each for each in self.pending if not isinstance(each.fact, CssPart)]

    def take(self) -> list[Claim]:
        """Return what is said of the rows that start here."""
        claims = self._standing + self.pending
        last_of_kind = {(type(each.fact), each.binding): each for each in claims if _lasts(each)}
        self._standing = list(last_of_kind.values())
        self.pending = []
        self.has_title = False
        return claims

    def take_for_new_matrix(self, is_named: bool) -> list[Claim]:
        """As `take`. A matrix with no title of its own also gets the doubts of the last title.

        A name says what the rows are, so it ends the doubt whether they are checks. It does not say
        how they span or are laid out. A title such as "Code 2" says nothing at all.
        """
        kinds = {type(each.fact) for each in self.pending if each.binding}
        has_title = Role in kinds or (self.has_title and kinds != {CodeNumber})
        claims = self.take()
        if not has_title:
            if is_named:
                doubts = self._of_last_title
                self._of_last_title = [each for each in doubts if each.fact in _MAY_GO_ON]
            return claims + self._of_last_title
        self._of_last_title = []
        if checks := stating(claims, Role.CHECKS):
            self._of_last_title.append(checks._replace(fact=Trait.PERHAPS_CHECKS))
        self._of_last_title += as_remarks(each for each in claims if each.fact in _MAY_GO_ON)
        return claims

    def take_afterwords(self) -> list[Claim]:
        """Return words that no matrix of their code follows, as remarks on the one above."""
        afterwords = [each for each in self.pending if not (each.binding and _lasts(each))]
        self.pending = [each for each in self.pending if _lasts(each)]
        self.has_title = False
        return as_remarks(afterwords)


def _lasts(claim: Claim) -> bool:
    """Decide whether a claim holds for all later matrices, until another of its kind comes."""
    if claim.binding:
        return isinstance(claim.fact, Field | Format)
    # A remark such as "q = 3" casts doubt on all digits below it.
    return isinstance(claim.fact, Field) and claim.fact.is_foreign and claim.fact.length is None
