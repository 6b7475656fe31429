"""A process that is interrupted while a library loads can go on working."""

import subprocess
import sys

PROGRAM = """
import signal, sys
from dgcodes import Code

class InterruptInside:
    def find_spec(self, name, *_):
        if name == "numba.core.decorators":
            sys.meta_path.remove(self)
            signal.raise_signal(signal.SIGINT)

signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it
sys.meta_path.insert(0, InterruptInside())
code = Code.quadratic_residue(29, bordered=True)
try:
    code.minimum_distance()
except KeyboardInterrupt:
    print("interrupted")
print(code.minimum_distance())
"""


def test_ctrl_c_inside_the_import_of_numba():
    output = subprocess.check_output([sys.executable, "-c", PROGRAM], text=True)
    assert output.split() == ["interrupted", "12"]
