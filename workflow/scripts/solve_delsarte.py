from job import Job

from dgcodes._best.delsarte import dual_solutions
from dgcodes._runs import store

with Job() as job:
    store.save(job.output[0], "delsarte", dual_solutions(job.params.longest))
