from job import Job

from dgcodes._classification.by_digraphs import merged_classes
from dgcodes._runs import store
from dgcodes._runs.names import Shard

with Job() as job:
    shard = Shard.named(job.wildcards.shard)
    # One file at a time, since together they do not fit in a job's memory.
    forms = (job.load_arrays([path])[0] for path in job.input)
    classes = merged_classes(forms, shard.number, shard.total)
    store.save_array(job.output[0], "digraphs", classes)
