"""Plots of the results."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from dgcodes._circulants.outcomes import BestCirculants
from dgcodes._drawing.canvas import BLUE, GREEN, GREY, ORANGE, RED
from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH, PAPER_LENGTH


def _finish(axes: Axes, longest: int, in_paper: int, step: int) -> None:
    if longest > in_paper:
        axes.axvspan(
            in_paper + 0.5, longest + 0.5, color="#eeeeee", zorder=0, label="not in the paper"
        )
    axes.set(xlabel="length $n$", xlim=(1.5, longest + 0.5), xticks=range(2, longest + 1, step))
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="y", color="#dddddd", linewidth=0.6)
    axes.legend(framealpha=1, loc="upper left")


def classes_plot(table1: pd.DataFrame) -> Figure:
    """Plot the cells of Table 1."""
    figure = Figure((6.4, 4.2))
    axes = figure.add_subplot(yscale="log", ylabel="classes of indecomposable digraph codes")
    styles = zip((BLUE, ORANGE, GREEN, RED), "os^D", (8, 5, 6, 5), strict=True)
    for (d, cells), (colour, marker, size) in zip(table1.groupby("d"), styles, strict=False):
        axes.plot(
            cells["n"], cells["codes"], color=colour, marker=marker, ms=size, label=f"$d = {d}$"
        )
    _finish(axes, table1["n"].max(), PAPER_LENGTH, 1)
    return figure


def circulants_plot(searches: Sequence[BestCirculants]) -> Figure:
    """Plot the best distances against the Singleton bound and the self-dual codes."""
    figure, lengths = Figure((7.2, 4.2)), [best.n for best in searches]
    axes, bound = figure.add_subplot(ylabel="minimum distance $d$"), [n // 2 + 1 for n in lengths]
    axes.step(lengths, bound, where="mid", color=GREY, linestyle="--", label="Singleton bound")
    label = "best circulant or bordered code"
    axes.plot(lengths, [best.d for best in searches], "o-", color=BLUE, ms=7, label=label)
    self_dual = [best.self_dual_d for best in searches]
    axes.plot(lengths, self_dual, "D", color=ORANGE, ms=3.5, label="best self-dual one")
    axes.set_yticks(range(2, bound[-1] + 1, 1 + bound[-1] // 15))
    _finish(axes, lengths[-1], PAPER_CIRCULANT_LENGTH, 2)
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
    _finish(axes, longest, longest, 4)
    return figure
