"""`dgcodes info`: all that is in reach for a code, and the reason for each gap."""

import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable
from dataclasses import asdict
from typing import Any

from dgcodes._base.budget import limits
from dgcodes._base.errors import OutOfReachError, TimeLimitError
from dgcodes._cli import console
from dgcodes._cli.answers import warn_of_stabilizers
from dgcodes._cli.sources import Located
from dgcodes._distance.minimum import distance_bounds
from dgcodes._distance.weights import polynomial
from dgcodes._formats.writing import why_no_digraph

# Unless the user sets a time limit, no step lists more words than this: about half a minute.
_MOST_WORDS = 2**35
_LABELS = {
    "d": "minimum distance",
    "weight_distribution": "weight enumerator",
    "aut_order": "group order",
    "self_dual": "self-dual",
    "isodual": "isodual",
    "formally_self_dual": "formally self-dual",
    "indecomposable": "indecomposable",
    "digraph6": "digraph form",
}
_INDENT = 20


class _Facts:
    """The fields of one code. `gaps` says why a field is None."""

    def __init__(self, located: Located, generators: bool) -> None:
        code = self.code = located.code
        self.values: dict[str, Any] = {"n": code.n, "k": code.k, **dict.fromkeys(_LABELS)}
        self.gaps: dict[str, str] = {}
        self.timed_out = False
        self.values.update(self_dual=code.is_self_dual(), indecomposable=code.is_indecomposable())
        if form := code.digraph_form():
            self.values["digraph6"] = form.digraph6
        else:
            self.gaps["digraph6"] = f"none: {why_no_digraph(code)}"
        if code.k:
            self._try("d", self._distance)
        else:
            self.gaps["d"] = "none: this is the zero code"
        self._try("weight_distribution", code.weight_distribution)
        self._try("aut_order", code.automorphism_order, "d" if code.k else None)
        self._try("isodual", code.is_isodual, "aut_order")
        self._try("formally_self_dual", code.is_formally_self_dual, "weight_distribution")
        if generators:
            self._try("aut_generators", lambda: code.automorphism_group().generators, "aut_order")

    def _distance(self) -> int:
        bounds = distance_bounds(self.code._space)
        if error := bounds.stopped:
            raise type(error)(f"{error}; the bounds are {bounds.lower} <= d <= {bounds.upper}")
        return bounds.upper

    def _try(self, field: str, compute: Callable[[], Any], needs: str | None = None) -> None:
        """Where the field that this one `needs` failed, only a short cut is worth trying."""
        hopeless = needs in self.gaps
        try:
            with limits(words=0 if hopeless else None):
                self.values[field] = compute()
        except OutOfReachError as error:
            self.timed_out |= isinstance(error, TimeLimitError)
            reason = f"it needs the {_LABELS[str(needs)]}" if hopeless else error
            self.values[field], self.gaps[field] = None, f"out of reach: {reason}"

    def text(self) -> str:
        d = f", {self.values['d']}" if self.values["d"] else ""
        lines = [f"({self.code.n}, 2^{self.code.k}{d}) additive code over GF(4)"]
        for field, label in _LABELS.items():
            lines.append(f"{label:{_INDENT}}{self.gaps.get(field) or _shown(self.values[field])}")
        for number, generator in enumerate(self.values.get("aut_generators") or [], 1):
            lines += [f"generator {number}", textwrap.indent(str(generator), "  ")]
        return "\n".join(lines)


def _shown(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, tuple):
        return str(value)
    if not sys.stdout.isatty():
        return polynomial(value)
    width = max(20, shutil.get_terminal_size().columns - _INDENT)
    lines = textwrap.wrap(polynomial(value).replace("+ ", "+"), width - width // 6)
    return f"\n{'':{_INDENT}}".join(lines).replace("+", "+ ")


def info(codes: Iterable[Located], as_json: bool, seconds: float | None, generators: bool) -> int:
    """Describe each code, and return the exit status."""
    status = 0
    for index, located in enumerate(warn_of_stabilizers(codes)):
        with located.work(seconds), limits(words=_MOST_WORDS if seconds is None else None):
            facts = _Facts(located, generators)
        for field, reason in facts.gaps.items():
            if as_json or not reason.startswith("none"):
                hint = "; --time-limit SECONDS lets it try" * ("work of listing" in reason)
                located.note(f"{field} is {reason}{hint}")
        if not as_json:
            console.say("\n" * (index > 0) + facts.text())
        elif found := facts.values.get("aut_generators"):
            console.say_json(facts.values | {"aut_generators": list(map(asdict, found))})
        else:
            console.say_json(facts.values)
        status = console.TIME_LIMIT if facts.timed_out else status
    return status
