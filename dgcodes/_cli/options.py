"""The arguments and options that several commands share."""

from collections.abc import Callable
from functools import wraps
from inspect import Parameter, Signature, signature
from typing import Annotated, Any

from typer import Argument, BadParameter, Option

from dgcodes._base.errors import InputError
from dgcodes._reading import FORMATS, INPUT_FORMATS

# It stands among the files where --css stood. No path can hold this character.
_PLACE_OF_CSS = "\0"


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
        str | None, Option(metavar="NAME", help=f"The input's format: {', '.join(INPUT_FORMATS)}.")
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
    rows: Annotated[
        str | None,
        Option(
            metavar="generators|checks",
            help="What the rows are, whatever the file says. The code of checks is their kernel.",
        ),
    ] = None,
    keep_going: Annotated[
        bool, Option("--keep-going", help="Report a bad record, and answer the rest.")
    ] = False,
) -> Any:
    from dgcodes._cli.sources import CssFiles, FirstRow, Reader, Source
    from dgcodes._reading.records import Options

    css = css or []
    if len(css) % 2:
        raise InputError("--css takes two files, Hx and then Hz")
    given: list[Source] = []
    for path in files or []:
        if path == _PLACE_OF_CSS:
            given += map(CssFiles, css[::2], css[1::2])
        else:
            given.append(path)
    given += [FirstRow("--circulant", row) for row in circulant or []]
    given += [FirstRow("--bordered", row) for row in bordered or []]
    return Reader(given, Options(format, linear, encoding, blank_lines, rows), keep_going)


def with_css_repeated(arguments: list[str]) -> list[str]:
    """Rewrite --css HX HZ for the parser, whose repeatable options have only one value.

    The parser also forgets where an option stood among the files, so a mark keeps its place.

    >>> with_css_repeated(["equivalent", "--css", "x", "z", "file"])
    ['equivalent', '\\x00', '--css', 'x', '--css', 'z', 'file']
    """
    rewritten: list[str] = []
    for index, argument in enumerate(arguments):
        if argument == "--":
            return rewritten + arguments[index:]
        is_css = argument == "--css" or argument.startswith("--css=")
        if is_css and index and _PLACE_OF_CSS not in rewritten:
            rewritten.append(_PLACE_OF_CSS)
        is_second_file = index >= 2 and arguments[index - 2] == "--css"
        if is_second_file and not argument.startswith("--"):
            rewritten.append("--css")
        rewritten.append(argument)
    return rewritten


def reads_codes(command: Callable[..., int]) -> Callable[..., int]:
    """Give a command the arguments of `_reader`, in place of its first parameter."""
    shared = signature(_reader).parameters
    _, *own = signature(command).parameters.values()

    @wraps(command)
    def with_reader(**arguments: Any) -> int:
        reader = _reader(**{name: arguments.pop(name) for name in shared})
        return command(reader, **arguments)

    # Typer builds the command from the signature and the annotations.
    parameters = [each.replace(kind=Parameter.KEYWORD_ONLY) for each in (*own, *shared.values())]
    vars(with_reader)["__signature__"] = Signature(parameters)
    with_reader.__annotations__ = {each.name: each.annotation for each in parameters}
    return with_reader
