"""What `make record`, `restore`, `publish` and the checks of what is published run."""

import argparse
import sys
from pathlib import Path

from dgcodes._base.errors import InputError, MismatchError, OutOfReachError
from dgcodes._runs.audit import check, check_sampled
from dgcodes._runs.recording import record, restore
from dgcodes._runs.snapshot import publish
from dgcodes._runs.store import BadShardError


def main() -> None:
    actions = {"record": record, "restore": restore, "publish": publish, "check": check}
    actions["confirm"] = check_sampled
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=actions)
    try:
        print(actions[parser.parse_args().action](Path("results")))
    except (BadShardError, InputError, MismatchError, OutOfReachError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
