from job import Job

from dgcodes._classification.lengthening import children, classes_up_to
from dgcodes._runs import store
from dgcodes._runs.names import LONGEST_SHORT, Shard

with Job() as job:
    if job.wildcards.part == "short":
        classes = classes_up_to(LONGEST_SHORT)
    else:
        (short,) = job.load_arrays(job.input)
        parents = short[short["n"] == LONGEST_SHORT]
        shard = Shard.named(job.wildcards.shard)
        classes = children(parents, shard.number, shard.total)
    store.save_array(job.output[0], "lengthening", classes)
