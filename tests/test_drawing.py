"""A picture shows the digraph that it was given."""

import numpy as np
import pytest
from matplotlib.patches import Circle

from dgcodes._drawing.graphs import digraph_figure


@pytest.mark.parametrize("n", [2, 7, 16, 17, 64, 256])
def test_no_arc_runs_under_a_vertex_that_it_does_not_join(n):
    star = ((1 << n) - 2, *[0] * (n - 1))  # arcs from vertex 0 to each of the others
    (axes,) = digraph_figure(star).axes
    discs = axes.findobj(Circle)
    centres = np.array([disc.center for disc in discs])
    lines, _arrowheads = axes.collections
    for head, line in enumerate(lines.get_segments(), 1):
        others = np.delete(centres, [0, head], axis=0)[:, None]
        starts = line[:-1]
        pieces = line[1:] - starts
        shares = ((others - starts) * pieces).sum(axis=2) / (pieces**2).sum(axis=1)
        nearest = starts + shares.clip(0, 1)[:, :, None] * pieces
        assert (np.linalg.norm(others - nearest, axis=2) >= discs[0].radius).all()
