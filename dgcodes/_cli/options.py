"""The arguments and options that several commands share."""

from typing import Annotated

from typer import Argument, BadParameter, Option

from dgcodes._formats import FORMATS


def _seconds(value: float | None) -> float | None:
    if value is not None and not value >= 0:
        raise BadParameter("give a number of seconds, 0 or more")
    return value


File = Annotated[
    str | None, Argument(metavar="CODE", help="A file of codes, or - for standard input.")
]
Circulant = Annotated[
    list[str] | None, Option(metavar="ROW", help="The circulant code of a first row, as w1101.")
]
Bordered = Annotated[
    list[str] | None, Option(metavar="ROW", help="The bordered circulant code of a first row.")
]
Format = Annotated[
    str | None, Option(metavar="NAME", help=f"The input's format: {', '.join(FORMATS)}.")
]
Linear = Annotated[bool, Option("--linear", help="Take the GF(4)-linear span of the rows.")]
Encoding = Annotated[str | None, Option(metavar="NAME", help="The input's text encoding.")]
BlankLines = Annotated[
    str | None, Option(metavar="split|join", help="Whether a gap between rows starts a new code.")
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
