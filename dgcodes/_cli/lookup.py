"""`find`."""

import json
from collections.abc import Mapping
from typing import Any

from dgcodes._base.errors import InputError
from dgcodes._cli import console
from dgcodes._cli.sources import Located, Reader
from dgcodes._code import Code
from dgcodes._database.format import CLASS_COLUMNS, FLAGS
from dgcodes._database.loading import find_class, load_database
from dgcodes._database.places import database_file
from dgcodes._formats.writing import why_no_digraph

# One object of the JSON output. The text is written from it too.
_Fields = dict[str, Any]


def _build_if_needed(n: int, directory: str | None) -> None:
    """Do it before the library would, so that the notice stays on the screen."""
    database_file(n, directory, console.note)


def _class_fields(n: int, index: Any, row: Any) -> _Fields:
    """Turn a row of the database into plain Python values."""
    return {
        "n": n,
        "index": int(index),
        "digraph6": row.digraph6,
        "d": int(row.d),
        "aut_order": int(row.aut_order),
        "formally_self_dual": bool(row.formally_self_dual),
        "isodual": bool(row.isodual),
        "self_dual": bool(row.self_dual),
        "weight_distribution": [int(count) for count in row.weight_distribution.split()],
    }


def _class_text(fields: Mapping[str, Any]) -> str:
    """The digraph or the key comes first, so that the line reads back as a code."""
    if fields["index"] is not None:
        numbers = [f"{name}={fields[name]}" for name in ("n", "index", "d", "aut_order")]
        flags = [flag for flag in FLAGS if fields[flag]]
        return " ".join([fields["digraph6"], *numbers, *flags])
    if fields["components"]:
        summands = " + ".join(f"[{_class_text(summand)}]" for summand in fields["components"])
        return f"{fields['key']} is the direct sum {summands}"
    return f"{fields['key']} has no class"


def _say(fields: _Fields, as_json: bool) -> None:
    console.say(json.dumps(fields) if as_json else _class_text(fields))


def list_classes(
    n: int, filters: Mapping[str, Any], directory: str | None, count: bool, as_json: bool
) -> int:
    """List or count the classes of a length that pass the filters of `load_database`."""
    _build_if_needed(n, directory)
    frame = load_database(n, directory=directory, **filters)
    if count:
        console.say(json.dumps({"n": n, "classes": len(frame)}) if as_json else str(len(frame)))
        return 0
    if frame.empty:
        console.note("no class passes these filters")
    for row in frame[list(CLASS_COLUMNS)].itertuples():
        _say(_class_fields(n, row.Index, row), as_json)
    return 0


def _look_up(code: Code, directory: str | None) -> _Fields:
    """Describe a code by its row of the database, or else by those of its summands."""
    summands = code.components()
    if len(summands) == 1 and code.digraph_form():
        _build_if_needed(code.n, directory)
        row = find_class(code, directory=directory)
        assert row is not None
        fields = _class_fields(code.n, row.name, row)
    else:
        fields = {"n": code.n, "index": None, **dict.fromkeys(CLASS_COLUMNS)}
    fields["key"] = code.canonical_key()
    fields["components"] = []
    if len(summands) > 1:
        fields["components"] = [_look_up(summand, directory) for summand in summands]
    return fields


def name_classes(reader: Reader, n: int | None, directory: str | None, as_json: bool) -> int:
    """Name the class of each code that is read."""

    def name_class(located: Located) -> None:
        with located.work() as code:
            if n is not None and code.n != n:
                raise InputError(f"this code has length {code.n}, but --length is {n}")
            fields = _look_up(code, directory)
        if fields["index"] is None:
            reason = "it is decomposable" if fields["components"] else why_no_digraph(code)
            located.note(f"the database holds only connected digraph codes, and {reason}")
        _say(fields, as_json)

    return reader.answer(reader.codes(), name_class, as_json)
