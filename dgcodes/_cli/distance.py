"""`distance` and `words`."""

import json
from functools import cache, partial
from itertools import count
from typing import Any, NamedTuple

import numpy as np

from dgcodes._algebra.space import Space
from dgcodes._algebra.words import pauli_text, support, word_text
from dgcodes._cli import console, ending
from dgcodes._cli.sources import Located, Reader
from dgcodes._distance.bounds import Bounds
from dgcodes._distance.minimum import distance_bounds, lightest_of_digraphs, words_by_weight
from dgcodes._distance.quantum import Subsystem, css_bounds, quantum_bounds
from dgcodes._formats import SEPARATOR
from dgcodes._reading.records import Batch


class StabilizerHint:
    """Says once that d is not a stabilizer's quantum distance."""

    _is_given = False

    def offer(self, located: Located) -> None:
        code = located.code
        if not self._is_given and 0 < code.k < code.n and code.is_self_orthogonal():
            self._is_given = True
            located.note(
                f"this is the stabilizer of a [[{code.n}, {code.n - code.k}]] quantum code; d is "
                "the additive code's own distance, and --quantum gives the quantum distance"
            )


class _Answer(NamedTuple):
    """What is printed about one code."""

    fields: dict[str, Any]
    text: str
    bounds: dict[str, Bounds]  # by the name of each distance


def _sentence(name: str, bounds: Bounds, word: str) -> str:
    if bounds.value:
        return f"{name} = {bounds.value}, attained by {word}"
    return f"bounds {bounds.between(name)}, the upper one attained by {word}"


def _additive_answer(n: int, k: int, bounds: Bounds | None) -> _Answer:
    if bounds is None:
        fields = {"n": n, "k": k, "d": None, "word": None, "lower": None, "upper": None}
        return _Answer(fields, f"({n}, 2^{k}): no distance", {})
    word = word_text(bounds.word, n)
    return _Answer(
        fields={
            "n": n,
            "k": k,
            "d": bounds.value,
            "word": word,
            "lower": bounds.lower,
            "upper": bounds.upper,
        },
        text=f"({n}, 2^{k}): {_sentence('d', bounds, word)}",
        bounds={"d": bounds},
    )


def _quantum_answer(code: Subsystem, bounds: Bounds, is_gauge: bool) -> _Answer:
    n = code.group.n
    parameters = {"n": n, "logical_qubits": code.logical_qubits}
    if is_gauge:
        parameters["gauge_qubits"] = code.gauge_qubits
    word = word_text(bounds.word, n)
    numbers = [*parameters.values(), bounds.value] if bounds.value else parameters.values()
    return _Answer(
        fields={
            **parameters,
            "d": bounds.value,
            "word": word,
            "pauli": pauli_text(word),
            "lower": bounds.lower,
            "upper": bounds.upper,
        },
        text=f"[[{', '.join(map(str, numbers))}]]: {_sentence('d', bounds, pauli_text(word))}",
        bounds={"d": bounds},
    )


def _with_type(answer: _Answer, name: str, bounds: Bounds | None, n: int) -> _Answer:
    """Add the X distance or the Z distance to an answer."""
    keys = [name, f"{name}_pauli", f"{name}_lower", f"{name}_upper"]
    if bounds is None:
        text = f"{answer.text}\n{name} is none: there is no such operator"
        return _Answer(answer.fields | dict.fromkeys(keys), text, answer.bounds)
    pauli = pauli_text(word_text(bounds.word, n))
    values = [bounds.value, pauli, bounds.lower, bounds.upper]
    return _Answer(
        fields=answer.fields | dict(zip(keys, values, strict=True)),
        text=f"{answer.text}\n{_sentence(name, bounds, pauli)}",
        bounds=answer.bounds | {name: bounds},
    )


def _answer_for_operators(group: Space, by_type: bool, is_gauge: bool) -> _Answer:
    code = Subsystem.of(group)
    if not by_type:
        return _quantum_answer(code, quantum_bounds(code), is_gauge)
    found = css_bounds(code)
    answer = _quantum_answer(code, found.either(), is_gauge)
    answer = _with_type(answer, "dx", found.x, group.n)
    return _with_type(answer, "dz", found.z, group.n)


def _shown(answer: _Answer, as_json: bool) -> str:
    return json.dumps(answer.fields) if as_json else answer.text


def _report(located: Located, answer: _Answer, as_json: bool) -> int:
    """Print an answer, with a note for each distance that it lacks, and return the status."""
    status = 0
    if not answer.bounds:
        located.note("d is none: this is the zero code")
    for name, bounds in answer.bounds.items():
        if bounds.value is None:
            proved = bounds.between(name)
            located.note(f"{name} is out of reach: the time limit passed; the bounds are {proved}")
            status = ending.TIME_LIMIT
    console.say(_shown(answer, as_json))
    return status


def _digraph_line(as_json: bool, n: int, lightest_word: int) -> str:
    d = support(lightest_word, n).bit_count()
    return _shown(_additive_answer(n, n, Bounds(d, d, lightest_word)), as_json)


def distance(
    reader: Reader,
    quantum: bool,
    as_json: bool,
    seconds: float | None,
    *,
    by_type: bool = False,
    gauge: bool = False,
) -> int:
    """Print each code's distance. `by_type` and `gauge` each imply `quantum`."""
    quantum = quantum or by_type or gauge
    reader = reader.for_operators(quantum, gauge)
    hint = StabilizerHint()
    digraph_line = cache(partial(_digraph_line, as_json))

    def one(located: Located) -> int:
        with located.work(seconds) as code:
            if quantum:
                if not gauge:
                    located.check_stabilizer()
                answer = _answer_for_operators(code._space, by_type, gauge)
            else:
                hint.offer(located)
                bounds = distance_bounds(code._space) if code.k else None
                answer = _additive_answer(code.n, code.k, bounds)
        return _report(located, answer, as_json)

    def many(_name: str, batch: Batch) -> list[Located]:
        """Answer for a batch of short digraphs, and leave none to be answered singly."""
        n = batch.masks.shape[1]
        lightest_words, which = np.unique(lightest_of_digraphs(batch.masks), return_inverse=True)
        lines = np.array([digraph_line(n, word) for word in lightest_words.tolist()], object)
        console.say("\n".join(lines[which].tolist()))
        return []

    codes = reader.codes() if quantum else reader.codes(many)
    return reader.answer(codes, one, as_json)


def words(reader: Reader, max_weight: int, as_json: bool, seconds: float | None) -> int:
    """Print each code's words up to a weight, the lightest first."""
    numbers = count()

    def one(located: Located) -> None:
        number = next(numbers)
        if number > 0 and not as_json:
            console.say(SEPARATOR)
        with located.work(seconds) as code:
            for weight, batches in words_by_weight(code._space, max_weight):
                # A word needs no escaping, and this is far faster than json.dumps on each.
                record = f'{{"code": {number}, "weight": {weight}, "word": "%s"}}'
                line = record if as_json else "%s"
                for batch in filter(None, batches):
                    console.say("\n".join([line % word_text(word, code.n) for word in batch]))

    return reader.answer(reader.codes(), one, as_json)
