from job import Job

from dgcodes._circulants.sampling import sample_shard
from dgcodes._runs import store

with Job() as job:
    shard = sample_shard(int(job.wildcards.length), int(job.wildcards.block))
    store.save(job.output[0], "sampled", shard)
