"""The exact distance of each chosen code, by the routine for any code."""

from collections.abc import Iterable

from dgcodes._base.errors import MismatchError
from dgcodes._best.choosing import Candidate
from dgcodes._code import Code


def _confirm(candidate: Candidate) -> Candidate:
    n = candidate["n"]
    promised = candidate["d"]
    code = Code.from_digraph6(candidate["digraph6"])
    d = code.minimum_distance()
    assert d is not None  # no digraph code is the zero code
    # A search states its distance exactly. A derived code may be better than its guarantee.
    keeps_promise = d >= promised if candidate["derived"] else d == promised
    if code.n != n or not keeps_promise:
        raise MismatchError(
            f"n = {n}: the code ({candidate['construction']}) should have d = {promised}, "
            f"but it has length {code.n} and d = {d}"
        )
    confirmed = candidate.copy()
    confirmed["d"] = d
    return confirmed


def confirm_codes(candidates: Iterable[Candidate]) -> list[Candidate]:
    """Return the codes with their exact distances, or fail if one is not what was said."""
    return [_confirm(candidate) for candidate in candidates]
