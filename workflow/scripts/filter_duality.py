from job import Job

from dgcodes._classification.duality import duality_flags
from dgcodes._runs import store

with Job() as job:
    (classes,) = job.load_arrays(job.input)
    store.save_array(job.output[0], "duality", duality_flags(classes))
