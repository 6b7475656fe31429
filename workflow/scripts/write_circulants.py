from job import Job

from dgcodes._database.format import CIRCULANT_COLUMNS, write_rows
from dgcodes._paper.best_codes import circulant_rows
from dgcodes._runs.summaries import circulants

with Job() as job:
    searches = circulants(job.load_entries(job.input), job.params.longest)
    write_rows(job.output[0], CIRCULANT_COLUMNS, circulant_rows(searches, job.progress))
