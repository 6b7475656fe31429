"""The public functions that read and write `Code` objects. `_reading` does the parsing."""

from dgcodes._reading import FORMATS, SEPARATOR

__all__ = ["FORMATS", "SEPARATOR"]
