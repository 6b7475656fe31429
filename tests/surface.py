"""Print the public surface as JSON. tests/released/ keeps this for each release."""

import inspect
import json

import typer.main

import dgcodes
from dgcodes._cli.app import app_for


def parameters(function):
    found = inspect.signature(function).parameters.values()
    return [str(each.replace(annotation=inspect.Parameter.empty)) for each in found]


def surface():
    """Map each function, method, attribute and command to its parameters or flags."""
    found = {}
    for name in dgcodes.__all__:
        each = getattr(dgcodes, name)
        is_error = isinstance(each, type) and issubclass(each, Exception)
        found[name] = [] if is_error else parameters(each)
        for member in vars(each) if isinstance(each, type) else ():
            if not member.startswith("_"):
                value = getattr(each, member)
                found[f"{name}.{member}"] = parameters(value) if callable(value) else []
    for name, command in typer.main.get_command(app_for([])).commands.items():
        flags = (flag for each in command.params for flag in (*each.opts, *each.secondary_opts))
        found[f"dgcodes {name}"] = sorted(flag for flag in flags if flag.startswith("-"))
    return found


if __name__ == "__main__":
    lines = (f"{json.dumps(name)}: {json.dumps(value)}" for name, value in surface().items())
    print("{\n" + ",\n".join(lines) + "\n}")
