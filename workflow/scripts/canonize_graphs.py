import numpy as np
from job import Job

from dgcodes._classification.by_digraphs import distinct_forms
from dgcodes._runs import store

with Job() as job:
    (digraphs,) = job.load_arrays(job.input)
    forms = distinct_forms(digraphs, job.progress)
    store.save_array(job.output.forms, "digraphs", forms)

    vertices = digraphs >> 56  # a digraph's top byte is its number of vertices
    counts = {"digraphs": np.bincount(vertices).tolist(), "forms": len(forms)}
    store.save(job.output.counts, "digraphs", counts)
