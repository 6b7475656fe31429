"""The kernels, compiled for a CPU with no vector extensions and no popcount instruction."""

import os
import subprocess
import sys

import pytest

pytestmark = pytest.mark.long

PROGRAM = """
import hashlib
from dgcodes import Code
from dgcodes._circulants.classes import best_circulants
from dgcodes._classification.streaming import stream_shard

census, kept = stream_shard(6, 0, 1)
print(census.to_json(), hashlib.sha256(kept.tobytes()).hexdigest(), best_circulants(16))
for p in (17, 23):
    code = Code.quadratic_residue(p, bordered=True)
    print(code.distance_bounds(), code.weight_distribution())
"""


def test_a_generic_cpu_gives_the_same_answers():
    native, generic = (
        subprocess.check_output(
            [sys.executable, "-c", PROGRAM], env=os.environ | setting, text=True
        )
        for setting in ({}, {"NUMBA_CPU_NAME": "generic"})
    )
    assert native == generic and "lower=8, upper=8" in native
