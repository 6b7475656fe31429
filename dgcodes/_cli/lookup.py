"""`find`."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from dgcodes._base.errors import InputError
from dgcodes._cli import console
from dgcodes._cli.sources import Located, Reader
from dgcodes._code import Code
from dgcodes._database.format import CLASS_COLUMNS, FLAGS
from dgcodes._database.loading import database_file, find_class, load_database
from dgcodes._formats.writing import why_no_digraph

_Fields = dict[str, Any]


def _class_fields(n: int, index: Any, row: Iterable[Any]) -> _Fields:
    digraph6, d, order, *flags, weights = row
    values = digraph6, int(d), int(order), *map(bool, flags), list(map(int, weights.split()))
    return {"n": n, "index": int(index), **dict(zip(CLASS_COLUMNS, values, strict=True))}


def _class_text(fields: Mapping[str, Any]) -> str:
    """The digraph comes first, so that the line reads back as a code."""
    if fields["index"] is None:
        parts = " + ".join(f"[{_class_text(part)}]" for part in fields["components"])
        return f"{fields['key']} " + (f"is the direct sum {parts}" if parts else "has no class")
    numbers = (f"{name}={fields[name]}" for name in ("n", "index", "d", "aut_order"))
    return " ".join([fields["digraph6"], *numbers, *(flag for flag in FLAGS if fields[flag])])


def list_classes(
    n: int, filters: Mapping[str, Any], directory: str | None, count: bool, as_json: bool
) -> int:
    database_file(n, directory, console.note)
    frame = load_database(n, directory=directory, **filters)
    if count:
        console.say(json.dumps({"n": n, "classes": len(frame)}) if as_json else str(len(frame)))
        return 0
    if frame.empty:
        console.note("no class passes these filters")
    show = json.dumps if as_json else _class_text
    for index, *row in frame[list(CLASS_COLUMNS)].itertuples():
        console.say(show(_class_fields(n, index, row)))
    return 0


def _lookup(code: Code, directory: str | None) -> _Fields:
    summands = code.components()
    if len(summands) == 1 and code.digraph_form():
        database_file(code.n, directory, console.note)
        row = find_class(code, directory=directory)
        assert row is not None
        fields = _class_fields(code.n, row.name, row[list(CLASS_COLUMNS)])
    else:
        fields = {"n": code.n, "index": None, **dict.fromkeys(CLASS_COLUMNS)}
    parts = [_lookup(summand, directory) for summand in summands if summands[1:]]
    return fields | {"key": code.canonical_key(), "components": parts}


def name_classes(reader: Reader, n: int | None, directory: str | None, as_json: bool) -> int:
    def one(located: Located) -> None:
        with located.work() as code:
            if n not in (None, code.n):
                raise InputError(f"this code has length {code.n}, but --length is {n}")
            fields = _lookup(code, directory)
        if fields["index"] is None:
            reason = "it is decomposable" if fields["components"] else why_no_digraph(code)
            located.note(f"the database holds only connected digraph codes, and {reason}")
        console.say(json.dumps(fields) if as_json else _class_text(fields))

    return reader.answer(reader.codes(), one, as_json)
