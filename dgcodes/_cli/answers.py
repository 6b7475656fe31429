"""`distance`, `equivalent`, `canon`, `dual`, `convert` and `draw`. Each returns its status."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from itertools import chain, islice, repeat, zip_longest

from dgcodes._base.errors import InputError, TimeLimitError
from dgcodes._cli import console
from dgcodes._cli.sources import Located
from dgcodes._code import Code
from dgcodes._formats.writing import format_code, separated


def warn_of_stabilizers(codes: Iterable[Located]) -> Iterator[Located]:
    """Pass the codes on, and say once that d is not a stabilizer's quantum distance."""
    warned = False
    for located in codes:
        code = located.code
        if not warned and 0 < code.k < code.n and code.is_self_orthogonal():
            warned = True
            located.note(
                f"this is the stabilizer of a [[{code.n}, {code.n - code.k}]] quantum code; "
                "d is the additive code's own distance, not the quantum distance"
            )
        yield located


def distance(codes: Iterable[Located], as_json: bool, seconds: float | None) -> int:
    status = 0
    for located in warn_of_stabilizers(codes):
        with located.work(seconds) as code:
            bounds = code.distance_bounds()
        fields = {"n": code.n, "k": code.k, **dict.fromkeys(("d", "word", "lower", "upper"))}
        if bounds is None:
            text = "no distance"
            located.note("d is none: this is the zero code")
        else:
            fields |= {"d": bounds.d, **asdict(bounds)}
            text = f"d = {bounds.d}, attained by {bounds.word}"
        if bounds and bounds.d is None:
            status, proved = console.TIME_LIMIT, f"{bounds.lower} <= d <= {bounds.upper}"
            text = f"bounds {proved}, the upper one attained by {bounds.word}"
            located.note(f"d is out of reach: the time limit passed; the bounds are {proved}")
        console.say(json.dumps(fields) if as_json else f"({code.n}, 2^{code.k}): {text}")
    return status


def _pairs(one: Iterator[Located], other: Iterator[Located]) -> Iterator[tuple[Located, Located]]:
    """Pair codes in order. A single code is paired with each on the other side."""
    first, second = list(islice(one, 2)), list(islice(other, 2))
    if len(first) == 1:
        yield from zip(repeat(first[0]), chain(second, other))
    elif len(second) == 1:
        yield from zip(chain(first, one), repeat(second[0]))
    else:
        for left, right in zip_longest(chain(first, one), chain(second, other)):
            if left is None or right is None:
                raise InputError(f"{(left or right).place}: the other file has no code for this")
            yield left, right


def equivalent(sources: list[Iterator[Located]], as_json: bool, seconds: float | None) -> int:
    status = 0
    for left, right in _pairs(*sources):
        fields = dict.fromkeys(("equivalent", "permutation", "symbol_maps"))
        try:
            with left.work(seconds) as code:
                found = code.equivalence_to(right.code)
        except TimeLimitError as error:
            console.note(f"{error}, so equivalent is out of reach")
            status, text = console.TIME_LIMIT, "unknown"
        else:
            fields |= {"equivalent": bool(found), **(asdict(found) if found else {})}
            text = f"yes: equivalent, by this map\n{found}" if found else "no: not equivalent"
            status = status or (0 if found else console.NOT_EQUIVALENT)
        console.say(json.dumps(fields) if as_json else text)
    return status


def canon(codes: Iterable[Located], as_json: bool, seconds: float | None) -> int:
    for located in codes:
        with located.work(seconds) as code:
            key = code.canonical_key()
        console.say(json.dumps({"n": code.n, "k": code.k, "key": key}) if as_json else key)
    return 0


def convert(codes: Iterable[Located], to: str, path: str | None, dual: bool = False) -> int:
    def texts() -> Iterator[str]:
        for located in codes:
            with located.work() as code:
                text = format_code(code.dual() if dual else code, to)
            yield text

    format_code(Code.circulant("w"), to)  # refuses an unknown format before any input is read
    console.write(separated(texts(), to), path)
    return 0


def draw(codes: Iterator[Located], path: str, code_graph: bool) -> int:
    """Draw one code in `path`, or several in files that are numbered from 1."""
    from dgcodes._drawing.canvas import check_suffix, save_figure
    from dgcodes._drawing.graphs import draw as figure_of

    stem = path[: -len(check_suffix(path))]
    head = list(islice(codes, 2))
    for number, located in enumerate(chain(head, codes), 1):
        with located.work() as code:
            figure = figure_of(code, code_graph=code_graph)
        name = f"{stem}-{number}{path[len(stem) :]}" if head[1:] else path
        with console.unwinding():
            save_figure(figure, name)
        if head[1:]:
            located.note(f"drawn in {name}")
    return 0
