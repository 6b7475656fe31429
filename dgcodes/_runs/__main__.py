"""What `make record`, `restore`, `publish`, `check-published` and `check-sampled` run."""

import argparse
import sys
from pathlib import Path

from dgcodes._base.errors import BusyError, InputError, MismatchError, OutOfReachError
from dgcodes._runs.audit import check, check_sampled
from dgcodes._runs.recording import record, restore
from dgcodes._runs.snapshot import publish
from dgcodes._runs.store import BadShardError

# Each takes the results directory, and returns a sentence that says what it did.
_ACTIONS = {
    "record": record,
    "restore": restore,
    "publish": publish,
    "check": check,
    "confirm": check_sampled,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=_ACTIONS)
    action = _ACTIONS[parser.parse_args().action]
    try:
        print(action(Path("results")))
    except (BadShardError, BusyError, InputError, MismatchError, OutOfReachError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
