"""`make bench`, or `make bench BENCH="library growth"` for some of the parts."""

import argparse

from tabulate import tabulate

from benchmarks import growth, library, vectors, workflow
from dgcodes._base.budget import available_cores
from dgcodes._runs.provenance import environment

PARTS = {
    "workflow": workflow.rows,
    "searches": workflow.searches,
    "library": library.rows,
    "growth": growth.rows,
    "vectors": vectors.rows,
}
_VERDICTS = {True: "met", False: "MISSED", None: ""}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"of {', '.join(PARTS)}; all by default")
    parts = parser.parse_args().parts or list(PARTS)
    if unknown := set(parts) - set(PARTS):
        parser.error(f"there is no part {min(unknown)}")
    print("{cores} cores, {cpu}, {versions}".format(cores=available_cores(), **environment()))
    for part in parts:
        print(f"\n## {part}\n", flush=True)
        table = [[*row[:-1], _VERDICTS[row.met]] for row in PARTS[part]()]
        headers = ["Work", "dgcodes", "Peer", "Ratio", "Target", "Verdict"]
        print(tabulate(table, headers, "pipe", disable_numparse=True), flush=True)


if __name__ == "__main__":
    main()
