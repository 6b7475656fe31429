from job import Job

from dgcodes._paper.optimal import optimal_distances
from dgcodes._runs import store

with Job() as job:
    store.save(job.output[0], "optimal", optimal_distances(job.params.longest))
