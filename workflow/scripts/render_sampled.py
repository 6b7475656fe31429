from job import Job

from dgcodes._paper.circulant_tables import sampled_table
from dgcodes._paper.resources import read_column
from dgcodes._runs.summaries import best_samples

with Job() as job:
    samples = best_samples(job.load(job.input.samples))
    elsewhere = read_column(job.input.elsewhere, "d")
    sampled_table(samples, elsewhere).write(job.output)
