from job import Job

from dgcodes._database.format import CLASS_COLUMNS, write_rows
from dgcodes._database.representatives import database_rows

with Job() as job:
    classes = job.load_classes()
    write_rows(job.output[0], CLASS_COLUMNS, database_rows(classes, int(job.wildcards.n)))
