"""Draw a digraph, or a code graph.

A *code graph* has a vertex for each *point*, which is a non-zero symbol at a coordinate. The three
points of a coordinate form a triangle. It also has a vertex for each of some words that generate
the code, joined to that word's points. Its vertices are numbered with the 3n points first, by
coordinate, and then the words.

Places are in the units of the axes, which are inches unless the figure had to shrink.
"""

from collections.abc import Iterable, Sequence

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from numpy.typing import NDArray

from dgcodes._algebra.binary import set_bits
from dgcodes._algebra.digraphs import Digraph
from dgcodes._algebra.incidence import graph_edges
from dgcodes._algebra.words import word_text
from dgcodes._base.errors import InputError, OutOfReachError
from dgcodes._base.files import PathLike
from dgcodes._code import Code
from dgcodes._drawing.canvas import BLUE, GREY, ORANGE, PALE, check_suffix, save_figure
from dgcodes._formats.writing import digraph_of
from dgcodes._symmetry.graph_words import generating_words

MAX_DRAWN_LENGTH = 256
MAX_DRAWN_WORDS = 2000
# A word has a label, such as c_7, inside its vertex, and its symbols above it. With more words than
# this it has neither, since a label would not fit.
_MAX_LABELLED_WORDS = 99
_MAX_HORIZONTAL_WORDS = 4  # with more than this, the symbols are written upwards

# These sizes were each chosen for their looks, and none follows from another.
# Fonts and strokes, in typographic points:
_LABEL_FONT = 12
_CAPTION_FONT = 10
_ARC_STROKE = 1.2
# Lengths:
_MAX_SIDE = 30
_MARGIN = 0.6
_VERTEX_RADIUS = 0.2
_CLEARANCE = 0.27  # from a straight arc to the centre of a vertex that it passes
_ARROW_LENGTH = 0.2
_ARROW_HALF_WIDTH = 0.05
_MIN_RING_RADIUS = 1.8  # of the ring on which a digraph's vertices lie
_MIN_TRIANGLE_PITCH = 2.2  # from one coordinate to the next
_MIN_WORD_PITCH = 0.55  # from one word to the next
_MIN_WORD_HEIGHT = 3.5  # of the words above the triangles
_SYMBOLS_ABOVE_WORD = 0.3
_CAPTION_BELOW_TRIANGLE = 0.48
_TRIANGLE = np.array([(-0.65, 0), (0, 0.32), (0.65, 0)])

_HEIGHT_TO_WIDTH = 0.55  # of a large code graph
_BOW = 0.25  # how far a bowed arc's control point moves, as a share of its length
_POINTS_ON_A_CURVE = 17
_TRIANGLE_LABELS = ["$1$", r"$\omega$", r"$\omega^2$"]
_LATEX_OF_SYMBOL = {"0": "0", "1": "1", "w": r"\omega ", "W": r"\omega^2"}

# One row of x and y for each vertex.
_Places = NDArray[np.float64]


class _Sheet:
    """A figure that holds some vertices. `scale` is the factor by which it had to shrink.

    Fonts and strokes shrink with it, but matplotlib writes no text smaller than one point.
    """

    def __init__(self, places: _Places) -> None:
        low = places.min(axis=0) - _MARGIN
        high = places.max(axis=0) + _MARGIN
        size = high - low
        self.scale = min(1.0, _MAX_SIDE / size.max())
        self.figure = Figure(tuple(self.scale * size))
        whole_figure = (0, 0, 1, 1)
        x_limits, y_limits = zip(low, high, strict=True)
        self.axes = self.figure.add_axes(whole_figure, xlim=x_limits, ylim=y_limits)
        self.axes.set_axis_off()

    def add_vertices(self, places: _Places, labels: Sequence[str], fill: str) -> None:
        font_size = _LABEL_FONT * self.scale
        for (x, y), label in zip(places, labels, strict=True):
            disc = Circle((x, y), _VERTEX_RADIUS, fc=fill, ec="black", lw=self.scale, zorder=3)
            self.axes.add_artist(disc)
            self.axes.text(x, y, label, ha="center", va="center_baseline", size=font_size, zorder=4)

    def add_lines(
        self, lines: Iterable[_Places], colours: Sequence[str], stroke: float = 1
    ) -> None:
        """Draw each line through its places."""
        collection = LineCollection(list(lines), colors=colours, linewidths=stroke * self.scale)
        self.axes.add_collection(collection)

    def add_caption(self, x: float, y: float, text: str, va: str, degrees: int = 0) -> None:
        font_size = _CAPTION_FONT * self.scale
        self.axes.text(x, y, text, ha="center", va=va, rotation=degrees, size=font_size)


def _directions(starts: _Places, ends: _Places) -> _Places:
    return (ends - starts) / np.linalg.norm(ends - starts, axis=1, keepdims=True)


def _is_blocked(places: _Places, steps: int) -> bool:
    """Decide whether a straight line across so many steps of the ring touches a vertex.

    The nearest vertex is the one beside either end. At that end, each further step turns the line
    away from it by pi / n.
    """
    n = len(places)
    steps_past_neighbour = min(steps, n - steps) - 1
    if steps_past_neighbour < 1:
        return False
    to_neighbour = np.linalg.norm(places[1] - places[0])
    return bool(to_neighbour * np.sin(np.pi * steps_past_neighbour / n) < _CLEARANCE)


def _curve(start: _Places, control: _Places, end: _Places) -> _Places:
    """Return points along a quadratic Bezier curve."""
    t = np.linspace(0, 1, _POINTS_ON_A_CURVE)[:, None]
    return (1 - t) ** 2 * start + 2 * t * (1 - t) * control + t**2 * end


def _add_arcs(sheet: _Sheet, places: _Places, digraph: Digraph) -> None:
    """Draw each arc as a line and an arrowhead. Opposite arcs are grey. There are no loops.

    The places are a ring around the origin. A line that would touch a vertex bows inwards.
    """
    n = len(digraph)
    arcs = [(tail, head) for tail, row in enumerate(digraph) for head in set_bits(row)]
    if not arcs:
        return
    has_opposite = np.array([digraph[head] >> tail & 1 for tail, head in arcs], bool)
    colours = [GREY if is_paired else BLUE for is_paired in has_opposite]
    blocked_steps = {steps for steps in range(n) if _is_blocked(places, steps)}
    bowed = np.flatnonzero([(head - tail) % n in blocked_steps for tail, head in arcs])

    # An arc leaves its tail towards its control point, and reaches its head from there.
    tails = places[[tail for tail, _ in arcs]]
    heads = places[[head for _, head in arcs]]
    controls = (tails + heads) / 2
    inwards = _directions(controls[bowed], np.zeros(2))
    lengths = np.linalg.norm(heads - tails, axis=1, keepdims=True)
    controls[bowed] += _BOW * lengths[bowed] * inwards
    leaving = _directions(tails, controls)
    arriving = _directions(controls, heads)

    to_the_right = np.column_stack([arriving[:, 1], -arriving[:, 0]])
    across = _ARROW_HALF_WIDTH * to_the_right
    tips = heads - _VERTEX_RADIUS * arriving
    bases = heads - (_VERTEX_RADIUS + _ARROW_LENGTH) * arriving
    # A line starts inside the opposite arc's arrowhead, if there is one, so as not to blunt it.
    in_arrowhead = tails + (_VERTEX_RADIUS + _ARROW_LENGTH / 2) * leaving
    starts = np.where(has_opposite[:, None], in_arrowhead, tails)

    lines = list(np.stack([starts, bases], axis=1))
    for arc in bowed:
        # Both ends are inside the arrowheads, so that opposite arcs follow one curve.
        end = heads[arc] - (_VERTEX_RADIUS + _ARROW_LENGTH / 2) * arriving[arc]
        lines[arc] = np.vstack([starts[arc], _curve(in_arrowhead[arc], controls[arc], end)])
    sheet.add_lines(lines, colours, stroke=_ARC_STROKE)
    arrowheads = np.stack([tips, bases + across, bases - across], axis=1)
    sheet.axes.add_collection(PolyCollection(list(arrowheads), facecolors=colours, zorder=2))


def digraph_figure(digraph: Digraph, first: int = 0) -> Figure:
    """Put the vertices on a circle, clockwise from the top, and number them from `first`."""
    n = len(digraph)
    radians = np.pi / 2 - 2 * np.pi * np.arange(n) / n
    ring_radius = max(_MIN_RING_RADIUS, 0.16 * n)  # about an inch from each vertex to the next
    places = ring_radius * np.column_stack([np.cos(radians), np.sin(radians)])
    sheet = _Sheet(places)
    _add_arcs(sheet, places, digraph)
    sheet.add_vertices(places, [str(first + i) for i in range(n)], PALE)
    return sheet.figure


def _add_symbols(sheet: _Sheet, places: _Places, words: Sequence[int], n: int) -> None:
    """Write each word's symbols above its vertex."""
    degrees = 0 if len(words) <= _MAX_HORIZONTAL_WORDS else 90
    for (x, y), word in zip(places, words, strict=True):
        latex = "".join(_LATEX_OF_SYMBOL[symbol] for symbol in word_text(word, n))
        sheet.add_caption(x, y + _SYMBOLS_ABOVE_WORD, f"${latex}$", "bottom", degrees)


def _word_places(count: int, n: int, pitch: float) -> _Places:
    """Spread the words evenly over the width of n triangles, the first of which is centred on 0."""
    shares_of_width = (np.arange(count) + 0.5) / max(1, count)
    pitches_from_left = shares_of_width * n
    xs = (pitches_from_left - 0.5) * pitch
    height = max(_MIN_WORD_HEIGHT, _HEIGHT_TO_WIDTH * n * pitch)
    return np.column_stack([xs, np.full(count, height)])


def _edge_colour(first_end: int, n: int) -> str:
    """A triangle is black. The words' edges take matplotlib's ten colours in turn."""
    if first_end < 3 * n:
        return "black"
    word_number = first_end - 3 * n
    return f"C{word_number % 10}"


def code_graph_figure(n: int, words: Sequence[int], first: int = 0) -> Figure:
    """Put the words in a row above a triangle for each coordinate, the first being `first`."""
    if len(words) > MAX_DRAWN_WORDS:
        raise OutOfReachError(
            f"a drawing holds {MAX_DRAWN_WORDS:,} words, and this has {len(words):,}"
        )
    pitch = max(_MIN_TRIANGLE_PITCH, _MIN_WORD_PITCH * len(words) / n)
    point_places = np.concatenate([_TRIANGLE + np.array([pitch * i, 0]) for i in range(n)])
    word_places = _word_places(len(words), n, pitch)
    places = np.concatenate([point_places, word_places])  # in the order of the vertices

    sheet = _Sheet(places)
    edges = graph_edges(words, n)  # the triangles' edges, and then pairs of a word and a point
    sheet.add_lines(places[edges], [_edge_colour(first_end, n) for first_end in edges[:, 0]])
    sheet.add_vertices(point_places, _TRIANGLE_LABELS * n, PALE)
    are_labelled = len(words) <= _MAX_LABELLED_WORDS
    labels = [f"$c_{{{j + 1}}}$" if are_labelled else "" for j in range(len(words))]
    sheet.add_vertices(word_places, labels, ORANGE)
    for i in range(n):
        caption = f"coordinate {first + i}"
        sheet.add_caption(pitch * i, -_CAPTION_BELOW_TRIANGLE, caption, "baseline")
    if are_labelled:
        _add_symbols(sheet, word_places, words, n)
    return sheet.figure


def draw(code: Code, path: PathLike | None = None, *, code_graph: bool = False) -> Figure:
    """Draw the digraph of Theorem 1, or the code graph. A path ends in .svg, .pdf or .png.

    The code graph joins each of the lightest words that generate the code to its non-zero symbols.
    Any code has one, but asking for the digraph of a code that has none raises `InputError`.

    Long words reach past the figure's edge, so pass `bbox_inches="tight"` if you save it yourself.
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
        try:
            digraph = digraph_of(code)
        except InputError as error:
            raise InputError(f"{error}; draw its code graph instead (--code-graph)") from None
        figure = digraph_figure(digraph)
    if path is not None:
        save_figure(figure, path)
    return figure
