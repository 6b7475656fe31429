"""Count the vector instructions in the machine code of each hot loop."""

import json
import re
import sys
import tempfile
from collections.abc import Iterator
from typing import Any

from benchmarks.measure import Row, run

# The packed instructions that a loop's arithmetic should become, on x86 and on Arm.
_MAXIMUM = "pmaxsd|smax"
_SUBTRACTION = "psubd|sub"
_POPCOUNT = "popcnt|psadbw|cnt"
_VECTOR_REGISTER = r"[xyz]mm|v\d+\."


def _assembly(loop: Any) -> str:
    """Compile a loop on its own, for the types with which other kernels have called it."""
    for signature in loop.part.signatures:
        loop.whole.compile(signature)
    return "\n".join(loop.whole.inspect_asm().values())


def _describe(loop: Any, instructions: str) -> str:
    pattern = rf"(\w*(?:{instructions})\w*)\s.*({_VECTOR_REGISTER})"
    found = re.findall(pattern, _assembly(loop))
    kinds = sorted({f"{instruction} on {register}" for instruction, register in found})
    return f"{len(found)} of {', '.join(kinds)}"


def _report() -> dict[str, str]:
    from dgcodes import Code
    from dgcodes._circulants import sieve_kernels
    from dgcodes._circulants.exhaustive import probe
    from dgcodes._classification import score_kernels
    from dgcodes._classification.lengthening import classes_up_to
    from dgcodes._distance import listing_kernels, weight_kernels

    # Small jobs that call each loop once.
    classes_up_to(3)
    probe(9)
    Code.quadratic_residue(19).weight_distribution()
    Code.quadratic_residue(29).minimum_distance()
    loops: list[tuple[Any, str]] = [
        (score_kernels.tabulate_rivals, _MAXIMUM),
        (score_kernels.walsh_hadamard, _SUBTRACTION),
        (sieve_kernels._weigh_pairs, _POPCOUNT),
        (listing_kernels.weigh, _POPCOUNT),
        (weight_kernels.count_weight_pairs, _POPCOUNT),
    ]
    return {loop.__name__: _describe(loop, instructions) for loop, instructions in loops}


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as cache:  # cached code cannot be inspected
        output = run([sys.executable, "-m", __name__], env={"NUMBA_CACHE_DIR": cache}).output
    for name, description in json.loads(output).items():
        yield Row(f"`{name}`", description)


if __name__ == "__main__":
    print(json.dumps(_report()))
