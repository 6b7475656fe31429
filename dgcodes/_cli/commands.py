"""The commands and their help. The library is imported only once a command runs.

A command returns its exit status to `__main__`. `options.reads_codes` replaces a command's first
parameter, `reader`, by the arguments that say what to read, and builds the `Reader` from them.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Literal, TypeVar

from typer import Argument, Option

from dgcodes._base.budget import limits
from dgcodes._base.errors import InputError
from dgcodes._cli import options

if TYPE_CHECKING:
    from dgcodes._cli.sources import Reader

_Function = TypeVar("_Function", bound=Callable[..., object])

# By name, in the order of the help.
COMMANDS: dict[str, Callable[..., object]] = {}


def _command(function: _Function) -> _Function:
    COMMANDS[function.__name__] = function
    return function


@_command
@options.reads_codes
def info(
    reader: "Reader",
    generators: Annotated[
        bool, Option("--generators", help="List the group's generators.")
    ] = False,
    quantum: options.Quantum = False,
    as_json: options.Json = False,
    time_limit: options.TimeLimit = None,
) -> int:
    """Parameters, weights, group order, duality and digraph form.

    \b
    Example:
      dgcodes info --circulant w101001110000
    """
    from dgcodes._cli import info

    return info.info(reader, generators, quantum, as_json, time_limit)


@_command
@options.reads_codes
def distance(
    reader: "Reader",
    quantum: options.Quantum = False,
    by_type: Annotated[
        bool, Option("--by-type", help="Also give a CSS code's X and Z distances.")
    ] = False,
    gauge: Annotated[
        bool, Option("--gauge", help="Take the rows as a gauge group; d is the dressed distance.")
    ] = False,
    as_json: options.Json = False,
    time_limit: options.TimeLimit = None,
) -> int:
    """The exact minimum distance or quantum distance, and a word that attains it.

    \b
    Example:
      dgcodes distance code.txt --time-limit 60
      dgcodes distance --quantum --css hx.mtx hz.mtx --by-type
      dgcodes distance --quantum --gauge gauge.txt
    """
    from dgcodes._cli import distance

    return distance.distance(reader, quantum, as_json, time_limit, by_type=by_type, gauge=gauge)


@_command
@options.reads_codes
def words(
    reader: "Reader",
    max_weight: Annotated[int, Option(metavar="W", min=0, help="The highest weight.")],
    as_json: options.Json = False,
    time_limit: options.TimeLimit = None,
) -> int:
    """The non-zero words up to a weight, the lightest first.

    \b
    Example:
      dgcodes words --bordered w1001 --max-weight 4
    """
    from dgcodes._cli import distance

    return distance.words(reader, max_weight, as_json, time_limit)


@_command
@options.reads_codes
def equivalent(
    reader: "Reader",
    maps: Annotated[
        Literal["all", "local", "permutations"],
        Option(help="local keeps each coordinate in place, and permutations keeps the symbols."),
    ] = "all",
    as_json: options.Json = False,
    time_limit: options.TimeLimit = None,
) -> int:
    """Whether two codes are equivalent, and by which map.

    A file of one code is held against each code of the other. Otherwise they pair in order.

    \b
    Example:
      dgcodes equivalent one.txt other.txt
    """
    from dgcodes._cli import equivalence

    return equivalence.equivalent(reader, maps, as_json, time_limit)


@_command
@options.reads_codes
def canon(
    reader: "Reader", as_json: options.Json = False, time_limit: options.TimeLimit = None
) -> int:
    """One line for each code, equal exactly for equivalent codes.

    \b
    Example:
      dgcodes canon digraphs.d6
    """
    from dgcodes._cli import equivalence

    return equivalence.canon(reader, as_json, time_limit)


@_command
@options.reads_codes
def unique(
    reader: "Reader",
    count: options.Count = False,
    to: Annotated[str | None, Option(metavar="NAME", help="The output's format.")] = None,
    output: options.Output = None,
    as_json: options.Json = False,
    time_limit: options.TimeLimit = None,
) -> int:
    """The first code of each class, in order.

    A format of one code a line comes out as it went in, and any other as gf4.

    \b
    Example:
      dgcodes unique digraphs.d6 --count
    """
    from dgcodes._cli import equivalence

    return equivalence.unique(reader, to, output, count, as_json, time_limit)


@_command
@options.reads_codes
def dual(reader: "Reader", to: options.To = "gf4", output: options.Output = None) -> int:
    """The dual under the Hermitian trace inner product.

    \b
    Example:
      dgcodes dual code.txt -o dual.txt
    """
    from dgcodes._cli import conversion

    return conversion.convert(reader, to, output, lambda code: code.dual())


@_command
@options.reads_codes
def puncture(
    reader: "Reader", at: options.At, to: options.To = "gf4", output: options.Output = None
) -> int:
    """Delete coordinates from every word.

    \b
    Example:
      dgcodes puncture code.txt --at 0 --at 3
    """
    from dgcodes._cli import conversion

    return conversion.convert(reader, to, output, lambda code: code.puncture(at))


@_command
@options.reads_codes
def shorten(
    reader: "Reader", at: options.At, to: options.To = "gf4", output: options.Output = None
) -> int:
    """Keep the words that are zero at some coordinates, and delete those.

    \b
    Example:
      dgcodes shorten code.txt --at 0
    """
    from dgcodes._cli import conversion

    return conversion.convert(reader, to, output, lambda code: code.shorten(at))


@_command
@options.reads_codes
def convert(reader: "Reader", to: options.To, output: options.Output = None) -> int:
    """Write codes in another format.

    The graph formats apply Theorem 1, and so give an equivalent code.

    \b
    Example:
      dgcodes convert code.txt --to digraph6
    """
    from dgcodes._cli import conversion

    return conversion.convert(reader, to, output)


@_command
@options.reads_codes
def draw(
    reader: "Reader",
    output: Annotated[str, Option("--output", "-o", metavar="FILE", help="A .svg, .pdf or .png.")],
    code_graph: Annotated[bool, Option("--code-graph", help="Draw the code graph.")] = False,
) -> int:
    """Draw a code's digraph, or its code graph.

    Several codes go to numbered files: out-1.svg, out-2.svg and so on.

    \b
    Example:
      dgcodes draw --bordered w1001 -o hexacode.svg
    """
    from dgcodes._cli import conversion

    return conversion.draw(reader, output, code_graph)


@_command
@options.reads_codes
def find(
    reader: "Reader",
    length: Annotated[int | None, Option(metavar="N", help="List classes of this length.")] = None,
    distance: Annotated[int | None, Option(metavar="D", help="With this distance.")] = None,
    min_distance: Annotated[int | None, Option(metavar="D", help="With at least this.")] = None,
    aut_order: Annotated[int | None, Option(metavar="G", help="With this group order.")] = None,
    min_aut_order: Annotated[int | None, Option(metavar="G", help="With at least this.")] = None,
    self_dual: bool | None = None,
    isodual: bool | None = None,
    formally_self_dual: bool | None = None,
    count: options.Count = False,
    database: Annotated[str | None, Option(metavar="DIR", help="The database to use.")] = None,
    as_json: options.Json = False,
) -> int:
    """List classes in the database, or name the class of a code.

    The database holds the codes of connected digraphs, and ends at length 7. It is
    results/database if that exists. Otherwise the lengths up to 6 come with the package, and
    length 7 is built in your cache on first use.

    \b
    Example:
      dgcodes find --length 6 --distance 4
      dgcodes find code.txt
    """
    from dgcodes._cli import lookup

    filters = {
        "d": distance,
        "min_d": min_distance,
        "aut_order": aut_order,
        "min_aut_order": min_aut_order,
        "self_dual": self_dual,
        "isodual": isodual,
        "formally_self_dual": formally_self_dual,
    }
    if not reader.has_codes:
        if length is None:
            raise InputError("give --length N to list classes, or a code to name its class")
        return lookup.list_classes(length, filters, database, count, as_json)
    if count or any(value is not None for value in filters.values()):
        raise InputError("a code has one class, so it takes no filters and no --count")
    return lookup.name_classes(reader, length, database, as_json)


@_command
def classify(
    length: Annotated[int, Option(metavar="N", help="Up to 16.")],
    dimension: Annotated[
        int | None, Option(metavar="K", help="There are 2^K words; N by default.")
    ] = None,
    distance: Annotated[int, Option(metavar="D", help="The least distance.")] = 1,
    count: options.Count = False,
    estimate: Annotated[
        bool, Option("--estimate", help="Only estimate the size and time.")
    ] = False,
    force: Annotated[
        bool, Option("--force", help="Start even if it may take over a CPU-day.")
    ] = False,
    to: options.To = "gf4",
    as_json: options.Json = False,
    time_limit: options.TimeLimit = None,
) -> int:
    """One code of every class with at least some distance, and its group order.

    Every class counts, direct sums and codes with no digraph form too: 80 at length 4. The
    paper's tables count only the codes of connected digraphs: 49 at length 4. `dgcodes find`
    lists those, as the library's classify(4) does. This command is the library's classify_codes.

    \b
    Example:
      dgcodes classify --length 10 --distance 5
    """
    from dgcodes._cli import searches

    k = length if dimension is None else dimension
    with limits(seconds=time_limit):
        if estimate:
            return searches.estimate(length, k, distance, as_json)
        return searches.classify(length, k, distance, to, count, as_json, force)


@_command
def search(
    length: Annotated[int, Option(metavar="N", help="From 2 to 40, or to 64 with --sample.")],
    sample: Annotated[bool, Option("--sample", help="Try only a sample of the digraphs.")] = False,
    family: Annotated[
        str | None, Option(metavar="circulant|cayley", help="What to sample; circulant by default.")
    ] = None,
    tries: Annotated[
        int | None, Option(metavar="T", help="The digraphs to try in each family.")
    ] = None,
    seed: Annotated[int | None, Option(metavar="S", help="Chooses the sample.")] = None,
    as_json: options.Json = False,
    time_limit: options.TimeLimit = None,
) -> int:
    """The best circulant codes of a length, or a good code from a sample of digraphs.

    \b
    Example:
      dgcodes search --length 13
      dgcodes search --length 44 --sample --tries 1000
      dgcodes search --length 36 --sample --family cayley
    """
    from dgcodes._cli import searches

    if sample:
        family = "circulant" if family is None else family
        return searches.sample(length, tries, seed or 0, as_json, time_limit, family)
    if family is not None or tries is not None or seed is not None:
        raise InputError("--family, --tries and --seed go with --sample")
    return searches.search(length, as_json, time_limit)


@_command
def best(
    length: Annotated[int, Argument(metavar="N", help="The length, from 2 to 64.")],
    to: Annotated[
        str | None, Option(metavar="NAME", help="Print only the code, in this format.")
    ] = None,
    as_json: options.Json = False,
) -> int:
    """The best (N, 2^N) code that dgcodes knows, and an upper bound on the distance.

    \b
    Example:
      dgcodes best 30
      dgcodes best 56 --to magma
    """
    from dgcodes._cli import best

    return best.best(length, to, as_json)


@_command
def reproduce(
    arguments: Annotated[list[str] | None, Argument(metavar="[TARGET]...")] = None,
) -> None:
    """Run the paper's workflow in the current directory.

    The targets are tables (the default), table1 to table5, claims, figures, database,
    certificates, digraphs, optimal, sampled, cayley, best and all. Other arguments go to
    Snakemake.

    \b
    Example:
      dgcodes reproduce tables --config max_length=5 max_circulant_length=12
    """
    # Only the help is here: `__main__` hands the arguments over before any parser sees them.
