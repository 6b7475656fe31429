"""`dgcodes info`: all that is in reach for a code, and the reason for each gap."""

import shutil
import sys
import textwrap
from collections.abc import Callable
from dataclasses import asdict
from itertools import count
from typing import Any, NamedTuple

from dgcodes._base.budget import limits
from dgcodes._base.errors import OutOfReachError, TimeLimitError, WordLimitError
from dgcodes._cli import console, ending
from dgcodes._cli.bulk import ByClass
from dgcodes._cli.distance import StabilizerHint
from dgcodes._cli.sources import Located, Reader
from dgcodes._code import Code
from dgcodes._distance.weights import polynomial
from dgcodes._formats.writing import why_no_digraph

# Unless the user sets a time limit, no step lists more words than this: about half a minute.
_MOST_WORDS = 2**35
# Each JSON field, with its label in the text.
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
_LABEL_WIDTH = 20


class _Gap(NamedTuple):
    """Why a field has no value."""

    reason: str
    out_of_reach: bool = False  # the value exists, but we did not get it
    hit_word_limit: bool = False  # which --time-limit lifts

    def __str__(self) -> str:
        kind = "out of reach" if self.out_of_reach else "none"
        return f"{kind}: {self.reason}"


class _Facts:
    """The fields of one code. A field that is None has its reason in `gaps`."""

    def __init__(self, code: Code, generators: bool, quantum: bool) -> None:
        self.values: dict[str, Any] = {"n": code.n, "k": code.k, **dict.fromkeys(_LABELS)}
        self.gaps: dict[str, _Gap] = {}
        self.timed_out = False
        self._is_quantum = quantum
        self._labels = dict(_LABELS)
        self.values["self_dual"] = code.is_self_dual()
        self.values["indecomposable"] = code.is_indecomposable()
        if quantum:
            self._add_quantum_fields(code)
        self._add_searched_fields(code)
        if generators:
            self._try("aut_generators", lambda: code.automorphism_group().generators, "aut_order")

    def _add_quantum_fields(self, code: Code) -> None:
        self._labels.update(_QUANTUM_LABELS)
        self.values["logical_qubits"] = code.n - code.k
        self._try("quantum_d", code.quantum_distance)
        self._try("pure", code.is_pure, needs="quantum_d")
        self.values["css"] = code.is_css()

    def _add_searched_fields(self, code: Code) -> None:
        if code.k == 0:
            self.gaps["d"] = _Gap("this is the zero code")
        else:
            self._try("d", code.minimum_distance)
        self._try("weight_distribution", code.weight_distribution)
        self._try("aut_order", code.automorphism_order, needs="d")
        self._try("isodual", code.is_isodual, needs="aut_order")
        self._try("formally_self_dual", code.is_formally_self_dual, needs="weight_distribution")

    def set_digraph(self, code: Code) -> None:
        """Fill in the one field that differs between equivalent codes."""
        form = code.digraph_form()
        if form:
            self.values["digraph6"] = form.digraph6
        else:
            self.gaps["digraph6"] = _Gap(why_no_digraph(code))

    def _try(self, field: str, compute: Callable[[], Any], needs: str = "") -> None:
        """Compute a field, or record its gap.

        If the field that this one `needs` was out of reach, this one would most likely fail
        after as long a wait. So no words may be listed, and the value comes only if it needs no
        search, as a self-dual code's being isodual does not. Otherwise the outer limits hold.
        """
        only_short_cuts = needs in self.gaps and self.gaps[needs].out_of_reach
        try:
            with limits(words=0 if only_short_cuts else None):
                self.values[field] = compute()
        except OutOfReachError as error:
            self.values[field] = None
            if isinstance(error, TimeLimitError):
                self.timed_out = True
            if only_short_cuts:
                gap = _Gap(f"it needs the {self._labels[needs]}", out_of_reach=True)
            else:
                hit_word_limit = isinstance(error, WordLimitError)
                gap = _Gap(str(error), out_of_reach=True, hit_word_limit=hit_word_limit)
            self.gaps[field] = gap

    def json_fields(self) -> dict[str, Any]:
        generators = self.values.get("aut_generators")
        if not generators:
            return self.values
        return self.values | {"aut_generators": [asdict(each) for each in generators]}

    def text(self) -> str:
        lines = self._headings()
        for field, label in self._labels.items():
            shown = self.gaps.get(field) or _value_text(self.values[field])
            lines.append(f"{label:{_LABEL_WIDTH}}{shown}")
        generators = self.values.get("aut_generators") or []
        for number, generator in enumerate(generators, 1):
            lines.append(f"generator {number}")
            lines.append(textwrap.indent(str(generator), "  "))
        return "\n".join(lines)

    def _headings(self) -> list[str]:
        n = self.values["n"]
        parameters = _known(n, f"2^{self.values['k']}", self.values["d"])
        lines = [f"({parameters}) additive code over GF(4)"]
        if self._is_quantum:
            parameters = _known(n, self.values["logical_qubits"], self.values["quantum_d"])
            lines.append(f"stabilizer of a [[{parameters}]] quantum code")
        return lines


def _known(*parameters: object) -> str:
    return ", ".join(str(each) for each in parameters if each is not None)


def _value_text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        enumerator = polynomial(value)
        is_terminal = sys.stdout and sys.stdout.isatty()
        return _wrapped(enumerator) if is_terminal else enumerator
    return str(value)


def _wrapped(enumerator: str) -> str:
    """Break a polynomial before a plus sign, into lines that fit beside the labels."""
    width = max(20, shutil.get_terminal_size().columns - _LABEL_WIDTH)
    no_break_space = "\N{NO-BREAK SPACE}"
    lines = textwrap.wrap(enumerator.replace("+ ", "+" + no_break_space), width)
    next_line = "\n" + " " * _LABEL_WIDTH
    return next_line.join(lines).replace(no_break_space, " ")


def _note_gaps(located: Located, facts: _Facts, as_json: bool) -> None:
    """Say why a field is missing. Text says "none" itself, where JSON has only a null."""
    for field, gap in facts.gaps.items():
        if not (gap.out_of_reach or as_json):
            continue
        message = f"{field} is {gap}"
        if gap.hit_word_limit:
            message += "; --time-limit SECONDS lets it try"
        located.note(message)


def info(
    reader: Reader, generators: bool, quantum: bool, as_json: bool, seconds: float | None
) -> int:
    reader = reader.for_operators(quantum)
    hint = StabilizerHint()
    facts_by_class = ByClass[_Facts]()
    numbers = count()
    most_words = _MOST_WORDS if seconds is None else None

    def facts_of(located: Located) -> _Facts:
        with located.work(seconds) as code, limits(words=most_words):
            if quantum:
                located.check_stabilizer()
            else:
                hint.offer(located)
            return _Facts(code, generators, quantum)

    def answer_one(located: Located) -> int:
        facts = facts_by_class.get(located, lambda: facts_of(located))
        facts.set_digraph(located.code)
        _note_gaps(located, facts, as_json)
        if as_json:
            console.say_json(facts.json_fields())
        else:
            is_first = next(numbers) == 0
            console.say(facts.text() if is_first else "\n" + facts.text())
        return ending.TIME_LIMIT if facts.timed_out else ending.DONE

    # Codes that carry a canonical form share their facts. Generators, and being CSS, differ
    # between the codes of one class.
    one_answer_a_class = not (generators or quantum)
    codes = reader.codes(facts_by_class.with_forms) if one_answer_a_class else reader.codes()
    return reader.answer(codes, answer_one, as_json)
