"""What the short values of a JSON object, such as n and field, say of the rows in it."""

from collections.abc import Mapping
from typing import Any

from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.facts import Claim, CssPart, Role, Size, Trait, as_remarks
from dgcodes._reading.limits import distinct_claims
from dgcodes._reading.patterns import regex

KIND_KEYS = ("type", "code_type", "kind", "role", "span")
_LENGTH_KEYS = ("n", "N", "num_qubits", "n_qubits", "physical_qubits")
_ORDER_KEYS = ("layout", "ordering", "convention")
_NOTATION_KEYS = ("field", "alphabet", "ring", "format", *_ORDER_KEYS)
# A type such as "stabilizer" tells what the code is, and not what its rows are.
_OF_THE_CODE = {Role.GENERATORS, Role.STABILIZERS, Role.EDGES, Role.OTHER, *CssPart}
_FROM_ONE = regex(r"(?i)(?:base|index) = 1$|(?:\b1|one)[-_ ]?(?:based|indexed)\b(?! = (?:false|0))")
_WHOLE_NUMBER = regex(r"(-?[0-9]{1,100})(?:\.0*)?")


def claims_of_settings(settings: Mapping[str, Any], line: int) -> list[Claim]:
    """Read an object's short values. Those in an object within it are only remarks."""
    claims = []
    for key, value in settings.items():
        if isinstance(value, Mapping):
            for inner in value.items():
                claims += as_remarks(_claims_of_value(*inner, line))
            claims += as_remarks(_stated_size(value, line))
        else:
            claims += _claims_of_value(key, value, line)
    of_rows = [claim for claim in claims if claim.fact not in _OF_THE_CODE]
    return distinct_claims(of_rows) + _stated_size(settings, line)


def _claims_of_value(key: str, value: Any, line: int) -> list[Claim]:
    """A key that states something binds. What any other text says is a remark."""
    if value is True:  # as in "linear": true; "gauge": true speaks of no rows
        said = claims_in(key, line, Voice.NAME)
        return [claim for claim in said if claim.fact not in (Role.GAUGE, Role.LOGICALS)]
    if not isinstance(value, str | int) or key in ("n", "k"):
        return []
    if key in KIND_KEYS and isinstance(value, str):
        return claims_in(value, line, Voice.NAME)
    text = f"{key} = {value}"
    if key in _NOTATION_KEYS:
        said = claims_in(text, line, Voice.NAME)
        is_unknown_order = key in _ORDER_KEYS and not said
        return [Claim(Trait.LEGEND, line, text)] if is_unknown_order else said
    said = claims_in(text, line, Voice.PROSE) if value else []
    return [claim for claim in said if not isinstance(claim.fact, Role)]


def counts_from_one(settings: Mapping[str, Any]) -> bool:
    """Recognize a setting such as "index_base": 1 or "indexing": "1-based"."""
    short = ((key, value) for key, value in settings.items() if isinstance(value, str | int))
    return any(_FROM_ONE.search(f"{key} = {value}") for key, value in short)


def whole_number(value: Any) -> int | None:
    """Read a count, however it is stored.

    >>> whole_number(7), whole_number(7.0), whole_number("7"), whole_number("seven")
    (7, 7, 7, None)
    """
    match = _WHOLE_NUMBER.fullmatch(str(value)) if isinstance(value, int | float | str) else None
    return int(match[1]) if match else None


def _stated_size(settings: Mapping[str, Any], line: int) -> list[Claim]:
    lengths = (whole_number(settings.get(key)) for key in _LENGTH_KEYS)
    n = next((length for length in lengths if length is not None), None)
    k = whole_number(settings.get("k"))
    stated = [f"{name} = {value}" for name, value in (("n", n), ("k", k)) if value is not None]
    return [Claim(Size(n, any_k=k), line, ", ".join(stated))] if stated else []
