"""Additive codes over GF(4) as directed graphs.

The names in `__all__` are the public interface. Every module is private, and is loaded
when one of its names is first used.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "1.1.0"

if TYPE_CHECKING:
    from dgcodes._algebra.macwilliams import macwilliams
    from dgcodes._algebra.maps import AutomorphismGroup, Equivalence
    from dgcodes._base.budget import limits
    from dgcodes._base.errors import InputError, InputWarning, OutOfReachError, TimeLimitError
    from dgcodes._circulants.search import (
        CirculantSample,
        CirculantSearch,
        sample_circulants,
        search_circulants,
    )
    from dgcodes._classification.counting import (
        count_classes,
        count_connected_digraphs,
        euler_transform,
    )
    from dgcodes._classification.search import (
        CodeClass,
        SearchEstimate,
        classify_codes,
        count_codes,
        estimate_codes,
    )
    from dgcodes._classification.unique import unique_codes
    from dgcodes._code import Code, DigraphForm, DistanceBounds
    from dgcodes._database.loading import classify, find_class, load_circulants, load_database
    from dgcodes._drawing.graphs import draw
    from dgcodes._formats.reading import parse_codes, read_code, read_codes, read_css
    from dgcodes._formats.writing import format_code, write_codes

__all__ = [
    "AutomorphismGroup",
    "CirculantSample",
    "CirculantSearch",
    "Code",
    "CodeClass",
    "DigraphForm",
    "DistanceBounds",
    "Equivalence",
    "InputError",
    "InputWarning",
    "OutOfReachError",
    "SearchEstimate",
    "TimeLimitError",
    "classify",
    "classify_codes",
    "count_classes",
    "count_codes",
    "count_connected_digraphs",
    "draw",
    "estimate_codes",
    "euler_transform",
    "find_class",
    "format_code",
    "limits",
    "load_circulants",
    "load_database",
    "macwilliams",
    "parse_codes",
    "read_code",
    "read_codes",
    "read_css",
    "sample_circulants",
    "search_circulants",
    "unique_codes",
    "write_codes",
]

_HOMES = {
    "_algebra.maps": "AutomorphismGroup Equivalence",
    "_algebra.macwilliams": "macwilliams",
    "_base.budget": "limits",
    "_base.errors": "InputError InputWarning OutOfReachError TimeLimitError",
    "_circulants.search": "CirculantSample CirculantSearch sample_circulants search_circulants",
    "_classification.counting": "count_classes count_connected_digraphs euler_transform",
    "_classification.search": "CodeClass SearchEstimate classify_codes count_codes estimate_codes",
    "_classification.unique": "unique_codes",
    "_code": "Code DigraphForm DistanceBounds",
    "_database.loading": "classify find_class load_circulants load_database",
    "_drawing.graphs": "draw",
    "_formats.reading": "parse_codes read_code read_codes read_css",
    "_formats.writing": "format_code write_codes",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _HOMES.items():
            if name in names.split():
                return getattr(import_module(f"dgcodes.{module}"), name)
        raise AttributeError(f"module 'dgcodes' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
