from job import Job

from dgcodes._circulants.cayley import cayley_shard
from dgcodes._runs import store

with Job() as job:
    shard = cayley_shard(int(job.wildcards.length), int(job.wildcards.block))
    store.save(job.output[0], "cayley", shard)
