"""Digests of source code, so that an edit invalidates exactly the results it can change."""

import hashlib
import os
import re
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]

_IMPORT = re.compile(r"^\s*from dgcodes((?:\.\w+)*) import (\([^)]*\)|.*)", re.MULTILINE)
# A docstring, a comment or a string. Parsing instead would cost each process a tenth of a second.
_TEXT = re.compile(
    r'''(?P<prose>(?:\A|(?<=:\n) +)r?"""(?s:.*?)"""|\#.*)'''
    r'''|"""(?s:.*?)"""|\'\'\'(?s:.*?)\'\'\'|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*\''''
)


def cache_home() -> Path:
    """Return the directory for what is slow to build and safe to delete."""
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))


@cache
def _code(source: Path) -> str:
    """Return a file without its comments, docstrings and blank lines."""
    text = _TEXT.sub(lambda m: "" if m["prose"] else m[0], source.read_text(encoding="utf-8"))
    return "\n".join(filter(None, map(str.rstrip, text.splitlines())))


@cache
def _imported_files(source: Path) -> frozenset[Path]:
    """Return the package's files that `source` names in a `from dgcodes... import`."""
    found: set[Path] = set()
    for module, names in _IMPORT.findall(_code(source)):
        base = PACKAGE.joinpath(*module.split("."))
        candidates = [base.with_suffix(".py"), base / "__init__.py"]
        candidates += [base / f"{name}.py" for name in re.findall(r"\w+", names)]
        found.update(path for path in candidates if path.is_file())
    # The top-level module only re-exports, and would tie everything to everything.
    return frozenset(found - {PACKAGE / "__init__.py"})


def source_digest(*sources: Path) -> str:
    """Return a digest of the given files and every dgcodes module they import, however deep."""
    seen = {source.resolve() for source in sources}
    pending = list(seen)
    while pending:
        fresh = _imported_files(pending.pop()) - seen
        seen |= fresh
        pending += fresh
    return hashlib.sha256("\0".join(sorted(map(_code, seen))).encode()).hexdigest()[:16]
