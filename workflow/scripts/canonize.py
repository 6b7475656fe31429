from job import Job

from dgcodes._runs import store
from dgcodes._runs.summaries import shard_numbers
from dgcodes._search.lengthening import children, classes_up_to

with Job() as job:
    if job.wildcards.part == "short":
        classes = classes_up_to(6)
    else:
        (short,) = job.load_arrays(job.input)
        classes = children(short[short["n"] == 6], *shard_numbers(job.wildcards.shard))
    store.save_array(job.output[0], "lengthening", classes)
