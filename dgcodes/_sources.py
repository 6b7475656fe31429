"""Digests of source code, so that an edit invalidates exactly the results it can change."""

import hashlib
import re
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent

_IMPORT = re.compile(r"^\s*from dgcodes((?:\.\w+)*) import (\([^)]*\)|.*)", re.MULTILINE)


@cache
def _imported_files(source: Path) -> frozenset[Path]:
    """Return the package's files that `source` names in a `from dgcodes... import`."""
    found: set[Path] = set()
    for module, names in _IMPORT.findall(source.read_text(encoding="utf-8")):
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
    texts = sorted(path.read_text(encoding="utf-8") for path in seen)
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()[:16]
