"""Plots of the results."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure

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


def distances_plot(
    searched: Mapping[int, int],
    optimal: Mapping[int, int],
    sampled: Mapping[int, int],
    elsewhere: Mapping[int, int],
) -> Figure:
    """Plot the best distances of every search, each given by length."""
    figure, longest = Figure((9, 4.4)), max(*searched, *sampled)
    axes = figure.add_subplot(ylabel="minimum distance $d$")
    ring = {"marker": "o", "ms": 9, "mfc": "none", "color": "black"}
    series: list[tuple[str, Mapping[int, int], range, dict[str, Any]]] = [
        ("the paper's circulants", searched, range(PAPER_CIRCULANT_LENGTH + 1), {"color": BLUE}),
        ("searched in full", searched, range(PAPER_CIRCULANT_LENGTH + 1, 99), {"color": GREEN}),
        ("sampled", sampled, range(99), {"color": RED, "marker": "D"}),
        ("proved optimal among all codes", optimal, range(99), ring),
        ("best seen in other tables", elsewhere, range(longest + 1), {"marker": "_", "ms": 11}),
    ]
    for label, found, shown, style in series:
        if lengths := [n for n in found if n in shown]:
            usual: dict[str, Any] = {"marker": "o", "ms": 4.5, "color": GREY, "linestyle": ""}
            axes.plot(lengths, [found[n] for n in lengths], label=label, **usual | style)
    axes.set_yticks(range(2, max(*searched.values(), *sampled.values()) + 1, 2))
    _finish(axes, longest, tick_step=4)
    return figure
