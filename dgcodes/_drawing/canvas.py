"""Save figures so that the same matplotlib, with the same settings, writes the same bytes."""

import os
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from dgcodes._base.errors import InputError
from dgcodes._base.files import PathLike, atomic

# Okabe and Ito's colours, which stay apart under colour blindness.
BLUE = "#0072b2"
ORANGE = "#e69f00"
GREEN = "#009e73"
RED = "#d55e00"

GREY = "#666666"
PALE = "#dcebf5"

# What keeps the date out of each kind of file.
_METADATA = {".svg": {"Date": None}, ".pdf": {"CreationDate": None}, ".png": {}}
# Without a salt, the names of an SVG file's parts are random.
_REPEATABLE: dict[Any, str] = {"svg.hashsalt": "dgcodes"}
_PNG_DOTS_PER_INCH = 150


def check_suffix(path: PathLike) -> str:
    """Return the suffix of a drawing's name, or refuse one that cannot be written."""
    suffix = Path(path).suffix.lower()
    if suffix not in _METADATA:
        raise InputError(f"{os.fspath(path)}: a drawing's name must end in .svg, .pdf or .png")
    return suffix


def save_figure(figure: Figure, *paths: PathLike) -> None:
    """Write a figure to each path, atomically, in the format that its suffix names."""
    suffixes = [check_suffix(path) for path in paths]  # before anything is written
    for path, suffix in zip(paths, suffixes, strict=True):
        with matplotlib.rc_context(_REPEATABLE), atomic(path) as stream:
            figure.savefig(
                stream,  # type: ignore[arg-type]
                format=suffix.removeprefix("."),
                metadata=_METADATA[suffix],
                dpi=_PNG_DOTS_PER_INCH,
                bbox_inches="tight",
            )
