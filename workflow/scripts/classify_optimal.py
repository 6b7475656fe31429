from job import Job

from dgcodes._paper.extent import COUNTED_LENGTHS
from dgcodes._paper.optimal import optimal_shard
from dgcodes._runs import store
from dgcodes._runs.names import Shard, band_lengths

with Job() as job:
    # The other lengths have too many optimal codes to count.
    lengths = [n for n in band_lengths(job.wildcards.band) if n in COUNTED_LENGTHS]
    shard = Shard.named(job.wildcards.shard)
    entries = [optimal_shard(n, shard.number, shard.total) for n in lengths]
    store.save(job.output[0], "optimal", entries)
