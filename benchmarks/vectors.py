"""Count the vector instructions in the machine code of each hot loop.

A `Kernel` is compiled in two ways: as its `part`, which is linked into each kernel that calls it,
and as its `whole`, which Python calls. Most hot loops are parts, with no machine code of their own.
Each is compiled here as a whole, for the types that its callers used. That shows that LLVM can
vectorize it, and is evidence, not proof, that the copy in each caller is vectorized.
"""

import json
import re
import sys
import tempfile
from collections.abc import Iterator
from typing import Any, NamedTuple

from benchmarks.measure import Row, run

# Each takes a packed integer instruction of x86 or Arm, such as "vpsubd", and leaves "vsubsd".
_MAXIMUM = r"v?pmaxsd|smax"
_SUBTRACTION = r"v?psubd|sub"
_POPCOUNT = r"vpopcnt[dq]|v?psadbw|cnt"
# Takes "ymm" of x86 and "v3." of Arm, and leaves "rax".
_VECTOR_REGISTER = r"[xyz]mm|v\d+\."


class _Loop(NamedTuple):
    kernel: Any  # a `Kernel` of `_base/jit.py`, which poses as its function to a type checker
    instructions: str  # those that its arithmetic should become


def _assembly(kernel: Any) -> str:
    """Compile a kernel as a whole, for the types with which others have called it as a part."""
    if not kernel.part.signatures and not kernel.whole.signatures:
        sys.exit(f"no job has called {kernel.__name__}")
    for signature in kernel.part.signatures:
        kernel.whole.compile(signature)
    return "\n".join(kernel.whole.inspect_asm().values())


def _describe(loop: _Loop) -> str:
    pattern = rf"\b({loop.instructions})\s.*({_VECTOR_REGISTER})"
    found = re.findall(pattern, _assembly(loop.kernel))
    if not found:
        return "none: it is not vectorized"
    kinds = sorted({f"{instruction} on {register}" for instruction, register in found})
    return f"{len(found)} of {', '.join(kinds)}"


def _report() -> dict[str, str]:
    from dgcodes import Code
    from dgcodes._circulants import sieve_kernels
    from dgcodes._circulants.exhaustive import probe
    from dgcodes._classification import score_kernels
    from dgcodes._classification.lengthening import classes_up_to
    from dgcodes._distance import listing_kernels, weight_kernels
    from dgcodes._distance.counting import by_all_words

    # Small jobs that call each loop once.
    classes_up_to(3)
    probe(9)
    by_all_words(Code.quadratic_residue(19)._space)  # the public call may choose another way
    Code.quadratic_residue(29).minimum_distance()
    loops = [
        _Loop(score_kernels.tabulate_rivals, _MAXIMUM),
        _Loop(score_kernels.walsh_hadamard, _SUBTRACTION),
        _Loop(sieve_kernels._weigh_pairs, _POPCOUNT),
        _Loop(listing_kernels.weigh, _POPCOUNT),
        _Loop(weight_kernels.count_weight_pairs, _POPCOUNT),
    ]
    return {loop.kernel.__name__: _describe(loop) for loop in loops}


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as cache:  # cached code cannot be inspected
        output = run([sys.executable, "-m", __name__], env={"NUMBA_CACHE_DIR": cache}).output
    for name, description in json.loads(output).items():
        yield Row(f"`{name}`", description)


if __name__ == "__main__":
    print(json.dumps(_report()))
