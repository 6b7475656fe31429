from job import Job

from dgcodes._paper.claims.small_digraphs import one_of_each_class
from dgcodes._runs import store

with Job() as job:
    (digraphs,) = job.load(job.input)
    store.save(job.output[0], "by_digraphs", one_of_each_class(digraphs))
