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
    from dgcodes._base.budget import limits
    from dgcodes._cli import console
    from dgcodes._cli.commands import app
    from dgcodes._cli.options import with_css_repeated

    with limits(progress=console.progress):
        return app(with_css_repeated(sys.argv[1:]), prog_name="dgcodes", standalone_mode=False)


if __name__ == "__main__":
    main()
