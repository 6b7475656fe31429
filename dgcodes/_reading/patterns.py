"""Regular expressions that are compiled when they are first used.

Compiling all of the reader's at import added about 20 ms to a command (measured), and a file
needs only a few.
"""

import re
from typing import Any, cast


class _Pattern:
    def __init__(self, pattern: str, flags: int) -> None:
        self.pattern = pattern
        self._flags = flags

    def __getattr__(self, name: str) -> Any:
        """Fetch a method of the compiled pattern, and keep it, so that this runs once for each."""
        method = getattr(re.compile(self.pattern, self._flags), name)
        setattr(self, name, method)
        return method


def regex(pattern: str, flags: int = 0) -> re.Pattern[str]:
    """Stand in for `re.compile`. Call the result's methods, and do not pass it to `re`.

    >>> regex("w+").findall("w1ww")
    ['w', 'ww']
    """
    return cast(re.Pattern[str], _Pattern(pattern, flags))
