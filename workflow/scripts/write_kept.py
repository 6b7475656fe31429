import numpy as np
from job import Job

from dgcodes._classification.records import ISODUAL
from dgcodes._classification.streaming import KEPT_DISTANCE
from dgcodes._database.format import CLASS_COLUMNS, write_rows
from dgcodes._database.representatives import database_rows

with Job() as job:
    kept = np.concatenate(job.load_arrays(job.input))
    best = kept[kept["d"] == KEPT_DISTANCE]
    isodual = kept[(kept["flags"] & ISODUAL) != 0]
    # `database_rows` leaves out the classes that no connected digraph gives.
    write_rows(job.output.best, CLASS_COLUMNS, database_rows(best, 8))
    write_rows(job.output.isodual, CLASS_COLUMNS, database_rows(isodual, 8))
