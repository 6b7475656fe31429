"""`make bench`, or `make bench BENCH="library growth"` for some of the parts."""

import argparse

from tabulate import tabulate

from benchmarks import baseline, growth, library, quantum, searches, starts, vectors, workflow
from dgcodes._base.budget import available_cores
from dgcodes._runs.provenance import environment

_HEADERS = ["Work", "dgcodes", "Peer", "Ratio"]
PARTS = {
    "workflow": workflow.rows,
    "searches": searches.rows,
    "sampling": searches.sampling,
    "starts": starts.rows,
    "library": library.rows,
    "quantum": quantum.rows,
    "baseline": baseline.rows,
    "growth": growth.rows,
    "vectors": vectors.rows,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"of {', '.join(PARTS)}; all by default")
    parts = parser.parse_args().parts or list(PARTS)
    unknown = set(parts) - set(PARTS)
    if unknown:
        parser.error(f"there is no part {min(unknown)}")
    print("{cores} cores, {cpu}, {versions}".format(cores=available_cores(), **environment()))
    for part in parts:
        print(f"\n## {part}\n", flush=True)
        table = []
        try:
            for row in PARTS[part]():
                table.append(row)
        finally:  # a late failure does not lose what was measured
            print(tabulate(table, _HEADERS, "pipe", disable_numparse=True), flush=True)


if __name__ == "__main__":
    main()
