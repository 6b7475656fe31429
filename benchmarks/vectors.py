"""Count the vector instructions in the machine code of each hot loop."""

import re
import sys
import tempfile
from collections.abc import Iterator

from benchmarks.measure import Row, run


def _report() -> None:
    from dgcodes import Code
    from dgcodes._circulants import sieve_kernels as circulant
    from dgcodes._circulants.exhaustive import probe
    from dgcodes._classification import lengthening_kernels as lengthen
    from dgcodes._classification.lengthening import classes_up_to
    from dgcodes._distance import enumeration_kernels as enumeration
    from dgcodes._distance import weight_kernels as weights

    classes_up_to(3), probe(9), Code.quadratic_residue(13).weight_distribution()
    # Each loop, with the packed instruction that its arithmetic should become.
    loops = (
        (lengthen._score_rivals, "pmaxsd|smax"),
        (lengthen.walsh_hadamard, "psubd|sub"),
        (circulant._lightest_pairs, "popcnt|psadbw|cnt"),
        (enumeration.weigh, "popcnt|psadbw|cnt"),
        (weights.count_weight_pairs, "popcnt|psadbw|cnt"),
    )
    for loop, names in loops:
        assembly = "\n".join(loop.inspect_asm().values())  # type: ignore[union-attr]
        found = re.findall(rf"(\w*(?:{names})\w*)\s.*([xyz]mm|v\d+\.)", assembly)
        kinds = sorted({f"{name} on {register}" for name, register in found})
        print(f"{loop.__name__}: {len(found)}: {', '.join(kinds)}")


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as cache:  # cached code cannot be inspected
        output = run([sys.executable, "-m", __name__], env={"NUMBA_CACHE_DIR": cache}).output
    for name, count, kinds in re.findall(r"(?m)^(\w+): (\d+): (.*)", output):
        yield Row(f"`{name}`", f"{count} of {kinds}")


if __name__ == "__main__":
    _report()
