from job import Job

from dgcodes._classification.streaming import stream_shard
from dgcodes._runs import store
from dgcodes._runs.names import Shard

with Job() as job:
    shard = Shard.named(job.wildcards.shard)
    census, kept = stream_shard(8, shard.number, shard.total, progress=job.progress)
    store.save_array(job.output.kept, "streaming", kept)
    store.save(job.output.counts, "streaming", [census.to_json()])
