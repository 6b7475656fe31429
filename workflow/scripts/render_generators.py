from job import Job

from dgcodes._paper.circulant_tables import generators
from dgcodes._paper.resources import read_column
from dgcodes._runs.summaries import circulants

with Job() as job:
    searches = circulants(job.load_entries(job.input.searches), job.params.longest)
    (confirmed,) = job.load(job.input.confirmed)
    elsewhere = read_column(job.input.elsewhere, "d")
    generators(searches, confirmed, elsewhere).write(job.output)
