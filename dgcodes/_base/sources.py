"""Digests of source code, so that an edit invalidates exactly the results it can change."""

import hashlib
import re
from functools import cache
from pathlib import Path

from dgcodes._base.user_cache import cache_home as cache_home

PACKAGE = Path(__file__).resolve().parents[1]

# Patterns stand in for a parser here, which would cost each process a tenth of a second.

# Takes "from dgcodes._base import bits", and leaves "import dgcodes".
_IMPORT = re.compile(
    r"""
    ^ \s* from \  dgcodes (?P<module> (?: \. \w+ )* )
    \  import \  (?P<names> \( [^)]* \) | .* )
    """,
    re.MULTILINE | re.VERBOSE,
)

_TRIPLE_QUOTED = r'"""(?s:.*?)"""'
_DOCSTRING = rf"(?:\A|(?<=:\n) +)r?{_TRIPLE_QUOTED}"  # opens a file, or follows a colon's line
_COMMENT = r"\#.*"
_STRINGS = (_TRIPLE_QUOTED, r"'''(?s:.*?)'''", r'"(?:\\.|[^"\\\n])*"', r"'(?:\\.|[^'\\\n])*'")
# Strings are matched too, so that `# note` is taken as prose and the `#` of `"#"` is left.
_PROSE_OR_STRING = re.compile("|".join([f"(?P<prose>{_DOCSTRING}|{_COMMENT})", *_STRINGS]))


def _unless_prose(match: re.Match[str]) -> str:
    return "" if match["prose"] else match[0]


@cache
def _code(source: Path) -> str:
    """Return a file without its comments, docstrings and blank lines."""
    text = _PROSE_OR_STRING.sub(_unless_prose, source.read_text(encoding="utf-8"))
    lines = [line.rstrip() for line in text.splitlines()]
    return "\n".join(line for line in lines if line)


@cache
def _imported_files(source: Path) -> frozenset[Path]:
    """Return the package's files that `source` names in a `from dgcodes... import`."""
    found: set[Path] = set()
    for statement in _IMPORT.finditer(_code(source)):
        module = PACKAGE.joinpath(*statement["module"].split("."))
        candidates = [module.with_suffix(".py"), module / "__init__.py"]
        for name in re.findall(r"\w+", statement["names"]):
            candidates.append(module / f"{name}.py")
        found.update(path for path in candidates if path.is_file())
    # The top-level module only re-exports, and would tie everything to everything.
    found.discard(PACKAGE / "__init__.py")
    return frozenset(found)


@cache
def source_digest(*sources: Path) -> str:
    """Return a digest of the given files and every dgcodes module they import, however deep."""
    seen = {source.resolve() for source in sources}
    pending = list(seen)
    while pending:
        fresh = _imported_files(pending.pop()) - seen
        seen.update(fresh)
        pending.extend(fresh)
    texts = sorted(_code(source) for source in seen)
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()[:16]
