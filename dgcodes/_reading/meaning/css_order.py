"""Hold two matrices that are given as Hx and Hz against what each is said to be."""

from collections.abc import Callable, Sequence
from pathlib import PurePath

from dgcodes._algebra.binary import multiply, transpose
from dgcodes._base.errors import InputError
from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.facts import Claim, CssPart, Trait, binding, remarks
from dgcodes._reading.records import Reading, Record, place, shown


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


def refuse_transposed(x_half: Record, z_half: Record) -> None:
    """Refuse two alists that are a CSS code only if they give their rows first."""
    for half in (x_half, z_half):
        if not any(claim.fact is Trait.PERHAPS_TRANSPOSED for claim in half.claims):
            return
    x = x_half.reading
    z = z_half.reading
    if x.space.n == z.space.n and _are_orthogonal(x.space.rows, z.space.rows, 2 * x.space.n):
        return
    if len(x.rows) == len(z.rows) and _are_orthogonal(_columns(x), _columns(z), len(x.rows)):
        raise InputError(
            "these are a CSS code only when transposed; "
            "write each alist with its columns first, as MacKay does"
        )


def _columns(half: Reading) -> list[int]:
    n = half.space.n
    return transpose([word >> n for word in half.rows], n)  # a word is z | x << n, and z is 0


def _are_orthogonal(first: Sequence[int], second: Sequence[int], width: int) -> bool:
    return not any(multiply(first, transpose(second, width), len(second)))
