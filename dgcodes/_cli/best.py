"""`best`."""

from dataclasses import asdict

from dgcodes._base.errors import InputError
from dgcodes._best.shipped import BestCode, best_code
from dgcodes._cli import console
from dgcodes._formats.writing import format_code


def _description(found: BestCode) -> str:
    if found.d == found.upper:
        bound = "which is optimal"
    else:
        bound = f"and no code has d above {found.upper}"
    return f"({found.n}, 2^{found.n}, {found.d}) code, {bound}: {found.construction}"


def best(n: int, to: str | None, as_json: bool) -> int:
    """Print the best code of a length. In a named format, standard output has only the code."""
    if as_json and to is not None:
        raise InputError("give --to or --json, and not both")
    found = best_code(n)
    if as_json:
        console.say_json(asdict(found))
    elif to is None:
        # As a comment, so that the output reads back as a code.
        console.say(f"# {_description(found)}")
        console.say(found.digraph6)
    else:
        text = format_code(found.code, to)
        console.note(_description(found))
        console.say(text)
    return 0
