"""Additive codes over GF(4) as directed graphs.

The names in `__all__` are the public interface. Every module is private, and is loaded
when one of its names is first used.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "1.2.0"

if TYPE_CHECKING:
    from dgcodes._algebra.macwilliams import macwilliams
    from dgcodes._algebra.maps import AutomorphismGroup, Equivalence
    from dgcodes._base.budget import limits
    from dgcodes._base.errors import InputError, InputWarning, OutOfReachError, TimeLimitError
    from dgcodes._best.shipped import BestCode, best_code
    from dgcodes._circulants.search import (
        CayleySample,
        CirculantSample,
        CirculantSearch,
        sample_cayley,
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
    from dgcodes._code import Code
    from dgcodes._database.loading import classify, find_class, load_circulants, load_database
    from dgcodes._drawing.graphs import draw
    from dgcodes._formats.reading import parse_codes, read_code, read_codes, read_css
    from dgcodes._formats.writing import format_code, write_codes
    from dgcodes._results import DigraphForm, DistanceBounds

__all__ = [
    "AutomorphismGroup",
    "BestCode",
    "CayleySample",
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
    "best_code",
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
    "sample_cayley",
    "sample_circulants",
    "search_circulants",
    "unique_codes",
    "write_codes",
]

# The module that defines each public name.
_HOMES = {
    "AutomorphismGroup": "_algebra.maps",
    "BestCode": "_best.shipped",
    "CayleySample": "_circulants.search",
    "CirculantSample": "_circulants.search",
    "CirculantSearch": "_circulants.search",
    "Code": "_code",
    "CodeClass": "_classification.search",
    "DigraphForm": "_results",
    "DistanceBounds": "_results",
    "Equivalence": "_algebra.maps",
    "InputError": "_base.errors",
    "InputWarning": "_base.errors",
    "OutOfReachError": "_base.errors",
    "SearchEstimate": "_classification.search",
    "TimeLimitError": "_base.errors",
    "best_code": "_best.shipped",
    "classify": "_database.loading",
    "classify_codes": "_classification.search",
    "count_classes": "_classification.counting",
    "count_codes": "_classification.search",
    "count_connected_digraphs": "_classification.counting",
    "draw": "_drawing.graphs",
    "estimate_codes": "_classification.search",
    "euler_transform": "_classification.counting",
    "find_class": "_database.loading",
    "format_code": "_formats.writing",
    "limits": "_base.budget",
    "load_circulants": "_database.loading",
    "load_database": "_database.loading",
    "macwilliams": "_algebra.macwilliams",
    "parse_codes": "_formats.reading",
    "read_code": "_formats.reading",
    "read_codes": "_formats.reading",
    "read_css": "_formats.reading",
    "sample_cayley": "_circulants.search",
    "sample_circulants": "_circulants.search",
    "search_circulants": "_circulants.search",
    "unique_codes": "_classification.unique",
    "write_codes": "_formats.writing",
}

if not TYPE_CHECKING:  # a type checker would take every misspelt name for one of these

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'dgcodes' has no attribute {name!r}")
        from dgcodes._base.interrupts import ctrl_c_afterwards

        with ctrl_c_afterwards():
            module = import_module(f"dgcodes.{_HOMES[name]}")
        globals()[name] = getattr(module, name)  # so that this function is not called again
        return globals()[name]


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
