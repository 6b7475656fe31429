"""Draw a digraph, or a code graph."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from numpy.typing import NDArray

from dgcodes._algebra.digraphs import Digraph
from dgcodes._algebra.space import set_bits, word_text
from dgcodes._base.errors import OutOfReachError
from dgcodes._base.files import PathLike
from dgcodes._code import Code
from dgcodes._drawing.canvas import BLUE, GREY, ORANGE, PALE, check_suffix, save_figure
from dgcodes._formats.writing import digraph_of
from dgcodes._symmetry.canonical import generating_words
from dgcodes._symmetry.code_graph import CodeGraph

MAX_DRAWN_WORDS = 2000
_RADIUS = 0.2  # of a vertex, in inches, which are also the units of the axes
_MAX_INCHES = 30

_Places = NDArray[np.float64]


def _sheet(places: _Places) -> tuple[Figure, Axes, float]:
    """Return a figure that holds the vertices, and the factor by which it had to shrink."""
    low, high = places.min(axis=0) - 0.6, places.max(axis=0) + 0.6
    scale = min(1.0, _MAX_INCHES / (high - low).max())
    figure = Figure(tuple(scale * (high - low)))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(low[0], high[0]), ylim=(low[1], high[1]))
    axes.set_axis_off()
    return figure, axes, scale


def _vertices(axes: Axes, places: _Places, labels: Sequence[str], fill: str, scale: float) -> None:
    for (x, y), label in zip(places, labels, strict=True):
        axes.add_artist(Circle((x, y), _RADIUS, fc=fill, ec="black", lw=scale, zorder=3))
        axes.text(x, y, label, ha="center", va="center_baseline", size=12 * scale, zorder=4)


def digraph_figure(digraph: Digraph, first: int = 0) -> Figure:
    """Put the vertices on a circle, numbered from `first`. Opposite arcs share one grey line."""
    n = len(digraph)
    angles = np.pi / 2 - 2 * np.pi * np.arange(n) / n
    places = max(1.8, 0.16 * n) * np.column_stack([np.cos(angles), np.sin(angles)])
    figure, axes, scale = _sheet(places)
    arcs = [(tail, head) for tail, row in enumerate(digraph) for head in set_bits(row)]
    if arcs:
        tails, heads = places[np.array(arcs).T]
        along = (heads - tails) / np.linalg.norm(heads - tails, axis=1, keepdims=True)
        across = along[:, ::-1] * (0.05, -0.05)
        tips, bases = heads - _RADIUS * along, heads - (_RADIUS + 0.2) * along
        colours = [GREY if digraph[head] >> tail & 1 else BLUE for tail, head in arcs]
        lines = np.stack(
            [tails + (_RADIUS + 0.1) * along * np.equal(colours, GREY)[:, None], bases], 1
        )
        arrows = np.stack([tips, bases + across, bases - across], axis=1)
        axes.add_collection(LineCollection(list(lines), colors=colours, linewidths=1.2 * scale))
        axes.add_collection(PolyCollection(list(arrows), facecolors=colours, zorder=2))
    _vertices(axes, places, [str(first + i) for i in range(n)], PALE, scale)
    return figure


def code_graph_figure(n: int, words: Sequence[int], first: int = 0) -> Figure:
    """Put the words in a row above a triangle for each coordinate."""
    if len(words) > MAX_DRAWN_WORDS:
        raise OutOfReachError(
            f"a drawing holds {MAX_DRAWN_WORDS:,} words, and this has {len(words):,}"
        )
    pitch = max(2.2, 0.55 * len(words) / n)
    corners = np.array([(-0.65, 0), (0, 0.32), (0.65, 0)])
    symbols = np.concatenate([corners + np.array([pitch * i, 0]) for i in range(n)])
    columns = ((np.arange(len(words)) + 0.5) / max(1, len(words)) * n - 0.5) * pitch
    above = np.column_stack([columns, np.full(len(words), max(3.5, 0.55 * n * pitch))])
    places = np.concatenate([symbols, above])
    figure, axes, scale = _sheet(places)
    edges = CodeGraph(n, words).edges
    colours = ["black" if start < 3 * n else f"C{(start - 3 * n) % 10}" for start in edges[:, 0]]
    axes.add_collection(LineCollection(list(places[edges]), colors=colours, linewidths=scale))
    _vertices(axes, symbols, ["$1$", r"$\omega$", r"$\omega^2$"] * n, PALE, scale)
    few = len(words) <= 99
    _vertices(axes, above, [f"$c_{{{j + 1}}}$" * few for j in range(len(words))], ORANGE, scale)
    for i in range(n):
        axes.text(pitch * i, -0.48, f"coordinate {first + i}", ha="center", size=10 * scale)
    for (x, y), word in zip(above, words if few else [], strict=False):
        text = word_text(word, n).replace("w", r"\omega ").replace("W", r"\omega^2")
        angle = 0 if len(words) <= 4 else 90
        axes.text(
            x, y + 0.3, f"${text}$", ha="center", va="bottom", rotation=angle, size=10 * scale
        )
    return figure


def draw(code: Code, path: PathLike | None = None, *, code_graph: bool = False) -> Figure:
    """Draw the digraph of Theorem 1, or the code graph. A path ends in .svg, .pdf or .png."""
    if path is not None:
        check_suffix(path)
    if code_graph:
        figure = code_graph_figure(code.n, generating_words(code._space))
    else:
        figure = digraph_figure(digraph_of(code))
    if path is not None:
        save_figure(figure, path)
    return figure
