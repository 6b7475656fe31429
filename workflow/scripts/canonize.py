from job import Job

from dgcodes._classification.lengthening import children, classes_up_to
from dgcodes._runs import store
from dgcodes._runs.summaries import shard_numbers

with Job() as job:
    if job.wildcards.part == "short":
        classes = classes_up_to(6)
    else:
        (short,) = job.load_arrays(job.input)
        classes = children(short[short["n"] == 6], *shard_numbers(job.wildcards.shard))
    store.save_array(job.output[0], "lengthening", classes)
