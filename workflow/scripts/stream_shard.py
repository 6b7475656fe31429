from job import Job

from dgcodes._classification.streaming import stream_shard
from dgcodes._runs import store
from dgcodes._runs.summaries import shard_numbers

with Job() as job:
    census, kept = stream_shard(8, *shard_numbers(job.wildcards.shard), progress=job.progress)
    store.save_array(job.output.kept, "streaming", kept)
    store.save(job.output.counts, "streaming", [census.to_json()])
