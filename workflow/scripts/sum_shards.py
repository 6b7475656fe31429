from job import Job

from dgcodes._runs import store
from dgcodes._runs.summaries import summed_census

with Job() as job:
    census = summed_census(job.load_entries(job.input))
    store.save(job.output[0], "census", [census.to_json()])
