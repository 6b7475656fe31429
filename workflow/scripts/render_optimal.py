from job import Job

from dgcodes._base.files import write_text
from dgcodes._paper.optimal import merged_shards
from dgcodes._paper.optimal_tables import optimal_classes, optimal_table

with Job() as job:
    proofs = job.load_entries(job.input.proofs)
    # This fails unless every level of the search has its certificate.
    counted = merged_shards(job.load_entries(job.input.shards))
    optimal_table(proofs, counted).write(job.output.table)
    write_text(job.output.classes, optimal_classes(counted))
