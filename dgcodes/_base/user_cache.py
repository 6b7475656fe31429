"""The user's directory for what is slow to build and safe to delete.

Each folder in it is named after a digest of the code that filled it, so every edit and upgrade
leaves some behind. Those that go unused are deleted.
"""

import os
import re
import shutil
import time
from contextlib import suppress
from pathlib import Path

_UNUSED_SECONDS = 30 * 24 * 3600
# Takes "znver3-0123456789abcdef" and "0123456789abcdef", and leaves "notes".
_ENDS_IN_A_DIGEST = re.compile(r"(.+-)?[0-9a-f]{16}")


def cache_home() -> Path:
    """Return the directory that holds the caches of all the user's programs."""
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))


def mark_used(folder: Path) -> None:
    """Keep a folder for another month."""
    with suppress(OSError):  # it may be read-only
        os.utime(folder)


def make_folder(folder: Path) -> None:
    """Make a folder if it is new, and then delete those beside it that went a month unused."""
    if folder.is_dir():
        return
    folder.mkdir(parents=True, exist_ok=True)
    for other in folder.parent.iterdir():
        if not _ENDS_IN_A_DIGEST.fullmatch(other.name):
            continue
        with suppress(OSError):  # another process may be deleting it too
            if time.time() - other.stat().st_mtime > _UNUSED_SECONDS:
                shutil.rmtree(other)
