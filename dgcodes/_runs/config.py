"""Check the workflow's configuration against its schema, and say plainly what is wrong."""

import json
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Any

import yaml
from jsonschema import Draft202012Validator, ValidationError

from dgcodes._base.errors import InputError
from dgcodes._runs.plan import Plan


def plan_of(config: Mapping[str, Any], schema_file: Path) -> Plan:
    """Return the plan of a configuration, or refuse it with one sentence for each fault.

    A key that is left out keeps its default. Snakemake's own `validate` would stop at the first
    fault, and print the schema in place of advice.
    """
    schema = yaml.safe_load(schema_file.read_text(encoding="utf-8"))
    faults = list(_faults(config, schema))
    if faults:
        raise InputError("\n".join(faults))
    # JSON Schema counts 5.0 as an integer.
    return Plan(**{key: int(value) for key, value in config.items()})


def _faults(config: Mapping[str, Any], schema: Mapping[str, Any]) -> Iterator[str]:
    known_keys = list(schema["properties"])
    for key in config:
        if key not in known_keys:
            yield _unknown_key(str(key), known_keys)
    for error in Draft202012Validator(schema).iter_errors(config):
        if error.path:  # an error with no path is about the unknown keys
            yield _bad_value(error)


def _unknown_key(key: str, known_keys: list[str]) -> str:
    close = get_close_matches(key, known_keys, n=1)
    if close:
        return f"there is no config key {key}; did you mean {close[0]}?"
    return f"there is no config key {key}; the keys are {', '.join(known_keys)}"


def _bad_value(error: ValidationError) -> str:
    key = error.path[0]
    wanted = f"a whole number from {error.schema['minimum']} to {error.schema['maximum']}"
    given = json.dumps(error.instance, default=str)
    fault = f"config: {key} must be {wanted}, not {given}"
    if error.validator == "maximum":
        fault += f": {error.schema['$comment']}"
    return fault
