import numpy as np
from job import Job

from dgcodes._classification.by_digraphs import connected_digraphs
from dgcodes._runs import store
from dgcodes._runs.summaries import band_lengths, shard_numbers

with Job() as job:
    shard, lengths = shard_numbers(job.wildcards.shard), band_lengths(job.wildcards.band)
    digraphs = np.concatenate([part for n in lengths for part in connected_digraphs(n, *shard)])
    store.save_array(job.output[0], "digraphs", digraphs)
