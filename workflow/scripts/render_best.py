from job import Job

from dgcodes._best.upper import best_rows
from dgcodes._paper.best_table import best_table
from dgcodes._paper.resources import read_column

with Job() as job:
    rows = best_rows(
        codes=job.load_entries(job.input.codes),
        proofs=job.load_entries(job.input.proofs),
        duals=job.load_entries(job.input.duals),
    )
    elsewhere = read_column(job.input.elsewhere, "d")
    best_table(rows, elsewhere).write(job.output)
