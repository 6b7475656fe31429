"""`equivalent`, `canon`, `unique`, `draw` and the commands that write codes."""

import json
from collections.abc import Callable, Iterator
from dataclasses import asdict
from itertools import chain, compress, count, islice, repeat, zip_longest

from dgcodes._base.errors import InputError, TimeLimitError
from dgcodes._cli import console, ending
from dgcodes._cli.bulk import ByClass
from dgcodes._cli.sources import Located, Reader, singly
from dgcodes._code import Code
from dgcodes._formats.records import Batch, Record
from dgcodes._formats.writing import check_format, format_code, in_sequence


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


def equivalent(reader: Reader, maps: str, as_json: bool, seconds: float | None) -> int:
    def one(pair: tuple[Located, Located]) -> int:
        fields = dict.fromkeys(("equivalent", "permutation", "symbol_maps"))
        try:
            with pair[0].work(seconds) as code:
                found = code.equivalence_to(pair[1].code, maps)
        except TimeLimitError as error:
            console.note(f"{error}, so equivalent is out of reach")
            status, text = ending.TIME_LIMIT, "unknown"
        else:
            fields |= {"equivalent": bool(found), **(asdict(found) if found else {})}
            text = f"yes: equivalent, by this map\n{found}" if found else "no: not equivalent"
            status = 0 if found else ending.NOT_EQUIVALENT
        console.say(json.dumps(fields) if as_json else text)
        return status

    return reader.answer(_pairs(*reader.sources(2)), one, as_json)


def canon(reader: Reader, as_json: bool, seconds: float | None) -> int:
    lines = ByClass[str]()

    def line(located: Located) -> str:
        with located.work(seconds) as code:
            key = code.canonical_key()
        return json.dumps({"n": code.n, "k": code.k, "key": key}) if as_json else key

    def one(located: Located) -> None:
        console.say(lines.get(located, lambda: line(located)))

    return reader.answer(reader.codes(lines.with_forms), one, as_json)


def unique(
    reader: Reader,
    to: str | None,
    path: str | None,
    only_count: bool,
    as_json: bool,
    seconds: float | None,
) -> int:
    from dgcodes._classification.unique import Seen

    check_format(to or "gf4")
    if as_json and not only_count:
        raise InputError("--json goes with --count; the codes themselves come out as text")
    seen, classes = Seen(), 0

    def one(located: Located) -> None:
        nonlocal classes
        with located.work(seconds) as code:
            if not seen.add(code):
                return
            raw = located.record.raw if isinstance(located.record, Record) and not to else None
            if not only_count:
                name = to or "gf4"
                write(f"{raw}\n" if raw else in_sequence(format_code(code, name), classes, name))
            classes += 1

    def many(_: str, batch: Batch) -> list[Located]:
        from dgcodes._classification.short_codes import digraph_rows

        nonlocal classes
        fresh = seen.add_short(digraph_rows(batch.masks, batch.masks.shape[1]))
        classes += int(fresh.sum())
        if not only_count:
            write("".join([f"{raw}\n" for raw in compress(batch.raws, fresh.tolist())]))
        return []

    with console.output(path) as write:
        status = reader.answer(reader.codes(singly if to else many), one, as_json)
        if only_count:
            write(f"{json.dumps({'classes': classes}) if as_json else classes}\n")
    return status


def convert(
    reader: Reader, to: str, path: str | None, change: Callable[[Code], Code] = lambda code: code
) -> int:
    check_format(to)
    numbers = count()

    def one(located: Located) -> None:
        with located.work() as code:
            write(in_sequence(format_code(change(code), to), next(numbers), to))

    with console.output(path) as write:
        return reader.answer(reader.codes(), one)


def draw(reader: Reader, path: str, code_graph: bool) -> int:
    """Draw one code in `path`, or several in files that are numbered from 1."""
    from dgcodes._drawing.canvas import check_suffix, save_figure
    from dgcodes._drawing.graphs import draw as figure_of

    stem, codes = path[: -len(check_suffix(path))], reader.codes()
    head = list(islice(codes, 2))

    def one(task: tuple[int, Located]) -> None:
        number, located = task
        with located.work() as code:
            figure = figure_of(code, code_graph=code_graph)
        save_figure(figure, name := f"{stem}-{number}{path[len(stem) :]}" if head[1:] else path)
        if head[1:]:
            located.note(f"drawn in {name}")

    return reader.answer(enumerate(chain(head, codes), 1), one)
