"""Digests of source code, so that an edit invalidates the results that it can change.

A digest ignores comments, docstrings and blank lines. It follows only imports of the form
`from dgcodes.part... import ...`. tests/base/test_sources.py holds both against Python's parser.
"""

import hashlib
import re
from functools import cache
from pathlib import Path

from dgcodes._base import IMPORTED_AT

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
_COMMENT = r"\#.*"
# A docstring opens a file, or follows a line that ends in a colon and perhaps a comment.
_DOCSTRING = rf"(?:\A|(?<=:)(?: +{_COMMENT})?\n +)r?{_TRIPLE_QUOTED}"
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
        parts = statement["module"].split(".")[1:]
        module = PACKAGE.joinpath(*parts)
        candidates = [module.with_suffix(".py"), module / "__init__.py"]
        for name in re.findall(r"\w+", statement["names"]):
            candidates.append(module / f"{name}.py")
        found.update(path for path in candidates if path.is_file())
    # The top-level module only re-exports, and would tie everything to everything.
    found.discard(PACKAGE / "__init__.py")
    return frozenset(found)


@cache
def _with_imports(*sources: Path) -> frozenset[Path]:
    """Return the given files and every dgcodes module that they import, however deep."""
    seen = {source.resolve() for source in sources}
    pending = list(seen)
    while pending:
        fresh = _imported_files(pending.pop()) - seen
        seen.update(fresh)
        pending.extend(fresh)
    return frozenset(seen)


@cache
def source_digest(*sources: Path) -> str:
    """Return a digest of the given files and all that they import."""
    texts = sorted(_code(source) for source in _with_imports(*sources))
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()[:16]


def _last_change(path: Path) -> float:
    """A file that is moved or copied into place can keep an old mtime, but not an old ctime."""
    status = path.stat()
    return max(status.st_mtime, status.st_ctime)


def edited_while_running(source: Path) -> bool:
    """Decide whether a file, or one that it imports, may differ from what this process has read."""
    return any(_last_change(path) > IMPORTED_AT for path in _with_imports(source))
