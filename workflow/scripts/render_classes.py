from job import Job

from dgcodes._paper.class_tables import class_table
from dgcodes._runs.summaries import censuses

with Job() as job:
    counts = censuses(job.load_entries(job.input), job.params.longest)
    class_table(job.wildcards.name, counts).write(job.output)
