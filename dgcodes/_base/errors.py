"""The errors that dgcodes raises on purpose."""


class InputError(ValueError):
    """Input that is not a code, or that could be read in more than one way."""


class OutOfReachError(RuntimeError):
    """An exact answer would take more time or memory than is allowed."""


class TimeLimitError(OutOfReachError):
    """The time limit passed before there was an exact answer."""


class WordLimitError(OutOfReachError):
    """A step was not begun, because it would list more words than `limits` allows."""


class BusyError(RuntimeError):
    """Another process is working in the same directory."""


class InputWarning(UserWarning):
    """A reader skipped a line that is not part of a code, or chose between two readings."""


class MismatchError(Exception):
    """A computed value differs from the one that it is held against."""
