from job import Job

from dgcodes._runs import store
from dgcodes._search.duality import duality_flags

with Job() as job:
    (classes,) = job.load_arrays(job.input)
    store.save_array(job.output[0], "duality", duality_flags(classes))
