"""The `dgcodes` command."""

import sys

from dgcodes._cli import ending


def main() -> None:
    """Run the command line."""
    arguments = sys.argv[1:]
    wants_help = "-h" in arguments or "--help" in arguments
    if arguments[:1] == ["reproduce"] and not wants_help:
        from dgcodes._cli.reproduce import reproduce

        reproduce(arguments[1:])
    ending.run(lambda: _run_command(arguments))


def _run_command(arguments: list[str]) -> int:
    """Return the command's exit status. The imports wait until `ending` can report a failure."""
    import typer.main

    from dgcodes._base.budget import limits
    from dgcodes._cli import console
    from dgcodes._cli.app import app_for
    from dgcodes._cli.options import with_css_repeated

    arguments = with_css_repeated(arguments)
    # Calling the app itself would turn some exceptions into status 1, which means a proved no.
    command = typer.main.get_command(app_for(arguments))
    try:
        with (
            limits(progress=console.progress),
            command.make_context("dgcodes", arguments) as context,
        ):
            return command.invoke(context)
    except typer.Exit as done:  # after --help or --version
        return done.exit_code


if __name__ == "__main__":
    main()
