"""What a process may leave unloaded, so that its first answer comes at once.

Loading numba and a cached kernel takes most of a second, and compiling takes several. One small
job is done long before that in NumPy, but a stream of such jobs is faster in the kernels. Nobody
knows how long a stream will be, so a process starts without them, and changes over for good
once it has done enough work to show that it is in one.
"""

# The command line sets this. No user's code then shares the process, so a library may be loaded
# without the parts that dgcodes never uses.
process_is_ours = False


class Allowance:
    """The amount of some work that is done without kernels, in each process.

    Its owner chooses the unit: `_algebra/listing.py` counts words.

    >>> allowance = Allowance(10)
    >>> [allowance.covers(work) for work in (4, 4, 4, 1)]
    [True, True, False, False]
    """

    def __init__(self, work: int) -> None:
        self.left = work

    def covers(self, work: int) -> bool:
        """Spend a job's work, and say whether it should still be done without kernels."""
        # Threads may lose an update here. That only puts off the change, so there is no lock.
        self.left -= work
        return self.left >= 0
