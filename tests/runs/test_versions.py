"""Small shards of each long search, pinned to its version.

If one of these fails, the recorded shards are no longer what the code computes. Raise the
version in `long_runs.py`, run the search again, and pin the new digest here.
"""

from dataclasses import asdict

import numpy as np
import pytest

from dgcodes._circulants.cayley import cayley_shard
from dgcodes._circulants.exhaustive import search_shard
from dgcodes._circulants.sampling import sample_shard
from dgcodes._classification.by_digraphs import connected_digraphs, distinct_forms
from dgcodes._classification.streaming import stream_shard
from dgcodes._paper.optimal import optimal_shard
from dgcodes._runs.long_runs import LONG_RUNS
from dgcodes._runs.store import checksum

SMALL_SHARDS = {
    "streaming": lambda: stream_shard(6, 1, 5)[0].to_json(),
    "circulants": lambda: asdict(search_shard(21, "bordered", 7, 1, 3)),
    "digraphs": lambda: sorted(distinct_forms(np.hstack([*connected_digraphs(5, 1, 3)])).tolist()),
    "optimal": lambda: optimal_shard(10, 1, 3),
    "sampled": lambda: [sample_shard(22, block) for block in (0, 1)],
    "cayley": lambda: cayley_shard(12, 0),
}
PINNED = {
    ("streaming", 1): "ade237ad2c314d9a",
    ("circulants", 1): "25192b7a50976964",
    ("digraphs", 1): "7939ef15d34652b3",
    ("optimal", 1): "fbb02e05f83bc771",
    ("sampled", 1): "55918fb35a30f653",
    ("cayley", 1): "3459b394f19c375e",
}


@pytest.mark.parametrize("search", LONG_RUNS)
def test_a_shard_changes_only_with_its_version(search):
    assert checksum(SMALL_SHARDS[search]())[:16] == PINNED[search, LONG_RUNS[search].version]
