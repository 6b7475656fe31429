"""The four steps in a row: from a stream to its records."""

import io
from collections.abc import Callable, Iterator
from typing import IO, Any

from dgcodes._algebra.space import Space
from dgcodes._base.errors import InputError
from dgcodes._reading import INPUT_FORMATS
from dgcodes._reading.container import choosing, decoding, foreign
from dgcodes._reading.container.lines import Lines
from dgcodes._reading.events import Block, Event, Graph
from dgcodes._reading.meaning.assembly import Assembled, Assembly
from dgcodes._reading.meaning.codes import kernel, reading_of
from dgcodes._reading.meaning.graphs import space_of_graph
from dgcodes._reading.meaning.grouping import Grouping
from dgcodes._reading.records import (
    Batch,
    Item,
    LineError,
    Notes,
    Options,
    Reading,
    Record,
    at_line,
)

_NPY = b"\x93NUMPY"
_ZIP = (b"PK\x03\x04", b"PK\x05\x06")


def check_options(options: Options) -> None:
    if options.format not in (None, *INPUT_FORMATS):
        choices = ", ".join(INPUT_FORMATS)
        raise InputError(f"there is no format {options.format!r}; choose from {choices}")
    if options.blank_lines not in (None, "split", "join"):
        raise InputError(f"blank lines can 'split' or 'join', not {options.blank_lines!r}")
    if options.rows not in (None, "generators", "checks"):
        raise InputError(f"rows are 'generators' or 'checks', not {options.rows!r}")
    try:
        io.TextIOWrapper(io.BytesIO(), options.encoding or "utf-8")
    except (LookupError, ValueError):
        raise InputError(f"there is no text encoding {options.encoding!r}") from None


def read_items(
    stream: IO[Any], name: str, options: Options, notify: Callable[[str], None]
) -> Iterator[Item]:
    """Yield each record of a stream, or its error. An error that ends all reading is raised."""
    notes = Notes(name, notify)
    is_empty = True
    try:
        for item in _items(stream, options, notes):
            is_empty = False
            if isinstance(item, LineError):
                item.file = name
            yield item
        if is_empty:
            raise LineError(0, "there is no code here; it is empty or has only text")
    except LineError as error:
        error.file = name
        raise


def _items(stream: IO[Any], options: Options, notes: Notes) -> Iterator[Item]:
    with at_line(0):
        events, declared = _container(stream, options, notes)
        grouped = Grouping(options, notes).grouped(events)
        for item in Assembly(options, notes).codes(grouped):
            try:
                yield from _meaning(item, options, declared, notes)
            except LineError as error:
                yield error


def _container(
    stream: IO[Any], options: Options, notes: Notes
) -> tuple[Iterator[Event | Item], str | None]:
    """Start the right parser. Return what it yields, and the format that the file declares."""
    content = decoding.content_of(stream, options.encoding)
    if content.head.startswith((_NPY, *_ZIP)):
        from dgcodes._reading.container import numpy_files  # zipfile is slow to import

        parse = numpy_files.npy_events if content.head.startswith(_NPY) else numpy_files.npz_events
        return parse(decoding.all_bytes(content)), None
    foreign.refuse_foreign_bytes(content.head)
    lines = Lines(decoding.arriving_lines(content))
    declared = choosing.declared_format(lines)
    return choosing.parsed(lines, options, declared, notes), declared


def _meaning(
    item: Assembled, options: Options, declared: str | None, notes: Notes
) -> Iterator[Item]:
    if isinstance(item, Block):
        yield Record(item.line, reading_of(item, options, notes), claims=item.claims)
        return
    if isinstance(item, Graph):
        format = options.format or item.format or declared
        if item.format not in (None, format):
            message = f"this says {item.format}, but was read as with --format {format}"
            notes.add("format", item.line, message)
        item = Record(item.line, Reading(space_of_graph(item, format, notes)))
    if isinstance(item, LineError) or not (options.linear or options.rows == "checks"):
        yield item
        return
    for record in item.records() if isinstance(item, Batch) else [item]:
        yield record._replace(reading=Reading(as_asked(record.reading.space, options)))


def as_asked(space: Space, options: Options) -> Space:
    """Apply --linear and --rows to a code that came as something else than a matrix."""
    if options.rows == "checks" and not options.quantum:
        return kernel(space, options.linear)
    return space.linear_span() if options.linear else space
