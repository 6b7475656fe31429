"""The commands and their help. The library is imported only once a command runs."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Context, Exit, Option, Typer

from dgcodes import __version__
from dgcodes._base.errors import InputError
from dgcodes._cli import console
from dgcodes._cli import options as o

if TYPE_CHECKING:
    from dgcodes._cli.sources import Located, Reader

app = Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _reader(context: Context) -> "Reader":
    from dgcodes._cli.sources import Reader

    return Reader(*(context.params[key] for key in ("format", "linear", "encoding", "blank_lines")))


def _codes(context: Context) -> Iterator["Located"]:
    """Read the codes that a command's input parameters name."""
    return _reader(context).codes(
        *(context.params[key] for key in ("file", "circulant", "bordered"))
    )


def _version(wanted: bool) -> None:
    if wanted:
        console.say(f"dgcodes {__version__}")
        raise Exit


@app.callback()
def _main(
    version: Annotated[
        bool, Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Additive codes over GF(4) as directed graphs.

    \b
    Examples:
      dgcodes info --circulant w101001110000
      dgcodes distance code.txt --time-limit 60
      dgcodes equivalent one.txt other.txt
      dgcodes canon digraphs.d6 | sort -u
      dgcodes dual code.txt -o dual.txt
      dgcodes convert code.txt --to digraph6
      dgcodes draw --bordered w1001 -o hexacode.svg
      dgcodes find --length 6 --distance 4
      dgcodes search --length 13
      dgcodes reproduce tables

    Exit status: 0 done, 1 not equivalent, 2 bad input or usage, 3 time limit.
    """


@app.command()
def info(
    context: Context,
    file: o.File = None,
    circulant: o.Circulant = None,
    bordered: o.Bordered = None,
    format: o.Format = None,
    linear: o.Linear = False,
    encoding: o.Encoding = None,
    blank_lines: o.BlankLines = None,
    as_json: o.Json = False,
    time_limit: o.TimeLimit = None,
    generators: Annotated[
        bool, Option("--generators", help="List the group's generators.")
    ] = False,
) -> None:
    """Parameters, weights, group order, duality and digraph form.

    \b
    Example:
      dgcodes info --circulant w101001110000
    """
    from dgcodes._cli import info

    raise Exit(info.info(_codes(context), as_json, time_limit, generators))


@app.command()
def distance(
    context: Context,
    file: o.File = None,
    circulant: o.Circulant = None,
    bordered: o.Bordered = None,
    format: o.Format = None,
    linear: o.Linear = False,
    encoding: o.Encoding = None,
    blank_lines: o.BlankLines = None,
    as_json: o.Json = False,
    time_limit: o.TimeLimit = None,
) -> None:
    """The exact minimum distance, and a word that attains it.

    \b
    Example:
      dgcodes distance code.txt --time-limit 60
    """
    from dgcodes._cli import answers

    raise Exit(answers.distance(_codes(context), as_json, time_limit))


@app.command()
def equivalent(
    context: Context,
    files: Annotated[list[str] | None, Argument(metavar="FILE FILE")] = None,
    circulant: o.Circulant = None,
    bordered: o.Bordered = None,
    format: o.Format = None,
    linear: o.Linear = False,
    encoding: o.Encoding = None,
    blank_lines: o.BlankLines = None,
    as_json: o.Json = False,
    time_limit: o.TimeLimit = None,
) -> None:
    """Whether two codes are equivalent, and by which map.

    A file of one code is held against each code of the other. Otherwise they pair in order.

    \b
    Example:
      dgcodes equivalent one.txt other.txt
    """
    from dgcodes._cli import answers

    sources = _reader(context).sources(2, files or [], circulant, bordered)
    raise Exit(answers.equivalent(sources, as_json, time_limit))


@app.command()
def canon(
    context: Context,
    file: o.File = None,
    circulant: o.Circulant = None,
    bordered: o.Bordered = None,
    format: o.Format = None,
    linear: o.Linear = False,
    encoding: o.Encoding = None,
    blank_lines: o.BlankLines = None,
    as_json: o.Json = False,
    time_limit: o.TimeLimit = None,
) -> None:
    """One line for each code, equal exactly for equivalent codes.

    \b
    Example:
      dgcodes canon digraphs.d6 | sort -u
    """
    from dgcodes._cli import answers

    raise Exit(answers.canon(_codes(context), as_json, time_limit))


@app.command()
def dual(
    context: Context,
    file: o.File = None,
    to: o.To = "gf4",
    output: o.Output = None,
    circulant: o.Circulant = None,
    bordered: o.Bordered = None,
    format: o.Format = None,
    linear: o.Linear = False,
    encoding: o.Encoding = None,
    blank_lines: o.BlankLines = None,
) -> None:
    """The dual under the Hermitian trace inner product.

    \b
    Example:
      dgcodes dual code.txt -o dual.txt
    """
    from dgcodes._cli import answers

    raise Exit(answers.convert(_codes(context), to, output, dual=True))


@app.command()
def convert(
    context: Context,
    to: o.To,
    file: o.File = None,
    output: o.Output = None,
    circulant: o.Circulant = None,
    bordered: o.Bordered = None,
    format: o.Format = None,
    linear: o.Linear = False,
    encoding: o.Encoding = None,
    blank_lines: o.BlankLines = None,
) -> None:
    """Write codes in another format.

    The graph formats apply Theorem 1, and so give an equivalent code.

    \b
    Example:
      dgcodes convert code.txt --to digraph6
    """
    from dgcodes._cli import answers

    raise Exit(answers.convert(_codes(context), to, output))


@app.command()
def draw(
    context: Context,
    output: Annotated[str, Option("--output", "-o", metavar="FILE", help="A .svg, .pdf or .png.")],
    file: o.File = None,
    code_graph: Annotated[bool, Option("--code-graph", help="Draw the code graph.")] = False,
    circulant: o.Circulant = None,
    bordered: o.Bordered = None,
    format: o.Format = None,
    linear: o.Linear = False,
    encoding: o.Encoding = None,
    blank_lines: o.BlankLines = None,
) -> None:
    """Draw a code's digraph, or its code graph.

    Several codes go to numbered files: out-1.svg, out-2.svg and so on.

    \b
    Example:
      dgcodes draw --bordered w1001 -o hexacode.svg
    """
    from dgcodes._cli import answers

    raise Exit(answers.draw(_codes(context), output, code_graph))


@app.command()
def find(
    context: Context,
    file: o.File = None,
    length: Annotated[int | None, Option(metavar="N", help="List classes of this length.")] = None,
    distance: Annotated[int | None, Option(metavar="D", help="With this distance.")] = None,
    min_distance: Annotated[int | None, Option(metavar="D", help="With at least this.")] = None,
    aut_order: Annotated[int | None, Option(metavar="G", help="With this group order.")] = None,
    min_aut_order: Annotated[int | None, Option(metavar="G", help="With at least this.")] = None,
    self_dual: bool | None = None,
    isodual: bool | None = None,
    formally_self_dual: bool | None = None,
    count: Annotated[bool, Option("--count", help="Print only the number of classes.")] = False,
    database: Annotated[str | None, Option(metavar="DIR", help="The database to use.")] = None,
    circulant: o.Circulant = None,
    bordered: o.Bordered = None,
    format: o.Format = None,
    linear: o.Linear = False,
    encoding: o.Encoding = None,
    blank_lines: o.BlankLines = None,
    as_json: o.Json = False,
) -> None:
    """List classes in the database, or name the class of a code.

    The database ends at length 7. It is results/database if that exists, and is otherwise
    built in your cache on first use.

    \b
    Example:
      dgcodes find --length 6 --distance 4
      dgcodes find code.txt
    """
    from dgcodes._cli import lookup

    names = "aut_order", "min_aut_order", "self_dual", "isodual", "formally_self_dual"
    filters = {"d": distance, "min_d": min_distance} | {key: context.params[key] for key in names}
    if file is None and not circulant and not bordered:
        if length is None:
            raise InputError("give --length N to list classes, or a code to name its class")
        raise Exit(lookup.list_classes(length, filters, database, count, as_json))
    if count or any(value is not None for value in filters.values()):
        raise InputError("a code has one class, so it takes no filters and no --count")
    raise Exit(lookup.name_classes(_codes(context), length, database, as_json))


@app.command()
def search(
    length: Annotated[int, Option(metavar="N", help="From 2 to 40.")],
    as_json: o.Json = False,
    time_limit: o.TimeLimit = None,
) -> None:
    """The best circulant and bordered circulant codes of a length.

    \b
    Example:
      dgcodes search --length 13
    """
    from dgcodes._cli import lookup

    raise Exit(lookup.search(length, as_json, time_limit))


@app.command(context_settings={"ignore_unknown_options": True})
def reproduce(
    arguments: Annotated[list[str] | None, Argument(metavar="[TARGET]...")] = None,
) -> None:
    """Run the paper's workflow in the current directory.

    The targets are tables (the default), table1 to table5, claims, figures, database,
    certificates and all. Other arguments go to Snakemake.

    \b
    Example:
      dgcodes reproduce tables --config max_length=5 max_circulant_length=12
    """
    from dgcodes._cli import reproduce

    reproduce.reproduce(arguments or [])
