from job import Job

from dgcodes._paper.circulant_tables import cayley_table
from dgcodes._paper.resources import read_column
from dgcodes._runs.summaries import best_cayley

with Job() as job:
    best = best_cayley(job.load(job.input.blocks))
    elsewhere = read_column(job.input.elsewhere, "d")
    cayley_table(best, elsewhere).write(job.output)
