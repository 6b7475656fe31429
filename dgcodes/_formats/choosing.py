"""Try every layout on the first records, and refuse where readings give different codes."""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice

from dgcodes._formats import FORMATS, MATRIX_FORMATS
from dgcodes._formats.layouts import edge_list, latex, mtx, one_line, table_page, text
from dgcodes._formats.lines import MAX_ROWS, LineError, Lines, Source
from dgcodes._formats.records import Item, Layout, Options, Record
from dgcodes._formats.titles import is_title

# Each layout, with the formats that it can hold. Among equal failures the first is reported.
_LAYOUTS: dict[Layout, tuple[str, ...]] = {
    one_line.keys: ("key",),
    one_line.graphs: ("digraph6", "graph6", "sparse6"),
    one_line.edges: ("edges",),
    edge_list.read: ("edgelist", "arclist"),
    table_page.read: MATRIX_FORMATS,
    latex.read: MATRIX_FORMATS,
    text.read: MATRIX_FORMATS,
}
_SAMPLE = 32
_DIRECTIVE = re.compile(rf"(?:#|%|//) *format: *({'|'.join(FORMATS)})[\s,;]*")


class _Trial:
    """One layout's way through the input so far."""

    def __init__(self, layout: Layout, lines: Lines, options: Options) -> None:
        self.layout, self.lines, self.rest = layout, lines, layout(lines, options)
        self.items: list[Item] = []
        self.error: LineError | None = None
        self.ended = False

    def advance(self) -> None:
        item = next(self.rest, None)
        self.items += [] if item is None else [item]
        self.error = self.error or (item if isinstance(item, LineError) else None)
        self.ended = item is None or len(self.items) >= _SAMPLE

    @property
    def reach(self) -> tuple[int, bool]:
        """How far it got. A layout that recognized nothing got nowhere."""
        assert self.error
        own = not self.error.foreign
        return self.error.line if own or self.items[0] is not self.error else 0, own

    def good_records(self) -> int:
        self.items += islice(self.rest, _SAMPLE)
        return sum(isinstance(item, Record) for item in self.items)


def _declared(source: Source) -> tuple[str | None, bool]:
    """Return the format that a comment above the data names, and whether it is Matrix Market."""
    while (line := source.line(source.first)) and line.blank:
        source.drop_before(source.first + 1)
    for line in islice(Lines(source, None), MAX_ROWS):
        if line.text and (one_line.is_graph(line.text) or not is_title(line.text)):
            break
        if match := _DIRECTIVE.fullmatch(line.comment):
            return match[1], False
        if mtx.is_banner(line):
            return None, True
    return None, False


def _survivors(trials: list[_Trial]) -> list[_Trial]:
    """Read on until one layout is left that has passed every failure, or the sample ends."""
    while True:
        alive = [each for each in trials if not each.error and (each.items or not each.ended)]
        furthest = max((each.error.line for each in trials if each.error), default=0)
        waiting = [each for each in alive if not each.ended]
        if len(alive) == 1 and alive[0].items and alive[0].lines.number >= furthest:
            return alive
        if not waiting:
            return alive
        min(waiting, key=lambda each: len(each.items)).advance()


def _winner(trials: list[_Trial], keep_going: bool) -> _Trial | None:
    if not (alive := _survivors(trials)):
        failed = sorted(
            (each for each in trials if each.error), key=lambda t: t.reach, reverse=True
        )
        if keep_going and failed:
            return max(failed, key=_Trial.good_records)
        if not failed or (failed[0].reach[1] is False and any(not t.error for t in trials)):
            return None
        if len(failed[0].items) > 1 and sum(t.reach[0] > 1 for t in failed) > 1:
            failed[0].items = failed[0].items[-1:]  # its earlier records are in doubt
        return failed[0]
    first, *others = alive
    if first.layout is one_line.edges and others:
        if any(each.layout is text.read for each in others):
            message = "read as an edge list; say --format gf4 if these are symbols"
            first.lines.note("edges", first.items[0].line, message)
        return first
    for each in others:
        for ours, theirs in zip(first.items, each.items, strict=False):
            assert isinstance(ours, Record) and isinstance(theirs, Record)
            ours.readings.update(theirs.readings | ours.readings)
    return first


def _settled(item: Item, lines: Lines) -> Item:
    if isinstance(item, Record) and len(item.readings) > 1:
        codes = {reading.space for reading in item.readings.values()}
        if len(codes) > 1 or "edgelist" in item.readings:
            flags = " or ".join(f"--format {name}" for name in item.readings)
            return lines.error(item.line, f"this can be read in several ways; say {flags}")
    return item


def read_items(
    source: Source,
    format: str | None,
    options: Options,
    notify: Callable[[str], None],
    keep_going: bool,
) -> Iterator[Item]:
    """Yield the records of the one layout that fits. All readings of a record agree."""
    declared, is_mtx = _declared(source)
    format = format or declared
    layouts = [layout for layout, names in _LAYOUTS.items() if format in (None, *names)]
    layouts = [mtx.read] if format == "mtx" or (is_mtx and text.read in layouts) else layouts
    trials = [_Trial(layout, Lines(source, format), options) for layout in layouts]
    if winner := trials[0] if len(trials) == 1 else _winner(trials, keep_going):
        winner.lines.choose(notify)
        for item in chain(winner.items, winner.rest):
            yield _settled(item, winner.lines)
