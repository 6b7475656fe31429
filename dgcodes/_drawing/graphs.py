"""Draw a digraph, or a code graph.

Places are in the units of the axes, which are inches unless the figure had to shrink.
"""

from collections.abc import Sequence

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from numpy.typing import NDArray

from dgcodes._algebra.binary import set_bits
from dgcodes._algebra.digraphs import Digraph
from dgcodes._algebra.incidence import graph_edges
from dgcodes._algebra.words import word_text
from dgcodes._base.errors import OutOfReachError
from dgcodes._base.files import PathLike
from dgcodes._code import Code
from dgcodes._drawing.canvas import BLUE, GREY, ORANGE, PALE, check_suffix, save_figure
from dgcodes._formats.writing import digraph_of
from dgcodes._symmetry.graph_words import generating_words

MAX_DRAWN_LENGTH = 256
MAX_DRAWN_WORDS = 2000
_MAX_NAMED_WORDS = 99  # more are neither named nor written out: a name would not fit its vertex
_MAX_HORIZONTAL_WORDS = 4  # more than this are written upwards

_MAX_SIDE = 30
_MARGIN = 0.6
_RADIUS = 0.2  # of a vertex
_ARROW_LENGTH = 0.2
_ARROW_HALF_WIDTH = 0.05
_WORD_WIDTH = 0.55
_HEIGHT_TO_WIDTH = 0.55  # of a large code graph
_TRIANGLE = np.array([(-0.65, 0), (0, 0.32), (0.65, 0)])
_TRIANGLE_LABELS = ["$1$", r"$\omega$", r"$\omega^2$"]

# One row of x and y for each vertex.
_Places = NDArray[np.float64]


class _Sheet:
    """A figure that holds some vertices. `scale` is the factor by which it had to shrink."""

    def __init__(self, places: _Places) -> None:
        low = places.min(axis=0) - _MARGIN
        high = places.max(axis=0) + _MARGIN
        size = high - low
        self.scale = min(1.0, _MAX_SIDE / size.max())
        self.figure = Figure(tuple(self.scale * size))
        whole_figure = (0, 0, 1, 1)
        self.axes = self.figure.add_axes(
            whole_figure, xlim=(low[0], high[0]), ylim=(low[1], high[1])
        )
        self.axes.set_axis_off()

    def add_vertices(self, places: _Places, labels: Sequence[str], fill: str) -> None:
        font_size = 12 * self.scale
        for (x, y), label in zip(places, labels, strict=True):
            disc = Circle((x, y), _RADIUS, fc=fill, ec="black", lw=self.scale, zorder=3)
            self.axes.add_artist(disc)
            self.axes.text(x, y, label, ha="center", va="center_baseline", size=font_size, zorder=4)

    def add_lines(
        self, ends: NDArray[np.float64], colours: Sequence[str], width: float = 1
    ) -> None:
        """Draw a line for each pair of places."""
        lines = LineCollection(list(ends), colors=colours, linewidths=width * self.scale)
        self.axes.add_collection(lines)

    def add_caption(self, x: float, y: float, text: str, va: str, angle: int = 0) -> None:
        self.axes.text(x, y, text, ha="center", va=va, rotation=angle, size=10 * self.scale)


def _add_arcs(sheet: _Sheet, places: _Places, digraph: Digraph) -> None:
    """Draw each arc as a line and an arrowhead. Opposite arcs are grey. There are no loops."""
    arcs = [(tail, head) for tail, row in enumerate(digraph) for head in set_bits(row)]
    if not arcs:
        return
    has_opposite = np.array([digraph[head] >> tail & 1 for tail, head in arcs], bool)
    colours = [GREY if is_paired else BLUE for is_paired in has_opposite]

    tails = places[[tail for tail, _ in arcs]]
    heads = places[[head for _, head in arcs]]
    along = (heads - tails) / np.linalg.norm(heads - tails, axis=1, keepdims=True)
    to_the_right = np.column_stack([along[:, 1], -along[:, 0]])
    across = _ARROW_HALF_WIDTH * to_the_right
    tips = heads - _RADIUS * along
    bases = heads - (_RADIUS + _ARROW_LENGTH) * along
    # A line starts inside the opposite arc's arrowhead, if there is one, so as not to blunt it.
    in_arrowhead = tails + (_RADIUS + _ARROW_LENGTH / 2) * along
    starts = np.where(has_opposite[:, None], in_arrowhead, tails)

    sheet.add_lines(np.stack([starts, bases], axis=1), colours, width=1.2)
    arrowheads = np.stack([tips, bases + across, bases - across], axis=1)
    sheet.axes.add_collection(PolyCollection(list(arrowheads), facecolors=colours, zorder=2))


def digraph_figure(digraph: Digraph, first: int = 0) -> Figure:
    """Put the vertices on a circle, clockwise from the top, and number them from `first`."""
    n = len(digraph)
    angles = np.pi / 2 - 2 * np.pi * np.arange(n) / n
    circle_radius = max(1.8, 0.16 * n)  # about an inch from each vertex to the next
    places = circle_radius * np.column_stack([np.cos(angles), np.sin(angles)])
    sheet = _Sheet(places)
    _add_arcs(sheet, places, digraph)
    sheet.add_vertices(places, [str(first + i) for i in range(n)], PALE)
    return sheet.figure


def _write_out_words(sheet: _Sheet, places: _Places, words: Sequence[int], n: int) -> None:
    """Write each word's symbols above its vertex."""
    angle = 0 if len(words) <= _MAX_HORIZONTAL_WORDS else 90
    for (x, y), word in zip(places, words, strict=True):
        latex = word_text(word, n).replace("w", r"\omega ").replace("W", r"\omega^2")
        sheet.add_caption(x, y + 0.3, f"${latex}$", "bottom", angle)


def code_graph_figure(n: int, words: Sequence[int], first: int = 0) -> Figure:
    """Put the words in a row above a triangle for each coordinate, the first being `first`."""
    if len(words) > MAX_DRAWN_WORDS:
        raise OutOfReachError(
            f"a drawing holds {MAX_DRAWN_WORDS:,} words, and this has {len(words):,}"
        )
    # The triangles are `pitch` apart, and the words are spread evenly over the same width.
    pitch = max(2.2, _WORD_WIDTH * len(words) / n)
    point_places = np.concatenate([_TRIANGLE + np.array([pitch * i, 0]) for i in range(n)])
    shares_of_width = (np.arange(len(words)) + 0.5) / max(1, len(words))
    word_xs = (shares_of_width * n - 0.5) * pitch
    word_height = max(3.5, _HEIGHT_TO_WIDTH * n * pitch)
    word_places = np.column_stack([word_xs, np.full(len(words), word_height)])
    places = np.concatenate([point_places, word_places])

    sheet = _Sheet(places)
    edges = graph_edges(words, n)
    # The words take matplotlib's ten colours in turn.
    vertex_colours = ["black"] * (3 * n) + [f"C{j % 10}" for j in range(len(words))]
    edge_colours = [vertex_colours[start] for start in edges[:, 0]]  # a word's edges start at it
    sheet.add_lines(places[edges], edge_colours)
    sheet.add_vertices(point_places, _TRIANGLE_LABELS * n, PALE)
    are_named = len(words) <= _MAX_NAMED_WORDS
    names = [f"$c_{{{j + 1}}}$" if are_named else "" for j in range(len(words))]
    sheet.add_vertices(word_places, names, ORANGE)
    for i in range(n):
        sheet.add_caption(pitch * i, -0.48, f"coordinate {first + i}", "baseline")
    if are_named:
        _write_out_words(sheet, word_places, words, n)
    return sheet.figure


def draw(code: Code, path: PathLike | None = None, *, code_graph: bool = False) -> Figure:
    """Draw the digraph of Theorem 1, or the code graph. A path ends in .svg, .pdf or .png.

    A code without a digraph form raises `InputError`. Long words reach past the figure's edge,
    so pass `bbox_inches="tight"` if you save it yourself.
    """
    if path is not None:
        check_suffix(path)
    if code.n > MAX_DRAWN_LENGTH:
        raise OutOfReachError(
            f"a drawing holds {MAX_DRAWN_LENGTH} coordinates, and this has {code.n:,}"
        )
    if code_graph:
        figure = code_graph_figure(code.n, generating_words(code._space))
    else:
        figure = digraph_figure(digraph_of(code))
    if path is not None:
        save_figure(figure, path)
    return figure
