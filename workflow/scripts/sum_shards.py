from job import Job

from dgcodes._runs import store
from dgcodes._runs.summaries import censuses

with Job() as job:
    census = censuses(job.load_entries(job.input), 8)[8]
    store.save(job.output[0], "census", [census.to_json()])
