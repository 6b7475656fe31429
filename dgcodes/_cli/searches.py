"""The commands `search` and `classify`. Each function returns an exit status."""

import json
from collections.abc import Callable, Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, TypeVar

from dgcodes._algebra.words import word_text
from dgcodes._base.budget import limits
from dgcodes._base.errors import InputError, TimeLimitError
from dgcodes._circulants.families import (
    CAYLEY_TRIES,
    MAX_CIRCULANT_LENGTH,
    MAX_COUNTED_ORBITS,
    TRIES,
)
from dgcodes._classification.search import (
    CodeClass,
    check_reach,
    classify_codes,
    count_codes,
    estimate_codes,
)
from dgcodes._cli import console, ending
from dgcodes._formats.writing import check_format, format_code, in_sequence

if TYPE_CHECKING:  # the searches load pandas, which `classify` does without
    from dgcodes._circulants.search import CayleySample, CirculantSample, CirculantSearch

_Sample = TypeVar("_Sample", "CirculantSample", "CayleySample")

# What starts a comment in the formats where `#` does not.
_COMMENT_MARKS = {"magma": "//", "latex": "%", "mtx": "%"}


def _warn_if_long(n: int) -> None:
    from dgcodes._runs.costs import circulant_seconds

    if not 2 <= n <= MAX_CIRCULANT_LENGTH:
        return  # the search will refuse it
    minutes = round(circulant_seconds(n) / 60)
    if minutes > 1:
        console.note(f"length {n} takes an estimated {minutes} CPU-minutes")


def _search_lines(found: "CirculantSearch") -> Iterator[str]:
    """Yield a summary, and then each class or, if they were not counted, one code."""
    codes = "not counted" if found.codes is None else found.codes
    yield f"n = {found.n}, highest d = {found.d}, classes: {codes}, self-dual: {found.self_dual}"
    if found.classes is None:
        yield f"{found.kind:9} {found.first_row}"
        return
    for each in found.classes.to_dict("records"):
        line = f"{each['kind']:9} {each['first_row']} aut_order={each['aut_order']}"
        if each["self_dual"]:
            line += " self_dual"
        yield line


def search(n: int, as_json: bool, seconds: float | None) -> int:
    """Search the circulants of one length in full."""
    from dgcodes._circulants.search import search_circulants

    _warn_if_long(n)
    with limits(seconds=seconds):
        found = search_circulants(n)
    if found.classes is None:
        console.note(f"too many classes to count: over {MAX_COUNTED_ORBITS:,} orbits have this d")
    if as_json:
        classes = None if found.classes is None else found.classes.to_dict("records")
        console.say_json(vars(found) | {"classes": classes})
    else:
        for line in _search_lines(found):
            console.say(line)
    return ending.DONE


def _sample_heading(best: "CirculantSample | CayleySample", rival: str) -> str:
    sample = "sample" if best.finished else "sample that was cut short"
    return (
        f"n = {best.n}, d = {best.d}, the best of a {sample}. "
        f"The search was not exhaustive, so a better {rival} may exist."
    )


def _circulant_text(best: "CirculantSample") -> str:
    return f"{_sample_heading(best, 'circulant')}\n{best.kind:9} {best.first_row}"


def _cayley_text(best: "CayleySample") -> str:
    group = f"{best.group}, with a border" if best.bordered else best.group
    return f"{_sample_heading(best, 'Cayley digraph')}\ngroup {group}\n{best.digraph6}"


def _say_best(samples: Iterator[_Sample], describe: Callable[[_Sample], str], as_json: bool) -> int:
    """Print the latest sample, once they end or a time limit or Ctrl-C cuts them short.

    Each is the best so far. A search that finishes gives its best once more, marked as finished.
    """
    status = ending.DONE
    text = None
    try:
        for best in samples:
            text = json.dumps(asdict(best) | {"exhaustive": False}) if as_json else describe(best)
            ending.last_words = text + "\n"
    except TimeLimitError:
        if text is None:
            raise
        console.note("the time limit passed; this is the best code so far")
        status = ending.TIME_LIMIT
    assert text is not None  # the first try always gives a sample
    ending.last_words = ""  # so that Ctrl-C does not print it a second time
    console.say(text)
    return status


def sample(
    n: int,
    tries: int | None,
    seed: int,
    as_json: bool,
    seconds: float | None,
    family: str = "circulant",
) -> int:
    """Search a sample of the circulants or of the Cayley digraphs of one length."""
    from dgcodes._circulants.search import better_cayley_digraphs, better_circulants

    with limits(seconds=seconds):
        if family == "circulant":
            circulants = better_circulants(n, TRIES if tries is None else tries, seed)
            return _say_best(circulants, _circulant_text, as_json)
        if family == "cayley":
            digraphs = better_cayley_digraphs(n, CAYLEY_TRIES if tries is None else tries, seed)
            return _say_best(digraphs, _cayley_text, as_json)
    raise InputError(f"there is no family {family!r}; choose from circulant, cayley")


def estimate(n: int, k: int, d: int, as_json: bool) -> int:
    """Forecast the size of a classification."""
    found = estimate_codes(n, k, d)
    if as_json:
        fields = {f"estimated_{name}": value for name, value in asdict(found).items()}
        console.say_json({"n": n, "k": k, "min_d": d, **fields})
    else:
        console.say(f"estimate: about {found.classes:.2g} classes; {found}")
    return ending.DONE


def _generators(found: CodeClass) -> list[str]:
    space = found.code._space
    rows = space.rows or (0,)  # the zero code is written as one zero row
    return [word_text(row, space.n) for row in rows]


def _class_json(found: CodeClass) -> dict[str, object]:
    return {
        "n": found.code.n,
        "k": found.code.k,
        "d": found.d,
        "aut_order": found.aut_order,
        "generators": _generators(found),
    }


def _class_text(found: CodeClass, to: str) -> str:
    """Write a code and then a comment, on the same line if the code takes only one."""
    text = format_code(found.code, to)
    gap = "\n" if "\n" in text else " "
    mark = _COMMENT_MARKS.get(to, "#")
    return f"{text}{gap}{mark} d={found.d} aut_order={found.aut_order}"


def _say_count(n: int, k: int, d: int, classes: int, as_json: bool) -> None:
    if as_json:
        console.say_json({"n": n, "k": k, "min_d": d, "classes": classes})
    else:
        console.say(str(classes))


def _say_classes(classes: Iterator[CodeClass], to: str, as_json: bool) -> int:
    """Print the classes. One that the format cannot hold is named in an error, and passed over."""
    written = 0
    left_out = 0
    for found in classes:
        if as_json:
            console.say_json(_class_json(found))
            written += 1
            continue
        try:
            text = _class_text(found, to)
        except InputError as error:
            console.note(f"error: the class of {' '.join(_generators(found))} is left out: {error}")
            left_out += 1
            continue
        console.say(in_sequence(text, written, to), end="")
        written += 1
    if written + left_out == 0:
        console.note("there is no such code")
    return ending.BAD_INPUT if left_out else ending.DONE


def classify(n: int, k: int, d: int, to: str, count: bool, as_json: bool, force: bool) -> int:
    """List or count the classes of (n, 2^k) codes of distance d or more."""
    check_format(to)
    forecast = estimate_codes(n, k, d)
    if not force:
        check_reach(forecast)
    console.note(f"estimate: {forecast}")
    # The reach has been checked or waived above, so the search need not estimate it again.
    if count:
        _say_count(n, k, d, count_codes(n, k, d, force=True), as_json)
        return ending.DONE
    return _say_classes(classify_codes(n, k, d, force=True), to, as_json)
