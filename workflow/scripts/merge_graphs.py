from job import Job

from dgcodes._classification.by_digraphs import merged_classes
from dgcodes._runs import store
from dgcodes._runs.summaries import shard_numbers

with Job() as job:
    parts = (job.load_arrays([path])[0] for path in job.input)
    classes = merged_classes(parts, *shard_numbers(job.wildcards.shard))
    store.save_array(job.output[0], "digraphs", classes)
