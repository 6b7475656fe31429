from job import Job

from dgcodes._paper.extent import COUNTED_LENGTHS
from dgcodes._paper.optimal import optimal_shard
from dgcodes._runs import store
from dgcodes._runs.summaries import band_lengths, shard_numbers

with Job() as job:
    lengths = [n for n in band_lengths(job.wildcards.band) if n in COUNTED_LENGTHS]
    shard = shard_numbers(job.wildcards.shard)
    store.save(job.output[0], "optimal", [optimal_shard(n, *shard) for n in lengths])
