import numpy as np
from job import Job

from dgcodes._classification.by_digraphs import connected_digraphs
from dgcodes._runs import store
from dgcodes._runs.names import Shard, band_lengths

with Job() as job:
    shard = Shard.named(job.wildcards.shard)
    batches = [
        batch
        for n in band_lengths(job.wildcards.band)
        for batch in connected_digraphs(n, shard.number, shard.total)
    ]
    store.save_array(job.output[0], "digraphs", np.concatenate(batches))
