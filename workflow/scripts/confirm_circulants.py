from job import Job

from dgcodes._paper.best_codes import confirmed_distances
from dgcodes._runs import store
from dgcodes._runs.summaries import circulants

with Job() as job:
    searches = circulants(job.load_entries(job.input), job.params.longest)
    store.save(job.output[0], "outcomes", confirmed_distances(searches))
