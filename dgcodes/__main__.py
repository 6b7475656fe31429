"""The `dgcodes` command."""

import sys

from dgcodes._cli import ending


def main() -> None:
    """Run the command line."""
    if sys.argv[1:2] == ["reproduce"] and not {"-h", "--help"} & set(sys.argv[2:]):
        from dgcodes._cli.reproduce import reproduce

        reproduce(sys.argv[2:])
    ending.run(_command)


def _command() -> int:
    import typer.main

    from dgcodes._base.budget import limits
    from dgcodes._cli import console
    from dgcodes._cli.commands import app
    from dgcodes._cli.options import with_css_repeated

    # Calling the app itself would turn some exceptions into status 1.
    command, arguments = typer.main.get_command(app), with_css_repeated(sys.argv[1:])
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
