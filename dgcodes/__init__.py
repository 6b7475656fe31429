"""Additive codes over GF(4) as directed graphs.

The names in `__all__` are the public interface. Every module is private, and is loaded
when one of its names is first used.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "1.0.0"

if TYPE_CHECKING:
    from dgcodes._algebra.maps import AutomorphismGroup, Equivalence
    from dgcodes._budget import limits
    from dgcodes._code import Code, DigraphForm, DistanceBounds
    from dgcodes._counting import count_classes, count_connected_digraphs, euler_transform
    from dgcodes._database import find_class, load_circulants, load_database
    from dgcodes._drawing import draw
    from dgcodes._errors import InputError, InputWarning, OutOfReachError, TimeLimitError
    from dgcodes._formats.reading import parse_codes, read_code, read_codes
    from dgcodes._formats.writing import format_code, write_codes
    from dgcodes._frames import CirculantSearch, classify, search_circulants
    from dgcodes._macwilliams import macwilliams

__all__ = [
    "AutomorphismGroup",
    "CirculantSearch",
    "Code",
    "DigraphForm",
    "DistanceBounds",
    "Equivalence",
    "InputError",
    "InputWarning",
    "OutOfReachError",
    "TimeLimitError",
    "classify",
    "count_classes",
    "count_connected_digraphs",
    "draw",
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
    "search_circulants",
    "write_codes",
]

_HOMES = {
    "_algebra.maps": "AutomorphismGroup Equivalence",
    "_budget": "limits",
    "_code": "Code DigraphForm DistanceBounds",
    "_counting": "count_classes count_connected_digraphs euler_transform",
    "_database": "find_class load_circulants load_database",
    "_drawing": "draw",
    "_errors": "InputError InputWarning OutOfReachError TimeLimitError",
    "_formats.reading": "parse_codes read_code read_codes",
    "_formats.writing": "format_code write_codes",
    "_frames": "CirculantSearch classify search_circulants",
    "_macwilliams": "macwilliams",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _HOMES.items():
            if name in names.split():
                return getattr(import_module(f"dgcodes.{module}"), name)
        raise AttributeError(f"module 'dgcodes' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
