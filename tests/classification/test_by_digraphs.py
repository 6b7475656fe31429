"""The paper's own method, against Polya's count and nauty's generator."""

import shutil
import subprocess

import igraph
import numpy as np
import pytest

from dgcodes import count_connected_digraphs, parse_codes
from dgcodes._classification.by_digraphs import connected_digraphs, distinct_forms


def listed(n, *shard):
    return np.concatenate(list(connected_digraphs(n, *shard)))


def canonical(n, arcs):
    graph = igraph.Graph(n, arcs, directed=True)
    return sorted(graph.permute_vertices(graph.canonical_permutation()).get_edgelist())


@pytest.mark.parametrize(("n", "classes"), [(2, 2), (3, 7), (4, 49), (5, 593)])
def test_shards_add_up_to_every_digraph(n, classes):
    whole = listed(n)
    assert len(whole) == count_connected_digraphs(n)
    assert sorted(np.concatenate([listed(n, shard, 3) for shard in range(3)])) == sorted(whole)
    assert len(distinct_forms(whole)) == classes


@pytest.mark.skipif(not shutil.which("nauty-directg"), reason="nauty's tools are not installed")
def test_the_digraphs_are_those_of_geng_and_directg():
    graphs = subprocess.check_output(["nauty-geng", "-qc", "5"])
    theirs = parse_codes(subprocess.check_output(["nauty-directg", "-q"], input=graphs))
    ours = ([divmod(bit, 8) for bit in range(40) if each >> bit & 1] for each in listed(5).tolist())
    assert sorted(canonical(5, arcs) for arcs in ours) == sorted(
        canonical(5, code.digraph_form().arcs) for code in theirs
    )
