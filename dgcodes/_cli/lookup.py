"""`find` and `search`."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from dgcodes._base.budget import limits
from dgcodes._base.errors import InputError
from dgcodes._circulants.families import MAX_CIRCULANT_LENGTH, MAX_COUNTED_ORBITS
from dgcodes._circulants.search import search_circulants
from dgcodes._cli import console
from dgcodes._cli.sources import Located
from dgcodes._code import Code
from dgcodes._database.format import CLASS_COLUMNS, FLAGS
from dgcodes._database.loading import database_file, find_class, load_database
from dgcodes._formats.writing import why_no_digraph
from dgcodes._runs.plan import circulant_seconds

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


def name_classes(
    codes: Iterable[Located], n: int | None, directory: str | None, as_json: bool
) -> int:
    for located in codes:
        with located.work() as code:
            if n not in (None, code.n):
                raise InputError(f"this code has length {code.n}, but --length is {n}")
            fields = _lookup(code, directory)
        if fields["index"] is None:
            reason = "it is decomposable" if fields["components"] else why_no_digraph(code)
            located.note(f"the database holds only connected digraph codes, and {reason}")
        console.say(json.dumps(fields) if as_json else _class_text(fields))
    return 0


def search(n: int, as_json: bool, seconds: float | None) -> int:
    if n <= MAX_CIRCULANT_LENGTH and (minutes := round(circulant_seconds(n) / 60)) > 1:
        console.note(f"length {n} takes an estimated {minutes} CPU-minutes")
    with limits(seconds=seconds, progress=console.progress):
        found = search_circulants(n)
    classes = None if found.classes is None else found.classes.to_dict("records")
    if classes is None:
        console.note(f"codes is out of reach: over {MAX_COUNTED_ORBITS:,} orbits have this d")
    if as_json:
        console.say_json(vars(found) | {"classes": classes})
        return 0
    codes = "not counted" if found.codes is None else found.codes
    console.say(f"n = {n}, highest d = {found.d}, classes: {codes}, self-dual: {found.self_dual}")
    for each in classes or []:
        details = f"aut_order={each['aut_order']}" + " self_dual" * each["self_dual"]
        console.say(f"{each['kind']:9} {each['first_row']} {details}")
    if classes is None:
        console.say(f"{found.kind:9} {found.first_row}")
    return 0
