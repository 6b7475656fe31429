"""Hold two matrices that are given as Hx and Hz against what each is said to be."""

from collections.abc import Callable, Sequence
from pathlib import PurePath

from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.facts import Claim, CssPart, binding, remarks
from dgcodes._reading.records import place, shown


def note_other_half(
    given_as: CssPart, file: str, claims: Sequence[Claim], notify: Callable[[str], None]
) -> None:
    """Warn of a half that its file or its words call the other one. The user's order holds."""
    stem = PurePath(file).name.partition(".")[0]  # the suffix gz is no Gz
    said = [*claims_in(stem, 0, Voice.NAME), *claims]
    # The checks "for Z errors" are of type X, so such words do not tell.
    said = [claim for claim in said if "error" not in claim.quote.lower()]
    found = binding(said, CssPart)[-1:] or remarks(said, CssPart)
    if not found or any(part is given_as for part, _ in found):
        return
    part, claim = found[-1]
    message = (
        f"{place(file, claim.line)}: {shown(claim.quote)} says that these are the {part.name} "
        f"checks, but they were read as the {given_as.name} checks; the order is --css HX HZ"
    )
    notify(message.removeprefix(": "))
