"""`reading` and `writing` hold the public functions that read and write `Code` objects.

`_reading` does the parsing. This module passes on its names of the formats, and its separator.
"""

from dgcodes._reading import FORMATS, SEPARATOR

__all__ = ["FORMATS", "SEPARATOR"]
