from job import Job

from dgcodes._paper.circulant_tables import table5
from dgcodes._runs.summaries import circulants

with Job() as job:
    searches = circulants(job.load_entries(job.input), job.params.longest)
    table5(searches).write(job.output)
