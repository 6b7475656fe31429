"""Save figures in bytes that depend only on what is drawn."""

import os
from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

from dgcodes._base.errors import InputError
from dgcodes._base.files import PathLike, atomic

# Okabe and Ito's colours, which stay apart under colour blindness.
BLUE, ORANGE, GREEN, RED = "#0072b2", "#e69f00", "#009e73", "#d55e00"
GREY, PALE = "#666666", "#dcebf5"

_METADATA = {".svg": {"Date": None}, ".pdf": {"CreationDate": None}, ".png": {}}


def check_suffix(path: PathLike) -> str:
    if (suffix := Path(path).suffix.lower()) not in _METADATA:
        raise InputError(f"{os.fspath(path)}: a drawing's name must end in .svg, .pdf or .png")
    return suffix


def save_figure(figure: Figure, *paths: PathLike) -> None:
    for path in paths:
        suffix = check_suffix(path)
        with matplotlib.rc_context({"svg.hashsalt": "dgcodes"}), atomic(path) as stream:
            figure.savefig(
                stream,  # type: ignore[arg-type]
                format=suffix[1:],
                metadata=_METADATA[suffix],
                dpi=150,
                bbox_inches="tight",
            )
