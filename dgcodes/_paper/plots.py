"""Plots of the results."""

from collections.abc import Mapping, Sequence
from math import nan
from typing import TYPE_CHECKING, Any, NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from dgcodes._best.upper import BestRow
from dgcodes._circulants.outcomes import BestCirculants
from dgcodes._drawing.canvas import BLUE, GREEN, GREY, ORANGE, RED
from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH, PAPER_LENGTH

if TYPE_CHECKING:
    import pandas as pd


class _Style(NamedTuple):
    colour: str
    marker: str
    size: int


# For d = 1 to 4. The first is large, so that it shows from under the second.
_DISTANCE_STYLES = (
    _Style(BLUE, "o", 8),
    _Style(ORANGE, "s", 5),
    _Style(GREEN, "^", 6),
    _Style(RED, "D", 5),
)


def _shade_new_lengths(axes: Axes, longest_in_paper: int, longest: int) -> None:
    if longest > longest_in_paper:
        left = longest_in_paper + 0.5
        axes.axvspan(left, longest + 0.5, color="#eeeeee", zorder=0, label="not in the paper")


def _finish(axes: Axes, longest: int, tick_step: int) -> None:
    """Add the axis of lengths, the grid and the legend."""
    ticks = range(2, longest + 1, tick_step)
    axes.set(xlabel="length $n$", xlim=(1.5, longest + 0.5), xticks=ticks)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="y", color="#dddddd", linewidth=0.6)
    axes.legend(framealpha=1, loc="upper left")


def classes_plot(table1: "pd.DataFrame") -> Figure:
    """Plot the cells of Table 1, with a line for each distance."""
    figure = Figure((6.4, 4.2))
    axes = figure.add_subplot(yscale="log", ylabel="classes of indecomposable digraph codes")
    for (d, cells), style in zip(table1.groupby("d"), _DISTANCE_STYLES, strict=False):
        axes.plot(
            cells["n"],
            cells["codes"],
            color=style.colour,
            marker=style.marker,
            markersize=style.size,
            label=f"$d = {d}$",
        )
    longest = table1["n"].max()
    _shade_new_lengths(axes, PAPER_LENGTH, longest)
    _finish(axes, longest, tick_step=1)
    return figure


def circulants_plot(searches: Sequence[BestCirculants]) -> Figure:
    """Plot the best distances against the Singleton bound and the self-dual codes."""
    lengths = [best.n for best in searches]
    singleton = [n // 2 + 1 for n in lengths]
    highest = [best.d for best in searches]
    self_dual = [best.self_dual_d for best in searches]

    figure = Figure((7.2, 4.2))
    axes = figure.add_subplot(ylabel="minimum distance $d$")
    axes.step(lengths, singleton, where="mid", color=GREY, linestyle="--", label="Singleton bound")
    label = "best circulant or bordered code"
    axes.plot(lengths, highest, "o-", color=BLUE, markersize=7, label=label)
    axes.plot(lengths, self_dual, "D", color=ORANGE, markersize=3.5, label="best self-dual one")

    top = singleton[-1]
    axes.set_yticks(range(2, top + 1, 1 + top // 15))  # at most 15 ticks
    _shade_new_lengths(axes, PAPER_CIRCULANT_LENGTH, lengths[-1])
    _finish(axes, lengths[-1], tick_step=2)
    return figure


def _points(axes: Axes, distances: Mapping[int, int], label: str, **style: Any) -> None:
    """Mark a distance at each of some lengths. An empty series stays out of the legend."""
    if distances:
        axes.plot(list(distances), list(distances.values()), linestyle="", label=label, **style)


def best_plot(
    best: Sequence[BestRow], searches: Sequence[BestCirculants], elsewhere: Mapping[int, int]
) -> Figure:
    """Plot our best codes and upper bounds, beside the paper's codes and the other tables."""
    ours = {row.n: row.d for row in best}
    upper = {row.n: row.upper for row in best}
    paper = {each.n: each.d for each in searches if each.n <= PAPER_CIRCULANT_LENGTH}
    others = {n: d for n, d in elsewhere.items() if n in ours}
    longest = max(ours)

    figure = Figure((9, 4.8))
    axes = figure.add_subplot(ylabel="minimum distance $d$")
    # The line has a step for each length, and a gap where a run has no code.
    lengths = range(2, longest + 1)
    steps = [upper.get(n, nan) for n in lengths]
    edges = [n - 0.5 for n in range(2, longest + 2)]
    axes.stairs(steps, edges, baseline=None, color=RED, zorder=2, label="proved upper bound")
    _points(axes, ours, "our best code", marker="o", markersize=4.5, color=BLUE, zorder=3)
    ring = {"marker": "o", "markersize": 8, "fillstyle": "none", "markeredgewidth": 0.8}
    _points(axes, paper, "the paper's best code", color="black", **ring)
    dash = {"marker": "_", "markersize": 9, "markeredgewidth": 1.5}
    _points(axes, others, "best seen in other tables", color=GREY, **dash)

    axes.set_yticks(range(2, max(upper.values()) + 1, 2))
    _finish(axes, longest, tick_step=4)
    return figure
