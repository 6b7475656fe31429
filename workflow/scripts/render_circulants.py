from job import Job

from dgcodes._paper.circulant_tables import table5
from dgcodes._runs.summaries import circulants

with Job() as job:
    table5(circulants(job.load(job.input), job.params.longest)).write(job.output)
