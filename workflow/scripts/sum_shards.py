from job import Job

from dgcodes._runs import store
from dgcodes._runs.summaries import censuses

with Job() as job:
    store.save(job.output[0], "census", [censuses(job.load(job.input), 8)[8].to_json()])
