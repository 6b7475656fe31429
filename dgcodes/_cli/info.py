"""`dgcodes info`: all that is in reach for a code, and the reason for each gap."""

import shutil
import sys
import textwrap
from collections.abc import Callable
from dataclasses import asdict
from itertools import count
from typing import Any

from dgcodes._base.budget import limits
from dgcodes._base.errors import OutOfReachError, TimeLimitError
from dgcodes._cli import console, ending
from dgcodes._cli.bulk import ByClass
from dgcodes._cli.distance import StabilizerHint
from dgcodes._cli.sources import Located, Reader
from dgcodes._code import Code
from dgcodes._distance.bounds import Bounds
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
_QUANTUM_LABELS = {"quantum_d": "quantum distance", "pure": "pure", "css": "CSS"}
_INDENT = 20


def _exact(bounds: Bounds) -> int:
    if error := bounds.stopped:
        raise type(error)(f"{error}; the bounds are {bounds.lower} <= d <= {bounds.upper}")
    return bounds.upper


class _Facts:
    """The fields of one code. `gaps` says why a field is None."""

    def __init__(self, code: Code, generators: bool, quantum: bool) -> None:
        self.n, self.k = code.n, code.k
        self.values: dict[str, Any] = {"n": code.n, "k": code.k, **dict.fromkeys(_LABELS)}
        self.gaps: dict[str, str] = {}
        self.timed_out = False
        self.values.update(self_dual=code.is_self_dual(), indecomposable=code.is_indecomposable())
        self._labels = _LABELS | (_QUANTUM_LABELS if quantum else {})
        if quantum:
            self.values["logical_qubits"] = code.n - code.k
            self._try("quantum_d", lambda: _exact(code._quantum()))
            self._try("pure", code.is_pure, "quantum_d")
            self.values["css"] = code.is_css()
        if code.k:
            self._try("d", lambda: _exact(distance_bounds(code._space)))
        else:
            self.gaps["d"] = "none: this is the zero code"
        self._try("weight_distribution", code.weight_distribution)
        self._try("aut_order", code.automorphism_order, "d" if code.k else None)
        self._try("isodual", code.is_isodual, "aut_order")
        self._try("formally_self_dual", code.is_formally_self_dual, "weight_distribution")
        if generators:
            self._try("aut_generators", lambda: code.automorphism_group().generators, "aut_order")

    def set_digraph(self, code: Code) -> None:
        """Fill in the one field that differs between equivalent codes."""
        if form := code.digraph_form():
            self.values["digraph6"] = form.digraph6
        else:
            self.gaps["digraph6"] = f"none: {why_no_digraph(code)}"

    def _try(self, field: str, compute: Callable[[], Any], needs: str | None = None) -> None:
        """Where the field that this one `needs` failed, only a short cut is worth trying."""
        hopeless = needs in self.gaps
        try:
            with limits(words=0 if hopeless else None):
                self.values[field] = compute()
        except OutOfReachError as error:
            self.timed_out |= isinstance(error, TimeLimitError)
            reason = f"it needs the {self._labels[str(needs)]}" if hopeless else error
            self.values[field], self.gaps[field] = None, f"out of reach: {reason}"

    def text(self) -> str:
        d = f", {self.values['d']}" if self.values["d"] else ""
        lines = [f"({self.n}, 2^{self.k}{d}) additive code over GF(4)"]
        if "quantum_d" in self.values:
            d = f", {self.values['quantum_d']}" if self.values["quantum_d"] else ""
            lines.append(f"stabilizer of a [[{self.n}, {self.n - self.k}{d}]] quantum code")
        for field, label in self._labels.items():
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


def info(
    reader: Reader, generators: bool, quantum: bool, as_json: bool, seconds: float | None
) -> int:
    hint, known, numbers = StabilizerHint(), ByClass[_Facts](), count()

    def facts_of(located: Located) -> _Facts:
        with located.work(seconds) as code, limits(words=_MOST_WORDS if seconds is None else None):
            (Located.check_stabilizer if quantum else hint.offer)(located)
            return _Facts(code, generators, quantum)

    def one(located: Located) -> int:
        facts = known.get(located, lambda: facts_of(located))
        facts.set_digraph(located.code)
        for field, reason in facts.gaps.items():
            if as_json or not reason.startswith("none"):
                advice = "; --time-limit SECONDS lets it try" * ("work of listing" in reason)
                located.note(f"{field} is {reason}{advice}")
        if not as_json:
            console.say("\n" * (next(numbers) > 0) + facts.text())
        elif found := facts.values.get("aut_generators"):
            console.say_json(facts.values | {"aut_generators": list(map(asdict, found))})
        else:
            console.say_json(facts.values)
        return ending.TIME_LIMIT if facts.timed_out else 0

    codes = reader.codes() if generators or quantum else reader.codes(known.with_forms)
    return reader.answer(codes, one, as_json)
