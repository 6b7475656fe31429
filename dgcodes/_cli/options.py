"""The arguments and options that several commands share."""

from collections.abc import Callable
from functools import wraps
from inspect import Parameter, Signature, signature
from typing import Annotated, Any

from typer import Argument, BadParameter, Option

from dgcodes._base.errors import InputError
from dgcodes._formats import FORMATS


def _seconds(value: float | None) -> float | None:
    if value is not None and not value >= 0:
        raise BadParameter("give a number of seconds, 0 or more")
    return value


Files = Annotated[
    list[str] | None, Argument(metavar="CODE", help="A file of codes, or - for standard input.")
]
Json = Annotated[bool, Option("--json", help="Print one JSON object a line.")]
TimeLimit = Annotated[
    float | None,
    Option(metavar="SECONDS", callback=_seconds, help="Stop work on a code after this long."),
]
Output = Annotated[
    str | None, Option("--output", "-o", metavar="FILE", help="Write here; .gz is compressed.")
]
To = Annotated[str, Option(metavar="NAME", help=f"The output's format: {', '.join(FORMATS)}.")]
Quantum = Annotated[bool, Option("--quantum", help="Take the rows as a stabilizer.")]
At = Annotated[list[int], Option(metavar="I", help="A coordinate, counted from 0; may repeat.")]
Count = Annotated[bool, Option("--count", help="Print only the number of classes.")]


def _reader(
    files: Files = None,
    css: Annotated[
        list[str] | None, Option(metavar="HX HZ", help="A CSS code, by its two files of checks.")
    ] = None,
    circulant: Annotated[
        list[str] | None, Option(metavar="ROW", help="The circulant code of a first row, as w1101.")
    ] = None,
    bordered: Annotated[
        list[str] | None, Option(metavar="ROW", help="The bordered circulant code of a first row.")
    ] = None,
    format: Annotated[
        str | None, Option(metavar="NAME", help=f"The input's format: {', '.join(FORMATS)}.")
    ] = None,
    linear: Annotated[
        bool, Option("--linear", help="Take the GF(4)-linear span of the rows.")
    ] = False,
    encoding: Annotated[
        str | None, Option(metavar="NAME", help="The input's text encoding.")
    ] = None,
    blank_lines: Annotated[
        str | None,
        Option(metavar="split|join", help="Whether a gap between rows starts a new code."),
    ] = None,
    keep_going: Annotated[
        bool, Option("--keep-going", help="Report a bad record, and answer the rest.")
    ] = False,
) -> Any:
    from dgcodes._cli.sources import Reader

    if len(css := css or []) % 2:
        raise InputError("--css takes two files, Hx and then Hz")
    sources = (
        files or [],
        list(zip(css[::2], css[1::2], strict=True)),
        circulant or [],
        bordered or [],
    )
    return Reader(*sources, format, linear, encoding, blank_lines, keep_going)


def with_css_repeated(arguments: list[str]) -> list[str]:
    """Write --css A B as --css A --css B, since a repeatable option can have only one value."""
    result = arguments[:2]
    for before, argument in zip(arguments, arguments[2:], strict=False):
        result += ["--css"] * (before == "--css" and not argument.startswith("--")) + [argument]
    return result


def reads_codes(command: Callable[..., int]) -> Callable[..., int]:
    """Give a command the arguments of `_reader`, in place of its first parameter."""
    shared, (_, *own) = signature(_reader).parameters, signature(command).parameters.values()

    @wraps(command)
    def with_reader(**arguments: Any) -> int:
        return command(_reader(**{name: arguments.pop(name) for name in shared}), **arguments)

    parameters = [each.replace(kind=Parameter.KEYWORD_ONLY) for each in (*own, *shared.values())]
    vars(with_reader)["__signature__"] = Signature(parameters)
    with_reader.__annotations__ = {each.name: each.annotation for each in parameters}
    return with_reader
