from job import Job

from dgcodes._paper.class_tables import digraphs_table

with Job() as job:
    digraphs_table(job.load_entries(job.input)).write(job.output)
