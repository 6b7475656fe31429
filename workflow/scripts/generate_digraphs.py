from job import Job

from dgcodes._paper.claims.small_digraphs import MAX_VERTICES, connected_digraphs
from dgcodes._runs import store

with Job() as job:
    digraphs = [graph for n in range(1, MAX_VERTICES + 1) for graph in connected_digraphs(n)]
    store.save(job.output[0], "by_digraphs", digraphs)
