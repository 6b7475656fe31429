"""The `dgcodes` command: its signals, its errors and its exit status."""

import signal
import sys

from dgcodes._base.errors import InputError, OutOfReachError, TimeLimitError
from dgcodes._cli import console


def main() -> None:
    """Run the command line."""
    # With the default actions, Ctrl-C ends even compiled code at once, and `| head` ends quietly.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    from dgcodes._cli.commands import app

    try:
        app(prog_name="dgcodes")
    except (InputError, OutOfReachError) as error:
        console.note(f"error: {error}")
        sys.exit(console.TIME_LIMIT if isinstance(error, TimeLimitError) else console.BAD_INPUT)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        console.note(f"error: {place}{error.strerror or error}")
        sys.exit(console.BAD_INPUT)
    except MemoryError:
        console.note("error: this needs more memory than there is")
        sys.exit(console.BAD_INPUT)
    finally:
        console.clear_progress()


if __name__ == "__main__":
    main()
