"""JSON and JSON Lines, from text to values."""

import json
from collections.abc import Iterator
from itertools import chain, islice
from typing import Any

from dgcodes._base.errors import InputError
from dgcodes._reading.container.decoding import checked_text
from dgcodes._reading.container.keyed import events_of_object
from dgcodes._reading.container.lines import Lines
from dgcodes._reading.events import Boundary, Event
from dgcodes._reading.limits import MAX_CHARACTERS
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import FatalError, LineError, Record, shown

_FENCE = "```"  # which ends a block of code in Markdown
# Takes '{"n":' and '[ {"n":'; leaves '["XZ"' and "{{1, 0}".
_FIRST_KEY = regex(r'(?:\[\s*)?\{\s*"[^"]*"\s*:')
_STRING = regex(r'"(?:[^"\\]++|\\.)*+"')


def starts_json(lines: Lines) -> bool:
    """Recognize an object, or a list of objects. Any other list is a literal like Python's."""
    start = "".join(text[:80] for text in islice(lines.texts_ahead(), 3))
    return bool(_FIRST_KEY.match(start))


def json_events(lines: Lines) -> Iterator[Event | Record]:
    """Yield the codes of one JSON value, or of one value a line."""
    while not next(lines.ahead()).text:
        next(lines)
    has_second_line = len(list(islice(lines.texts_ahead(), 2))) == 2
    numbered = ((number, text) for number, text in lines.raw() if text.strip() != _FENCE)
    first_line, first = next(numbered)
    is_whole = _is_whole(first)
    has_several_values = is_whole and has_second_line
    if not is_whole:
        first = _joined(first_line, first, numbered)
    for line, text in chain([(first_line, first)], numbered):
        try:
            if text.strip():
                yield from events_of_object(_parsed(text, line), line, has_several_values)
        except LineError as error:
            yield error
            yield Boundary.END_OF_CODE


def _is_whole(line: str) -> bool:
    """Decide whether a line closes its brackets, as each line of JSON Lines does."""
    outside_strings = _STRING.sub("", line)
    return sum(map(outside_strings.count, "[{")) <= sum(map(outside_strings.count, "]}"))


def _joined(line: int, first: str, rest: Iterator[tuple[int, str]]) -> str:
    """Join all lines. An indented matrix has a line for each entry, so none is kept apart."""
    text = bytearray()
    for each in chain([first], (each for _, each in rest)):
        text += each.strip().encode("utf-8", "surrogateescape") + b"\n"
        if len(text) > MAX_CHARACTERS:
            raise FatalError(line, f"this JSON is longer than {MAX_CHARACTERS:,} characters")
    return text.decode("utf-8", "surrogateescape").rstrip()


def _parsed(text: str, line: int) -> Any:
    try:
        return json.loads(checked_text(text), object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise LineError(line + error.lineno - 1, f"this JSON is damaged: {error.msg}") from None
    except InputError as error:
        raise LineError(line, str(error)) from None
    except (RecursionError, ValueError):
        raise LineError(line, "this JSON nests too deeply, or has too long a number") from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Build an object. The json module would keep only the last value of a repeated key."""
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise InputError(f"this JSON has the key {shown(key)} twice in one object")
        found[key] = value
    return found
