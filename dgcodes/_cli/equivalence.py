"""`equivalent`, `canon` and `unique`."""

import json
from collections.abc import Callable, Iterator
from dataclasses import asdict
from itertools import chain, compress, islice, zip_longest
from typing import NamedTuple

from dgcodes._algebra.maps import Equivalence
from dgcodes._base.errors import InputError, TimeLimitError
from dgcodes._cli import console, ending
from dgcodes._cli.bulk import ByClass
from dgcodes._cli.sources import Located, Reader
from dgcodes._formats.writing import check_format, format_code, in_sequence
from dgcodes._reading.records import Batch, Record


class _Pair(NamedTuple):
    first: Located
    second: Located


def _pairs(firsts: Iterator[Located], seconds: Iterator[Located]) -> Iterator[_Pair]:
    """Pair codes in order. A single code is paired with each on the other side.

    Neither side is empty, and a bad record keeps its place, so the pairs never shift.
    """
    # Two codes of each side are enough to see whether it has only one.
    head_of_firsts = list(islice(firsts, 2))
    head_of_seconds = list(islice(seconds, 2))
    firsts = chain(head_of_firsts, firsts)
    seconds = chain(head_of_seconds, seconds)
    if len(head_of_firsts) == 1:
        for second in seconds:
            yield _Pair(head_of_firsts[0], second)
    elif len(head_of_seconds) == 1:
        for first in firsts:
            yield _Pair(first, head_of_seconds[0])
    else:
        for left, right in zip_longest(firsts, seconds):
            if left is None or right is None:
                unpaired = left or right
                raise InputError(f"{unpaired.place}: the other file has no code for this")
            yield _Pair(left, right)


def _verdict_json(is_equivalent: bool | None, found: Equivalence | None = None) -> str:
    fields = {"equivalent": is_equivalent, "permutation": None, "symbol_maps": None}
    if found:
        fields.update(asdict(found))
    return json.dumps(fields)


def equivalent(reader: Reader, maps: str, as_json: bool, seconds: float | None) -> int:
    def answer_one(pair: _Pair) -> int:
        try:
            with pair.first.work(seconds) as code:
                other = pair.second.code  # a bad record raises an error that names its own place
                found = code.equivalence_to(other, maps)
        except TimeLimitError as error:
            console.note(f"{error}, so equivalent is out of reach")
            console.say(_verdict_json(None) if as_json else "unknown")
            return ending.TIME_LIMIT
        if found is None:
            console.say(_verdict_json(False) if as_json else "no: not equivalent")
            return ending.NOT_EQUIVALENT
        if as_json:
            console.say(_verdict_json(True, found))
        else:
            console.say(f"yes: equivalent, by this map\n{found}")
        return ending.DONE

    firsts, others = reader.sources(2)
    return reader.answer(_pairs(firsts, others), answer_one, as_json)


def canon(reader: Reader, as_json: bool, seconds: float | None) -> int:
    line_by_class = ByClass[str]()

    def line_of(located: Located) -> str:
        with located.work(seconds) as code:
            key = code.canonical_key()
        if as_json:
            return json.dumps({"n": code.n, "k": code.k, "key": key})
        return key

    def answer_one(located: Located) -> None:
        console.say(line_by_class.get(located, lambda: line_of(located)))

    return reader.answer(reader.codes(line_by_class.with_forms), answer_one, as_json)


class _FirstOfEachClass:
    """Counts the classes that it is shown, and writes each one's first code if it has `write`."""

    def __init__(
        self, write: Callable[[str], object] | None, to: str | None, seconds: float | None
    ) -> None:
        from dgcodes._classification.unique import Seen

        self.classes = 0
        self._seen = Seen()
        self._write = write
        self._to = to
        self._seconds = seconds

    def add(self, located: Located) -> None:
        with located.work(self._seconds) as code:
            if not self._seen.add(code):
                return
            if self._write:
                self._write(self._text(located))
            self.classes += 1

    def _text(self, located: Located) -> str:
        """Unless a format is named, a code of one line comes out as it went in."""
        record = located.record
        if not self._to and isinstance(record, Record) and record.raw:
            return f"{record.raw}\n"
        name = self._to or "gf4"
        return in_sequence(format_code(located.code, name), self.classes, name)

    def add_batch(self, _name: str, batch: Batch) -> list[Located]:
        """Take many short digraphs at once, and leave none to be answered singly."""
        from dgcodes._classification.short_codes import digraph_rows

        n = batch.masks.shape[1]
        is_new = self._seen.add_short(digraph_rows(batch.masks, n))
        self.classes += int(is_new.sum())
        if self._write:
            new_lines = compress(batch.raws, is_new.tolist())
            self._write("".join([f"{line}\n" for line in new_lines]))
        return []


def unique(
    reader: Reader,
    to: str | None,
    path: str | None,
    only_count: bool,
    as_json: bool,
    seconds: float | None,
) -> int:
    check_format(to or "gf4")
    if as_json and not only_count:
        raise InputError("--json goes with --count; the codes themselves come out as text")
    with console.output(path) as write:
        firsts = _FirstOfEachClass(None if only_count else write, to, seconds)
        # A batch of lines is written as it came, so it is taken whole only if no format is named.
        codes = reader.codes() if to else reader.codes(firsts.add_batch)
        status = reader.answer(codes, firsts.add, as_json)
        if as_json:
            write(json.dumps({"classes": firsts.classes}) + "\n")
        elif only_count:
            write(f"{firsts.classes}\n")
    return status
