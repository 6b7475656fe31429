"""The program around the commands: its own help, and --version."""

from collections.abc import Sequence
from typing import Annotated

from typer import Exit, Option, Typer

from dgcodes import __version__
from dgcodes._cli import console
from dgcodes._cli.commands import COMMANDS


def _version(wanted: bool) -> None:
    if wanted:
        console.say(f"dgcodes {__version__}")
        raise Exit


def _main(
    version: Annotated[
        bool, Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Additive codes over GF(4) as directed graphs.

    \b
    Examples:
      dgcodes info --circulant w101001110000
      dgcodes distance stabilizer.txt --quantum
      dgcodes equivalent one.txt other.txt
      dgcodes classify --length 10 --distance 5 --count
      dgcodes reproduce tables

    Exit status: 0 done, 1 not equivalent, 2 bad input or usage, 3 time limit,
    4 a fault in dgcodes, 130 Ctrl-C.
    """


def app_for(arguments: Sequence[str]) -> Typer:
    """Return the command that the arguments name, or all if they name none.

    Typer takes over a millisecond to prepare each command, whichever one then runs.
    """
    app = Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_main)
    names_a_command = bool(arguments) and arguments[0] in COMMANDS
    for name in arguments[:1] if names_a_command else COMMANDS:
        # The other options of `reproduce` are Snakemake's.
        settings = {"ignore_unknown_options": True} if name == "reproduce" else None
        app.command(context_settings=settings)(COMMANDS[name])
    return app
